package diff

import (
	"path/filepath"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/lookup"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// findProducts notes the products that the stack's own folders and catalogues bring.
func (s *side) findProducts(catalogs []string) {
	for _, pack := range s.checker.Own {
		if !pack.BuiltIn && source.Exists(filepath.Join(pack.Dir, catalog.Folder)) {
			ids, _ := s.checker.Shelf.Add(pack.Dir) // Open has reported what is wrong with them
			s.products = append(s.products, ids...)
		}
	}
	for _, path := range catalogs {
		ids, _ := s.checker.Shelf.Add(path)
		s.products = append(s.products, ids...)
	}
}

// borrowProductsOf lets a design name a product that only the other stack brings. This stack gets
// its data, and the product's rules stay a part of the other.
func (s *side) borrowProductsOf(other *side) {
	for _, id := range other.products {
		if !slices.Contains(s.products, id) {
			s.checker.Shelf.Borrow(other.checker.Shelf, id)
		}
	}
}

func (c *comparison) productIDs() []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(c.before.products, c.after.products))))
}

// productChanges lists the rules that differ in the products that either stack brings.
func (c *comparison) productChanges() ([]RuleChange, error) {
	var ps source.Problems
	var changes []RuleChange
	for _, id := range c.productIDs() {
		pairs, err := c.productPrograms(id)
		ps.Merge(err)
		for _, pair := range pairs {
			for _, change := range c.describeChanges(pair[0], pair[1]) {
				change.Product = id
				if change.isOfPack(id) && !slices.ContainsFunc(changes, change.repeats) {
					changes = append(changes, change)
				}
			}
		}
	}
	return changes, ps.Err()
}

func (r RuleChange) isOfPack(id string) bool {
	return r.Before != nil && r.Before.Pack == id || r.After != nil && r.After.Pack == id
}

func (r RuleChange) repeats(other RuleChange) bool {
	same := func(a, b *lookup.Rule) bool {
		return a == nil && b == nil || a != nil && b != nil && slices.Equal(a.Definition, b.Definition)
	}
	return r.ID == other.ID && r.Product == other.Product && same(r.Before, other.Before) && same(r.After, other.After)
}

// productPrograms compiles both stacks with each variant that both have of a product. Variants
// that differ only in plain values come to one pair.
func (c *comparison) productPrograms(id string) ([][2]*graph.Program, error) {
	before, err := c.before.checker.Shelf.Product(id)
	if err != nil {
		return nil, err
	}
	after, err := c.after.checker.Shelf.Product(id)
	if err != nil {
		return nil, err
	}
	var pairs [][2]*graph.Program
	choicesBefore := lookup.DescribeProduct(before).Variants
	for i, choices := range lookup.DescribeProduct(after).Variants {
		twin := slices.IndexFunc(choicesBefore, func(other []string) bool { return slices.Equal(other, choices) })
		if twin < 0 && (i > 0 || len(choicesBefore) == 0) {
			continue
		}
		a, errBefore := c.before.withProduct(before, before.Variants()[max(twin, 0)])
		b, errAfter := c.after.withProduct(after, after.Variants()[i])
		// Borrowed data may be computed from rules of the other stack's pack.
		if errBefore != nil && slices.Contains(c.before.products, id) {
			return nil, errBefore
		}
		if errAfter != nil && slices.Contains(c.after.products, id) {
			return nil, errAfter
		}
		if pair := [2]*graph.Program{a, b}; !slices.Contains(pairs, pair) {
			pairs = append(pairs, pair)
		}
	}
	return pairs, nil
}

// withProduct compiles the stack with a product beneath its vendor packs. With an error, it returns
// the stack's own program.
func (s *side) withProduct(product *catalog.Product, v catalog.Variant) (*graph.Program, error) {
	book := s.program.Book
	edition := book.Last(rulebook.Edition)
	choice, err := product.Take(v, s.checker.CodeOf(edition))
	if err != nil {
		return s.program, err
	}
	pack, err := s.checker.PackOf(choice, edition)
	if err != nil {
		return s.program, err
	}
	at := slices.IndexFunc(book.Packs, func(p *rulebook.Pack) bool { return p.Kind == rulebook.Vendor })
	if at < 0 {
		at = len(book.Packs)
	}
	program, err := s.checker.Compile(slices.Insert(slices.Clone(book.Packs), at, pack))
	if err != nil {
		return s.program, err
	}
	return program, nil
}
