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
	run  closure
	// terms counts the nodes of the tree, which a run is charged for.
	terms int

	// The reference path compiles its own form on first use.
	compileOnce sync.Once
	bytecode    *vm.Program
	calls       []*Term
	compileErr  error
}

type closure func(m *Machine) float64

// lower turns a term into closures over the machine's slots: the fast path.
func lower(t *Term) closure {
	if t.Func == known {
		return func(m *Machine) float64 { return truth(m.hasValue(t.Args[0].Node)) }
	}
	args := make([]closure, len(t.Args))
	for i, arg := range t.Args {
		args[i] = lower(arg)
	}
	if t.Func != nil {
		return lowerCall(t.Func, args)
	}
	switch n := t.Node; t.Op {
	case OpNumber, OpText, OpConstant:
		value := t.Number
		return func(*Machine) float64 { return value }
	case OpName:
		return func(m *Machine) float64 { return m.get(n) }
	case OpGiven:
		return func(m *Machine) float64 { return truth(m.isGiven(n)) }
	case OpNegate:
		return func(m *Machine) float64 { return -args[0](m) }
	case OpNot:
		return func(m *Machine) float64 { return truth(args[0](m) == 0) }
	case OpIf:
		condition, yes, no := args[0], args[1], args[2]
		return func(m *Machine) float64 {
			if m.decide(condition(m) != 0) {
				return yes(m)
			}
			return no(m)
		}
	}
	return lowerBinary(t.Op, args[0], args[1])
}

func lowerBinary(op string, a, b closure) closure {
	switch op {
	case "+":
		return func(m *Machine) float64 { return a(m) + b(m) }
	case "-":
		return func(m *Machine) float64 { return a(m) - b(m) }
	case "*":
		return func(m *Machine) float64 { return a(m) * b(m) }
	case "/":
		return func(m *Machine) float64 { return m.divide(a(m), b(m)) }
	case "**":
		return func(m *Machine) float64 { return m.power(a(m), b(m)) }
	case "and":
		return func(m *Machine) float64 { return truth(m.decide(a(m) != 0) && b(m) != 0) }
	case "or":
		return func(m *Machine) float64 { return truth(m.decide(a(m) != 0) || b(m) != 0) }
	case "<":
		return func(m *Machine) float64 { return truth(m.compare(a(m), b(m)) < 0) }
	case "<=":
		return func(m *Machine) float64 { return truth(m.compare(a(m), b(m)) <= 0) }
	case ">":
		return func(m *Machine) float64 { return truth(m.compare(a(m), b(m)) > 0) }
	case ">=":
		return func(m *Machine) float64 { return truth(m.compare(a(m), b(m)) >= 0) }
	case "==":
		return func(m *Machine) float64 { return truth(m.compare(a(m), b(m)) == 0) }
	}
	return func(m *Machine) float64 { return truth(m.compare(a(m), b(m)) != 0) }
}

func lowerCall(f *Func, args []closure) closure {
	return func(m *Machine) float64 {
		start := len(m.stack)
		for _, arg := range args {
			value := arg(m)
			m.stack = append(m.stack, value)
		}
		result := m.call(f, m.stack[start:])
		m.stack = m.stack[:start]
		return result
	}
}

// The operations below are shared with the reference path. Each turns a NaN or an unexpected
// infinity into a fault where it arises, so that no min, max or comparison can hide it.

// decide guards a branch. After a fault nobody can tell which way it goes, so the rest of the rule
// asks for nothing more.
func (m *Machine) decide(condition bool) bool {
	m.halted = m.fault != nil
	return condition
}

// sameWithin is the relative difference below which two numbers are equal, so that a distance
// given exactly at its limit stays there after a change of units or of origin.
const sameWithin = 1e-12

func (m *Machine) compare(a, b float64) float64 {
	if a == b {
		return 0
	}
	difference := a - b
	if math.IsNaN(difference) {
		return m.undefined("compares a value that is not a number")
	}
	if math.Abs(difference) < sameWithin*min(math.Abs(a), math.Abs(b)) {
		return 0
	}
	return difference
}

func (m *Machine) divide(a, b float64) float64 {
	if b == 0 {
		return m.undefined("divides by zero")
	}
	return a / b
}

func (m *Machine) power(a, b float64) float64 {
	var result float64
	switch b {
	case 2:
		result = a * a
	case 1.5:
		result = a * math.Sqrt(a)
	default:
		result = math.Pow(a, b)
	}
	if math.IsNaN(result+a+b) || math.IsInf(result, 0) && !math.IsInf(a, 0) {
		return m.undefined("raises to a power that has no finite result")
	}
	return result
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
