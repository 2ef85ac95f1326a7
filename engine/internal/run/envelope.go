package run

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
)

// worstListed bounds Envelope.Worst.
const worstListed = 50

func countCase(e *model.Envelope, c *model.Case) {
	switch e.Cases++; c.Verdict {
	case model.Pass:
		e.Passed++
	case model.Incomplete:
		e.Incomplete++
	default:
		e.Failed++
	}
	place := len(e.Worst)
	for place > 0 && cmp.Or(model.Weight(c.Verdict)-model.Weight(e.Worst[place-1].Verdict), cmp.Compare(c.Utilisation, e.Worst[place-1].Utilisation)) > 0 {
		place--
	}
	if place < worstListed {
		e.Worst = slices.Insert(e.Worst, place, model.CaseSummary{Name: c.Name, Verdict: c.Verdict, Utilisation: c.Utilisation, Governing: c.Governing})
		e.Worst = e.Worst[:min(len(e.Worst), worstListed)]
	}
}

// numbered is a load case with its place in the input.
type numbered struct {
	design.Case
	place int
}

// extreme is the worst outcome so far of one of the program's checks.
type extreme struct {
	outcome graph.Outcome
	numbered
	// exempt has a load case for each other reason for which the check is not required.
	exempt []extreme
}

// lacksReason reports whether an outcome gives a new reason for a check that no load case has needed.
func (x *extreme) lacksReason(o *graph.Outcome) bool {
	return o.Status == graph.NotRequired && x.outcome.Status == graph.NotRequired && !o.HasReasonOf(&x.outcome) &&
		!slices.ContainsFunc(x.exempt, func(other extreme) bool { return o.HasReasonOf(&other.outcome) })
}

// extremes has one entry for each of the program's checks.
type extremes []extreme

func (x extremes) take(outcomes []*graph.Outcome, c *design.Case, place int) {
	for _, o := range outcomes {
		if worst := &x[o.Node.CheckIndex]; o.Outweighs(&worst.outcome) {
			*worst = extreme{outcome: o.Detached(), numbered: numbered{*c, place}}
		} else if worst.lacksReason(o) {
			worst.exempt = append(worst.exempt, extreme{outcome: o.Detached(), numbered: numbered{*c, place}})
		}
	}
}

// merge takes in the extremes of later load cases, whose memory is about to be reused.
func (x extremes) merge(later extremes) {
	for i := range later {
		if later[i].outcome.Outweighs(&x[i].outcome) {
			x[i] = later[i].kept()
		} else if x[i].lacksReason(&later[i].outcome) {
			x[i].exempt = append(x[i].exempt, later[i].kept())
		}
		for _, other := range later[i].exempt {
			if x[i].lacksReason(&other.outcome) {
				x[i].exempt = append(x[i].exempt, other.kept())
			}
		}
	}
}

func (x *extreme) kept() extreme {
	return extreme{outcome: x.outcome, numbered: numbered{x.Clone(), x.place}}
}

// byID keeps the worst of the checks that report one id, in the order of a result.
func (x extremes) byID() extremes {
	var kept extremes
	for _, e := range x {
		if e.outcome.Node == nil {
			continue
		}
		id := e.outcome.Node.Rule.Reports
		i := slices.IndexFunc(kept, func(k extreme) bool { return k.outcome.Node.Rule.Reports == id })
		if i < 0 {
			kept = append(kept, e)
		} else if e.outcome.Outweighs(&kept[i].outcome) {
			kept[i] = e
		}
	}
	slices.SortStableFunc(kept, func(a, b extreme) int { return FamilyOf(a.outcome.Node.Rule) - FamilyOf(b.outcome.Node.Rule) })
	return kept
}

// workOut checks the governing load cases again, in full, and completes the envelope from them.
func (t *tally) workOut(e *Evaluator) error {
	worst := t.extremes.byID()
	cases := map[int]design.Case{t.governing.place: t.governing.Case}
	for _, x := range worst {
		cases[x.place] = x.Case
	}
	if t.uncovered != nil {
		cases[t.uncovered.place] = t.uncovered.Case
	}
	places := slices.Sorted(maps.Keys(cases))
	r := t.result
	var governing []design.Case
	for _, place := range places {
		checked, err := e.inFull(cases[place])
		if err != nil {
			return err
		}
		r.Cases, governing = append(r.Cases, checked), append(governing, cases[place])
	}
	r.governed = e.Design.withCases(governing)

	list := func(c *model.Case, id string) bool {
		i := slices.IndexFunc(c.Checks, func(check model.Check) bool { return check.ID == id })
		if i >= 0 {
			r.Envelope.Checks = append(r.Envelope.Checks, model.WorstCheck{Check: c.Checks[i], Case: c.Name})
		}
		return i >= 0
	}
	for _, x := range worst {
		if list(&r.Cases[slices.Index(places, x.place)], x.outcome.Node.Rule.Reports) {
			if err := x.addReasons(e, &r.Envelope.Checks[len(r.Envelope.Checks)-1].Check); err != nil {
				return err
			}
		}
	}
	for i := range r.Cases {
		if list(&r.Cases[i], CoverageCheck) {
			break
		}
	}
	return nil
}

// addReasons keeps the reason why one load case does not need a check from being told of them all.
func (x *extreme) addReasons(e *Evaluator, check *model.Check) error {
	reasons := []string{check.Reason}
	for _, other := range x.exempt {
		checked, err := e.inFull(other.Case)
		if err != nil {
			return err
		}
		for _, there := range checked.Checks {
			if there.ID == check.ID && !slices.Contains(reasons, there.Reason) {
				reasons = append(reasons, there.Reason)
			}
		}
	}
	if len(reasons) > 1 {
		check.Reason = "in some load cases " + strings.Join(reasons, "; in others ")
	}
	return nil
}
