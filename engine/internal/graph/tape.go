package graph

import (
	"math"
	"slices"
)

// A tape is what makes a table of loads fast. Once a rule has been evaluated in a few load cases,
// the machine records the arithmetic that it does on the loads, with every decision that it took
// on the way. All else, from guards and loops to whatever depends only on the design or on which
// anchors are loaded, is then known, and leaves no instruction. Later load cases replay the
// recording. Where one decides otherwise or meets a fault, the rule is evaluated after all, and its
// new path joins the tape as a branch.
type tape struct {
	*memory
	// routines has an entry for each register in use, which is nil unless it holds a cell's value.
	routines []*routine

	// owners holds the routine of each instruction so far.
	owners    []register
	branches  [][]branch
	calls     []call
	weighings []weighing
	// arguments counts those of all calls.
	arguments int

	// These number equal things alike, so that two recordings of one path are the same.
	constants      map[uint64]register
	callNumbers    map[callKey]register
	weighingNumber map[weighing]register

	// stale is set when the recordings do work that is no longer needed.
	stale bool
}

// The bounds of a tape, which come to some 5 MB. Rules that find no room on it are just evaluated.
const (
	maxRegisters    = 1 << 16
	maxInstructions = 1 << 17
	// recordAfter is the number of load cases in which a rule is evaluated before it is recorded.
	recordAfter = 3
	// maxRecordings ends the recording of a rule that keeps finding new paths.
	maxRecordings = 300
)

// register numbers a slot, or an entry of one of the tape's tables. 0 is none.
type register uint16

// memory is what a replay works on. Its sizes leave no index to be checked.
type memory struct {
	values [maxRegisters]float64
	states [maxRegisters]state
	code   [maxInstructions]instruction
}

// state is that of a routine. Its stamp is as in a cell, entry is where its code starts, and back is
// where its caller goes on.
type state struct{ stamp, entry, back uint32 }

// instruction mostly computes `to` from the registers a and b. The exceptions are:
//
//	doCall    a numbers a call
//	doItem    b is a place in the list a
//	doGiven   a and b are the halves of an input's index, as they are for doLoad
//	doNeed    brings the routine a up to date
//	doExpect  goes on if a equals b, and else takes one of the branches numbered `to`
//	doWeigh   adds the weighing `to`, with the demand a and the resistance b
//	doClose   ends the verdicts of the weighing a
type instruction struct {
	code     opcode
	to, a, b register
}

// Every tape starts with these two instructions.
const (
	missAt = iota
	haltAt
)

// routine is the recorded form of one rule in one context.
type routine struct {
	frame *frame
	node  *Node
	cell  *cell
	// scratch holds the registers of its steps, which all its paths share.
	scratch []register
	// longest measures its longest path.
	longest    int
	recordings int
	unbounded  bool
}

type branch struct {
	value float64
	at    uint32
}

type call struct {
	f *Func
	// args has those that are known filled in.
	args    []float64
	varying []argument
}

type argument struct {
	place uint16
	from  register
}

type callKey struct {
	f    *Func
	args string
}

// weighing is one context of a check. With figures, its outcome still lacks them.
type weighing struct {
	verdicts *verdicts
	outcome  Outcome
	figures  bool
	// first is set where it opens the verdicts.
	first bool
}

func newTape() *tape {
	t := &tape{memory: new(memory)}
	t.code[missAt].code, t.code[haltAt].code = doMiss, doHalt
	t.erase()
	return t
}

func (t *tape) erase() {
	for _, r := range t.routines {
		if r != nil {
			r.cell.register = 0
		}
	}
	clear(t.states[:len(t.routines)])
	*t = tape{
		memory: t.memory, routines: []*routine{nil}, owners: append(t.owners[:0], 0, 0),
		constants: map[uint64]register{}, callNumbers: map[callKey]register{}, weighingNumber: map[weighing]register{},
	}
}

func (t *tape) isFull() bool {
	return len(t.owners) >= maxInstructions || max(len(t.routines), len(t.branches), len(t.calls), len(t.weighings)) >= maxRegisters
}

// newRegister returns 0 once the tape is full, and no path is added to it from then on.
func (t *tape) newRegister(r *routine) register {
	if t.isFull() {
		return 0
	}
	t.routines = append(t.routines, r)
	return register(len(t.routines) - 1)
}

func (t *tape) constant(value float64) register {
	r, ok := t.constants[math.Float64bits(value)]
	if !ok {
		if r = t.newRegister(nil); r != 0 {
			t.constants[math.Float64bits(value)], t.values[r] = r, value
		}
	}
	return r
}

// numbered returns the place of an entry in one of the tape's tables, adding it if it is new.
func numbered[K comparable, E any](numbers map[K]register, table *[]E, key K, entry E) register {
	number, ok := numbers[key]
	if !ok {
		number = register(len(*table))
		numbers[key], *table = number, append(*table, entry)
	}
	return number
}

// add joins a path to a routine's code, from the first decision that no earlier path took so.
func (t *tape) add(owner register, path []instruction) {
	if t.isFull() || len(t.owners)+len(path) > maxInstructions || len(t.branches)+len(path) > maxRegisters {
		return
	}
	at := t.states[owner].entry
	for i, in := range path {
		old := t.code[at]
		if at++; in.code != doExpect && in == old {
			continue
		}
		if in.code != doExpect || old.code != doExpect || in.a != old.a {
			// The first path, or the rule is now evaluated in another way: a note has been settled, say.
			t.states[owner].entry = t.write(owner, path)
			return
		}
		if value := t.values[in.b]; in.b != old.b {
			if at = t.branchFor(old.to, value); at == missAt {
				rest := t.write(owner, path[i+1:])
				t.branches[old.to] = append(t.branches[old.to], branch{value, rest})
				return
			}
		}
	}
}

func (t *tape) write(owner register, path []instruction) (start uint32) {
	start = uint32(len(t.owners))
	for i, in := range path {
		if in.code == doExpect {
			in.to, t.branches = register(len(t.branches)), append(t.branches, nil)
		}
		t.code[int(start)+i] = in
	}
	t.owners = append(t.owners, slices.Repeat([]register{owner}, len(path))...)
	return start
}

func (t *tape) branchFor(branches register, value float64) uint32 {
	for _, b := range t.branches[branches] {
		if b.value == value {
			return b.at
		}
	}
	return missAt
}
