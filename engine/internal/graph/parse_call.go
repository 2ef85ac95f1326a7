package graph

import (
	"maps"
	"slices"

	"github.com/expr-lang/expr/ast"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

func (t typer) call(n ast.Node, name string, args []ast.Node) *Term {
	if name == "given" || name == "replaced" {
		return t.question(n, name, args)
	}
	if name == knownFunc.Name() {
		return t.knownInput(n, args)
	}
	f := t.program.funcs[name]
	if f == nil {
		t.unread = true
		return t.fail(n, "unknown function %q%s", name, source.Suggest(name, slices.Collect(maps.Keys(t.program.funcs))))
	}
	if len(args) < len(f.Params) || len(args) > len(f.Params) && !f.Variadic {
		t.unread = true
		return t.fail(n, "%d arguments do not fit %s", len(args), f.Signature)
	}
	term := &Term{Op: OpCall, Type: f.Result, Text: name, Func: f}
	for i, arg := range args {
		term.Args = append(term.Args, t.want(arg, f.Params[min(i, len(f.Params)-1)]))
	}
	return term
}

// question compiles given(input) and replaced(rule), which ask about a name without evaluating it.
func (t typer) question(n ast.Node, name string, args []ast.Node) *Term {
	var id string
	if len(args) == 1 {
		id, _ = dotted(args[0])
	}
	rule := t.program.Book.Rule(id)
	switch {
	case id == "":
		return t.fail(n, "%s takes one name", name)
	case rule == nil:
		return t.name(args[0], id)
	}
	t.used[id] = true
	if name == "replaced" {
		return &Term{Op: OpConstant, Type: Bool, Number: truth(rule.Replaces), Text: "replaced(" + id + ")"}
	}
	if rule.Origin() == nil {
		return t.fail(args[0], "%s is not an input", id)
	}
	// What a formula has replaced is always there.
	if rule.Kind != rulebook.InputRule {
		return &Term{Op: OpConstant, Type: Bool, Number: 1, Text: "given(" + id + ")"}
	}
	node := t.program.nodeOf[rule]
	t.node.ofCase = t.node.ofCase || rule.Input.OfCase()
	return &Term{Op: OpGiven, Type: Bool, Text: id, Node: node}
}

// knownInput compiles known(input), which evaluates the input only if it is given.
func (t typer) knownInput(n ast.Node, args []ast.Node) *Term {
	given := t.question(n, knownFunc.Name(), args)
	if given.Type != Bool {
		return given
	}
	id, _ := dotted(args[0])
	has := &Term{Op: OpCall, Type: Bool, Text: knownFunc.Name(), Func: knownFunc, Args: []*Term{t.name(args[0], id)}}
	return &Term{Op: OpAnd, Type: Bool, Args: []*Term{given, has}}
}
