package compare

import (
	"maps"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

// Cause is a changed rule that made a difference. A step is nil where that stack did not evaluate
// the rule's name at that point.
type Cause struct {
	Rule          string
	Before, After *graph.Step
}

// Inquiry finds the causes of the differences in one load case.
type Inquiry struct {
	// Before and After are tracing machines that have started the load case.
	Before, After *graph.Machine
	// Changed holds the ids of the rules that differ.
	Changed map[string]bool

	known map[[2]*graph.Step][]Cause
}

// Causes follows two traces of a check down through the values that differ, to the changed rules
// at which a difference starts. One of the steps may be nil.
func (q *Inquiry) Causes(before, after *graph.Step) []Cause {
	if q.known == nil {
		q.known = map[[2]*graph.Step][]Cause{}
	}
	causes := q.follow(before, after)
	if len(causes) == 0 && before != nil && after != nil {
		// The traces have parted ways, so any changed rule in them may be the cause.
		return merge(q.follow(nil, after), q.follow(before, nil)...)
	}
	return causes
}

func (q *Inquiry) follow(before, after *graph.Step) []Cause {
	causes, ok := q.known[[2]*graph.Step{before, after}]
	if ok {
		return causes
	}
	if before == nil || after == nil {
		causes = q.topmost(before, after)
	} else {
		causes = q.between(evaluationOf(q.Before, before), evaluationOf(q.After, after))
	}
	q.known[[2]*graph.Step{before, after}] = causes
	return causes
}

func (q *Inquiry) between(a, b *evaluation) []Cause {
	if causes := q.ofFaults(a, b); len(causes) > 0 {
		return causes
	}
	var causes []Cause
	// A changed rule has no part in the difference if the old formula, given the new values
	// beneath it, comes to the new result.
	every := func(string) bool { return true }
	sameStatus := a.step.Outcome == nil || b.step.Outcome == nil || scoped(a.step.Outcome) == scoped(b.step.Outcome)
	own := slices.DeleteFunc(slices.Concat(b.rules, a.rules), func(id string) bool { return !q.Changed[id] })
	if len(own) > 0 && sameStatus && (a.wouldGive(b, b, every) || a.figures() == nil && b.wouldGive(a, a, every)) {
		own = nil
	}
	// Two catalogues, or one under two codes, may state different values for an input.
	if a.step.Stated != nil || b.step.Stated != nil {
		own = append(own, b.step.Node.Name())
	}
	for _, id := range own {
		causes = merge(causes, Cause{id, a.step, b.step})
	}

	var decisive, masked []Cause
	for _, r := range b.reads {
		twin := a.counterpart(r)
		if twin == nil || sameResult(twin, r.step) {
			continue
		}
		// A value may differ to no effect, as the smaller argument of a max does.
		only := func(name string) bool { return name == r.name }
		if sameStatus && a.wouldGive(a, b, only) && b.wouldGive(b, a, only) {
			masked = merge(masked, q.follow(twin, r.step)...)
		} else {
			decisive = merge(decisive, q.follow(twin, r.step)...)
		}
	}
	if causes = merge(causes, decisive...); len(causes) > 0 {
		return causes
	}
	if len(masked) > 0 { // none matters alone, so they do together
		return masked
	}
	return q.unmatched(a, b)
}

// ofFaults explains a value that one stack lacks by the prerequisites that it lacks too. Nothing
// else that differs is then of any account.
func (q *Inquiry) ofFaults(a, b *evaluation) []Cause {
	var causes []Cause
	for _, r := range b.reads {
		twin := a.counterpart(r)
		if twin != nil && !sameResult(twin, r.step) && (twin.Fault != nil && a.step.Fault != nil || r.step.Fault != nil && b.step.Fault != nil) {
			causes = merge(causes, q.follow(twin, r.step)...)
		}
	}
	return causes
}

// scoped tells a check that is weighed from one that a condition settles.
func scoped(o *graph.Outcome) graph.Status {
	if o.Figures && o.Status == graph.Fail {
		return graph.Pass
	}
	return o.Status
}

// unmatched finds why an unchanged rule took another branch: an input that only one catalogue
// gives, or a replaced(…) that led to names which only one stack read.
func (q *Inquiry) unmatched(a, b *evaluation) []Cause {
	var causes []Cause
	for _, id := range slices.Sorted(maps.Keys(b.asked)) {
		if input := a.asked[id]; input != nil && q.Before.Given(input) != q.After.Given(b.asked[id]) {
			causes = append(causes, Cause{Rule: id})
		}
	}
	for _, r := range b.reads {
		if a.counterpart(r) == nil {
			causes = merge(causes, q.follow(nil, r.step)...)
		}
	}
	for _, r := range a.reads {
		if b.counterpart(r) == nil {
			causes = merge(causes, q.follow(r.step, nil)...)
		}
	}
	return causes
}

// topmost returns the first changed rules on the way down a trace that has no counterpart.
func (q *Inquiry) topmost(before, after *graph.Step) []Cause {
	step := before
	if step == nil {
		step = after
	}
	e := evaluationOf(nil, step)
	var causes []Cause
	for _, id := range e.rules {
		// An input that the design states is the same however it is declared.
		if q.Changed[id] && step.Stated == nil {
			causes = merge(causes, Cause{id, before, after})
		}
	}
	if len(causes) > 0 {
		return causes
	}
	for _, r := range e.reads {
		if before == nil {
			causes = merge(causes, q.follow(nil, r.step)...)
		} else {
			causes = merge(causes, q.follow(r.step, nil)...)
		}
	}
	return causes
}

// merge appends the causes whose rules are not yet in the list.
func merge(list []Cause, causes ...Cause) []Cause {
	list = slices.Clip(list)
	for _, cause := range causes {
		if !slices.ContainsFunc(list, func(c Cause) bool { return c.Rule == cause.Rule }) {
			list = append(list, cause)
		}
	}
	return list
}
