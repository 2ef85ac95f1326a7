package engine

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// coverageCheck is the one check that no pack states: a design of which the code verifies nothing,
// or has to ignore a part, must not pass.
const coverageCheck = "scope.coverage"

// shownRules give the table of anchors in a result, in the order of Anchor's fields.
var shownRules = [...]string{"shown_x", "shown_y", "shown_N", "shown_Vx", "shown_Vy"}

// families orders the checks of a result. Any other family comes at the "".
var families = []string{"tension", "shear", "combined", "", "detailing", "scope"}

var statuses = map[graph.Status]Status{
	graph.Pass: StatusPass, graph.Fail: StatusFail, graph.NotRequired: StatusNotRequired,
	graph.MissingData: StatusMissingData, graph.OutOfScope: StatusOutOfScope,
}

// evaluator checks the load cases of one design on one goroutine.
type evaluator struct {
	design   *Design
	machine  *graph.Machine
	outcomes []*graph.Outcome
	// uncovered lists the design's keys that the code neither knows nor may ignore.
	uncovered string
}

func (d *Design) evaluator(options graph.Options) *evaluator {
	return &evaluator{design: d, machine: d.machine(options), uncovered: d.foreignKeys(false)}
}

// check evaluates a load case. Without detail it gives only the verdict, utilisation and governing check.
func (e *evaluator) check(c design.Case, detail bool) (Case, error) {
	e.machine.Start(c.Values)
	var err error
	if e.outcomes, err = e.machine.Outcomes(e.outcomes[:0]); err != nil {
		return Case{}, err
	}
	result, covered := Case{Name: c.Name, Verdict: Pass}, false
	var governing *graph.Outcome
	for _, o := range e.outcomes {
		rule := o.Node.Rule
		covered = covered || rule.Demand.Given() && !rule.Limit || o.Status > graph.Pass
		if utilisation, ok := utilisationOf(o); ok {
			result.Utilisation = max(result.Utilisation, utilisation)
		}
		if (o.Status > graph.Pass || o.Figures && !rule.Limit) && (governing == nil || decides(o, governing)) {
			governing = o
		}
	}
	if governing != nil {
		result.Verdict, result.Governing = verdictOf(governing.Status), governing.Node.Rule.Reports
	}
	covered = covered && e.uncovered == ""
	if !covered && result.Verdict == Pass {
		result.Verdict, result.Governing = Incomplete, coverageCheck
	}
	if detail {
		err = e.detail(&result, covered)
	}
	return result, err
}

func utilisationOf(o *graph.Outcome) (float64, bool) {
	return o.Utilisation, o.Figures && !o.Node.Rule.Limit && !math.IsInf(o.Utilisation, 1)
}

// decides reports whether o rather than other stands for the load case. Being outside the scope is
// told before missing data, which would not help, and a resistance before a limit.
func decides(o, other *graph.Outcome) bool {
	if verdictOf(o.Status) == Incomplete && verdictOf(other.Status) == Incomplete {
		return o.Status == graph.OutOfScope && other.Status == graph.MissingData
	}
	if limit := o.Node.Rule.Limit; o.Status == other.Status && limit != other.Node.Rule.Limit {
		return !limit
	}
	return o.Outweighs(other)
}

func verdictOf(status graph.Status) Verdict {
	switch status {
	case graph.Pass, graph.NotRequired:
		return Pass
	case graph.MissingData, graph.OutOfScope:
		return Incomplete
	default:
		return Fail
	}
}

// reported returns one outcome for each check id, in the order of a result. Where several rules
// report under one id, the worst stands.
func (e *evaluator) reported() []*graph.Outcome {
	var outcomes []*graph.Outcome
	for _, o := range e.outcomes {
		i := slices.IndexFunc(outcomes, func(other *graph.Outcome) bool { return other.Node.Rule.Reports == o.Node.Rule.Reports })
		if i < 0 {
			outcomes = append(outcomes, o)
		} else if o.Outweighs(outcomes[i]) {
			outcomes[i] = o
		}
	}
	slices.SortStableFunc(outcomes, func(a, b *graph.Outcome) int { return familyOf(a.Node.Rule) - familyOf(b.Node.Rule) })
	return outcomes
}

func familyOf(check *rulebook.Rule) int {
	family, _, _ := strings.Cut(check.Reports, ".")
	if i := slices.Index(families, family); i >= 0 {
		return i
	}
	return slices.Index(families, "")
}

func (e *evaluator) detail(result *Case, covered bool) error {
	for _, o := range e.reported() {
		check := describeOutcome(o, e.design.file.System)
		var err error
		if check.At, check.Reason, err = e.machine.Describe(o); err != nil {
			return err
		}
		result.Checks = append(result.Checks, check)
	}
	if !covered {
		code := e.design.program.Book.Last(rulebook.Edition).ID
		result.Checks = append(result.Checks, Check{
			ID: coverageCheck, Title: "What the code covers", Status: StatusOutOfScope,
			Reason: code + " has no rules for " + cmp.Or(e.uncovered, "this kind of design or load case"),
		})
	}
	var err error
	result.Anchors, err = e.anchors()
	return err
}

func describeOutcome(o *graph.Outcome, system units.System) Check {
	rule := o.Node.Rule
	check := Check{ID: rule.Reports, Title: rule.Title, Clause: rule.Clause, Status: statuses[o.Status]}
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

func (e *evaluator) anchors() ([]Anchor, error) {
	anchors := []Anchor{}
	var columns [len(shownRules)][]float64
	for i, id := range shownRules {
		node := e.design.program.Named(id)
		if node == nil {
			return anchors, nil
		}
		list, fault, err := e.machine.Value(node)
		if fault != nil || err != nil || i > 0 && len(list.Items) != len(columns[0]) {
			return anchors, err
		}
		unit := e.design.file.System.Unit(node.Unit())
		for _, item := range list.Items {
			columns[i] = append(columns[i], unit.From(item.Number))
		}
	}
	for i := range columns[0] {
		anchors = append(anchors, Anchor{columns[0][i], columns[1][i], columns[2][i], columns[3][i], columns[4][i]})
	}
	return anchors, nil
}
