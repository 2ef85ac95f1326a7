package graph

import "math"

// take is the way in which a rule sums up its `for`.
type take uint8

const (
	takeOnly take = iota
	takeMax
	takeMin
	takeSum
	takeProduct
	takeAny
	takeAll
	takeList
	takeWhich
)

var takes = map[string]take{
	"max": takeMax, "min": takeMin, "sum": takeSum, "product": takeProduct,
	"any": takeAny, "all": takeAll, "list": takeList, "which": takeWhich,
}

// operand is the type that the rule's expression must have, or invalid for any.
func (t take) operand() Type {
	switch t {
	case takeMax, takeMin, takeSum, takeProduct:
		return Number
	case takeAny, takeAll, takeWhich:
		return Bool
	default:
		return invalid
	}
}

// fold gathers a rule's values over its contexts.
type fold struct {
	value float64
	count int
	// governing is the context that gave the value of max or min, or that settled any or all.
	governing *frame
	settled   bool

	// For list and which: what `for` goes through, the item at hand, and the results.
	over, item float64
	place      int
	list       []float64
	members    Members
	chosen     int
}

func (m *Machine) formula(n *Node) float64 {
	if len(n.levels) == 1 {
		if m.guarded(n.levels[0].guards) {
			return math.NaN()
		}
		return m.run(n.body, RoleValue)
	}
	var acc fold
	m.descend(n, 0, &acc)
	if m.step != nil {
		m.step.governing = acc.governing
	}
	switch {
	case m.fault != nil:
		return math.NaN()
	case acc.count == 0 && n.empty != nil:
		return m.run(n.empty, RoleValue)
	case acc.count == 0 && (n.take == takeMax || n.take == takeMin):
		return m.undefined("there is nothing to take the " + n.Rule.Take + " of; give the rule an `empty` value")
	}
	return m.endFold(n, &acc)
}

func (m *Machine) startFold(n *Node, acc *fold, items []float64) {
	if n.take != takeList && (n.take != takeWhich || n.Type == Set) {
		return
	}
	size := len(items)
	// A list over a set has a place for every item of the collection, so that members index it.
	if n.levels[1].site.over.term.Type == Set {
		size = int(m.heap.sets[int(acc.over)].key.of.size)
	}
	acc.list, acc.value = m.heap.NewList(size)
}

// at moves the fold on to the item at a place of the loop.
func (acc *fold) at(h *Heap, s *site, place int, item float64) *fold {
	acc.item, acc.place = item, place
	if s.over.term.Type == Set {
		acc.place = h.Places(item)[0]
	}
	return acc
}

func (m *Machine) endFold(n *Node, acc *fold) float64 {
	switch {
	case acc.count == 0 && (n.take == takeProduct || n.take == takeAll):
		return 1
	case n.take == takeWhich && n.Type == Set:
		return m.heap.Subset(acc.over, acc.members)
	case n.take == takeWhich:
		chosen, handle := m.heap.NewList(acc.chosen)
		copy(chosen, acc.list)
		return handle
	}
	return acc.value
}

func (m *Machine) descend(n *Node, depth int, acc *fold) {
	if m.guarded(n.levels[depth].guards) {
		return
	}
	if depth++; depth == len(n.levels) {
		if value := m.run(n.body, RoleValue); m.fault == nil {
			m.gather(n, value, acc)
		}
		return
	}
	outer, s := m.frame, n.levels[depth].site
	if s.over == nil {
		m.frame = m.child(outer, s, 0)
		m.descend(n, depth, acc)
		m.frame = outer
		return
	}
	items := m.itemsOf(s, &acc.over)
	if m.fault == nil {
		m.startFold(n, acc, items)
	}
	for i, item := range items {
		acc.at(m.heap, s, i, item)
		m.frame = m.child(outer, s, item)
		m.descend(n, depth, acc)
		if m.frame = outer; m.fault != nil || acc.settled {
			return
		}
	}
}

// itemsOf evaluates what a `for` goes through, which it stores in over, and returns the items.
func (m *Machine) itemsOf(s *site, over *float64) []float64 {
	if *over = m.run(s.over, RoleOver); m.fault != nil {
		return nil
	}
	items := m.heap.items(*over, s.over.term.Type)
	m.spend(len(items))
	return items
}

func (m *Machine) gather(n *Node, value float64, acc *fold) {
	if n.body.term.Type == Number {
		value = m.finite(value, n.take != takeList || n.unbounded())
	}
	first := acc.count == 0
	acc.count++
	switch n.take {
	case takeOnly:
		acc.value = value
	case takeMax, takeMin:
		if first || n.take == takeMax && value > acc.value || n.take == takeMin && value < acc.value {
			acc.value, acc.governing = value, m.frame
		}
	case takeSum:
		acc.value += value
	case takeProduct:
		if first {
			acc.value = 1
		}
		acc.value *= value
	case takeAny, takeAll:
		if acc.value, acc.settled = value, (value != 0) == (n.take == takeAny); acc.settled {
			acc.governing = m.frame
		}
	case takeList:
		acc.list[acc.place] = value
	case takeWhich:
		if value != 0 && n.Type == Set {
			acc.members.Add(acc.place)
		} else if value != 0 {
			acc.list[acc.chosen] = acc.item
			acc.chosen++
		}
	}
}
