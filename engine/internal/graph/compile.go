package graph

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// ruleCompiler compiles the expressions of one rule into its node.
type ruleCompiler struct {
	*compiler
	node *Node
	// rule is the one being read: the node's own, or an amendment of it.
	rule *rulebook.Rule
	used map[string]bool
	// unread is set when part of an expression was skipped, so that `used` is incomplete.
	unread bool
	// parts counts the operands that have been given a name; see nameIfLarge.
	parts int
}

var declaredTypes = map[string]Type{
	"number": Number, "integer": Number, "bool": Bool, "section": Bool, "text": Text, "list": Set, "set": Set,
}

func (rc *ruleCompiler) complain(pos source.Pos, format string, args ...any) {
	rc.ps.Add(pos, "%s: %s", rc.rule.ID, fmt.Sprintf(format, args...))
}

func (rc *ruleCompiler) compileRule() {
	n, r := rc.node, rc.rule
	n.levels = []level{{}}
	if r.Kind == rulebook.Variable {
		n.Type, n.free, n.state = declaredTypes[r.Type], only(n), compiled // its label may name it
		n.label = rc.template(r.Label)
		return
	}
	rc.contexts()
	rc.guards()
	switch r.Kind {
	case rulebook.InputRule:
		rc.input()
	case rulebook.Check:
		n.Type, n.when, n.emptyReason = Number, rc.code(r.When, Bool), rc.template(r.Empty)
		n.demand, n.resistance = rc.code(r.Demand, Number), rc.code(r.Resistance, Number)
	case rulebook.Validation:
		n.Type, n.take, n.body, n.message = Bool, takeAny, rc.code(r.When, Bool), rc.template(r.Message)
		if at := rc.program.Book.Rule(r.At); r.At != "" && at.Origin() == nil {
			rc.complain(r.Pos, "`at` must name an input, not %q", r.At)
		}
	default:
		rc.formula()
	}
	for _, stated := range r.Notes {
		n.notes = append(n.notes, note{rc.program.notes, stated.Kind, rc.code(stated.When, Bool), rc.template(stated.Text)})
		rc.program.notes++
	}
	n.Uses = rc.verifyNeeds()
	for _, amendment := range rc.amendments[n] {
		// An amendment's conditions come first, so that its exemption asks for none of the check's data.
		earlier := n.Guards
		rc.rule, rc.used, n.Guards = amendment, map[string]bool{}, nil
		rc.guards()
		n.Guards = append(n.Guards, earlier...)
		rc.verifyNeeds()
	}
	n.placeGuards()
	n.findFree()
}

// resolve finds and compiles what a name stands for, or says why it cannot.
func (rc *ruleCompiler) resolve(name string) (*Node, string) {
	n := rc.program.named[name]
	if name == "base" {
		if rc.node.Base == nil && rc.rule.Base != nil && rc.rule.Amends == "" {
			rc.node.Base = rc.compiler.node(rc.rule.Base)
		}
		if n = rc.node.Base; n == nil {
			return nil, "`base` is known only in a formula that replaces or amends another"
		}
	}
	if n == nil {
		rc.unread = true
		return nil, fmt.Sprintf("unknown name %q%s", name, rc.suggest(name))
	}
	rc.used[name] = true
	rc.need(n)
	return n, ""
}

// suggest gives up after many problems, since each search goes through every rule.
func (rc *ruleCompiler) suggest(name string) string {
	if rc.ps.Len() > 100 {
		return ""
	}
	return source.Suggest(name, rc.program.Book.IDs())
}

func (rc *ruleCompiler) need(n *Node) {
	rc.compile(n)
	rc.node.ofCase = rc.node.ofCase || n.ofCase
	rc.node.height = max(rc.node.height, n.height+1)
	if !slices.Contains(rc.node.Needs, n) {
		rc.node.Needs = append(rc.node.Needs, n)
	}
}

// code compiles an expression, which must be of type want unless that is invalid.
func (rc *ruleCompiler) code(e rulebook.Expr, want Type) *code {
	if !e.Given() {
		return nil
	}
	term := rc.term(e)
	if want != invalid && term.Type != invalid && term.Type != want {
		rc.complain(e.Pos, "expected a %s, but this is a %s", want, term.Type)
	}
	c := newCode(term)
	rc.program.expressions = append(rc.program.expressions, Expression{e, rc.rule, rc.node, c})
	return c
}

func (rc *ruleCompiler) input() {
	n, r := rc.node, rc.rule
	item := declaredTypes[r.Type]
	n.Type, n.ofCase = item, n.ofCase || r.Input.OfCase()
	if r.Input.OfItem() {
		n.Type |= List
	}
	n.body, n.supplied = rc.code(r.Expr, item), rc.code(r.Input.Supplied, item)
}

func (rc *ruleCompiler) formula() {
	n, r := rc.node, rc.rule
	n.take = takes[r.Take]
	n.when, n.body = rc.code(r.When, Bool), rc.code(r.Expr, n.take.operand())
	if n.body == nil {
		return
	}
	n.Type = n.body.term.Type
	switch {
	case n.take == takeList && n.Type.IsList():
		rc.complain(r.Expr.Pos, "a list cannot hold lists")
	case n.take == takeList && n.Type != invalid:
		n.Type |= List
	case n.take == takeWhich && len(n.levels) > 1 && n.levels[1].site.over != nil:
		n.Type = n.levels[1].site.over.term.Type
	case n.take == takeFirst && len(n.levels) > 1 && n.levels[1].site.over != nil:
		if over := n.levels[1].site.over.term.Type; over != Numbers && over != invalid {
			rc.complain(r.Expr.Pos, "`first` goes over a list of numbers, but this is a %s", over)
		}
		n.Type = Number
	}
	n.empty = rc.code(r.Empty, n.Type)
	if r.Amends != "" && n.Base != nil {
		rc.need(n.Base)
		if n.Base.Type != n.Type && n.Base.Type != invalid && n.Type != invalid {
			rc.complain(r.Expr.Pos, "this is a %s, but %s is a %s", n.Type, r.Amends, n.Base.Type)
		}
	}
}

func (rc *ruleCompiler) contexts() {
	open := func(s *site) {
		s.index, s.owner = rc.program.sites, rc.node
		rc.program.sites++
		rc.node.levels = append(rc.node.levels, level{site: s})
	}
	for _, b := range rc.rule.For {
		variable, over := rc.bindable(b), rc.code(b.Expr, invalid)
		if variable == nil {
			continue
		}
		switch t := over.term.Type; {
		case variable.Rule.Kind != rulebook.Variable:
			rc.complain(b.Pos, "%s must be declared under `variables` to be used in `for`", b.Name)
		case t == invalid:
		case t != Set && !t.IsList():
			rc.complain(b.Expr.Pos, "`for` goes through a set or a list, but this is a %s", t)
		case t.Item() != variable.Type:
			rc.complain(b.Expr.Pos, "%s is a %s, and cannot go through a %s", b.Name, variable.Type, t)
		}
		open(&site{variable: variable, over: over, bound: only(variable)})
	}
	if len(rc.rule.With) == 0 {
		return
	}
	with := &site{}
	for _, b := range rc.rule.With {
		if n := rc.bindable(b); n != nil {
			with.bindings = append(with.bindings, binding{n, rc.code(b.Expr, n.Type)})
			with.bound = with.bound.union(only(n))
		}
	}
	open(with)
}

func (rc *ruleCompiler) bindable(b rulebook.Binding) *Node {
	n := rc.program.named[b.Name]
	if n == nil {
		rc.unread = true
		rc.complain(b.Pos, "unknown name %q%s", b.Name, rc.suggest(b.Name))
		return nil
	}
	rc.compile(n)
	return n
}

func (rc *ruleCompiler) guards() {
	for _, g := range rc.rule.Guards {
		rc.node.Guards = append(rc.node.Guards, &Guard{g, rc.code(g.When, Bool), rc.template(g.Reason)})
	}
}

// verifyNeeds holds a stated `needs` against the names that the expressions use, and returns those.
func (rc *ruleCompiler) verifyNeeds() []string {
	delete(rc.used, "base")
	for _, b := range rc.rule.For {
		delete(rc.used, b.Name)
	}
	uses := slices.Sorted(maps.Keys(rc.used))
	if rc.rule.NeedsPos.Line == 0 || rc.unread {
		return uses
	}
	var faults []string
	inherited := rc.rule.InheritedNames()
	for _, name := range uses {
		if !slices.Contains(rc.rule.Needs, name) && !slices.Contains(inherited, name) {
			faults = append(faults, "lacks "+name)
		}
	}
	for _, name := range rc.rule.Needs {
		if !rc.used[name] && name != "base" && len(inherited) == 0 {
			faults = append(faults, "has the unused "+name)
		}
	}
	if len(faults) > 0 {
		rc.complain(rc.rule.NeedsPos, "`needs` %s; it should be [%s]", strings.Join(faults, ", "), strings.Join(uses, ", "))
	}
	return uses
}

var guardOrder = []rulebook.Effect{rulebook.NotRequired, rulebook.OutOfScope, rulebook.Missing, rulebook.Fails}

// placeGuards gives each guard to the outermost context that can decide it, so that a check which
// is not required never asks for the data of its own `for`.
func (n *Node) placeGuards() {
	slices.SortStableFunc(n.Guards, func(a, b *Guard) int {
		return slices.Index(guardOrder, a.Effect) - slices.Index(guardOrder, b.Effect)
	})
	for _, g := range n.Guards {
		depth := len(n.levels) - 1
		// Nothing may fail before every exemption has been tried.
		for g.Effect != rulebook.Fails && depth > 0 && !n.levels[depth].site.bound.meets(g.when.free.union(g.reason.free())) {
			depth--
		}
		n.levels[depth].guards = append(n.levels[depth].guards, g)
	}
}

// findFree works out which bindable names the node's value depends on. In a context that binds
// none of them, the node has the same value as outside, and is not evaluated again.
func (n *Node) findFree() {
	// A product's value belongs to the fastener as installed, whatever a context rebinds.
	if n.supplied != nil {
		n.free = only(n)
		return
	}
	var free nameSet
	add := func(codes ...*code) {
		for _, c := range codes {
			if c != nil {
				free = free.union(c.free)
			}
		}
	}
	add(n.body, n.demand, n.resistance)
	free = free.union(n.message.free())
	for _, l := range slices.Backward(n.levels) {
		for _, g := range l.guards {
			add(g.when)
			free = free.union(g.reason.free())
		}
		if l.site != nil {
			free = free.without(l.site.bound)
			add(l.site.over)
			for _, b := range l.site.bindings {
				add(b.code)
			}
		}
	}
	add(n.when, n.empty)
	for _, note := range n.notes {
		add(note.when)
		free = free.union(note.text.free())
	}
	if n.Rule.Amends != "" && n.Base != nil {
		free = free.union(n.Base.free)
	}
	n.free = free.union(only(n))
}
