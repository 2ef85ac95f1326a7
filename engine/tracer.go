package engine

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// tracer turns the machine's record of an evaluation into Steps. It computes nothing.
type tracer struct {
	machine *graph.Machine
	system  units.System
	numbers map[*graph.Step]int
	// opened holds how many levels beneath each step have been shown.
	opened map[*graph.Step]int
}

func newTracer(e *evaluator) *tracer {
	return &tracer{e.machine, e.design.file.System, map[*graph.Step]int{}, map[*graph.Step]int{}}
}

const allLevels = math.MaxInt

func (t *tracer) tree(record *graph.Step, depth int) *Step {
	if depth <= 0 {
		depth = allLevels
	}
	return t.step(record, depth)
}

func (t *tracer) number(record *graph.Step) int {
	if t.numbers[record] == 0 {
		t.numbers[record] = len(t.numbers) + 1
	}
	return t.numbers[record]
}

func (t *tracer) step(record *graph.Step, levels int) *Step {
	step := t.header(record)
	if shown, seen := t.opened[record]; seen && shown >= levels && len(record.Parts) > 0 {
		step.Repeated = true
		return step
	}
	t.opened[record] = levels
	var needs []*graph.Step
	for _, part := range shownParts(record) {
		for _, read := range part.Reads {
			if !slices.Contains(needs, read.Step) {
				needs = append(needs, read.Step)
			}
		}
	}
	below := levels
	if levels != allLevels {
		below--
	}
	for _, need := range needs {
		if levels > 0 {
			step.Needs = append(step.Needs, t.step(need, below))
		}
	}
	for _, part := range shownParts(record) {
		step.Lines = append(step.Lines, t.line(record, part))
	}
	return step
}

// shownParts leaves out what only selected a check for this kind of design.
func shownParts(record *graph.Step) []*graph.Part {
	return slices.DeleteFunc(slices.Clone(record.Parts), func(p *graph.Part) bool {
		return p.Role == graph.RoleWhen && record.Outcome != nil && p.Value != nil && p.Value.Number != 0
	})
}

func (t *tracer) header(record *graph.Step) *Step {
	rule := record.Node.Rule
	step := &Step{
		Number: t.number(record), ID: cmp.Or(rule.Reports, rule.ID), Title: rule.Title, Kind: string(rule.Kind),
		Clause: rule.Clause, Formula: rule.Formula, Pack: rule.Pack.ID, Source: rule.Source,
		Place: rule.Pos.String(), At: record.At, Reason: record.Reason,
	}
	switch {
	case record.BoundBy != nil:
		t.asContext(step, record)
	case rule.Kind == rulebook.InputRule:
		t.asInput(step, record)
	}
	switch {
	case record.Outcome != nil:
		check := describeOutcome(record.Outcome, t.system)
		if step.Status, step.Value = cmp.Or(check.Status, StatusNotRequired), check.Utilisation; step.Value != nil {
			step.Text = units.Round(*step.Value)
		}
		if record.Outcome.Status == graph.Inactive {
			step.Reason = "it does not apply to this kind of design or load case"
		}
	case record.Fault != nil:
		step.Status, step.Reason = statuses[record.Fault.Status], record.Fault.Reason()
	default:
		t.setValue(step, record.Value, record.Node.Unit())
	}
	return step
}

func (t *tracer) asContext(step *Step, record *graph.Step) {
	bound, by := record.Node, record.BoundBy.Rule
	for bound.Rule.Amends != "" {
		bound = bound.Base
	}
	step.ID, step.Title, step.Kind, step.SetBy = bound.Rule.ID, bound.Rule.Title, "context", cmp.Or(by.Reports, by.ID)
	step.Clause, step.Formula, step.Pack, step.Source, step.Place = by.Clause, "", by.Pack.ID, "", by.Pos.String()
}

func (t *tracer) asInput(step *Step, record *graph.Step) {
	step.Key = strings.ReplaceAll(t.machine.Key(record.Node), "[]", "")
	switch {
	case record.Stated != nil:
		step.Place, step.Source = record.Stated.Pos.String(), record.Stated.Origin
		if record.Stated.Origin != "" {
			step.Kind = "product"
		}
	case record.Supplied:
		step.Kind, step.Place = "product", record.Node.Rule.Input.Supplied.Pos.String()
	default:
		step.Kind = "default"
	}
}

func (t *tracer) setValue(step *Step, value graph.Datum, dimension units.Dimension) {
	unit := t.system.Unit(dimension)
	step.Text, step.Unit = value.Show(t.system, dimension), unit.Name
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

func (t *tracer) line(record *graph.Step, part *graph.Part) Line {
	tree := treeOf(part.Term, func(n *graph.Node) (string, int) {
		for _, read := range part.Reads {
			if read.Node == n && read.Step.Fault == nil {
				return t.putIn(read.Step.Value, n.Unit()), t.numbers[read.Step]
			}
		}
		return "", 0
	})
	line := Line{Role: string(part.Role), At: part.At, Symbols: tree.write(false), Numbers: tree.write(true), Tree: tree}
	dimension := units.None
	switch part.Role {
	case graph.RoleValue:
		dimension = record.Node.Unit()
		if record.BoundBy == nil {
			line.Role = cmp.Or(record.Node.Rule.Take, line.Role)
		}
	case graph.RoleDemand, graph.RoleResistance:
		dimension = record.Node.Rule.Unit
	case graph.RoleWhen:
		line.Role = string(graph.RoleCondition)
	case graph.RoleCondition, graph.RoleOver:
	}
	if part.Value != nil {
		line.Text = part.Value.Show(t.system, dimension)
	}
	return line
}

// putIn writes a value into a formula: bare in N and mm, so that the arithmetic can be repeated
// as it stands, or with its unit where the design is in another system.
func (t *tracer) putIn(value graph.Datum, dimension units.Dimension) string {
	switch {
	case value.Type == graph.Text:
		return strconv.Quote(value.Text)
	case value.Type == graph.Set:
		return "{" + value.Text + "}"
	case t.system == units.SI:
		dimension = units.None
	}
	return value.Show(t.system, dimension)
}
