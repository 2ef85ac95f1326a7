package graph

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
	takeFirst
)

var takes = map[string]take{
	"max": takeMax, "min": takeMin, "sum": takeSum, "product": takeProduct,
	"any": takeAny, "all": takeAll, "list": takeList, "which": takeWhich, "first": takeFirst,
}

// operand is the type that the rule's expression must have, or invalid for any.
func (t take) operand() Type {
	switch t {
	case takeMax, takeMin, takeSum, takeProduct:
		return Number
	case takeAny, takeAll, takeWhich, takeFirst:
		return Bool
	default:
		return invalid
	}
}

// fold gathers a rule's values over its contexts.
type fold struct {
	value operand
	count int
	// governing is the context that gave the value of max or min, or that settled any, all or first.
	governing *frame
	settled   bool

	// For list and which: what `for` goes through, the item at hand, and the results.
	over, item float64
	place      int
	list       []float64
	members    Members
	chosen     int
	// recorded holds the items of list again while the rule is being recorded.
	recorded []operand
}

func (m *Machine) formula(n *Node) operand {
	if len(n.levels) == 1 {
		if m.guarded(n.levels[0].guards) {
			return noValue
		}
		return m.run(n.body, RoleValue)
	}
	acc := fold{value: known(truth(n.take == takeProduct || n.take == takeAll))}
	m.descend(n, 0, &acc)
	if m.step != nil {
		m.step.governing = acc.governing
	}
	switch {
	case m.fault != nil:
		return noValue
	case acc.count == 0 && n.empty != nil:
		return m.run(n.empty, RoleValue)
	case acc.count == 0 && (n.take == takeMax || n.take == takeMin || n.take == takeFirst):
		return known(m.undefined("there is nothing to take the " + n.Rule.Take + " of; give the rule an `empty` value"))
	case n.take == takeWhich && n.Type == Set:
		return known(m.heap.Subset(acc.over, acc.members))
	case n.take == takeWhich:
		chosen, handle := m.heap.NewList(acc.chosen)
		copy(chosen, acc.list)
		acc.value, acc.recorded = known(handle), nil
	}
	if m.recorder != nil && (n.take == takeList || n.take == takeWhich) {
		return m.recorder.call(listFunc, acc.recorded, n.Type, acc.value.number)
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
	s := n.levels[depth].site
	over, items := m.itemsOf(s)
	collects := s.over != nil && (n.take == takeList || n.take == takeWhich)
	if collects && m.fault == nil {
		m.startList(n, acc, over, len(items))
	}
	for i, item := range m.within(s, items) {
		if s.over != nil {
			acc.item = item
		}
		if collects {
			if acc.place = i; s.over.term.Type == Set {
				acc.place = m.heap.Places(item)[0]
			}
		}
		if m.descend(n, depth, acc); m.fault != nil || acc.settled {
			break
		}
	}
}

func (m *Machine) startList(n *Node, acc *fold, over float64, size int) {
	if acc.over = over; n.Type == Set {
		return
	}
	// A list over a set has a place for every item of the collection, so that members index it.
	if n.levels[1].site.over.term.Type == Set {
		size = int(m.heap.sets[int(over)].key.of.size)
	}
	if acc.list, acc.value.number = m.heap.NewList(size); m.recorder != nil {
		acc.recorded = make([]operand, size)
	}
}

func (m *Machine) gather(n *Node, value operand, acc *fold) {
	if n.body.term.Type == Number {
		m.finite(value.number, n.take != takeList || n.unbounded())
	}
	if n.take == takeFirst && m.fix(value) == 0 {
		return
	}
	acc.count++
	switch n.take {
	case takeOnly:
		acc.value = value
	case takeMax, takeMin:
		m.gatherExtreme(n.take, value, acc)
	case takeSum:
		acc.value = m.apply(doAdd, acc.value, value)
	case takeProduct:
		acc.value = m.apply(doMultiply, acc.value, value)
	case takeAny, takeAll:
		holds := m.fix(value) != 0
		if acc.value, acc.settled = known(truth(holds)), holds == (n.take == takeAny); acc.settled {
			acc.governing = m.frame
		}
	case takeFirst:
		acc.value, acc.governing, acc.settled = known(acc.item), m.frame, true
	case takeList:
		if acc.list[acc.place] = value.number; acc.recorded != nil {
			acc.recorded[acc.place] = value
		}
	case takeWhich:
		if holds := m.fix(value) != 0; holds && n.Type == Set {
			acc.members.Add(acc.place)
		} else if holds {
			acc.list[acc.chosen] = acc.item
			acc.chosen++
		}
	}
}

func (m *Machine) gatherExtreme(take take, value operand, acc *fold) {
	if acc.count == 1 {
		acc.value, acc.governing = value, m.frame
		return
	}
	code, before := doMax, acc.value.number
	if take == takeMin {
		code = doMin
	}
	if acc.value = m.apply(code, acc.value, value); acc.value.number != before {
		acc.governing = m.frame
	}
}
