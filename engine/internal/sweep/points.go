package sweep

import (
	"errors"
	"io"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
)

// pointTable is a table with a point in each row.
type pointTable struct {
	file   *table.File
	view   table.View
	header table.Row
	// names and units come from the header, as in "N_u [kN]".
	names, units []string
	rows         int
}

var titleWithUnit = regexp.MustCompile(`^(.*\S)\s*[\[(]([^\d\[\]()][^\[\]()]*)[\])]$`)

func openPoints(path string) (*pointTable, error) {
	large, err := source.OpenLarge(path, table.MaxFileSize)
	if err != nil {
		return nil, err
	}
	t := &pointTable{}
	if t.file, err = table.Open(large); err == nil {
		err = t.survey()
	}
	if err != nil {
		_ = large.Close()
		return nil, err
	}
	return t, nil
}

// survey takes the first sheet, or the delimiter that gives the most columns, and counts the rows.
func (t *pointTable) survey() error {
	for _, view := range t.file.Views(nil) {
		if view.Hidden || view.Delimiter == ' ' || t.file.IsWorkbook() && t.header.Line > 0 {
			continue
		}
		if header := headerOf(view.Open()); header.Filled() > t.header.Filled() {
			t.view, t.header = view, header
		}
	}
	if t.header.Line == 0 {
		return source.Errorf(t.at(0, 0), "the table is empty; its first row names keys such as fastener.h_ef")
	}
	var ps source.Problems
	for t.header.Cells[len(t.header.Cells)-1].Blank() {
		t.header.Cells = t.header.Cells[:len(t.header.Cells)-1]
	}
	for i, cell := range t.header.Cells {
		name, unit := cell.Label(), ""
		if match := titleWithUnit.FindStringSubmatch(name); match != nil {
			name, unit = match[1], match[2]
		}
		if name == "" {
			ps.Add(t.at(t.header.Line, i+1), "the column has no title")
		}
		t.names, t.units = append(t.names, name), append(t.units, unit)
	}
	for _, err := range t.each() {
		if ps.Merge(err); t.rows > MaxPoints {
			break
		}
		t.rows++
	}
	if t.rows == 0 {
		ps.Add(t.at(t.header.Line, 0), "the table has no points under its header")
	}
	return ps.Err()
}

func (t *pointTable) at(line, column int) source.Pos {
	return source.Pos{File: t.file.Name, Line: line, Column: column}
}

var keyTitle = regexp.MustCompile(`^[A-Za-z_]{4,}(\.\w+)+\s*($|[\[(])`)

// headerOf finds the first row that names a key, beneath any titles. Failing that it is the first row.
func headerOf(rows table.Rows) (first table.Row) {
	const mostTitles = 20
	for range mostTitles {
		row, err := nextRow(rows)
		if err != nil {
			break
		}
		if slices.ContainsFunc(row.Cells, func(c table.Cell) bool { return keyTitle.MatchString(c.Text) }) {
			return row.Clone()
		}
		if first.Line == 0 {
			first = row.Clone()
		}
	}
	return first
}

// nextRow passes over comments.
func nextRow(rows table.Rows) (table.Row, error) {
	for {
		if row, err := rows.Next(); err != nil || !strings.HasPrefix(row.Cell(0).Text, "# ") && row.Cell(0).Text != "#" || isHeader(row) {
			return row, err
		}
	}
}

// isHeader tells a column called # from an empty comment.
func isHeader(row table.Row) bool { return row.Cell(0).Text == "#" && row.Filled() > 1 }

// each gives the rows under the header.
func (t *pointTable) each() iter.Seq2[table.Row, error] {
	return func(yield func(table.Row, error) bool) {
		for rows := t.view.Open(); ; {
			row, err := nextRow(rows)
			if errors.Is(err, io.EOF) || (err != nil || row.Line > t.header.Line) && !yield(row, err) || err != nil {
				return
			}
		}
	}
}

// values returns a row's cells as a design would write them, and what is wrong with the row.
func (t *pointTable) values(row table.Row) ([]string, error) {
	values := make([]string, len(t.names))
	var ps source.Problems
	for i := range values {
		cell := row.Cell(i)
		if values[i] = cell.Label(); cell.Uncomputed {
			ps.Add(t.at(row.Line, i+1), "the formula was saved without its value")
		}
		// Where commas part the cells, the decimal mark is a point; elsewhere a number's one mark is decimal.
		if decimal := strings.Replace(values[i], ",", ".", 1); t.view.Delimiter == ';' && isNumber(decimal) {
			values[i] = decimal
		}
	}
	beyond := row.Cells[min(len(values), len(row.Cells)):]
	if slices.ContainsFunc(beyond, func(c table.Cell) bool { return !c.Blank() }) || len(row.Cells) < len(values) && !t.file.IsWorkbook() {
		ps.Add(t.at(row.Line, 0), "the row has %d cells, and the header %d", len(row.Cells), len(values))
	}
	return values, ps.Err()
}

func isNumber(text string) bool {
	_, err := strconv.ParseFloat(text, 64)
	return err == nil
}

// draft is a point before it is evaluated.
type draft struct {
	values []string
	// pos is the point's row in the table, if there is one, and err what is wrong with that.
	pos source.Pos
	err error
}

// drafts gives every row of the table with every combination of the axes.
func (s *Sweep) drafts() iter.Seq[draft] {
	var combine func(d draft, axes []axis, yield func(draft) bool) bool
	combine = func(d draft, axes []axis, yield func(draft) bool) bool {
		if len(axes) == 0 {
			return yield(d)
		}
		for _, value := range axes[0].values {
			if !combine(draft{append(slices.Clip(d.values), value), d.pos, d.err}, axes[1:], yield) {
				return false
			}
		}
		return true
	}
	return func(yield func(draft) bool) {
		if s.table == nil {
			combine(draft{values: []string{}}, s.axes, yield)
			return
		}
		for row, err := range s.table.each() {
			values, rowErr := s.table.values(row)
			if !combine(draft{values, s.table.at(row.Line, 0), errors.Join(err, rowErr)}, s.axes, yield) {
				return
			}
		}
	}
}
