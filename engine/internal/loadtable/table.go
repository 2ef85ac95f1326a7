package loadtable

import (
	"fmt"
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
)

// Table is a file whose header has been read for one design. It is safe for concurrent use.
type Table struct {
	*Mapping
	file *table.File
	// layout is the stated program's, or else the one that the file looks like.
	layout *layout
	// inBlocks is set for a text of many tables, of which the layout picks the reactions.
	inBlocks bool
	// listed holds the combinations, where a block of the file lists them.
	listed map[string]bool
	// sheets has the first block of each sheet that is read. A text has one.
	sheets []*block
	// elsewhere is what the sheets that are not read say.
	elsewhere []saying
	notes     []string

	// These take a pass of their own, so they are found only when needed.
	shownMark       func() table.Mark
	hasCombinations func() bool
}

// Bind finds a file's header and holds it against the mapping. A table that is refused comes with the error,
// for [Table.Columns] and [Table.Advice] alone.
func (m *Mapping) Bind(file *table.File) (*Table, error) {
	t := &Table{Mapping: m, file: file}
	t.shownMark, t.hasCombinations = sync.OnceValue(t.surveyMarks), sync.OnceValue(t.surveyCombinations)
	t.chooseLayout()
	tops, err := t.findHeaders()
	if err != nil {
		return t, err
	}
	if guessed := tops[0].view.Guessed; guessed != "" {
		t.note("the file is not Unicode, and is read as %s; if names look wrong, state load_table.encoding in the design", guessed)
	}
	var ps source.Problems
	for _, top := range tops {
		b := t.firstBlock(top, len(tops) > 1, &ps)
		if t.sheets = append(t.sheets, b); ps.Len() > 0 {
			return t, b.refusal(&ps)
		}
	}
	return t, nil
}

func (t *Table) firstBlock(top top, oneOfSeveral bool, ps *source.Problems) *block {
	b := &block{Table: t, view: top.view, place: t.file.Name, titles: top.rows[:top.header], header: top.rows[top.header], below: top.rows[top.header+1:]}
	if b.sample = b.below; oneOfSeveral {
		b.place = fmt.Sprintf("%s[%s]", t.file.Name, top.view.Sheet)
	}
	if top.likeness == 0 {
		b.columns = make([]column, len(b.header.Cells))
		for i, h := range headingsOf(b.header) {
			b.columns[i] = column{heading: h, role: unknown}
		}
		ps.Add(b.at(b.header.Line, 0), "no header among the first %d rows: it needs columns such as %s, parted by commas, semicolons, tabs or spaces; "+
			"for other names, state load_table.columns in the design", MaxTitleRows, t.expected())
		return b
	}
	b.said = append(b.hearSheet(ps), t.elsewhere...)
	if b.takeCaseTitle(top.view.Sheet); b.caseName == "" && oneOfSeveral {
		b.caseName = top.view.Sheet
	}
	b.read(ps)
	for _, note := range b.ownNotes {
		if len(t.sheets) == 0 || !slices.Contains(t.notes, note) {
			t.notes = append(t.notes, note)
		}
	}
	return b
}

func (t *Table) note(format string, args ...any) {
	t.notes = append(t.notes, fmt.Sprintf(format, args...))
}

// unproven is the mark of a table none of whose numbers shows one.
const unproven table.Mark = '?'

func (t *Table) surveyMarks() table.Mark {
	var seen [256]bool
	// Programs write every number with the same decimals, and never part thousands.
	uniform, only := !t.layout.isPlain(), byte(0)
	for rows := t.survey(); rows.next(); {
		for i, c := range rows.block.columns {
			cell := rows.row.Cell(i)
			if c.role != givesField || cell.Blank() || cell.Exact {
				continue
			}
			seen[cell.Mark()] = true
			if at := len(cell.Text) - 4; at > 0 && (cell.Text[at] == '.' || cell.Text[at] == ',') && (only == 0 || only == cell.Text[at]) {
				only = cell.Text[at]
			} else {
				uniform = false
			}
		}
	}
	switch {
	case seen[table.Point] && seen[table.Comma]:
		return table.Unknown
	case seen[table.Comma]:
		return table.Comma
	case seen[table.Point]:
		return table.Point
	case uniform && only != 0:
		return table.Mark(only)
	}
	return unproven
}

func (t *Table) surveyCombinations() bool {
	for rows := t.survey(); rows.next(); {
		if rows.kind() == combination {
			return true
		}
	}
	return false
}

// survey starts a pass whose problems are left for the reader of the cases to report.
func (t *Table) survey() *rowReader {
	rows := t.readRows()
	rows.surveying = true
	return rows
}
