package catalog

import (
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// maxVariants bounds the combinations of one family's options.
const maxVariants = 20_000

// Option is something that a design chooses, such as the size.
type Option struct {
	Name, Title string
	Pos         source.Pos
	Choices     []string
	// Meanings has a text, which may be empty, for each choice.
	Meanings []string
	// Default is the place of the default among the choices, or −1.
	Default int
	// Condition marks a circumstance of use, which a selection holds instead of trying every choice.
	Condition bool
	// Unit is set where the option is a quantity of the code, such as one of a few embedments.
	Unit units.Dimension
}

// Variant is one product of a family: for each option, the place of its choice.
type Variant []int

// filter holds, for some options by their place, the choices that it lets through.
type filter map[int][]int

func (f filter) admits(v Variant) bool {
	for option, choices := range f {
		if !slices.Contains(choices, v[option]) {
			return false
		}
	}
	return true
}

// Variants lists the combinations of options that the family comes in.
func (p *Product) Variants() []Variant { return p.variants }

// Describe words a variant, such as "size M12, steel 8.8".
func (p *Product) Describe(v Variant) string {
	var parts []string
	for i, choice := range v {
		if choice >= 0 {
			parts = append(parts, p.Options[i].Name+" "+p.Options[i].Choices[choice])
		}
	}
	return strings.Join(parts, ", ")
}

// BareUnit is the unit of the choices that state none. It is empty if all do, as inch embedments must.
func (o *Option) BareUnit() string {
	if !slices.ContainsFunc(o.Choices, isBare) {
		return ""
	}
	return units.SI.Unit(o.Unit).Name
}

// Written returns a choice as a design in any units may state it.
func (o *Option) Written(choice int) string {
	if o.Unit != units.None && isBare(o.Choices[choice]) {
		return o.Choices[choice] + " " + o.BareUnit()
	}
	return o.Choices[choice]
}

func isBare(quantity string) bool {
	_, err := units.Parse(quantity, units.None, units.SI)
	return err == nil
}

// Find returns the place of the choice that a text means, or −1.
func (o *Option) Find(text string, system units.System) int {
	return slices.IndexFunc(o.Choices, func(choice string) bool {
		if o.Unit == units.None {
			return strings.EqualFold(strings.ReplaceAll(choice, " ", ""), strings.ReplaceAll(text, " ", ""))
		}
		// A design in inches can only come near a metric figure.
		stated, err := units.Parse(text, o.Unit, system)
		offered, _ := units.Parse(choice, o.Unit, units.SI)
		return err == nil && math.Abs(stated-offered) <= 5e-4*offered
	})
}

func (p *Product) readOptions(ps *source.Problems) {
	before := ps.Len()
	for _, field := range p.root.Get("options").Fields(ps) {
		p.Options = append(p.Options, readOption(field, ps))
	}
	offered := []filter{{}}
	if n := p.root.Get("offered"); n.Exists() {
		offered = nil
		for _, item := range n.Items() {
			offered = append(offered, p.readFilter(item, ps))
		}
	}
	count := 1
	for _, option := range p.Options {
		count = min(count*len(option.Choices), maxVariants+1)
	}
	if count > maxVariants {
		ps.Add(p.root.Get("options").Pos(), "the options have more than the limit of %d combinations", maxVariants)
		return
	}
	for n := range count {
		v := make(Variant, len(p.Options))
		for i, option := range slices.Backward(p.Options) {
			v[i], n = n%len(option.Choices), n/len(option.Choices)
		}
		if slices.ContainsFunc(offered, func(f filter) bool { return f.admits(v) }) {
			p.variants = append(p.variants, v)
		}
	}
	if len(p.variants) == 0 && ps.Len() == before {
		ps.Add(p.root.Get("offered").Pos(), "nothing is offered")
	}
}

func readOption(field source.Field, ps *source.Problems) *Option {
	o, n := &Option{Name: field.Name, Title: field.Name, Pos: field.Pos, Default: -1}, field.Value
	choices := n
	if n.IsMap() {
		n.Fields(ps, OptionKeys...)
		choices, o.Condition, o.Unit = n.Get("choices"), n.Get("condition").Flag(ps), units.Dimension(n.Get("unit").Text(ps))
		if title := n.Get("title").Text(ps); title != "" {
			o.Title = title
		}
	}
	if !o.Unit.Known() {
		ps.Add(n.Get("unit").Pos(), "unknown unit %q; use one of %s", o.Unit, strings.Join(units.Dimensions(), ", "))
		o.Unit = units.None
	}
	if choices.IsMap() {
		for _, choice := range choices.Fields(ps) {
			o.add(choice.Name, choice.Value.Text(ps), choice.Pos, ps)
		}
	} else {
		for _, choice := range choices.Items() {
			o.add(choice.Text(ps), "", choice.Pos(), ps)
		}
	}
	if !validName.MatchString(o.Name) || strings.EqualFold(o.Name, Key) {
		ps.Add(o.Pos, "an option's name is letters, digits and _, starts with a letter, and is not `%s`", Key)
	}
	if len(choices.Items()) == 0 {
		ps.Add(o.Pos, "the option %s has no choices", o.Name)
	}
	if fallback := n.Get("default"); fallback.Exists() {
		o.Default = o.choice(fallback.Text(ps), fallback.Pos(), ps)
	}
	return o
}

// maxChoices keeps the search for a repeated choice quick.
const maxChoices = 500

func (o *Option) add(choice, meaning string, pos source.Pos, ps *source.Problems) {
	_, err := units.Parse(choice, o.Unit, units.SI)
	switch {
	case len(o.Choices) == maxChoices:
		ps.Add(o.Pos, "%s has more than the limit of %d choices", o.Name, maxChoices)
	case o.Unit != units.None && err != nil:
		ps.Add(pos, "%s: %v", o.Name, err)
	case o.Find(choice, units.SI) >= 0:
		ps.Add(pos, "%s: the choice %q is there twice", o.Name, choice)
	default:
		o.Choices, o.Meanings = append(o.Choices, choice), append(o.Meanings, meaning)
	}
}

// choice is Find for the catalogue's own mentions of a choice.
func (o *Option) choice(text string, pos source.Pos, ps *source.Problems) int {
	i := o.Find(text, units.SI)
	if i < 0 {
		ps.Add(pos, "%s: %q is not one of %s%s", o.Name, text, strings.Join(o.Choices, ", "), source.Suggest(text, o.Choices))
	}
	return i
}

// option returns the place of an option, or reports it as unknown and returns −1.
func (p *Product) option(name string, pos source.Pos, ps *source.Problems) int {
	var names []string
	for i, option := range p.Options {
		if names = append(names, option.Name); option.Name == name {
			return i
		}
	}
	ps.Add(pos, "there is no option %q%s", name, source.Suggest(name, names))
	return -1
}

func (p *Product) readFilter(n source.Node, ps *source.Problems) filter {
	f := filter{}
	for _, field := range n.Fields(ps) {
		i := p.option(field.Name, field.Pos, ps)
		if i < 0 {
			continue
		}
		if f[i] = nil; len(field.Value.Items()) == 0 {
			ps.Add(field.Pos, "%s: name at least one choice", field.Name)
		}
		for _, item := range field.Value.Items() {
			f[i] = append(f[i], p.Options[i].choice(item.Text(ps), item.Pos(), ps))
		}
	}
	return f
}
