package reserve

import (
	"context"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

const (
	// A verdict need not worsen steadily as the loads grow, so the search walks in small steps
	// before it halves one.
	stride                  = 1.03
	leastFactor, mostFactor = 1e-6, 1e6
	settledWithin           = 1e-10
)

// search finds the least factor over the load cases.
type search struct {
	evaluator *run.Evaluator
	factor    float64
	// beyond is the load case that ends the growth, just past the factor.
	beyond model.Case
	scaled design.Case
}

func (r *Reserve) findFactor(ctx context.Context, d *run.Design) error {
	if r.Verdict == model.Incomplete {
		r.Reason = "the design is incomplete, so a check that could not be made may end the growth first"
		return nil
	}
	s := search{evaluator: d.Evaluator(graph.Options{}), factor: mostFactor}
	err := eachCase(ctx, d, func(_ int, c *design.Case) error {
		s.take(c)
		return nil
	})
	if s.factor == mostFactor {
		r.Reason = "no check ends the growth of the loads"
		return err
	}
	r.Factor, r.Governing, r.GoverningCase, r.VerdictBeyond = &s.factor, s.beyond.Governing, s.beyond.Name, s.beyond.Verdict
	if s.factor == 0 {
		r.Reason = "the design does not pass however small its loads are"
	}
	return err
}

func (s *search) take(c *design.Case) {
	passing := min(s.factor, 1)
	if passing == 0 {
		return
	}
	failing := passing
	if s.passes(c, passing) {
		for ; s.passes(c, failing); passing, failing = failing, min(failing*stride, s.factor) {
			if failing == s.factor {
				return
			}
		}
	} else {
		for ; !s.passes(c, passing); passing, failing = passing/stride, passing {
			if passing < leastFactor {
				s.factor, s.beyond = 0, s.at(c, passing)
				return
			}
		}
	}
	for failing-passing > settledWithin*passing {
		if middle := (passing + failing) / 2; s.passes(c, middle) {
			passing = middle
		} else {
			failing = middle
		}
	}
	s.factor, s.beyond = passing, s.at(c, failing)
}

func (s *search) passes(c *design.Case, factor float64) bool {
	return s.at(c, factor).Verdict == model.Pass
}

// at checks a load case times a factor. One that the rules then refuse is incomplete.
func (s *search) at(c *design.Case, factor float64) model.Case {
	s.scaled.Name, s.scaled.Pos, s.scaled.Values = c.Name, c.Pos, append(s.scaled.Values[:0], c.Values...)
	for i, given := range c.Values {
		if unit := given.Input.Unit; unit == units.Force || unit == units.Moment || unit == units.Stress {
			s.scaled.Values[i].Value = times(given.Value, factor)
		}
	}
	checked, err := check(s.evaluator, &s.scaled)
	if err != nil {
		return model.Case{Name: c.Name, Verdict: model.Incomplete}
	}
	return checked
}

func times(value rulebook.Value, factor float64) rulebook.Value {
	value.Number, value.Items = value.Number*factor, slices.Clone(value.Items)
	for i := range value.Items {
		value.Items[i].Number *= factor
	}
	return value
}
