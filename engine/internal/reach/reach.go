// Package reach finds the inputs that can affect a result, when some inputs are held at their
// values and all others may be anything. It errs toward finding too many.
package reach

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// Held are the values of the inputs that do not vary.
type Held map[*graph.Node]graph.Datum

// Beneath lists the inputs that a rule depends on.
func Beneath(n *graph.Node) []*graph.Node {
	var inputs []*graph.Node
	seen := map[*graph.Node]bool{}
	var visit func(n *graph.Node)
	visit = func(n *graph.Node) {
		if n == nil || seen[n] {
			return
		}
		if seen[n] = true; n.Rule.Kind == rulebook.InputRule {
			inputs = append(inputs, n)
		}
		for _, need := range n.Needs {
			visit(need)
		}
		visit(n.Base)
	}
	visit(n)
	return inputs
}

// Inputs returns the inputs that the roots can read or ask about. Notes do not count, since they change no figure.
func Inputs(program *graph.Program, roots []*graph.Node, held Held) map[*rulebook.Rule]bool {
	w := walker{held, map[string]bool{}, map[*graph.Node]value{}, map[*rulebook.Rule]bool{}}
	for _, n := range program.Nodes {
		for _, b := range n.Rule.With {
			w.rebound[b.Name] = true
		}
	}
	for _, root := range roots {
		w.node(root)
	}
	return w.reached
}

type walker struct {
	held Held
	// rebound are the names to which some `with` gives another value.
	rebound map[string]bool
	values  map[*graph.Node]value
	reached map[*rulebook.Rule]bool
}

func (w walker) node(n *graph.Node) value {
	v, seen := w.values[n]
	if !seen {
		if v = w.rule(n); w.rebound[n.Name()] {
			v = value{}
		}
		w.values[n] = v
	}
	return v
}

func (w walker) rule(n *graph.Node) value {
	if n.Rule.Kind == rulebook.InputRule {
		w.reached[n.Rule] = true
		if datum, ok := w.held[n]; ok {
			return valueOf(datum)
		}
	}
	terms, applies := n.Terms(), truth(true)
	if terms.When != nil {
		applies = w.term(terms.When)
	}
	var own value
	if !applies.is(false) {
		own = w.body(n, terms)
	}
	switch {
	case n.Rule.Kind != rulebook.Formula:
		return value{}
	case applies.is(true):
		return own
	case applies.is(false):
		return w.node(n.Base)
	}
	return either(own, w.node(n.Base))
}

func (w walker) body(n *graph.Node, terms graph.Terms) value {
	w.term(terms.Empty)
	if w.stopped(n) || slices.ContainsFunc(terms.For, func(b graph.Bound) bool { return w.term(b.Term).empty }) {
		return value{}
	}
	for _, b := range terms.With {
		w.term(b.Term)
	}
	w.term(terms.Supplied)
	w.term(terms.Demand)
	w.term(terms.Resistance)
	if v := w.term(terms.Body); terms.For == nil {
		return v
	}
	return value{}
}

// stopped walks a rule's conditions, and reports whether one always spares a check its figures.
func (w walker) stopped(n *graph.Node) bool {
	return slices.ContainsFunc(n.Guards, func(g *graph.Guard) bool {
		return w.term(g.Condition()).is(true) && g.Effect == rulebook.NotRequired
	})
}
