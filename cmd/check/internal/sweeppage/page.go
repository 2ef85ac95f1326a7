// Package sweeppage writes a sweep as one HTML file that asks for nothing outside itself.
package sweeppage

import (
	"cmp"
	_ "embed"
	"html/template"
	"io"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

var (
	//go:embed page.html
	markup string
	//go:embed page.css
	style string
)

// maxRows bounds the page's table of points.
const maxRows = 2000

type page struct {
	Title string
	*engine.Sweep
	Sections              []section
	Header, Units         []string
	Rows                  []row
	RowsLeftOut           int
	Datasheet             *text.Datasheet
	Assumptions, Warnings []string
}

// section is a heading with what stands under it, in this order.
type section struct {
	Title  string
	Lines  []string
	Charts []*chart
	Tables [][][]string
	Notes  []string
}

type row struct {
	Cells           []string
	Verdict, Caveat string
}

// Write writes curves and ratios or, for tests, their scatter; and then the points.
func Write(w io.Writer, s *engine.Sweep, points []*engine.SweepPoint, summary *engine.SweepSummary) error {
	p := page{Sweep: s, Header: text.SweepHeader(s), Units: text.SweepUnits(s), Assumptions: summary.Assumptions, Warnings: summary.Warnings}
	if s.Against != "" {
		p.Sections = testSections(s, points, summary)
	} else if g := newGrid(s, points); g != nil {
		p.Sections = append(g.curveSections(), g.ratioSections(summary)...)
	}
	for _, point := range points {
		for i, r := range point.Results {
			if len(p.Rows) == maxRows {
				p.RowsLeftOut++
			} else {
				p.Rows = append(p.Rows, row{text.SweepRow(s, point, &point.Results[i]), string(r.Verdict), r.Caveat})
			}
		}
	}
	return p.write(w)
}

// WriteDatasheet writes a page that is only a datasheet.
func WriteDatasheet(w io.Writer, s *engine.Sweep, sheet *text.Datasheet) error {
	return page{Sweep: s, Datasheet: sheet, Assumptions: sheet.Assumptions, Warnings: sheet.Warnings}.write(w)
}

func (p page) write(w io.Writer) error {
	p.Title = cmp.Or(p.Sweep.Title, p.Design)
	t, err := template.New("sweep").Funcs(template.FuncMap{"style": func() template.CSS { return template.CSS(style) }}).Parse(markup)
	if err != nil {
		return err
	}
	return t.Execute(text.InOrder(w), p)
}
