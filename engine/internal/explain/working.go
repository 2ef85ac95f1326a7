package explain

import (
	"context"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// Working is a load case worked out under one numbering, so that a step which several checks need
// stands once.
type Working struct {
	// Case is the load case's result.
	Case model.Case
	// Inputs are all that the design, its product and the load case state, in the order of the packs.
	Inputs []*model.Step
	// Quantities are the product's values that have no key in a design, such as the drill bit.
	Quantities []*model.Step
	// Steps has a trace for each of the ids that were asked for and apply.
	Steps []*model.Step
	// Convention says what the numbers in their formulas are in.
	Convention string
	// Plate is nil without a profile.
	Plate *model.PlateField
}

// Work traces checks and rules in the load case of a name. With no ids it traces every check.
func Work(ctx context.Context, d *run.Design, name string, ids ...string) (*Working, error) {
	c, err := caseFor(ctx, d, name, "")
	if err != nil {
		return nil, err
	}
	e, w := d.Evaluator(graph.Options{Trace: true}), &Working{}
	if w.Case, err = e.Check(c, true); err != nil {
		return nil, err
	}
	if w.Plate, err = e.PlateField(); err != nil {
		return nil, err
	}
	var asked []*graph.Node
	for _, o := range e.Reported() {
		if len(ids) == 0 || slices.Contains(ids, o.Node.Rule.Reports) {
			asked = append(asked, o.Node)
		}
	}
	for _, id := range ids {
		if n := d.Program.Named(id); n != nil && n.Rule.Kind != rulebook.Check {
			asked = append(asked, n)
		}
	}
	records, err := traceAll(e, asked)
	if err != nil {
		return nil, err
	}
	inputs, err := statedInputs(e)
	if err != nil {
		return nil, err
	}
	t := newTracer(e)
	w.Steps = t.trees(records, 0)
	w.Convention = t.convention()
	for _, input := range inputs {
		step := t.header(input)
		if home := t.homes[t.identity(input)]; home != nil {
			step.Number = home.Number
		}
		if input.Node.Rule.Origin().Input.Internal {
			w.Quantities = append(w.Quantities, step)
		} else {
			w.Inputs = append(w.Inputs, step)
		}
	}
	return w, nil
}

func traceAll(e *run.Evaluator, nodes []*graph.Node) ([]*graph.Step, error) {
	records := make([]*graph.Step, len(nodes))
	for i, n := range nodes {
		var err error
		if records[i], err = e.Machine.Trace(n); err != nil {
			return nil, err
		}
	}
	return records, nil
}

func statedInputs(e *run.Evaluator) ([]*graph.Step, error) {
	var nodes []*graph.Node
	for _, rule := range e.Design.Program.Book.Rules {
		input := rule.Origin()
		if input == nil || input.Type == "section" {
			continue
		}
		if n := e.Design.Program.NodeOf(input); n != nil && e.Machine.Given(n) {
			nodes = append(nodes, n)
		}
	}
	records, err := traceAll(e, nodes)
	return slices.DeleteFunc(records, func(record *graph.Step) bool { return record.Fault != nil }), err
}
