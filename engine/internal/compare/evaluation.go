package compare

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

// evaluation is a step together with the steps of its `base`: all that went into one name's value.
type evaluation struct {
	machine *graph.Machine
	step    *graph.Step
	// rules are the ids of the rules that had a say, the topmost first.
	rules []string
	reads []read
	// asked holds the inputs of given(…), by id.
	asked map[string]*graph.Node
}

// read is a name that an evaluation used, in one of its contexts.
type read struct {
	name, at string
	step     *graph.Step
}

func evaluationOf(m *graph.Machine, step *graph.Step) *evaluation {
	e := &evaluation{machine: m, step: step, asked: map[string]*graph.Node{}}
	e.take(step)
	return e
}

func (e *evaluation) take(step *graph.Step) {
	if step.BoundBy != nil {
		e.rules = append(e.rules, step.BoundBy.Rule.ID)
	} else if !slices.Contains(e.rules, step.Node.Rule.ID) {
		e.rules = append(e.rules, step.Node.Rule.ID)
	}
	for _, part := range step.Parts {
		for _, g := range step.Node.Guards {
			if g.Condition() == part.Term && (part.Value == nil || part.Value.Number != 0) && !slices.Contains(e.rules, g.Owner.ID) {
				e.rules = append(e.rules, g.Owner.ID)
			}
		}
		part.Term.Walk(func(t *graph.Term) {
			if t.Op == graph.OpGiven {
				e.asked[t.Text] = t.Node
			}
		})
		for _, r := range part.Reads {
			if r.Node == step.Node.Base && step.BoundBy == nil {
				e.take(r.Step)
			} else if next := (read{r.Node.Name(), part.At, r.Step}); !slices.Contains(e.reads, next) {
				e.reads = append(e.reads, next)
			}
		}
	}
}

// counterpart finds the other stack's read of a name, in the same context if it has that.
func (e *evaluation) counterpart(r read) *graph.Step {
	var found *graph.Step
	for _, own := range e.reads {
		if own.name == r.name && own.at == r.at {
			return own.step
		} else if own.name == r.name && found == nil {
			found = own.step
		}
	}
	return found
}

// figures returns the parts that give the value, or the demand and the resistance. It returns nil
// where they cannot be evaluated again on their own.
func (e *evaluation) figures() []*graph.Part {
	var parts []*graph.Part
	for _, part := range e.step.Parts {
		if part.Role != graph.RoleValue && part.Role != graph.RoleDemand && part.Role != graph.RoleResistance {
			continue
		}
		if part.Value == nil || len(parts) > 0 && parts[len(parts)-1].Role == part.Role ||
			slices.ContainsFunc(part.Reads, func(r graph.Read) bool { return r.Node == e.step.Node.Base }) {
			return nil
		}
		parts = append(parts, part)
	}
	return parts
}

// wouldGive reports whether the evaluation's own formulas give the figures of want when they get
// the values that other read for the names that swap picks.
func (e *evaluation) wouldGive(want, other *evaluation, swap func(name string) bool) bool {
	parts := e.figures()
	for _, part := range parts {
		values, usable := map[*graph.Node]graph.Datum{}, true
		part.Term.Walk(func(t *graph.Term) {
			if t.Op != graph.OpName || !swap(t.Node.Name()) {
				return
			}
			theirs := other.counterpart(read{name: t.Node.Name(), at: part.At})
			if ours := e.counterpart(read{name: t.Node.Name(), at: part.At}); theirs != nil && (ours == nil || !sameResult(ours, theirs)) {
				values[t.Node], usable = theirs.Value, usable && theirs.Fault == nil
			}
		})
		value, ok := e.machine.Suppose(e.step, part, values)
		if !usable || !ok || !want.has(part.Role, value) {
			return false
		}
	}
	return len(parts) > 0
}

func (e *evaluation) has(role graph.Role, value graph.Datum) bool {
	o := e.step.Outcome
	switch {
	case role == graph.RoleValue:
		return e.step.Fault == nil && sameValue(value, e.step.Value)
	case o == nil || !o.Figures:
		return false
	case role == graph.RoleDemand:
		return Same(value.Number, o.Demand)
	}
	return Same(value.Number, o.Resistance)
}

// Same reports whether two numbers differ by no more than the rounding of a reordered formula.
func Same(a, b float64) bool {
	return a == b || math.Abs(a-b) <= 1e-9*min(math.Abs(a), math.Abs(b)) && !math.IsInf(a-b, 0)
}

func sameValue(a, b graph.Datum) bool {
	return a.Type == b.Type && Same(a.Number, b.Number) && a.Text == b.Text &&
		slices.Equal(a.Places, b.Places) && slices.EqualFunc(a.Items, b.Items, sameValue)
}

func sameResult(a, b *graph.Step) bool {
	switch {
	case a.Outcome != nil && b.Outcome != nil:
		return a.Outcome.Status == b.Outcome.Status && Same(a.Outcome.Utilisation, b.Outcome.Utilisation)
	case a.Fault != nil || b.Fault != nil:
		return a.Fault != nil && b.Fault != nil && a.Fault.Status == b.Fault.Status
	}
	return sameValue(a.Value, b.Value)
}
