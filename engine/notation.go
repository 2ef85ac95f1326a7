package engine

import (
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

// treeOf copies a compiled expression. It asks valueOf, unless nil, what to put in for each name.
func treeOf(t *graph.Term, valueOf func(*graph.Node) (string, int)) *Term {
	tree := &Term{Op: t.Op, Text: t.Text}
	if t.Op == graph.OpNumber {
		tree.Text = strconv.FormatFloat(t.Number, 'g', -1, 64)
		if plain := strconv.FormatFloat(t.Number, 'f', -1, 64); len(plain) <= 8 {
			tree.Text = plain
		}
	}
	if t.Op == graph.OpName && valueOf != nil {
		tree.Value, tree.Step = valueOf(t.Node)
	}
	for _, arg := range t.Args {
		tree.Args = append(tree.Args, treeOf(arg, valueOf))
	}
	return tree
}

var precedences = map[string]int{
	graph.OpIf: 1, "or": 2, "and": 3, "==": 4, "!=": 4, "<": 4, "<=": 4, ">": 4, ">=": 4, graph.OpIn: 4,
	"+": 5, "-": 5, graph.OpNot: 6, "*": 7, "/": 7, graph.OpNegate: 8, "**": 9,
}

const atomic = 10

// write gives the term in expr's syntax with no needless brackets, and with values for the names
// if numbers is set.
func (t *Term) write(numbers bool) string {
	own := precedences[t.Op]
	arg := func(i, least int) string { return t.Args[i].bracketed(least, numbers) }
	all := func() []string {
		texts := make([]string, len(t.Args))
		for i := range t.Args {
			texts[i] = arg(i, 0)
		}
		return texts
	}
	switch t.Op {
	case graph.OpName:
		if numbers && t.Value != "" {
			return t.Value
		}
		return t.Text
	case graph.OpNumber, graph.OpConstant:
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
		return "not " + arg(0, atomic)
	case "**":
		return arg(0, atomic) + "**" + arg(1, atomic)
	}
	return arg(0, own) + " " + t.Op + " " + arg(1, own+1)
}

func (t *Term) bracketed(least int, numbers bool) string {
	text := t.write(numbers)
	own, operator := precedences[t.Op]
	// A negative value, or one with a unit, would otherwise read as two things.
	compound := t.Op == graph.OpName && least > precedences["=="]+1 && text[0] != '[' && strings.ContainsAny(text, "- ")
	if operator && own < least || compound {
		return "(" + text + ")"
	}
	return text
}
