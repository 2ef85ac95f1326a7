package run

import (
	"fmt"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// maxCaseProblems ends the reading of a table that is wrong throughout.
const maxCaseProblems = 100

// tally gathers the batches, in input order, into a result.
type tally struct {
	design    *Design
	options   StreamOptions
	result    *Result
	extremes  extremes
	governing numbered
	// uncovered is the first case of which the code verifies nothing.
	uncovered *numbered
	problems  source.Problems
	bad       int
}

func newTally(d *Design, options StreamOptions) *tally {
	t := &tally{design: d, options: options, result: d.NewResult(), extremes: make(extremes, len(d.Program.Checks))}
	t.result.Envelope.Checks = []model.WorstCheck{}
	return t
}

func (t *tally) take(b *batch) error {
	for i := range b.slots {
		s := &b.slots[i]
		if s.err != nil {
			t.problems.Merge(s.err)
			if t.bad++; t.bad == maxCaseProblems {
				return t.tooManyProblems(s.input.Pos)
			}
		}
		if t.bad > 0 {
			continue
		}
		if t.result.Count(&s.result) {
			t.governing = numbered{s.input.Clone(), b.first + i}
		}
		if t.uncovered == nil && s.result.Governing == CoverageCheck {
			t.uncovered = &numbered{s.input.Clone(), b.first + i}
		}
		countCase(&t.result.Envelope, &s.result)
		if t.options.Each != nil {
			if err := t.options.Each(&s.result); err != nil {
				return err
			}
		}
	}
	t.extremes.merge(b.extremes)
	if t.options.Progress != nil {
		t.options.Progress(b.first+len(b.slots), b.share)
	}
	return nil
}

func (t *tally) tooManyProblems(pos source.Pos) error {
	t.problems.Add(pos, "stopped after %d load cases with problems; the rest were not read", maxCaseProblems)
	return t.problems.Err()
}

func (t *tally) finish(reader CaseReader, evaluators []*Evaluator) (*Result, error) {
	if t.bad > 0 {
		return nil, t.problems.Err()
	}
	if t.result.Envelope.Cases == 0 {
		return nil, fmt.Errorf("%s has no load cases", t.result.Design)
	}
	if err := t.workOut(evaluators[0]); err != nil {
		return nil, err
	}
	var machines []*graph.Machine
	for _, e := range evaluators {
		machines = append(machines, e.Machine)
	}
	t.result.remark(graph.Remarks(machines...))
	t.result.describeTable(reader)
	if t.options.Detail {
		t.result.Record = t.design.record()
	}
	return t.result, nil
}
