package compare

import (
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

// canonical spells a term so that two ways of writing one formula come out alike. The operands of
// `and` and `or` keep their order, which decides what data a design must give.
func canonical(t *graph.Term) string {
	if value, ok := constant(t); ok {
		return spell(value)
	}
	switch t.Op {
	case graph.OpAdd, graph.OpSubtract, graph.OpNegate, graph.OpMultiply, graph.OpDivide:
		return sumOf(t).String()
	case graph.OpText:
		return strconv.Quote(t.Text)
	case graph.OpName, graph.OpConstant:
		return t.Text
	case graph.OpGiven:
		return "given(" + t.Text + ")"
	case graph.OpGreater, graph.OpAtLeast:
		return apply(t.Op.Operator().Mirror, canonical(t.Args[1]), canonical(t.Args[0]))
	case graph.OpEqual, graph.OpUnequal:
		return apply(t.Op, sorted(canonicals(t.Args))...)
	case graph.OpAnd, graph.OpOr:
		return apply(t.Op, canonicals(flatten(t))...)
	case graph.OpIf:
		if condition := t.Args[0]; condition.Op == graph.OpNot {
			return canonical(&graph.Term{Op: graph.OpIf, Args: []*graph.Term{condition.Args[0], t.Args[2], t.Args[1]}})
		}
	case graph.OpIn:
		if among := t.Args[1]; among.Op == graph.OpList {
			return apply(t.Op, canonical(t.Args[0]), apply(among.Op, sorted(canonicals(among.Args))...))
		}
	case graph.OpLookup:
		return apply(t.Op, canonical(t.Args[0]), rows(t.Args[1:]))
	case graph.OpCall:
		if t.Text == "min" || t.Text == "max" {
			return apply(t.Text, sorted(canonicals(flatten(t)))...)
		}
		if t.Text == "sqrt" {
			return apply(graph.OpPower, canonical(t.Args[0]), spell(0.5))
		}
		return apply(t.Text, canonicals(t.Args)...)
	}
	return apply(t.Op, canonicals(t.Args)...)
}

func apply[Name ~string](op Name, args ...string) string {
	return string(op) + "(" + strings.Join(args, ",") + ")"
}

// spell drops the last digits, in which 1.2 * 1.25 may differ from 1.5.
func spell(value float64) string { return strconv.FormatFloat(value, 'g', 14, 64) }

func sorted(texts []string) []string { return slices.Sorted(slices.Values(texts)) }

func canonicals(terms []*graph.Term) []string {
	texts := make([]string, len(terms))
	for i, t := range terms {
		texts[i] = canonical(t)
	}
	return texts
}

// flatten lists the operands of an associative operation, however they are bracketed.
func flatten(t *graph.Term) []*graph.Term {
	var operands []*graph.Term
	for _, arg := range t.Args {
		if arg.Op == t.Op && arg.Text == t.Text {
			operands = append(operands, flatten(arg)...)
		} else {
			operands = append(operands, arg)
		}
	}
	return operands
}

// rows orders a table by its keys. Of two rows with one key the first counts, so it stays first.
func rows(pairs []*graph.Term) string {
	table := slices.Collect(slices.Chunk(canonicals(pairs), 2))
	slices.SortStableFunc(table, func(a, b []string) int { return strings.Compare(a[0], b[0]) })
	return apply("rows", slices.Concat(table...)...)
}

// constant returns the value of a term that is made of numbers alone.
func constant(t *graph.Term) (float64, bool) {
	if t.Op == graph.OpNumber || t.Op == graph.OpConstant && t.Type == graph.Number {
		return t.Number, true
	}
	if t.Op.Operator().Result != graph.Number {
		return 0, false
	}
	var operands [2]float64
	for i, arg := range slices.Backward(t.Args) { // a long chain grows to the left
		var ok bool
		if operands[i], ok = constant(arg); !ok {
			return 0, false
		}
	}
	return t.Op.Apply(operands[0], operands[1])
}

// product is a number times some factors over others, and sum is a number plus products.
type (
	product struct {
		coefficient  float64
		above, below []string
	}
	sum struct {
		offset   float64
		products []string
	}
)

func sumOf(t *graph.Term) sum {
	var s sum
	s.add(t, 1)
	return s
}

func (s *sum) add(t *graph.Term, sign float64) {
	switch value, isConstant := constant(t); {
	case isConstant:
		s.offset += sign * value
	case t.Op == graph.OpNegate:
		s.add(t.Args[0], -sign)
	case t.Op == graph.OpAdd:
		s.add(t.Args[0], sign)
		s.add(t.Args[1], sign)
	case t.Op == graph.OpSubtract:
		s.add(t.Args[0], sign)
		s.add(t.Args[1], -sign)
	default:
		p := product{coefficient: sign}
		p.multiply(t, false)
		s.products = append(s.products, p.String())
	}
}

func (s sum) String() string {
	if s.offset == 0 && len(s.products) == 1 {
		return s.products[0]
	}
	return apply(graph.OpAdd, append(sorted(s.products), spell(s.offset))...)
}

func (p *product) multiply(t *graph.Term, divides bool) {
	switch value, isConstant := constant(t); {
	case isConstant && divides:
		p.coefficient /= value
	case isConstant:
		p.coefficient *= value
	case t.Op == graph.OpNegate:
		p.coefficient = -p.coefficient
		p.multiply(t.Args[0], divides)
	case t.Op == graph.OpMultiply || t.Op == graph.OpDivide:
		p.multiply(t.Args[0], divides)
		p.multiply(t.Args[1], divides != (t.Op == graph.OpDivide))
	case divides:
		p.below = append(p.below, canonical(t))
	default:
		p.above = append(p.above, canonical(t))
	}
}

func (p product) String() string {
	if p.coefficient == 1 && len(p.above) == 1 && len(p.below) == 0 {
		return p.above[0]
	}
	return apply(graph.OpDivide, spell(p.coefficient), apply(graph.OpMultiply, sorted(p.above)...), apply(graph.OpMultiply, sorted(p.below)...))
}
