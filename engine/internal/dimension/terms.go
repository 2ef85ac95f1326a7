package dimension

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// noise is the size below which a bare number is a tolerance, and fits any dimension.
const noise = 0.01

// A factor may stand for mm or MPa from these sizes on: beside any other, as in 500 * A_s, or beside
// plain numbers, as in 4.35 * eta. One up to mostRate may be per mm or per MPa, as in 0.01 * t. Any
// other may only cancel such a unit, as in tau / 7.5, or every 1.5 would excuse a wrong formula.
const (
	leastMeasure, leastPlainMeasure = 10, 2
	mostRate                        = 0.1
)

// A product with a factor below roundingFactor is a tolerance too.
const roundingFactor = 1e-6

var constants = map[string]powers{"kN": force, "lb": force, "inch": length, "psi": stress, "pi": plain, "deg": plain}

// site is one expression of a rule.
type site struct {
	*inference
	rule *rulebook.Rule
	pos  source.Pos
}

func (s site) complain(format string, args ...any) {
	s.ps.Add(s.pos, s.rule.ID+": "+format, args...)
}

// agree reports two guesses that do not meet. The sentence has a place for each.
func (s site) agree(a, b guess, sentence string) guess {
	both, ok := meet(a, b)
	if b.bare && !ok {
		a, b = b, a
	}
	switch {
	case ok:
	case a.bare:
		s.complain("the bare number %s stands for %s, and so counts as %[1]s %[3]s; %s",
			units.Round(a.number), b.among[0], engineUnit(b.among[0]), spelling(a.number, b.among[0]))
	default:
		s.complain(sentence, a.among[0], b.among[0])
	}
	return both
}

func engineUnit(p powers) string {
	if unit, ok := p.unit(); ok {
		return string(unit)
	}
	return "in N and mm"
}

func spelling(number float64, p powers) string {
	if p == force {
		return "for kN, write " + units.Round(number) + " * kN"
	}
	return "write it with kN or lb, as in 2 * kN * 1000 for 2 kN·m"
}

func (s site) of(t *graph.Term) guess {
	switch t.Op {
	case graph.OpNumber:
		return guess{bare: math.Abs(t.Number) >= noise, number: t.Number}
	case graph.OpConstant:
		if p, ok := constants[t.Text]; ok {
			return exactly(p)
		}
		return guess{}
	case graph.OpName:
		return s.node(t.Node)
	case graph.OpNegate:
		g := s.of(t.Args[0])
		g.number = -g.number
		return g
	case graph.OpAdd, graph.OpSubtract:
		return s.same("it adds or subtracts %s and %s", t.Args...)
	case graph.OpLess, graph.OpAtMost, graph.OpGreater, graph.OpAtLeast, graph.OpEqual, graph.OpUnequal, graph.OpIn:
		s.same("it compares %s with %s", t.Args...)
		return guess{}
	case graph.OpMultiply, graph.OpDivide:
		return s.product(t)
	case graph.OpPower:
		return s.power(t.Args[0], t.Args[1])
	case graph.OpIf:
		s.of(t.Args[0])
		return s.same("one branch is %s and the other %s", t.Args[1:]...)
	case graph.OpIndex:
		s.of(t.Args[1])
		return s.of(t.Args[0])
	case graph.OpLookup:
		keys, values := []*graph.Term{t.Args[0]}, []*graph.Term{}
		for row := range slices.Chunk(t.Args[1:], 2) {
			keys, values = append(keys, row[0]), append(values, row[1])
		}
		s.same("it looks %s up by %s", keys...)
		return s.same("one row is %s and another %s", values...)
	case graph.OpList:
		return s.list(t.Args)
	case graph.OpCall:
		return s.call(t)
	}
	for _, arg := range t.Args {
		s.of(arg)
	}
	return guess{}
}

func (s site) same(sentence string, terms ...*graph.Term) (all guess) {
	for _, t := range terms {
		all = s.agree(all, s.of(t), sentence)
	}
	return all
}

// list lets a list hold values of several dimensions, of which nothing is then known.
func (s site) list(items []*graph.Term) (all guess) {
	mixed := false
	for _, item := range items {
		both, ok := meet(all, s.of(item))
		all, mixed = both, mixed || !ok
	}
	if mixed {
		return guess{}
	}
	return all
}

type factor struct {
	guess
	exponent float64
}

func (s site) factors(t *graph.Term, exponent float64) []factor {
	switch t.Op {
	case graph.OpMultiply:
		return append(s.factors(t.Args[0], exponent), s.factors(t.Args[1], exponent)...)
	case graph.OpDivide:
		return append(s.factors(t.Args[0], exponent), s.factors(t.Args[1], -exponent)...)
	case graph.OpNumber:
		return []factor{{guess{bare: math.Abs(t.Number) >= roundingFactor, number: t.Number}, exponent}}
	}
	return []factor{{s.of(t), exponent}}
}

func (s site) product(t *graph.Term) guess {
	factors := s.factors(t, 1)
	if slices.ContainsFunc(factors, factor.isOpen) {
		return guess{}
	}
	if !slices.ContainsFunc(factors, func(f factor) bool { return !f.bare }) {
		number := 1.0
		for _, f := range factors {
			number *= math.Pow(f.number, f.exponent)
		}
		return guess{bare: true, number: number}
	}
	if s.rule.Empirical {
		return guess{}
	}
	product := exactly(plain)
	for _, f := range factors {
		if product = product.multiplied(f.beside(factors), f.exponent); product.isOpen() {
			break
		}
	}
	return product
}

// beside lists what a factor can stand for beside the others of its product.
func (f factor) beside(factors []factor) []powers {
	readings, size := f.readings(), math.Abs(f.number)
	if !f.bare {
		return readings
	}
	onlyPlain := !slices.ContainsFunc(factors, func(other factor) bool { return !slices.Contains(other.readings(), plain) })
	for _, measure := range []powers{length, stress, duration} {
		has := func(exponent float64) bool {
			return slices.ContainsFunc(factors, func(o factor) bool { return o.exponent == exponent && slices.Contains(o.readings(), measure) })
		}
		if has(-f.exponent) || measure != duration && (size >= leastMeasure || onlyPlain && size >= leastPlainMeasure) {
			readings = append(readings, measure)
		}
		if size <= mostRate && has(f.exponent) {
			readings = append(readings, plain.times(measure, -1))
		}
	}
	return readings
}

func (s site) power(base, exponent *graph.Term) guess {
	e := s.of(exponent)
	s.agree(e, exactly(plain), "an exponent is %s, not %s")
	if e.bare && isConstant(exponent) {
		return s.raised(s.of(base), e.number)
	}
	if b := s.of(base); !s.rule.Empirical {
		return s.agree(b, exactly(plain), "it raises %s, not %s, to a power that varies"+orEmpirical)
	}
	return guess{}
}

func (s site) raised(base guess, exponent float64) guess {
	switch {
	case base.bare:
		return guess{bare: true, number: math.Pow(base.number, exponent)}
	case base.isOpen() || s.rule.Empirical:
		return guess{}
	}
	return exactly(plain).multiplied(base.among, exponent)
}

// isConstant reports whether a term is a number or a fraction, with or without a minus.
func isConstant(t *graph.Term) bool {
	return t.Op == graph.OpNumber ||
		(t.Op == graph.OpNegate || t.Op == graph.OpDivide || t.Op == graph.OpMultiply) && !slices.ContainsFunc(t.Args, func(t *graph.Term) bool { return !isConstant(t) })
}
