package text

import (
	"cmp"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Products lists product families, one a line.
func Products(w io.Writer, products []engine.Product) error {
	var p page
	rows := [][]string{{"Product", "Maker", "Assessment", "Date", "Title"}}
	for _, product := range products {
		rows = append(rows, []string{product.ID, product.Maker, product.Assessment, product.Date, product.Title})
	}
	p.table("lllll", rows)
	p.line("")
	rows = [][]string{{"Product", "Complete for (* in some variants)"}}
	for _, product := range products {
		rows = append(rows, []string{product.ID, usesInBrief(product)})
	}
	p.table("ll", rows)
	p.line("")
	p.line("All product data is transcribed and must be compared with the current assessment.")
	p.line("`check catalog PRODUCT` shows a product's options and tables.")
	return p.writeTo(w)
}

// Product shows one family with its options and tables.
func Product(w io.Writer, product engine.Product) error {
	var p page
	p.line("%s  %s", product.ID, strings.TrimSpace(product.Maker+" "+product.Title))
	p.line("%s.", product.Warning)
	p.line("")
	p.table("ll", [][]string{
		{"Copied from", cmp.Or(product.Source, product.Assessment)},
		{"Codes", strings.Join(product.Codes, ", ")},
		{"File", product.Place},
	})
	p.list("Complete for", usesInFull(product))
	var options, gaps []string
	for _, option := range product.Options {
		options = append(options, optionLine(product.Section, option))
	}
	p.list("Options", options)
	for _, name := range slices.Sorted(maps.Keys(product.Gaps)) {
		gaps = append(gaps, name+": "+product.Gaps[name])
	}
	p.list("Not in the catalogue", gaps)
	p.productRules(product.Rules)
	for _, table := range product.Tables {
		p.productTable(table)
	}
	return p.writeTo(w)
}

func (p *page) productRules(rules []engine.ProductRule) {
	if len(rules) > 0 {
		p.line("")
		p.line("The product's own inputs, rules and checks")
	}
	for _, rule := range rules {
		name := rule.Kind + " " + rule.ID
		if rule.Replaces {
			name += ", which REPLACES the code's"
		}
		if rule.Amends != "" {
			name += ", which amends " + rule.Amends
		}
		p.line("  - %s", strings.TrimSuffix(name+": "+rule.Title, ": "))
		for _, line := range rule.Definition {
			p.line("      %s", line)
		}
	}
}

func optionLine(section string, option engine.ProductOption) string {
	var choices []string
	for _, choice := range option.Choices {
		notes := []string{option.Meanings[choice]}
		if choice == option.Default {
			notes = append(notes, "the default")
		}
		if note := strings.Trim(strings.Join(notes, "; "), "; "); note != "" {
			choice += " (" + note + ")"
		}
		choices = append(choices, choice)
	}
	return section + "." + option.Key + ", " + option.Title + ": " + strings.Join(choices, ", ") + " " + option.Unit
}

// productTable sets the rows that fill the columns first, so that a long expression does not widen them.
func (p *page) productTable(table engine.ProductTable) {
	p.line("")
	p.line("%s", strings.Join(append([]string{table.Source}, table.Conditions...), "; for "))
	grid, common := [][]string{append([]string{""}, table.Columns...)}, [][]string{}
	for _, row := range table.Rows {
		name := row.Key
		if row.Unit != "" {
			name += " [" + row.Unit + "]"
		}
		if row.For != "" {
			name += " for " + row.For
		}
		if cells := append([]string{name}, row.Values...); len(row.Values) == len(table.Columns) {
			grid = append(grid, cells)
		} else {
			common = append(common, cells)
		}
	}
	if len(table.Columns) > 0 {
		p.table("l"+strings.Repeat("r", len(table.Columns)), grid)
	}
	p.table("ll", common)
}
