package suite

import (
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// ProductReach says how many of a product's variants some fixture uses.
type ProductReach struct {
	ID       string `json:"id"`
	Variants int    `json:"variants"`
	Reached  int    `json:"reached"`
}

// reachVariant records the variant that a fixture uses, if its product is under test.
func (s *suite) reachVariant(checker *run.Checker, d *run.Design) {
	for _, p := range s.products {
		section := d.File.Root.Get(p.Section)
		if !strings.EqualFold(section.Get(catalog.Key).Raw(), p.ID) {
			continue
		}
		choice, _ := p.Choose(section, d.File.System, checker.CodeOf(d.Program.Book.Last(rulebook.Edition)))
		if s.variants[p.ID] == nil {
			s.variants[p.ID] = map[string]bool{}
		}
		s.variants[p.ID][p.Describe(choice.Variant)] = true
	}
}

func (s *suite) productsReached() []ProductReach {
	products := []ProductReach{}
	for _, p := range s.products {
		products = append(products, ProductReach{p.ID, len(p.Variants()), len(s.variants[p.ID])})
	}
	return products
}
