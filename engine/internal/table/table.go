// Package table reads the cells of CSV, TSV and xlsx files a row at a time. It knows nothing of loads.
package table

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"io"
	"slices"
	"strconv"

	"golang.org/x/text/encoding"
	"golang.org/x/text/transform"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Limits on a table.
const (
	MaxFileSize = 2 << 30
	MaxRowSize  = 1 << 20
	MaxColumns  = 1024
)

// File is a table whose kind is known. It is safe for concurrent use.
type File struct {
	*source.Large
	// Hash is the SHA-256 of the file.
	Hash string

	start  []byte
	isUTF8 bool
	book   *workbook
}

// Cell is a value without the space around it.
type Cell struct {
	Text string
	// Exact marks a workbook's number, which has a decimal point whatever the user's language.
	Exact bool
	// Uncomputed marks a workbook's formula that was saved without its value.
	Uncomputed bool
	// Format is how a workbook shows the number. It is nil where that adds nothing to the value.
	Format *Format
}

// Label is the cell as a name: 1.1 for the 1.1000000000000001 that a workbook stores, and a date as a date.
func (c Cell) Label() string {
	if !c.Exact || c.Format == nil && len(c.Text) < 15 {
		return c.Text
	}
	value, err := strconv.ParseFloat(c.Text, 64)
	switch {
	case err != nil:
		return c.Text
	case c.Format != nil && c.Format.Date:
		return c.Format.date(value)
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}

// Blank reports whether the cell holds nothing.
func (c Cell) Blank() bool { return c.Text == "" && !c.Uncomputed }

// Row is valid until the next is read. Line counts from 1.
type Row struct {
	Line  int
	Cells []Cell
	// places has the start and end of each cell, in a text that is aligned by spaces.
	places [][2]int
}

// Clone returns a row that stays valid.
func (r Row) Clone() Row { return Row{r.Line, slices.Clone(r.Cells), slices.Clone(r.places)} }

// Cell returns a cell by its place from 0, which may lie beyond the row's end.
func (r Row) Cell(i int) Cell {
	if i < len(r.Cells) {
		return r.Cells[i]
	}
	return Cell{}
}

// Filled counts the cells that are not blank.
func (r Row) Filled() int {
	count := 0
	for _, cell := range r.Cells {
		if !cell.Blank() {
			count++
		}
	}
	return count
}

// Rows reads the rows that are not blank.
type Rows interface {
	// Next returns io.EOF at the end. After any error there are no more rows.
	Next() (Row, error)
	// Share is how much has been read, from 0 to 1.
	Share() float64
	// Trailer is whole once the end is reached.
	Trailer() Trailer
}

// Trailer is what a sheet holds after its rows.
type Trailer struct {
	// Merged lists the cells that are merged over several rows.
	Merged []Span
	// Margins are the texts at the head and the foot of a printed page.
	Margins []string
}

// Span is a block of merged cells: the place of its first, and its last row.
type Span struct{ Line, Column, LastLine int }

// View is one way to read the file: a workbook's sheet, or a text with one of the usual delimiters.
type View struct {
	Sheet  string
	Hidden bool
	// Delimiter is a space for a text that is aligned by spaces.
	Delimiter rune
	// Remarks reads the texts that lie outside a sheet's cells: its comments and text boxes. It may be nil.
	Remarks func() ([]string, error)
	// Guessed is the code page that was assumed for a text that is not Unicode.
	Guessed string
	Open    func() Rows
}

// Open looks at a file to find its kind. Its name plays no part in that.
func Open(large *source.Large) (*File, error) {
	f, pos := &File{Large: large, start: make([]byte, min(large.Size, 512))}, source.Pos{File: large.Name}
	if _, err := io.ReadFull(large.Reader(), f.start); err != nil {
		return nil, source.FileError(large.Name, err)
	}
	var err error
	switch {
	case bytes.HasPrefix(f.start, []byte("PK\x03\x04")):
		if f.book, err = openWorkbook(large); err != nil {
			return nil, err
		}
	case bytes.HasPrefix(f.start, []byte("\xD0\xCF\x11\xE0")):
		return nil, source.Errorf(pos, "this is an xls file, or a workbook with a password; save it as xlsx or CSV")
	case source.MarkedEncoding(f.start) == nil && bytes.IndexByte(f.start, 0) >= 0:
		return nil, source.Errorf(pos, "this is not an xlsx workbook, and has zero bytes, which text does not")
	}
	hash := sha256.New()
	hashed := io.TeeReader(large.Reader(), hash)
	_, err = io.Copy(io.Discard, transform.NewReader(hashed, encoding.UTF8Validator))
	f.isUTF8 = err == nil
	if _, err = io.Copy(io.Discard, hashed); err != nil {
		return nil, source.FileError(large.Name, err)
	}
	f.Hash = hex.EncodeToString(hash.Sum(nil))
	return f, nil
}

// IsWorkbook reports whether the file is an xlsx workbook rather than text.
func (f *File) IsWorkbook() bool { return f.book != nil }

// Views lists the ways to read the file. A code page that is not nil is used for text that is not Unicode.
func (f *File) Views(codePage encoding.Encoding) []View {
	if f.book != nil {
		return f.book.views()
	}
	return f.textViews(codePage)
}

// Lines reads a text with each line as one cell.
func (f *File) Lines(codePage encoding.Encoding) Rows {
	decoding, _ := f.decoding(codePage)
	return f.alignedRows(decoding, wholeLine)
}

// counter tells how far a reader has come.
type counter struct {
	io.Reader
	read, size int64
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	c.read += int64(n)
	return n, err
}

// Share is how much has been read, from 0 to 1.
func (c *counter) Share() float64 { return min(1, float64(c.read)/float64(max(c.size, 1))) }
