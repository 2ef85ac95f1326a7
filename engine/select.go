package engine

import (
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/selection"
)

// What [Checker.Select] finds.
type (
	// Selection holds the products with which a design passes, and why the others do not.
	Selection = selection.Selection
	// Candidate is one variant of a product, with the design's result for it.
	Candidate = selection.Candidate
	// Setting is a key of a design with its value.
	Setting = selection.Setting
)

// Select tries every variant and embedment of the products that match a query, as in
// [Checker.Products], in place of the design's own fastener or channel. Of that section it keeps the
// lists, the conditions of use such as the temperature range, a product's own inputs, and whatever
// Options.Set gives. A table, unless nil, replaces the design's loads.
func (c *Checker) Select(path, query string, loads *Table) (*Selection, error) {
	return c.SelectContext(context.Background(), path, query, loads)
}

// SelectContext is [Checker.Select] that can be cancelled.
func (c *Checker) SelectContext(ctx context.Context, path, query string, loads *Table) (*Selection, error) {
	return selection.Select(ctx, c.checker, path, query, (*run.Table)(loads))
}

// SelectFor is [Checker.SelectContext] for a design in memory, as [Checker.Parse] reads it.
func (c *Checker) SelectFor(ctx context.Context, name string, data []byte, query string, loads *Table) (*Selection, error) {
	return selection.SelectFor(ctx, c.checker, name, data, query, (*run.Table)(loads))
}
