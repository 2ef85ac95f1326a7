package reserve

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// noise is the difference between two utilisations that comes from rounding alone.
const noise = 1e-9

// try checks the design with each value of each assumption, on all cores. A value that the design
// cannot have, such as an option that its product lacks in this size, is passed over.
func (r *Reserve) try(ctx context.Context, d *run.Design, assumptions []assumption) error {
	trials := make([][]Trial, len(assumptions))
	cores := make(chan struct{}, run.Workers(d))
	var running sync.WaitGroup
	for i, a := range assumptions {
		cores <- struct{}{}
		running.Go(func() {
			defer func() { <-cores }()
			for _, value := range a.values {
				if key, o, err := a.try(ctx, d, value); err == nil {
					trials[i] = append(trials[i], r.weigh(Trial{Key: key, Value: value, Assumed: a.assumed, Title: a.title}, o))
				}
			}
		})
	}
	running.Wait()
	for i, a := range assumptions {
		if r.Assumptions = append(r.Assumptions, trials[i]...); trials[i] == nil && !slices.Contains(r.Untried, a.key) {
			r.Untried = append(r.Untried, a.key)
		}
	}
	return ctx.Err()
}

func (r *Reserve) weigh(t Trial, o *outcome) Trial {
	t.Utilisation, t.Verdict, t.Governing = o.Utilisation, o.Verdict, o.Governing
	worse, rise := model.Weight(t.Verdict)-model.Weight(r.Verdict), t.Utilisation-r.Utilisation
	// A value for which the data is lacking may as well be the more favourable one.
	t.Favourable = worse > 0 && t.Verdict == model.Fail || worse >= 0 && rise > noise
	t.Changes = worse != 0 || rise > noise || rise < -noise
	return t
}

// try returns the outcome with a value, and the key under which --set gives the same.
func (a assumption) try(ctx context.Context, d *run.Design, value string) (string, *outcome, error) {
	if a.ofCase != nil {
		return a.tryInCases(ctx, d, value)
	}
	changed, err := d.Unloaded(a.key + "=" + value)
	if err != nil {
		return "", nil, err
	}
	var adopt func(int, *design.Case) error
	if changed.Program != d.Program {
		adopter := changed.Adopter()
		adopt = func(_ int, c *design.Case) error { return adopter.Adopt(c) }
	}
	o, err := verdictOf(ctx, d, changed.Evaluator(graph.Options{}), adopt)
	return a.key, o, err
}

// tryInCases gives the value to the load cases that have none. Where others state their own, --set
// can reach only one case, which is then the worst.
func (a assumption) tryInCases(ctx context.Context, d *run.Design, text string) (string, *outcome, error) {
	value, err := a.ofCase.Parse(text, d.File.System)
	if err != nil {
		return "", nil, err
	}
	const every = -1
	var changed []int
	in := func(only int) (*outcome, error) {
		return verdictOf(ctx, d, d.Evaluator(graph.Options{}), func(place int, c *design.Case) error {
			if (only == every || only == place) && !slices.ContainsFunc(c.Values, func(g rulebook.Given) bool { return g.Input == a.ofCase }) {
				if c.Values = append(c.Values, rulebook.Given{Input: a.ofCase, Value: value}); a.mixed && !d.HasTable() {
					changed = append(changed, place)
				}
			}
			return nil
		})
	}
	o, err := in(every)
	_, name, _ := strings.Cut(a.key, ".")
	switch {
	case d.HasTable():
		return design.TableKey + ".every_row." + name, o, err
	case !a.mixed || err != nil:
		return a.key, o, err
	case !slices.Contains(changed, o.place):
		o.place = changed[0]
	}
	key := fmt.Sprintf("loads.%d.%s", o.place, name)
	o, err = in(o.place)
	return key, o, err
}
