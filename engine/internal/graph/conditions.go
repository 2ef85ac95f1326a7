package graph

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// condition is one `when` of a rule, under the key that it stands in.
type condition struct {
	key  string
	when *code
}

// conditionsOf lists those that a rule states itself.
func (p *Program) conditionsOf(r *rulebook.Rule) (*Node, []condition) {
	n := p.nodeOf[r]
	var all []condition
	switch {
	case n == nil:
		n = p.nodeOf[p.Book.Rule(r.Amends)]
	case r.Kind == rulebook.Validation:
		all = append(all, condition{"when", n.body})
	default:
		all = append(all, condition{"when", n.when})
		for _, note := range n.notes {
			all = append(all, condition{string(note.kind), note.when})
		}
	}
	for _, g := range n.Guards {
		if g.Owner == r {
			all = append(all, condition{string(g.Effect), g.when})
		}
	}
	return n, slices.DeleteFunc(all, func(c condition) bool { return c.when == nil })
}

// Holding tries each condition of a rule alone on an example's values, and returns the sorted keys
// of those that hold. It passes over a condition that needs more than the example gives.
func (p *Program) Holding(r *rulebook.Rule, example rulebook.Example, reached func(*rulebook.Rule)) (keys []string, err error) {
	n, conditions := p.conditionsOf(r)
	m, err := p.exampleMachine(n, example, reached)
	if err != nil {
		return nil, err
	}
	defer m.protect(&err)
	tried := false
	for _, c := range conditions {
		m.activity = activity{frame: m.root, node: n}
		if m.holds(c.when, RoleCondition) {
			keys = append(keys, c.key)
		}
		tried = tried || m.fault == nil
	}
	if !tried {
		return nil, source.Errorf(example.Pos, "%s: the example gives too little to try any condition of the rule", r.ID)
	}
	slices.Sort(keys)
	return slices.Compact(keys), nil
}
