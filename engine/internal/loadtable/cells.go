package loadtable

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// values appends what a row gives.
func (r *Reader) values(row table.Row, into []rulebook.Given, ps *source.Problems) []rulebook.Given {
	if !r.hasShape(row, ps) {
		return into
	}
	for i := range r.columns {
		c, cell := &r.columns[i], row.Cell(i)
		if c.role != givesField {
			continue
		}
		pos := r.at(row.Line, i)
		if cell.Blank() {
			if r.blanks.add(row.Line); c.field.input().Input.Required {
				ps.Add(pos, "column %q: the value is missing", c.title)
			}
			continue
		}
		for _, input := range c.field.key.Inputs {
			value, err := r.value(c, endOfRange(cell, input.Input.Range), row.Line)
			if value.Pos = pos; err != nil {
				ps.Add(pos, "column %q: %v", c.title, err)
			}
			into = append(into, rulebook.Given{Input: input, Value: value})
		}
	}
	return append(into, r.everyRow...)
}

// endOfRange takes the start or the end of a cell such as "-75 to 75", for an input that asks for one.
func endOfRange(cell table.Cell, which string) table.Cell {
	if which == "" {
		return cell
	}
	if start, end, isRange := strings.Cut(strings.ToLower(cell.Text), " to "); isRange && which == "start" {
		cell.Text = strings.TrimSpace(start)
	} else if isRange {
		cell.Text = strings.TrimSpace(end)
	}
	return cell
}

// hasShape refuses a row whose cells may have slipped, or that holds no load.
func (r *Reader) hasShape(row table.Row, ps *source.Problems) bool {
	hasLoad := false
	for i, cell := range row.Cells {
		switch {
		case cell.Blank():
		case i >= r.width && r.view.Delimiter == ',':
			ps.Add(r.at(row.Line, i), "%q lies beyond the header's %d columns; a comma in a number or a name needs quotation marks around it", shortened(cell.Text), r.width)
			return false
		case i >= len(r.columns):
			ps.Add(r.at(row.Line, i), "%q lies beyond the header's %d columns", shortened(cell.Text), r.width)
			return false
		case r.columns[i].role == untitled:
			ps.Add(r.at(row.Line, i), "%q is in a column with no title; give it one, or list %q under load_table.ignore", shortened(cell.Text), r.columns[i].title)
			return false
		case r.columns[i].role == givesField && r.columns[i].field.input().Unit != units.None:
			hasLoad = true
		}
	}
	blankFilter := slices.IndexFunc(r.filterColumns, func(i int) bool { return row.Cell(i).Text == "" })
	switch {
	case !hasLoad:
		ps.Add(r.at(row.Line, 0), "the row %q holds no load; remove it, or write 0", shortened(rowText(row)))
	case len(row.Cells) < r.width && !r.file.IsWorkbook():
		ps.Add(r.at(row.Line, len(row.Cells)), "the row has %d cells and the header %d, so it is not clear which are missing", len(row.Cells), r.width)
	case blankFilter >= 0:
		ps.Add(r.at(row.Line, r.filterColumns[blankFilter]), "the cell is empty, so load_table.only cannot tell whether the row is wanted")
	default:
		return true
	}
	return false
}

func (r *Reader) value(c *column, cell table.Cell, line int) (rulebook.Value, error) {
	input := c.field.input()
	if cell.Uncomputed {
		return rulebook.Value{}, errors.New("the formula was saved without its value; open the workbook in a spreadsheet and save it again")
	}
	if _, isWord := input.Input.Words[strings.ToLower(cell.Text)]; input.Type == "text" || input.Type == "bool" || isWord && !c.field.reversed {
		return input.Parse(cell.Text, r.system)
	}
	number, unit, err := r.number(cell, line)
	if err != nil {
		return rulebook.Value{}, err
	}
	size := c.unit.Size
	if unit != "" {
		if size, err = units.Size(unit, input.Unit); err != nil {
			return rulebook.Value{}, err
		} else if c.unitStated && size != c.unit.Size {
			return rulebook.Value{}, fmt.Errorf("%q is in a column of %s", cell.Text, c.unit.Name)
		}
	}
	if number *= size; math.Abs(number) > units.MaxMagnitude {
		return rulebook.Value{}, fmt.Errorf("%q is too large", cell.Text)
	}
	// 1200 Nm is to give the very same result as 1.2 kNm.
	if own := r.system.Unit(input.Unit); size != own.Size {
		number = own.From(number) * own.Size
	}
	if c.field.reversed {
		number = -number
	}
	if number == 0 {
		number = 0 // never −0
	}
	return rulebook.Value{Number: number}, input.InRange(number, r.system)
}

// number reads a cell. Where it is ambiguous, the table's other numbers decide.
func (r *Reader) number(cell table.Cell, line int) (value float64, unit string, err error) {
	if value, unit, err = cell.Number(r.mark); !errors.Is(err, table.ErrAmbiguous) {
		return value, unit, err
	}
	mark := r.shownMark()
	// A file that is parted by commas comes from where the decimal mark is a point.
	if mark == unproven && r.view.Delimiter == ',' && !strings.Contains(cell.Text, ",") {
		mark = table.Point
	}
	if mark == unproven || mark == table.Unknown {
		return 0, "", fmt.Errorf("%q is ambiguous: its mark may part decimals or thousands, and the other numbers do not settle it; "+
			"state load_table.decimal in the design, as point or comma", cell.Text)
	}
	if strings.IndexByte(cell.Text, byte(mark)) < 0 {
		r.thousands.add(line)
	}
	return cell.Number(mark)
}
