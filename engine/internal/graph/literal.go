package graph

import (
	"math"
	"slices"
	"strconv"

	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser/lexer"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// Expression is a rule's expression as written, which a test of the tests may watch and change.
// No machine of the program may run meanwhile.
type Expression struct {
	rulebook.Expr
	// Rule states it, and Node is where it is compiled: for an amendment of a check, that check.
	Rule *rulebook.Rule
	Node *Node
	code *code
}

// Literal is a number in an expression, between two offsets in characters.
type Literal struct {
	From, To int
	Value    float64
}

// Expressions lists those of all rules.
func (p *Program) Expressions() []Expression { return p.expressions }

// Literals lists the numbers that are written in the expression.
func (e Expression) Literals() []Literal {
	tokens, _ := lexer.Lex(file.NewSource(e.Text))
	var literals []Literal
	for _, token := range tokens {
		if value, err := strconv.ParseFloat(token.Value, 64); token.Kind == lexer.Number && err == nil {
			literals = append(literals, Literal{token.From, token.To, value})
		}
	}
	return literals
}

// Watch tells, whenever an expression runs outside a trace, whether it would have given the same
// with another value in a literal's place. Watches are stopped in the reverse order.
func (p *Program) Watch(e Expression, l Literal, value float64, ran func(same bool)) (stop func()) {
	changed, ok := p.compileWith(e, l, value)
	earlier := e.code.watcher
	e.code.watcher = func(m *Machine) operand {
		m.recorder.spoil()
		before, other := m.activity, noValue
		if ok {
			other = m.eval(changed.term)
		}
		faulted := m.fault != nil
		m.activity = before
		result := m.watched(e.code, earlier)
		ran(result.number == other.number && !faulted || faulted && m.fault != nil)
		return result
	}
	return func() { e.code.watcher = earlier }
}

// Change puts another value in a literal's place until undo is called. It reports false, and
// changes nothing, if the expression does not compile with it.
func (p *Program) Change(e Expression, l Literal, value float64) (undo func(), ok bool) {
	changed, ok := p.compileWith(e, l, value)
	swap := func() {
		if ok {
			e.code.term, changed.term = changed.term, e.code.term
		}
	}
	swap()
	return swap, ok
}

// IsCount reports whether a literal can only be a whole number: it is a place in a list, or is
// compared with a count.
func (p *Program) IsCount(e Expression, l Literal) bool {
	const marker = 987654321
	marked, ok := p.compileWith(e, l, marker)
	if !ok || l.Value != math.Trunc(l.Value) {
		return false
	}
	isMarker := func(t *Term) bool { return t.Op == OpNumber && t.Number == marker }
	found := false
	marked.term.Walk(func(t *Term) {
		if len(t.Args) == 2 && slices.ContainsFunc(t.Args, isMarker) {
			found = found || t.Op == OpIndex || t.Type == Bool && counts(t.Args[0]) && counts(t.Args[1])
		}
	})
	return found
}

// counts reports whether a term is made of whole numbers alone.
func counts(t *Term) bool {
	switch t.Op {
	case OpNumber:
		return t.Number == math.Trunc(t.Number)
	case OpName:
		n := t.Node
		return n.Rule.Type == "integer" || n.Rule.Kind == rulebook.Formula && n.body != nil && n.body.term.Op != OpNumber && counts(n.body.term)
	case OpCall:
		return slices.Contains([]string{"size", "lines", "freedoms", "floor", "ceil", "round"}, t.Text) ||
			(t.Text == "min" || t.Text == "max") && !slices.ContainsFunc(t.Args, func(arg *Term) bool { return !counts(arg) })
	case OpIf:
		return counts(t.Args[1]) && counts(t.Args[2])
	case OpAdd, OpSubtract, OpMultiply:
		return counts(t.Args[0]) && counts(t.Args[1])
	}
	return false
}

func (p *Program) compileWith(e Expression, l Literal, value float64) (*code, bool) {
	text := []rune(e.Text)
	written := string(text[:l.From]) + strconv.FormatFloat(value, 'g', -1, 64) + string(text[l.To:])
	rc := &ruleCompiler{compiler: &compiler{program: p}, node: e.Node, rule: e.Rule, used: map[string]bool{}}
	changed := rc.code(rulebook.Expr{Text: written, Pos: e.Pos}, invalid)
	p.expressions = p.expressions[:len(p.expressions)-1]
	return changed, rc.ps.Len() == 0
}
