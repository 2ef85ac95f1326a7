package loadtable

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
)

// maxRowProblems ends a run of rows that are neither loads nor anything else.
const maxRowProblems = 100

// rowReader goes through the sheets and their blocks, and stops at each row of loads.
type rowReader struct {
	*Table
	// surveying keeps the pass going whatever is wrong.
	surveying bool
	sheet     int
	source    table.Rows
	block     *block
	// again is a row that was read ahead, and texts are those since the last row of loads.
	again table.Row
	texts []table.Row
	// end is set once there are no more rows, and is io.EOF unless something was wrong.
	end      error
	problems source.Problems

	row table.Row
	identity
	// laterBlocks has those that are read otherwise than the block before.
	laterBlocks                             []*block
	repeatedHeaders, comments, titles, sums tally
}

type tally struct{ count, firstLine int }

func (t *tally) add(line int) {
	if t.count++; t.count == 1 {
		t.firstLine = line
	}
}

func (t *Table) readRows() *rowReader {
	r := &rowReader{Table: t, identity: newIdentity()}
	r.startSheet()
	return r
}

func (r *rowReader) startSheet() {
	own := *r.sheets[r.sheet] // a title further down may change its case
	if r.block != nil {
		r.enter(&own)
	}
	r.block, r.source = &own, r.open(own.view)
	r.forgetNode()
	for last := max(own.header.Line, own.unitRow.Line); ; {
		if row, err := r.source.Next(); err != nil || row.Line >= last {
			return // these rows have been read once without an error
		}
	}
}

func (r *rowReader) enter(next *block) {
	if !slices.Equal(next.columnLines(), r.block.columnLines()) || !slices.Equal(next.warnings, r.block.warnings) && len(next.warnings) > 0 {
		r.laterBlocks = append(r.laterBlocks, next)
	}
	r.block = next
}

// succeed starts a block further down. One that is refused ends the reading, since its rows have no meaning.
func (r *rowReader) succeed(titles []table.Row, header table.Row, below []table.Row) {
	var ps source.Problems
	next := r.block.successor(titles, header, below, &ps)
	if next.item != r.block.item || next.anchors != r.block.anchors {
		ps.Add(next.at(header.Line, 0), "this header gives the loads in another form than the one before; put them in a table of their own")
	}
	if ps.Len() > 0 {
		r.end = next.refusal(&ps)
		return
	}
	r.enter(next)
}

// Share is how much has been read, from 0 to 1.
func (r *rowReader) Share() float64 {
	return (float64(r.sheet) + r.source.Share()) / float64(len(r.sheets))
}

func (r *rowReader) fetch() (table.Row, error) {
	if row := r.again; row.Line > 0 {
		r.again = table.Row{}
		return row, nil
	}
	return r.source.Next()
}

// next moves to the next row of loads, or of what has to be refused as such.
func (r *rowReader) next() bool {
	for r.end == nil {
		row, err := r.fetch()
		switch {
		case errors.Is(err, io.EOF):
			r.endSheet()
		case err != nil:
			r.end = err
		case r.problems.Len() >= maxRowProblems && !r.surveying:
			r.end = source.Errorf(r.block.at(row.Line, 0), "stopped after %d rows with problems; the rest were not read", maxRowProblems)
		default:
			r.row = row.Under(r.block.header)
			if hasFigure := r.block.hasFigure(r.row) && !r.namesCase(row); r.isSum(hasFigure) {
				r.sums.add(row.Line)
			} else if hasFigure && !r.startsBlock(row) || !r.passesOver(row) {
				r.endTexts()
				r.identify()
				return r.end == nil
			}
		}
	}
	return false
}

func (r *rowReader) endSheet() {
	r.endTexts()
	b := r.block
	for _, text := range r.source.Trailer().Margins {
		s := hearOfAll(text)
		s.firm = false
		r.hold(s, "the page's header or footer", source.Pos{File: b.place})
	}
	for _, span := range r.source.Trailer().Merged {
		i := span.Column - 1
		if span.Line > max(b.header.Line, b.unitRow.Line) && i >= 0 && i < len(b.columns) && b.columns[i].role == givesField {
			r.problems.Add(b.at(span.Line, i), "column %q: the cell is merged down to row %d; give each row its own value", b.columns[i].whole, span.LastLine)
			break
		}
	}
	if r.end != nil || r.sheet+1 == len(r.sheets) {
		r.end = cmp.Or(r.end, io.EOF)
		return
	}
	r.sheet++
	r.startSheet()
}

// namesCase holds for a row such as "CO2, 1.35 G + 1.5 Q" above the rows of that load case.
func (r *rowReader) namesCase(row table.Row) bool {
	return r.layout.CaseTitle.compiled != nil && row.Filled() <= 2 && r.layout.CaseTitle.matches(rowText(row))
}

func (r *rowReader) startsBlock(row table.Row) bool {
	if !r.inBlocks || startsWithFigure(row.Cell(0).Text) {
		return false
	}
	text := joinCells(row, " ")
	return r.layout.Starts.matches(text) || r.layout.UnitLine.matches(text)
}

// passesOver takes a row without figures as a header, as units, or as a text whose meaning the next rows decide.
func (r *rowReader) passesOver(row table.Row) bool {
	b := r.block
	isTitle := func(title table.Row) bool { return sameRow(row, title) }
	filled := slices.IndexFunc(row.Cells, func(cell table.Cell) bool { return !cell.Blank() })
	switch {
	case sameRow(row, b.header) || b.likeness(row) >= 2 && !b.isUnitsOnly(row):
		r.startBlock(row.Clone())
	case sameRow(row, b.unitRow):
		r.repeatedHeaders.add(row.Line)
	case b.isUnitsOnly(row):
		r.endTexts()
		r.succeed(nil, b.header, []table.Row{row.Clone()})
	case r.startsBlock(row) || slices.ContainsFunc(r.sheets[r.sheet].titles, isTitle) || r.namesCase(row),
		row.Filled() == 1 && (filled >= len(b.columns) || b.columns[filled].role != givesField):
		if r.texts = append(r.texts, row.Clone()); len(r.texts) > MaxTitleRows {
			r.endTexts()
		}
	default:
		return false
	}
	return true
}

func (r *rowReader) startBlock(header table.Row) {
	r.repeatedHeaders.add(header.Line)
	var below []table.Row
	if row, err := r.source.Next(); err == nil {
		r.again, below = row.Clone(), []table.Row{row.Clone()}
	} else if !errors.Is(err, io.EOF) {
		r.end = err
	}
	for _, title := range r.texts {
		r.titles.add(title.Line)
	}
	r.succeed(r.texts, header, below)
	if r.texts = nil; r.block.unitRow.Line == r.again.Line {
		r.again = table.Row{}
	}
}

// endTexts deals with the texts that turn out not to be titles of a header.
func (r *rowReader) endTexts() {
	for _, row := range r.texts {
		b, text := r.block, rowText(row)
		switch {
		case r.startsBlock(row):
			r.succeed([]table.Row{row}, b.header, nil)
		case b.takeCaseTitle(text):
			r.titles.add(row.Line)
			r.forgetNode()
		case strings.HasPrefix(text, "#"):
			r.comments.add(row.Line)
			r.hold(hearOfAll(text), "the comment", b.at(row.Line, 0))
		default:
			r.problems.Add(b.at(row.Line, 0), "the row %q holds no load; remove it, or write 0", shortened(text))
		}
	}
	r.texts = nil
}

// hold refuses a text among the rows that contradicts how they are read.
func (r *rowReader) hold(s saying, what string, pos source.Pos) {
	if s.pos, s.what = pos, what; s.saysAnything() {
		r.block.suggested, r.block.warnings = map[string]string{}, slices.Clone(r.block.warnings) // other readers share those
		r.block.holdUnits(s, &r.problems)
		r.block.holdSigns(s, &r.problems)
	}
}
