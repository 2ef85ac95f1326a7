package sweep

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/explain"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// worker evaluates points on one goroutine.
type worker struct {
	*Sweep
	// needs remembers whether a node rests on a rule.
	needs map[need]bool
}

type need struct {
	node *graph.Node
	id   string
}

func newWorker(s *Sweep) *worker { return &worker{s, map[need]bool{}} }

func (w *worker) point(ctx context.Context, d draft) *Point {
	p := &Point{Values: d.values, Numbers: make([]float64, len(d.values))}
	var testErr error
	for i := range d.values {
		number, err := units.Parse(w.withUnit(d, i), w.dimensions[i], w.system)
		if p.Numbers[i] = w.system.Unit(w.dimensions[i]).From(number); err != nil {
			p.Numbers[i] = math.NaN()
		}
		switch {
		case i != w.tested:
		case err != nil:
			testErr = source.Errorf(d.pos, "%s: %v", w.Against, err)
		case number <= 0:
			testErr = source.Errorf(d.pos, "%s: a test result must be greater than 0", w.Against)
		default:
			p.Test = &p.Numbers[i]
		}
	}
	for stack, name := range w.Stacks {
		r := Result{Stack: name, Shown: make([]Figure, len(w.Shown))}
		design, err := w.parse(d, stack)
		if err == nil {
			err = w.check(ctx, design, &r)
		}
		if err != nil {
			r = Result{Stack: name, Verdict: Invalid, Shown: make([]Figure, len(w.Shown)), Problems: model.Problems(err)}
			r.Caveat = r.Problems[0].Message
		}
		if r.Problems = append(r.Problems, model.Problems(testErr)...); p.Test != nil {
			r.Ratio = RatioOf(p.Test, r.Shown[0].Value)
		}
		p.Results = append(p.Results, r)
	}
	return p
}

// RatioOf is a over b, or nil unless b is positive.
func RatioOf(a, b *float64) *float64 {
	if a == nil || b == nil || *b <= 0 || math.IsInf(*a / *b, 0) {
		return nil
	}
	return new(*a / *b)
}

// worst is an outcome with the place of its load case.
type worst struct {
	graph.Outcome
	place int
}

func (w *worker) check(ctx context.Context, d *run.Design, r *Result) error {
	e, result, governing := d.Evaluator(graph.Options{}), d.NewResult(), 0
	var outcomes []worst
	for place, c := range d.Inputs.Cases {
		checked, err := e.Check(c, false)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		if result.Count(&checked) {
			governing = place
		}
		for _, o := range e.Outcomes {
			if r.Caveat == "" && (o.Status == graph.OutOfScope || o.Status == graph.MissingData || o.Status == graph.Fail && (o.Node.Rule.Limit || !o.Figures)) {
				_, reason, err := e.Machine.Describe(o)
				if err != nil {
					return err
				}
				r.Caveat = o.Node.Rule.Reports + ": " + cmp.Or(reason, o.Node.Rule.Title+" is not met")
			}
			if i := slices.IndexFunc(outcomes, func(old worst) bool { return old.Node == o.Node }); i < 0 {
				outcomes = append(outcomes, worst{o.Detached(), place})
			} else if o.Outweighs(&outcomes[i].Outcome) {
				outcomes[i] = worst{o.Detached(), place}
			}
		}
		if reason := e.Uncovered(); r.Caveat == "" && (reason != "" || checked.Governing == run.CoverageCheck) {
			r.Caveat = run.CoverageCheck + ": " + result.Code + " has no rules for " + cmp.Or(reason, "this kind of design or load case")
		}
	}
	r.Verdict, r.Utilisation, r.Governing = result.Verdict, new(result.Utilisation), result.Governing
	r.notes = notesOf(result.Warnings, graph.Remarks(e.Machine))
	for i, shown := range w.Shown {
		var err error
		if r.Shown[i], err = w.figure(e, shown.Name, outcomes, governing); err != nil {
			return err
		}
	}
	return nil
}

func (w *worker) figure(e *run.Evaluator, id string, outcomes []worst, governing int) (Figure, error) {
	path := strings.Split(id, "/")
	first := nodeOf(e.Design.Program, path[0])
	if first != nil && first.Rule.Kind != rulebook.Check {
		return w.value(e, path, governing)
	}
	var found *worst
	for i, o := range outcomes {
		if o.Node.Rule.Reports != path[0] && (first != nil || !isOfFamily(o.Node, id)) {
			continue
		}
		if first == nil && !o.Figures && o.Status > graph.Pass {
			return Figure{}, nil // a mode that cannot be computed may be the weakest
		}
		if found == nil || first != nil && o.Outweighs(&found.Outcome) || first == nil && o.Figures && (!found.Figures || o.Utilisation > found.Utilisation) {
			found = &outcomes[i]
		}
	}
	switch {
	case found == nil:
		return Figure{}, nil
	case len(path) > 1:
		return w.value(e, path, found.place)
	}
	figure := Figure{Value: run.DescribeOutcome(&found.Outcome, w.system).Resistance}
	if first == nil && figure.Value != nil {
		figure.Mode = found.Node.Rule.Reports
	}
	return figure, nil
}

// value is a rule's value in a load case, as `check explain` finds it.
func (w *worker) value(e *run.Evaluator, path []string, place int) (Figure, error) {
	d := e.Design
	if slices.ContainsFunc(path, func(id string) bool { return nodeOf(d.Program, id) == nil }) {
		return Figure{}, nil // it belongs to another stack
	}
	if len(d.Inputs.Cases) > 1 {
		if _, err := e.Check(d.Inputs.Cases[place], false); err != nil {
			return Figure{}, err
		}
	}
	// Tracing is slow, so take the checks one by one, and only those that can have the rule.
	tracer := d.Evaluator(graph.Options{Trace: true})
	tracer.Machine.Start(d.Inputs.Cases[place].Values)
	for _, o := range e.Reported() {
		if o.Node.Rule.Reports == path[0] || w.restsOn(o.Node, path[0]) && nodeOf(d.Program, path[0]).Rule.Kind != rulebook.Check {
			tracer.Outcomes = append(tracer.Outcomes, o)
		}
	}
	if step, err := explain.Find(tracer, path); err == nil && step.Fault == nil {
		return w.figureOf(step), nil
	}
	return Figure{}, nil
}

func (w *worker) figureOf(step *graph.Step) Figure {
	if step.Value.Type != graph.Number || math.IsInf(step.Value.Number, 0) {
		return Figure{Text: step.Value.Show(w.system, step.Node.Unit())}
	}
	return Figure{Value: new(w.system.Unit(step.Node.Unit()).From(step.Value.Number))}
}

func (w *worker) restsOn(n *graph.Node, id string) bool {
	rests, known := w.needs[need{n, id}]
	if !known {
		w.needs[need{n, id}] = false // a variable's label names the variable
		rests = n.Name() == id || n.Rule.ID == id || slices.ContainsFunc(n.Needs, func(other *graph.Node) bool { return w.restsOn(other, id) })
		for _, bound := range n.Terms().With {
			rests = rests || bound.Node.Name() == id
		}
		w.needs[need{n, id}] = rests
	}
	return rests
}
