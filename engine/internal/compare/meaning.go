package compare

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// Line is one part of what a rule means: some words, and the expression that follows them, if any.
// Titles, citations, reasons, notes and examples are no part of it.
type Line struct {
	Words string
	Term  *graph.Term
}

type meaning []Line

// key is the same for two rules that mean the same. Conditions and `with` count in any order.
func (m meaning) key() string {
	lines := make([]string, len(m))
	for i, line := range m {
		if lines[i] = line.Words; line.Term != nil {
			lines[i] += canonical(line.Term)
		}
	}
	return strings.Join(sorted(lines), "\n")
}

func (m *meaning) term(words string, t *graph.Term) {
	if t != nil {
		*m = append(*m, Line{words, t})
	}
}

func (m *meaning) words(holds bool, format string, args ...any) {
	if holds {
		*m = append(*m, Line{Words: fmt.Sprintf(format, args...)})
	}
}

// AsWritten is the meaning of a rule with `base` left in it, and then what `base` stands for.
func AsWritten(p *graph.Program, r *rulebook.Rule) []Line { return meaningOf(p, r, true) }

func meaningOf(p *graph.Program, r *rulebook.Rule, asWritten bool) meaning {
	var m meaning
	n := p.NodeOf(r)
	m.words(r.Amends != "", "amends %s", r.Amends)
	if n == nil { // an amendment of a check, whose conditions are compiled into the check
		m.guards(p.NodeOf(p.Book.Rule(r.Amends)), r)
		return m
	}
	t := n.Terms()
	m.term("when ", t.When)
	m.computation(n, asWritten)
	switch r.Kind {
	case rulebook.InputRule:
		m.input(r)
	case rulebook.Check:
		m.words(r.Limit, "is a limit, not a utilisation")
		m.words(r.Reports != r.ID, "reports as %s", r.Reports)
	case rulebook.Variable:
		m.words(true, "a %s", r.Type)
	default:
	}
	return m
}

// computation adds how a node gets its value. A rule that builds on the one it replaces is read
// with that one put in for `base`, so it is compared as a whole.
func (m *meaning) computation(n *graph.Node, asWritten bool) {
	r, t := n.Rule, n.Terms()
	for i, b := range t.For {
		m.term(strings.Repeat("then ", i)+"for "+b.Node.Name()+" in ", b.Term)
	}
	for _, b := range t.With {
		m.term("with "+b.Node.Name()+" = ", b.Term)
	}
	m.guards(n, r)
	var base meaning
	if n.Base != nil && r.Amends == "" {
		base.computation(n.Base, false)
	}
	// `base` alone stands for all of the rule replaced, its contexts and conditions too.
	if !asWritten && len(base) > 0 && t.Body.Op == graph.OpName && t.Body.Node == n.Base && len(t.For)+len(t.With) == 0 {
		*m = append(*m, base...)
		return
	}
	if !asWritten && len(base) == 1 && base[0].Words == valueWords {
		t.Body, base = replace(t.Body, n.Base, base[0].Term), nil
	}
	m.term(bodyWords(r), t.Body)
	m.words(r.Kind == rulebook.InputRule && t.Body == nil, "as the design gives it")
	m.term("or with no items ", t.Empty)
	m.term("the product's value is ", t.Supplied)
	m.term("demand ", t.Demand)
	m.term("resistance ", t.Resistance)
	for _, line := range base {
		*m = append(*m, Line{"where base: " + line.Words, line.Term})
	}
}

const valueWords = "= "

func bodyWords(r *rulebook.Rule) string {
	switch {
	case r.Kind == rulebook.InputRule:
		return "by default "
	case r.Kind == rulebook.Validation:
		return "bad input if "
	case r.Take != "":
		return r.Take + " of "
	}
	return valueWords
}

func replace(t *graph.Term, name *graph.Node, by *graph.Term) *graph.Term {
	if t.Op == graph.OpName && t.Node == name {
		return by
	}
	copied := *t
	copied.Args = make([]*graph.Term, len(t.Args))
	for i, arg := range t.Args {
		copied.Args[i] = replace(arg, name, by)
	}
	return &copied
}

func (m *meaning) guards(n *graph.Node, owner *rulebook.Rule) {
	for _, g := range n.Guards {
		if g.Owner == owner {
			m.term(strings.ReplaceAll(string(g.Effect), "_", " ")+" if ", g.Condition())
		}
	}
}

func (m *meaning) input(r *rulebook.Rule) {
	in := r.Input
	m.words(true, "%s under %s", r.Type, strings.Join(sorted(in.Keys), ", "))
	m.words(r.Unit != "", "in %s", r.Unit)
	m.words(len(in.Choices) > 0, "one of %s", strings.Join(sorted(in.Choices), ", "))
	m.words(!math.IsInf(in.Min, 0), "at least %s", spell(in.Min))
	m.words(!math.IsInf(in.Above, 0), "above %s", spell(in.Above))
	m.words(!math.IsInf(in.Max, 0), "at most %s", spell(in.Max))
	for _, word := range slices.Sorted(maps.Keys(in.Words)) {
		m.words(true, "%q means %s", word, spell(in.Words[word]))
	}
	m.words(in.Required, "required")
	m.words(in.OneOf != "", "excludes the other keys for %s", in.OneOf)
	m.words(len(in.Positional) > 0, "an item may be written [%s]", strings.Join(in.Positional, ", "))
	m.words(in.Range != "", "the %s of a range", in.Range)
}
