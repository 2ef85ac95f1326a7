package loadtable

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
)

// MaxTitleRows limits the rows above the header.
const MaxTitleRows = 50

// top is the start of a table in one view.
type top struct {
	view table.View
	rows []table.Row
	// header is a place in rows. Without likeness it is only the row that is shown in the refusal.
	header, likeness int
	err              error
}

// likeness counts the distinct names in a row that a header would have.
func (t *Table) likeness(row table.Row) int {
	found, loads := map[string]bool{}, false
	for _, cell := range row.Cells {
		if cell.Text == "" || cell.Exact || len(cell.Text) > 200 {
			continue
		}
		h := readHeading(cell.Text)
		f, _ := t.fieldOf(h)
		if isLoad := f != nil || t.layout.frameName(h) != ""; isLoad || h.isAny(t.layout.Case) || h.isAny(t.layout.Node) {
			found[h.forms[1]], loads = true, loads || isLoad
		}
	}
	if !loads {
		return 0
	}
	return len(found)
}

// frameName returns which of FX to MZ a heading is, if any.
func (l *layout) frameName(h heading) string {
	for _, name := range frameNames {
		if h.has(name) || slices.ContainsFunc(l.Loads[name], h.has) {
			return name
		}
	}
	return ""
}

func firstRows(rows table.Rows) (first []table.Row, err error) {
	for len(first) <= MaxTitleRows+2 {
		row, err := rows.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return first, err
		}
		first = append(first, row.Clone())
	}
	return first, nil
}

func (t *Table) readTop(view table.View) top {
	found := top{view: view}
	found.rows, found.err = firstRows(t.open(view))
	widest := 0
	for i, row := range found.rows[:min(len(found.rows), MaxTitleRows+1)] {
		likeness := t.likeness(row)
		if likeness == 1 && view.Delimiter == ' ' {
			likeness = 0 // a word in a sentence
		}
		if likeness > found.likeness {
			found.header, found.likeness = i, likeness
		}
		if found.likeness == 0 && row.Filled() > widest && !slices.ContainsFunc(row.Cells, isNumber) {
			found.header, widest = i, row.Filled()
		}
	}
	return found
}

// findHeaders chooses the delimiter or the sheets, and in each the row that is most like a header.
func (t *Table) findHeaders() ([]top, error) {
	if t.file.IsWorkbook() {
		return t.findSheets()
	}
	var best top
	for i, view := range t.file.Views(t.codePage) {
		if view.Delimiter == ' ' && best.likeness > 0 && best.view.Delimiter != ' ' {
			break
		}
		candidate := t.readTop(view)
		isWider := best.likeness == 0 && view.Delimiter != ' ' && candidate.width() > best.width()
		if i == 0 || candidate.likeness > best.likeness || isWider {
			best = candidate
		}
	}
	return t.notEmpty(best)
}

func (t top) width() int {
	if len(t.rows) == 0 {
		return 0
	}
	return t.rows[t.header].Filled()
}

func (t *Table) notEmpty(best top) ([]top, error) {
	switch {
	case best.likeness == 0 && best.err != nil:
		return nil, best.err
	case len(best.rows) == 0:
		return nil, source.Errorf(source.Pos{File: t.file.Name, Line: 1, Column: 1}, "the table is empty")
	}
	return []top{best}, nil
}

func isSheet(view table.View) func(source.Node) bool {
	return func(name source.Node) bool { return strings.EqualFold(strings.TrimSpace(view.Sheet), name.Raw()) }
}

// mayRead holds for the sheets that the design names or, if it names none, for those that are visible.
func (t *Table) mayRead(view table.View) bool {
	return len(t.namedSheets) == 0 && !view.Hidden || slices.ContainsFunc(t.namedSheets, isSheet(view))
}

func (t *Table) findSheets() ([]top, error) {
	views := t.file.Views(nil)
	var names, hidden []string
	var tops []top
	for _, view := range views {
		if names = append(names, view.Sheet); t.mayRead(view) {
			tops = append(tops, t.readTop(view))
		} else if view.Hidden {
			hidden = append(hidden, view.Sheet)
		}
	}
	for _, name := range t.namedSheets {
		if !slices.ContainsFunc(views, func(view table.View) bool { return isSheet(view)(name) }) {
			return nil, source.Errorf(name.Pos(), "%s has no sheet %q; it has %s", t.file.Name, name.Raw(), quoted(names))
		}
	}
	if len(tops) == 0 {
		return nil, source.Errorf(source.Pos{File: t.file.Name}, "every sheet is hidden; to read one of %s, state it as load_table.sheet in the design", quoted(hidden))
	}
	if len(hidden) > 0 {
		t.note("hidden sheets are not read unless load_table.sheet names them: %s", quoted(hidden))
	}
	chosen, err := t.sheetsWithLoads(tops)
	if err != nil {
		return nil, err
	}
	t.passOverSheets(views, chosen)
	return chosen, nil
}

func (t *Table) sheetsWithLoads(tops []top) ([]top, error) {
	for _, top := range tops {
		if top.likeness == 0 && top.err != nil || len(t.namedSheets) > 0 && top.likeness == 0 {
			return t.notEmpty(top)
		}
	}
	if len(t.namedSheets) > 0 {
		return tops, nil
	}
	chosen := where(tops, func(top top) bool { return top.likeness > 0 })
	if titled := where(chosen, t.isOfReactions); len(titled) > 0 {
		chosen = titled
	}
	var names []string
	for _, top := range chosen {
		names = append(names, top.view.Sheet)
	}
	switch {
	case len(chosen) == 0:
		return t.notEmpty(slices.MaxFunc(tops, func(a, b top) int { return a.width() - b.width() }))
	case len(chosen) > 1 && len(where(chosen, t.isOfOneCase)) < len(chosen):
		return nil, source.Errorf(source.Pos{File: t.file.Name}, "the sheets %s all hold loads; state one as load_table.sheet in the design, or list those to read", quoted(names))
	}
	return chosen, nil
}

func where(tops []top, holds func(top) bool) []top {
	return slices.DeleteFunc(slices.Clone(tops), func(t top) bool { return !holds(t) })
}

func (t *Table) isOfReactions(top top) bool {
	return t.layout.Sheets.matches(top.view.Sheet) ||
		slices.ContainsFunc(top.rows[:top.header], func(row table.Row) bool { return t.layout.Sheets.matches(rowText(row)) })
}

// isOfOneCase holds for a program's sheet that is named after its load case, or has no column for one.
func (t *Table) isOfOneCase(top top) bool {
	namesCase := func(h heading) bool { return h.isAny(t.layout.Case) || h.isAny(t.layout.NodeAndCase) }
	return t.layout.CaseTitle.matches(top.view.Sheet) || !t.layout.isPlain() && !slices.ContainsFunc(headingsOf(top.rows[top.header]), namesCase)
}

// passOverSheets notes the sheets that are not read, and hears those without loads, such as a page of notes.
func (t *Table) passOverSheets(views []table.View, chosen []top) {
	var read, others []string
	for _, top := range chosen {
		read = append(read, top.view.Sheet)
	}
	for _, view := range views {
		if slices.Contains(read, view.Sheet) || view.Hidden {
			continue
		}
		other := t.readTop(view)
		if len(other.rows) > 0 {
			others = append(others, view.Sheet)
		}
		for _, row := range other.rows {
			if s := hear(rowText(row)); other.likeness == 0 && s.saysAnything() {
				s.pos, s.what, s.faint = source.Pos{File: t.file.Name + "[" + view.Sheet + "]", Line: row.Line}, "this row of another sheet", true
				t.elsewhere = append(t.elsewhere, s)
			}
		}
	}
	if len(read) > 1 {
		t.note("%d sheets are read: %s", len(read), cut(quoted(read), 400))
	}
	if len(others) > 0 && len(read) == 1 {
		t.note("only the sheet %q is read, not %s", read[0], quoted(others))
	} else if len(others) > 0 {
		t.note("these sheets are not read: %s", cut(quoted(others), 400))
	}
}
