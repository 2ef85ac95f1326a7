package run

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// batchSize is fixed, so that ties fall the same way on any number of cores.
const batchSize = 256

// maxCaseProblems ends the reading of a table that is wrong throughout.
const maxCaseProblems = 100

// Take is given a load case with its result, in input order, on the caller's goroutine. Both are valid until it returns.
type Take func(input *design.Case, result *model.Case) error

// Together is one pass through load cases, each of which is for one of some designs.
type Together struct {
	Designs []*Design
	Reader  CaseReader
	// Owner is asked, on the reader's goroutine, for the design of the case that was just read. Its Take may be nil.
	Owner    func() (design int, take Take)
	Progress func(cases int, share float64)
}

// Stream is [Design.Stream] for all the designs. One that gets no load case has a nil result.
func (t Together) Stream(ctx context.Context) ([]*Result, error) {
	return t.stream(ctx, false, graph.Options{})
}

// batch is a run of load cases on its way from the reader through a worker to the tallies.
type batch struct {
	first int
	share float64
	slots []slot
	// extremes has those of each design, and is empty for one that has no case here.
	extremes []extremes
	checked  chan struct{}
}

type slot struct {
	design int
	take   Take
	input  design.Case
	result model.Case
	err    error
}

// pipeline keeps a fixed number of batches in flight, which bounds the memory.
type pipeline struct {
	Together
	detail              bool
	options             graph.Options
	free, work, inOrder chan *batch
	stop                chan struct{}
	running             sync.WaitGroup
	// workers have an evaluator for each design that they have met.
	workers [][]*Evaluator

	tallies  []*tally
	problems source.Problems
	bad      int
}

func (t Together) stream(ctx context.Context, detail bool, machine graph.Options) ([]*Result, error) {
	workers := Workers(t.Designs...)
	if machine.Reached != nil {
		workers = 1 // the callback need not be safe for concurrent use
	}
	inFlight := 4 * workers
	p := &pipeline{
		Together: t, detail: detail, options: machine, stop: make(chan struct{}), tallies: make([]*tally, len(t.Designs)),
		free: make(chan *batch, inFlight), work: make(chan *batch, inFlight), inOrder: make(chan *batch, inFlight),
	}
	for range inFlight {
		p.free <- &batch{checked: make(chan struct{}, 1), extremes: make([]extremes, len(t.Designs))}
	}
	p.running.Go(func() { p.read(ctx, workers) })
	var err error
	for b := range p.inOrder {
		<-b.checked
		if err = ctx.Err(); err != nil {
			break
		}
		if err = p.count(b); err != nil {
			break
		}
		p.free <- b
	}
	close(p.stop)
	p.running.Wait()
	if err != nil {
		return nil, err
	}
	return p.finish()
}

// read fills batches, and starts a worker for each until all are running.
func (p *pipeline) read(ctx context.Context, workers int) {
	defer close(p.work)
	defer close(p.inOrder)
	for first, more := 0, true; more; first += batchSize {
		var b *batch
		select {
		case b = <-p.free:
		case <-p.stop:
			return
		}
		for b.slots = b.slots[:0]; more && len(b.slots) < batchSize; {
			b.slots = slices.Grow(b.slots, 1)
			s := &b.slots[:len(b.slots)+1][len(b.slots)]
			if more, s.err = p.Reader.Next(&s.input); more || s.err != nil {
				b.slots = b.slots[:len(b.slots)+1]
			}
			if more && s.err == nil {
				s.design, s.take = p.Owner()
			}
		}
		b.first, b.share = first, p.Reader.Share()
		if len(p.workers) < workers {
			evaluators := make([]*Evaluator, len(p.Designs))
			p.workers = append(p.workers, evaluators)
			p.running.Go(func() { p.check(ctx, evaluators) })
		}
		p.work <- b
		p.inOrder <- b
	}
}

func (p *pipeline) check(ctx context.Context, evaluators []*Evaluator) {
	for b := range p.work {
		for i := range b.extremes {
			b.extremes[i] = b.extremes[i][:0]
		}
		for i := range b.slots {
			s := &b.slots[i]
			if s.err = cmp.Or(s.err, ctx.Err()); s.err != nil {
				continue
			}
			d, worst := p.Designs[s.design], &b.extremes[s.design]
			if evaluators[s.design] == nil {
				evaluators[s.design] = d.Evaluator(p.options)
			}
			if len(*worst) == 0 {
				*worst = append(*worst, make(extremes, len(d.Program.Checks))...)
			}
			e := evaluators[s.design]
			if s.result, s.err = p.checkCase(e, s.input); s.err == nil {
				worst.take(e.Outcomes, &s.input, b.first+i)
			}
		}
		b.checked <- struct{}{}
	}
}

func (p *pipeline) checkCase(e *Evaluator, c design.Case) (checked model.Case, err error) {
	e.Machine.Start(c.Values)
	// The design's own cases were validated with it.
	if e.Design.Rows != nil {
		if err := e.Machine.Validate(true, c.Pos); err != nil {
			return model.Case{}, err
		}
	}
	if p.detail {
		checked, err = e.inFull(c)
	} else {
		checked, err = e.verdict(c.Name, false)
	}
	if err != nil && e.Design.Rows != nil {
		var ps source.Problems
		ps.Merge(err)
		ps.Add(c.Pos, "the load case %q cannot be evaluated", c.Name)
		err = ps.Err()
	}
	return checked, err
}

// inFull checks a load case with all the detail that a result holds.
func (e *Evaluator) inFull(c design.Case) (model.Case, error) {
	checked, err := e.Check(c, true)
	checked.Loads, checked.LoadsText = c.Written(e.Design.File.System)
	return checked, err
}

// count takes a batch, in input order, into the tallies.
func (p *pipeline) count(b *batch) error {
	for i := range b.slots {
		s := &b.slots[i]
		if s.err != nil {
			p.problems.Merge(s.err)
			if p.bad++; p.bad == maxCaseProblems {
				p.problems.Add(s.input.Pos, "stopped after %d load cases with problems; the rest were not read", maxCaseProblems)
				return p.problems.Err()
			}
		}
		if p.bad > 0 {
			continue
		}
		if p.tallies[s.design] == nil {
			p.tallies[s.design] = newTally(p.Designs[s.design])
		}
		if p.tallies[s.design].take(s, b.first+i); s.take != nil {
			if err := s.take(&s.input, &s.result); err != nil {
				return err
			}
		}
	}
	for i, t := range p.tallies {
		if t != nil {
			t.extremes.merge(b.extremes[i])
		}
	}
	if p.Progress != nil {
		p.Progress(b.first+len(b.slots), b.share)
	}
	return nil
}

func (p *pipeline) finish() ([]*Result, error) {
	if p.bad > 0 {
		return nil, p.problems.Err()
	}
	results := make([]*Result, len(p.Designs))
	for i, t := range p.tallies {
		if t == nil {
			continue
		}
		var evaluators []*Evaluator
		for _, worker := range p.workers {
			if worker[i] != nil {
				evaluators = append(evaluators, worker[i])
			}
		}
		if err := t.finish(evaluators); err != nil {
			return nil, err
		}
		results[i] = t.result
	}
	return results, nil
}
