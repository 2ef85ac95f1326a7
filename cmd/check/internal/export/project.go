package export

import (
	"cmp"
	"errors"
	"io"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/anchorcheck/anchorcheck/engine"
)

// SupportsCSV writes a row for each support. One that was not checked has the reason in place of a governing check.
func SupportsCSV(w io.Writer, supports []engine.Support, withHeader bool) error {
	var out []byte
	if withHeader {
		out = append(out, "support,design,case,verdict,utilisation,governing\n"...)
	}
	for _, s := range supports {
		for _, cell := range []string{s.Name, s.Design, s.Case, string(s.Verdict)} {
			out = append(appendCell(out, cell), ',')
		}
		if s.Cases > 0 {
			out = strconv.AppendFloat(out, s.Utilisation, 'f', -1, 64)
		}
		out = append(appendCell(append(out, ','), cmp.Or(s.Governing, s.Reason)), '\n')
	}
	_, err := w.Write(out)
	return err
}

// SupportCase takes the next load case of a project.
func (j *JSON) SupportCase(c *engine.SupportCase) error { return addCase(j, c) }

// FinishProject writes a project's result with all the load cases that it has been given.
func (j *JSON) FinishProject(w io.Writer, result *engine.ProjectResult) error {
	return finish(j, w, struct {
		*engine.ProjectResult
		Cases []engine.SupportCase `json:"cases"`
	}{result, []engine.SupportCase{}})
}

// workbook fills sheets row by row, and keeps the first error. A text stays a text: no cell is a formula.
type workbook struct {
	*excelize.File
	sheet string
	rows  int
	err   error
}

func (b *workbook) do(err error) { b.err = cmp.Or(b.err, err) }

func (b *workbook) style(style *excelize.Style) int {
	id, err := b.NewStyle(style)
	b.do(err)
	return id
}

func (b *workbook) start(sheet string, widths []float64, titles ...any) {
	if b.sheet == "" {
		b.do(b.SetSheetName(b.GetSheetName(0), sheet))
	}
	_, err := b.NewSheet(sheet)
	b.sheet, b.rows, b.err = sheet, 0, cmp.Or(b.err, err)
	for i, width := range widths {
		column := string(rune('A' + i))
		b.do(b.SetColWidth(sheet, column, column, width))
	}
	b.row(titles...)
	b.do(b.SetRowStyle(sheet, 1, 1, b.style(&excelize.Style{Font: &excelize.Font{Bold: true}})))
	b.do(b.SetPanes(sheet, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
}

func (b *workbook) row(cells ...any) {
	b.rows++
	b.do(b.SetSheetRow(b.sheet, b.cell("A"), &cells))
}

func (b *workbook) cell(column string) string { return column + strconv.Itoa(b.rows) }

// ProjectWorkbook writes a project as xlsx: a sheet of supports, and one of what the result rests on.
func ProjectWorkbook(w io.Writer, r *engine.ProjectResult) error {
	b := &workbook{File: excelize.NewFile()}
	b.supports(r.Supports)
	b.notes(r)
	if b.err == nil {
		b.err = b.Write(w)
	}
	return errors.Join(b.err, b.Close())
}

func (b *workbook) supports(supports []engine.Support) {
	b.start("Supports", []float64{10, 22, 34, 12, 12, 28, 8, 11, 80}, "support", "design", "case", "verdict", "utilisation", "governing", "angle", "load cases", "governing loads")
	filled := func(colour string) int {
		return b.style(&excelize.Style{Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}})
	}
	colours := map[engine.Verdict]int{engine.Pass: filled("D9EFDC"), engine.Fail: filled("F6CCCC"), engine.Incomplete: filled("FDEBC0")}
	decimals := b.style(&excelize.Style{CustomNumFmt: new("0.000")})
	for _, s := range supports {
		if s.Cases == 0 {
			b.row(s.Name, s.Design, nil, string(s.Verdict), nil, s.Reason)
		} else {
			b.row(s.Name, s.Design, s.Case, string(s.Verdict), s.Utilisation, s.Governing, s.Angle, s.Cases, s.LoadsText)
		}
		b.do(b.SetCellStyle(b.sheet, b.cell("D"), b.cell("D"), colours[s.Verdict]))
		b.do(b.SetCellStyle(b.sheet, b.cell("E"), b.cell("E"), decimals))
	}
	b.do(b.AutoFilter(b.sheet, "A1:"+b.cell("I"), nil))
}

func (b *workbook) notes(r *engine.ProjectResult) {
	b.start("Notes", []float64{28, 14, 140}, "of", "kind", "text")
	list := func(of, kind string, texts ...string) {
		for _, text := range texts {
			b.row(of, kind, text)
		}
	}
	program := engine.ThisProgram()
	list(r.File, "project", r.Project)
	list(r.File, "verdict", string(r.Verdict))
	list(r.File, "program", "check "+program.Version+", SHA-256 "+program.Hash)
	list(r.File, "warning", r.Warnings...)
	list(r.LoadTable.File, "SHA-256", r.LoadTable.Hash)
	list(r.LoadTable.File, "mapping", r.LoadTable.Mapping...)
	list(r.LoadTable.File, "note", r.LoadTable.Notes...)
	for _, d := range r.Designs {
		for _, pack := range d.Packs {
			list(d.Design, pack.Kind, pack.ID+", SHA-256 "+pack.Hash)
		}
		list(d.Design, "warning", d.Warnings...)
		list(d.Design, "reading", d.Readings...)
		list(d.Design, "assumption", d.Assumptions...)
	}
}
