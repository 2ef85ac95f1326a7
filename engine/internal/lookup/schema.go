package lookup

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/schema"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Schema returns the JSON Schema of a kind of file: "design", "pack", "catalog", or "" for one
// that takes all three. It knows the built-in packs and products, and those that the options add.
func Schema(c *run.Checker, kind string) (json.RawMessage, error) {
	known, err := known(c)
	if err != nil {
		return nil, err
	}
	kinds := map[string]*schema.Schema{"design": schema.Design(known), "pack": schema.Pack(), "catalog": schema.Catalog(known)}
	kinds[""] = schema.Any(kinds["design"], kinds["pack"], kinds["catalog"])
	if kinds[kind] == nil {
		return nil, fmt.Errorf("there is a schema for design, pack and catalog, but not for %q", kind)
	}
	return json.Marshal(schema.Document(kinds[kind]))
}

func known(c *run.Checker) (schema.Known, error) {
	var ps source.Problems
	known := schema.Known{Packs: map[string][]string{}, ExpectKeys: run.ExpectKeys}
	ids := append([]string{run.DefaultCode}, c.Library.BuiltIn("")...)
	for _, pack := range c.Own {
		ids = append(ids, pack.ID)
	}
	for _, id := range ids {
		pack, err := c.Library.Pack(id, "")
		if ps.Merge(err); err != nil || slices.Contains(known.Packs[pack.Kind], id) {
			continue
		}
		known.Packs[pack.Kind] = append(known.Packs[pack.Kind], id)
		known.Inputs = append(known.Inputs, c.Library.Inputs(id)...)
	}
	products, err := c.FindProducts("")
	ps.Merge(err)
	known.Products = products
	for _, product := range products {
		for _, code := range product.Codes {
			edition, err := c.Library.Pack(code.Raw(), rulebook.Edition)
			if ps.Merge(rulebook.At(code.Pos(), err)); err != nil {
				continue
			}
			// All variants declare the same inputs.
			program, _, err := c.VariantProgram(product, product.Variants()[0], edition)
			if ps.Merge(err); program != nil {
				known.Inputs = append(known.Inputs, program.Book.Inputs()...)
			}
		}
	}
	return known, ps.Err()
}
