package graph

import (
	"math"
	"slices"
	"strings"
)

// Describe words an outcome: where it governs, and the reason for any status but a plain pass or fail.
func (m *Machine) Describe(o *Outcome) (at, reason string, err error) {
	defer m.protect(&err)
	m.activity = activity{frame: m.root, node: o.Node}
	at, reason = m.describe(o, m.root)
	return at, reason, nil
}

func (m *Machine) describe(o *Outcome, outer *frame) (at, reason string) {
	if o.frame != nil && o.Status != NotRequired {
		at = m.where(o.frame, outer)
	}
	switch {
	case o.guard != nil:
		reason = m.guardReason(o.guard, o.frame)
	case o.fault != nil:
		reason = o.fault.Reason()
	case o.Status == NotRequired && o.Node.emptyReason != nil:
		reason = m.fill(o.Node.emptyReason, outer, false)
	case o.Status == NotRequired:
		reason = "there is nothing to verify"
	case math.IsInf(o.Utilisation, 1):
		reason = "no resistance is left"
	}
	return at, reason
}

// where names the contexts from outer down to f by the labels of their variables.
func (m *Machine) where(f, outer *frame) string {
	var labels []string
	for ; f != outer && f.site != nil; f = f.parent {
		if v := f.site.variable; v != nil && v.label != nil && !m.namesEmptyList(v.label, f) {
			label := m.fill(v.label, f, false)
			labels = append(labels, label)
		}
	}
	slices.Reverse(labels)
	return strings.Join(slices.Compact(labels), ", ")
}

// Passes returns a check's outcome in each of its contexts, in order. Like those of Outcomes, they
// stay valid until the next load case starts.
func (m *Machine) Passes(check *Node) (passes []Outcome, err error) {
	defer m.protect(&err)
	c := m.cell(m.root, check)
	m.activity = activity{frame: m.root, node: check, filling: c}
	if check.when == nil || m.holds(check.when, RoleWhen) {
		m.verify(check, 0, &verdicts{governing: Outcome{Node: check}, passes: &passes}, nil)
	}
	m.activity = activity{frame: m.root}
	return passes, nil
}

// Item is the value that a `for` has given its variable.
type Item struct {
	Node  *Node
	Value Datum
}

// Bindings returns the items of an outcome's context, the outermost first.
func (m *Machine) Bindings(o *Outcome) (items []Item) {
	for f := o.frame; f != nil && f.site != nil; f = f.parent {
		if v := f.site.variable; v != nil {
			items = append(items, Item{v, m.heap.export(f.item, v.Type)})
		}
	}
	slices.Reverse(items)
	return items
}
