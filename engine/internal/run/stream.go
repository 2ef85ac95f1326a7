package run

import (
	"context"
	"fmt"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
)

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

func (d *Design) stream(ctx context.Context, options StreamOptions, machine graph.Options) (*Result, error) {
	var take Take
	if options.Each != nil {
		take = func(_ *design.Case, c *model.Case) error { return options.Each(c) }
	}
	alone := Together{Designs: []*Design{d}, Reader: d.CaseReader(), Owner: func() (int, Take) { return 0, take }, Progress: options.Progress}
	results, err := alone.stream(ctx, options.Detail, machine)
	if err != nil {
		return nil, err
	}
	result := results[0]
	if result == nil {
		return nil, fmt.Errorf("%s has no load cases", d.File.Root.File)
	}
	result.whole = d
	if result.describeTable(alone.Reader); options.Detail {
		result.Record = d.Record()
	}
	return result, nil
}
