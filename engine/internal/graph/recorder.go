package graph

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// recorder writes down one path through one rule while the machine evaluates it.
type recorder struct {
	tape    *tape
	heap    *Heap
	routine *routine
	path    []instruction
	steps   int
	// done holds the results of the instructions so far, and fixed the registers that a decision has settled.
	done  map[instruction]register
	fixed map[register]bool
	// inlined holds the values of the cells that were evaluated within this path.
	inlined map[*cell]operand
	// spoilt is set where the path cannot be replayed.
	spoilt  bool
	weighed bool
}

const (
	// longestInline is the most instructions of a shared rule that its readers repeat.
	longestInline = 3
	// inliningUntil is the number of recordings after which a routine takes in no more of other
	// rules, since their paths multiply with its own.
	inliningUntil = 80
)

// routineOf returns the register of a cell that depends on the loads, or 0 if the tape is full.
func (m *Machine) routineOf(f *frame, c *cell, n *Node) register {
	if m.tape == nil {
		m.tape = newTape()
	}
	if c.register == 0 && !m.tape.isFull() {
		unbounded := n.Type == Number && (n.unbounded() || f.binder(n) != nil)
		c.register = m.tape.newRegister(&routine{frame: f, node: n, cell: c, unbounded: unbounded})
	}
	return c.register
}

// recorderFor returns a recorder if this evaluation of a cell is worth one.
func (m *Machine) recorderFor(f *frame, c *cell, n *Node) *recorder {
	if c.evaluations < recordAfter {
		c.evaluations++
		return nil
	}
	if m.options.Reached != nil || m.routineOf(f, c, n) == 0 || m.tape.isFull() {
		return nil
	}
	r := m.tape.routines[c.register]
	if r.recordings++; r.recordings > maxRecordings {
		return nil
	}
	if r.recordings == inliningUntil {
		m.tape.states[c.register].entry = missAt
	}
	return &recorder{
		tape: m.tape, heap: m.heap, routine: r,
		done: map[instruction]register{}, fixed: map[register]bool{}, inlined: map[*cell]operand{},
	}
}

// inline evaluates another rule as part of the one being recorded, which saves a call. That pays
// where nothing else reads it, or where it is very short.
func (m *Machine) inline(f *frame, c *cell, n *Node) (value operand, ok bool) {
	r := m.recorder
	if value, ok = r.inlined[c]; ok {
		return r.operand(value.register, value.number), true
	}
	if c.stamp == forever || m.fault != nil || n.Rule.Kind == rulebook.Check {
		return value, false
	}
	if c.shared || r.routine.recordings >= inliningUntil {
		if m.update(f, c, n); c.stamp == forever || c.register == 0 || !m.tape.routines[c.register].isShort() {
			return value, false
		}
	}
	value = m.evaluate(f, c, n, r)
	if ok = c.fresh == m.stamp; ok {
		r.inlined[c] = value
	}
	return value, ok
}

func (r *routine) isShort() bool { return r.longest > 0 && r.longest <= longestInline+1 }

// spoil drops the recording, if there is one.
func (r *recorder) spoil() {
	if r != nil {
		r.spoilt = true
	}
}

func (r *recorder) finish(value operand) {
	if r.spoilt {
		return
	}
	owner := r.routine.cell.register
	r.path = append(r.path, instruction{code: doReturn, to: owner, a: r.registerOf(value)})
	r.tape.add(owner, r.path)
	length := len(r.path)
	if slices.ContainsFunc(r.path, func(in instruction) bool { return in.code == doCall || in.code == doPower || in.code == doLoad }) {
		length += longestInline
	}
	r.routine.longest = max(r.routine.longest, length)
}

func (r *recorder) registerOf(value operand) register {
	if value.register != 0 {
		return value.register
	}
	return r.tape.constant(value.number)
}

// emit adds an instruction that computes a value, unless the path has it already.
func (r *recorder) emit(in instruction, result float64) operand {
	to, ok := r.done[in]
	if !ok {
		if r.steps == len(r.routine.scratch) {
			r.routine.scratch = append(r.routine.scratch, r.tape.newRegister(nil))
		}
		to, r.steps = r.routine.scratch[r.steps], r.steps+1
		r.done[in], in.to = to, to
		r.path = append(r.path, in)
	}
	r.spoilt = r.spoilt || !isFinite(result)
	return r.operand(to, result)
}

func (r *recorder) operand(at register, number float64) operand {
	if r.fixed[at] {
		return known(number)
	}
	return operand{number, at}
}

// fix returns a value on which the way through the rule depends.
func (m *Machine) fix(value operand) float64 {
	if value.register != 0 {
		m.recorder.expect(value)
	}
	return value.number
}

func (r *recorder) expect(value operand) {
	if !r.fixed[value.register] && value.register != 0 {
		r.fixed[value.register] = true
		r.path = append(r.path, instruction{code: doExpect, a: value.register, b: r.tape.constant(value.number)})
	}
}

// fixWhole is fix for a set, a text or a list. A list of numbers hardly ever comes twice.
func (m *Machine) fixWhole(value operand, t Type) float64 {
	switch {
	case value.register == 0:
	case t == Numbers:
		m.recorder.spoil()
	case t.IsList():
		kept := m.heap.intern(value.number)
		m.fix(m.recorder.emit(instruction{code: doKeep, a: value.register}, kept))
		return kept
	default:
		m.fix(value)
	}
	return value.number
}

// need reads the routine of another rule.
func (r *recorder) need(at register, value float64) operand {
	other := r.tape.routines[at]
	if other == nil {
		r.spoilt = true
		return known(value)
	}
	if in := (instruction{code: doNeed, a: at}); r.done[in] == 0 {
		r.done[in], r.path = at, append(r.path, in)
	}
	if other.unbounded {
		r.expect(r.emit(instruction{code: doInfinity, a: at}, infinityOf(value)))
	}
	if !isFinite(value) {
		return known(value)
	}
	return r.operand(at, value)
}
