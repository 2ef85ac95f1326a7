package graph

import (
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// A shortcut is one rule compiled for one context. What does not depend on the loads is folded into
// it as constants, and names are bound straight to their cells. It knows only the usual way through
// the rule: at a fault or a note it gives up, and the rule is evaluated in full.

const (
	// shortcutAfter is the number of load cases in which a value is computed before it gets a shortcut.
	shortcutAfter = 3
	// maxGiveUps drops a shortcut that gives up this much more often than it succeeds.
	maxGiveUps = 40
)

// gaveUp is the fault with which a shortcut gives up. It never leaves the shortcut.
var gaveUp = &Fault{Status: broke}

func (m *Machine) giveUp() float64 {
	m.fault = gaveUp
	return math.NaN()
}

// read is the value of a cell, which may be a rule's, a constant or part of an expression.
func (m *Machine) read(c *cell) float64 {
	if c.fresh >= m.stamp {
		return c.value
	}
	return c.refresh()
}

func constant(value float64) *cell { return &cell{value: value, fresh: forever} }

func varying(compute func() float64) *cell { return &cell{refresh: compute} }

func (c *cell) isConstant() bool { return c.fresh == forever }

// isNever reports whether a condition is false whatever the loads.
func (c *cell) isNever() bool { return c.isConstant() && c.value == 0 }

// bind returns a node's cell in a context, ready for shortcuts to read.
func (m *Machine) bind(f *frame, n *Node) *cell {
	f, c := m.place(f, n)
	if c.refresh != nil {
		return c
	}
	c.refresh = func() float64 {
		if m.fault != nil {
			return math.NaN()
		}
		if c.stamp < m.stamp && !m.tryShortcut(c) {
			m.evaluate(f, c, n)
		}
		if c.fresh < m.stamp {
			return m.giveUp()
		}
		return c.value
	}
	return c
}

func (m *Machine) tryShortcut(c *cell) bool {
	if c.shortcut == nil {
		return false
	}
	value := m.read(c.shortcut)
	if m.fault == nil && (value-value == 0 || c.unbounded && !math.IsNaN(value)) {
		c.value, c.stamp, c.fresh, c.giveUps = value, m.stamp, m.stamp, max(c.giveUps-1, 0)
		return true
	}
	m.fault, m.halted = nil, false
	if c.giveUps++; c.giveUps > maxGiveUps {
		c.shortcut = nil
	}
	return false
}

// shortcutFor compiles a node for a context, or returns nil if it has to be evaluated in full.
func (m *Machine) shortcutFor(f *frame, n *Node, c *cell) *cell {
	for p := f; n.bit >= 0 && p.site != nil; p = p.parent {
		for _, b := range p.site.bindings {
			if b.node == n {
				c.unbounded = true
				return m.special(p.parent, b.code)
			}
		}
	}
	c.unbounded = n.unbounded()
	switch n.Rule.Kind {
	case rulebook.Formula:
		return m.formulaShortcut(f, n)
	case rulebook.Check:
		return m.checkShortcut(f, n, &c.extra.outcome)
	default:
		return m.inputShortcut(f, n)
	}
}

func (m *Machine) inputShortcut(f *frame, n *Node) *cell {
	if n.Type != Number || n.notes != nil || n.supplied != nil || n.Rule.National != "" {
		return nil
	}
	fallback := varying(m.giveUp)
	if n.body != nil && n.Rule.Input.Silent && len(n.Guards) == 0 {
		fallback = m.special(f, n.body)
	}
	return varying(func() float64 {
		switch stated := m.values[n.index]; {
		case stated == nil:
			return m.read(fallback)
		case stated.Bad:
			return m.giveUp()
		default:
			return stated.Number
		}
	})
}

func (m *Machine) formulaShortcut(f *frame, n *Node) *cell {
	if n.when == nil {
		return m.ownShortcut(f, n)
	}
	applies, base := m.special(f, n.when), m.bind(f, n.Base)
	if applies.isNever() {
		return base
	}
	if own := m.ownShortcut(f, n); own != nil {
		return m.choice(applies, own, base)
	}
	return nil
}

func (m *Machine) ownShortcut(f *frame, n *Node) *cell {
	if len(n.Rule.For) > 1 || n.Rule.National != "" {
		return nil
	}
	value := m.levelShortcut(f, n, 0)
	for _, note := range n.notes {
		value = m.noting(f, note, value)
	}
	return value
}

// levelShortcut compiles a formula from one of its contexts inward.
func (m *Machine) levelShortcut(f *frame, n *Node, depth int) *cell {
	var value *cell
	switch {
	case depth+1 == len(n.levels):
		value = m.special(f, n.body)
	case n.levels[depth+1].site.over == nil:
		value = m.levelShortcut(m.child(f, n.levels[depth+1].site, 0), n, depth+1)
	default:
		value = m.loopShortcut(f, n)
	}
	for i := len(n.levels[depth].guards) - 1; i >= 0; i-- {
		value = m.choice(m.special(f, n.levels[depth].guards[i].when), varying(m.giveUp), value)
	}
	return value
}

func (m *Machine) loopShortcut(f *frame, n *Node) *cell {
	s := n.levels[1].site
	over, bodies := m.special(f, s.over), byItem[*cell]{}
	compile := func(item float64) *cell { return m.levelShortcut(m.child(f, s, item), n, 1) }
	return varying(func() float64 {
		acc := fold{over: m.read(over)}
		if m.fault != nil {
			return math.NaN()
		}
		items := m.heap.items(acc.over, s.over.term.Type)
		if len(items) == 0 && (n.empty != nil || n.take == takeMax || n.take == takeMin) {
			return m.giveUp()
		}
		m.spend(len(items) * (1 + n.body.terms/termsPerStep))
		m.startFold(n, &acc, items)
		for i := 0; i < len(items) && !acc.settled; i++ {
			value := m.read(bodies.at(i, items[i], compile))
			if m.fault != nil {
				return math.NaN()
			}
			m.gather(n, value, acc.at(m.heap, s, i, items[i]))
		}
		return m.endFold(n, &acc)
	})
}

// noting gives up the first time that a note applies in this context, so that it is made.
func (m *Machine) noting(f *frame, n note, value *cell) *cell {
	applies := m.condition(f, n.when)
	if applies.isNever() || m.remarks.settledNote[n.index] {
		return value
	}
	made := false
	return varying(func() float64 {
		result := m.read(value)
		if !made && !m.remarks.settledNote[n.index] && m.read(applies) != 0 && m.fault == nil {
			made = true
			return m.giveUp()
		}
		return result
	})
}

// byItem remembers what has been compiled for each item of a `for`.
type byItem[T any] struct {
	// recent holds the last item at each place of the loop, which is mostly the next one too.
	recent []itemEntry[T]
	all    map[float64]T
}

type itemEntry[T any] struct {
	item     float64
	compiled T
}

func (b *byItem[T]) at(place int, item float64, compile func(item float64) T) T {
	if place < len(b.recent) && b.recent[place].item == item {
		return b.recent[place].compiled
	}
	compiled, known := b.all[item]
	if !known {
		if b.all == nil {
			b.all = map[float64]T{}
		}
		compiled = compile(item)
		b.all[item] = compiled
	}
	if place == len(b.recent) {
		b.recent = append(b.recent, itemEntry[T]{})
	}
	b.recent[place] = itemEntry[T]{item, compiled}
	return compiled
}
