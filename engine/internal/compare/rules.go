// Package compare finds the rules that differ in meaning between two compiled stacks of packs, the
// checks that each can reach, and which of them changed a result.
package compare

import (
	"cmp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// Change is a rule that differs. Before is nil for an added one, and After for a removed one.
type Change struct {
	ID            string
	Before, After *Version
}

// Version is a rule as one of the stacks has it.
type Version struct {
	Rule  *rulebook.Rule
	Lines []Line
}

// Rules lists the changes from a to b in the order changed, added, removed, and the inputs of each
// after the rest, since two editions differ in many keys that say little.
func Rules(a, b *graph.Program) []Change {
	before, after := versions(a, b), versions(b, a)
	var changes []Change
	for _, r := range b.Book.Rules {
		was, is := before[r.ID], after[r.ID]
		if was == nil || meaning(was.Lines).key() != meaning(is.Lines).key() {
			changes = append(changes, Change{r.ID, was, is})
		}
	}
	for _, r := range a.Book.Rules {
		if after[r.ID] == nil {
			changes = append(changes, Change{ID: r.ID, Before: before[r.ID]})
		}
	}
	slices.SortStableFunc(changes, func(x, y Change) int { return x.rank() - y.rank() })
	return changes
}

func (c Change) rank() int {
	rank := 0
	if c.Before == nil {
		rank = 2
	} else if c.After == nil {
		rank = 4
	}
	if cmp.Or(c.After, c.Before).Rule.Kind == rulebook.InputRule {
		rank++
	}
	return rank
}

func versions(p, other *graph.Program) map[string]*Version {
	all, askers := map[string]*Version{}, askersOf(p)
	for _, r := range p.Book.Rules {
		m := meaningOf(p, r, false)
		// Even with the same value, a replacement changes the rules that ask replaced(…).
		m.words(r.Replaces && len(askers[r.ID]) > 0, "set by an overlay, which matters to %s", strings.Join(askers[r.ID], ", "))
		if over := amendedBefore(p, other, r); over != "" && over != amendedBefore(other, p, other.Book.Rule(r.ID)) {
			m.words(true, "wins over %s", over)
		}
		all[r.ID] = &Version{r, m}
	}
	return all
}

// amendedBefore names the amendment that r wraps, among those that both programs have: the order
// of amendments is the one order of rules that matters.
func amendedBefore(p, other *graph.Program, r *rulebook.Rule) string {
	shared := func(r *rulebook.Rule) bool {
		twin := other.Book.Rule(r.ID)
		return twin != nil && twin.Amends == r.Amends
	}
	if r.Amends == "" || r.Kind != rulebook.Formula || !shared(r) {
		return ""
	}
	for n := p.NodeOf(r).Base; n.Rule.Amends != ""; n = n.Base {
		if shared(n.Rule) {
			return n.Rule.ID
		}
	}
	return ""
}

// askersOf lists, by id, the rules that ask whether an overlay has replaced a rule.
func askersOf(p *graph.Program) map[string][]string {
	askers := map[string][]string{}
	for _, n := range p.Nodes {
		outer, inner := termsOf(n)
		for _, term := range slices.Concat(outer, inner) {
			term.Walk(func(t *graph.Term) {
				if id := askedAbout(t); id != "" {
					askers[id] = slices.Compact(sorted(append(askers[id], n.Rule.ID)))
				}
			})
		}
	}
	return askers
}

// askedAbout returns the id in replaced(id), which is compiled to a constant, and else "".
func askedAbout(t *graph.Term) string {
	if id, ok := strings.CutPrefix(t.Text, "replaced("); ok && t.Op == graph.OpConstant {
		return strings.TrimSuffix(id, ")")
	}
	return ""
}

// termsOf lists the expressions of a node that are evaluated outside its `with`, and inside it.
func termsOf(n *graph.Node) (outer, inner []*graph.Term) {
	t := n.Terms()
	outer, inner = []*graph.Term{t.When, t.Empty}, []*graph.Term{t.Body, t.Demand, t.Resistance, t.Supplied}
	for _, b := range slices.Concat(t.For, t.With) {
		outer = append(outer, b.Term)
	}
	for _, g := range n.Guards {
		inner = append(inner, g.Condition())
	}
	absent := func(t *graph.Term) bool { return t == nil }
	return slices.DeleteFunc(outer, absent), slices.DeleteFunc(inner, absent)
}
