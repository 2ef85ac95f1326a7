package diff

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// ValueChange is a value of a product's tables that differs between two revisions.
type ValueChange struct {
	Product string `json:"product"`
	// Key is that of the table, or "variant" for one that only one revision offers, or an option's
	// name for a change of its default.
	Key string `json:"key"`
	// Change is added, removed or changed.
	Change string `json:"change"`
	// For names the choices and the conditions that the value is for. It is empty where it is for all.
	For string `json:"for,omitempty"`
	// Before and After are as written, with their unit.
	Before string `json:"before,omitempty"`
	After  string `json:"after,omitempty"`
	// Ratio is After over Before, where both are numbers.
	Ratio *float64 `json:"ratio,omitempty"`
	// Table and Place say where the value stands, in the later revision if that has it.
	Table string `json:"table,omitempty"`
	Place string `json:"place,omitempty"`
}

// valueChanges compares the products that either stack brings. Their problems have been reported.
func (c *comparison) valueChanges() []ValueChange {
	changes := []ValueChange{}
	for _, id := range c.productIDs() {
		before, _ := c.before.checker.Shelf.Product(id)
		after, _ := c.after.checker.Shelf.Product(id)
		if before.Hash() != after.Hash() {
			changes = slices.Concat(changes, optionChanges(before, after), cellChanges(before, after))
		}
	}
	return changes
}

// twinsOf pairs the variants that agree in the options that both revisions have.
func twinsOf(p, other *catalog.Product) func(catalog.Variant) []catalog.Variant {
	key := func(p, other *catalog.Product, v catalog.Variant) string {
		var parts []string
		for i, option := range p.Options {
			if slices.ContainsFunc(other.Options, func(o *catalog.Option) bool { return o.Name == option.Name }) {
				parts = append(parts, option.Name+" "+option.Choices[v[i]])
			}
		}
		slices.Sort(parts)
		return strings.ToLower(strings.Join(parts, "\n"))
	}
	theirs := map[string][]catalog.Variant{}
	for _, v := range other.Variants() {
		theirs[key(other, p, v)] = append(theirs[key(other, p, v)], v)
	}
	return func(v catalog.Variant) []catalog.Variant { return theirs[key(p, other, v)] }
}

func optionChanges(before, after *catalog.Product) (changes []ValueChange) {
	onlyIn := func(p, other *catalog.Product, change string) {
		twins := twinsOf(p, other)
		for _, v := range p.Variants() {
			if twins(v) == nil {
				changes = append(changes, ValueChange{Product: p.ID, Key: "variant", Change: change, For: p.Describe(v)})
			}
		}
	}
	onlyIn(after, before, "added")
	onlyIn(before, after, "removed")
	defaultOf := func(p *catalog.Product, name string) string {
		for _, o := range p.Options {
			if o.Name == name && o.Default >= 0 {
				return o.Choices[o.Default]
			}
		}
		return ""
	}
	for _, o := range after.Options {
		if was, is := defaultOf(before, o.Name), defaultOf(after, o.Name); was != is {
			changes = append(changes, ValueChange{
				Product: after.ID, Key: o.Name, Change: changeOf(was, is), For: "the default", Before: was, After: is, Place: o.Pos.String(),
			})
		}
	}
	return changes
}

func changeOf(before, after string) string {
	switch {
	case before == "":
		return "added"
	case after == "":
		return "removed"
	}
	return "changed"
}

// cellChanges gives each pair of cells one entry, however many variants share it.
func cellChanges(before, after *catalog.Product) (changes []ValueChange) {
	type pair struct{ was, is *catalog.Cell }
	places, twins := map[pair]int{}, twinsOf(after, before)
	var variants [][]catalog.Variant
	for _, v := range after.Variants() {
		for _, twin := range twins(v) {
			for _, figures := range paired(before.AllFigures(twin), after.AllFigures(v)) {
				at := pair{figures[0].Cell, figures[1].Cell}
				if i, known := places[at]; known {
					variants[i] = append(variants[i], v)
				} else if change, differs := valueChange(figures[0], figures[1]); differs {
					change.Product, places[at] = after.ID, len(changes)
					changes, variants = append(changes, change), append(variants, []catalog.Variant{v})
				}
			}
		}
	}
	for i := range changes {
		changes[i].For = strings.Trim(choicesOf(after, variants[i])+"; "+changes[i].For, "; ")
	}
	slices.SortStableFunc(changes, func(a, b ValueChange) int { return cmp.Or(cmp.Compare(a.Table, b.Table), cmp.Compare(a.Key, b.Key)) })
	return changes
}

// conditionsOf words what, beside the options, a figure is limited to.
func conditionsOf(f catalog.Figure) string {
	var conditions []string
	for _, code := range f.Table.Node.Get("codes").Items() {
		conditions = append(conditions, code.Raw())
	}
	return strings.Trim(strings.Join(append(conditions, strings.Join(strings.Fields(f.Table.When.Text), " ")), ", "), ", ")
}

func paired(before, after []catalog.Figure) (pairs [][2]catalog.Figure) {
	for _, is := range after {
		var was catalog.Figure
		if i := slices.IndexFunc(before, func(f catalog.Figure) bool { return f.Key == is.Key && conditionsOf(f) == conditionsOf(is) }); i >= 0 {
			was, before = before[i], slices.Concat(before[:i], before[i+1:])
		}
		pairs = append(pairs, [2]catalog.Figure{was, is})
	}
	for _, was := range before {
		pairs = append(pairs, [2]catalog.Figure{was, {}})
	}
	return pairs
}

func valueChange(was, is catalog.Figure) (_ ValueChange, differs bool) {
	var c ValueChange
	if was.Cell != nil {
		c.Before = was.Written()
	}
	if is.Cell == nil {
		is = was
	} else {
		c.After = is.Written()
	}
	c.Key, c.Change, c.For, c.Place = is.Key, changeOf(c.Before, c.After), conditionsOf(is), is.Pos.String()
	c.Table = is.Table.Node.Get("table").Raw()
	a, b, numbers := inOneUnit(c.Before, c.After)
	if numbers && a != 0 {
		c.Ratio = new(b / a)
	}
	return c, c.Before != c.After && (!numbers || math.Abs(a-b) > 1e-12*math.Abs(a))
}

// inOneUnit reads two quantities of any one dimension, so that 105 Nm is 0.105 kNm.
func inOneUnit(before, after string) (a, b float64, ok bool) {
	for _, name := range append([]string{""}, units.Dimensions()...) {
		a, errBefore := units.Parse(before, units.Dimension(name), units.SI)
		b, errAfter := units.Parse(after, units.Dimension(name), units.SI)
		if errBefore == nil && errAfter == nil {
			return a, b, true
		}
	}
	return 0, 0, false
}

// choicesOf words the options in which some variants do not take every choice.
func choicesOf(p *catalog.Product, variants []catalog.Variant) string {
	var parts []string
	for i, option := range p.Options {
		var taken []string
		for choice, name := range option.Choices {
			if slices.ContainsFunc(variants, func(v catalog.Variant) bool { return v[i] == choice }) {
				taken = append(taken, name)
			}
		}
		if len(taken) < len(option.Choices) {
			parts = append(parts, option.Name+" "+strings.Join(taken, " or "))
		}
	}
	return strings.Join(parts, ", ")
}
