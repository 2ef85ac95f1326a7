package graph

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Limits on the evaluation of one load case, which stop a pack that would run without bound.
const (
	maxWork   = 50_000_000
	maxFrames = 600_000
	// termsPerStep is how much arithmetic takes about as long as evaluating one rule.
	termsPerStep = 4
)

// Status is the outcome of a check. A later one outweighs an earlier one.
type Status uint8

// The statuses.
const (
	Inactive Status = iota
	NotRequired
	Pass
	OutOfScope
	MissingData
	Fail
	broke
)

// Fault is why a rule has no value. It passes up to every rule that needs the value.
type Fault struct {
	// Status is OutOfScope or MissingData, unless Err is set.
	Status Status
	// Keys are the missing keys of the design.
	Keys    []string
	Reasons []string
	Err     error
}

// Reason words the fault.
func (f *Fault) Reason() string {
	if f.Err != nil {
		return f.Err.Error()
	}
	reasons := f.Reasons
	if len(f.Keys) > 0 {
		reasons = append([]string{needsPrefix + strings.Join(f.Keys, ", ")}, reasons...)
	}
	return strings.Join(reasons, "; ")
}

const needsPrefix = "needs "

// MissingKeys returns the keys that a fault's reason asks for.
func MissingKeys(reason string) []string {
	keys, found := strings.CutPrefix(reason, needsPrefix)
	if !found {
		return nil
	}
	keys, _, _ = strings.Cut(keys, "; ")
	return strings.Split(keys, ", ")
}

// raise adds a fault to the rule being evaluated. Missing keys add up, so that one run names them all.
func (m *Machine) raise(f *Fault) float64 {
	switch old := m.fault; {
	case m.halted:
	case old == nil || f.Status > old.Status:
		m.fault = f
	case f.Status == old.Status && f.Err == nil && f != old:
		m.fault = &Fault{Status: f.Status, Keys: joined(old.Keys, f.Keys), Reasons: joined(old.Reasons, f.Reasons)}
	}
	return math.NaN()
}

// clearFault lets a rule go on to its next context or note. A tape knows nothing of faults.
func (m *Machine) clearFault() {
	if m.fault != nil {
		m.recorder.spoil()
	}
	m.fault, m.halted = nil, false
}

func joined(a, b []string) []string {
	all := slices.Clone(a)
	for _, s := range b {
		if !slices.Contains(all, s) {
			all = append(all, s)
		}
	}
	return all
}

// undefined makes the rule an error, unless an earlier fault is what left it without a number.
func (m *Machine) undefined(what string) float64 {
	if m.fault == nil {
		m.fault = &Fault{Status: broke, Err: m.ruleError(what)}
	}
	return math.NaN()
}

func (m *Machine) ruleError(what string) error {
	return source.Errorf(m.node.Rule.Pos, "rule %s: %s", m.node.Rule.ID, what)
}

func (m *Machine) guardFault(g *Guard) *Fault {
	status := OutOfScope
	if g.Effect == rulebook.Missing {
		status = MissingData
	}
	return &Fault{Status: status, Reasons: []string{m.guardReason(g, m.frame)}}
}

func (m *Machine) guardReason(g *Guard, f *frame) string {
	reason := m.fill(g.reason, f, false)
	if g.Clause != "" {
		reason += ", " + g.Clause
	}
	if kind := g.Owner.Pack.Kind; kind == rulebook.Vendor || kind == rulebook.Annex {
		reason += " (" + g.Owner.Pack.ID + ")"
	}
	return reason
}

func (m *Machine) spend(steps int) {
	if m.heap.work += steps; m.heap.work > maxWork {
		panic(fmt.Sprintf("stopped at the limit of %d steps for one load case", maxWork))
	}
}

// protect turns a limit, or a function's panic over lists that do not fit together, into an error
// that names the rule. It must be deferred by every way into the machine.
func (m *Machine) protect(err *error) {
	cause := recover()
	if cause == nil {
		return
	}
	if m.node == nil {
		panic(cause)
	}
	what, _, _ := strings.Cut(fmt.Sprint(cause), "\n")
	*err = m.ruleError(what)
	m.forget()
}
