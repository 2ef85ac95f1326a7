package graph

import (
	"math"
	"slices"
	"strings"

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
	if o.Status != other.Status {
		return o.Status > other.Status
	}
	return o.Figures && (!other.Figures || o.Utilisation > other.Utilisation*(1+sameWithin))
}

// Outcomes evaluates every check, and appends those that are active to into. They stay valid until
// the next load case starts.
func (m *Machine) Outcomes(into []*Outcome) (outcomes []*Outcome, err error) {
	defer m.protect(&err)
	if m.root.checks == nil {
		m.root.checks = slices.Clone(m.program.Checks)
	}
	someIdle := false
	for _, n := range m.root.checks {
		c := m.cell(m.root, n)
		outcome := &c.extra.outcome
		if outcome.Status == broke {
			return nil, outcome.fault.Err
		}
		if outcome.Status != Inactive {
			into = append(into, outcome)
		}
		someIdle = someIdle || c.isIdle()
	}
	if someIdle {
		m.root.checks = slices.DeleteFunc(m.root.checks, func(n *Node) bool { return m.cell(m.root, n).isIdle() })
	}
	return into, nil
}

// isIdle reports whether a check's cell is inactive whatever the loads.
func (c *cell) isIdle() bool { return c.stamp == forever && c.extra.outcome.Status == Inactive }

// verdicts gathers a check's outcomes over its contexts.
type verdicts struct {
	governing *Outcome
	// What other rules get when they name the check: the largest utilisation, or a fault.
	largest float64
	fault   *Fault
}

func (m *Machine) check(n *Node, outcome *Outcome) float64 {
	*outcome = Outcome{Node: n}
	acc := verdicts{governing: outcome}
	switch {
	case n.when == nil || m.holds(n.when, RoleWhen):
		m.verify(n, 0, &acc, nil)
		if outcome.Status == Inactive {
			outcome.Status = NotRequired
		}
	case m.fault != nil:
		m.record(&acc, m.frame, Outcome{})
	}
	if m.step != nil {
		m.step.governing, m.step.Outcome = outcome.frame, outcome
	}
	m.fault = acc.fault
	return acc.largest
}

// verify goes through a check's contexts. Once a guard has put it out of scope, that guard is outside.
func (m *Machine) verify(n *Node, depth int, acc *verdicts, outside *Guard) {
	for _, g := range n.levels[depth].guards {
		if !m.holds(g.when, RoleCondition) {
			if m.fault != nil {
				m.record(acc, m.frame, Outcome{guard: outside})
				return
			}
			continue
		}
		if m.options.Reached != nil && g.Owner != n.Rule {
			m.options.Reached(g.Owner)
		}
		switch g.Effect {
		case rulebook.NotRequired:
			m.record(acc, m.frame, Outcome{Status: NotRequired, guard: g})
			return
		case rulebook.Missing:
			m.raise(m.guardFault(g))
			m.record(acc, m.frame, Outcome{guard: outside})
			return
		case rulebook.Fails:
			m.record(acc, m.frame, Outcome{Status: Fail, guard: g})
			return
		case rulebook.OutOfScope:
			if outside == nil {
				outside = g
			}
		}
	}
	if depth++; depth == len(n.levels) {
		m.record(acc, m.frame, m.weigh(n, outside))
		return
	}
	outer, s := m.frame, n.levels[depth].site
	items := []float64{0}
	if s.over != nil {
		var over float64
		items = m.itemsOf(s, &over)
	}
	if m.fault != nil || len(items) == 0 && outside != nil {
		m.record(acc, m.frame, Outcome{guard: outside})
	}
	for _, item := range items {
		m.frame = m.child(outer, s, item)
		m.verify(n, depth, acc, outside)
	}
	m.frame = outer
}

func (m *Machine) weigh(n *Node, outside *Guard) Outcome {
	o := Outcome{Status: Pass, guard: outside}
	if n.demand == nil {
		return o
	}
	o.Demand = m.run(n.demand, RoleDemand)
	m.halted = false
	o.Resistance = m.run(n.resistance, RoleResistance)
	m.judge(n, &o)
	return o
}

// judge gives an outcome with a demand and a resistance its utilisation and status.
func (m *Machine) judge(n *Node, o *Outcome) {
	if m.finite(o.Demand, false); o.Demand < 0 {
		m.undefined("the demand is negative")
	}
	if m.finite(o.Resistance, n.Rule.Limit); m.fault != nil {
		return
	}
	o.Figures = true
	switch {
	case o.Resistance > 0:
		o.Utilisation = o.Demand / o.Resistance
	case o.Demand > 0 || o.Resistance < 0:
		o.Utilisation = math.Inf(1)
	}
	if o.Utilisation > 1+sameWithin {
		o.Status = Fail
	}
}

// record takes one context's outcome, with any fault that arose in it, and clears the fault.
func (m *Machine) record(acc *verdicts, f *frame, o Outcome) {
	o.Node, o.frame, o.fault = acc.governing.Node, f, m.fault
	if m.fault != nil {
		o.Status = m.fault.Status
		if acc.fault == nil || m.fault.Status > acc.fault.Status {
			acc.fault = m.fault
		}
	}
	if o.guard != nil && o.guard.Effect == rulebook.OutOfScope && o.Status != broke {
		o.Status = OutOfScope
	}
	m.fault, m.halted = nil, false
	acc.largest = max(acc.largest, min(o.Utilisation, exhausted))
	if o.Outweighs(acc.governing) {
		*acc.governing = o
	}
}

// exhausted stands for an infinite utilisation in other rules, which then fail instead of breaking.
const exhausted = 1e6

// Describe words an outcome: where it governs, and the reason for any status but a plain pass or fail.
func (m *Machine) Describe(o *Outcome) (at, reason string, err error) {
	defer m.protect(&err)
	m.activity = activity{frame: m.root, node: o.Node}
	at, reason = m.describe(o, m.root)
	return at, reason, nil
}

func (m *Machine) describe(o *Outcome, outer *frame) (at, reason string) {
	if o.frame != nil && o.Status != NotRequired {
		at = m.where(o.frame, outer)
	}
	switch {
	case o.guard != nil:
		reason = m.guardReason(o.guard, o.frame)
	case o.fault != nil:
		reason = o.fault.Reason()
	case o.Status == NotRequired && o.Node.emptyReason != nil:
		reason = m.fill(o.Node.emptyReason, outer, false)
	case o.Status == NotRequired:
		reason = "there is nothing to verify"
	case math.IsInf(o.Utilisation, 1):
		reason = "no resistance is left"
	}
	return at, reason
}

// where names the contexts from outer down to f by the labels of their variables.
func (m *Machine) where(f, outer *frame) string {
	var labels []string
	for ; f != outer && f.site != nil; f = f.parent {
		if v := f.site.variable; v != nil && v.label != nil && !m.namesEmptyList(v.label, f) {
			label := m.fill(v.label, f, false)
			labels = append(labels, label)
		}
	}
	slices.Reverse(labels)
	return strings.Join(slices.Compact(labels), ", ")
}
