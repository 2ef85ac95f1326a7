package run

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// Result is a checked design. Its numbers are in the design's units, and are not rounded.
type Result struct {
	Format int    `json:"format"`
	Design string `json:"design"`
	Title  string `json:"title,omitempty"`
	// Heading is nil where the design has none.
	Heading *design.Heading `json:"heading,omitempty"`
	Code    string          `json:"code"`
	Annex   string          `json:"annex,omitempty"`
	Units   model.Units     `json:"units"`

	Verdict model.Verdict `json:"verdict"`
	// Utilisation is the largest of any load case.
	Utilisation float64 `json:"utilisation"`
	// Governing and GoverningCase name the check and the load case that decide the verdict.
	Governing     string `json:"governing,omitempty"`
	GoverningCase string `json:"governing_case,omitempty"`

	// WaysOn says what would let the checks be made that lack data or are out of scope.
	WaysOn []string `json:"ways_on,omitempty"`
	// Beyond names the parts of the verdict that go beyond the code, each with its ground.
	Beyond []string `json:"beyond_code,omitempty"`
	// Assumptions are the defaults and suppositions that the result rests on.
	Assumptions []string `json:"assumptions"`
	// Readings are the interpretations of the code that affected the result.
	Readings []string     `json:"readings"`
	Warnings []string     `json:"warnings"`
	Packs    []model.Pack `json:"packs"`
	// Overrides are the rules of the code and the annex that a product or a vendor pack has changed.
	Overrides []model.Override `json:"overrides,omitempty"`
	// LoadTable says how a table of loads was read. It is nil where the loads are the design's own.
	LoadTable *model.LoadTable `json:"load_table,omitempty"`
	// Record is what it takes to compute the result again.
	Record   *model.Record  `json:"record,omitempty"`
	Envelope model.Envelope `json:"envelope"`
	Cases    []model.Case   `json:"cases"`

	governingUtilisation float64
	governed, whole      *Design
}

// Governed returns the design with only the load cases that govern a check or the verdict.
// Explaining those needs no second pass through a long table. It is nil for a result read from JSON.
func (r *Result) Governed() *Design { return r.governed }

// Whole returns the design with all the load cases of the result, or nil where it shares them with others.
func (r *Result) Whole() *Design { return r.whole }

// Count takes a load case, in input order, into the design's verdict, and reports whether it now governs.
func (r *Result) Count(c *model.Case) bool {
	weight := model.Weight(c.Verdict) - model.Weight(r.Verdict)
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
		rulebook.Beyond: &r.Beyond,
	}
	for _, remark := range remarks {
		*lists[remark.Kind] = append(*lists[remark.Kind], remark.Text)
	}
}
