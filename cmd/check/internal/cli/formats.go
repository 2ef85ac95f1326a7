package cli

import (
	"fmt"
	"io"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/export"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/report"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// resultFormat writes the results of a run. Only prepare may be called from several goroutines.
type resultFormat interface {
	// prepare says what becomes of a design's load cases as they pass.
	prepare(d *checkedDesign) engine.StreamOptions
	begin(w io.Writer) error
	design(w, stderr io.Writer, d *checkedDesign) error
	badDesign(w io.Writer, d *checkedDesign) error
	end(w io.Writer) error
}

func newResultFormat(name string, detail report.Detail, several, withTable bool) resultFormat {
	switch {
	case name == "csv":
		return csvFormat{}
	case name == "json" && several:
		return jsonFormat{layout: export.OneLine}
	case name == "json" && withTable:
		return jsonFormat{layout: export.CaseALine}
	case name == "json":
		return jsonFormat{layout: export.Indented}
	case name == "html":
		return &htmlFormat{detail: detail}
	}
	return &textFormat{several: several}
}

// plainFormat does nothing, for the formats to build on.
type plainFormat struct{}

func (plainFormat) prepare(*checkedDesign) engine.StreamOptions { return engine.StreamOptions{} }
func (plainFormat) begin(io.Writer) error                       { return nil }
func (plainFormat) end(io.Writer) error                         { return nil }

type textFormat struct {
	plainFormat
	several bool
	summary []text.DesignSummary
}

func (f *textFormat) design(w, _ io.Writer, d *checkedDesign) error {
	r := d.result
	f.summary = append(f.summary, text.DesignSummary{Design: d.path, Verdict: r.Verdict, Utilisation: r.Utilisation, Governing: r.Governing, Case: r.GoverningCase})
	if err := text.Result(w, r); err != nil || !f.several {
		return err
	}
	return text.Divider(w)
}

func (f *textFormat) badDesign(_ io.Writer, d *checkedDesign) error {
	f.summary = append(f.summary, text.DesignSummary{Design: d.path})
	return nil
}

func (f *textFormat) end(w io.Writer) error {
	if !f.several {
		return nil
	}
	return text.Designs(w, f.summary)
}

type csvFormat struct{ plainFormat }

func (csvFormat) prepare(d *checkedDesign) engine.StreamOptions {
	var row []byte
	return engine.StreamOptions{Each: func(c *engine.Case) error {
		row = export.AppendCSV(row[:0], d.path, c)
		_, err := d.cases.Write(row)
		return err
	}}
}

func (csvFormat) begin(w io.Writer) error {
	_, err := io.WriteString(w, export.CSVHeader)
	return err
}

// design puts on standard error what was passed over in the table, since a CSV has no place for it.
func (csvFormat) design(w, stderr io.Writer, d *checkedDesign) error {
	if table := d.result.LoadTable; table != nil {
		for _, note := range table.Notes {
			_, _ = fmt.Fprintln(stderr, text.Safe(table.File+": note: "+note))
		}
	}
	_, err := d.cases.WriteTo(w)
	return err
}

func (csvFormat) badDesign(w io.Writer, d *checkedDesign) error {
	_, err := w.Write(export.CSVError(d.path))
	return err
}

type jsonFormat struct {
	plainFormat
	layout export.Layout
}

func (f jsonFormat) prepare(d *checkedDesign) engine.StreamOptions {
	writer := &export.JSON{Layout: f.layout, Cases: &d.cases}
	return engine.StreamOptions{Detail: true, Each: writer.Case}
}

func (f jsonFormat) design(w, _ io.Writer, d *checkedDesign) error {
	writer := &export.JSON{Layout: f.layout, Cases: &d.cases}
	return writer.Finish(w, d.result)
}

func (jsonFormat) badDesign(w io.Writer, d *checkedDesign) error {
	_, err := w.Write(export.JSONError(d.path, engine.Problems(d.err)))
	return err
}

// htmlFormat puts the reports of all designs in one file. It keeps no result, so memory stays flat.
type htmlFormat struct {
	plainFormat
	detail  report.Detail
	head    report.Head
	reports export.Spool
}

func (f *htmlFormat) design(_, _ io.Writer, d *checkedDesign) error {
	if err := f.head.Add(d.result); err != nil {
		return err
	}
	return report.WriteDesign(&f.reports, d.result, f.detail, f.head.Designs)
}

func (f *htmlFormat) badDesign(_ io.Writer, d *checkedDesign) error {
	f.head.Lacking = append(f.head.Lacking, d.path)
	return nil
}

func (f *htmlFormat) end(w io.Writer) error {
	defer f.reports.Discard()
	return report.WriteFile(w, &f.head, &f.reports)
}
