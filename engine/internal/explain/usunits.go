package explain

import (
	"math"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// convention tells the reader of a trace what its numbers are in.
func (t *tracer) convention() string {
	switch {
	case t.system != units.US:
		return "Bare numbers in formulas are in N, mm and MPa."
	case t.metric:
		return "Values in formulas carry their units. A formula whose values are in mm or MPa holds only in those units and N."
	}
	return "Values in formulas carry their units. The code's empirical formulas take bare numbers in lb, in and psi."
}

// unitOf returns the unit that a term is, where a pack states the units of its empirical formulas
// as rules with the clause `units`. The term may be a power of such a rule.
func (r *reducer) unitOf(t *graph.Term) (unit units.Unit, isUnit bool) {
	name := t
	if t.Op == graph.OpPower {
		name = t.Args[0]
	}
	if name.Op != graph.OpName || name.Node.Rule.Clause != "units" || name.Type != graph.Number {
		return units.Unit{}, false
	}
	dimension, size := name.Node.Unit(), r.values[name].Number
	for _, unit := range []units.Unit{{Name: string(dimension), Size: 1}, units.US.Unit(dimension), {Name: "lb", Size: units.Pound}} {
		if graph.Same(unit.Size, size) {
			return unit, true
		}
	}
	return units.Unit{}, false
}

// withoutUnitRule writes an empirical formula as the code prints it: h_ef / unit_length is h_ef,
// with its bare number, and the result's unit stands only among the numbers.
func (r *reducer) withoutUnitRule(t *graph.Term) (symbols, numbers *model.Term, done bool) {
	if t.Op != graph.OpMultiply && t.Op != graph.OpDivide {
		return nil, nil, false
	}
	unit, isUnit := r.unitOf(t.Args[1])
	value, known := r.values[t]
	if !known || !isUnit {
		return nil, nil, false
	}
	symbols, numbers = r.reduce(t.Args[0], false)
	isValue := t.Op == graph.OpDivide && numbers.Op == model.OpValue
	switch metric := unit.Size == 1; {
	case isValue && metric && r.system == units.US:
		numbers, r.metric = valueIn(value, units.SI.Unit(dimensionOf(t.Args[0]))), true
	case isValue:
		numbers = valueIn(value, units.Unit{})
	case !metric || r.system == units.US:
		numbers = &model.Term{Op: string(t.Op), Text: "unit", Args: []*model.Term{numbers, {Op: model.OpValue, Text: "1", Unit: unit.Name}}}
	}
	return symbols, numbers, true
}

// isTolerance reports whether a term adds or subtracts a rule that only absorbs the rounding of a conversion.
func isTolerance(t *graph.Term) bool {
	if t.Op != graph.OpAdd && t.Op != graph.OpSubtract || t.Args[1].Op != graph.OpName {
		return false
	}
	body := t.Args[1].Node.Terms().Body
	return body != nil && body.Op == graph.OpNumber && body.Number > 0 && body.Number <= 1e-6
}

// usConstants gives the dimension of each customary unit that an expression may name.
var usConstants = map[string]units.Dimension{"inch": units.Length, "psi": units.Stress, "lb": units.Force}

// inUS writes a figure of a US trace that the engine would leave in its own units. A formula that
// was fitted in those keeps them, and names them.
func (r *reducer) inUS(t *graph.Term, value graph.Datum) (*model.Term, bool) {
	if r.formula == nil || value.Type.Item() != graph.Number {
		return nil, false
	}
	dimension := dimensionOf(t)
	if t.Op == graph.OpConstant {
		dimension = usConstants[t.Text]
	}
	switch {
	case r.formula.Fitted:
		r.metric = r.metric || dimension != units.None
		return valueIn(value, units.SI.Unit(dimension)), dimension != units.None
	case t.Op == graph.OpName && len(r.dimensions.OfItems(t.Node)) > 0:
		return &model.Term{Op: model.OpValue, Text: r.showRule(value, t.Node)}, true
	case dimension != units.None || t.Op == graph.OpConstant || t.Op == graph.OpNumber && t.Number == 0:
		return nil, false
	}
	unit, has := r.formula.Units[t]
	return valueIn(value, unit), has
}

func valueIn(value graph.Datum, unit units.Unit) *model.Term {
	if math.IsInf(value.Number, 0) || unit.Size == 0 {
		unit = units.Unit{Size: 1}
	}
	value = withoutNoise(value, unit)
	value.Number /= unit.Size
	for i := range value.Items {
		value.Items[i].Number /= unit.Size
	}
	return &model.Term{Op: model.OpValue, Text: value.Show(units.SI, units.None), Unit: unit.Name}
}

// showRule writes the value of a rule. In a US trace, one that states no unit gets that of its formula.
func (t *tracer) showRule(value graph.Datum, n *graph.Node) string {
	if t.system != units.US {
		return t.show(value, n.Unit())
	}
	if each := t.dimensions.OfItems(n); len(each) > 0 && len(each) == len(value.Items) {
		texts := make([]string, len(each))
		for i, unit := range each {
			texts[i] = valueIn(value.Items[i], unit).String()
		}
		return "[" + strings.Join(texts, ", ") + "]"
	}
	if unit, has := t.dimensions.Of(n); has {
		return valueIn(value, unit).String()
	}
	return t.show(value, n.Unit())
}
