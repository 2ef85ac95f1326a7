package graph

// known is the question known(input): the design or the product states the input, and it has a value.
// A catalogue may state a key as unknown, or only for some situations. The term has the form of a call
// on the name, so that it is shown and compared as one, but a missing value does not pass through it.
var known = &Func{Signature: "known(input)", Result: Bool}

// hasValue evaluates a node, and takes back the fault if it is missing or out of scope.
func (m *Machine) hasValue(n *Node) bool {
	if m.fault != nil {
		return false
	}
	m.get(n)
	if m.fault == nil || m.fault.Err != nil {
		return m.fault == nil
	}
	m.fault, m.halted = nil, false
	return false
}

func (m *Machine) specialKnown(f *frame, n *Node) *cell {
	return varying(func() float64 {
		outer := m.frame
		m.frame = f
		has := m.hasValue(n)
		m.frame = outer
		return truth(has)
	})
}
