package schema

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// withUnit matches a number without its sign, and whatever unit follows it.
const withUnit = `[0-9.,]*[0-9]\.?([eE][-+]?[0-9]+)?\s*([^0-9\s.,+-].*)?`

// declared is every declaration of one key. Codes may differ on it, and a value that any of them
// takes is valid.
type declared []*rulebook.Rule

func (d declared) value() *Schema {
	var s *Schema
	switch first := d[0]; first.Type {
	case "bool":
		s = flag()
	case "text":
		s = d.text()
	default:
		s = d.number()
		if first.Input.Range != "" {
			s = either(s, &Schema{Type: types{"array"}, Items: s, MinItems: 2, MaxItems: 2})
		}
	}
	return d.describe(s)
}

func (d declared) text() *Schema {
	var choices []string
	for _, input := range d {
		if len(input.Input.Choices) == 0 {
			return scalar()
		}
		choices = append(choices, input.Input.Choices...)
	}
	return choice(choices...)
}

func (d declared) number() *Schema {
	s := d.bounds(units.SI, true)
	sign := `[-+−–]?`
	if lowest, _, _ := d.limits(); lowest >= 0 {
		sign = `\+?`
	}
	forms := []string{sign + withUnit}
	for _, word := range d.words() {
		forms = append(forms, inAnyCase(word, ""))
	}
	s.Type, s.Pattern = types{"number", "string"}, `^\s*(`+strings.Join(forms, "|")+`)\s*$`
	if d[0].Type == "integer" {
		s.Type[0] = "integer"
	}
	return s
}

func (d declared) words() []string {
	words := map[string]float64{}
	for _, input := range d {
		maps.Copy(words, input.Input.Words)
	}
	return slices.Sorted(maps.Keys(words))
}

// limits returns the widest range of any declaration, in the engine's units.
func (d declared) limits() (lowest float64, excluded bool, highest float64) {
	lowest, highest = math.Inf(1), math.Inf(-1)
	for _, r := range d {
		in := r.Input
		if low, open := max(in.Min, in.Above), in.Above >= in.Min; low < lowest || low == lowest && !open {
			lowest, excluded = low, open
		}
		highest = max(highest, in.Max)
	}
	return lowest, excluded, highest
}

// bounds gives the limits on a bare number: those that are the same in both systems of units, or
// else the others.
func (d declared) bounds(system units.System, same bool) *Schema {
	unit := d[0].Unit
	bound := func(limit float64) *float64 {
		if math.IsInf(limit, 0) || (limit == 0 || units.SI.Unit(unit) == units.US.Unit(unit)) != same {
			return nil
		}
		return new(system.Unit(unit).From(limit))
	}
	lowest, excluded, highest := d.limits()
	if excluded {
		return &Schema{ExclusiveMinimum: bound(lowest), Maximum: bound(highest)}
	}
	return &Schema{Minimum: bound(lowest), Maximum: bound(highest)}
}

// describe words the first declaration, which is that of the default code if it has one.
func (d declared) describe(s *Schema) *Schema {
	first := d[0]
	var facts []string
	switch si, us := units.SI.Unit(first.Unit).Name, units.US.Unit(first.Unit).Name; {
	case si != us:
		facts = append(facts, "In "+si+", or "+us+" with units: us, unless the unit is written")
	case si != "":
		facts = append(facts, "In "+si)
	}
	lowest, excluded, highest := d.limits()
	if !math.IsInf(lowest, 0) {
		facts = append(facts, map[bool]string{true: "Above ", false: "At least "}[excluded]+units.SI.Show(lowest, first.Unit))
	}
	if !math.IsInf(highest, 0) {
		facts = append(facts, "At most "+units.SI.Show(highest, first.Unit))
	}
	if words := d.words(); len(words) > 0 {
		facts = append(facts, "May be "+strings.Join(words, " or "))
	}
	if fallback := strings.Join(strings.Fields(first.Expr.Text), " "); fallback != "" {
		if number, err := units.Parse(fallback, first.Unit, ""); err == nil {
			fallback = units.SI.Show(number, first.Unit)
		}
		facts = append(facts, "By default "+fallback)
	}
	if first.Clause != "" {
		facts = append(facts, "See "+first.Pack.Title+", "+first.Clause)
	}
	s.Title, s.Description = first.Title, strings.Join(facts, ". ")
	return s
}
