package graph

import (
	"fmt"
	"math"
)

// frame holds the values of one context. Frames outlive a load case, so what does not depend on
// the loads is evaluated once for each group or edge.
type frame struct {
	parent *frame
	site   *site
	// item is the value of the site's variable.
	item     float64
	layout   *layout
	cells    []*cell
	children []*frame
	// many indexes the children once there are too many to search.
	many map[frameKey]*frame
	// checks are, in a root frame, those that the loads can make active.
	checks []*Node
}

type frameKey struct {
	site *site
	item float64
}

// layout gives each node its slot in the frames of one site. Slots are handed out on first use,
// which keeps frames small.
type layout struct {
	slots []int32
	next  int32
}

const (
	unplaced int32 = 0
	outside  int32 = -1

	// forever stamps a value that no load has touched.
	forever = math.MaxUint32

	fewChildren = 12
)

type cell struct {
	value float64
	// stamp is the load case that the cell is up to date for. So is fresh, if there is nothing to pass
	// on but the value; otherwise it is 0.
	stamp, fresh uint32
	// refresh gives the value to a shortcut when the cell is not fresh.
	refresh  func() float64
	shortcut *cell
	extra    *extra

	evaluations, giveUps int32
	// unbounded lets the shortcut give an infinite value.
	unbounded bool
}

type extra struct {
	fault   *Fault
	step    *Step
	outcome Outcome
}

func (m *Machine) newLayout() *layout { return &layout{make([]int32, len(m.program.Nodes)), 1} }

func (m *Machine) child(parent *frame, s *site, item float64) *frame {
	m.heap.work++
	if parent.many != nil {
		if f := parent.many[frameKey{s, item}]; f != nil {
			return f
		}
	} else {
		for _, f := range parent.children {
			if f.site == s && f.item == item {
				return f
			}
		}
	}
	return m.newFrame(parent, s, item)
}

func (m *Machine) newFrame(parent *frame, s *site, item float64) *frame {
	if m.frames++; m.frames > maxFrames {
		panic(fmt.Sprintf("stopped at the limit of %d contexts for one load case", maxFrames))
	}
	if m.layouts[s.index] == nil {
		m.spend(len(m.program.Nodes))
		m.layouts[s.index] = m.newLayout()
	}
	f := &frame{parent: parent, site: s, item: item, layout: m.layouts[s.index]}
	if parent.many == nil && len(parent.children) < fewChildren {
		parent.children = append(parent.children, f)
		return f
	}
	if parent.many == nil {
		parent.many = map[frameKey]*frame{}
		for _, sibling := range parent.children {
			parent.many[frameKey{sibling.site, sibling.item}] = sibling
		}
		parent.children = nil
	}
	parent.many[frameKey{s, item}] = f
	return f
}

// get returns a node's value in the current context, evaluating it if need be.
func (m *Machine) get(n *Node) float64 {
	f, c := m.place(m.frame, n)
	if c.fresh < m.stamp {
		if m.halted {
			return math.NaN()
		}
		m.update(f, c, n)
	}
	m.volatile = m.volatile || c.stamp != forever
	if c.fresh >= m.stamp {
		return c.value
	}
	if m.part != nil {
		m.part.Reads = append(m.part.Reads, Read{n, c.extra.step})
	}
	if c.extra.fault != nil {
		return m.raise(c.extra.fault)
	}
	return c.value
}

// cell returns a node's cell, up to date.
func (m *Machine) cell(f *frame, n *Node) *cell {
	f, c := m.place(f, n)
	m.update(f, c, n)
	return c
}

// place returns a node's cell, in f or in the frame outside it that the value belongs to.
func (m *Machine) place(f *frame, n *Node) (*frame, *cell) {
	slot := f.layout.slots[n.index]
	for ; slot <= unplaced; slot = f.layout.slots[n.index] {
		switch {
		case slot == outside:
			f = f.parent
		case f.site == nil || f.site.bound.meets(n.free):
			f.layout.slots[n.index] = f.layout.next
			f.layout.next++
		default:
			f.layout.slots[n.index] = outside
		}
	}
	if missing := int(slot) + 1 - len(f.cells); missing > 0 {
		f.cells = append(f.cells, make([]*cell, missing)...)
		m.heap.work += missing
	}
	if f.cells[slot] == nil {
		f.cells[slot] = &cell{}
		m.heap.work += 4
	}
	return f, f.cells[slot]
}

// encloses reports whether inner is f or lies within it.
func (f *frame) encloses(inner *frame) bool {
	for ; inner != nil; inner = inner.parent {
		if inner == f {
			return true
		}
	}
	return false
}
