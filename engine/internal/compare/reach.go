package compare

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

// maxContexts bounds the walk through a pack of endlessly nested contexts. Beyond it a `with` hides
// nothing, so a rule is said to reach too many checks rather than too few.
const maxContexts = 500

// Reach lists, by a rule's id, the checks that can depend on it. A rule that a `with` stands in for
// does not reach the check above it, and neither does one that only a reason or a note shows.
func Reach(p *graph.Program) map[string][]string {
	reach, edges := map[string][]string{}, map[*graph.Node]needs{}
	for _, n := range p.Nodes {
		edges[n] = needsOf(n)
	}
	for _, check := range p.Checks {
		w := walk{edges: edges, seen: map[visit]bool{}, ids: map[string]bool{}}
		w.visit(check, nil)
		for id := range w.ids {
			if !slices.Contains(reach[id], check.Rule.Reports) {
				reach[id] = append(reach[id], check.Rule.Reports)
			}
		}
	}
	return reach
}

// needs are a node's edges in the graph.
type needs struct {
	outer, inner, bound []*graph.Node
	// ids are the rules that count without being evaluated: the node's own, those that add
	// conditions to it, and those that it asks about.
	ids []string
}

func needsOf(n *graph.Node) needs {
	e := needs{ids: []string{n.Rule.ID}}
	named := func(terms []*graph.Term) (nodes []*graph.Node) {
		for _, term := range terms {
			term.Walk(func(t *graph.Term) {
				if t.Op == graph.OpName {
					nodes = append(nodes, t.Node)
				} else if t.Op == graph.OpGiven {
					e.ids = append(e.ids, t.Text)
				} else if id := askedAbout(t); id != "" {
					e.ids = append(e.ids, id)
				}
			})
		}
		return nodes
	}
	outer, inner := termsOf(n)
	e.outer, e.inner = named(outer), named(inner)
	if n.Rule.Amends != "" {
		e.outer = append(e.outer, n.Base)
	}
	for _, b := range n.Terms().With {
		e.bound = append(e.bound, b.Node)
	}
	for _, g := range n.Guards {
		e.ids = append(e.ids, g.Owner.ID)
	}
	return e
}

// context is a chain of the `with`s above a node.
type context struct {
	parent *context
	bound  []*graph.Node
}

func (c *context) binds(n *graph.Node) bool {
	return c != nil && (slices.Contains(c.bound, n) || c.parent.binds(n))
}

type visit struct {
	node *graph.Node
	in   *context
}

type walk struct {
	edges    map[*graph.Node]needs
	seen     map[visit]bool
	ids      map[string]bool
	contexts int
}

func (w *walk) visit(n *graph.Node, in *context) {
	if w.seen[visit{n, in}] || w.seen[visit{n, nil}] || in.binds(n) {
		return
	}
	w.seen[visit{n, in}] = true
	e := w.edges[n]
	for _, id := range e.ids {
		w.ids[id] = true
	}
	for _, need := range e.outer {
		w.visit(need, in)
	}
	if len(e.bound) > 0 && w.contexts < maxContexts {
		in = &context{in, e.bound}
		w.contexts++
	}
	for _, need := range e.inner {
		w.visit(need, in)
	}
}
