package engine

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// Working is a load case worked out under one numbering, so that a step which several checks need
// stands once.
type Working struct {
	// Case is the load case's result.
	Case Case
	// Inputs are all that the design, its product and the load case state, in the order of the packs.
	Inputs []*Step
	// Steps has a trace for each of the ids that were asked for and apply.
	Steps []*Step
}

// Work traces checks and rules in the load case of a name. With no ids it traces every check.
func (d *Design) Work(name string, ids ...string) (*Working, error) {
	c, err := d.caseFor(name, "")
	if err != nil {
		return nil, err
	}
	e, w := d.evaluator(graph.Options{Trace: true}), &Working{}
	if w.Case, err = e.check(c, true); err != nil {
		return nil, err
	}
	var asked []*graph.Node
	for _, o := range e.reported() {
		if len(ids) == 0 || slices.Contains(ids, o.Node.Rule.Reports) {
			asked = append(asked, o.Node)
		}
	}
	for _, id := range ids {
		if n := d.program.Named(id); n != nil && n.Rule.Kind != rulebook.Check {
			asked = append(asked, n)
		}
	}
	records, err := e.traceAll(asked)
	if err != nil {
		return nil, err
	}
	inputs, err := e.statedInputs()
	if err != nil {
		return nil, err
	}
	t := newTracer(e)
	w.Steps = t.trees(records, 0)
	for _, input := range inputs {
		step := t.header(input)
		if home := t.homes[t.identity(input)]; home != nil {
			step.Number = home.Number
		}
		w.Inputs = append(w.Inputs, step)
	}
	return w, nil
}

func (e *evaluator) traceAll(nodes []*graph.Node) ([]*graph.Step, error) {
	records := make([]*graph.Step, len(nodes))
	for i, n := range nodes {
		var err error
		if records[i], err = e.machine.Trace(n); err != nil {
			return nil, err
		}
	}
	return records, nil
}

func (e *evaluator) statedInputs() ([]*graph.Step, error) {
	var nodes []*graph.Node
	for _, input := range e.design.program.Book.Inputs() {
		if n := e.design.program.NodeOf(input); n != nil && input.Type != "section" && e.machine.Given(n) {
			nodes = append(nodes, n)
		}
	}
	records, err := e.traceAll(nodes)
	return slices.DeleteFunc(records, func(record *graph.Step) bool { return record.Fault != nil }), err
}
