// Package reserve finds how far a design is from another verdict: by how much its loads can grow,
// and which of its defaults and readings could change it.
package reserve

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// Reserve is how far a design is from another verdict.
type Reserve struct {
	Format int    `json:"format"`
	Design string `json:"design"`
	// Verdict and Utilisation are those of the design as it stands.
	Verdict     model.Verdict `json:"verdict"`
	Utilisation float64       `json:"utilisation"`
	// Factor is the most by which all forces, moments and stresses of every load case can be multiplied while
	// the design passes. It is below 1 for a design that fails, and nil where Reason says why there is none.
	Factor *float64 `json:"factor"`
	// Governing and GoverningCase end the growth, and VerdictBeyond is what the design then becomes.
	Governing     string        `json:"governing"`
	GoverningCase string        `json:"governing_case,omitempty"`
	VerdictBeyond model.Verdict `json:"verdict_beyond,omitempty"`
	Reason        string        `json:"reason,omitempty"`
	// Assumptions has each default and reading at each of its other plausible values, the worst first.
	Assumptions []Trial `json:"assumptions"`
	// Untried are the keys whose defaults the result uses, and for which no other value could be tried.
	Untried []string `json:"untried"`
	Notes   []string `json:"notes"`
}

// Trial is the design with one default or reading changed.
type Trial struct {
	// Key and Value are as Options.Set takes them. Assumed is the value that the design has now.
	Key     string `json:"key"`
	Value   string `json:"value"`
	Assumed string `json:"assumed"`
	Title   string `json:"title,omitempty"`

	Utilisation float64       `json:"utilisation"`
	Verdict     model.Verdict `json:"verdict"`
	Governing   string        `json:"governing,omitempty"`
	// Favourable tells that what is assumed is on the favourable side: this value makes the design worse.
	Favourable bool `json:"favourable"`
	// Changes tells that the verdict or the utilisation differs at all.
	Changes bool `json:"changes"`
}

const judgementNote = "Each value is tried alone. The plausible values are a judgement that the packs state, and no bounds of any code"

// Of works out a design's reserve under all its load cases.
func Of(ctx context.Context, d *run.Design) (*Reserve, error) {
	e := d.Evaluator(graph.Options{})
	base, err := verdictOf(ctx, d, e, nil)
	if err != nil {
		return nil, err
	}
	r := &Reserve{
		Format: model.ResultFormat, Design: d.File.Root.File, Verdict: base.Verdict, Utilisation: base.Utilisation,
		Governing: base.Governing, GoverningCase: base.GoverningCase, Assumptions: []Trial{}, Untried: []string{}, Notes: []string{judgementNote},
	}
	assumptions, err := assumptionsOf(ctx, d, e.Machine)
	if err == nil {
		err = r.try(ctx, d, assumptions)
	}
	if err == nil {
		err = r.findFactor(ctx, d)
	}
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(r.Assumptions, func(a, b Trial) int {
		return cmp.Or(model.Weight(b.Verdict)-model.Weight(a.Verdict), cmp.Compare(b.Utilisation, a.Utilisation))
	})
	return r, nil
}

// maxWorkOfResult, in load cases times anchors, keeps the reserve of a result from taking far longer than the result did.
const maxWorkOfResult = 8000

// OfResult is Of for the design of a result. Of very many load cases, it takes those that govern.
func OfResult(ctx context.Context, result *run.Result) (*Reserve, error) {
	governed := result.Governed()
	if governed == nil {
		return nil, fmt.Errorf("%s: a result that was read from a file has no design to vary", result.Design)
	}
	anchors := 4
	for _, c := range result.Cases {
		anchors = max(anchors, len(c.Anchors))
	}
	if whole := result.Whole(); whole != nil && result.Envelope.Cases*anchors <= maxWorkOfResult {
		return Of(ctx, whole)
	}
	r, err := Of(ctx, governed)
	if count := len(governed.Inputs.Cases); err == nil && count < result.Envelope.Cases {
		r.Notes = append(r.Notes, fmt.Sprintf("Of the %d load cases, only the %d that govern a check are tried; another may leave less reserve", result.Envelope.Cases, count))
	}
	return r, err
}

// eachCase visits a design's load cases. The visitor may change the case that it is given.
func eachCase(ctx context.Context, d *run.Design, visit func(place int, c *design.Case) error) error {
	var read, c design.Case
	for reader, place := d.CaseReader(), 0; ; place++ {
		more, err := reader.Next(&read)
		if err = cmp.Or(err, ctx.Err()); err != nil || !more {
			return err
		}
		c.Name, c.Pos, c.Values = read.Name, read.Pos, append(c.Values[:0], read.Values...)
		if err := visit(place, &c); err != nil {
			return err
		}
	}
}

// check validates and verifies one load case.
func check(e *run.Evaluator, c *design.Case) (model.Case, error) {
	e.Machine.Start(c.Values)
	if err := e.Machine.Validate(true, c.Pos); err != nil {
		return model.Case{}, err
	}
	return e.Check(*c, false)
}

// outcome is a verdict with the place of its governing load case.
type outcome struct {
	run.Result
	place int
}

// verdictOf checks the load cases of d with an evaluator, which may be another design's, after any change to each.
func verdictOf(ctx context.Context, d *run.Design, e *run.Evaluator, change func(int, *design.Case) error) (*outcome, error) {
	var o outcome
	return &o, eachCase(ctx, d, func(place int, c *design.Case) error {
		if change != nil {
			if err := change(place, c); err != nil {
				return err
			}
		}
		checked, err := check(e, c)
		if err == nil && o.Count(&checked) {
			o.place = place
		}
		return err
	})
}
