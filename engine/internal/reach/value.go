package reach

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

// value is what is certain of a term. The zero value may be anything.
type value struct {
	// fixed is set for a number, a bool or a text that cannot vary.
	fixed  bool
	number float64
	text   string
	// empty is set for a set that has no members.
	empty bool
}

func number(n float64) value { return value{fixed: true, number: n} }

func truth(holds bool) value {
	if holds {
		return number(1)
	}
	return number(0)
}

func (v value) is(holds bool) bool { return v == truth(holds) }

func either(a, b value) value {
	if a == b {
		return a
	}
	return value{}
}

// valueOf keeps of a set only whether it is empty: how many anchors there are is no kind of design.
func valueOf(d graph.Datum) value {
	switch d.Type {
	case graph.Set:
		return value{empty: len(d.Places) == 0}
	case graph.Text:
		return value{fixed: true, text: d.Text}
	case graph.Number, graph.Bool:
		return number(d.Number)
	}
	return value{}
}

// term walks the parts of an expression that can be evaluated.
func (w walker) term(t *graph.Term) value {
	if t == nil {
		return value{}
	}
	switch t.Op {
	case graph.OpNumber, graph.OpConstant:
		return number(t.Number)
	case graph.OpText:
		return value{fixed: true, text: t.Text}
	case graph.OpName:
		return w.node(t.Node)
	case graph.OpGiven:
		w.reached[t.Node.Rule] = true
		return value{}
	case graph.OpAnd, graph.OpOr:
		return w.junction(t, t.Op == graph.OpOr)
	case graph.OpIf:
		return w.choice(t)
	case graph.OpIn:
		return w.membership(t)
	}
	args := make([]value, len(t.Args))
	for i, arg := range t.Args {
		args[i] = w.term(arg)
	}
	if t.Func != nil && t.Func.Name() == "size" && args[0].empty {
		return number(0)
	}
	if len(args) == 0 || slices.ContainsFunc(args, func(v value) bool { return !v.fixed }) {
		return value{}
	}
	return compare(t.Op, args[0], args[len(args)-1])
}

func compare(op graph.Op, a, b value) value {
	switch op {
	case graph.OpNot:
		return truth(a.is(false))
	case graph.OpEqual, graph.OpUnequal:
		return truth((a == b) == (op == graph.OpEqual))
	case graph.OpGreater, graph.OpAtMost:
		return truth((a.number > b.number) == (op == graph.OpGreater))
	case graph.OpLess, graph.OpAtLeast:
		return truth((a.number < b.number) == (op == graph.OpLess))
	default:
		return value{}
	}
}

// junction is `or` where an operand that is true decides, and else `and`.
func (w walker) junction(t *graph.Term, decides bool) value {
	first := w.term(t.Args[0])
	if first.is(decides) {
		return first
	}
	if second := w.term(t.Args[1]); first.fixed || second.is(decides) {
		return second
	}
	return value{}
}

func (w walker) choice(t *graph.Term) value {
	switch condition := w.term(t.Args[0]); {
	case condition.is(true):
		return w.term(t.Args[1])
	case condition.is(false):
		return w.term(t.Args[2])
	}
	return either(w.term(t.Args[1]), w.term(t.Args[2]))
}

func (w walker) membership(t *graph.Term) value {
	item, list := w.term(t.Args[0]), t.Args[1]
	if list.Op != graph.OpList {
		w.term(list)
		return value{}
	}
	certain, found := item.fixed, false
	for _, arg := range list.Args {
		member := w.term(arg)
		certain, found = certain && member.fixed, found || member == item
	}
	if !certain {
		return value{}
	}
	return truth(found)
}
