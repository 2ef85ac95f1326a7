package graph

import "math"

// Op is the operation of a Term. Results spell it as it is here.
type Op string

// The operations that are not operators.
const (
	OpNumber   Op = "number"
	OpText     Op = "text"
	OpConstant Op = "constant"
	OpName     Op = "name"
	OpGiven    Op = "given"
	OpCall     Op = "call"
	OpList     Op = "list"
	OpIndex    Op = "index"
	OpLookup   Op = "lookup"
)

// The operators.
const (
	OpIf       Op = "if"
	OpOr       Op = "or"
	OpAnd      Op = "and"
	OpEqual    Op = "=="
	OpUnequal  Op = "!="
	OpLess     Op = "<"
	OpAtMost   Op = "<="
	OpGreater  Op = ">"
	OpAtLeast  Op = ">="
	OpIn       Op = "in"
	OpAdd      Op = "+"
	OpSubtract Op = "-"
	OpNot      Op = "not"
	OpMultiply Op = "*"
	OpDivide   Op = "/"
	OpNegate   Op = "negate"
	OpPower    Op = "**"
)

// Operator is all that is known of an operator, to whoever parses, computes, compares or prints it.
type Operator struct {
	// Operand is the type of the operands, and Result that of the value. Either is 0 where it varies.
	Operand, Result Type
	// Precedence is how tightly it binds in a rule, from 1 to below Atomic.
	Precedence int
	// Sign is what print puts between the two operands, if anything.
	Sign string
	// Opposite holds where a comparison does not, and Mirror holds with its operands swapped.
	Opposite, Mirror Op

	code opcode
}

// Atomic is the precedence of a term that never needs brackets.
const Atomic = 10

var operators = map[Op]Operator{
	OpIf:       {invalid, invalid, 1, "", "", "", doIf},
	OpOr:       {Bool, Bool, 2, "∨", "", "", doOr},
	OpAnd:      {Bool, Bool, 3, "∧", "", "", doAnd},
	OpEqual:    {invalid, Bool, 4, "=", OpUnequal, OpEqual, doEqual},
	OpUnequal:  {invalid, Bool, 4, "≠", OpEqual, OpUnequal, doUnequal},
	OpLess:     {Number, Bool, 4, "<", OpAtLeast, OpGreater, doLess},
	OpAtMost:   {Number, Bool, 4, "≤", OpGreater, OpAtLeast, doAtMost},
	OpGreater:  {Number, Bool, 4, ">", OpAtMost, OpLess, doGreater},
	OpAtLeast:  {Number, Bool, 4, "≥", OpLess, OpAtMost, doAtLeast},
	OpIn:       {invalid, Bool, 4, "∈", "", "", doCall},
	OpAdd:      {Number, Number, 5, "+", "", "", doAdd},
	OpSubtract: {Number, Number, 5, "−", "", "", doSubtract},
	OpNot:      {Bool, Bool, 6, "", "", "", doNot},
	OpMultiply: {Number, Number, 7, "·", "", "", doMultiply},
	OpDivide:   {Number, Number, 7, "", "", "", doDivide},
	OpNegate:   {Number, Number, 8, "", "", "", doNegate},
	OpPower:    {Number, Number, 9, "", "", "", doPower},
}

// Operator looks the operation up. One that is no operator has only a precedence, which is Atomic.
func (op Op) Operator() Operator {
	if o, ok := operators[op]; ok {
		return o
	}
	return Operator{Precedence: Atomic}
}

// Apply computes an arithmetic operator; negation takes only a. It reports false for any other
// operation, and where there is no result.
func (op Op) Apply(a, b float64) (float64, bool) {
	o := op.Operator()
	if o.Result != Number {
		return 0, false
	}
	result, problem := o.code.compute(a, b)
	return result, problem == ""
}

// opcode is an operation as the machine knows it.
type opcode uint8

const (
	// Only terms have these.
	doLiteral opcode = iota
	doName
	doIf
	doAnd
	doOr
	doNot
	doKnown

	// Terms and tapes have these.
	doGiven
	doCall
	doAdd
	doSubtract
	doMultiply
	doDivide
	doNegate
	doPower
	doEqual
	doUnequal
	doLess
	doAtMost
	doGreater
	doAtLeast

	// Only tapes have these; see instruction.
	doMin
	doMax
	doAbs
	doSqrt
	doHypot
	doSnap
	doItem
	doLoad
	doKeep
	doInfinity
	doNeed
	doExpect
	doReturn
	doWeigh
	doClose
	doMiss
	doHalt
)

// opcode is how the machine evaluates a term.
func (t *Term) opcode() opcode {
	switch {
	case t.Func == knownFunc:
		return doKnown
	case t.Func != nil:
		return doCall
	case t.Op == OpName:
		return doName
	case t.Op == OpGiven:
		return doGiven
	}
	return operators[t.Op].code
}

// compute applies an operation to numbers. A NaN or an unexpected infinity is a problem where it
// arises, so that no min, max or comparison can hide it.
func (code opcode) compute(a, b float64) (result float64, problem string) {
	switch code {
	case doAdd:
		result = a + b
	case doSubtract:
		result = a - b
	case doMultiply:
		result = a * b
	case doDivide:
		if b == 0 {
			return math.NaN(), "divides by zero"
		}
		result = a / b
	case doNegate:
		return -a, ""
	case doMin:
		return min(a, b), ""
	case doMax:
		return max(a, b), ""
	case doPower:
		if result = power(a, b); math.IsNaN(result+a+b) || math.IsInf(result, 0) && !math.IsInf(a, 0) {
			return math.NaN(), "raises to a power that has no finite result"
		}
	default:
		return code.compare(a, b)
	}
	if !isFinite(result) && isFinite(a) && isFinite(b) {
		return math.NaN(), "overflows: a step of it is beyond the largest number"
	}
	return result, ""
}

func (code opcode) compare(a, b float64) (result float64, problem string) {
	if math.IsNaN(a) || math.IsNaN(b) {
		return 0, "compares a value that is not a number"
	}
	switch same := Same(a, b); code {
	case doEqual:
		return truth(same), ""
	case doUnequal:
		return truth(!same), ""
	case doLess:
		return truth(a < b && !same), ""
	case doAtMost:
		return truth(a < b || same), ""
	case doGreater:
		return truth(a > b && !same), ""
	default:
		return truth(a > b || same), ""
	}
}

// sameWithin is the relative difference below which two numbers are equal, so that a distance
// given exactly at its limit stays there after a change of units or of origin.
const sameWithin = 1e-12

// Same is the equality of rules: that of ==, of `in` and of a table's keys.
func Same(a, b float64) bool {
	difference := math.Abs(a - b)
	return a == b || difference < sameWithin*math.Abs(a) && difference < sameWithin*math.Abs(b)
}

func power(a, b float64) float64 {
	switch b {
	case 2:
		return a * a
	case 1.5:
		return a * math.Sqrt(a)
	}
	return math.Pow(a, b)
}

func isFinite(a float64) bool { return a*0 == 0 }

func truth(b bool) float64 {
	if b {
		return 1
	}
	return 0
}
