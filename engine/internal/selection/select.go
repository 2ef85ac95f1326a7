// Package selection tries the catalogues' products in a design.
package selection

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Selection holds the products with which a design passes, and why the others do not.
type Selection struct {
	Design string `json:"design"`
	// Section is the part of the design that the products go into.
	Section string `json:"section"`
	// Replaced are the keys of that section that gave way to each candidate's.
	Replaced []string `json:"replaced"`
	// Tried counts the variants of all products.
	Tried int `json:"tried"`
	// Passing has each variant that passes, at the least embedment at which it does. The smallest
	// diameter comes first, and within it the least embedment.
	Passing []Candidate `json:"passing"`
	// Rejected has, for each family of which nothing passes, the variant that came nearest.
	Rejected []Candidate `json:"rejected"`
	// Warnings are those of the results that pass.
	Warnings []string `json:"warnings"`
}

// Candidate is one variant of a product, with the design's result for it.
type Candidate struct {
	Product string `json:"product"`
	// Keys are what the design's section needs beside the product: its options and the embedment.
	Keys []Setting `json:"keys"`
	// Verdict is empty where the design cannot be run with the product.
	Verdict       model.Verdict `json:"verdict,omitempty"`
	Utilisation   float64       `json:"utilisation"`
	Governing     string        `json:"governing,omitempty"`
	GoverningCase string        `json:"governing_case,omitempty"`
	// Reason says what is missing, out of scope or refused.
	Reason string `json:"reason,omitempty"`
}

// Setting is a key of a design with its value.
type Setting struct {
	Key   string `json:"key"`
	Value string `json:"value"`
}

// Select tries every variant and embedment of the products that match a query, as in
// the list of products, in place of the design's own fastener or channel. Of that section it keeps the
// lists, the conditions of use such as the temperature range, a product's own inputs, and whatever
// Options.Set gives.
// A table, unless nil, replaces the design's loads.
func Select(ctx context.Context, c *run.Checker, path, query string, loads *run.Table) (*Selection, error) {
	data, err := source.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if c, err = c.Beside(path, data); err != nil {
		return nil, err
	}
	return SelectFor(ctx, c, path, data, query, loads)
}

// SelectFor is Select for a design in memory.
func SelectFor(ctx context.Context, c *run.Checker, path string, data []byte, query string, loads *run.Table) (*Selection, error) {
	return SelectIn(ctx, c, path, data, query, loads.Source())
}

// SelectIn is [SelectFor] with loads from any source, which may be nil.
func SelectIn(ctx context.Context, c *run.Checker, path string, data []byte, query string, loads run.LoadSource) (*Selection, error) {
	file, err := design.Open(path, data, c.Options.Set)
	if err != nil {
		return nil, err
	}
	products, err := c.FindProducts(query)
	if err != nil {
		return nil, err
	}
	shared, err := c.Shelf.Shared()
	if err != nil {
		return nil, err
	}
	s := &selector{checker: c, file: file, data: data, loads: loads.Held(), shared: shared, section: catalog.DefaultSection}
	for _, p := range products {
		if file.Root.Get(p.Section).Exists() {
			s.section = p.Section
		}
	}
	var trials []*trial
	for _, p := range products {
		trials = append(trials, s.trials(p)...)
	}
	if len(trials) == 0 {
		return nil, fmt.Errorf("no product for the %s matches the query and the design's conditions; `check catalog` lists them", s.section)
	}
	queue := make(chan *trial, len(trials))
	for _, t := range trials {
		queue <- t
	}
	close(queue)
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for t := range queue {
				if ctx.Err() == nil {
					t.err = t.run(ctx)
				}
			}
		})
	}
	workers.Wait()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return s.rank(trials)
}

func (s *selector) rank(trials []*trial) (*Selection, error) {
	if i := slices.IndexFunc(trials, func(t *trial) bool { return t.err != nil && !t.refused }); i >= 0 {
		return nil, trials[i].err
	}
	// What no product gets past is a problem of the design.
	if !slices.ContainsFunc(trials, func(t *trial) bool { return !t.refused }) {
		return nil, trials[0].err
	}
	selection := &Selection{
		Design: s.file.Root.File, Section: s.section, Replaced: s.replaced(), Tried: len(trials),
		Passing: []Candidate{}, Rejected: []Candidate{}, Warnings: []string{},
	}
	nearest := map[*catalog.Product]*trial{}
	for _, t := range trials {
		if t.refused {
			t.Verdict, t.Reason = "", model.Problems(t.err)[0].Error()
		}
		if best := nearest[t.product]; best == nil || t.nearerThan(&best.Candidate) {
			nearest[t.product] = t
		}
	}
	for _, t := range trials {
		if nearest[t.product] == t && t.Verdict != model.Pass {
			selection.Rejected = append(selection.Rejected, t.Candidate)
		}
	}
	passing := slices.DeleteFunc(trials, func(t *trial) bool { return t.Verdict != model.Pass })
	slices.SortStableFunc(passing, func(a, b *trial) int { return slices.Compare(a.size, b.size) })
	for _, t := range passing {
		selection.Passing = append(selection.Passing, t.Candidate)
		for _, warning := range t.warnings {
			if !slices.Contains(selection.Warnings, warning) {
				selection.Warnings = append(selection.Warnings, warning)
			}
		}
	}
	return selection, nil
}

// nearerThan reports whether c is nearer to a pass than other.
func (c *Candidate) nearerThan(other *Candidate) bool {
	order := []model.Verdict{model.Pass, model.Incomplete, model.Fail, ""}
	return cmp.Or(slices.Index(order, c.Verdict)-slices.Index(order, other.Verdict), cmp.Compare(c.Utilisation, other.Utilisation)) < 0
}
