package graph

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
)

// contexts are the frames that one `for` or `with` has opened, one for each item that it has met,
// in the order of the items' values.
type contexts struct{ frames []*frame }

// withItems is what a `with` goes through: it opens a single context.
var withItems = []float64{0}

// itemsOf evaluates what a site goes through, and returns it with its items. After a fault there are none.
func (m *Machine) itemsOf(s *site) (over float64, items []float64) {
	if s.over == nil {
		return 0, withItems
	}
	value := m.run(s.over, RoleOver)
	if m.fault != nil {
		return 0, nil
	}
	over = m.fixWhole(value, s.over.term.Type)
	items = m.heap.items(over, s.over.term.Type)
	m.spend(len(items))
	return over, items
}

// within is the one loop of formulas, checks and validations: it puts the machine into the context
// of each item in turn.
func (m *Machine) within(s *site, items []float64) iter.Seq2[int, float64] {
	return func(yield func(int, float64) bool) {
		outer := m.frame
		for i, item := range items {
			if m.frame = m.child(outer, s, i, item); !yield(i, item) {
				break
			}
		}
		m.frame = outer
	}
}

// firstThatHolds tries guards in order, and returns the one that holds with those after it. It
// returns nil if none does, or at a fault.
func (m *Machine) firstThatHolds(guards []*Guard) (*Guard, []*Guard) {
	for i, g := range guards {
		if m.holds(g.when, RoleCondition) {
			return g, guards[i+1:]
		}
		if m.fault != nil {
			break
		}
	}
	return nil, nil
}

// child finds or opens the frame of an item, which is mostly at the same place of the loop as before.
func (m *Machine) child(parent *frame, s *site, place int, item float64) *frame {
	m.heap.work++
	// The outermost contexts of a rule belong to its cell, and go when that needs them no more.
	holder := &parent.inner
	if s == s.owner.levels[1].site {
		holder = &m.filling.inner
	}
	if *holder == nil {
		*holder = &contexts{}
	}
	c := *holder
	if place < len(c.frames) && c.frames[place].item == item {
		return c.frames[place]
	}
	place, found := slices.BinarySearchFunc(c.frames, item, func(f *frame, item float64) int { return cmp.Compare(f.item, item) })
	if found {
		return c.frames[place]
	}
	if m.frames++; m.frames > maxFrames {
		panic(fmt.Sprintf("stopped at the limit of %d contexts for one load case", maxFrames))
	}
	f := &frame{parent: parent, site: s, item: item, layout: m.layoutOf(s.index)}
	c.frames = slices.Insert(c.frames, place, f)
	m.heap.size += frameSize
	m.heap.work += 8
	return f
}

// release takes contexts that are about to be dropped out of the machine's accounts.
func (m *Machine) release(c *contexts) {
	if c == nil {
		return
	}
	for _, f := range c.frames {
		m.frames--
		m.heap.size -= frameSize + pointerSize*len(f.cells)
		m.release(f.inner)
		for _, cell := range f.cells {
			if cell != nil {
				m.heap.size -= cellSize
				m.release(cell.inner)
			}
		}
	}
}
