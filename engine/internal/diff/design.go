package diff

import (
	"context"
	"fmt"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/compare"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// DesignChange is one design under both stacks.
type DesignChange struct {
	Design string `json:"design"`
	Title  string `json:"title,omitempty"`
	// Support is set for one of a project. Design then names both, and Title the support's design.
	Support string   `json:"support,omitempty"`
	Before  Standing `json:"before"`
	After   Standing `json:"after"`
	// Flips is set where the verdicts differ.
	Flips bool `json:"flips"`
	// Change is that of the utilisation, as a share of the one before. It is nil where that is 0,
	// or where only one stack could weigh some check.
	Change *float64 `json:"change,omitempty"`
	// Responsible lists the rules behind the changes in the checks that govern, before or after.
	Responsible []string `json:"responsible"`
	// Checks holds every check of every load case or, of a table, of those that govern under either stack.
	Checks []CheckChange `json:"checks"`
}

// Standing sums up a Result.
type Standing struct {
	Verdict       model.Verdict `json:"verdict"`
	Utilisation   float64       `json:"utilisation"`
	Governing     string        `json:"governing,omitempty"`
	GoverningCase string        `json:"governing_case,omitempty"`
}

// CheckChange is one check of one load case under both stacks.
type CheckChange struct {
	ID   string `json:"id"`
	Case string `json:"case"`
	// Before or After is nil where that stack makes no such check.
	Before *model.Check `json:"before,omitempty"`
	After  *model.Check `json:"after,omitempty"`
	// Changed is set where the status or the utilisation differs, and Flips where one stack is
	// content with the check and the other is not, or only one lets it fail.
	Changed bool `json:"changed"`
	Flips   bool `json:"flips"`
	// Change is that of the utilisation, as a share of the one before. It is nil where either is
	// absent, or the one before is 0.
	Change *float64 `json:"change,omitempty"`
	// Causes are the changed rules at which the difference starts.
	Causes []Cause `json:"causes,omitempty"`
}

// Cause is a rule responsible for a change in a check.
type Cause struct {
	Rule   string `json:"rule"`
	Pack   string `json:"pack"`
	Clause string `json:"clause,omitempty"`
	// Of names the value that Before and After show: the rule's own, or one that it amends or sets.
	// They are for people, and empty for a check, or where that stack did not evaluate the value.
	Of     string `json:"of"`
	Before string `json:"before,omitempty"`
	After  string `json:"after,omitempty"`
}

// checked is a design with its result under one stack.
type checked struct {
	design *run.Design
	result *run.Result
}

func (s *side) check(ctx context.Context, path string, data []byte) (c checked, err error) {
	if c.design, err = s.checker.ParseFile(path, data, nil); err == nil {
		c.result, err = c.design.Check(ctx)
	}
	return c, err
}

func (c *comparison) design(ctx context.Context, path string) (DesignChange, error) {
	data, err := source.ReadFile(path)
	if err != nil {
		return DesignChange{}, err
	}
	a, b, err := onBothSides(c, path, func(s *side) (checked, error) { return s.check(ctx, path, data) })
	if err != nil {
		return DesignChange{}, err
	}
	return c.change(a, b)
}

func (c *comparison) change(a, b checked) (DesignChange, error) {
	change := DesignChange{
		Design: a.result.Design, Title: a.result.Title, Before: standingOf(a.result), After: standingOf(b.result),
		Flips: a.result.Verdict != b.result.Verdict, Change: relative(&a.result.Utilisation, &b.result.Utilisation), Responsible: []string{},
	}
	for i := range a.result.Cases {
		checks := pairChecks(&a.result.Cases[i], &b.result.Cases[i])
		if err := c.findCauses(a.design, b.design, i, checks); err != nil {
			return DesignChange{}, err
		}
		change.Checks = append(change.Checks, checks...)
	}
	change.sumUpCauses()
	if slices.ContainsFunc(change.Checks, CheckChange.isHalfKnown) {
		change.Change = nil
	}
	return change, nil
}

// blame records a design's problems. One that the other stack does not have names this stack, and
// one that lies in a rule names the design.
func (s *side) blame(ps *source.Problems, path string, own, other error) {
	for _, p := range source.Split(own) {
		if !slices.Contains(model.Problems(other), p.Located()) {
			p.Message = fmt.Sprintf("under %s: %s", s.name, p.Message)
		}
		if p.Pos.File != path {
			p.Message = fmt.Sprintf("in %s: %s", path, p.Message)
		}
		ps.Merge(p)
	}
}

func standingOf(r *run.Result) Standing {
	return Standing{r.Verdict, r.Utilisation, r.Governing, r.GoverningCase}
}

func (d *DesignChange) sumUpCauses() {
	for _, check := range d.Checks {
		governs := func(s Standing, c *model.Check) bool {
			return s.Governing == check.ID && s.GoverningCase == check.Case || c != nil && c.Utilisation != nil && *c.Utilisation == s.Utilisation
		}
		if !governs(d.Before, check.Before) && !governs(d.After, check.After) {
			continue
		}
		for _, cause := range check.Causes {
			if !slices.Contains(d.Responsible, cause.Rule) {
				d.Responsible = append(d.Responsible, cause.Rule)
			}
		}
	}
}

func pairChecks(before, after *model.Case) []CheckChange {
	var pairs []CheckChange
	for i, check := range before.Checks {
		pairs = append(pairs, CheckChange{ID: check.ID, Case: before.Name, Before: &before.Checks[i]})
	}
	for i, check := range after.Checks {
		if at := slices.IndexFunc(pairs, func(p CheckChange) bool { return p.ID == check.ID }); at >= 0 {
			pairs[at].After = &after.Checks[i]
		} else {
			pairs = append(pairs, CheckChange{ID: check.ID, Case: after.Name, After: &after.Checks[i]})
		}
	}
	for i := range pairs {
		pairs[i].weigh()
	}
	slices.SortStableFunc(pairs, func(a, b CheckChange) int { return byFamily(a.ID, b.ID) })
	return pairs
}

func byFamily(a, b string) int {
	return run.FamilyOf(&rulebook.Rule{Reports: a}) - run.FamilyOf(&rulebook.Rule{Reports: b})
}

var verdictOfStatus = map[model.Status]model.Verdict{
	model.StatusPass: model.Pass, model.StatusNotRequired: model.Pass, model.StatusFail: model.Fail, model.StatusMissingData: model.Incomplete, model.StatusOutOfScope: model.Incomplete,
}

func (c *CheckChange) weigh() {
	// A check that is not made is as good as one that is not required.
	a, b := model.Check{Status: model.StatusNotRequired}, model.Check{Status: model.StatusNotRequired}
	if c.Before != nil {
		a = *c.Before
	}
	if c.After != nil {
		b = *c.After
	}
	same := sameFigure(a.Utilisation, b.Utilisation)
	if a.Utilisation == nil && b.Utilisation == nil { // a limit has only its two figures
		same = sameFigure(a.Demand, b.Demand) && sameFigure(a.Resistance, b.Resistance)
	}
	c.Changed, c.Flips = a.Status != b.Status || !same, verdictOfStatus[a.Status] != verdictOfStatus[b.Status]
	if (c.Before == nil || c.After == nil) && !c.Flips && a.Utilisation == nil && b.Utilisation == nil {
		c.Changed = false // a condition that is met, in the one stack that has it
	}
	c.Change = relative(a.Utilisation, b.Utilisation)
}

// isHalfKnown reports whether one stack weighs the check, and the other needs it but cannot,
// or whether only one covers the design.
func (c CheckChange) isHalfKnown() bool {
	lacks := func(k *model.Check) bool {
		return k != nil && k.Utilisation == nil && verdictOfStatus[k.Status] != model.Pass
	}
	has := func(k *model.Check) bool { return k != nil && k.Utilisation != nil }
	return lacks(c.Before) && has(c.After) || has(c.Before) && lacks(c.After) || c.ID == run.CoverageCheck && c.Changed
}

func sameFigure(a, b *float64) bool {
	return a == nil && b == nil || a != nil && b != nil && compare.Same(*a, *b)
}

func relative(before, after *float64) *float64 {
	switch {
	case before == nil || after == nil || *before == 0:
		return nil
	case compare.Same(*before, *after):
		return new(0.0)
	}
	return new(*after / *before - 1)
}
