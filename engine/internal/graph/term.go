// Package graph compiles a book of rules, evaluates it on demand and traces the evaluation.
// It knows nothing of concrete.
package graph

import (
	"math"
	"strings"
)

// Type is the type of an expression. At run time every value is a float64: a bool is 0 or 1, and
// a text, set or list is a handle into the Heap.
type Type uint8

// The types. A list's type is List joined with that of its items.
const (
	invalid Type = iota
	Number
	Bool
	Text
	Set
	List Type = 8

	Numbers = List | Number
	Sets    = List | Set
)

// Item is the type of a list's items. The items of a set are sets of one.
func (t Type) Item() Type { return t &^ List }

// IsList reports whether t is a list.
func (t Type) IsList() bool { return t&List != 0 }

func (t Type) String() string {
	name := [...]string{"unknown value", "number", "bool", "text", "set"}[t.Item()]
	if t.IsList() {
		return "list of " + name + "s"
	}
	return name
}

// Term is a type-checked expression. Both evaluators and every displayed formula derive from it.
type Term struct {
	Op   Op
	Type Type
	// Number is a literal's value. Text is a literal, or a name as written.
	Number float64
	Text   string
	Node   *Node
	Func   *Func
	// Args of a lookup are the key, then each row's key and value.
	Args []*Term

	code opcode
}

// Func is a function that expressions may call.
type Func struct {
	// Signature is the name with the parameters, such as sqrt(x).
	Signature, Doc string
	Params         []Type
	// Variadic repeats the last parameter any number of times.
	Variadic bool
	Result   Type
	// Call must not keep args. It returns NaN, or what Heap.Refuse returns, when there is no answer.
	Call func(h *Heap, args []float64) float64
	// Intrinsic, if set, lets a tape do the same as Call without calling it.
	Intrinsic Intrinsic
}

// Intrinsic names a function of one or two numbers that a tape has an instruction for.
type Intrinsic opcode

// The intrinsics. Min and Max take any number of arguments.
const (
	Min      = Intrinsic(doMin)
	Max      = Intrinsic(doMax)
	Abs      = Intrinsic(doAbs)
	Sqrt     = Intrinsic(doSqrt)
	Length   = Intrinsic(doHypot)
	Denoised = Intrinsic(doSnap)
)

// Hypot is the intrinsic Length.
func Hypot(a, b float64) float64 { return math.Sqrt(a*a + b*b) }

// Snap is the intrinsic Denoised.
func Snap(a, noise float64) float64 {
	if math.Abs(a) <= noise {
		return 0
	}
	return a
}

// Name is what expressions call the function.
func (f *Func) Name() string {
	name, _, _ := strings.Cut(f.Signature, "(")
	return name
}

// Walk visits t and all the terms in it.
func (t *Term) Walk(visit func(*Term)) {
	visit(t)
	for _, arg := range t.Args {
		arg.Walk(visit)
	}
}
