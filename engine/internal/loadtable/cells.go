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

// values appends what the row in hand gives: for one anchor if that is not 0, and else for the case as a whole.
func (r *Reader) values(into []rulebook.Given, anchor int) []rulebook.Given {
	if anchor == 0 && !r.hasShape() {
		return into
	}
	b, row := r.block, r.row
	for i := range b.columns {
		c, cell := &b.columns[i], row.Cell(i)
		if c.role != givesField && anchor == 0 {
			r.hearCell(c, cell, i)
		}
		if c.role != givesField || c.anchor != anchor {
			continue
		}
		pos := b.at(row.Line, i)
		if cell.Blank() {
			if r.blanks.add(row.Line); c.field.input().Input.Required {
				r.problems.Add(pos, "column %q: the value is missing", c.whole)
			}
			continue
		}
		for _, input := range c.key.Inputs {
			value, err := r.value(c, endOfRange(cell, input.Input.Range), pos)
			if value.Pos = pos; err != nil {
				r.problems.Add(pos, "column %q: %v; the row is %q", c.whole, err, cut(rowText(row), 160))
			}
			into = append(into, rulebook.Given{Input: input, Value: value})
		}
	}
	if anchor > 0 {
		return into
	}
	return append(into, r.everyRow...)
}

// hearCell holds a remark, or a unit in a case's name, against how the row is read.
func (r *Reader) hearCell(c *column, cell table.Cell, i int) {
	text := cell.Text
	if c.role != remark && (c.role != caseRole || !strings.ContainsAny(text, "([")) || text == "" || cell.Exact || r.heard[text] || isNumber(cell) {
		return
	}
	if len(r.heard) < remembered {
		r.heard[strings.Clone(text)] = true
	}
	if c.role == remark && sideOf(text) != neither && !r.rowsAsTheyStand && !c.isAny(r.layout.Remarks) {
		r.problems.Add(r.block.at(r.row.Line, i), "column %q: %q marks a row of an envelope; name the column as load_table.columns.step", c.whole, text)
	}
	isOfUnits := c.isOfUnits()
	if isOfUnits {
		text = "Units: " + text
	} else if c.has("sign") || c.has("signs") {
		text = "Signs: " + text
	}
	s := hear(text)
	if s.faint && !isOfUnits {
		return // a quantity, as in "crane, 50 kip"
	}
	if s.faint = !isOfUnits && !s.firm; c.role == caseRole {
		s.signs, s.scaled = signs{}, false
		s.forces = slices.DeleteFunc(s.forces, func(u units.Unit) bool { return slices.Contains(alsoWords, strings.ToLower(u.Name)) })
	}
	r.hold(s, fmt.Sprintf("the column %q", c.whole), r.block.at(r.row.Line, i))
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
func (r *Reader) hasShape() bool {
	b, row, hasLoad := r.block, r.row, false
	refuse := func(i int, format string, args ...any) bool {
		r.problems.Add(b.at(row.Line, i), "%s; the row is %q", fmt.Sprintf(format, args...), cut(rowText(row), 160))
		return false
	}
	for i, cell := range row.Cells {
		switch {
		case cell.Blank() && b.view.Delimiter == ' ' && i < len(b.columns) && b.columns[i].role == givesField:
			return refuse(i, "nothing stands under %q, so it is not clear which numbers are missing", b.columns[i].whole)
		case cell.Blank():
		case i >= b.width && b.view.Delimiter == ',':
			return refuse(i, "%q lies beyond the header's %d columns; a comma in a number or a name needs quotation marks around it", shortened(cell.Text), b.width)
		case i >= len(b.columns):
			return refuse(i, "%q lies beyond the header's %d columns", shortened(cell.Text), b.width)
		case b.columns[i].role == untitled:
			return refuse(i, "%q is in a column with no title; give it one, or list %q under load_table.ignore", shortened(cell.Text), b.columns[i].whole)
		case b.columns[i].role == givesField && b.columns[i].field.dimension() != units.None:
			hasLoad = true
		}
	}
	blankFilter := slices.IndexFunc(b.filterColumns, func(i int) bool { return r.label(i) == "" })
	switch {
	case !hasLoad:
		r.problems.Add(b.at(row.Line, 0), "the row %q holds no load; remove it, or write 0", shortened(rowText(row)))
		return false
	case len(row.Cells) < b.width && !r.file.IsWorkbook():
		return refuse(len(row.Cells), "the row has %d cells and the header %d, so it is not clear which are missing", len(row.Cells), b.width)
	case blankFilter >= 0:
		return refuse(b.filterColumns[blankFilter], "the cell is empty, so load_table.only cannot tell whether the row is wanted")
	}
	return true
}

func (r *Reader) value(c *column, cell table.Cell, pos source.Pos) (rulebook.Value, error) {
	input := c.key.Inputs[0]
	if cell.Uncomputed {
		return rulebook.Value{}, errors.New("the formula was saved without its value; open the workbook in a spreadsheet and save it again")
	}
	isWord := false
	if len(input.Input.Words) > 0 {
		_, isWord = input.Input.Words[strings.ToLower(cell.Text)]
	}
	if input.Type == "text" || input.Type == "bool" || isWord && !c.reversed {
		return input.Parse(cell.Text, r.System)
	}
	number, unit, err := r.number(cell, pos.Line)
	if err != nil {
		return rulebook.Value{}, err
	}
	if cell.Format != nil {
		if number, unit, err = asShown(cell, number, input.Unit); err != nil {
			return rulebook.Value{}, err
		}
	}
	size, err := r.sizeOf(c, cell, unit, number, pos)
	if err != nil {
		return rulebook.Value{}, err
	}
	if number *= size; math.Abs(number) > units.MaxMagnitude {
		return rulebook.Value{}, fmt.Errorf("%q is too large", cell.Text)
	}
	// 1200 Nm is to give the very same result as 1.2 kNm.
	if own := r.System.Unit(input.Unit); size != own.Size {
		number = own.From(number) * own.Size
	}
	if c.reversed {
		number = -number
	}
	if number == 0 {
		number = 0 // never −0
	}
	return rulebook.Value{Number: number}, input.InRange(number, r.System)
}

// number reads a cell. Where it is ambiguous, the table's other numbers decide.
func (r *Reader) number(cell table.Cell, line int) (value float64, unit string, err error) {
	if value, unit, err = cell.Number(r.mark); err == nil || !errors.Is(err, table.ErrAmbiguous) {
		return value, unit, err
	}
	mark := r.shownMark()
	// A file that is parted by commas comes from where the decimal mark is a point.
	if mark == unproven && r.block.view.Delimiter == ',' && !strings.Contains(cell.Text, ",") {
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
