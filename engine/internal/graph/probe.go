package graph

// NoteConditions returns the `when` of each of the rule's notes, or nil for one that has none.
func (n *Node) NoteConditions() []*Term {
	terms := make([]*Term, len(n.notes))
	for i, note := range n.notes {
		if note.when != nil {
			terms[i] = note.when.term
		}
	}
	return terms
}

// Probe tries one guard of a node by itself, outside every context. One that cannot be decided
// there does not hold.
func (m *Machine) Probe(n *Node, g *Guard) (reason string, holds bool, err error) {
	defer m.protect(&err)
	m.activity = activity{frame: m.root, node: n}
	if holds = m.holds(g.when, RoleCondition); holds {
		reason = m.guardReason(g, m.root)
	}
	m.activity = activity{frame: m.root}
	return reason, holds, nil
}

// Admits reports whether a check's `when`, if it has one, holds outside every context.
func (m *Machine) Admits(check *Node) bool {
	var err error
	defer m.protect(&err)
	m.activity = activity{frame: m.root, node: check}
	return check.when == nil || m.holds(check.when, RoleWhen)
}
