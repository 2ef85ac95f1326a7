package graph

// knownFunc is the question known(input): the design or the product states the input, and it has a value.
// A catalogue may state a key as unknown, or only for some situations. The term has the form of a call
// on the name, so that it is shown and compared as one, but a missing value does not pass through it.
var knownFunc = &Func{Signature: "known(input)", Result: Bool}

// hasValue evaluates a node, and takes back the fault if it is missing or out of scope.
func (m *Machine) hasValue(n *Node) bool {
	if m.fault != nil {
		return false
	}
	m.get(n)
	if m.fault == nil || m.fault.Err != nil {
		return m.fault == nil
	}
	if m.cell(m.frame, n).stamp != forever {
		m.recorder.spoil() // other loads may give it a value
	}
	m.fault, m.halted = nil, false
	return false
}
