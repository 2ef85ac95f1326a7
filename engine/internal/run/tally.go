package run

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
)

// tally gathers a design's load cases, in input order, into a result.
type tally struct {
	design    *Design
	result    *Result
	extremes  extremes
	governing numbered
	// uncovered is the first case of which the code verifies nothing.
	uncovered *numbered
}

func newTally(d *Design) *tally {
	t := &tally{design: d, result: d.NewResult(), extremes: make(extremes, len(d.Program.Checks))}
	t.result.Envelope.Checks = []model.WorstCheck{}
	return t
}

func (t *tally) take(s *slot, place int) {
	if t.result.Count(&s.result) {
		t.governing = numbered{s.input.Clone(), place}
	}
	if t.uncovered == nil && s.result.Governing == CoverageCheck {
		t.uncovered = &numbered{s.input.Clone(), place}
	}
	countCase(&t.result.Envelope, &s.result)
}

func (t *tally) finish(evaluators []*Evaluator) error {
	if err := t.workOut(evaluators[0]); err != nil {
		return err
	}
	var machines []*graph.Machine
	for _, e := range evaluators {
		machines = append(machines, e.Machine)
	}
	t.result.remark(graph.Remarks(machines...))
	t.result.WaysOn = t.design.waysOn(t.result.Envelope.Checks)
	evaluators[0].Design.warnOfIdleKeys(t.result)
	return nil
}
