package graph

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// maxFindings keeps one validation from burying the other problems.
const maxFindings = 20

// Validate runs the validations of the load case, or else those of the design, and returns every
// problem. One that has no input to point at is reported at fallback.
func (m *Machine) Validate(ofCase bool, fallback source.Pos) (err error) {
	defer m.protect(&err)
	var ps source.Problems
	agenda, all := &m.regime.ofDesign, m.program.ofDesign
	if ofCase {
		agenda, all = &m.regime.ofCase, m.program.ofCase
	}
	for n, c := range m.awake(agenda, all) {
		// The cell tells whether there is anything to find.
		if c.value != 0 || c.fresh < m.stamp {
			m.activity = activity{frame: m.root, node: n, filling: c}
			m.validate(n, 1, &ps, ps.Len()+maxFindings, fallback)
		}
	}
	if m.options.Reached != nil {
		for _, n := range all {
			m.options.Reached(n.Rule)
		}
	}
	return ps.Err()
}

func (m *Machine) validate(n *Node, depth int, ps *source.Problems, limit int, fallback source.Pos) {
	if depth < len(n.levels) {
		s := n.levels[depth].site
		_, items := m.itemsOf(s)
		for range m.within(s, items) {
			m.validate(n, depth+1, ps, limit, fallback)
		}
	} else if ps.Len() < limit && m.holds(n.body, RoleCondition) {
		message := m.fill(n.message, m.frame, false)
		ps.Add(m.culprit(n, fallback), "%s", message)
	}
	// Missing data is left to the checks that need it.
	if m.fault != nil {
		ps.Merge(m.fault.Err)
	}
	m.clearFault()
}

// culprit is the place of a validation's `at` input, or of its item that the first `for` is at.
func (m *Machine) culprit(n *Node, fallback source.Pos) source.Pos {
	input := m.program.nodeOf[m.program.Book.Rule(n.Rule.At).Origin()]
	if input == nil || m.values[input.index] == nil {
		return fallback
	}
	stated := m.values[input.index]
	for f := m.frame; f.site != nil; f = f.parent {
		if f.parent != m.root || f.site.variable.Type != Set {
			continue
		}
		if places := m.heap.Places(f.item); len(places) == 1 && places[0] < len(stated.Items) {
			return stated.Items[places[0]].Pos
		}
	}
	return stated.Pos
}
