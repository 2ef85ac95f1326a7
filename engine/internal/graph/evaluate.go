package graph

import (
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// update brings a cell up to the current load case.
func (m *Machine) update(f *frame, c *cell, n *Node) {
	if c.stamp >= m.stamp {
		return
	}
	if c.shortcut != nil {
		caller := m.activity
		m.activity = activity{frame: f, node: n}
		done := m.tryShortcut(c)
		if m.activity = caller; done {
			return
		}
	}
	m.evaluate(f, c, n)
}

// evaluate fills a node's cell in the frame that its value belongs to.
func (m *Machine) evaluate(f *frame, c *cell, n *Node) {
	caller := m.activity
	m.activity = activity{frame: f, node: n}
	m.spend(1)
	if m.options.Trace {
		m.step = &Step{Node: n}
	}
	kept := c.extra
	if kept == nil && n.Rule.Kind == rulebook.Check {
		kept = &extra{}
	}

	value := m.compute(f, n, kept)

	stamp := m.stamp
	if !m.volatile {
		stamp = forever
		if n.Type.IsList() && m.fault == nil {
			value = m.heap.keep(value)
		}
	}
	c.value, c.stamp, c.fresh, c.extra = value, stamp, stamp, kept
	if m.fault != nil || m.step != nil {
		if c.fresh = 0; kept == nil {
			c.extra = &extra{}
		}
		c.extra.fault, c.extra.step = m.fault, m.finishStep(value)
	} else if c.evaluations++; c.evaluations == shortcutAfter && stamp != forever && m.options.Reached == nil {
		c.shortcut = m.shortcutFor(f, n, c)
	}
	m.activity = caller
}

func (m *Machine) compute(f *frame, n *Node, kept *extra) float64 {
	// What an outer context sets stays set, even where an inner one changes the name's own prerequisites.
	for ; n.bit >= 0 && f.site != nil; f = f.parent {
		if value, bound := m.bound(f, n); bound {
			return value
		}
	}
	if m.pinned != nil {
		if pinned, ok := m.pinned[n]; ok {
			return pinned(m.heap)
		}
	}
	var value float64
	switch n.Rule.Kind {
	case rulebook.Formula:
		if n.when != nil && !m.amends(n) {
			return m.unamended(n)
		}
		value = m.formula(n)
	case rulebook.InputRule:
		value = m.input(n)
	case rulebook.Check:
		if value = m.check(n, &kept.outcome); kept.outcome.Status <= NotRequired {
			return value
		}
	default:
		return m.undefined("has a value only where a `for` or a `with` gives it one")
	}
	if m.fault == nil && n.Type == Number && n.Rule.Kind != rulebook.Check {
		value = m.finite(value, n.unbounded())
	}
	if m.fault == nil && n.notes != nil && m.exampleOf == nil {
		m.remark(n)
	}
	if m.fault == nil && n.Rule.National != "" {
		m.remarkOnFallback(n)
	}
	if m.options.Reached != nil {
		m.options.Reached(n.Rule)
	}
	return value
}

// bound returns the value that a frame's `for` or `with` gives the node, if it does.
func (m *Machine) bound(f *frame, n *Node) (float64, bool) {
	for _, b := range f.site.bindings {
		if b.node != n {
			continue
		}
		m.frame, m.node = f.parent, f.site.owner
		if m.step != nil {
			m.step.BoundBy = f.site.owner
		}
		value := m.run(b.code, RoleValue)
		if n.Type == Number {
			value = m.finite(value, true)
		}
		return value, true
	}
	if f.site.variable != n {
		return 0, false
	}
	if m.step != nil {
		m.step.BoundBy = f.site.owner
	}
	return f.item, true
}

func (n *Node) unbounded() bool {
	return n.Rule.Unbounded || n.Rule.Amends != "" && n.Base.unbounded()
}

func (m *Machine) finite(value float64, unbounded bool) float64 {
	if math.IsNaN(value) {
		return m.undefined("the result is not a number")
	}
	if math.IsInf(value, 0) && !unbounded {
		return m.undefined("the result is infinite; a rule that may be so says `unbounded: true`")
	}
	return value
}

func (m *Machine) run(c *code, role Role) float64 {
	m.heap.work += c.terms / termsPerStep
	if m.step != nil {
		return m.runTraced(c, role)
	}
	if m.options.Reference {
		return m.runReference(c)
	}
	return c.run(m)
}

func (m *Machine) holds(c *code, role Role) bool { return m.run(c, role) != 0 && m.fault == nil }

func (m *Machine) amends(n *Node) bool {
	return m.exampleOf == n || m.holds(n.when, RoleWhen)
}

// unamended passes on the value, and the trace, of the rule beneath an amendment that does not apply.
func (m *Machine) unamended(n *Node) float64 {
	if m.fault != nil {
		return math.NaN()
	}
	if m.step == nil {
		return m.get(n.Base)
	}
	m.part = &Part{}
	value := m.get(n.Base)
	m.step.Beneath, m.part = m.part.Reads[0].Step, nil
	return value
}

// guarded tries the guards of one level of a formula or an input, and reports whether one stopped it.
func (m *Machine) guarded(guards []*Guard) bool {
	for _, g := range guards {
		if m.holds(g.when, RoleCondition) {
			m.raise(m.guardFault(g))
		}
		if m.fault != nil {
			return true
		}
	}
	return false
}
