package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// lacksPrefix starts the id of a rule that holds for a product which lacks a characteristic that
// the code requires. The rest of the id names the characteristic.
const lacksPrefix = "lacks."

// Characteristics gathers what the variants of one product lack.
type Characteristics struct {
	product *catalog.Product
	// known names the characteristics of all the product's codes.
	known []string
	lacks []*lack
	ps    source.Problems
}

type lack struct {
	name     string
	rule     *rulebook.Rule
	variants []string
	// needed is set where no value of the code stands in.
	needed bool
}

// NewCharacteristics starts on a product.
func NewCharacteristics(product *catalog.Product) *Characteristics {
	return &Characteristics{product: product}
}

// Examine evaluates the code's requirements for one variant.
func (c *Characteristics) Examine(v catalog.Variant, program *graph.Program, values []rulebook.Given) {
	// A value written as `unknown` is lacking too, and keeps the code's from standing in.
	var stated []rulebook.Given
	var unknown []string
	for _, given := range values {
		if given.Value.Bad {
			unknown = append(unknown, given.Input.Input.Keys...)
		} else {
			stated = append(stated, given)
		}
	}
	m, variant := program.NewMachine(stated, graph.Options{}), c.product.Describe(v)
	m.Start(nil)
	for _, r := range program.Book.Rules {
		name, ok := strings.CutPrefix(r.ID, lacksPrefix)
		if !ok || program.Named(r.ID) == nil {
			continue
		}
		if !slices.Contains(c.known, name) {
			c.known = append(c.known, name)
		}
		// A requirement that cannot be decided rests on another that is not met.
		value, fault, err := m.Value(program.Named(r.ID))
		if c.ps.Merge(err); fault != nil || value.Number == 0 {
			continue
		}
		l := c.find(name)
		if l == nil {
			l = &lack{name: name, rule: r}
			c.lacks = append(c.lacks, l)
		}
		l.needed = l.needed || len(r.Notes) == 0 || slices.Contains(unknown, c.product.Section+"."+name)
		if !slices.Contains(l.variants, variant) {
			l.variants = append(l.variants, variant)
		}
	}
}

func (c *Characteristics) find(name string) *lack {
	if i := slices.IndexFunc(c.lacks, func(l *lack) bool { return l.name == name }); i >= 0 {
		return c.lacks[i]
	}
	return nil
}

// Findings holds what is lacking against the gaps that the catalogue owns up to. It is only a note
// where the code has a value to fall back on.
func (c *Characteristics) Findings() (notes []source.Problem, err error) {
	p := c.product
	var defaulted []string
	for _, l := range c.lacks {
		switch {
		case slices.ContainsFunc(p.Gaps, func(gap source.Field) bool { return gap.Name == l.name }):
		case !l.needed:
			defaulted = append(defaulted, l.name)
		default:
			c.ps.Add(p.Pos, "%s lacks %s%s: %s, which %s requires [%s]; give it, or say under `gaps` why it is not there",
				p.ID, l.name, c.among(l.variants), l.rule.Title, l.rule.Pack.Title, l.rule.Clause)
		}
	}
	if len(defaulted) > 0 {
		notes = append(notes, source.Problem{Pos: p.Pos, Message: fmt.Sprintf(
			"%s leaves %s to the code's values; give those that its assessment has", p.ID, strings.Join(defaulted, ", "))})
	}
	for _, gap := range p.Gaps {
		switch {
		case gap.Value.Raw() == "":
			c.ps.Add(gap.Pos, "gaps: say why %s is not there", gap.Name)
		// A catalogue may also own up to what no code requires.
		case !slices.Contains(c.known, gap.Name):
		case c.find(gap.Name) == nil:
			notes = append(notes, source.Problem{Pos: gap.Pos, Message: "gaps: no variant lacks " + gap.Name})
		}
	}
	return notes, c.ps.Err()
}

func (c *Characteristics) among(variants []string) string {
	switch len(variants) {
	case len(c.product.Variants()):
		return ""
	case 1:
		return " for " + variants[0]
	}
	return fmt.Sprintf(" for %s and %d more variants", variants[0], len(variants)-1)
}
