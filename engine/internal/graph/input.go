package graph

import (
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// stated returns what the design or the load case gives for an input, or nil. That a load case has
// a list at all is part of its regime.
func (m *Machine) stated(n *Node) *rulebook.Value {
	value := m.values[n.index]
	if n.isLoad() && (value != nil || n.Type == Number) {
		m.volatile = true
	}
	return value
}

func (m *Machine) isGiven(n *Node) bool {
	return m.stated(n) != nil || n.supplied != nil || m.pinned != nil && m.pinned[m.program.named[n.Rule.ID]] != nil
}

func (m *Machine) given(n *Node) operand {
	given := truth(m.isGiven(n))
	if m.recorder != nil && n.isLoad() && n.Type == Number && n.supplied == nil {
		return m.recorder.input(doGiven, n, given)
	}
	return known(given)
}

func (m *Machine) input(n *Node) operand {
	stated := m.stated(n)
	m.asked[n.index] = true
	if m.recorder != nil && n.isLoad() && n.Type == Number {
		m.fix(m.recorder.input(doGiven, n, truth(stated != nil)))
	}
	if stated != nil {
		// Text and bools of a load case are part of its regime; its numbers are not.
		m.volatile = m.volatile || n.Type == Number && n.Rule.Input.OfCase()
		if m.step != nil {
			m.step.Stated = stated
		}
	}
	if n.isLoad() && n.Type != Number && stated != nil {
		m.recorder.spoil() // a tape reads only single numbers
	}
	switch {
	case stated != nil && stated.Bad:
		return known(m.missing(n))
	case n.Type == Set && stated == nil:
		return known(m.heap.NewCollection(n.Rule.Input.Item, 0))
	case n.Type == Set:
		return known(m.heap.NewCollection(n.Rule.Input.Item, len(stated.Items)))
	case n.Type.IsList():
		return m.recorder.lasting(n.Type, m.field(n, stated))
	case stated != nil && n.Type == Number && m.recorder != nil && n.Rule.Input.OfCase():
		return m.recorder.input(doLoad, n, stated.Number)
	case stated != nil:
		return known(m.scalar(n.Type, stated))
	case n.supplied != nil:
		return m.supplied(n)
	case n.Rule.Type == "section":
		return known(0)
	}
	return m.byDefault(n)
}

func (m *Machine) scalar(t Type, value *rulebook.Value) float64 {
	if t == Text {
		return m.heap.NewText(value.Text)
	}
	return value.Number
}

func (m *Machine) supplied(n *Node) operand {
	if m.step != nil {
		m.step.Supplied = true
	}
	value := m.run(n.supplied, RoleValue)
	if m.fault == nil && n.Type == Number {
		if err := n.Rule.InRange(m.fix(value), m.system); err != nil {
			return known(m.undefined("the product's value " + err.Error()))
		}
	}
	return value
}

func (m *Machine) field(n *Node, stated *rulebook.Value) float64 {
	var items []rulebook.Value
	if stated != nil {
		items = stated.Items
	}
	list, handle := m.heap.NewList(len(items))
	for i := range items {
		switch item := &items[i]; {
		case item.Bad:
			return m.missing(n)
		case item.Absent:
			list[i] = m.fix(m.byDefault(n))
		default:
			list[i] = m.scalar(n.Type.Item(), item)
		}
	}
	return handle
}

// byDefault evaluates an input's default. An input's guards apply to the default alone.
func (m *Machine) byDefault(n *Node) operand {
	if n.body == nil {
		return known(m.missing(n))
	}
	if m.guarded(n.levels[0].guards) {
		if m.fault.Status == MissingData && len(m.fault.Keys) == 0 {
			m.missing(n)
		}
		return noValue
	}
	value := m.run(n.body, RoleValue)
	if m.fault == nil && !n.Rule.Input.Silent {
		m.remarkOnDefault(n, value.number)
	}
	return value
}

func (m *Machine) missing(n *Node) float64 {
	return m.raise(&Fault{Status: MissingData, Keys: []string{m.Key(n)}})
}

// Key is an input's key as this design would write it: of several, the one whose section it has.
func (m *Machine) Key(n *Node) string {
	keys := n.Rule.Input.Keys
	for _, key := range keys[1:] {
		section, _, _ := strings.Cut(key, ".")
		if holder := m.program.Book.Rule(section).Origin(); holder != nil {
			if node := m.program.nodeOf[holder]; node != nil && m.values[node.index] != nil {
				return key
			}
		}
	}
	return keys[0]
}

// Asked lists the inputs whose values the load cases so far have needed, in the order of the rules.
func (m *Machine) Asked() (inputs []*Node) {
	for i, asked := range m.asked {
		if asked {
			inputs = append(inputs, m.program.Nodes[i])
		}
	}
	return inputs
}
