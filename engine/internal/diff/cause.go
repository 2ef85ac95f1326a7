package diff

import (
	"cmp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/compare"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// findCauses traces one load case under both stacks, and fills in the causes of its changed checks.
func (c *comparison) findCauses(before, after *run.Design, index int, checks []CheckChange) error {
	if !slices.ContainsFunc(checks, func(check CheckChange) bool { return check.Changed }) {
		return nil
	}
	a, b := before.Evaluator(graph.Options{Trace: true}), after.Evaluator(graph.Options{Trace: true})
	for _, e := range []*run.Evaluator{a, b} {
		if _, err := e.Check(e.Design.Inputs.Cases[index], false); err != nil {
			return err
		}
	}
	inquiry := compare.Inquiry{Before: a.Machine, After: b.Machine, Changed: map[string]bool{}}
	changes := c.changesBetween(before.Program, after.Program)
	for _, change := range changes {
		inquiry.Changed[change.ID] = true
	}
	for i := range checks {
		if !checks[i].Changed {
			continue
		}
		was, errBefore := traceReported(a, checks[i].ID, b)
		is, errAfter := traceReported(b, checks[i].ID, a)
		if err := cmp.Or(errBefore, errAfter); err != nil {
			return err
		}
		var causes []compare.Cause
		if was == nil && is == nil {
			causes = uncoveredBy(changes, before, after)
		} else {
			causes = inquiry.Causes(was, is)
		}
		for _, cause := range causes {
			checks[i].Causes = append(checks[i].Causes, describeCause(cause, before, after))
		}
	}
	return nil
}

// traceReported traces the check that stands for an id in the result. Where none does, it traces
// the one that does under the other stack, whose `when` then shows why. It may return nil.
func traceReported(e *run.Evaluator, id string, other *run.Evaluator) (*graph.Step, error) {
	for _, o := range slices.Concat(e.Reported(), other.Reported()) {
		if n := e.Design.Program.Named(o.Node.Rule.ID); o.Node.Rule.Reports == id && n != nil && n.Rule.Kind == rulebook.Check {
			return e.Machine.Trace(n)
		}
	}
	return nil, nil
}

// uncoveredBy explains a change in scope.coverage, which no pack states: the design has a key that
// only one of the stacks declares.
func uncoveredBy(changes []compare.Change, before, after *run.Design) []compare.Cause {
	var causes []compare.Cause
	for _, foreign := range slices.Concat(before.Inputs.Foreign, after.Inputs.Foreign) {
		// For a whole section, one input stands for all: the section's own, or else the first in it.
		for _, matches := range []func(key string) bool{
			func(key string) bool { return key == foreign.Key },
			func(key string) bool { return strings.HasPrefix(key, foreign.Key+".") },
		} {
			at := slices.IndexFunc(changes, func(c compare.Change) bool { return declares(c.Before, matches) != declares(c.After, matches) })
			if at < 0 || foreign.Ignorable {
				continue
			}
			if cause := (compare.Cause{Rule: changes[at].ID}); !slices.Contains(causes, cause) {
				causes = append(causes, cause)
			}
			break
		}
	}
	return causes
}

func declares(v *compare.Version, matches func(key string) bool) bool {
	if v == nil || v.Rule.Origin() == nil {
		return false
	}
	return slices.ContainsFunc(v.Rule.Origin().Input.Keys, func(key string) bool { return matches(strings.ReplaceAll(key, "[]", "")) })
}

func describeCause(cause compare.Cause, before, after *run.Design) Cause {
	// Cite the rule where it departs from the code, whichever way round the stacks are given.
	was, rule := before.Program.Book.Rule(cause.Rule), after.Program.Book.Rule(cause.Rule)
	if rule == nil || was != nil && was.Replaces && !rule.Replaces {
		rule = was
	}
	described := Cause{Rule: rule.ID, Pack: rule.Pack.ID, Clause: rule.Clause, Of: rule.ID}
	show := func(step *graph.Step) string {
		if step == nil || step.Outcome != nil { // a check's figures are beside it already
			return ""
		}
		if step.Stated != nil && step.Stated.Origin != "" {
			described.Clause = step.Stated.Origin
		}
		if described.Of = step.Node.Name(); step.Fault != nil {
			return string(run.Statuses[step.Fault.Status])
		}
		return step.Value.Show(after.File.System, step.Node.Unit())
	}
	described.Before, described.After = show(cause.Before), show(cause.After)
	return described
}
