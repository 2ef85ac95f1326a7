package engine

import (
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/explain"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
)

// What a trace is asked with, and made of.
type (
	// Query says what to explain.
	Query = explain.Query
	// Working is a load case worked out under one numbering, so that a shared step stands once.
	Working = explain.Working
	// PlateField is what a drawing shows of a plate with a profile.
	PlateField = model.PlateField
	// PlateCell is one element of it.
	PlateCell = model.PlateCell
	// Step is one value of a trace, with the steps that it was computed from.
	Step = model.Step
	// Line is one expression of a step, as it was evaluated.
	Line = model.Line
	// Formula is an expression in symbols, and with the values put in.
	Formula = model.Formula
	// Term is a node of a formula.
	Term = model.Term
)

// Explain traces a check or a rule down to the design's inputs.
func (d *Design) Explain(query Query) (*Step, error) {
	return d.ExplainContext(context.Background(), query)
}

// ExplainContext is [Design.Explain] that can be cancelled while it looks for the load case.
func (d *Design) ExplainContext(ctx context.Context, query Query) (*Step, error) {
	return explain.Trace(ctx, d.design, query)
}

// Work traces checks and rules in the load case of a name. With no ids it traces every check.
func (d *Design) Work(name string, ids ...string) (*Working, error) {
	return d.WorkContext(context.Background(), name, ids...)
}

// WorkContext is [Design.Work] that can be cancelled while it looks for the load case.
func (d *Design) WorkContext(ctx context.Context, name string, ids ...string) (*Working, error) {
	return explain.Work(ctx, d.design, name, ids...)
}
