package graph

import (
	"math"
	"sync"

	"github.com/expr-lang/expr/vm"
)

// code is a compiled expression.
type code struct {
	term *Term
	free nameSet
	// terms counts the nodes of the tree, which a run is charged for.
	terms int
	// watcher, if not nil, evaluates the term in the machine's place.
	watcher func(*Machine) operand

	// The reference path compiles its own form on first use.
	compileOnce sync.Once
	bytecode    *vm.Program
	calls       []*Term
	compileErr  error
}

func newCode(term *Term) *code {
	c := &code{term: term}
	term.Walk(func(t *Term) {
		if c.terms++; t != broken {
			t.code = t.opcode()
		}
		if t.Op == OpName {
			c.free = c.free.union(t.Node.free)
		}
	})
	return c
}

// operand is a value. While a rule is being recorded, one that can differ in another load case
// which goes the same way has the register in which the tape computes it.
type operand struct {
	number   float64
	register register
}

func known(number float64) operand { return operand{number: number} }

// noValue goes with a fault.
var noValue = known(math.NaN())

func (m *Machine) run(c *code, role Role) operand {
	m.heap.work += c.terms / termsPerStep
	switch {
	case m.step != nil:
		return known(m.runTraced(c, role))
	case m.options.Reference:
		return known(m.runReference(c))
	}
	return m.watched(c, c.watcher)
}

func (m *Machine) watched(c *code, watcher func(*Machine) operand) operand {
	if watcher != nil {
		return watcher(m)
	}
	return m.eval(c.term)
}

func (m *Machine) holds(c *code, role Role) bool {
	return m.fix(m.run(c, role)) != 0 && m.fault == nil
}

func (m *Machine) eval(t *Term) operand {
	switch t.code {
	case doLiteral:
		return known(t.Number)
	case doName:
		return m.read(t.Node)
	case doGiven:
		return m.given(t.Node)
	case doKnown:
		return known(truth(m.hasValue(t.Args[0].Node)))
	case doCall:
		return m.evalCall(t)
	}
	first := m.eval(t.Args[0])
	switch t.code {
	case doIf:
		if m.decide(m.fix(first) != 0) {
			return m.eval(t.Args[1])
		}
		return m.eval(t.Args[2])
	case doAnd, doOr:
		if holds := m.decide(m.fix(first) != 0); holds == (t.code == doOr) {
			return known(truth(holds))
		}
		return m.eval(t.Args[1])
	case doNot:
		return known(truth(m.fix(first) == 0))
	case doNegate:
		return m.apply(doNegate, first, first)
	}
	return m.apply(t.code, first, m.eval(t.Args[1]))
}

// decide guards a branch. After a fault nobody can tell which way it goes, so the rest of the rule
// asks for nothing more.
func (m *Machine) decide(condition bool) bool {
	m.halted = m.fault != nil
	return condition
}

func (m *Machine) apply(code opcode, a, b operand) operand {
	result, problem := code.compute(a.number, b.number)
	if problem != "" {
		m.undefined(problem)
	}
	if a.register|b.register == 0 {
		return known(result)
	}
	return m.recorder.operation(code, a, b, result)
}

func (m *Machine) evalCall(t *Term) operand {
	start := len(m.stack)
	var operands []operand
	for _, arg := range t.Args {
		value := m.eval(arg)
		if m.recorder != nil {
			// What depends only on a set, such as the anchors in tension, is then known on each path.
			if arg.Type.Item() == Set || arg.Type.Item() == Text {
				value = known(m.fixWhole(value, arg.Type))
			}
			operands = append(operands, value)
		}
		m.stack = append(m.stack, value.number)
	}
	result := m.call(t.Func, m.stack[start:])
	m.stack = m.stack[:start]
	if m.recorder == nil || m.fault != nil {
		return known(result)
	}
	return m.recorder.call(t.Func, operands, t.Type, result)
}

func (m *Machine) call(f *Func, args []float64) float64 {
	if m.fault != nil {
		return math.NaN()
	}
	for _, arg := range args {
		if math.IsNaN(arg) {
			return m.undefined("gives " + f.Name() + " a value that is not a number")
		}
	}
	result := f.Call(m.heap, args)
	if math.IsNaN(result) {
		why := "has no answer"
		if m.heap.refusal != "" {
			why, m.heap.refusal = "has no answer: "+m.heap.refusal, ""
		}
		return m.undefined(f.Name() + " " + why)
	}
	m.spend(1)
	return result
}
