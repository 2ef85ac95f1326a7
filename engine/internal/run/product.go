package run

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// productSections lists the sections of a design that name a product.
func productSections(file *design.File) []source.Field {
	if !file.Root.IsMap() {
		return nil
	}
	return slices.DeleteFunc(file.Root.Fields(&source.Problems{}), func(section source.Field) bool {
		return !section.Value.Get(catalog.Key).Exists()
	})
}

// productOf returns the product that a design names, or nil.
func (c *Checker) productOf(file *design.File) (*catalog.Product, error) {
	sections := productSections(file)
	if len(sections) == 0 {
		return nil, nil
	}
	if len(sections) > 1 {
		return nil, source.Errorf(sections[1].Pos, "a design has one product, but both %s and %s name one", sections[0].Name, sections[1].Name)
	}
	named := sections[0].Value.Get(catalog.Key)
	product, err := c.Shelf.Product(named.Raw())
	if err != nil {
		return nil, rulebook.At(named.Pos(), err)
	}
	if file.Root.Get(product.Section).YAML != sections[0].Value.YAML {
		return nil, source.Errorf(named.Pos(), "the product %s belongs under %s, not %s", product.ID, product.Section, sections[0].Name)
	}
	return product, nil
}

// CodeOf lists the ids under which a catalogue's data holds for an edition. A user's edition takes
// the data of the one that it extends; built-in ones differ too much for that, unless they only amend it.
func (c *Checker) CodeOf(edition *rulebook.Pack) catalog.Code {
	code := catalog.Code{edition.ID}
	lineage, _ := c.Library.Lineage(edition)
	for i := len(lineage) - 1; i > 0 && (lineage[i].Amends || !slices.Contains(c.Library.BuiltIn(""), lineage[i].ID)); i-- {
		code = append(code, lineage[i-1].ID)
	}
	return code
}

// productPack returns the pack of the product that a design names, or nil.
func (c *Checker) productPack(file *design.File, edition *rulebook.Pack) (*rulebook.Pack, error) {
	product, err := c.productOf(file)
	if product == nil || edition == nil {
		return nil, err
	}
	// Problems of the choice are left to supply, so that they come in one run with the design's others.
	choice, _ := product.Choose(file.Root.Get(product.Section), file.System, c.CodeOf(edition))
	return c.PackOf(choice, edition)
}

// PackOf leaves out a product's expressions and rules where they were written for other codes and
// do not fit this one. The design is out of scope there in any case.
func (c *Checker) PackOf(choice *catalog.Choice, edition *rulebook.Pack) (*rulebook.Pack, error) {
	pack, err := choice.Pack(false)
	if err != nil || choice.Product.IsFor(c.CodeOf(edition)) {
		return pack, err
	}
	stack, err := c.Library.Stack(edition, pack)
	if err == nil {
		_, err = c.Compile(stack)
	}
	return choice.Pack(err != nil)
}

// supply adds the values of a design's catalogue product to its inputs.
func (c *Checker) supply(d *Design) error {
	product, err := c.productOf(d.File)
	if product == nil {
		return err
	}
	d.product = product
	var ps source.Problems
	book := d.Program.Book
	choice, err := product.Choose(d.File.Root.Get(product.Section), d.File.System, c.CodeOf(book.Last(rulebook.Edition)))
	ps.Merge(err)
	values, err := choice.Values(book, d.Inputs.Values, d.File.System)
	ps.Merge(err)
	d.Inputs.Values = append(d.Inputs.Values, values...)
	// The tests do this for the built-in products, which saves every run from reading all codes.
	if !product.BuiltIn {
		ps.Merge(product.Unknown(book, c.InputsOfAll))
		ps.Merge(c.verifyCodes(product))
	}
	return ps.Err()
}

// verifyCodes reports the codes that a catalogue names and that do not exist.
func (c *Checker) verifyCodes(product *catalog.Product) error {
	var ps source.Problems
	for _, code := range product.CodesNamed() {
		ps.Merge(rulebook.At(code.Pos(), c.Library.Has(code.Raw(), rulebook.Edition)))
	}
	return ps.Err()
}

// dropOptions removes from a design that cannot be run the keys that only its product could have
// declared, so that they are not reported as unknown beside the real problem.
func (c *Checker) dropOptions(file *design.File) {
	for _, section := range productSections(file) {
		known, mapping := design.Schema(c.InputsOfAll()).Find(section.Name), section.Value.YAML
		for i := len(mapping.Content) - 2; i >= 0 && known != nil; i -= 2 {
			if known.Find(mapping.Content[i].Value) == nil {
				mapping.Content = slices.Delete(mapping.Content, i, i+2)
			}
		}
	}
}

// VariantProgram compiles one variant of a product under an edition and the user's vendor packs,
// with no design. It returns the plain values to make a machine with; the section counts as given.
func (c *Checker) VariantProgram(product *catalog.Product, v catalog.Variant, edition *rulebook.Pack) (*graph.Program, []rulebook.Given, error) {
	var ps source.Problems
	choice, err := product.Take(v, c.CodeOf(edition))
	ps.Merge(err)
	pack, err := c.PackOf(choice, edition)
	ps.Merge(err)
	overlays := []*rulebook.Pack{pack}
	for _, own := range c.Own {
		if _, err := c.Library.Stack(edition, own); own.Kind == rulebook.Vendor && err == nil {
			overlays = append(overlays, own)
		}
	}
	stack, err := c.Library.Stack(edition, overlays...)
	if err != nil {
		return nil, nil, err
	}
	program, err := c.Compile(stack)
	ps.Merge(err)
	values, err := choice.Values(program.Book, nil, "")
	ps.Merge(err)
	for _, input := range program.Book.Inputs() {
		if input.Type == "section" && slices.Contains(input.Input.Keys, product.Section) {
			values = append(values, rulebook.Given{Input: input, Value: rulebook.Value{Number: 1, Pos: product.Pos}})
		}
	}
	return program, values, ps.Err()
}

// VerifyProduct compiles every variant under every code that the product is for, and reports all
// that is wrong. It calls visit, unless nil, with each one that compiles.
func (c *Checker) VerifyProduct(product *catalog.Product, visit func(catalog.Variant, *graph.Program, []rulebook.Given)) error {
	var ps source.Problems
	ps.Merge(c.verifyCodes(product))
	for _, code := range product.Codes {
		edition, err := c.Library.Pack(code.Raw(), rulebook.Edition)
		if err != nil {
			continue
		}
		for i, v := range product.Variants() {
			program, values, err := c.VariantProgram(product, v, edition)
			if ps.Merge(err); i == 0 && program != nil {
				ps.Merge(product.Unknown(program.Book, c.InputsOfAll))
			}
			if err == nil && visit != nil {
				visit(v, program, values)
			}
		}
	}
	return ps.Err()
}

func (c *Checker) FindProducts(query string) ([]*catalog.Product, error) {
	ids, words := c.Shelf.IDs(), strings.Fields(strings.ToLower(query))
	if len(words) == 1 && slices.Contains(ids, words[0]) {
		ids = words
	}
	var found []*catalog.Product
	var ps source.Problems
	for _, id := range ids {
		p, err := c.Shelf.Product(id)
		if ps.Merge(err); err != nil {
			continue
		}
		about := []string{p.ID, p.Maker, p.Title, p.Assessment, p.Section}
		for _, option := range p.Options {
			about = slices.Concat(about, option.Choices)
		}
		text := strings.ToLower(strings.Join(about, " "))
		if !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) }) {
			found = append(found, p)
		}
	}
	return found, ps.Err()
}
