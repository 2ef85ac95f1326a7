package engine

import (
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/sweep"
)

// What [OpenSweep] takes and gives.
type (
	// SweepPlan says what to vary, and what to show.
	SweepPlan = sweep.Plan
	// Sweep is a plan that is ready to run, and has to be closed.
	Sweep = sweep.Sweep
	// SweepColumn is a key, or something shown.
	SweepColumn = sweep.Column
	// SweepPoint is one combination of values.
	SweepPoint = sweep.Point
	// SweepResult is the design at a point under one stack. Its verdict is "error" where the point is invalid.
	SweepResult = sweep.Result
	// SweepSummary holds the ratios between stacks, and the statistics of tests.
	SweepSummary = sweep.Summary
	// TestStatistics holds tests against a formula.
	TestStatistics = sweep.Statistics
)

// OpenSweep prepares to check the design in a file at many points. It fails if none of them is valid.
func OpenSweep(ctx context.Context, path string, plan SweepPlan, options Options) (*Sweep, error) {
	return sweep.Open(ctx, path, plan, options)
}
