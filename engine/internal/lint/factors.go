package lint

import (
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/dimension"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Doubts finds what is probably wrong in the rules of a program that are written in some files:
// dimensions that do not agree, odd spellings and unlikely factors. Beneath is the program without those files.
func Doubts(program, beneath *graph.Program, inFiles func(source.Pos) bool) error {
	var ps source.Problems
	ps.Merge(dimension.Verify(program, inFiles))
	for _, c := range program.Cautions {
		if inFiles(c.Pos) {
			ps.Add(c.Pos, "%s: %s", c.Rule.ID, c.Message)
		}
	}
	start := func(p *graph.Program) *graph.Machine {
		m := p.NewMachine(standIn(p, likely().RulesDesign), graph.Options{})
		m.Start(nil)
		return m
	}
	m, before := start(program), start(beneath)
	for _, n := range program.Nodes {
		if body := n.Terms().Body; body != nil && n.Type == graph.Number && inFiles(n.Rule.Expr.Pos) {
			base, hasBase := numberOf(before, beneath.Named(n.Name()))
			values := branches(m, n, body)
			// A formula that is written out anew shows a slip only in its value.
			if value, ok := numberOf(m, n); ok && hasBase && n.Rule.Kind == rulebook.Formula {
				values = append(values, branch{number: value})
			}
			unlikelyFactor(n, values, base, hasBase, &ps)
		}
	}
	return ps.Err()
}

func unlikelyFactor(n *graph.Node, values []branch, base float64, hasBase bool, ps *source.Problems) {
	r, isFactor := n.Rule, n.Unit() == units.None
	for _, b := range values {
		value, ratio := b.number, b.number/base
		if b.timesBase {
			value, ratio = b.number*base, b.number
		}
		for _, usual := range likely().Ranges {
			if isFactor && (hasBase || !b.timesBase) && usual.Per == nil && usual.isFor(n.Name()) && !usual.holds(value) {
				ps.Add(r.Expr.Pos, "%s can be %s, where %s", r.ID, units.Round(value), usual)
				return
			}
		}
		compares := b.timesBase || hasBase && base != 0 && (r.Pack.Kind != rulebook.Edition || r.Pack.Amends)
		if compares && ratio != 0 && !math.IsInf(ratio, 0) && !likely().Change.holds(ratio) {
			ps.Add(r.Expr.Pos, "%s can be %s times the rule that it changes, where %s", r.ID, units.Round(ratio), likely().Change)
			return
		}
	}
}

// branch is one value that an expression can take: a number, or that many times `base`.
type branch struct {
	number    float64
	timesBase bool
}

// maxBranches bounds the combinations of an expression's branches.
const maxBranches = 64

// branches follows every condition both ways. It leaves out what needs more than the stand-in design.
func branches(m *graph.Machine, n *graph.Node, t *graph.Term) (all []branch) {
	switch t.Op {
	case graph.OpNumber, graph.OpConstant:
		return []branch{{number: t.Number}}
	case graph.OpName:
		if t.Node == n.Base {
			return []branch{{1, true}}
		}
		if value, ok := numberOf(m, t.Node); ok && t.Node.Unit() == units.None && len(n.Rule.With)+len(n.Rule.For) == 0 {
			return []branch{{number: value}}
		}
	case graph.OpIf:
		return append(branches(m, n, t.Args[1]), branches(m, n, t.Args[2])...)
	case graph.OpLookup:
		for i := 2; i < len(t.Args); i += 2 {
			all = append(all, branches(m, n, t.Args[i])...)
		}
	case graph.OpCall:
		// A bound says little of a value, but a multiple of `base` shows wherever it stands.
		for _, arg := range t.Args {
			for _, b := range branches(m, n, arg) {
				if b.timesBase && (t.Text == "min" || t.Text == "max") {
					all = append(all, b)
				}
			}
		}
	case graph.OpMultiply, graph.OpDivide:
		right := branches(m, n, t.Args[1])
		for _, a := range branches(m, n, t.Args[0]) {
			for _, b := range right {
				switch {
				case len(all) == maxBranches || b.timesBase && (a.timesBase || t.Op == graph.OpDivide):
				case t.Op == graph.OpDivide:
					all = append(all, branch{a.number / b.number, a.timesBase})
				default:
					all = append(all, branch{a.number * b.number, a.timesBase || b.timesBase})
				}
			}
		}
	}
	return all
}
