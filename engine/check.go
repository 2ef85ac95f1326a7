package engine

import (
	"fmt"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Check verifies every load case and keeps each in full; for very many, see [Design.Stream]. An error
// means a bad row in a table, or a rule that could not be evaluated. It never comes with a result.
func (d *Design) Check() (*Result, error) { return d.check(graph.Options{}) }

func (d *Design) check(options graph.Options) (*Result, error) {
	var cases []Case
	keep := func(c *Case) error {
		cases = append(cases, *c)
		return nil
	}
	result, err := d.stream(StreamOptions{Each: keep, Detail: true}, options)
	if err != nil {
		return nil, err
	}
	result.Cases = cases
	return result, nil
}

// Governed returns the design with only the load cases that govern a check or the verdict.
// Explaining those needs no second pass through a long table. It is nil for a result read from JSON.
func (r *Result) Governed() *Design { return r.governed }

const codePageWarning = "The design file is not Unicode, and is read as Windows-1252; if its title or names look wrong, save it as UTF-8"

// newResult returns a result with no load cases yet.
func (d *Design) newResult() *Result {
	book, system := d.program.Book, d.file.System
	r := &Result{
		Format: ResultFormat, Design: d.file.Root.File, Title: d.file.Title, Code: book.Last(rulebook.Edition).ID,
		Units:       Units{string(system), system.Unit(units.Length).Name, system.Unit(units.Force).Name},
		Assumptions: []string{}, Readings: []string{}, Warnings: []string{}, Cases: []Case{},
	}
	if annex := book.Last(rulebook.Annex); annex != nil {
		r.Annex = annex.ID
	}
	for _, pack := range book.Packs {
		r.Packs = append(r.Packs, describePack(pack))
		if pack.Warning != "" {
			r.Warnings = append(r.Warnings, fmt.Sprintf("%s [%s]", pack.Warning, pack.ID))
		}
	}
	if written := d.file.Code.Raw(); written != "" && !strings.EqualFold(written, r.Code) {
		r.Warnings = append(r.Warnings, fmt.Sprintf(
			"The design is written for %s. Its loads are used as they stand, although %s may factor them differently", written, r.Code))
	}
	if d.file.CodePage {
		r.Warnings = append(r.Warnings, codePageWarning)
	}
	if ignored := d.foreignKeys(true); ignored != "" {
		r.Warnings = append(r.Warnings, fmt.Sprintf("%s makes no use of %s", r.Code, ignored))
	}
	return r
}

func describePack(p *rulebook.Pack) Pack {
	return Pack{p.ID, p.Kind, p.Title, p.Source, p.Version, p.Hash}
}

// foreignKeys lists the keys of other codes that can, or cannot, be ignored.
func (d *Design) foreignKeys(ignorable bool) string {
	var keys []string
	for _, foreign := range d.inputs.Foreign {
		if foreign.Ignorable == ignorable {
			keys = append(keys, foreign.Key)
		}
	}
	return strings.Join(keys, ", ")
}

func (v Verdict) weight() int {
	switch v {
	case Pass:
		return 1
	case Incomplete:
		return 2
	case Fail:
		return 3
	}
	return 0
}

// count takes a load case, in input order, into the design's verdict, and reports whether it now governs.
func (r *Result) count(c *Case) bool {
	weight := c.Verdict.weight() - r.Verdict.weight()
	governs := weight > 0 || weight == 0 && c.Utilisation > r.governingUtilisation
	if governs {
		r.Verdict, r.Governing, r.GoverningCase, r.governingUtilisation = c.Verdict, c.Governing, c.Name, c.Utilisation
	}
	r.Utilisation = max(r.Utilisation, c.Utilisation)
	return governs
}

func (r *Result) remark(remarks []graph.Remark) {
	lists := map[rulebook.NoteKind]*[]string{
		rulebook.Assumption: &r.Assumptions, rulebook.Reading: &r.Readings, rulebook.Warning: &r.Warnings,
	}
	for _, remark := range remarks {
		*lists[remark.Kind] = append(*lists[remark.Kind], remark.Text)
	}
}
