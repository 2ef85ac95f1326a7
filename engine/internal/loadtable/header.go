package loadtable

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// MaxTitleRows limits the rows above the header.
const MaxTitleRows = 50

// Columns that cannot bear on a load, in their normal form: these name a case, and those are passed over with a note.
var (
	nameColumns   = []string{"name", "case", "casename", "loadcase", "loadcasename", "lc", "combination", "loadcombination", "combo", "comb", "outputcase"}
	nodeColumns   = []string{"node", "joint"}
	remarkColumns = []string{"comment", "comments", "note", "notes", "remark", "remarks", "description"}
)

var (
	bracketedUnit = regexp.MustCompile(`(?s)^(.*?)\s*[(\[]\s*([^()\[\]]*?)\s*[)\]]$`)
	trailingUnit  = regexp.MustCompile(`(?s)^(.+?)(?:\s+in\s+|[\s,/_]+)(\pL[\pL·⋅*.-]*)$`)
)

// heading is a cell of the header, without and with any unit.
type heading struct{ whole, name, unit string }

func readHeading(text string) heading {
	if parts := bracketedUnit.FindStringSubmatch(text); parts != nil {
		return heading{text, parts[1], parts[2]}
	}
	if parts := trailingUnit.FindStringSubmatch(text); parts != nil && units.IsUnit(parts[2]) {
		return heading{text, parts[1], parts[2]}
	}
	return heading{text, text, ""}
}

func (h heading) is(name string) bool {
	return normal(name) == normal(h.whole) || normal(name) == normal(h.name)
}

func (h heading) isAny(names []string) bool { return slices.ContainsFunc(names, h.is) }

// fieldOf returns the field that a column gives, or nil, and the unit in its heading.
func (m *Mapping) fieldOf(h heading) (*field, string) {
	if f := m.fields[normal(h.whole)]; f != nil && f.stated.Exists() {
		return f, h.unit
	} else if f != nil {
		return f, ""
	}
	return m.fields[normal(h.name)], h.unit
}

// likeness counts the distinct names in a row that a header would have.
func (m *Mapping) likeness(row table.Row) int {
	found, loads := map[string]bool{}, false
	for _, cell := range row.Cells {
		if cell.Text == "" || len(cell.Text) > 200 {
			continue
		}
		h := readHeading(cell.Text)
		f, _ := m.fieldOf(h)
		if isLoad := f != nil || h.isAny(frameNames); isLoad || h.isAny(nameColumns) {
			found[normal(h.name)], loads = true, loads || isLoad
		}
	}
	if !loads {
		return 0
	}
	return len(found)
}

// top is the start of a table in one view.
type top struct {
	view table.View
	rows []table.Row
	// header is a place in rows.
	header, likeness int
	err              error
}

func (m *Mapping) readTop(view table.View) top {
	t, rows := top{view: view}, view.Open()
	for len(t.rows) <= MaxTitleRows+1 {
		row, err := rows.Next()
		if err != nil {
			if !errors.Is(err, io.EOF) {
				t.err = err
			}
			break
		}
		if likeness := m.likeness(row); likeness > t.likeness && len(t.rows) <= MaxTitleRows {
			t.header, t.likeness = len(t.rows), likeness
		}
		t.rows = append(t.rows, table.Row{Line: row.Line, Cells: slices.Clone(row.Cells)})
	}
	return t
}

// findHeader chooses the delimiter or the sheet, and the row that is most like a header.
func (t *Table) findHeader() (top, error) {
	var best top
	var withLoads, others []string
	for i, view := range t.file.Views(t.codePage) {
		if t.file.IsWorkbook() && t.sheet.Exists() && !strings.EqualFold(strings.TrimSpace(view.Sheet), t.sheet.Raw()) {
			others = append(others, view.Sheet)
			continue
		}
		candidate := t.readTop(view)
		if candidate.likeness > 0 {
			withLoads = append(withLoads, view.Sheet)
		} else if candidate.err != nil && t.file.IsWorkbook() {
			return best, candidate.err
		} else if len(candidate.rows) > 0 {
			others = append(others, view.Sheet)
		}
		if i == 0 || candidate.likeness > best.likeness || len(best.rows) == 0 {
			best = candidate
		}
	}
	switch {
	case best.view.Open == nil:
		return best, source.Errorf(t.sheet.Pos(), "%s has no sheet %q; it has %s", t.file.Name, t.sheet.Raw(), quoted(others))
	case best.likeness == 0 && best.err != nil:
		return best, best.err
	case len(best.rows) == 0:
		return best, source.Errorf(t.at(1, 0), "the table is empty")
	case best.likeness == 0:
		return best, source.Errorf(t.at(best.rows[0].Line, 0),
			"no header among the first %d rows: it needs columns such as %s, parted by commas, semicolons or tabs; "+
				"for other names, state load_table.columns in the design", MaxTitleRows, t.expected())
	case !t.file.IsWorkbook():
	case len(withLoads) > 1:
		return best, source.Errorf(source.Pos{File: t.file.Name}, "the sheets %s all hold loads; state one as load_table.sheet in the design", quoted(withLoads))
	case len(others) > 0:
		t.note("only the sheet %q is read, not %s", best.view.Sheet, quoted(others))
	}
	return best, nil
}

func (m *Mapping) expected() string {
	names := []string{"name"}
	for _, f := range m.fields {
		names = append(names, f.column)
	}
	slices.Sort(names[1:])
	return strings.Join(names, ", ")
}

func quoted(names []string) string {
	var all []string
	for _, name := range names {
		all = append(all, fmt.Sprintf("%q", name))
	}
	return strings.Join(all, ", ")
}
