package engine

import (
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// Design is a valid design with the rules that apply to it. It is safe for concurrent use.
type Design struct{ design *run.Design }

func designOf(design *run.Design, err error) (*Design, error) {
	if design == nil {
		return nil, err
	}
	return &Design{design}, err
}

// Check verifies every load case and keeps each in full; for very many, see [Design.Stream]. An error
// means a bad row in a table, or a rule that could not be evaluated. It never comes with a result.
func (d *Design) Check() (*Result, error) { return d.CheckContext(context.Background()) }

// CheckContext is [Design.Check] that can be cancelled.
func (d *Design) CheckContext(ctx context.Context) (*Result, error) {
	result, err := d.design.Check(ctx)
	return (*Result)(result), err
}

// StreamOptions say what a caller wants of the load cases as they pass.
type StreamOptions = run.StreamOptions

// Stream verifies every load case, on all cores and without keeping them. The result has the
// envelope, and in Cases only those that govern a check or the design. A problem in a late row of a
// table is an error like any other: what Each has been given until then is void.
func (d *Design) Stream(options StreamOptions) (*Result, error) {
	return d.StreamContext(context.Background(), options)
}

// StreamContext is [Design.Stream] that can be cancelled.
func (d *Design) StreamContext(ctx context.Context, options StreamOptions) (*Result, error) {
	result, err := d.design.Stream(ctx, options)
	return (*Result)(result), err
}
