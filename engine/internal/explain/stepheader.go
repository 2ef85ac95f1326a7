package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// header describes a step and its value, without its lines and needs.
func (t *tracer) header(record *graph.Step) *model.Step {
	rule := record.Node.Rule
	step := &model.Step{
		ID: cmp.Or(rule.Reports, rule.Amends, rule.ID), Title: rule.Title, Kind: string(rule.Kind),
		Clause: rule.Clause, Formula: rule.Formula, Pack: rule.Pack.ID, Source: rule.Source,
		Place: rule.Pos.String(), At: record.At, Reason: record.Reason,
	}
	step.Symbol, step.Phrase = wordsOf(record)
	step.Basis = basisOf(record.Node)
	if rule.Amends != "" {
		step.Amendment = rule.ID
	}
	for _, binding := range rule.With {
		if binding.Name != binding.Expr.Text {
			step.With = append(step.With, binding.Name+" = "+strings.Join(strings.Fields(binding.Expr.Text), " "))
		}
	}
	switch {
	case record.BoundBy != nil:
		t.asContext(step, record)
	case rule.Kind == rulebook.InputRule:
		t.asInput(step, record)
	}
	switch {
	case record.Outcome != nil:
		step.Edge, step.Anchors = run.PlaceOf(t.machine, record.Outcome)
		check := run.DescribeOutcome(record.Outcome, t.system)
		if step.Status, step.Value = cmp.Or(check.Status, model.StatusNotRequired), check.Utilisation; step.Value != nil {
			step.Text = units.Round(*step.Value)
		}
		if record.Outcome.Status == graph.Inactive {
			step.Reason = "it does not apply to this kind of design or load case"
		}
	case record.Fault != nil:
		step.Status, step.Reason = run.Statuses[record.Fault.Status], record.Fault.Reason()
	default:
		t.setValue(step, record.Value, record.Node)
	}
	return step
}

func (t *tracer) asContext(step *model.Step, record *graph.Step) {
	bound, by := record.Node, record.BoundBy.Rule
	for bound.Rule.Amends != "" {
		bound = bound.Base
	}
	step.ID, step.Title, step.Kind, step.SetBy = bound.Rule.ID, bound.Rule.Title, "context", cmp.Or(by.Reports, by.ID)
	step.Amendment, step.With = "", nil
	step.Clause, step.Formula, step.Pack, step.Source, step.Place = by.Clause, "", by.Pack.ID, "", by.Pos.String()
}

func (t *tracer) asInput(step *model.Step, record *graph.Step) {
	step.Key = strings.ReplaceAll(t.machine.Key(record.Node), "[]", "")
	switch {
	case record.Stated != nil && !leftOut(record.Stated):
		step.Place, step.Source = record.Stated.Pos.String(), record.Stated.Origin
		if record.Stated.Origin != "" {
			step.Kind = "product"
		}
	case record.Supplied:
		step.Kind, step.Place = "product", record.Node.Rule.Input.Supplied.Pos.String()
	case record.Fault != nil && len(record.Parts) == 0:
		step.Kind = "missing"
	default:
		step.Kind = "default"
	}
}

func (t *tracer) setValue(step *model.Step, value graph.Datum, n *graph.Node) {
	unit := t.system.Unit(n.Unit())
	if t.system == units.US {
		if inferred, has := t.dimensions.Of(n); has {
			unit = inferred
		}
	}
	step.Text, step.Unit = t.showRule(value, n), unit.Name
	finite := func(d graph.Datum) bool { return d.Type == graph.Number && !math.IsInf(d.Number, 0) }
	if finite(value) {
		step.Value = new(unit.From(value.Number))
	}
	if !slices.ContainsFunc(value.Items, func(d graph.Datum) bool { return !finite(d) }) {
		for _, item := range value.Items {
			step.Values = append(step.Values, unit.From(item.Number))
		}
	}
	for _, place := range value.Places {
		step.Members = append(step.Members, place+1)
	}
}

// leftOut reports whether no item of a list states a field.
func leftOut(field *rulebook.Value) bool {
	return len(field.Items) > 0 && !slices.ContainsFunc(field.Items, func(item rulebook.Value) bool { return !item.Absent })
}

// show writes a value for people, and of a long list only the start.
func (t *tracer) show(value graph.Datum, dimension units.Dimension) string {
	value = withoutNoise(value, t.system.Unit(dimension))
	count := len(value.Items)
	if count <= 2*longestList {
		return value.Show(t.system, dimension)
	}
	value.Items = value.Items[:longestList/2]
	return strings.Replace(value.Show(t.system, dimension), "]", fmt.Sprintf(", … %d in all]", count), 1)
}

// withoutNoise shows as 0 what rounding or a solver's tolerance leaves of a figure that is 0. A strain
// or a rate may be far smaller than any length or force, and still be real.
func withoutNoise(value graph.Datum, unit units.Unit) graph.Datum {
	noise := 1e-5
	switch {
	case unit.Name == "" || strings.Contains(unit.Name, "/"):
		noise = 1e-12
	case unit == units.SI.Unit(units.Force) || unit == units.US.Unit(units.Force):
		noise = 1e-9 // the rules themselves say which forces count as none
	}
	if math.Abs(value.Number) < noise*unit.Size {
		value.Number = 0
	}
	value.Items = slices.Clone(value.Items)
	for i, item := range value.Items {
		value.Items[i] = withoutNoise(item, unit)
	}
	return value
}
