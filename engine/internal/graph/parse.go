package graph

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// maxExprLength bounds an expression, and with it the depth of its tree.
const maxExprLength = 8000

// typer turns expr's syntax tree into a Term. It admits only what is listed here, so an expression
// can reach nothing but rules and Funcs.
type typer struct {
	*ruleCompiler
	expr rulebook.Expr
	// converted holds the term of each node so far, since the parser uses some nodes twice.
	converted map[ast.Node]*Term
}

// broken stands for a term whose problem has been reported, so that one mistake gives one message.
var broken = &Term{Op: OpNumber}

func (rc *ruleCompiler) term(e rulebook.Expr) *Term {
	t := typer{rc, e, map[ast.Node]*Term{}}
	if len(e.Text) > maxExprLength {
		rc.complain(e.Pos, "the expression is longer than the limit of %d characters", maxExprLength)
		return broken
	}
	tree, err := parser.Parse(e.Text)
	if located, ok := errors.AsType[*file.Error](err); ok {
		rc.unread = true
		return t.failAt(located.From, "%s", located.Message)
	} else if err != nil {
		rc.unread = true
		return t.failAt(0, "%v", err)
	}
	t.verifySpelling()
	return t.convert(tree.Node)
}

func (t typer) fail(n ast.Node, format string, args ...any) *Term {
	return t.failAt(n.Location().From, format, args...)
}

// failAt reports a problem with a caret under the culprit.
func (t typer) failAt(offset int, format string, args ...any) *Term {
	runes := []rune(strings.ReplaceAll(t.expr.Text, "\n", " "))
	offset = min(max(offset, 0), len(runes))
	from, to := max(offset-50, 0), min(offset+50, len(runes))
	t.complain(t.expr.Pos, "%s\n    %s\n    %s^", fmt.Sprintf(format, args...), string(runes[from:to]), strings.Repeat(" ", offset-from))
	return broken
}

func (t typer) convert(n ast.Node) *Term {
	if term, again := t.converted[n]; again {
		t.nameIfLarge(term)
		return term
	}
	term := t.convertNew(n)
	t.converted[n] = term
	return term
}

func (t typer) convertNew(n ast.Node) *Term {
	switch n := n.(type) {
	case *ast.IntegerNode:
		return &Term{Op: OpNumber, Type: Number, Number: float64(n.Value)}
	case *ast.FloatNode:
		return &Term{Op: OpNumber, Type: Number, Number: n.Value}
	case *ast.BoolNode:
		return &Term{Op: OpConstant, Type: Bool, Number: truth(n.Value), Text: fmt.Sprint(n.Value)}
	case *ast.StringNode:
		return &Term{Op: OpText, Type: Text, Number: t.program.literals.NewText(n.Value), Text: n.Value}
	case *ast.IdentifierNode:
		return t.name(n, n.Value)
	case *ast.MemberNode:
		return t.member(n)
	case *ast.UnaryNode:
		return t.unary(n)
	case *ast.BinaryNode:
		return t.binary(n)
	case *ast.ConditionalNode:
		yes := t.convert(n.Exp1)
		return &Term{Op: OpIf, Type: yes.Type, Args: []*Term{t.want(n.Cond, Bool), yes, t.want(n.Exp2, yes.Type)}}
	case *ast.ArrayNode:
		return t.list(n)
	case *ast.BuiltinNode:
		return t.call(n, n.Name, n.Arguments)
	case *ast.CallNode:
		if callee, ok := n.Callee.(*ast.IdentifierNode); ok {
			return t.call(callee, callee.Value, n.Arguments)
		}
	}
	t.unread = true
	return t.fail(n, "this is not allowed in a rule")
}

func (t typer) want(n ast.Node, want Type) *Term {
	term := t.convert(n)
	if term.Type != want && term.Type != invalid && want != invalid {
		return t.fail(n, "expected a %s, but this is a %s", want, term.Type)
	}
	return term
}

func (t typer) name(n ast.Node, name string) *Term {
	if value, ok := Constants[name]; ok {
		return &Term{Op: OpConstant, Type: Number, Number: value, Text: name}
	}
	node, problem := t.resolve(name)
	if node == nil {
		return t.fail(n, "%s", problem)
	}
	return &Term{Op: OpName, Type: node.Type, Text: name, Node: node}
}

// dotted reads tension.cone as one name.
func dotted(n ast.Node) (string, bool) {
	switch n := n.(type) {
	case *ast.IdentifierNode:
		return n.Value, true
	case *ast.MemberNode:
		if property, ok := n.Property.(*ast.StringNode); ok {
			owner, ok := dotted(n.Node)
			return owner + "." + property.Value, ok
		}
	}
	return "", false
}

func (t typer) member(n *ast.MemberNode) *Term {
	if name, ok := dotted(n); ok {
		return t.name(n, name)
	}
	if table, ok := n.Node.(*ast.MapNode); ok {
		return t.lookup(table, n.Property)
	}
	list, index := t.convert(n.Node), t.convert(n.Property)
	term := &Term{Op: OpIndex, Type: list.Type.Item(), Func: indexByNumber, Args: []*Term{list, index}}
	switch {
	case list.Type == invalid || index.Type == invalid:
		return broken
	case !list.Type.IsList():
		return t.fail(n.Node, "only a list can be indexed, but this is a %s", list.Type)
	case index.Type == Set:
		term.Func = indexByMember
	case index.Type != Number:
		return t.fail(n.Property, "a list is indexed by a number or a member of a set, not by a %s", index.Type)
	}
	return term
}

func (t typer) lookup(table *ast.MapNode, by ast.Node) *Term {
	key := t.convert(by)
	term := &Term{Op: OpLookup, Func: lookupFunc(key.Type), Args: []*Term{key}}
	for _, row := range table.Pairs {
		pair, ok := row.(*ast.PairNode)
		if !ok {
			return t.fail(row, "expected key: value")
		}
		rowKey := t.want(pair.Key, key.Type)
		t.verifyChoice(pair.Key, key, rowKey)
		for i := 1; i < len(term.Args); i += 2 {
			if other := term.Args[i]; rowKey.Type != invalid && (rowKey.Op == OpText || rowKey.Op == OpNumber) && other.Op == rowKey.Op && other.Number == rowKey.Number {
				t.fail(pair.Key, "the table has this row twice")
			}
		}
		value := t.want(pair.Value, term.Type)
		term.Type, term.Args = value.Type, append(term.Args, rowKey, value)
	}
	if len(table.Pairs) == 0 {
		return t.fail(table, "the table is empty")
	}
	return term
}

func (t typer) list(n *ast.ArrayNode) *Term {
	term := &Term{Op: OpList, Func: listFunc}
	item := invalid
	for _, element := range n.Nodes {
		arg := t.want(element, item)
		if arg.Type.IsList() {
			return t.fail(element, "a list cannot hold lists")
		} else if arg.Type == invalid {
			return broken
		}
		item, term.Args = arg.Type, append(term.Args, arg)
	}
	term.Type = List | max(item, Number)
	return term
}

func (t typer) unary(n *ast.UnaryNode) *Term {
	switch n.Operator {
	case "+":
		return t.want(n.Node, Number)
	case "-":
		return &Term{Op: OpNegate, Type: Number, Args: []*Term{t.want(n.Node, Number)}}
	}
	return &Term{Op: OpNot, Type: Bool, Args: []*Term{t.want(n.Node, Bool)}}
}

var synonyms = map[string]Op{"^": OpPower, "&&": OpAnd, "||": OpOr}

func (t typer) binary(n *ast.BinaryNode) *Term {
	op := cmp.Or(synonyms[n.Operator], Op(n.Operator))
	o, allowed := operators[op]
	switch {
	case !allowed:
		t.unread = true
		return t.fail(n, "the operator %s is not allowed in a rule", op)
	case op == OpIn:
		return t.in(n)
	}
	left := t.want(n.Left, o.Operand)
	right := t.want(n.Right, cmp.Or(o.Operand, left.Type))
	if left.Type.IsList() {
		return t.fail(n, "lists cannot be compared")
	}
	t.verifyChoice(n.Right, left, right)
	return &Term{Op: op, Type: o.Result, Args: []*Term{left, right}}
}

func (t typer) in(n *ast.BinaryNode) *Term {
	item, among := t.convert(n.Left), t.convert(n.Right)
	switch {
	case item.Type == invalid || among.Type == invalid:
		return broken
	case item.Type == Set && among.Type == Set:
		return &Term{Op: OpIn, Type: Bool, Func: inSetFunc, Args: []*Term{item, among}}
	case item.Type.IsList() || among.Type != List|item.Type:
		return t.fail(n, "cannot look for a %s in a %s", item.Type, among.Type)
	}
	for _, choice := range among.Args {
		t.verifyChoice(n.Right, item, choice)
	}
	return &Term{Op: OpIn, Type: Bool, Func: inListFunc, Args: []*Term{item, among}}
}

// verifyChoice catches a misspelt choice, which would otherwise just never match.
func (t typer) verifyChoice(n ast.Node, subject, literal *Term) {
	if subject.Op == OpIndex {
		subject = subject.Args[0]
	}
	if subject.Op != OpName || literal.Op != OpText || subject.Node.Rule.Input == nil {
		return
	}
	if choices := subject.Node.Rule.Input.Choices; len(choices) > 0 && !slices.Contains(choices, literal.Text) {
		t.fail(n, "%q is not a choice of %s%s", literal.Text, subject.Text, source.Suggest(literal.Text, choices))
	}
}
