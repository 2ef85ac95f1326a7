package loadtable

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/engine/internal/table"
)

// chooseLayout takes the stated program's layout, or the one that the file looks like. Looks decide how rows
// and columns are arranged, and never a sign.
func (t *Table) chooseLayout() {
	if t.layout = t.program; t.layout == nil {
		if t.layout = t.recognise(); !t.layout.isPlain() {
			t.note("the table is laid out like one from %s, and its rows are read that way", t.layout.Name)
		}
	}
	if t.file.IsWorkbook() || t.layout.Starts.compiled == nil {
		return
	}
	inList := false
	for lines := t.file.Lines(t.codePage); !t.inBlocks || t.layout.ListsCombinations.compiled != nil; {
		line, err := lines.Next()
		if err != nil {
			return // the reader of the cases reports it
		}
		switch text := line.Cell(0).Text; {
		case !startsWithFigure(text) && !strings.HasPrefix(text, "#"):
			t.inBlocks, inList = t.inBlocks || t.layout.Starts.matches(text), t.layout.ListsCombinations.matches(text)
		case inList && startsWithFigure(text):
			if t.listed == nil {
				t.listed = map[string]bool{}
			}
			first, _, _ := strings.Cut(text, ",")
			t.listed[strings.TrimSpace(first)] = true
		}
	}
}

func (t *Table) recognise() *layout {
	var texts []string
	take := func(rows table.Rows) {
		first, _ := firstRows(rows) // whoever looks for the header reports it
		for _, row := range first {
			if text := joinCells(row, "\t"); !startsWithFigure(text) {
				texts = append(texts, cut(text, 1000))
			}
		}
	}
	if !t.file.IsWorkbook() {
		take(t.file.Lines(t.codePage))
	}
	for _, view := range t.file.Views(t.codePage) {
		if t.file.IsWorkbook() && t.mayRead(view) {
			texts = append(texts, view.Sheet)
			take(view.Open())
		}
	}
	for _, l := range known().Programs {
		if slices.ContainsFunc(texts, l.KnownBy.matches) {
			return l
		}
	}
	return known().Plain
}

// startsWithFigure is a quick test for a cell that is meant as a number.
func startsWithFigure(text string) bool {
	r, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, minusSigns+"+.,"))
	return unicode.IsDigit(r)
}

// open reads a view's rows, or only those of its blocks of reactions.
func (t *Table) open(view table.View) table.Rows {
	if t.inBlocks {
		return &blockRows{Rows: view.Open(), layout: t.layout}
	}
	return view.Open()
}

type blockRows struct {
	table.Rows
	layout *layout
	inside bool
}

func (b *blockRows) Next() (table.Row, error) {
	for {
		row, err := b.Rows.Next()
		if err != nil || b.keeps(&row) {
			return row, err
		}
	}
}

func (b *blockRows) keeps(row *table.Row) bool {
	if startsWithFigure(row.Cell(0).Text) {
		return b.inside
	}
	switch text := joinCells(*row, " "); {
	case b.layout.Starts.matches(text):
		if b.inside = true; b.layout.Header != nil {
			*row = table.Row{Line: row.Line}
			for _, title := range b.layout.Header {
				row.Cells = append(row.Cells, table.Cell{Text: title})
			}
		}
	case b.layout.UnitLine.matches(text):
		return true
	case b.layout.Ends.matches(text):
		b.inside = false
	case b.layout.Skip.matches(text):
		return false
	}
	return b.inside
}
