package table

import (
	"archive/zip"
	"bufio"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// tokens reads a part's XML, and bounds its depth and the size of each token.
type tokens struct {
	*counter
	// The decoder takes one byte at a time from buffered, and holds none back after the end of an element.
	buffered   *bufio.Reader
	decoder    *xml.Decoder
	depth      int
	tokenStart int64
	err        error
}

func openTokens(part *zip.File) *tokens {
	// A part holds no resource of the system, so it need not be closed.
	content, err := part.Open()
	t := &tokens{counter: &counter{Reader: content, size: int64(part.UncompressedSize64)}, err: err}
	t.buffered = bufio.NewReaderSize(t, 32<<10)
	t.decoder = xml.NewDecoder(t.buffered)
	return t
}

func (t *tokens) Read(p []byte) (int, error) {
	if t.read-t.tokenStart > MaxRowSize {
		return 0, errLongCell
	}
	if t.err != nil {
		return 0, t.err
	}
	n, err := t.counter.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		t.err = err // a look ahead must not lose it
	}
	return n, err
}

var errLongCell = errors.New("a cell is longer than the limit of 1 MB")

func (t *tokens) next() (xml.Token, error) {
	if t.err != nil {
		return nil, t.err
	}
	t.tokenStart = t.read
	token, err := t.decoder.RawToken()
	switch token.(type) {
	case xml.StartElement:
		if t.depth++; t.depth > maxXMLDepth {
			return nil, fmt.Errorf("it is nested deeper than the limit of %d levels", maxXMLDepth)
		}
	case xml.EndElement:
		t.depth--
	}
	if errors.Is(err, io.EOF) && t.depth != 0 {
		err = io.ErrUnexpectedEOF
	}
	return token, err
}

type content struct {
	text                 string
	hasFormula, hasValue bool
}

// content reads to the end of a cell or a shared text.
func (t *tokens) content() (content, error) {
	var c content
	var text []byte
	inValue, inPhonetic := false, false
	for depth := t.depth; t.depth >= depth; {
		token, err := t.next()
		if errors.Is(err, io.EOF) {
			err = io.ErrUnexpectedEOF
		}
		switch token := token.(type) {
		case xml.StartElement:
			name := token.Name.Local
			inValue, inPhonetic, c.hasFormula = name == "v" || name == "t", inPhonetic || name == "rPh", c.hasFormula || name == "f"
			c.hasValue = c.hasValue || inValue
		case xml.EndElement:
			inValue, inPhonetic = false, inPhonetic && token.Name.Local != "rPh"
		case xml.CharData:
			if inValue && !inPhonetic {
				text = append(text, token...)
			}
		}
		if len(text) > MaxRowSize {
			err = errLongCell
		}
		if err != nil {
			return c, err
		}
	}
	c.text = trim(unescaped(string(text)))
	return c, nil
}

var escape = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescaped decodes the likes of _x000D_, with which a workbook writes a control character.
func unescaped(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return strings.ReplaceAll(escape.ReplaceAllStringFunc(text, func(code string) string {
		r, _ := strconv.ParseUint(code[2:6], 16, 16)
		return string(rune(r))
	}), "\r\n", "\n")
}

type sheetRows struct {
	*tokens
	book    *workbook
	row     Row
	trailer Trailer
}

func (w *workbook) rows(s sheet) Rows { return &sheetRows{tokens: openTokens(s.part), book: w} }

func (r *sheetRows) Trailer() Trailer { return r.trailer }

func (r *sheetRows) Next() (Row, error) {
	for {
		token, err := r.next()
		switch token := token.(type) {
		case xml.StartElement:
			err = r.element(token)
		case xml.EndElement:
			if token.Name.Local == "row" && r.row.Filled() > 0 {
				row := r.row
				r.row.Cells = r.row.Cells[:0]
				return row, nil
			}
		}
		if _, placed := errors.AsType[source.Problem](err); placed || errors.Is(err, io.EOF) {
			return Row{}, err
		} else if err != nil {
			return Row{}, source.Errorf(source.Pos{File: r.book.file, Line: r.row.Line}, "the workbook cannot be read: %v", err)
		}
	}
}

const maxMargins = 24

// A page's header has a left, a centre and a right part, with codes for fonts, sizes, colours and fields.
var (
	marginPart = regexp.MustCompile(`&[LCR]`)
	marginCode = regexp.MustCompile(`&("[^"]*"|\d+|K[0-9A-Fa-f+-]{6}|.)`)
)

func (r *sheetRows) element(e xml.StartElement) error {
	switch e.Name.Local {
	case "row":
		r.row = Row{Line: r.row.Line + 1, Cells: r.row.Cells[:0]}
		if line, err := strconv.Atoi(attribute(e, "r")); err == nil && line > 0 {
			r.row.Line = line
		}
	case "c":
		content, err := r.content()
		c := rawCell{attribute(e, "r"), attribute(e, "s"), attribute(e, "t"), content}
		for more := true; more && err == nil; c, more = r.plainCell() {
			err = r.cell(c)
		}
		return err
	case "oddHeader", "oddFooter", "evenHeader", "evenFooter", "firstHeader", "firstFooter":
		token, err := r.next()
		if text, ok := token.(xml.CharData); ok && len(r.trailer.Margins) < maxMargins {
			for _, part := range marginPart.Split(unescaped(string(text)), 4) {
				r.trailer.Margins = append(r.trailer.Margins, trim(marginCode.ReplaceAllString(part, " ")))
			}
		}
		return err
	case "mergeCell":
		first, last, _ := strings.Cut(attribute(e, "ref"), ":")
		column, line := reference(first)
		if _, lastLine := reference(last); lastLine > line {
			r.trailer.Merged = append(r.trailer.Merged, Span{line, column, lastLine})
		}
	}
	return nil
}

func (r *sheetRows) cell(raw rawCell) error {
	column, _ := reference(raw.name)
	if column == 0 {
		column = len(r.row.Cells) + 1
	}
	kind, content := raw.kind, raw.content
	cell := Cell{Text: content.text, Exact: kind == "" || kind == "n"}
	if style, err := strconv.Atoi(cmp.Or(raw.style, "0")); err == nil && cell.Exact && style >= 0 && style < len(r.book.formats) {
		cell.Format = r.book.formats[style]
	}
	if content.hasFormula {
		isEmptyText := kind == "str" && content.hasValue
		cell.Uncomputed = cell.Text == "" && !isEmptyText || cell.Text == "0" && r.book.stale
	}
	switch {
	case kind == "b" && !cell.Blank():
		cell.Text = strconv.FormatBool(cell.Text != "0")
	case kind == "s" && !cell.Blank():
		i, err := strconv.Atoi(cell.Text)
		if err != nil || i < 0 || i >= len(r.book.texts) {
			return errors.New("a cell's text is missing")
		}
		cell.Text = r.book.texts[i]
	}
	switch {
	case column <= len(r.row.Cells):
		return errors.New("the cells of a row are out of order")
	case column > MaxColumns && cell.Blank():
		return nil
	case column > MaxColumns:
		return tooWide(source.Pos{File: r.book.file, Line: r.row.Line, Column: column})
	}
	r.row.Cells = append(append(r.row.Cells, make([]Cell, column-1-len(r.row.Cells))...), cell)
	return nil
}

// reference reads a cell's name, such as AB12. Both numbers count from 1.
func reference(name string) (column, line int) {
	letters := strings.TrimRight(name, "0123456789")
	for _, letter := range strings.ToUpper(letters) {
		if 'A' <= letter && letter <= 'Z' {
			column = min(column*26+int(letter-'A')+1, 1<<20)
		}
	}
	line, _ = strconv.Atoi(name[len(letters):])
	return column, line
}
