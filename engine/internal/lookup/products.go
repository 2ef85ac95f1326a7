package lookup

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// Product describes a family of products in a catalogue.
type Product struct {
	ID    string `json:"id"`
	Maker string `json:"maker,omitempty"`
	Title string `json:"title"`
	// Section is where a design names the product: fastener or channel.
	Section    string `json:"section"`
	Assessment string `json:"assessment"`
	Date       string `json:"date,omitempty"`
	// Source says what the values were copied from, and Warning goes into every result.
	Source  string `json:"source,omitempty"`
	Warning string `json:"warning"`
	Place   string `json:"place"`
	// Codes are the editions that the data is for.
	Codes   []string        `json:"codes"`
	Options []ProductOption `json:"options"`
	// Variants are the combinations on offer, each with one choice for every option, in their order.
	Variants [][]string     `json:"variants"`
	Tables   []ProductTable `json:"tables"`
	// CompleteFor lists the uses for which a design needs to add no value of the product.
	CompleteFor []ProductUse `json:"complete_for"`
	// Rules are the product's own inputs, rules and checks.
	Rules []ProductRule `json:"rules,omitempty"`
	// Gaps holds the reason for each characteristic that the catalogue knowingly lacks.
	Gaps map[string]string `json:"gaps,omitempty"`
}

// ProductUse is a kind of design, such as static or seismic, for which variants of a product have every value.
type ProductUse struct {
	Code string `json:"code"`
	Use  string `json:"use"`
	// Variants is the number of the variants that have.
	Variants int `json:"variants"`
}

// ProductOption is a key beside `product` with which a design chooses within the family.
type ProductOption struct {
	Key     string   `json:"key"`
	Title   string   `json:"title"`
	Choices []string `json:"choices"`
	// Meanings explains those choices that need it.
	Meanings map[string]string `json:"meanings,omitempty"`
	Default  string            `json:"default,omitempty"`
	// Unit is set where the choices are quantities.
	Unit string `json:"unit,omitempty"`
}

// ProductTable is a table of a catalogue, as written.
type ProductTable struct {
	// Source names the assessment, its date and the table.
	Source string `json:"source"`
	// Conditions say which variants, codes or designs the table is for.
	Conditions []string     `json:"conditions,omitempty"`
	Columns    []string     `json:"columns,omitempty"`
	Rows       []ProductRow `json:"rows"`
}

// ProductRow has one value for all columns of its table, or one for each. An expression starts
// with =, and "-" stands for no value.
type ProductRow struct {
	Key  string `json:"key"`
	Unit string `json:"unit,omitempty"`
	// For names the choices that the row holds for, where the key has several rows.
	For    string   `json:"for,omitempty"`
	Values []string `json:"values"`
}

// Products lists the built-in products and those that the options add, by id. A query picks one by
// its id, or else those that have all its words.
func Products(c *run.Checker, query string) ([]Product, error) {
	found, err := c.FindProducts(query)
	products := []Product{}
	for _, product := range found {
		uses, problem := product.Uses()
		if problem != nil {
			return nil, problem
		}
		described := DescribeProduct(product)
		described.CompleteFor = []ProductUse{}
		for _, use := range uses {
			described.CompleteFor = append(described.CompleteFor, ProductUse{use.Code, use.Name, len(use.Variants)})
		}
		products = append(products, described)
	}
	return products, err
}

func DescribeProduct(p *catalog.Product) Product {
	product := Product{
		ID: p.ID, Maker: p.Maker, Title: p.Title, Section: p.Section, Assessment: p.Assessment, Date: p.Date,
		Source: p.Source, Warning: p.Warning(), Place: p.Pos.File, Options: []ProductOption{}, Gaps: map[string]string{},
	}
	for _, code := range p.Codes {
		product.Codes = append(product.Codes, code.Raw())
	}
	for _, option := range p.Options {
		product.Options = append(product.Options, describeOption(option))
	}
	for _, v := range p.Variants() {
		choices := make([]string, len(v))
		for i, choice := range v {
			choices[i] = p.Options[i].Choices[choice]
		}
		product.Variants = append(product.Variants, choices)
	}
	for _, table := range p.Tables {
		product.Tables = append(product.Tables, describeTable(table))
	}
	for _, stated := range p.Stated() {
		product.Rules = append(product.Rules, describeStated(stated))
	}
	for _, gap := range p.Gaps {
		product.Gaps[gap.Name] = gap.Value.Raw()
	}
	return product
}

func describeOption(o *catalog.Option) ProductOption {
	option := ProductOption{
		Key: o.Name, Title: o.Title, Choices: slices.Clone(o.Choices), Meanings: map[string]string{}, Unit: o.BareUnit(),
	}
	for i, meaning := range o.Meanings {
		if meaning != "" {
			option.Meanings[o.Choices[i]] = meaning
		}
	}
	if o.Default >= 0 {
		option.Default = o.Choices[o.Default]
	}
	return option
}

func describeTable(t *catalog.Table) ProductTable {
	table := ProductTable{Source: t.Citation, Conditions: t.Conditions(), Columns: slices.Clone(t.Columns), Rows: []ProductRow{}}
	for _, r := range t.Rows {
		row := ProductRow{Key: r.Key, Unit: r.Unit, For: r.Label}
		for _, cell := range r.Cells {
			row.Values = append(row.Values, cell.String())
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}
