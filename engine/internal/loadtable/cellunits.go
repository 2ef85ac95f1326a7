package loadtable

import (
	"fmt"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// asShown returns a workbook's number as its format shows it, with any unit that the format adds.
func asShown(cell table.Cell, stored float64, d units.Dimension) (value float64, unit string, err error) {
	format, shown := cell.Format, cell.Format.Of(stored)
	switch {
	case format.Date:
		return 0, "", fmt.Errorf("the cell %s is a date or a time, not a number; type the value again in a cell that is formatted as a number", cell.Label())
	case d == units.None || stored == 0:
		return stored, "", nil
	case shown.OtherSign:
		return 0, "", fmt.Errorf("the number format %s shows %s with the opposite sign; remove the format", format.Code, cell.Label())
	case shown.Conditional || shown.Scale > 1 || shown.Scale != 1 && shown.Words == "":
		return 0, "", fmt.Errorf("the number format %s shows another value than the %s that is stored; remove the format", format.Code, cell.Label())
	case shown.Words != format.Of(-stored).Words:
		return 0, "", fmt.Errorf("the number format %s gives each sign a meaning of its own; remove the format, and state the signs in the design", format.Code)
	}
	return stored * shown.Scale, shown.Words, nil
}

// bareCell is a number without a unit, in a column without one.
type bareCell struct {
	title    string
	fallback units.Unit
	pos      source.Pos
}

// sizeOf returns the size of a cell's unit, which is its column's unless it has its own.
func (r *Reader) sizeOf(c *column, cell table.Cell, unit string, number float64, pos source.Pos) (float64, error) {
	d := c.field.dimension()
	if unit == "" {
		if !c.unitStated && number != 0 && r.bareCells[c.field] == nil {
			r.bareCells[c.field] = &bareCell{c.whole, c.unit, pos}
		}
		return c.unit.Size, nil
	}
	size, err := units.Size(unit, d)
	switch {
	case err != nil && cell.Format != nil:
		return 0, fmt.Errorf("the number format %s: %w", cell.Format.Code, err)
	case err != nil:
		return 0, err
	case c.unitStated && !sameSize(size, c.unit.Size):
		return 0, fmt.Errorf("%q is in a column of %s", strings.TrimSuffix(cell.Label(), " "+unit)+" "+unit, c.unit.Name)
	}
	key := ownUnit{c.field, size, cell.Format != nil}
	if _, seen := r.ownUnits[key]; !seen {
		r.ownUnits[key] = unit
	}
	return size, nil
}

// ownUnit is a unit that a cell of some field has, in its text or in its format.
type ownUnit struct {
	field    *field
	size     float64
	inFormat bool
}

// holdCellUnits refuses a bare number among cells whose units make the design's own unlikely.
func (r *Reader) holdCellUnits() {
	force := r.System.Unit(units.Force).Size
	for f, bare := range r.bareCells {
		worst := ""
		for own, name := range r.ownUnits {
			size := units.ForceIn(name)
			isForeign := size > 0 && !sameSize(size, force) && !sameSize(1000*size, force) && !sameSize(100*size, force)
			differs := own.field.dimension() == f.dimension() && !sameSize(own.size, bare.fallback.Size)
			if isForeign && units.ForceIn(bare.fallback.Name) > 0 || differs && (own.inFormat || own.size > bare.fallback.Size) {
				worst = max(worst, name)
			}
		}
		if worst != "" {
			r.problems.Add(bare.pos, "column %q: the cell has no unit and would be read in %s, although other cells are in %s; "+
				"give every cell its unit, or put the unit in the header", bare.title, bare.fallback.Name, worst)
		}
	}
}
