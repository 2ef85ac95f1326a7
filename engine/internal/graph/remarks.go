package graph

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// Remark is an assumption, reading or warning that a result rests on.
type Remark struct {
	Kind rulebook.NoteKind
	Text string
	// order is the place of the rule that made the remark.
	order int
}

// remarks gathers the remarks of all load cases so far.
type remarks struct {
	made map[Remark]bool
	// fallbacks are the national parameters that kept their recommended values for want of the annex's.
	fallbacks map[*Node]bool
	// A note or a default is settled once it can say nothing new.
	settledNote, settledNode []bool
}

func newRemarks(p *Program) remarks {
	return remarks{map[Remark]bool{}, map[*Node]bool{}, make([]bool, p.notes), make([]bool, len(p.Nodes))}
}

// Remarks returns the remarks of the machines of one design, in the order of the rules. They are
// the same however the load cases were shared among the machines.
func Remarks(machines ...*Machine) []Remark {
	all := map[Remark]bool{}
	for _, m := range machines {
		maps.Copy(all, m.remarks.made)
	}
	for _, r := range fallbackRemarks(machines) {
		all[r] = true
	}
	sorted := slices.SortedFunc(maps.Keys(all), func(a, b Remark) int {
		return cmp.Or(a.order-b.order, cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Text, b.Text))
	})
	seen := map[Remark]bool{}
	return slices.DeleteFunc(sorted, func(r Remark) bool {
		r.order = 0
		repeated := seen[r]
		seen[r] = true
		return repeated
	})
}

func (m *Machine) remark(n *Node) {
	step := m.step
	m.step = nil
	for _, note := range n.notes {
		if m.remarks.settledNote[note.index] {
			continue
		}
		if note.when == nil || m.holds(note.when, RoleWhen) {
			text := m.fill(note.text, m.frame, true)
			if n.Rule.Clause != "" {
				text += " [" + n.Rule.Clause + "]"
			}
			m.remarks.made[Remark{note.kind, text, n.index}] = true
			if m.remarks.settledNote[note.index] = len(note.text.names) == 0; len(note.text.names) == 0 && m.tape != nil {
				m.tape.stale = m.tape.stale || note.when != nil
			}
		}
		if m.fault != nil && m.fault.Err != nil {
			break
		}
		m.clearFault()
	}
	m.step = step
}

func (m *Machine) remarkOnDefault(n *Node, value float64) {
	if m.volatile && m.remarks.settledNode[n.index] {
		return
	}
	shown := m.show(value, n.Type.Item(), n.Unit())
	if m.volatile {
		m.remarks.settledNode[n.index] = true
		shown = strings.Join(strings.Fields(n.Rule.Expr.Text), " ")
	}
	text := fmt.Sprintf("%s = %s by default: %s", strings.ReplaceAll(m.Key(n), "[]", ""), shown, n.Rule.Title)
	if n.Rule.Clause != "" {
		text += " [" + n.Rule.Clause + "]"
	}
	m.remarks.made[Remark{rulebook.Assumption, text, n.index}] = true
}
