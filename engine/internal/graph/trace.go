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
	value := c.run(m)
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
