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
		return &Term{Op: string(t.Op), Text: t.Text}
	}
	if plain := strconv.FormatFloat(t.Number, 'f', -1, 64); len(plain) <= 8 {
		return &Term{Op: string(t.Op), Text: plain}
	}
	return &Term{Op: string(t.Op), Text: strconv.FormatFloat(t.Number, 'g', -1, 64)}
}

// Precedence is how tightly the term binds in the syntax of rules: from 1 for a choice to 10 for
// one that never needs brackets.
func (t *Term) Precedence() int { return graph.Op(t.Op).Operator().Precedence }

// Sign is what print puts between the term's two operands, such as ≤. Other terms have none.
func (t *Term) Sign() string { return graph.Op(t.Op).Operator().Sign }

// String gives the term in the syntax of rules, with no needless brackets.
func (t *Term) String() string {
	own := t.Precedence()
	arg := func(i, least int) string { return t.Args[i].bracketed(least) }
	all := func() []string {
		texts := make([]string, len(t.Args))
		for i := range t.Args {
			texts[i] = arg(i, 0)
		}
		return texts
	}
	switch graph.Op(t.Op) {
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
		return arg(0, graph.Atomic) + "[" + arg(1, 0) + "]"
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
		if in := t.Args[0]; graph.Op(in.Op) == graph.OpIn {
			return in.Args[0].bracketed(own) + " not in " + in.Args[1].bracketed(own)
		}
		return "not " + arg(0, graph.Atomic)
	case graph.OpPower:
		return arg(0, graph.Atomic) + "**" + arg(1, graph.Atomic)
	}
	return arg(0, own) + " " + t.Op + " " + arg(1, own+1)
}

func (t *Term) bracketed(least int) string {
	// A negative value after a sign, or a unit under a power, would read as something else.
	misread := t.Op == OpValue && (least > graph.OpAdd.Operator().Precedence && strings.HasPrefix(t.Text, "-") || least == graph.Atomic && t.Unit != "")
	if t.Precedence() < least || misread {
		return "(" + t.String() + ")"
	}
	return t.String()
}
