// Package explain turns the record of an evaluation into steps that people can follow.
package explain

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Query says what to explain.
type Query struct {
	// Rule is a check's id or a rule's. A rule that takes several values is shown as the first
	// check that needs it has it; check/rule, such as tension.splitting/psi_s_N, names the check.
	Rule string
	// Case is the load case's name. By default it is the one in which the check, or else the
	// design, is worst.
	Case string
	// Depth limits the levels beneath the first step. 0 means all.
	Depth int
}

// Trace traces a check or a rule down to the design's inputs.
func Trace(ctx context.Context, d *run.Design, query Query) (*model.Step, error) {
	path := strings.Split(query.Rule, "/")
	for _, id := range path {
		if d.Program.Named(id) == nil && !slices.Contains(checkIDs(d), id) {
			return nil, fmt.Errorf("unknown check or rule %q%s", id, source.Suggest(id, append(d.Program.Book.IDs(), checkIDs(d)...)))
		}
	}
	c, err := caseFor(ctx, d, query.Case, path[0])
	if err != nil {
		return nil, err
	}
	e := d.Evaluator(graph.Options{Trace: true})
	if _, err := e.Check(c, false); err != nil {
		return nil, err
	}
	found, err := Find(e, path)
	if err != nil {
		return nil, err
	}
	t := newTracer(e)
	step := t.trees([]*graph.Step{found}, query.Depth)[0]
	step.Case, step.Convention = c.Name, t.convention()
	return step, nil
}

func checkIDs(d *run.Design) []string {
	var ids []string
	for _, n := range d.Program.Checks {
		ids = append(ids, n.Rule.Reports)
	}
	return ids
}

// caseFor finds a load case by name, or with none the worst for a check.
func caseFor(ctx context.Context, d *run.Design, name, check string) (design.Case, error) {
	d, err := d.Narrowed(ctx, name)
	if err != nil {
		return design.Case{}, err
	}
	cases := d.Inputs.Cases
	if name != "" {
		var names []string
		for _, c := range cases {
			if names = append(names, c.Name); c.Name == name {
				return c, nil
			}
		}
		return design.Case{}, fmt.Errorf("the design has no load case %q%s", name, source.Suggest(name, names))
	}
	var overall run.Result
	var worst graph.Outcome
	forDesign, forCheck := 0, -1
	e := d.Evaluator(graph.Options{})
	for i, c := range cases {
		checked, err := e.Check(c, false)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return design.Case{}, err
		}
		if overall.Count(&checked); overall.GoverningCase == c.Name {
			forDesign = i
		}
		for _, o := range e.Outcomes {
			if o.Node.Rule.Reports == check && o.Outweighs(&worst) {
				worst, forCheck = *o, i
			}
		}
	}
	if forCheck < 0 {
		return cases[forDesign], nil
	}
	return cases[forCheck], nil
}

// Find follows a path of ids through the traces of the load case that was last checked.
func Find(e *run.Evaluator, path []string) (*graph.Step, error) {
	checks, node := e.Reported(), e.Design.Program.Named(path[0])
	if i := slices.IndexFunc(checks, func(o *graph.Outcome) bool { return o.Node.Rule.Reports == path[0] }); i >= 0 {
		checks = checks[i : i+1]
	} else if node == nil {
		return nil, fmt.Errorf("the check %s does not apply to this design and load case", path[0])
	}
	var found *graph.Step
	for _, o := range checks {
		step, err := e.Machine.Trace(o.Node)
		if err != nil {
			return nil, err
		}
		if found = step; o.Node.Rule.Reports != path[0] {
			found = search(step, path[0])
		}
		if found != nil {
			break
		}
	}
	if found == nil {
		var err error
		if found, err = e.Machine.Trace(node); err != nil {
			return nil, err
		}
		if found.Fault != nil && found.Fault.Err != nil {
			return nil, fmt.Errorf("no check of this load case needs %s, and alone it has no value: %s", path[0], found.Fault.Reason())
		}
	}
	for i, id := range path[1:] {
		if found = search(found, id); found == nil {
			return nil, fmt.Errorf("%s does not need %s in this load case", strings.Join(path[:i+1], "/"), id)
		}
	}
	return found, nil
}

// search returns the step of a rule that is nearest to start.
func search(start *graph.Step, id string) *graph.Step {
	seen := map[*graph.Step]bool{start: true}
	for queue := []*graph.Step{start}; len(queue) > 0; queue = queue[1:] {
		for _, part := range queue[0].Parts {
			for _, read := range part.Reads {
				if rule := read.Step.Node.Rule; rule.ID == id || rule.Amends == id {
					return read.Step
				}
				if !seen[read.Step] {
					seen[read.Step], queue = true, append(queue, read.Step)
				}
			}
		}
	}
	return nil
}
