package graph

import (
	"encoding/binary"
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Options say how a machine evaluates.
type Options struct {
	// System is the one in which reasons and notes show their values.
	System units.System
	// Trace records a Step for every value.
	Trace bool
	// Reference runs every expression in expr's VM, and keeps nothing from one load case to the next.
	Reference bool
	// Reached, if not nil, is called with each rule that gives a value or a verdict.
	Reached func(*rulebook.Rule)
}

// Machine evaluates one design, a load case at a time. It is not for concurrent use: give each
// goroutine its own.
type Machine struct {
	program *Program
	options Options
	system  units.System
	heap    *Heap

	// values holds, by node, what the design and the current load case give.
	values []*rulebook.Value
	// ofCase lists the nodes whose values belong to the current load case.
	ofCase []int
	// pinned holds the values that an example puts in place of rules.
	pinned    map[*Node]pin
	exampleOf *Node

	// Load cases that differ in more than their forces, say in their situation, share nothing.
	// Each such regime has its own root frame.
	roots   map[string]*frame
	root    *frame
	regime  []byte
	layouts []*layout
	frames  int
	// kept measures the shortcuts and the lists that they keep.
	kept  int
	stamp uint32
	stack []float64

	remarks remarks
	activity
}

// activity is the state of the rule being evaluated.
type activity struct {
	frame *frame
	node  *Node
	fault *Fault
	step  *Step
	part  *Part
	// volatile is set once the rule has read something that depends on the loads.
	volatile bool
	halted   bool
}

// keptBetweenCases bounds the frames and sets that are kept, so that memory stays flat however
// many load cases there are.
const keptBetweenCases = 60_000

// keptPerFrame is how much of Machine.kept counts as one frame against that bound.
const keptPerFrame = 8

// NewMachine returns a machine for a design's values. Call Start before anything else.
func (p *Program) NewMachine(design []rulebook.Given, options Options) *Machine {
	m := &Machine{program: p, options: options, system: options.System, values: make([]*rulebook.Value, len(p.Nodes))}
	m.layouts = make([]*layout, p.sites+1)
	m.layouts[p.sites] = m.newLayout()
	m.remarks = newRemarks(p)
	for i := range design {
		if n := p.nodeOf[design[i].Input]; n != nil {
			m.values[n.index] = &design[i].Value
		}
	}
	m.forget()
	return m
}

func (m *Machine) forget() {
	m.heap, m.roots, m.frames, m.stamp = newHeap(m.program.literals), map[string]*frame{}, 0, 0
	m.stack, m.kept = m.stack[:0], 0
	m.enterRegime()
}

func (m *Machine) enterRegime() {
	if m.root = m.roots[string(m.regime)]; m.root == nil {
		m.root = &frame{layout: m.layouts[m.program.sites]}
		m.roots[string(m.regime)] = m.root
		m.frames++
	}
	m.stamp++
	m.heap.startCase()
	m.activity = activity{frame: m.root}
}

// Start begins a load case. The machine keeps the slice until the next call.
func (m *Machine) Start(loads []rulebook.Given) {
	for _, index := range m.ofCase {
		m.values[index] = nil
	}
	m.ofCase, m.regime = m.ofCase[:0], m.regime[:0]
	for i := range loads {
		n, value := m.program.nodeOf[loads[i].Input], &loads[i].Value
		if n == nil {
			continue
		}
		m.values[n.index], m.ofCase = value, append(m.ofCase, n.index)
		if n.isLoad() {
			continue
		}
		m.regime = binary.AppendUvarint(m.regime, uint64(n.index))
		if n.Type != Number {
			m.regime = append(append(append(m.regime, byte(value.Number)), value.Text...), 0)
		}
		if value.Bad {
			m.regime = append(m.regime, math.MaxUint8)
		}
	}
	if m.options.Reference || m.options.Trace || m.frames+m.kept/keptPerFrame+len(m.heap.sets) > keptBetweenCases || m.stamp == forever-1 {
		m.forget()
	} else {
		m.enterRegime()
	}
}

// isLoad reports whether an input is a force of the load case, which changes from one to the next.
func (n *Node) isLoad() bool {
	return n.ofCase && (n.Type == Set || n.Type.IsList() || n.Rule.Unit == units.Force || n.Rule.Unit == units.Moment) &&
		n.Rule.Input.OfCase()
}

// Value evaluates a node outside every context. A value that cannot be had comes as a fault.
func (m *Machine) Value(n *Node) (value Datum, fault *Fault, err error) {
	defer m.protect(&err)
	m.activity = activity{frame: m.root, node: n}
	handle := m.get(n)
	if m.fault != nil {
		return Datum{}, m.fault, m.fault.Err
	}
	return m.heap.export(handle, n.Type), nil, nil
}
