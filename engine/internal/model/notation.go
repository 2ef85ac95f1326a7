package model

import (
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

// OpValue is a value that was put in for a name, or for a function of a set.
const OpValue = "value"

// TreeOf copies a compiled expression as it is written.
func TreeOf(t *graph.Term) *Term {
	tree := LeafOf(t)
	for _, arg := range t.Args {
		tree.Args = append(tree.Args, TreeOf(arg))
	}
	return tree
}

// LeafOf copies a term without its arguments.
func LeafOf(t *graph.Term) *Term {
	if t.Op != graph.OpNumber {
		return &Term{Op: t.Op, Text: t.Text}
	}
	if plain := strconv.FormatFloat(t.Number, 'f', -1, 64); len(plain) <= 8 {
		return &Term{Op: t.Op, Text: plain}
	}
	return &Term{Op: t.Op, Text: strconv.FormatFloat(t.Number, 'g', -1, 64)}
}

var precedences = map[string]int{
	graph.OpIf: 1, "or": 2, "and": 3, "==": 4, "!=": 4, "<": 4, "<=": 4, ">": 4, ">=": 4, graph.OpIn: 4,
	"+": 5, "-": 5, graph.OpNot: 6, "*": 7, "/": 7, graph.OpNegate: 8, "**": 9,
}

const atomic = 10

// String gives the term in the syntax of rules, with no needless brackets.
func (t *Term) String() string {
	own := precedences[t.Op]
	arg := func(i, least int) string { return t.Args[i].bracketed(least) }
	all := func() []string {
		texts := make([]string, len(t.Args))
		for i := range t.Args {
			texts[i] = arg(i, 0)
		}
		return texts
	}
	switch t.Op {
	case OpValue:
		if t.Unit == "" || t.Unit == "°" {
			return t.Text + t.Unit
		}
		return t.Text + " " + t.Unit
	case graph.OpName, graph.OpNumber, graph.OpConstant:
		return t.Text
	case graph.OpText:
		return strconv.Quote(t.Text)
	case graph.OpGiven:
		return "given(" + t.Text + ")"
	case graph.OpCall:
		return t.Text + "(" + strings.Join(all(), ", ") + ")"
	case graph.OpList:
		return "[" + strings.Join(all(), ", ") + "]"
	case graph.OpIndex:
		return arg(0, atomic) + "[" + arg(1, 0) + "]"
	case graph.OpLookup:
		texts, rows := all(), []string{}
		for i := 1; i < len(texts); i += 2 {
			rows = append(rows, texts[i]+": "+texts[i+1])
		}
		return "{" + strings.Join(rows, ", ") + "}[" + texts[0] + "]"
	case graph.OpIf:
		return arg(0, own+1) + " ? " + arg(1, own+1) + " : " + arg(2, own)
	case graph.OpNegate:
		return "-" + arg(0, own+1)
	case graph.OpNot:
		if in := t.Args[0]; in.Op == graph.OpIn {
			return in.Args[0].bracketed(own) + " not in " + in.Args[1].bracketed(own)
		}
		return "not " + arg(0, atomic)
	case "**":
		return arg(0, atomic) + "**" + arg(1, atomic)
	}
	return arg(0, own) + " " + t.Op + " " + arg(1, own+1)
}

func (t *Term) bracketed(least int) string {
	own, operator := precedences[t.Op]
	// A negative value after a sign, or a unit under a power, would read as something else.
	misread := t.Op == OpValue && (least > precedences["+"] && strings.HasPrefix(t.Text, "-") || least == atomic && t.Unit != "")
	if operator && own < least || misread {
		return "(" + t.String() + ")"
	}
	return t.String()
}
