package dimension

import (
	"cmp"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

const orEmpirical = "; if the formula was fitted to tests, say `empirical: true`"

type inference struct {
	// inferred holds the dimensions of the formulas that state no unit.
	inferred map[*graph.Node]guess
	ps       *source.Problems
}

// Verify reports the expressions of a program whose dimensions do not agree, among those whose
// place is wanted. The program must have compiled without a problem.
func Verify(program *graph.Program, wanted func(source.Pos) bool) error {
	var found source.Problems
	in := &inference{inferred: map[*graph.Node]guess{}}
	for _, n := range program.Nodes {
		if !isWanted(n, wanted) {
			continue
		}
		in.ps = &source.Problems{}
		in.verify(n)
		for _, p := range source.Split(in.ps.Err()) {
			if wanted(p.Pos) {
				found.Merge(p)
			}
		}
	}
	return found.Err()
}

// isWanted spares the work for a node that has no expression in a wanted place.
func isWanted(n *graph.Node, wanted func(source.Pos) bool) bool {
	r := n.Rule
	return wanted(r.Pos) || r.Input != nil && wanted(r.Input.Supplied.Pos) ||
		slices.ContainsFunc(n.Guards, func(g *graph.Guard) bool { return wanted(g.When.Pos) })
}

// node is the dimension that a name has in other rules.
func (in *inference) node(n *graph.Node) guess {
	r := n.Rule
	switch {
	case n.Type.Item() != graph.Number || r.Kind == rulebook.Variable && r.Unit == units.None:
		return guess{}
	case r.Kind == rulebook.Check:
		return exactly(plain)
	case n.Unit() != units.None || r.Kind == rulebook.InputRule:
		return exactly(powersOf(n.Unit()))
	}
	g, done := in.inferred[n]
	if !done {
		quiet := &inference{in.inferred, &source.Problems{}}
		switch g = quiet.value(n); {
		case g.bare && n.Type.IsList():
		case g.bare || slices.Contains(g.among, plain) || g.isOpen() && r.Empirical:
			g = exactly(plain)
		}
		in.inferred[n] = g
	}
	return g
}

// value infers what a formula or a default gives.
func (in *inference) value(n *graph.Node) guess {
	r, terms := n.Rule, n.Terms()
	if terms.Body == nil {
		return guess{}
	}
	s := site{in, r, r.Expr.Pos}
	value := s.of(terms.Body)
	switch r.Take {
	case "which", "first":
		return s.of(terms.For[0].Term)
	case "product":
		value = s.agree(value, exactly(plain), "it multiplies items that are each %s, not %s")
	}
	if terms.Empty != nil {
		s.pos = r.Empty.Pos
		value = s.agree(value, s.of(terms.Empty), "it is %s, but with no items %s")
	}
	return value
}

func (in *inference) verify(n *graph.Node) {
	r, terms := n.Rule, n.Terms()
	at := func(e rulebook.Expr) site { return site{in, r, e.Pos} }
	if terms.When != nil {
		at(r.When).of(terms.When)
	}
	for _, g := range n.Guards {
		site{in, g.Owner, g.When.Pos}.of(g.Condition())
	}
	for i, condition := range n.NoteConditions() {
		if condition != nil {
			at(r.Notes[i].When).of(condition)
		}
	}
	stated := slices.Concat(r.For, r.With)
	for i, bound := range slices.Concat(terms.For, terms.With) {
		s := at(stated[i].Expr)
		s.agree(s.of(bound.Term), in.node(bound.Node), "it gives %s for "+stated[i].Name+", which is %s")
	}
	switch {
	case r.Kind == rulebook.Validation:
		at(r.When).of(terms.Body)
	case terms.Demand != nil:
		s := at(r.Resistance)
		both := s.agree(at(r.Demand).of(terms.Demand), s.of(terms.Resistance), "the demand is %s and the resistance %s")
		s.result(both, n)
	case r.Input == nil || !r.Input.DefaultHasUnit:
		at(r.Expr).result(in.value(n), n)
	}
	if terms.Supplied != nil {
		cell := rulebook.Rule{ID: r.ID, Empirical: r.Input.SuppliedEmpirical}
		s := site{in, &cell, r.Input.Supplied.Pos}
		s.result(s.of(terms.Supplied), n)
	}
}

// result holds a value against the unit of its rule. A formula may state none if no unit fits it.
func (s site) result(value guess, n *graph.Node) {
	if n.Type.Item() != graph.Number || value.isOpen() {
		return
	}
	hint := ""
	if _, named := value.readings()[0].unit(); !named {
		hint = orEmpirical
	}
	switch unit := cmp.Or(n.Rule.Unit, n.Unit()); {
	case unit != units.None:
		s.agree(value, exactly(powersOf(unit)), "the result is %s, but its unit "+escaped(unit)+" is that of %s"+hint)
	case n.Base != nil:
		s.agree(value, s.node(n.Base), "the result is %s, but the rule that it changes is %s"+hint)
	case n.Rule.Kind == rulebook.InputRule || hint == "" || isFractional(value.among[0]):
		s.agree(value, exactly(plain), "the result is %s, but with no `unit` it is %s"+hint)
	}
}

func escaped(unit units.Dimension) string {
	if unit == "%" {
		return "%%"
	}
	return string(unit)
}

func isFractional(p powers) bool {
	return p.force != float64(int(p.force)) || p.length != float64(int(p.length))
}
