package graph

import (
	"regexp"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// template is a text in which {name} stands for a rule's value with its unit.
type template struct {
	// pieces has one more entry than names: the text before, between and after them.
	pieces []string
	names  []*Node
}

var placeholder = regexp.MustCompile(`\{([A-Za-z][\w.]*)\}`)

func (rc *ruleCompiler) template(e rulebook.Expr) *template {
	if !e.Given() {
		return nil
	}
	if len(e.Text) > maxExprLength {
		rc.complain(e.Pos, "the text is longer than the limit of %d characters", maxExprLength)
		e.Text, rc.unread = "", true
	}
	t, done := &template{}, 0
	for _, match := range placeholder.FindAllStringSubmatchIndex(e.Text, -1) {
		n, problem := rc.resolve(e.Text[match[2]:match[3]])
		if n == nil {
			rc.complain(e.Pos, "%s", problem)
			continue
		}
		t.pieces, t.names, done = append(t.pieces, e.Text[done:match[0]]), append(t.names, n), match[1]
	}
	t.pieces = append(t.pieces, e.Text[done:])
	return t
}

func (t *template) free() nameSet {
	var free nameSet
	if t != nil {
		for _, n := range t.names {
			free = free.union(n.free)
		}
	}
	return free
}

// fill writes the text as it reads in a frame. A value that cannot be had stays a symbol, and so
// does one that changes with the loads if the text is to hold for every load case.
func (m *Machine) fill(t *template, f *frame, everyCase bool) string {
	var out strings.Builder
	written := 0
	for i, n := range t.names {
		out.WriteString(t.pieces[i])
		saved := m.activity
		m.activity = activity{frame: f, node: n}
		if value := m.get(n); m.fault != nil || everyCase && m.volatile {
			out.WriteString(n.shownID())
		} else {
			out.WriteString(m.show(value, n.Type, n.Unit()))
		}
		saved.volatile = saved.volatile || m.volatile && !everyCase
		m.activity = saved
		m.spend(out.Len() - written)
		written = out.Len()
	}
	out.WriteString(t.pieces[len(t.names)])
	m.heap.work += out.Len() - written
	return out.String()
}

// namesEmptyList reports whether the text holds a list of numbers that is empty in a frame.
func (m *Machine) namesEmptyList(t *template, f *frame) bool {
	saved := m.activity
	defer func() { m.activity = saved }()
	for _, n := range t.names {
		if n.Type == Numbers {
			m.activity = activity{frame: f, node: n}
			if value := m.get(n); m.fault == nil && len(m.heap.List(value)) == 0 {
				return true
			}
		}
	}
	return false
}

func (n *Node) shownID() string {
	if n.Rule.Amends != "" {
		return n.Rule.Amends
	}
	return n.Rule.ID
}

// Unit is the rule's dimension. An amendment has that of the rule it amends.
func (n *Node) Unit() units.Dimension {
	if n.Rule.Kind == rulebook.Check {
		return units.None // its value is the utilisation
	}
	if n.Rule.Unit == units.None && n.Rule.Amends != "" && n.Base != nil {
		return n.Base.Unit()
	}
	return n.Rule.Unit
}

func (m *Machine) show(value float64, t Type, d units.Dimension) string {
	return m.heap.export(value, t).Show(m.system, d)
}
