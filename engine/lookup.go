package engine

import (
	"encoding/json"

	"github.com/anchorcheck/anchorcheck/engine/internal/lookup"
)

// What a [Checker] knows.
type (
	// Rule describes a rule as it stands after all overlays.
	Rule = lookup.Rule
	// Code is an edition, with the annexes that can be laid over it.
	Code = lookup.Code
	// Form is what a design may state.
	Form = lookup.Form
	// Input declares one key of the design file.
	Input = lookup.Input
	// Product describes a family of products in a catalogue.
	Product = lookup.Product
	// ProductOption is a key beside `product` with which a design chooses within the family.
	ProductOption = lookup.ProductOption
	// ProductRule is an input, a rule or a check that a product's file states.
	ProductRule = lookup.ProductRule
	// ProductUse is a kind of design for which variants of a product have every value.
	ProductUse = lookup.ProductUse
	// ProductTable is a table of a catalogue, as written.
	ProductTable = lookup.ProductTable
	// ProductRow has one value for all columns of its table, or one for each.
	ProductRow = lookup.ProductRow
)

// Rules lists the rules of the packs that the options choose. A query picks them by id, formula
// number, clause or a number in another source, and failing those by words.
func (c *Checker) Rules(query string) ([]Rule, error) { return lookup.Rules(c.checker, query) }

// Products lists the built-in products and those that the options add, by id. A query picks one by
// its id, or else those that have all its words.
func (c *Checker) Products(query string) ([]Product, error) { return lookup.Products(c.checker, query) }

// Codes lists the built-in editions, the default one first, and then those that the options add.
func (c *Checker) Codes() ([]Code, error) { return lookup.Codes(c.checker) }

// Form lists the inputs that the packs of a design declare. It reads only what chooses those packs
// and the units, so the rest of the design may be wrong or missing.
func (c *Checker) Form(name string, data []byte) (*Form, error) {
	return lookup.FormOf(c.checker, name, data)
}

// Schema returns the JSON Schema of a kind of file: "design", "pack", "catalog", or "" for one
// that takes all three. It knows the built-in packs and products, and those that the options add.
func (c *Checker) Schema(kind string) (json.RawMessage, error) { return lookup.Schema(c.checker, kind) }

// BuiltInPacks lists the packs in the program: the foundation, the editions with the default one
// first, the annexes, and the packs that a design may opt into.
func BuiltInPacks() ([]Pack, error) { return lookup.BuiltInPacks() }
