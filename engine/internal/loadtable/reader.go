package loadtable

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
)

// MaxCases limits a table. Each case costs some 40 bytes, to tell whether its name was seen before.
const MaxCases = 10_000_000

// Reader gives the load cases of a table, in order.
type Reader struct {
	*Table
	rows table.Rows
	// row has been read and not yet used, if held is set.
	row  table.Row
	held bool
	// end is set once there are no more rows, and is io.EOF unless something was wrong.
	end       error
	cases     int
	seenNames map[uint64]struct{}
	matched   map[[2]int]bool

	// Each of these counts something that the result has to mention.
	filtered, repeatedHeaders, comments, blanks, renamed, thousands, summaries tally
}

type tally struct{ count, firstLine int }

func (t *tally) add(line int) {
	if t.count++; t.count == 1 {
		t.firstLine = line
	}
}

// Read starts at the first load case.
func (t *Table) Read() *Reader {
	return &Reader{Table: t, rows: t.view.Open(), seenNames: map[uint64]struct{}{}, matched: map[[2]int]bool{}}
}

// Share is how much has been read, from 0 to 1.
func (r *Reader) Share() float64 { return r.rows.Share() }

// Next fills in a case, reusing its memory, or returns false at the end. Either may come with problems.
func (r *Reader) Next(c *design.Case) (bool, error) {
	if !r.peek() {
		return false, r.atEnd()
	}
	r.held = false
	c.Pos, c.Values = r.at(r.row.Line, 0), c.Values[:0]
	if r.cases++; r.cases > MaxCases {
		return false, source.Errorf(c.Pos, "the table has more than the limit of %d load cases", MaxCases)
	}
	var ps source.Problems
	name := r.nameOf(r.row)
	if isSummary(name) {
		r.summaries.add(r.row.Line)
	}
	c.Name = r.unique(name)
	if r.item == nil {
		c.Values = r.values(r.row, c.Values, &ps)
	} else {
		r.items(c, name, &ps)
	}
	return true, ps.Err()
}

// peek holds the next row of loads, if there is one.
func (r *Reader) peek() bool {
	for !r.held && r.end == nil {
		if r.row, r.end = r.rows.Next(); r.end != nil || !r.isBelowHeader(r.row) {
			continue
		}
		switch {
		case sameRow(r.row, r.header) || sameRow(r.row, r.unitRow):
			r.repeatedHeaders.add(r.row.Line)
		case strings.HasPrefix(r.row.Cell(0).Text, "#") && r.row.Filled() == 1 && r.columns[0].role != givesField:
			r.comments.add(r.row.Line)
		case !r.wanted(r.row):
			r.filtered.add(r.row.Line)
		default:
			r.held = true
		}
	}
	return r.held
}

func sameRow(a, b table.Row) bool {
	for i := range max(len(a.Cells), len(b.Cells)) {
		if a.Cell(i).Text != b.Cell(i).Text {
			return false
		}
	}
	return b.Line > 0
}

// wanted applies `only`. A row that is blank there is kept, to be refused.
func (r *Reader) wanted(row table.Row) bool {
	wanted := true
	for i, f := range r.only {
		text := row.Cell(r.filterColumns[i]).Text
		if k := slices.IndexFunc(f.values, func(value string) bool { return strings.EqualFold(value, text) }); k >= 0 {
			r.matched[[2]int{i, k}] = true
		} else if text != "" {
			wanted = false
		}
	}
	return wanted
}

func (r *Reader) nameOf(row table.Row) string {
	name := ""
	for _, i := range r.nameColumns {
		if text := row.Cell(i).Text; name == "" {
			name = text
		} else if text != "" {
			name += " / " + text
		}
	}
	return name
}

func isSummary(name string) bool {
	return slices.ContainsFunc([]string{"total", "totals", "sum", "Σ"}, func(word string) bool { return strings.EqualFold(word, name) })
}

// unique gives a case a name of its own, by which it can be explained and verified.
func (r *Reader) unique(name string) string {
	if name == "" {
		name = "case " + strconv.Itoa(r.cases)
	}
	for first := true; ; first = false {
		before := len(r.seenNames)
		if r.seenNames[hashOf(name)] = struct{}{}; len(r.seenNames) > before {
			return name
		}
		if name += " (row " + strconv.Itoa(r.row.Line) + ")"; first {
			r.renamed.add(r.row.Line)
		}
	}
}

// hashOf is FNV-1a, which is the same on every run.
func hashOf(text string) uint64 {
	hash := uint64(14695981039346656037)
	for i := range len(text) {
		hash = (hash ^ uint64(text[i])) * 1099511628211
	}
	return hash
}

// atEnd finds the problems that only the whole table shows.
func (r *Reader) atEnd() error {
	if !errors.Is(r.end, io.EOF) {
		return r.end
	}
	var ps source.Problems
	for _, span := range r.rows.Merged() {
		i := span.Column - 1
		if span.Line > r.header.Line && i >= 0 && i < len(r.columns) && r.columns[i].role == givesField {
			ps.Add(r.at(span.Line, i), "column %q: the cell is merged down to row %d; give each row its own value", r.columns[i].title, span.LastLine)
			break
		}
	}
	for i, f := range r.only {
		for k, value := range f.values {
			if !r.matched[[2]int{i, k}] {
				ps.Add(f.column.Pos, "no row of %s has %q in the column %q", r.file.Name, value, f.column.Name)
			}
		}
	}
	if r.cases == 0 && ps.Len() == 0 {
		ps.Add(r.at(r.header.Line, 0), "the table has no load cases under its header")
	}
	return ps.Err()
}

// Notes lists, once the table has been read, all that was passed over or was not plain.
func (r *Reader) Notes() []string {
	notes := append([]string{}, r.notes...)
	for _, n := range []struct {
		tally
		what string
	}{
		{r.filtered, "rows left out by load_table.only"},
		{r.repeatedHeaders, "rows that repeat the header, and are passed over"},
		{r.comments, "rows taken as comments, since they start with # and hold nothing else"},
		{r.blanks, "empty cells, taken as left out (0 for a load)"},
		{r.thousands, "numbers such as 1,234 or 1.234 read as thousands, by the decimal mark of the others"},
		{r.summaries, "rows that look like a total, and are checked as load cases all the same"},
		{r.renamed, "load cases that repeat a name, and have their row added to it"},
	} {
		if n.count > 0 {
			notes = append(notes, fmt.Sprintf("%s: %d, the first on row %d", n.what, n.count, n.firstLine))
		}
	}
	return notes
}
