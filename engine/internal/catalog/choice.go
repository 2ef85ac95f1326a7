package catalog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Choice is one variant of a product under one code.
type Choice struct {
	Product *Product
	// Variant is nil where the design's options name none.
	Variant Variant
	code    Code
	// assumed words the options that fell to their defaults.
	assumed []string
	cells   []*Cell
}

// Take chooses a variant outright. The error names the keys that two tables give for it.
func (p *Product) Take(v Variant, code Code) (*Choice, error) {
	c := &Choice{Product: p, Variant: v, code: code}
	for _, table := range p.Tables {
		if code.admits(table.Node) {
			c.cells = table.cells(v, c.cells)
		}
	}
	for _, cell := range p.implied.cells(v, nil) {
		if !slices.ContainsFunc(c.cells, func(stated *Cell) bool { return stated.row.Key == cell.row.Key }) {
			c.cells = append(c.cells, cell)
		}
	}
	var ps source.Problems
	type slot struct{ key, when string }
	seen := map[slot]*Cell{}
	for _, cell := range c.cells {
		at := slot{cell.row.Key, cell.table.When.Text}
		if first := seen[at]; first != nil {
			ps.Add(cell.row.Pos, "%s is given twice for the same product; the first is on line %d", at.key, first.Pos.Line)
		}
		seen[at] = cell
	}
	return c, ps.Err()
}

// Choose finds the variant that a design's section names. An option may be left out if it has a
// default or only one choice remains. With problems, the choice has no variant and no values.
func (p *Product) Choose(section source.Node, system units.System, code Code) (*Choice, error) {
	var ps source.Problems
	chosen, left := slices.Repeat(Variant{-1}, len(p.Options)), p.variants
	narrow := func(option, choice int) {
		chosen[option] = choice
		left = slices.DeleteFunc(slices.Clone(left), func(v Variant) bool { return v[option] != choice })
	}
	settled := true
	for i, option := range p.Options {
		stated := section.Get(option.Name)
		if !stated.Exists() {
			continue
		}
		choice, open := option.Find(stated.Raw(), system), choicesIn(left, i)
		if slices.Contains(open, choice) {
			narrow(i, choice)
			continue
		}
		// The reader of the design reports a word that is no choice at all.
		if settled = false; choice >= 0 || option.Unit != units.None {
			ps.Add(stated.Pos(), "%s.%s: %s, not %s", p.Section, option.Name, p.offer(chosen, i, open), stated.Raw())
		}
	}
	var assumed []string
	for i, option := range p.Options {
		switch open := choicesIn(left, i); {
		case section.Get(option.Name).Exists():
		case slices.Contains(open, option.Default) && (len(open) > 1 || option.Condition):
			narrow(i, option.Default)
			assumed = append(assumed, p.assumption(option))
		case len(open) == 1:
			narrow(i, open[0])
		default:
			settled = false
			ps.Add(section.Pos(), "%s.%s is missing: %s", p.Section, option.Name, p.offer(chosen, i, open))
		}
	}
	if !settled {
		return &Choice{Product: p, code: code}, ps.Err()
	}
	c, err := p.Take(chosen, code)
	c.assumed = assumed
	return c, err
}

func choicesIn(variants []Variant, option int) []int {
	var choices []int
	for _, v := range variants {
		choices = append(choices, v[option])
	}
	slices.Sort(choices)
	return slices.Compact(choices)
}

// offer words what an option can still be after the choices so far.
func (p *Product) offer(chosen Variant, option int, open []int) string {
	var names []string
	for _, choice := range open {
		names = append(names, p.Options[option].Choices[choice])
	}
	who := p.ID
	if soFar := p.Describe(chosen); soFar != "" {
		who += " with " + soFar
	}
	return strings.TrimSpace(fmt.Sprintf("%s comes in %s %s", who, strings.Join(names, ", "), p.Options[option].BareUnit()))
}

func (p *Product) assumption(o *Option) string {
	text := fmt.Sprintf("%s.%s = %s by default: %s", p.Section, o.Name, o.Choices[o.Default], o.Title)
	if meaning := o.Meanings[o.Default]; meaning != "" {
		text += ", " + meaning
	}
	return text
}
