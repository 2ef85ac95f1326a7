package graph

import (
	"fmt"
	"math"
	"slices"
)

func (r *recorder) operation(code opcode, a, b operand, result float64) operand {
	switch {
	case (code == doMultiply || code == doDivide) && b == known(1):
		return a
	case code == doMultiply && a == known(1):
		return b
	case code == doPower && b == known(2):
		code, b = doMultiply, a
	}
	return r.emit(instruction{code: code, a: r.registerOf(a), b: r.registerOf(b)}, result)
}

func (r *recorder) input(code opcode, n *Node, value float64) operand {
	return r.emit(instruction{code: code, a: register(n.index), b: register(n.index >> 16)}, value)
}

// lasting is a value that is known on this path, and has to outlive the load case.
func (r *recorder) lasting(t Type, value float64) operand {
	if r != nil && t.IsList() && !r.spoilt && !math.IsNaN(value) {
		value = r.heap.intern(value)
	}
	return known(value)
}

func (r *recorder) call(f *Func, args []operand, t Type, result float64) operand {
	switch {
	case !slices.ContainsFunc(args, func(arg operand) bool { return arg.register != 0 }):
		return r.lasting(t, result)
	case f == indexByMember:
		return r.emit(instruction{code: doItem, a: args[0].register, b: register(r.heap.Places(args[1].number)[0])}, result)
	case f == indexByNumber && args[1].register == 0:
		return r.emit(instruction{code: doItem, a: args[0].register, b: register(args[1].number)}, result)
	case f.Intrinsic == Min || f.Intrinsic == Max:
		return r.extreme(opcode(f.Intrinsic), args)
	case f.Intrinsic != 0:
		return r.operation(opcode(f.Intrinsic), args[0], args[len(args)-1], result)
	}
	c := call{f: f, args: make([]float64, len(args))}
	for i, arg := range args {
		if arg.register == 0 {
			c.args[i] = arg.number
		} else {
			c.varying = append(c.varying, argument{uint16(i), arg.register})
		}
	}
	if r.tape.arguments > maxInstructions {
		r.spoilt = true
		return known(result)
	}
	before := len(r.tape.calls)
	number := numbered(r.tape.callNumbers, &r.tape.calls, callKey{f, fmt.Sprint(c.args, c.varying)}, c)
	r.tape.arguments += (len(r.tape.calls) - before) * len(args)
	return r.emit(instruction{code: doCall, a: number}, result)
}

// extreme records a min or a max, with all that is known as one operand.
func (r *recorder) extreme(code opcode, args []operand) operand {
	none := known(math.Inf(1))
	if code == doMax {
		none = known(math.Inf(-1))
	}
	result := none
	for _, arg := range args {
		if arg.register == 0 {
			result.number, _ = code.compute(result.number, arg.number)
		}
	}
	for _, arg := range args {
		switch number, _ := code.compute(result.number, arg.number); {
		case arg.register == 0:
		case result == none:
			result = arg
		default:
			result = r.operation(code, result, arg, number)
		}
	}
	return result
}

func (r *recorder) weighing(w weighing) register {
	w.first, r.weighed = !r.weighed, true
	return numbered(r.tape.weighingNumber, &r.tape.weighings, w, w)
}

func (r *recorder) weigh(w weighing, demand, resistance operand) {
	r.path = append(r.path, instruction{doWeigh, r.weighing(w), r.registerOf(demand), r.registerOf(resistance)})
}

func (r *recorder) close(v *verdicts, least Status, utilisation float64) operand {
	return r.emit(instruction{code: doClose, a: r.weighing(weighing{verdicts: v, outcome: Outcome{Status: least}})}, utilisation)
}
