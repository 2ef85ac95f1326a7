package table

import (
	"bufio"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/encoding"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// parting says which spaces of a line part its cells.
type parting int

const (
	wholeLine parting = iota
	// wideGaps takes a single space as part of a cell, unless it stands between two numbers.
	wideGaps
	anyGap
)

// alignedRows reads a text whose columns are made with spaces.
type alignedRows struct {
	*counter
	file    string
	lines   *lineEnds
	scanner *bufio.Scanner
	parting parting
	row     Row
}

func (f *File) alignedRows(decoding encoding.Encoding, parting parting) *alignedRows {
	r := &alignedRows{file: f.Name, parting: parting}
	r.counter, r.lines = f.decoded(decoding)
	r.scanner = bufio.NewScanner(r.lines)
	r.scanner.Buffer(nil, 4*MaxRowSize)
	return r
}

func (r *alignedRows) Trailer() Trailer { return Trailer{} }

func (r *alignedRows) Next() (Row, error) {
	for r.lines.sinceRow = 0; r.scanner.Scan() && r.scanner.Err() == nil; r.lines.sinceRow = 0 {
		r.row = Row{r.row.Line + 1, r.row.Cells[:0], r.row.places[:0]}
		line := r.scanner.Text()
		switch {
		case strings.Trim(trim(line), "-=_ ") == "": // a rule under the header is as good as blank
			continue
		case r.parting == wholeLine:
			r.row.Cells = append(r.row.Cells, Cell{Text: trim(line)})
		default:
			r.split([]rune(line))
		}
		if len(r.row.Cells) > MaxColumns {
			return Row{}, tooWide(source.Pos{File: r.file, Line: r.row.Line})
		}
		return r.row, nil
	}
	if err := r.scanner.Err(); err != nil {
		return Row{}, source.Errorf(source.Pos{File: r.file, Line: r.row.Line + 1}, "%v", err)
	}
	return Row{}, io.EOF
}

func (r *alignedRows) split(line []rune) {
	previous := ""
	for end := 0; end < len(line) && len(r.row.Cells) <= MaxColumns; {
		start := end
		for start < len(line) && unicode.IsSpace(line[start]) {
			start++
		}
		narrow := start == end+1 && line[end] == ' ' && previous != ""
		for end = start; end < len(line) && !unicode.IsSpace(line[end]); {
			end++
		}
		word := trim(string(line[start:end]))
		if word == "" {
			continue
		}
		betweenNumbers := isFigure(previous) && isFigure(word)
		isUnit := strings.IndexAny(word, "([") == 0 && strings.IndexAny(previous, "([") != 0
		if last := len(r.row.Cells) - 1; narrow && (isUnit || r.parting == wideGaps && !betweenNumbers) {
			r.row.places[last][1] = end
		} else {
			r.row.Cells, r.row.places = append(r.row.Cells, Cell{}), append(r.row.places, [2]int{start, end})
		}
		previous = word
	}
	for i, place := range r.row.places {
		r.row.Cells[i].Text = trim(string(line[place[0]:place[1]]))
	}
}

func isFigure(word string) bool {
	return strings.ContainsAny(word, "0123456789") && strings.Trim(word, "0123456789+-−.,eE") == ""
}

// Under moves the cells of a short row, in a text that is aligned by spaces, beneath the titles that they
// stand under. Any other row, and one whose cells do not each have a title of their own, is returned as it is.
func (r Row) Under(header Row) Row {
	if len(r.places) == 0 || len(r.Cells) >= len(header.places) {
		return r
	}
	cells, last := make([]Cell, len(header.places)), -1
	for i, place := range r.places {
		best, most := -1, -2 // a cell may miss its title by a space
		for k, title := range header.places {
			if overlap := min(place[1], title[1]) - max(place[0], title[0]); overlap > most {
				best, most = k, overlap
			}
		}
		if best <= last {
			return r
		}
		cells[best], last = r.Cells[i], best
	}
	return Row{Line: r.Line, Cells: cells}
}
