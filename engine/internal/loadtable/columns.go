package loadtable

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

type role int

const (
	untitled role = iota
	passedOver
	givesField
)

type column struct {
	title string
	role  role
	field *field
	unit  units.Unit
	// unitStated is false where the design's own unit is taken for want of another.
	unitStated bool
}

// readHeader gives every column of the header its role.
func (t *Table) readHeader(ps *source.Problems) {
	headings := make([]heading, len(t.header.Cells))
	for i, cell := range t.header.Cells {
		headings[i] = readHeading(cmp.Or(cell.Text, fmt.Sprintf("column %d", i+1)))
	}
	find := func(name string, pos source.Pos) int {
		i := slices.IndexFunc(headings, func(h heading) bool { return h.is(name) })
		if i < 0 {
			ps.Add(pos, "%s has no column %q", t.file.Name, name)
		}
		return i
	}
	for _, name := range t.names {
		t.nameColumns = append(t.nameColumns, find(name.Raw(), name.Pos()))
	}
	for _, f := range t.only {
		t.filterColumns = append(t.filterColumns, find(f.column.Name, f.column.Pos))
	}
	t.columns = make([]column, len(headings))
	for i, h := range headings {
		t.readColumn(i, h, ps)
	}
	for _, key := range slices.Sorted(maps.Keys(t.fields)) {
		if f := t.fields[key]; t.columnOf(f) < 0 && f.stated.Exists() {
			ps.Add(f.stated.Pos(), "%s has no column %q that is read", t.file.Name, f.column)
		} else if t.columnOf(f) < 0 && f.input().Input.Required && !t.inEveryRow(f) {
			ps.Add(t.at(t.header.Line, 0), "the table has no column %s (%s); add one, or state it under load_table.every_row in the design", f.column, f.input().Title)
		}
	}
	if ps.Len() == 0 && !slices.ContainsFunc(t.columns, func(c column) bool { return c.role == givesField && c.field.input().Unit != units.None }) {
		ps.Add(t.at(t.header.Line, 0), "no column gives a load; expected some of %s", t.expected())
	}
}

func (t *Table) columnOf(f *field) int {
	return slices.IndexFunc(t.columns, func(c column) bool { return c.field == f })
}

func (t *Table) readColumn(i int, h heading, ps *source.Problems) {
	c, pos := &t.columns[i], t.at(t.header.Line, i)
	c.title, c.role = h.whole, passedOver
	f, unit := t.fieldOf(h)
	if !t.header.Cells[i].Blank() {
		t.width = i + 1
	}
	switch {
	case h.isAny(t.ignore):
		t.note("the column %q is not read, as the design says", c.title)
	case f != nil && t.columnOf(f) >= 0:
		ps.Add(pos, "the columns %q and %q both give %s", t.columns[t.columnOf(f)].title, c.title, f.name)
	case f != nil && t.inEveryRow(f):
		ps.Add(pos, "both the column %q and load_table.every_row give %s", c.title, f.name)
	case f != nil:
		c.role, c.field = givesField, f
		c.unit, c.unitStated = t.units[f.input().Unit]
		if !c.unitStated {
			c.unit = t.system.Unit(f.input().Unit)
		}
		t.setUnit(c, unit, pos, ps)
	case slices.Contains(t.nameColumns, i):
	// The bolts of one load case may well be different nodes, so a node does not name a channel's case.
	case len(t.names) == 0 && (h.isAny(nameColumns) || h.isAny(nodeColumns) && t.item == nil):
		t.nameColumns = append(t.nameColumns, i)
	case slices.Contains(t.filterColumns, i):
	case h.isAny(remarkColumns) || h.isAny(nameColumns) || h.isAny(nodeColumns):
		t.note("the column %q is not read", c.title)
	case t.header.Cells[i].Blank():
		c.role = untitled
	default:
		ps.Add(pos, "%s", t.unknownColumn(h))
	}
}

func (t *Table) unknownColumn(h heading) string {
	const skip = "list it under load_table.ignore"
	own := t.caseKey.Find(normal(h.name))
	switch {
	case t.item != nil && (own != nil && !own.IsList || t.axes != "" && h.isAny(frameNames)):
		return fmt.Sprintf("the column %q cannot apply: a channel has no plate, so each row gives the forces on one bolt, in the columns %s; "+
			"if it may be left out, %s", h.whole, t.expected(), skip)
	case t.axes == "" && h.isAny(frameNames) || own != nil && !own.IsList && t.axes == "":
		return fmt.Sprintf("the column %q needs its direction and sign: in the design, state load_table.axes (or the column under load_table.columns) "+
			"and load_table.reactions", h.whole)
	}
	near := source.Suggest(h.name, strings.Split(t.expected(), ", "))
	return fmt.Sprintf("unknown column %q: in the design, map it under load_table.columns or %s%s", h.whole, skip, near)
}

// setUnit takes a unit from the header or from the row under it.
func (t *Table) setUnit(c *column, name string, pos source.Pos, ps *source.Problems) {
	if name = strings.Trim(name, "[]() "); name == "" || isNoUnit(name) {
		return
	}
	size, err := units.Size(name, c.field.input().Unit)
	switch {
	case err != nil:
		ps.Add(pos, "column %q: %v", c.title, err)
	case c.unitStated && size != c.unit.Size:
		ps.Add(pos, "column %q is said to be both in %s and in %s", c.title, c.unit.Name, name)
	default:
		c.unit, c.unitStated = units.Unit{Name: name, Size: size}, true
	}
}

func isNoUnit(text string) bool {
	return strings.Trim(text, "-–−—[]() ") == "" || strings.EqualFold(text, "text") || strings.EqualFold(text, "unitless")
}

// isUnitRow holds for a row with a unit under some load, and a number under none; or with dashes alone.
func (t *Table) isUnitRow(row table.Row) bool {
	found := !slices.ContainsFunc(row.Cells, func(cell table.Cell) bool { return cell.Uncomputed || !isNoUnit(cell.Text) })
	for i, c := range t.columns {
		if c.role == givesField && isNumber(row.Cell(i)) {
			return false
		}
		found = found || c.role == givesField && units.IsUnit(strings.Trim(row.Cell(i).Text, "[]() "))
	}
	return found
}

func (t *Table) readUnitRow(row table.Row, ps *source.Problems) {
	t.unitRow = row
	for i := range t.columns {
		if c := &t.columns[i]; c.role == givesField {
			t.setUnit(c, row.Cell(i).Text, t.at(row.Line, i), ps)
		}
	}
}
