package graph

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// verifier is the shortcut of one context of a check. Its guard is the one that has put the check out of scope.
type verifier func(acc *verdicts, outside *Guard)

func (m *Machine) checkShortcut(f *frame, n *Node, outcome *Outcome) *cell {
	applies := m.condition(f, n.when)
	verify, acc := m.verifierFor(f, n, 0), &verdicts{}
	value := varying(func() float64 {
		*outcome, *acc = Outcome{Node: n}, verdicts{governing: outcome}
		if m.read(applies) != 0 && m.fault == nil {
			verify(acc, nil)
			outcome.Status = max(outcome.Status, NotRequired)
		}
		return acc.largest
	})
	noted := constant(0)
	for _, note := range n.notes {
		noted = m.noting(f, note, noted)
	}
	if noted.isConstant() {
		return value
	}
	return varying(func() float64 {
		utilisation := m.read(value)
		if m.fault == nil && outcome.Status > NotRequired {
			m.read(noted)
		}
		return utilisation
	})
}

func (m *Machine) verifierFor(f *frame, n *Node, depth int) verifier {
	verify := m.innerVerifier(f, n, depth+1)
	for _, g := range slices.Backward(n.levels[depth].guards) {
		holds, rest := m.special(f, g.when), verify
		if holds.isNever() {
			continue
		}
		verify = func(acc *verdicts, outside *Guard) {
			switch met := m.read(holds) != 0; {
			case m.fault != nil:
			case !met, g.Effect == rulebook.OutOfScope && outside != nil:
				rest(acc, outside)
			case g.Effect == rulebook.OutOfScope:
				rest(acc, g)
			case g.Effect == rulebook.NotRequired:
				m.record(acc, f, Outcome{Status: NotRequired, guard: g})
			case g.Effect == rulebook.Fails:
				m.record(acc, f, Outcome{Status: Fail, guard: g})
			default:
				m.giveUp()
			}
		}
	}
	return verify
}

func (m *Machine) innerVerifier(f *frame, n *Node, depth int) verifier {
	if depth == len(n.levels) {
		return m.weigher(f, n)
	}
	s := n.levels[depth].site
	if s.over == nil {
		return m.verifierFor(m.child(f, s, 0), n, depth)
	}
	over, inner := m.special(f, s.over), byItem[verifier]{}
	compile := func(item float64) verifier { return m.verifierFor(m.child(f, s, item), n, depth) }
	return func(acc *verdicts, outside *Guard) {
		handle := m.read(over)
		if m.fault != nil {
			return
		}
		items := m.heap.items(handle, s.over.term.Type)
		m.spend(len(items))
		if len(items) == 0 && outside != nil {
			m.record(acc, f, Outcome{guard: outside})
		}
		for i := 0; i < len(items) && m.fault == nil; i++ {
			inner.at(i, items[i], compile)(acc, outside)
		}
	}
}

func (m *Machine) weigher(f *frame, n *Node) verifier {
	if n.demand == nil {
		return func(acc *verdicts, outside *Guard) { m.record(acc, f, Outcome{Status: Pass, guard: outside}) }
	}
	demand, resistance := m.special(f, n.demand), m.special(f, n.resistance)
	return func(acc *verdicts, outside *Guard) {
		o := Outcome{Status: Pass, guard: outside, Demand: m.read(demand), Resistance: m.read(resistance)}
		if m.judge(n, &o); m.fault == nil {
			m.record(acc, f, o)
		}
	}
}
