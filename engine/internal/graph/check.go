package graph

import (
	"cmp"
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// Outcome is a check's result for its governing anchor, group or edge, in the engine's units.
type Outcome struct {
	Node   *Node
	Status Status
	// Figures tells whether the three numbers could be computed. Utilisation is infinite where a
	// demand meets no resistance.
	Figures                         bool
	Demand, Resistance, Utilisation float64

	frame *frame
	guard *Guard
	fault *Fault
}

// Outweighs reports whether o rather than other governs. Of two that are equal but for rounding,
// the earlier stays.
func (o *Outcome) Outweighs(other *Outcome) bool {
	return other.yieldsTo(o.Status, o.Figures, o.Utilisation)
}

func (o *Outcome) yieldsTo(status Status, figures bool, utilisation float64) bool {
	if status != o.Status {
		return status > o.Status
	}
	return figures && (!o.Figures || utilisation > o.Utilisation*(1+sameWithin))
}

// Detached is a copy that may be kept beyond the load case. It cannot be described, and holds on
// to none of the machine's memory.
func (o *Outcome) Detached() Outcome {
	copied := *o
	copied.frame = nil
	return copied
}

// Outcomes evaluates every check, and appends those that are active to into. They stay valid until
// the next load case starts.
func (m *Machine) Outcomes(into []*Outcome) (outcomes []*Outcome, err error) {
	defer m.protect(&err)
	for _, c := range m.awake(&m.regime.checks, m.program.Checks) {
		outcome := c.outcome()
		if outcome.Status == broke {
			return nil, outcome.fault.Err
		}
		if outcome.Status != Inactive {
			into = append(into, outcome)
		}
	}
	return into, nil
}

func (c *cell) outcome() *Outcome { return &c.extra.verdicts.governing }

// verdicts gathers a check's outcomes over its contexts.
type verdicts struct {
	governing Outcome
	// What other rules get when they name the check: the largest utilisation, or a fault.
	largest float64
	fault   *Fault
	// passes, if not nil, collects the outcome of every context.
	passes *[]Outcome
}

func (v *verdicts) open() { v.governing, v.largest, v.fault = Outcome{Node: v.governing.Node}, 0, nil }

// take adds the outcome of one context.
func (v *verdicts) take(o *Outcome) {
	if o.Outweighs(&v.governing) {
		v.governing = *o
	}
}

// weigh adds the outcome of a context that has figures. One that is out of scope stays so.
func (v *verdicts) weigh(context *Outcome, demand, resistance float64) {
	utilisation, status := 0.0, context.Status
	switch {
	case resistance > 0:
		utilisation = demand / resistance
	case demand > 0 || resistance < 0:
		utilisation = math.Inf(1)
	}
	if status == Pass && utilisation > 1+sameWithin {
		status = Fail
	}
	if utilisation > v.largest {
		v.largest = min(utilisation, exhausted)
	}
	if g := &v.governing; g.yieldsTo(status, true, utilisation) {
		*g = *context
		g.Status, g.Figures, g.Demand, g.Resistance, g.Utilisation = status, true, demand, resistance, utilisation
	}
}

func (v *verdicts) endPass() {
	if v.passes != nil {
		*v.passes, v.governing = append(*v.passes, v.governing), Outcome{Node: v.governing.Node}
	}
}

// close returns the check's value. A check that applies is at least not required.
func (v *verdicts) close(least Status) float64 {
	v.governing.Status = max(v.governing.Status, least)
	return v.largest
}

func (m *Machine) check(n *Node) operand {
	if m.filling.extra == nil {
		m.filling.extra = &extra{verdicts: &verdicts{governing: Outcome{Node: n}}}
	}
	v, least := m.filling.extra.verdicts, Inactive
	v.open()
	switch {
	case n.when == nil || m.holds(n.when, RoleWhen):
		m.verify(n, 0, v, nil)
		least = NotRequired
	case m.fault != nil:
		m.conclude(v, Inactive, nil)
	}
	value := known(v.close(least))
	if m.step != nil {
		m.step.governing, m.step.Outcome = v.governing.frame, &v.governing
	}
	if m.fault = v.fault; m.recorder != nil {
		return m.recorder.close(v, least, value.number)
	}
	return value
}

// verify goes through a check's contexts. Once a guard has put it out of scope, that guard is outside.
func (m *Machine) verify(n *Node, depth int, v *verdicts, outside *Guard) {
	for g, rest := m.firstThatHolds(n.levels[depth].guards); g != nil; g, rest = m.firstThatHolds(rest) {
		if m.options.Reached != nil && g.Owner != n.Rule {
			m.options.Reached(g.Owner)
		}
		switch g.Effect {
		case rulebook.NotRequired:
			m.conclude(v, NotRequired, g)
			return
		case rulebook.Fails:
			m.conclude(v, Fail, g)
			return
		case rulebook.Missing:
			m.raise(m.guardFault(g))
			rest = nil
		case rulebook.OutOfScope:
			outside = cmp.Or(outside, g)
		}
	}
	if m.fault != nil {
		m.conclude(v, Inactive, outside)
		return
	}
	if depth++; depth == len(n.levels) {
		m.weigh(n, v, outside)
		return
	}
	s := n.levels[depth].site
	_, items := m.itemsOf(s)
	if m.fault != nil || len(items) == 0 && outside != nil {
		m.conclude(v, Inactive, outside)
	}
	for range m.within(s, items) {
		m.verify(n, depth, v, outside)
	}
}

func (m *Machine) weigh(n *Node, v *verdicts, outside *Guard) {
	if n.demand == nil {
		m.conclude(v, Pass, outside)
		return
	}
	demand := m.run(n.demand, RoleDemand)
	m.halted = false
	resistance := m.run(n.resistance, RoleResistance)
	if m.finite(demand.number, false); demand.number < 0 {
		m.undefined("the demand is negative")
	}
	if m.finite(resistance.number, n.Rule.Limit); m.fault != nil {
		m.conclude(v, Inactive, outside)
		return
	}
	context := m.outcomeHere(v, Pass, outside)
	if v.weigh(&context, demand.number, resistance.number); m.recorder != nil {
		m.recorder.weigh(weighing{verdicts: v, outcome: context, figures: true}, demand, resistance)
	}
	v.endPass()
}

// conclude ends a context that has no figures, with any fault that arose in it, and clears the fault.
func (m *Machine) conclude(v *verdicts, status Status, g *Guard) {
	if m.fault != nil {
		if status = m.fault.Status; v.fault == nil || status > v.fault.Status {
			v.fault = m.fault
		}
	}
	context := m.outcomeHere(v, status, g)
	if v.take(&context); m.recorder != nil {
		m.recorder.weigh(weighing{verdicts: v, outcome: context}, operand{}, operand{})
	}
	v.endPass()
	m.clearFault()
}

func (m *Machine) outcomeHere(v *verdicts, status Status, g *Guard) Outcome {
	if g != nil && g.Effect == rulebook.OutOfScope && status != broke {
		status = OutOfScope
	}
	return Outcome{Node: v.governing.Node, Status: status, frame: m.frame, guard: g, fault: m.fault}
}

// exhausted stands for an infinite utilisation in other rules, which then fail instead of breaking.
const exhausted = 1e6
