package selection

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// maxSteps bounds the embedments tried for one variant.
const maxSteps = 1000

// trial is the search for the least embedment at which one variant passes.
type trial struct {
	*selector
	product *catalog.Product
	Candidate
	// size holds the values by which products are ranked.
	size     []float64
	warnings []string
	err      error
	// refused tells that err only says that the product does not go with the design.
	refused bool
	// stopper is the load case that last kept the variant from passing. It is tried first.
	stopper *design.Case
	// reading holds the checks that are known to read the embedment.
	reading map[*graph.Node]bool
}

func (t *trial) run(ctx context.Context) error {
	d, err := t.design()
	if err != nil {
		return err
	}
	// A product with one embedment has given it by now.
	inputs := t.product.Targets(d.Program.Book)[t.shared.Search.Key]
	if len(inputs) > 0 && !slices.ContainsFunc(t.Keys, func(s Setting) bool { return s.Key == t.shared.Search.Key }) {
		best, err := t.search(ctx, d, inputs[0])
		if err != nil || t.Governing != "" {
			return err
		}
		if best > 0 {
			unit := t.file.System.Unit(inputs[0].Unit)
			t.Keys = append(t.Keys, Setting{t.shared.Search.Key, strconv.FormatFloat(unit.From(best), 'f', -1, 64) + " " + unit.Name})
		}
		// The verdict comes from the design as its user would write it, not from the search.
		if d, err = t.design(); err != nil {
			return err
		}
	}
	return t.conclude(ctx, d)
}

func (t *trial) design() (*run.Design, error) {
	d, err := t.load(t.Candidate)
	t.refused = err != nil && !slices.ContainsFunc(model.Problems(err), func(p model.Problem) bool { return p.File == t.product.Pos.File })
	return d, err
}

// search returns the least value that passes, or else the one that came nearest. A deeper anchor
// can be the weaker one, so it goes through them all in order. If a check that the value does not
// enter stands in the way, it ends the trial with that check.
func (t *trial) search(ctx context.Context, d *run.Design, input *rulebook.Rule) (float64, error) {
	if pinned := t.pinned(t.shared.Search.Key); pinned.Exists() {
		value, err := input.Parse(pinned.Raw(), d.File.System)
		return value.Number, rulebook.At(pinned.Pos(), err)
	}
	changed, inputs := *d, *d.Inputs
	inputs.Values = append(slices.Clone(inputs.Values), rulebook.Given{Input: input})
	changed.Inputs = &inputs
	var best float64
	var nearest Candidate
	t.reading = map[*graph.Node]bool{}
	for _, value := range t.steps(d) {
		inputs.Values[len(inputs.Values)-1].Value.Number = value
		e := changed.Evaluator(graph.Options{})
		outcome, err := t.firstMiss(ctx, e)
		if err != nil {
			return 0, err
		}
		if outcome.nearerThan(&nearest) {
			best, nearest = value, outcome
		}
		if outcome.Verdict == model.Pass {
			break
		}
		var obstacle *graph.Outcome
		for _, o := range e.Outcomes {
			if o.Status > graph.Pass && (obstacle == nil || run.Decides(o, obstacle)) && !t.reads(&changed, o.Node, input) {
				obstacle = o
			}
		}
		if obstacle != nil {
			return 0, t.giveUp(e, obstacle)
		}
	}
	return best, nil
}

func (t *trial) giveUp(e *run.Evaluator, obstacle *graph.Outcome) (err error) {
	check := run.DescribeOutcome(obstacle, e.Design.File.System)
	_, check.Reason, err = e.Machine.Describe(obstacle)
	t.Verdict, t.Governing, t.GoverningCase, t.Reason = run.VerdictOf(obstacle.Status), check.ID, t.stopper.Name, reasonOf(check)
	if check.Utilisation != nil {
		t.Utilisation = *check.Utilisation
	}
	return err
}

// reasonOf also words a least distance that is not met, which has no utilisation to speak for it.
func reasonOf(check model.Check) string {
	if check.Reason == "" && check.Status == model.StatusFail && check.Utilisation == nil && check.Resistance != nil {
		return fmt.Sprintf("%s %s against %s %[2]s", units.Round(*check.Demand), check.Unit, units.Round(*check.Resistance))
	}
	return check.Reason
}

// reads reports whether a check reads an input in the load case that last stood in the way.
func (t *trial) reads(d *run.Design, check *graph.Node, input *rulebook.Rule) bool {
	if !t.reading[check] {
		m := d.Machine(graph.Options{Reached: func(r *rulebook.Rule) { t.reading[check] = t.reading[check] || r == input }})
		m.Start(t.stopper.Values)
		_, _, _ = m.Value(check) // its outcome is known already
	}
	return t.reading[check]
}

// steps lists the ends of the product's range and the round values between them.
func (t *trial) steps(d *run.Design) []float64 {
	search, m := t.shared.Search, d.Machine(graph.Options{})
	m.Start(nil)
	from, to := numberOf(m, d.Program.Named(search.From)), numberOf(m, d.Program.Named(search.To))
	within := numberOf(m, d.Program.Named(search.Within))
	step := search.Step[t.file.System]
	var steps []float64
	for value := from; value <= to && len(steps) < maxSteps && !math.IsInf(value, 0); {
		if len(steps) > 0 && value >= within {
			break
		}
		if value > 0 {
			steps = append(steps, value)
		}
		if value == to {
			break
		}
		value = min(to, (math.Floor(value/step+1e-9)+1)*step) // 1e-9: a multiple of an inch step may divide a hair short
	}
	return steps
}

// numberOf is infinite for a rule that has no value.
func numberOf(m *graph.Machine, n *graph.Node) float64 {
	if n != nil {
		if value, fault, err := m.Value(n); fault == nil && err == nil {
			return value.Number
		}
	}
	return math.Inf(1)
}

// firstMiss checks the load cases until one does not pass.
func (t *trial) firstMiss(ctx context.Context, e *run.Evaluator) (Candidate, error) {
	if t.stopper != nil {
		if checked, err := e.Check(*t.stopper, false); err != nil || checked.Verdict != model.Pass {
			return Candidate{Verdict: checked.Verdict, Utilisation: checked.Utilisation}, err
		}
	}
	var c design.Case
	for reader := e.Design.CaseReader(); ; {
		if err := ctx.Err(); err != nil {
			return Candidate{}, err
		}
		if more, err := reader.Next(&c); err != nil || !more {
			return Candidate{Verdict: model.Pass}, err
		}
		if checked, err := e.Check(c, false); err != nil || checked.Verdict != model.Pass {
			t.stopper = &c
			return Candidate{Verdict: checked.Verdict, Utilisation: checked.Utilisation}, err
		}
	}
}

func (t *trial) conclude(ctx context.Context, d *run.Design) error {
	result, err := d.Stream(ctx, run.StreamOptions{})
	if err != nil {
		return err
	}
	t.Verdict, t.Utilisation, t.Governing, t.GoverningCase = result.Verdict, result.Utilisation, result.Governing, result.GoverningCase
	t.warnings = result.Warnings
	for _, c := range result.Cases {
		if i := slices.IndexFunc(c.Checks, func(check model.Check) bool { return check.ID == t.Governing }); i >= 0 && c.Name == t.GoverningCase {
			t.Reason = reasonOf(c.Checks[i])
		}
	}
	m := d.Machine(graph.Options{})
	m.Start(nil)
	for _, id := range t.shared.Rank {
		t.size = append(t.size, numberOf(m, d.Program.Named(id)))
	}
	return nil
}
