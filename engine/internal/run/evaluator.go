package run

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// CoverageCheck is the one check that no pack states: a design of which the code verifies nothing,
// or has to ignore a part, must not pass.
const CoverageCheck = "scope.coverage"

// ShownRules give the table of anchors in a result, in the order of Anchor's fields.
var ShownRules = [...]string{"shown_x", "shown_y", "shown_N", "shown_Vx", "shown_Vy"}

// families orders the checks of a result. Any other family comes at the "".
var families = []string{"tension", "shear", "combined", "", "detailing", "scope"}

var Statuses = map[graph.Status]model.Status{
	graph.Pass: model.StatusPass, graph.Fail: model.StatusFail, graph.NotRequired: model.StatusNotRequired,
	graph.MissingData: model.StatusMissingData, graph.OutOfScope: model.StatusOutOfScope,
}

// Evaluator checks the load cases of one design on one goroutine.
type Evaluator struct {
	Design   *Design
	Machine  *graph.Machine
	Outcomes []*graph.Outcome
	// uncovered lists the design's keys that the code neither knows nor may ignore.
	uncovered string
}

func (d *Design) Evaluator(options graph.Options) *Evaluator {
	return &Evaluator{Design: d, Machine: d.Machine(options), uncovered: d.foreignKeys(false)}
}

// Check evaluates a load case. Without detail it gives only the verdict, utilisation and governing check.
func (e *Evaluator) Check(c design.Case, detail bool) (model.Case, error) {
	e.Machine.Start(c.Values)
	return e.verdict(c.Name, detail)
}

// verdict is Check for the load case that the machine has started.
func (e *Evaluator) verdict(name string, detail bool) (model.Case, error) {
	var err error
	if e.Outcomes, err = e.Machine.Outcomes(e.Outcomes[:0]); err != nil {
		return model.Case{}, err
	}
	result, covered := model.Case{Name: name, Verdict: model.Pass}, false
	var governing *graph.Outcome
	for _, o := range e.Outcomes {
		rule := o.Node.Rule
		covered = covered || rule.Demand.Given() && !rule.Limit || o.Status > graph.Pass
		if utilisation, ok := utilisationOf(o); ok {
			result.Utilisation = max(result.Utilisation, utilisation)
		}
		if (o.Status > graph.Pass || o.Figures && !rule.Limit) && (governing == nil || Decides(o, governing)) {
			governing = o
		}
	}
	if governing != nil {
		result.Verdict, result.Governing = VerdictOf(governing.Status), governing.Node.Rule.Reports
	}
	covered = covered && e.uncovered == ""
	if !covered && result.Verdict == model.Pass {
		result.Verdict, result.Governing = model.Incomplete, CoverageCheck
	}
	if detail {
		err = e.detail(&result, covered)
	}
	return result, err
}

func utilisationOf(o *graph.Outcome) (float64, bool) {
	return o.Utilisation, o.Figures && !o.Node.Rule.Limit && !math.IsInf(o.Utilisation, 1)
}

// Decides reports whether o rather than other stands for the load case. Being outside the scope is
// told before missing data, which would not help, and a resistance before a limit.
func Decides(o, other *graph.Outcome) bool {
	if VerdictOf(o.Status) == model.Incomplete && VerdictOf(other.Status) == model.Incomplete {
		return o.Status == graph.OutOfScope && other.Status == graph.MissingData
	}
	if limit := o.Node.Rule.Limit; o.Status == other.Status && limit != other.Node.Rule.Limit {
		return !limit
	}
	return o.Outweighs(other)
}

func VerdictOf(status graph.Status) model.Verdict {
	switch status {
	case graph.Pass, graph.NotRequired:
		return model.Pass
	case graph.MissingData, graph.OutOfScope:
		return model.Incomplete
	default:
		return model.Fail
	}
}

// Reported returns one outcome for each check id, in the order of a result. Where several rules
// report under one id, the worst stands.
func (e *Evaluator) Reported() []*graph.Outcome {
	var outcomes []*graph.Outcome
	for _, o := range e.Outcomes {
		i := slices.IndexFunc(outcomes, func(other *graph.Outcome) bool { return other.Node.Rule.Reports == o.Node.Rule.Reports })
		if i < 0 {
			outcomes = append(outcomes, o)
		} else if o.Outweighs(outcomes[i]) {
			outcomes[i] = o
		}
	}
	slices.SortStableFunc(outcomes, func(a, b *graph.Outcome) int { return FamilyOf(a.Node.Rule) - FamilyOf(b.Node.Rule) })
	return outcomes
}

func FamilyOf(check *rulebook.Rule) int {
	family, _, _ := strings.Cut(check.Reports, ".")
	if i := slices.Index(families, family); i >= 0 {
		return i
	}
	return slices.Index(families, "")
}

func (e *Evaluator) detail(result *model.Case, covered bool) error {
	for _, o := range e.Reported() {
		check := DescribeOutcome(o, e.Design.File.System)
		var err error
		if check.At, check.Reason, err = e.Machine.Describe(o); err != nil {
			return err
		}
		result.Checks = append(result.Checks, check)
	}
	if !covered {
		code := e.Design.Program.Book.Last(rulebook.Edition).ID
		result.Checks = append(result.Checks, model.Check{
			ID: CoverageCheck, Title: "What the code covers", Status: model.StatusOutOfScope,
			Reason: code + " has no rules for " + cmp.Or(e.uncovered, "this kind of design or load case"),
		})
	}
	var err error
	if result.Places, err = e.places(); err != nil {
		return err
	}
	if result.Plate, err = e.plate(); err != nil {
		return err
	}
	result.Anchors, err = e.anchors()
	return err
}

func DescribeOutcome(o *graph.Outcome, system units.System) model.Check {
	rule := o.Node.Rule
	check := model.Check{ID: rule.Reports, Title: rule.Title, Clause: rule.Clause, Status: Statuses[o.Status]}
	if !o.Figures {
		return check
	}
	unit := system.Unit(rule.Unit)
	check.Unit, check.Demand = unit.Name, new(unit.From(o.Demand))
	if !math.IsInf(o.Resistance, 0) {
		check.Resistance = new(unit.From(o.Resistance))
	}
	if utilisation, ok := utilisationOf(o); ok {
		check.Utilisation = &utilisation
	}
	return check
}

func (e *Evaluator) anchors() ([]model.Anchor, error) {
	anchors := []model.Anchor{}
	var columns [len(ShownRules)][]float64
	for i, id := range ShownRules {
		node := e.Design.Program.Named(id)
		if node == nil {
			return anchors, nil
		}
		list, fault, err := e.Machine.Value(node)
		if fault != nil || err != nil || i > 0 && len(list.Items) != len(columns[0]) {
			return anchors, err
		}
		unit := e.Design.File.System.Unit(node.Unit())
		for _, item := range list.Items {
			columns[i] = append(columns[i], unit.From(item.Number))
		}
	}
	for i := range columns[0] {
		anchors = append(anchors, model.Anchor{X: columns[0][i], Y: columns[1][i], N: columns[2][i], Vx: columns[3][i], Vy: columns[4][i]})
	}
	return anchors, nil
}
