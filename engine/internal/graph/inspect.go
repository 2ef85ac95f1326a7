package graph

import "math"

// Terms are the compiled expressions of a node. One that the rule does not have is nil.
type Terms struct {
	When, Body, Empty, Demand, Resistance, Supplied *Term
	// For is in the order of nesting.
	For, With []Bound
}

// Bound is a name with what a `for` goes through, or with the value that a `with` gives it.
type Bound struct {
	Node *Node
	Term *Term
}

// Terms returns the node's expressions, apart from its guards and notes.
func (n *Node) Terms() Terms {
	of := func(c *code) *Term {
		if c == nil {
			return nil
		}
		return c.term
	}
	t := Terms{
		When: of(n.when), Body: of(n.body), Empty: of(n.empty),
		Demand: of(n.demand), Resistance: of(n.resistance), Supplied: of(n.supplied),
	}
	for _, l := range n.levels[1:] {
		if l.site.over != nil {
			t.For = append(t.For, Bound{l.site.variable, l.site.over.term})
		}
		for _, b := range l.site.bindings {
			t.With = append(t.With, Bound{b.node, b.code.term})
		}
	}
	return t
}

// Condition is the guard's compiled `when`.
func (g *Guard) Condition() *Term { return g.when.term }

// Name is what expressions call the node: for an amendment, the id of the rule that it amends.
func (n *Node) Name() string { return n.shownID() }

// Suppose evaluates a traced expression again, in its own context, with other values for some of
// its names. It reports false where that gives no value, or where one of the values holds a set.
func (m *Machine) Suppose(step *Step, part *Part, values map[*Node]Datum) (value Datum, ok bool) {
	for _, d := range values {
		if d.Type.Item() == Set {
			return Datum{}, false
		}
	}
	var err error
	defer m.protect(&err)
	m.activity, m.heap.work = activity{frame: part.frame, node: step.Node}, 0
	handle := m.eval(m.substitute(part.Term, values)).number
	if ok = m.fault == nil && !math.IsNaN(handle); ok {
		value = m.heap.export(handle, part.Term.Type)
	}
	m.activity = activity{frame: m.root}
	return value, ok
}

func (m *Machine) substitute(t *Term, values map[*Node]Datum) *Term {
	if d, ok := values[t.Node]; ok && t.Op == OpName && d.Type == t.Type {
		return &Term{Op: OpNumber, Type: t.Type, Number: m.heap.adopt(d, 0)}
	}
	copied := *t
	copied.Args = make([]*Term, len(t.Args))
	for i, arg := range t.Args {
		copied.Args[i] = m.substitute(arg, values)
	}
	return &copied
}
