package graph

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/expr-lang/expr"
)

// referenceEnv is all that an expression sees when it runs in expr's VM. Names are functions
// because a rule is evaluated only if an expression reaches it.
type referenceEnv struct {
	Number func(node int) float64
	Given  func(node int) bool
	Known  func(node int) float64
	Decide func(condition bool) bool
	Apply  func(code int, a, b float64) float64
	Call   func(call int, args ...float64) float64
	Inf    float64
}

// runReference evaluates an expression in expr's own VM. It is slow and plain, and the fast path
// is tested against it.
func (m *Machine) runReference(c *code) float64 {
	c.compileOnce.Do(func() {
		c.bytecode, c.compileErr = expr.Compile(c.asNumber(c.term), expr.Env(referenceEnv{}), expr.AsFloat64())
	})
	if c.compileErr != nil {
		return m.undefined(c.compileErr.Error())
	}
	result, err := expr.Run(c.bytecode, referenceEnv{
		Number: func(node int) float64 { return m.get(m.program.Nodes[node]) },
		Given:  func(node int) bool { return m.isGiven(m.program.Nodes[node]) },
		Known:  func(node int) float64 { return truth(m.hasValue(m.program.Nodes[node])) },
		Call:   func(call int, args ...float64) float64 { return m.call(c.calls[call].Func, args) },
		Apply:  func(code int, a, b float64) float64 { return m.apply(opcode(code), known(a), known(b)).number },
		Decide: m.decide, Inf: math.Inf(1),
	})
	if err != nil {
		panic(err) // a limit met further down, on its way to Machine.protect
	}
	value, _ := result.(float64)
	return value
}

func (c *code) asNumber(t *Term) string {
	if t.Type == Bool {
		return "(" + c.source(t) + " ? 1.0 : 0.0)"
	}
	return c.source(t)
}

// source writes a term in expr's syntax, over referenceEnv.
func (c *code) source(t *Term) string {
	if number, ok := c.numberSource(t); ok {
		if t.Type == Bool {
			return "(" + number + " != 0.0)"
		}
		return number
	}
	arg := func(i int) string { return c.source(t.Args[i]) }
	switch t.Op {
	case OpGiven:
		return fmt.Sprintf("Given(%d)", t.Node.index)
	case OpNegate:
		return "(-" + arg(0) + ")"
	case OpNot:
		return "(not " + arg(0) + ")"
	case OpIf:
		return fmt.Sprintf("(Decide(%s) ? %s : %s)", arg(0), arg(1), arg(2))
	case OpAnd, OpOr:
		return fmt.Sprintf("(Decide(%s) %s %s)", arg(0), t.Op, arg(1))
	}
	applied := fmt.Sprintf("Apply(%d, %s, %s)", t.code, c.asNumber(t.Args[0]), c.asNumber(t.Args[1]))
	if t.Type == Bool {
		return "(" + applied + " != 0.0)"
	}
	return applied
}

// numberSource writes the terms that come as a float64 whatever their type.
func (c *code) numberSource(t *Term) (string, bool) {
	switch {
	case t.Func == knownFunc:
		return fmt.Sprintf("Known(%d)", t.Args[0].Node.index), true
	case t.Func != nil:
		parts := []string{strconv.Itoa(len(c.calls))}
		c.calls = append(c.calls, t)
		for _, arg := range t.Args {
			parts = append(parts, c.asNumber(arg))
		}
		return "Call(" + strings.Join(parts, ", ") + ")", true
	case t.Op == OpName:
		return fmt.Sprintf("Number(%d)", t.Node.index), true
	case t.Op != OpNumber && t.Op != OpText && t.Op != OpConstant:
		return "", false
	case math.IsInf(t.Number, 1):
		return "Inf", true
	}
	return strconv.FormatFloat(t.Number, 'e', -1, 64), true
}
