package graph

import "math"

// special compiles an expression for one context.
func (m *Machine) special(f *frame, c *code) *cell {
	m.kept += c.terms / termsPerStep
	m.spend(c.terms)
	return m.specialTerm(f, c.term)
}

// condition compiles a `when`, which holds if there is none.
func (m *Machine) condition(f *frame, when *code) *cell {
	if when == nil {
		return constant(1)
	}
	return m.special(f, when)
}

func (m *Machine) specialTerm(f *frame, t *Term) *cell {
	arg := func(i int) *cell { return m.specialTerm(f, t.Args[i]) }
	if t.Func == known {
		return m.specialKnown(f, t.Args[0].Node)
	}
	if t.Func != nil {
		return m.specialCall(f, t)
	}
	switch n := t.Node; t.Op {
	case OpNumber, OpText, OpConstant:
		return constant(t.Number)
	case OpName:
		return m.bind(f, n)
	case OpGiven:
		if n.isLoad() && n.supplied == nil {
			return varying(func() float64 { return truth(m.values[n.index] != nil) })
		}
		return constant(truth(m.isGiven(n)))
	case OpIf:
		return m.choice(arg(0), arg(1), arg(2))
	case "and":
		return m.choice(arg(0), arg(1), constant(0))
	case "or":
		return m.choice(arg(0), constant(1), arg(1))
	case OpNot:
		return m.choice(arg(0), constant(0), constant(1))
	case OpNegate:
		a := arg(0)
		return m.folded(t, func() float64 { return -m.read(a) }, a)
	}
	a, b := arg(0), arg(1)
	return m.folded(t, m.specialBinary(t.Op, a, b), a, b)
}

func (m *Machine) choice(condition, yes, no *cell) *cell {
	switch {
	case !condition.isConstant():
		return varying(func() float64 {
			if m.read(condition) != 0 {
				return m.read(yes)
			}
			return m.read(no)
		})
	case condition.value != 0:
		return yes
	}
	return no
}

// folded computes an operation now if its operands are constant and it has an answer.
func (m *Machine) folded(t *Term, compute func() float64, operands ...*cell) *cell {
	for _, operand := range operands {
		if !operand.isConstant() {
			return varying(compute)
		}
	}
	// A branch that is never taken may hold a call that panics, so only arithmetic is folded at once.
	if t.Func != nil {
		return m.once(t.Type, compute)
	}
	value := compute()
	if m.fault != nil {
		m.fault = nil
		return varying(compute)
	}
	return constant(value)
}

// once returns a cell that turns into a constant when it is first read.
func (m *Machine) once(t Type, compute func() float64) *cell {
	c := &cell{}
	c.refresh = func() float64 {
		value := compute()
		if m.fault == nil {
			c.value, c.fresh = m.lasting(t, value), forever
		}
		return value
	}
	return c
}

func (m *Machine) lasting(t Type, value float64) float64 {
	if t.IsList() {
		m.kept++
		return m.heap.keep(value)
	}
	return value
}

func (m *Machine) specialBinary(op string, a, b *cell) func() float64 {
	switch op {
	case "+":
		return func() float64 { return m.read(a) + m.read(b) }
	case "-":
		return func() float64 { return m.read(a) - m.read(b) }
	case "*":
		return func() float64 { return m.read(a) * m.read(b) }
	case "/":
		return func() float64 { return m.divide(m.read(a), m.read(b)) }
	case "**":
		return func() float64 { return m.power(m.read(a), m.read(b)) }
	case "<":
		return func() float64 { return truth(m.compare(m.read(a), m.read(b)) < 0) }
	case "<=":
		return func() float64 { return truth(m.compare(m.read(a), m.read(b)) <= 0) }
	case ">":
		return func() float64 { return truth(m.compare(m.read(a), m.read(b)) > 0) }
	case ">=":
		return func() float64 { return truth(m.compare(m.read(a), m.read(b)) >= 0) }
	case "==":
		return func() float64 { return truth(m.compare(m.read(a), m.read(b)) == 0) }
	}
	return func() float64 { return truth(m.compare(m.read(a), m.read(b)) != 0) }
}

func (m *Machine) specialCall(f *frame, t *Term) *cell {
	args, values := make([]*cell, len(t.Args)), make([]float64, len(t.Args))
	var changing []int
	for i, arg := range t.Args {
		if args[i] = m.specialTerm(f, arg); args[i].isConstant() {
			values[i] = args[i].value
		} else {
			changing = append(changing, i)
		}
	}
	call := func() float64 {
		for _, i := range changing {
			values[i] = m.read(args[i])
		}
		return m.call(t.Func, values)
	}
	switch {
	case len(changing) != 1:
	case t.Func == indexByMember && changing[0] == 0 && len(m.heap.Places(values[1])) == 1:
		return m.item(args[0], m.heap.Places(values[1])[0])
	case t.Args[changing[0]].Type == Set:
		return m.bySet(args[changing[0]], t.Type, call)
	}
	return m.folded(t, call, args...)
}

func (m *Machine) item(list *cell, place int) *cell {
	return varying(func() float64 {
		if handle := m.read(list); m.fault == nil {
			if items := m.heap.List(handle); place < len(items) && !math.IsNaN(items[place]) {
				return items[place]
			}
		}
		return m.giveUp()
	})
}

// rememberedSets bounds what bySet remembers. A design with few anchors has no more sets than this.
const rememberedSets = 128

// bySet remembers a call's answers where all that changes is a set, such as the anchors in tension.
func (m *Machine) bySet(set *cell, t Type, call func() float64) *cell {
	var answers []float64
	return varying(func() float64 {
		handle := m.read(set)
		if m.fault != nil || handle >= rememberedSets {
			return call()
		}
		for len(answers) <= int(handle) {
			answers = append(answers, math.NaN())
		}
		if math.IsNaN(answers[int(handle)]) {
			answer := call()
			if m.fault != nil {
				return answer
			}
			answers[int(handle)] = m.lasting(t, answer)
		}
		return answers[int(handle)]
	})
}
