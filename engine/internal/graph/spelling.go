package graph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"
	"github.com/expr-lang/expr/parser/lexer"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Caution is a spelling that expr admits and stored packs may use, but that readers of rules do not expect.
type Caution struct {
	Rule    *rulebook.Rule
	Pos     source.Pos
	Message string
}

func (t typer) caution(message string) {
	if c := (Caution{t.rule, t.expr.Pos, message}); !slices.Contains(t.program.Cautions, c) {
		t.program.Cautions = append(t.program.Cautions, c)
	}
}

// verifySpelling looks for what leaves no mark in the syntax tree: comments, pipes and `if`.
func (t typer) verifySpelling() {
	text := t.expr.Text
	if !slices.ContainsFunc([]string{"//", "|", "else"}, func(mark string) bool { return strings.Contains(text, mark) }) {
		return
	}
	tokens, err := lexer.Lex(file.NewSource(text))
	if err != nil {
		return
	}
	runes, end := []rune(text), 0
	for _, token := range tokens {
		from := token.From
		if token.Kind == lexer.EOF {
			from = len(runes)
		}
		if end < from {
			t.verifyComments(string(runes[end:from]), end)
		}
		switch end = token.To; {
		case token.Is(lexer.Operator, "|"):
			t.caution("`a | f(b)` is a pipe, and not `or`; write f(a, b)")
		case token.Is(lexer.Operator, "if"):
			t.caution("write `if a { b } else { c }` as a ? b : c")
		}
	}
}

// verifyComments reads the gap between two tokens. Other languages divide with //, so a comment
// that would do as a divisor is refused.
func (t typer) verifyComments(gap string, offset int) {
	for rest := strings.TrimSpace(gap); rest != ""; rest = strings.TrimSpace(rest) {
		comment, isLine := strings.CutPrefix(rest, "//")
		if !isLine {
			_, rest, _ = strings.Cut(rest, "*/")
			continue
		}
		comment, rest, _ = strings.Cut(comment, "\n")
		if offset > 0 && t.isFormula(comment) {
			t.failAt(offset+strings.Index(gap, "//"), "// starts a comment, and does not divide; write floor(a / b), or a comment as /* … */")
			return
		}
		t.caution(fmt.Sprintf("%q is a comment, and is not computed; write it as /* … */", "//"+comment))
	}
}

// isFormula reports whether a text is an expression that names nothing unknown.
func (t typer) isFormula(text string) bool {
	tree, err := parser.Parse(text)
	return err == nil && ast.Find(tree.Node, func(n ast.Node) bool {
		name, ok := n.(*ast.IdentifierNode)
		if !ok {
			return false
		}
		_, isConstant := Constants[name.Value]
		return !isConstant && name.Value != "base" && t.program.funcs[name.Value] == nil && t.program.named[name.Value] == nil
	}) == nil
}

// largestRepeated is the most terms that an operand may have and still be written out twice.
const largestRepeated = 60

// nameIfLarge is for an operand that stands in two places, as b does in a < b < c. A large one
// becomes a rule of its own, since nested chains would otherwise double with every level.
func (t typer) nameIfLarge(term *Term) {
	body := *term
	if term == broken || newCode(term).terms <= largestRepeated {
		return
	}
	t.parts++
	owner := t.node.Rule
	part := t.compiler.node(&rulebook.Rule{
		ID: fmt.Sprintf("%s_part_%d", owner.ID, t.parts), Title: "A part of " + owner.ID, Kind: rulebook.Formula,
		Clause: owner.Clause, Pack: owner.Pack, Pos: owner.Pos, Unbounded: true,
	})
	part.Type, part.body, part.levels, part.state, part.ofCase = body.Type, newCode(&body), []level{{}}, compiled, t.node.ofCase
	body.Walk(func(inner *Term) {
		if inner.Op == OpName && !slices.Contains(part.Needs, inner.Node) {
			part.Needs, part.height = append(part.Needs, inner.Node), max(part.height, inner.Node.height+1)
		}
	})
	part.findFree()
	t.need(part)
	*term = Term{Op: OpName, Type: body.Type, Text: part.Rule.ID, Node: part}
}
