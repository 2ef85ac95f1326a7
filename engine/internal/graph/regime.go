package graph

import (
	"iter"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// regime holds what the load cases share that differ only in their numbers. Those that differ in
// more, say in their situation, share nothing.
type regime struct {
	key  string
	root frame
	// spare holds cells for the root.
	spare []cell

	checks, ofDesign, ofCase agenda
}

// agenda lists the checks or the validations that the loads can give something to say.
type agenda struct {
	started bool
	entries []agendum
}

type agendum struct {
	node *Node
	cell *cell
}

func (m *Machine) enterRegime() {
	if m.regime == nil || m.regime.key != string(m.key) {
		if m.regime = m.regimes[string(m.key)]; m.regime == nil {
			m.regime = &regime{key: string(m.key), root: frame{layout: m.layoutOf(len(m.program.layouts) - 1)}}
			m.regimes[m.regime.key] = m.regime
			m.heap.size += frameSize + len(m.key)
		}
		m.root = &m.regime.root
	}
	m.stamp++
	m.heap.startCase()
	m.activity = activity{frame: m.root}
}

// awake brings the cells of an agenda up to date one by one, and drops those that never will have
// anything to say. The first time, the agenda is all the nodes.
func (m *Machine) awake(a *agenda, all []*Node) iter.Seq2[*Node, *cell] {
	return func(yield func(*Node, *cell) bool) {
		if !a.started {
			m.startAgenda(a, all)
		}
		someIdle := false
		for _, e := range a.entries {
			if e.cell.stamp < m.stamp {
				m.update(m.root, e.cell, e.node)
				someIdle = someIdle || e.cell.stamp == forever
			}
			if !yield(e.node, e.cell) {
				return
			}
		}
		if someIdle {
			a.entries = slices.DeleteFunc(a.entries, agendum.isIdle)
		}
	}
}

func (m *Machine) startAgenda(a *agenda, all []*Node) {
	a.started, a.entries = true, make([]agendum, len(all))
	for i, n := range all {
		_, c := m.place(m.root, n)
		a.entries[i] = agendum{n, c}
	}
}

func (e agendum) isIdle() bool {
	switch {
	case e.cell.stamp != forever:
		return false
	case e.node.Rule.Kind == rulebook.Check:
		return e.cell.outcome().Status == Inactive
	case e.cell.fresh == forever:
		return e.cell.value == 0
	}
	return false
}
