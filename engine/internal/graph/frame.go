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
	cells    []cell
	children []*frame
	// many indexes the children once there are too many to search.
	many map[frameKey]*frame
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
	stamp uint32
	// plain is set when there is nothing to pass on but the value.
	plain bool
	extra *extra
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
	f := m.frame
	slot := f.layout.slots[n.index]
	for slot == outside {
		f = f.parent
		slot = f.layout.slots[n.index]
	}
	if int(slot) < len(f.cells) {
		if c := &f.cells[slot]; c.plain {
			switch c.stamp {
			case forever:
				return c.value
			case m.stamp:
				m.volatile = true
				return c.value
			}
		}
	}
	if m.halted {
		return math.NaN()
	}
	c := m.cell(f, n)
	m.volatile = m.volatile || c.stamp != forever
	if c.plain {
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

// cell returns a node's up-to-date cell, in f or in the frame outside it that the value belongs to.
func (m *Machine) cell(f *frame, n *Node) *cell {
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
		f.cells = append(f.cells, make([]cell, missing)...)
		m.heap.work += 4 * missing
	}
	if stamp := f.cells[slot].stamp; stamp != forever && stamp != m.stamp {
		m.evaluate(f, slot, n)
	}
	return &f.cells[slot]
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
