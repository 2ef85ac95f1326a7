package run

import (
	"context"
	"runtime"
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// batchSize is fixed, so that ties fall the same way on any number of cores.
const batchSize = 256

// StreamOptions say what a caller wants of the load cases as they pass.
type StreamOptions struct {
	// Each is called with every load case, in input order, on the caller's goroutine. The Case is
	// valid until it returns. An error from it ends the run.
	Each func(*model.Case) error
	// Detail gives those cases their loads, anchors and checks, and the result its audit record.
	Detail bool
	// Progress is called now and then with the load cases done, and their share of the whole.
	Progress func(cases int, share float64)
}

// Stream verifies every load case, on all cores and without keeping them. The result has the
// envelope, and in Cases only those that govern a check or the design. A problem in a late row of a
// table is an error like any other: what Each has been given until then is void.
func (d *Design) Stream(ctx context.Context, options StreamOptions) (*Result, error) {
	return d.stream(ctx, options, graph.Options{})
}

// CaseReader gives a design's load cases in order.
type CaseReader interface {
	// Next fills in a case, or returns false at the end. A case that comes with an error is unusable.
	Next(*design.Case) (bool, error)
	// Share is how much has been read, from 0 to 1.
	Share() float64
}

// listedCases reads the cases of the design file itself.
type listedCases struct {
	cases []design.Case
	done  int
}

func (l *listedCases) Next(c *design.Case) (bool, error) {
	if l.done == len(l.cases) {
		return false, nil
	}
	*c = l.cases[l.done]
	l.done++
	return true, nil
}

func (l *listedCases) Share() float64 { return float64(l.done) / float64(len(l.cases)) }

func (d *Design) CaseReader() CaseReader {
	if d.Rows != nil {
		return d.Rows()
	}
	return &listedCases{cases: d.Inputs.Cases}
}

// batch is a run of load cases on its way from the reader through a worker to the tally.
type batch struct {
	first    int
	share    float64
	slots    []slot
	extremes extremes
	checked  chan struct{}
}

type slot struct {
	input  design.Case
	result model.Case
	err    error
}

// pipeline keeps a fixed number of batches in flight, which bounds the memory.
type pipeline struct {
	design              *Design
	detail              bool
	options             graph.Options
	free, work, inOrder chan *batch
	stop                chan struct{}
	running             sync.WaitGroup
	evaluators          []*Evaluator
}

func (d *Design) stream(ctx context.Context, options StreamOptions, machine graph.Options) (*Result, error) {
	workers := runtime.GOMAXPROCS(0)
	if machine.Reached != nil {
		workers = 1 // the callback need not be safe for concurrent use
	}
	inFlight := 4 * workers
	p := &pipeline{
		design: d, detail: options.Detail, options: machine, stop: make(chan struct{}),
		free: make(chan *batch, inFlight), work: make(chan *batch, inFlight), inOrder: make(chan *batch, inFlight),
	}
	for range inFlight {
		p.free <- &batch{checked: make(chan struct{}, 1)}
	}
	reader := d.CaseReader()
	p.running.Go(func() { p.read(ctx, reader, workers) })

	t := newTally(d, options)
	var err error
	for b := range p.inOrder {
		<-b.checked
		if err = ctx.Err(); err != nil {
			break
		}
		if err = t.take(b); err != nil {
			break
		}
		p.free <- b
	}
	close(p.stop)
	p.running.Wait()
	if err != nil {
		return nil, err
	}
	return t.finish(reader, p.evaluators)
}

// read fills batches, and starts a worker for each until all are running.
func (p *pipeline) read(ctx context.Context, reader CaseReader, workers int) {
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
			if more, s.err = reader.Next(&s.input); more || s.err != nil {
				b.slots = b.slots[:len(b.slots)+1]
			}
		}
		b.first, b.share = first, reader.Share()
		if len(p.evaluators) < workers {
			e := p.design.Evaluator(p.options)
			p.evaluators = append(p.evaluators, e)
			p.running.Go(func() { p.check(ctx, e) })
		}
		p.work <- b
		p.inOrder <- b
	}
}

func (p *pipeline) check(ctx context.Context, e *Evaluator) {
	checks := p.design.Program.Checks
	for b := range p.work {
		b.extremes = append(b.extremes[:0], make(extremes, len(checks))...)
		for i := range b.slots {
			s := &b.slots[i]
			if s.err == nil {
				s.err = ctx.Err()
			}
			if s.err == nil {
				s.result, s.err = p.checkCase(e, s.input)
			}
			if s.err == nil {
				b.extremes.take(e.Outcomes, &s.input, b.first+i)
			}
		}
		b.checked <- struct{}{}
	}
}

func (p *pipeline) checkCase(e *Evaluator, c design.Case) (checked model.Case, err error) {
	e.Machine.Start(c.Values)
	// The design's own cases were validated with it.
	if p.design.Rows != nil {
		if err := e.Machine.Validate(true, c.Pos); err != nil {
			return model.Case{}, err
		}
	}
	if p.detail {
		checked, err = e.inFull(c)
	} else {
		checked, err = e.verdict(c.Name, false)
	}
	if err != nil && p.design.Rows != nil {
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
