package lookup

import (
	"maps"
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Form is what a design may state.
type Form struct {
	// Packs are those that apply to the design, in their order.
	Packs  []model.Pack `json:"packs"`
	Inputs []Input      `json:"inputs"`
}

// Input declares one key of the design file.
type Input struct {
	// Key has [] after a list: concrete.h, anchors[].x, loads[].N.
	Key    string `json:"key"`
	Title  string `json:"title"`
	Clause string `json:"clause,omitempty"`
	// Pack is the first that declares the key.
	Pack string `json:"pack"`
	// Type is number, integer, bool, text, list or section.
	Type string `json:"type"`
	// Unit is what a bare number means in this design, and the bounds are in it.
	Unit  string   `json:"unit,omitempty"`
	Min   *float64 `json:"min,omitempty"`
	Above *float64 `json:"above,omitempty"`
	Max   *float64 `json:"max,omitempty"`
	// UnitSize is the size of that unit in N, mm, MPa and radians.
	UnitSize float64 `json:"unit_size"`
	// Choices are all that a text may be, and Words what may stand for a number.
	Choices []string `json:"choices,omitempty"`
	Words   []string `json:"words,omitempty"`
	// Default is an expression, in N, mm and MPa.
	Default  string `json:"default,omitempty"`
	Required bool   `json:"required,omitempty"`
	// OneOf names a family of keys of which a design gives only one.
	OneOf string `json:"one_of,omitempty"`
	// Range is set where the value may be written [from, to].
	Range bool `json:"range,omitempty"`
	// Item is what one item of a list is called, and Positional names the values of a bare item.
	Item       string   `json:"item,omitempty"`
	Positional []string `json:"positional,omitempty"`
}

// FormOf lists the inputs that the packs of a design declare. It reads only what chooses those packs
// and the units, so the rest of the design may be wrong or missing.
func FormOf(c *run.Checker, name string, data []byte) (*Form, error) {
	file, err := design.Open(name, data, c.Options.Set)
	if file == nil {
		return nil, err
	}
	stack, err := c.Stack(file)
	if err != nil {
		return nil, err
	}
	program, err := c.Compile(stack)
	if err != nil {
		return nil, err
	}
	form, listed := &Form{}, map[string]bool{}
	for _, pack := range stack {
		form.Packs = append(form.Packs, model.DescribePack(pack))
	}
	for _, rule := range program.Book.Inputs() {
		for _, key := range rule.Input.Keys {
			if !listed[key] {
				listed[key], form.Inputs = true, append(form.Inputs, declarationOf(rule, key, file.System))
			}
		}
	}
	return form, nil
}

func declarationOf(rule *rulebook.Rule, key string, system units.System) Input {
	in, unit := rule.Input, system.Unit(rule.Unit)
	bound := func(value float64) *float64 {
		if math.IsInf(value, 0) {
			return nil
		}
		return new(unit.From(value))
	}
	input := Input{
		Key: key, Title: rule.Title, Clause: rule.Clause, Type: rule.Type,
		Unit: unit.Name, UnitSize: unit.Size, Min: bound(in.Min), Above: bound(in.Above), Max: bound(in.Max),
		Choices: slices.Clone(in.Choices), Words: slices.Sorted(maps.Keys(in.Words)), Default: rule.Expr.Text,
		Required: in.Required, OneOf: in.OneOf, Range: in.Range != "", Item: in.Item, Positional: slices.Clone(in.Positional),
	}
	for ; rule != nil && rule.Input != nil && slices.Contains(rule.Input.Keys, key); rule = rule.Base {
		input.Pack = rule.Pack.ID
	}
	return input
}

// Code is an edition, with the annexes that can be laid over it.
type Code struct {
	model.Pack
	Annexes []model.Pack `json:"annexes"`
	// Packs are the built-in ones that a design under the edition may opt into.
	Packs []model.Pack `json:"packs"`
}

// Codes lists the built-in editions, the default one first, and then those that the options add.
func Codes(c *run.Checker) ([]Code, error) {
	var packs []*rulebook.Pack
	for _, id := range slices.Concat([]string{run.DefaultCode}, c.Library.BuiltIn(rulebook.Edition), c.Library.BuiltIn(rulebook.Annex), c.Library.BuiltIn(rulebook.Vendor)) {
		pack, err := c.Library.Pack(id, "")
		if err != nil {
			return nil, err
		}
		packs = append(packs, pack)
	}
	packs = append(packs, c.Own...)
	var codes []Code
	for i, edition := range packs {
		if edition.Kind != rulebook.Edition || slices.Index(packs, edition) < i {
			continue
		}
		code := Code{model.DescribePack(edition), []model.Pack{}, []model.Pack{}}
		for k, overlay := range packs {
			if _, err := c.Library.Stack(edition, overlay); err != nil || slices.Index(packs, overlay) < k {
				continue
			}
			if overlay.Kind == rulebook.Annex {
				code.Annexes = append(code.Annexes, model.DescribePack(overlay))
			} else if overlay.Kind == rulebook.Vendor && !slices.Contains(c.Own, overlay) {
				code.Packs = append(code.Packs, model.DescribePack(overlay))
			}
		}
		codes = append(codes, code)
	}
	return codes, nil
}
