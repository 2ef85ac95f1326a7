package graph

import (
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// update brings a cell up to the current load case.
func (m *Machine) update(f *frame, c *cell, n *Node) {
	switch {
	case c.stamp >= m.stamp:
	case c.register != 0 && m.replay(c.register):
		c.value, c.stamp, c.fresh = m.tape.values[c.register], m.stamp, m.stamp
	default:
		m.evaluate(f, c, n, m.recorderFor(f, c, n))
	}
}

// evaluate fills a node's cell in the frame that its value belongs to.
func (m *Machine) evaluate(f *frame, c *cell, n *Node, r *recorder) operand {
	caller := m.activity
	m.activity = activity{frame: f, node: n, filling: c, recorder: r}
	if m.heap.work++; n.bit < 0 {
		m.spend(0) // a limit is met in a rule, and not in a name that it sets
	}
	if m.options.Trace {
		m.step = &Step{Node: n}
	}

	result := m.compute(f, n)

	value, stamp := result.number, m.stamp
	if !m.volatile {
		stamp = forever
		if n.Type.IsList() && m.fault == nil {
			value = m.heap.keep(value)
		}
		m.release(c.inner)
		c.inner, c.reader = nil, nil
	}
	c.value, c.stamp, c.fresh = value, stamp, stamp
	if m.fault != nil || m.step != nil {
		if c.fresh = 0; c.extra == nil {
			c.extra = &extra{}
		}
		c.extra.fault, c.extra.step = m.fault, m.finishStep(value)
	} else if c.register != 0 {
		m.tape.values[c.register], m.tape.states[c.register].stamp = value, stamp
		if r != nil && r.routine.cell == c && m.volatile {
			r.finish(result)
		}
	}
	m.activity = caller
	return result
}

func (m *Machine) compute(f *frame, n *Node) operand {
	if binder := f.binder(n); binder != nil {
		return m.bound(binder, n)
	}
	if m.pinned != nil {
		if pinned, ok := m.pinned[n]; ok {
			return known(pinned(m.heap))
		}
	}
	var value operand
	switch n.Rule.Kind {
	case rulebook.Formula:
		if n.when != nil && !m.amends(n) {
			return m.unamended(n)
		}
		value = m.formula(n)
	case rulebook.InputRule:
		value = m.input(n)
	case rulebook.Check:
		if value = m.check(n); m.filling.outcome().Status <= NotRequired {
			return value
		}
	case rulebook.Validation:
		return m.formula(n)
	default:
		return known(m.undefined("has a value only where a `for` or a `with` gives it one"))
	}
	if m.fault == nil && n.Type == Number && n.Rule.Kind != rulebook.Check {
		m.finite(value.number, n.unbounded())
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

// bound returns the value that a frame's `for` or `with` gives the node.
func (m *Machine) bound(f *frame, n *Node) operand {
	if m.step != nil {
		m.step.BoundBy = f.site.owner
	}
	binding := f.site.binding(n)
	if binding == nil {
		return known(f.item)
	}
	m.frame, m.node = f.parent, f.site.owner
	value := m.run(binding, RoleValue)
	if n.Type == Number {
		m.finite(value.number, true)
	}
	return value
}

func (n *Node) unbounded() bool {
	return n.Rule.Unbounded || n.Rule.Amends != "" && n.Base.unbounded()
}

// finite makes the rule an error unless the value is a number that it may have.
func (m *Machine) finite(value float64, unbounded bool) {
	if math.IsNaN(value) {
		m.undefined("the result is not a number")
	} else if math.IsInf(value, 0) && !unbounded {
		m.undefined("the result is infinite; a rule that may be so says `unbounded: true`")
	}
}

func (m *Machine) amends(n *Node) bool {
	return m.exampleOf == n || m.holds(n.when, RoleWhen)
}

// unamended passes on the value, and the trace, of the rule beneath an amendment that does not apply.
func (m *Machine) unamended(n *Node) operand {
	if m.fault != nil {
		return noValue
	}
	if m.step == nil {
		return m.read(n.Base)
	}
	m.part = &Part{}
	value := m.read(n.Base)
	m.step.Beneath, m.part = m.part.Reads[0].Step, nil
	return value
}

// guarded tries the guards of one level of a formula or an input, and reports whether one stopped it.
func (m *Machine) guarded(guards []*Guard) bool {
	if g, _ := m.firstThatHolds(guards); g != nil {
		m.raise(m.guardFault(g))
	}
	return len(guards) > 0 && m.fault != nil
}
