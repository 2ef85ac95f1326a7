package graph

import (
	"encoding/binary"
	"math"
	"slices"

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
	// ofCase lists the inputs that the current load case gives. A table gives the same ones in every row.
	ofCase []caseInput
	// pinned holds the values that an example puts in place of rules.
	pinned    map[*Node]pin
	exampleOf *Node

	regimes map[string]*regime
	regime  *regime
	// root is the regime's frame, and key is what tells the regime from others.
	root   *frame
	key    []byte
	frames int
	tape   *tape
	// allowance is the size of the heap at which the machine starts afresh, or 0 before it is known.
	allowance int
	stamp     uint32
	stack     []float64

	remarks remarks
	// asked marks, by node, the inputs that some load case has needed.
	asked []bool
	activity
}

type caseInput struct {
	rule *rulebook.Rule
	// node is nil for an input that the program does not use.
	node   *Node
	isLoad bool
}

// activity is the state of the rule being evaluated.
type activity struct {
	frame *frame
	node  *Node
	// filling is the cell that gets the value.
	filling  *cell
	recorder *recorder
	fault    *Fault
	step     *Step
	part     *Part
	// volatile is set once the rule has read something that depends on the loads.
	volatile bool
	halted   bool
}

// keptBetweenCases bounds, in bytes, what a machine keeps beyond the needs of its first load case,
// so that memory stays flat however many there are.
const keptBetweenCases = 8 << 20

// NewMachine returns a machine for a design's values. Call Start before anything else.
func (p *Program) NewMachine(design []rulebook.Given, options Options) *Machine {
	m := &Machine{program: p, options: options, system: options.System, values: make([]*rulebook.Value, len(p.Nodes))}
	m.remarks, m.asked = newRemarks(p), make([]bool, len(p.Nodes))
	for i := range design {
		if n := p.nodeOf[design[i].Input]; n != nil {
			m.values[n.index] = &design[i].Value
		}
	}
	m.forget()
	return m
}

func (m *Machine) forget() {
	m.heap, m.regimes, m.regime, m.frames, m.stamp = newHeap(m.program.literals), map[string]*regime{}, nil, 0, 0
	if m.stack = m.stack[:0]; m.tape != nil {
		m.tape.erase()
	}
	m.enterRegime()
}

// Start begins a load case. The machine keeps the slice until the next call.
func (m *Machine) Start(loads []rulebook.Given) {
	m.take(loads)
	if m.stamp == settledAfter {
		m.allowance = keptBetweenCases + min(m.heap.size, 2*keptBetweenCases)
	}
	switch {
	case m.options.Reference, m.options.Trace, m.heap.size > max(m.allowance, keptBetweenCases) && m.stamp > settledAfter, m.stamp == forever-1:
		m.forget()
		return
	case m.tape != nil && m.tape.stale:
		m.tape.erase()
	}
	m.enterRegime()
}

// settledAfter is the stamp by which a machine has been through a whole load case.
const settledAfter = 2

// take puts a load case's values in place of the last one's, and works out the key of its regime.
func (m *Machine) take(loads []rulebook.Given) {
	for _, input := range m.ofCase {
		if input.node != nil {
			m.values[input.node.index] = nil
		}
	}
	m.ofCase, m.key = slices.Grow(m.ofCase[:0], len(loads))[:len(loads)], m.key[:0]
	for i := range loads {
		input, value := &m.ofCase[i], &loads[i].Value
		if rule := loads[i].Input; input.rule != rule {
			n := m.program.nodeOf[rule]
			*input = caseInput{rule, n, n != nil && n.isLoad()}
		}
		n := input.node
		if n == nil {
			continue
		}
		if m.values[n.index] = value; input.isLoad && n.Type == Number {
			continue
		}
		m.key = binary.AppendUvarint(m.key, uint64(n.index))
		if n.Type != Number && !input.isLoad {
			m.key = append(append(append(m.key, byte(value.Number)), value.Text...), 0)
		}
		if value.Bad {
			m.key = append(m.key, math.MaxUint8)
		}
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
