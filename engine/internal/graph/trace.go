package graph

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// Role is what an expression does in its rule.
type Role string

// The roles.
const (
	RoleValue      Role = "value"
	RoleWhen       Role = "when"
	RoleCondition  Role = "condition"
	RoleOver       Role = "for"
	RoleDemand     Role = "demand"
	RoleResistance Role = "resistance"
)

// Step records how a node got its value in one context.
type Step struct {
	Node *Node
	// Value is empty where there is a Fault.
	Value Datum
	Fault *Fault
	// Parts are the expressions that were evaluated; for max, min and checks, those that govern.
	Parts []*Part
	// At names the governing context, and Reason explains a check's status.
	At, Reason string
	Outcome    *Outcome

	// Stated is the design's value of an input, and Supplied is set for a product's.
	Stated   *rulebook.Value
	Supplied bool
	// BoundBy is the rule whose `for` or `with` gave the value.
	BoundBy *Node
	// Beneath is the step that stands for an amendment which did not apply.
	Beneath *Step

	governing *frame
}

// Part records one evaluation of an expression.
type Part struct {
	Role  Role
	Term  *Term
	Reads []Read
	// Value is nil where the expression has none.
	Value *Datum
	At    string

	frame *frame
}

// Read is a name that an expression evaluated.
type Read struct {
	Node *Node
	Step *Step
}

// Trace evaluates a node outside every context, on a machine that traces.
func (m *Machine) Trace(n *Node) (step *Step, err error) {
	defer m.protect(&err)
	return m.cell(m.root, n).extra.step, nil
}

func (m *Machine) runTraced(c *code, role Role) float64 {
	part := &Part{Role: role, Term: c.term, frame: m.frame}
	m.part = part
	m.spend(50) // a record takes far more memory than a value
	value := m.eval(c.term).number
	m.part = nil
	if m.fault == nil {
		datum := m.heap.export(value, c.term.Type)
		part.Value = &datum
	}
	m.step.Parts = append(m.step.Parts, part)
	return value
}

func (m *Machine) finishStep(value float64) *Step {
	step := m.step
	if step == nil {
		return nil
	}
	if step.Beneath != nil {
		return step.Beneath
	}
	if step.Fault = m.fault; m.fault == nil {
		step.Value = m.heap.export(value, step.Node.Type)
	}
	if step.governing != nil {
		step.Parts = slices.DeleteFunc(step.Parts, func(p *Part) bool { return !p.frame.encloses(step.governing) })
		step.At = m.where(step.governing, m.frame)
	} else {
		for _, part := range step.Parts {
			part.At = m.where(part.frame, m.frame)
		}
	}
	if step.Outcome != nil {
		step.At, step.Reason = m.describe(step.Outcome, m.frame)
	}
	return step
}

// Values returns the value of each term that the evaluation of a part reached, so a branch that
// was not taken has none. It asks for no rule that the part did not read.
func (m *Machine) Values(step *Step, part *Part) map[*Term]Datum {
	values := map[*Term]Datum{}
	var visit func(t *Term) bool
	visit = func(t *Term) bool {
		known := true
		switch t.Op {
		case OpName:
			read := part.StepOf(t.Node)
			if known = read != nil && read.Fault == nil; known {
				values[t] = read.Value
			}
			return known
		case OpIf:
			known = visit(t.Args[0]) && visit(t.Args[2-int(values[t.Args[0]].Number)])
		case OpAnd, OpOr:
			known = visit(t.Args[0]) && ((values[t.Args[0]].Number != 0) == (t.Op == OpOr) || visit(t.Args[1]))
		default:
			for _, arg := range t.Args {
				known = visit(arg) && known
			}
		}
		if known {
			m.activity = activity{frame: part.frame, node: step.Node}
			var err error
			defer m.protect(&err)
			if value := m.eval(t).number; m.fault == nil {
				values[t] = m.heap.export(value, t.Type)
			}
		}
		_, known = values[t]
		return known
	}
	m.heap.work = 0 // the limit is on the check, not on showing it
	visit(part.Term)
	m.activity = activity{frame: m.root}
	return values
}

// StepOf returns the step that gave the part a node's value, or nil if the part did not read it.
func (p *Part) StepOf(n *Node) *Step {
	for _, read := range p.Reads {
		if read.Node == n {
			return read.Step
		}
	}
	return nil
}

// Given reports whether the design, the load case or the product states an input.
func (m *Machine) Given(input *Node) bool { return m.isGiven(input) }

// Context names the anchor, edge or other items for which a step was evaluated.
func (m *Machine) Context(step *Step) (context string) {
	if len(step.Parts) == 0 {
		return ""
	}
	var err error
	defer m.protect(&err)
	m.activity = activity{frame: m.root, node: step.Node}
	return m.where(step.Parts[0].frame, m.root)
}
