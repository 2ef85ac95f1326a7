package run

import (
	"context"
	"fmt"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Check verifies every load case and keeps each in full; for very many, see [Design.Stream]. An error
// means a bad row in a table, or a rule that could not be evaluated. It never comes with a result.
func (d *Design) Check(ctx context.Context) (*Result, error) {
	return d.CheckWith(ctx, graph.Options{})
}

// CheckWith is Check with options for the machine.
func (d *Design) CheckWith(ctx context.Context, options graph.Options) (*Result, error) {
	var cases []model.Case
	keep := func(c *model.Case) error {
		cases = append(cases, *c)
		return nil
	}
	result, err := d.stream(ctx, StreamOptions{Each: keep, Detail: true}, options)
	if err != nil {
		return nil, err
	}
	result.Cases = cases
	return result, nil
}

const CodePageWarning = "The design file is not Unicode, and is read as Windows-1252; if its title or names look wrong, save it as UTF-8"

// NewResult returns a result with no load cases yet.
func (d *Design) NewResult() *Result {
	book, system := d.Program.Book, d.File.System
	r := &Result{
		Format: model.ResultFormat, Design: d.File.Root.File, Title: d.File.Title, Code: book.Last(rulebook.Edition).ID,
		Units:       model.Units{System: string(system), Length: system.Unit(units.Length).Name, Force: system.Unit(units.Force).Name},
		Assumptions: []string{}, Readings: []string{}, Warnings: []string{}, Cases: []model.Case{},
	}
	if annex := book.Last(rulebook.Annex); annex != nil {
		r.Annex = annex.ID
	}
	for _, pack := range book.Packs {
		r.Packs = append(r.Packs, model.DescribePack(pack))
		if pack.Warning != "" {
			r.Warnings = append(r.Warnings, fmt.Sprintf("%s [%s]", pack.Warning, pack.ID))
		}
	}
	for _, yield := range book.Yields() {
		r.Warnings = append(r.Warnings, yield.Message)
	}
	if heading := d.File.Heading; heading != (design.Heading{}) {
		r.Heading = &heading
	}
	r.Overrides = overridesOf(book)
	for _, override := range r.Overrides {
		if warning := warningOf(override, r.Annex); warning != "" {
			r.Warnings = append(r.Warnings, warning)
		}
	}
	if written := d.File.Code.Raw(); written != "" && !strings.EqualFold(written, r.Code) {
		r.Warnings = append(r.Warnings, fmt.Sprintf(
			"The design is written for %s. Its loads are used as they stand, although %s may factor them differently", written, r.Code))
	}
	if d.File.CodePage {
		r.Warnings = append(r.Warnings, CodePageWarning)
	}
	if ignored := d.foreignKeys(true); ignored != "" {
		r.Warnings = append(r.Warnings, fmt.Sprintf("%s makes no use of %s", r.Code, ignored))
	}
	return r
}

// foreignKeys lists the keys of other codes that can, or cannot, be ignored.
func (d *Design) foreignKeys(ignorable bool) string {
	var keys []string
	for _, foreign := range d.Inputs.Foreign {
		if foreign.Ignorable == ignorable {
			keys = append(keys, foreign.Key)
		}
	}
	return strings.Join(keys, ", ")
}

// Record holds what it takes to compute the design again.
func (d *Design) Record() *model.Record {
	return model.NewRecord(d.File.Root.JSON(), model.RecordedOptions(d.options))
}
