package table

import (
	"bufio"
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// statedDelimiter is the first line with which Excel is told a file's delimiter.
var statedDelimiter = regexp.MustCompile(`(?i)^"?sep=([,;\t|])"?\r?\n`)

// decoding returns nil for UTF-8, and names a code page that it had to assume.
func (f *File) decoding(codePage encoding.Encoding) (decoding encoding.Encoding, guessed string) {
	switch marked := source.MarkedEncoding(f.start); {
	case marked != nil || f.isUTF8:
		return marked, ""
	case codePage != nil:
		return codePage, ""
	}
	return charmap.Windows1252, "windows-1252"
}

func (f *File) textViews(codePage encoding.Encoding) []View {
	decoding, guessed := f.decoding(codePage)
	delimiters, skipFirst := ",;\t|", false
	start, _ := io.ReadAll(io.LimitReader(f.textRows(decoding, ',').lines, 16))
	if stated := statedDelimiter.FindSubmatch(start); stated != nil {
		delimiters, skipFirst = string(stated[1]), true
	}
	var views []View
	for _, delimiter := range delimiters {
		views = append(views, View{Delimiter: delimiter, Guessed: guessed, Open: func() Rows {
			rows := f.textRows(decoding, delimiter)
			if skipFirst {
				_, _ = rows.csv.Read()
			}
			return rows
		}})
	}
	for _, parting := range []parting{wideGaps, anyGap} {
		views = append(views, View{Delimiter: ' ', Guessed: guessed, Open: func() Rows { return f.alignedRows(decoding, parting) }})
	}
	return views
}

type textRows struct {
	*counter
	file  string
	lines *lineEnds
	csv   *csv.Reader
	row   Row
}

func (f *File) decoded(decoding encoding.Encoding) (*counter, *lineEnds) {
	count := &counter{Reader: f.Reader(), size: f.Size}
	var text io.Reader = bufio.NewReaderSize(count, 64<<10)
	if decoding != nil {
		text = decoding.NewDecoder().Reader(text)
	}
	return count, &lineEnds{from: text}
}

func (f *File) textRows(decoding encoding.Encoding, delimiter rune) *textRows {
	r := &textRows{file: f.Name}
	r.counter, r.lines = f.decoded(decoding)
	r.csv = csv.NewReader(r.lines)
	r.csv.Comma, r.csv.FieldsPerRecord, r.csv.ReuseRecord = delimiter, -1, true
	// Lazy quotes allow the inch mark in a name such as 12" bracket.
	r.csv.LazyQuotes, r.csv.TrimLeadingSpace = true, delimiter != '\t'
	return r
}

func (r *textRows) Trailer() Trailer { return Trailer{} }

func (r *textRows) Next() (Row, error) {
	for {
		r.lines.sinceRow = 0
		fields, err := r.csv.Read()
		switch {
		case err == nil:
		case errors.Is(err, io.EOF):
			return Row{}, io.EOF
		default:
			return Row{}, source.Errorf(source.Pos{File: r.file, Line: r.row.Line + 1}, "%v", err)
		}
		r.row.Line, _ = r.csv.FieldPos(0)
		r.row.Cells = r.row.Cells[:0]
		for i, field := range fields {
			pos := source.Pos{File: r.file, Line: r.row.Line, Column: i + 1}
			if r.swallowsRows(field, len(fields)) {
				return Row{}, source.Errorf(pos, "a quotation mark opens here and takes in the rows after it; close it")
			}
			if text := trim(field); i < MaxColumns {
				r.row.Cells = append(r.row.Cells, Cell{Text: text})
			} else if text != "" {
				return Row{}, tooWide(pos)
			}
		}
		if r.row.Filled() > 0 {
			return r.row, nil
		}
	}
}

// swallowsRows tells a quotation mark left open from a cell of several lines.
func (r *textRows) swallowsRows(field string, width int) bool {
	_, later, found := strings.Cut(field, "\n")
	return found && strings.Count(later, string(r.csv.Comma)) >= max(width-1, 1)
}

func tooWide(pos source.Pos) error {
	return source.Errorf(pos, "the row has more than the limit of %d columns", MaxColumns)
}

// trim also takes off what joined files and old programs leave: byte-order marks, and Ctrl-Z at the end.
func trim(text string) string {
	if text == "" || '!' <= text[0] && text[0] <= '~' && '!' <= text[len(text)-1] && text[len(text)-1] <= '~' {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' || r == '\x1A' })
}

var errLongRow = errors.New("a row is longer than the limit of 1 MB; is a quotation mark left open?")

// lineEnds turns CR and CR LF into LF, and ends a row that does not end itself.
type lineEnds struct {
	from     io.Reader
	afterCR  bool
	sinceRow int
}

func (l *lineEnds) Read(p []byte) (int, error) {
	if l.sinceRow > MaxRowSize {
		return 0, errLongRow
	}
	n, err := l.from.Read(p)
	kept := 0
	for _, c := range p[:n] {
		skip := c == '\n' && l.afterCR
		if l.afterCR = c == '\r'; l.afterCR {
			c = '\n'
		}
		if !skip {
			p[kept] = c
			kept++
		}
	}
	l.sinceRow += n
	return kept, err
}
