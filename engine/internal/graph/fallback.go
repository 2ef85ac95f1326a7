package graph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// remarkOnFallback notes a national parameter that was used although the annex is silent on it.
func (m *Machine) remarkOnFallback(n *Node) {
	if m.remarks.settledNode[n.index] {
		return
	}
	m.remarks.settledNode[n.index] = true
	if fallsBack(m.program.Book, n.Rule) {
		m.remarks.fallbacks[n] = true
	}
}

func fallsBack(book *rulebook.Book, r *rulebook.Rule) bool {
	if r.Pack.Kind != rulebook.Edition || book.Last(rulebook.Annex) == nil {
		return false
	}
	// As the `base` of an annex's rule, the recommended value is that annex's choice. As the `base`
	// of a vendor's, it is not.
	for over := book.Rule(r.ID); over != nil; over = over.Base {
		if over.Pack.Kind == rulebook.Annex {
			return false
		}
	}
	return !slices.ContainsFunc(book.Packs, func(p *rulebook.Pack) bool {
		return p.Kind == rulebook.Annex && slices.Contains(p.Confirms, r.ID)
	})
}

// fallbackRemarks makes one remark for each clause, however many of its parameters fell back.
func fallbackRemarks(machines []*Machine) []Remark {
	if !slices.ContainsFunc(machines, func(m *Machine) bool { return len(m.remarks.fallbacks) > 0 }) {
		return nil
	}
	program := machines[0].program
	ids, first := map[string][]string{}, []*Node{}
	for _, n := range program.Nodes {
		clause := n.Rule.National
		if !slices.ContainsFunc(machines, func(m *Machine) bool { return m.remarks.fallbacks[n] }) || slices.Contains(ids[clause], n.Rule.ID) {
			continue
		}
		if ids[clause] = append(ids[clause], n.Rule.ID); len(ids[clause]) == 1 {
			first = append(first, n)
		}
	}
	var remarks []Remark
	for _, n := range first {
		clause, format := n.Rule.National, "%s falls back on the recommended value: annex %s has no confirmed one [%s]"
		if len(ids[clause]) > 1 {
			format = "%s fall back on the recommended values: annex %s has no confirmed ones [%s]"
		}
		text := fmt.Sprintf(format, strings.Join(ids[clause], ", "), program.Book.Last(rulebook.Annex).ID, clause)
		remarks = append(remarks, Remark{rulebook.Assumption, text, n.index})
	}
	return remarks
}
