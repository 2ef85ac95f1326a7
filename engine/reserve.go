package engine

import (
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/reserve"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

type (
	// Reserve is how far a design is from another verdict.
	Reserve = reserve.Reserve
	// Trial is the design with one default or reading at another plausible value.
	Trial = reserve.Trial
)

// Reserve finds the factor by which the loads can grow, and tries each default and reading at its
// other plausible values.
func (d *Design) Reserve(ctx context.Context) (*Reserve, error) { return reserve.Of(ctx, d.design) }

// Reserve is [Design.Reserve] for the design of a result, whose table must still be open. Of
// thousands of load cases, or for a project's support, it takes those that govern, and notes that.
func (r *Result) Reserve(ctx context.Context) (*Reserve, error) {
	return reserve.OfResult(ctx, (*run.Result)(r))
}
