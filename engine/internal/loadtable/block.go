package loadtable

import (
	"fmt"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// block is a header, with what stands above it, for the rows under it. Most tables are one block.
type block struct {
	*Table
	view table.View
	// place names the file in problems, with the sheet if several are read.
	place           string
	titles          []table.Row
	header, unitRow table.Row
	// below has the first rows under the header, and sample those under the first header like it.
	below, sample []table.Row
	// said is what the texts around the rows say of units and signs.
	said []saying
	// caseName is the load case that the sheet's name or a title gives, and caseTitle that text.
	caseName, caseTitle string

	columns []column
	// width counts the columns up to the last that has a title.
	width int
	// with has the column of each role, or -1.
	with                       [roleCount]int
	nameColumns, filterColumns []int
	// item, unless nil, is the list whose items the rows give: a channel's bolts, or the forces on the anchors.
	item *design.Key
	// anchors counts those that have columns of their own, such as N1 and N2.
	anchors int

	ownNotes, warnings []string
	// suggested holds keys of load_table that would mend a refusal.
	suggested map[string]string
}

// at is the place of a cell, whose column counts from 0.
func (b *block) at(line, column int) source.Pos {
	return source.Pos{File: b.place, Line: line, Column: column + 1}
}

func (b *block) note(format string, args ...any) {
	b.ownNotes = append(b.ownNotes, fmt.Sprintf(format, args...))
}

func (b *block) warn(format string, args ...any) {
	if warning := fmt.Sprintf(format, args...); !slices.Contains(b.warnings, warning) {
		b.warnings = append(b.warnings, warning)
	}
}

// read gives each column its role, its unit and its sign.
func (b *block) read(ps *source.Problems) {
	b.suggested = map[string]string{}
	b.readHeader(ps)
	if len(b.below) > 0 && b.isUnitRow(b.below[0]) {
		b.unitRow = b.below[0]
	}
	b.readUnitRow(ps)
	b.readTitles(ps)
	b.settleUnits(ps)
	for _, s := range b.said {
		b.holdSigns(s, ps)
	}
}

// successor is the block that starts further down with a header or with new units. What it does not say anew still holds.
func (b *block) successor(titles []table.Row, header table.Row, below []table.Row, ps *source.Problems) *block {
	next := &block{Table: b.Table, view: b.view, place: b.place, titles: titles, header: header, below: below, sample: below, caseName: b.caseName, caseTitle: b.caseTitle}
	if sameRow(header, b.header) {
		next.sample = b.sample
	}
	if !slices.ContainsFunc(titles, func(row table.Row) bool { return hear(rowText(row)).firm }) {
		next.said = slices.Clone(b.said)
		if sameRow(header, b.header) {
			next.unitRow = b.unitRow
		}
		for _, c := range b.columns {
			s := saying{pos: b.at(b.header.Line, 0), what: "this earlier header", text: c.whole, faint: true}
			if c.role == givesField && c.unitStated && !sameRow(header, b.header) {
				s.add(c.field.dimension(), c.unit)
				next.said = append(next.said, s)
			}
		}
		next.said = next.said[:min(len(next.said), 4*MaxTitleRows)]
	}
	next.read(ps)
	return next
}

func (b *block) takeCaseTitle(text string) bool {
	name, found := b.layout.CaseTitle.captured(text)
	if found {
		b.caseName, b.caseTitle = name, text
	}
	return found
}

// readTitles passes over the rows above the header, unless they hold loads, and hears what they say.
func (b *block) readTitles(ps *source.Problems) {
	underHeader := false
	for i, row := range b.titles {
		text := rowText(row)
		// A narrower table may stand above the one that was found.
		if b.holdsLoads(row) || underHeader && slices.ContainsFunc(row.Cells, isNumber) {
			ps.Add(b.at(row.Line, 0), "this row lies above the header on row %d, and looks like loads; move or remove it: %q", b.header.Line, shortened(text))
		}
		underHeader = underHeader || b.likeness(row) > 0
		b.takeCaseTitle(text)
		b.note("row %d, above the header, is taken as a title: %q", row.Line, shortened(text))
		if i == len(b.titles)-1 && b.view.Delimiter != ' ' {
			b.readGroupTitles(row, ps)
		}
		if s := hearOfAll(text); s.saysAnything() {
			s.pos, s.what = b.at(row.Line, 0), "the title"
			b.said = append(b.said, s)
		}
	}
}

// holdsLoads reports whether a row has numbers under most of the columns of loads.
func (b *block) holdsLoads(row table.Row) bool {
	loads, numbers := 0, 0
	for i, c := range b.columns {
		if c.role == givesField && c.field.isLoad() {
			if loads++; isNumber(row.Cell(i)) {
				numbers++
			}
		}
	}
	return 2*numbers > loads
}

// hasFigure is the quick test for a row of loads.
func (b *block) hasFigure(row table.Row) bool {
	for i := range b.columns {
		if c := &b.columns[i]; c.role == givesField && startsWithFigure(row.Cell(i).Text) && c.field.dimension() != units.None {
			return true
		}
	}
	return false
}

// hearSheet hears a sheet's name, its comments and its text boxes.
func (b *block) hearSheet(ps *source.Problems) []saying {
	if b.view.Remarks == nil {
		return nil
	}
	remarks, err := b.view.Remarks()
	ps.Merge(err)
	var said []saying
	for i, text := range append([]string{b.view.Sheet}, remarks...) {
		s := hearOfAll(text)
		if s.pos, s.what = (source.Pos{File: b.place}), "the sheet's name"; i > 0 {
			s.what, s.firm = "a comment or text box", false // it may be about one cell
		}
		if s.saysAnything() {
			said = append(said, s)
		}
	}
	return said
}
