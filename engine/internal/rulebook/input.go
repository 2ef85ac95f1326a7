package rulebook

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// InputTypes lists the types that an input may have.
var InputTypes = []string{"number", "integer", "bool", "text", "list", "section"}

// CasePrefix starts the key of every input that belongs to a load case.
const CasePrefix = "loads[]."

// Input is the declaration of a key of the design file.
type Input struct {
	// Keys are dotted paths, with [] after a list: concrete.h, anchors[].x, loads[].N.
	Keys    []string
	Choices []string
	// Min, Above and Max bound a number, and are infinite where not stated.
	Min, Above, Max float64
	// Words may stand for a number, such as none.
	Words map[string]float64
	// Required makes the key's absence from a section that is present an error.
	Required bool
	// Silent keeps a default out of the result's assumptions.
	Silent bool
	// Plausible holds the values to try in place of the default, as written. Where it is nil, those
	// are the choices, or true and false.
	Plausible []string
	// Ignorable lets a code that does not know the key pass over it.
	Ignorable bool
	// OneOf names a family of keys of which a design gives only one.
	OneOf string
	// Item is what one item of a list is called, and Positional names the values of a bare item.
	Item       string
	Positional []string
	// Range takes the "start" or the "end" of a value that may be written [from, to].
	Range string
	// Supplied is a product's value. It yields to the design's own, and counts as given.
	Supplied Expr
	// SuppliedEmpirical marks a supplied formula as Rule.Empirical does a default.
	SuppliedEmpirical bool
	// DefaultHasUnit marks a default written as a quantity, such as 15 kN.
	DefaultHasUnit bool
	// Internal marks a value that only a catalogue can give. Its key serves in messages alone.
	Internal bool
}

// OfCase reports whether each load case has its own value.
func (in *Input) OfCase() bool { return strings.HasPrefix(in.Keys[0], CasePrefix) }

// OfItem reports whether the input has one value for each item of a list.
func (in *Input) OfItem() bool {
	return strings.Contains(strings.TrimPrefix(in.Keys[0], CasePrefix), "[]")
}

// Value is what a design gives for an input, in the engine's units.
type Value struct {
	// Number also holds a bool as 0 or 1.
	Number float64
	Text   string
	// Items are a list's items, or the values that a field has in them.
	Items []Value
	Pos   source.Pos
	// Origin says where a value comes from when that is not the design itself.
	Origin string
	// Absent marks an item that leaves a field out, and Bad a value already reported as wrong.
	Absent, Bad bool
}

// Given is an input with its value.
type Given struct {
	Input *Rule
	Value Value
}

func (d decoder) input() {
	r := d.rule
	if r.Type == "" {
		r.Type = "number"
		if d.fields["choices"].Exists() {
			r.Type = "text"
		}
	}
	r.Input = &Input{
		Keys: d.fields["key"].Texts(d.ps), Choices: d.fields["choices"].Texts(d.ps),
		Min: d.bound("min", -1), Above: d.bound("above", -1), Max: d.bound("max", 1),
		Required: d.flag("required"), Silent: d.flag("silent"), Ignorable: d.flag("ignorable"),
		OneOf: d.text("one_of"), Item: d.text("item"), Positional: d.fields["positional"].Texts(d.ps),
		Range: d.text("range"), Words: map[string]float64{},
	}
	for _, word := range d.fields["words"].Fields(d.ps) {
		r.Input.Words[word.Name] = d.quantity(word.Value)
	}
	if len(r.Input.Keys) == 0 {
		d.ps.Add(r.Pos, "%s: an input needs the `key` under which a design gives it, such as fastener.%s", r.ID, r.ID)
		r.Input.Keys = []string{r.ID}
	}
	if !slices.Contains(InputTypes, r.Type) {
		d.ps.Add(r.Pos, "%s: an input's type is one of %s", r.ID, strings.Join(InputTypes, ", "))
		r.Type = "number"
	}
	d.plausible()
	r.Expr = d.expr("default")
	if slices.Contains(r.Input.Choices, r.Expr.Text) {
		r.Expr.Text = strconv.Quote(r.Expr.Text)
	} else if r.Unit != units.None && r.Unit.Known() {
		if number, err := units.Parse(r.Expr.Text, r.Unit, ""); err == nil {
			_, notBare := strconv.ParseFloat(r.Expr.Text, 64)
			r.Input.DefaultHasUnit = notBare != nil
			r.Expr.Text = strconv.FormatFloat(number, 'f', -1, 64)
		}
	}
}

func (d decoder) plausible() {
	r := d.rule
	if d.fields["plausible"].Exists() {
		r.Input.Plausible = []string{}
	}
	for _, n := range d.fields["plausible"].Items() {
		text := n.Text(d.ps)
		// A value out of range is only passed over, since a replacement may narrow the range and keep these.
		if _, relative := TimesDefault(text); !relative && r.Type == "number" && r.Input.Words[text] == 0 {
			d.quantity(n)
		}
		r.Input.Plausible = append(r.Input.Plausible, text)
	}
}

// TimesDefault reads a plausible value that is written as a multiple, such as 0.8 * default.
func TimesDefault(text string) (factor float64, ok bool) {
	number, name, _ := strings.Cut(text, "*")
	factor, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	return factor, err == nil && strings.TrimSpace(name) == "default"
}

func (d decoder) bound(key string, unstated int) float64 {
	if !d.fields[key].Exists() {
		return math.Inf(unstated)
	}
	return d.quantity(d.fields[key])
}

func (d decoder) quantity(n source.Node) float64 {
	if n.Raw() == "inf" {
		return math.Inf(1)
	}
	number, err := units.Parse(n.Raw(), d.rule.Unit, "")
	if err != nil {
		d.ps.Add(n.Pos(), "%s: %v", d.rule.ID, err)
	}
	return number
}

// Parse reads one value of an input and holds it against the declaration.
func (r *Rule) Parse(text string, system units.System) (Value, error) {
	switch r.Type {
	case "bool":
		truth, ok := source.ParseBool(text)
		if !ok {
			return Value{}, fmt.Errorf("%q is neither true nor false", text)
		}
		if truth {
			return Value{Number: 1}, nil
		}
		return Value{}, nil
	case "text":
		return r.Input.choose(text)
	}
	if number, ok := r.Input.Words[strings.ToLower(text)]; ok {
		return Value{Number: number}, nil
	}
	number, err := units.Parse(text, r.Unit, system)
	if err != nil {
		return Value{}, err
	}
	return Value{Number: number}, r.InRange(number, system)
}

// InRange holds a number, in the engine's units, against an input's bounds.
func (r *Rule) InRange(number float64, system units.System) error {
	outside := func(relation string, bound float64) error {
		return fmt.Errorf("must be %s %s, not %s", relation, system.Show(bound, r.Unit), system.Show(number, r.Unit))
	}
	switch in := r.Input; {
	case number < in.Min:
		return outside("at least", in.Min)
	case number <= in.Above:
		return outside("greater than", in.Above)
	case number > in.Max:
		return outside("at most", in.Max)
	case r.Type == "integer" && number != math.Trunc(number):
		return fmt.Errorf("must be a whole number, not %v", number)
	}
	return nil
}

func (in *Input) choose(text string) (Value, error) {
	if len(in.Choices) == 0 {
		return Value{Text: text}, nil
	}
	for _, choice := range in.Choices {
		if strings.EqualFold(strings.ReplaceAll(choice, " ", ""), strings.ReplaceAll(text, " ", "")) {
			return Value{Text: choice}, nil
		}
	}
	return Value{}, fmt.Errorf("%q is not one of %s%s", text, strings.Join(in.Choices, ", "), source.Suggest(text, in.Choices))
}
