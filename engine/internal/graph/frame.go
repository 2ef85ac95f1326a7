package graph

import (
	"math"
	"sync"
	"sync/atomic"
)

// frame holds the values of one context. Frames outlive a load case, so what does not depend on
// the loads is evaluated once for each group or edge.
type frame struct {
	parent *frame
	site   *site
	// item is the value of the site's variable.
	item   float64
	layout *layout
	cells  []*cell
	// inner holds the contexts that the same rule opens within this one.
	inner *contexts
}

// layout gives each node its slot in the frames of one site. Slots are handed out on first use,
// which keeps frames small. All machines of a program share its layouts.
type layout struct {
	mu    sync.Mutex
	slots []atomic.Int32
	used  atomic.Int32
}

func (l *layout) settle(n *Node, s *site) {
	l.mu.Lock()
	defer l.mu.Unlock()
	switch slot := &l.slots[n.index]; {
	case slot.Load() != unplaced:
	case s == nil || s.bound.meets(n.free):
		slot.Store(l.used.Add(1))
	default:
		slot.Store(outside)
	}
}

const (
	unplaced int32 = 0
	outside  int32 = -1

	// forever stamps a value that no load has touched.
	forever = math.MaxUint32

	// Roughly how many bytes these take, with their share of the lists and maps that hold them.
	frameSize, cellSize, pointerSize = 96, 48, 12
)

type cell struct {
	value float64
	// stamp is the load case that the cell is up to date for. So is fresh, if there is nothing to pass
	// on but the value; otherwise it is 0.
	stamp, fresh uint32
	extra        *extra
	inner        *contexts
	// reader is the last cell that read this one, and shared is set once there has been another.
	reader *cell
	shared bool
	// register is the cell's routine on the tape, if it has one.
	register    register
	evaluations uint8
}

type extra struct {
	fault    *Fault
	step     *Step
	verdicts *verdicts
}

// layoutOf returns the layout of a site, or of the root, which is the last.
func (m *Machine) layoutOf(site int) *layout {
	shared, nodes := &m.program.layouts[site], len(m.program.Nodes)
	if l := shared.Load(); l == nil || len(l.slots) < nodes {
		m.spend(nodes)
		shared.CompareAndSwap(l, &layout{slots: make([]atomic.Int32, nodes)})
	}
	return shared.Load()
}

// read returns a node's value in the current context, evaluating it if need be.
func (m *Machine) read(n *Node) operand {
	f, c := m.place(m.frame, n)
	if c.reader != m.filling && m.filling != nil && c.stamp != forever && !c.shared {
		c.reader, c.shared = m.filling, c.reader != nil
	}
	if m.recorder != nil {
		if value, ok := m.inline(f, c, n); ok {
			m.volatile = true
			return value
		}
	}
	if c.fresh < m.stamp {
		if m.halted {
			return noValue
		}
		m.update(f, c, n)
	}
	m.volatile = m.volatile || c.stamp != forever
	if c.fresh >= m.stamp {
		if m.recorder != nil && c.stamp != forever {
			return m.recorder.need(m.routineOf(f, c, n), c.value)
		}
		return known(c.value)
	}
	if m.part != nil {
		m.part.Reads = append(m.part.Reads, Read{n, c.extra.step})
	}
	if c.extra.fault != nil {
		return known(m.raise(c.extra.fault))
	}
	return known(c.value)
}

func (m *Machine) get(n *Node) float64 { return m.read(n).number }

// cell returns a node's cell, up to date.
func (m *Machine) cell(f *frame, n *Node) *cell {
	f, c := m.place(f, n)
	m.update(f, c, n)
	return c
}

// place returns a node's cell, in f or in the frame outside it that the value belongs to.
func (m *Machine) place(f *frame, n *Node) (*frame, *cell) {
	slot := f.layout.slots[n.index].Load()
	for ; slot <= unplaced; slot = f.layout.slots[n.index].Load() {
		if slot == outside {
			f = f.parent
		} else {
			f.layout.settle(n, f.site)
		}
	}
	if int(slot) >= len(f.cells) {
		missing := min(int(f.layout.used.Load()), 2*int(slot)+8) + 1 - len(f.cells)
		f.cells = append(f.cells, make([]*cell, missing)...)
		m.heap.work += missing / 2
		m.heap.size += pointerSize * missing
	}
	if f.cells[slot] == nil {
		f.cells[slot] = m.newCell(f)
		m.heap.work += 4
		m.heap.size += cellSize
	}
	return f, f.cells[slot]
}

// newCell takes those of a root frame from a block, since they all live equally long.
func (m *Machine) newCell(f *frame) *cell {
	if f.site != nil {
		return &cell{}
	}
	if len(m.regime.spare) == 0 {
		m.regime.spare = make([]cell, 64)
	}
	c := &m.regime.spare[0]
	m.regime.spare = m.regime.spare[1:]
	return c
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

// binder returns the frame whose `for` or `with` gives a node its value in f, if any does. What an
// outer context sets stays set, even where an inner one changes the name's own prerequisites.
func (f *frame) binder(n *Node) *frame {
	for ; n.bit >= 0 && f.site != nil; f = f.parent {
		if f.site.variable == n || f.site.binding(n) != nil {
			return f
		}
	}
	return nil
}

func (s *site) binding(n *Node) *code {
	for _, b := range s.bindings {
		if b.node == n {
			return b.code
		}
	}
	return nil
}
