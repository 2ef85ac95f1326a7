package explain

import (
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/dimension"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// reducer cuts one evaluated expression down to the way that its evaluation went.
type reducer struct {
	*tracer
	part   *graph.Part
	values map[*graph.Term]graph.Datum
	// formula has the units of the figures at hand in a US trace, and is nil in any other.
	formula *dimension.Formula

	facts []model.Formula
	// testing is set within a condition, whose names are deciding rather than entering.
	testing            bool
	entering, deciding []*graph.Step
}

// summaries are the functions of a set and a list that read well with just the members' values.
var summaries = []string{"smallest", "largest", "total", "centre", "span"}

// longestList is the most items of a list that are put into a formula.
const longestList = 12

// reduce returns a term in symbols and in numbers. Whole is set where it is all of its formula.
func (r *reducer) reduce(t *graph.Term, whole bool) (symbols, numbers *model.Term) {
	value, known := r.values[t]
	if taken := r.taken(t); taken != nil {
		return r.reduce(taken, whole)
	}
	if symbols, numbers, done := r.withoutUnitRule(t); done {
		return symbols, numbers
	}
	symbols, numbers = model.LeafOf(t), model.LeafOf(t)
	symbols.Figures = figuresOf(value)
	for _, arg := range t.Args {
		s, n := r.reduce(arg, false)
		symbols.Args, numbers.Args = append(symbols.Args, s), append(numbers.Args, n)
	}
	if t.Op == graph.OpName {
		r.read(t.Node, symbols)
	}
	ofCollection := t.Op == graph.OpCall && slices.ContainsFunc(t.Args, func(arg *graph.Term) bool { return arg.Type == graph.Set || arg.Type.IsList() })
	switch {
	case t.Op == graph.OpNumber || t.Op == graph.OpConstant:
		if figure, ok := r.inUS(t, graph.Datum{Type: graph.Number, Number: t.Number}); ok {
			if numbers = figure; t.Op == graph.OpNumber {
				symbols = figure
			}
		}
	case !known:
	case t.Op == graph.OpName && len(value.Items) > longestList:
	case t.Op == graph.OpName, t.Op == graph.OpIndex, ofCollection && !whole:
		numbers = r.figure(t, value)
	case ofCollection && slices.Contains(summaries, t.Text):
		numbers.Args = nil
		for _, place := range r.values[t.Args[0]].Places {
			numbers.Args = append(numbers.Args, r.figure(t, r.values[t.Args[1]].Items[place]))
		}
	case t.Op == graph.OpMultiply && r.system == units.US && t.Args[0].Op == graph.OpNumber && t.Args[1].Op == graph.OpConstant && usConstants[t.Args[1].Text] != units.None:
		numbers = r.putIn(value, usConstants[t.Args[1].Text]) // 2.5 * inch is 2.5 in
	case t.Op == graph.OpDivide && t.Args[1].Op == graph.OpConstant && t.Args[1].Text != "pi" && numbers.Args[0].Op == model.OpValue:
		numbers = r.putIn(value, units.None) // f_c / psi is the strength in psi
	}
	return symbols, numbers
}

// taken returns the one argument that stands for a choice, a table, a tolerance or a rounding, or else nil.
func (r *reducer) taken(t *graph.Term) *graph.Term {
	if len(t.Args) == 0 {
		return nil
	}
	first, known := r.values[t.Args[0]]
	switch {
	case isTolerance(t):
		return t.Args[0]
	case !known:
	case t.Op == graph.OpIf:
		r.test(t.Args[0])
		return t.Args[2-int(first.Number)]
	case t.Op == graph.OpLookup:
		for i := 1; i < len(t.Args); i += 2 {
			if key := r.values[t.Args[i]]; key.Text == first.Text && graph.Same(key.Number, first.Number) {
				r.state(&graph.Term{Op: graph.OpEqual, Args: []*graph.Term{t.Args[0], t.Args[i]}}, true)
				return t.Args[i+1]
			}
		}
	case t.Op == graph.OpCall && t.Text == "snap" && r.values[t].Number == first.Number:
		return t.Args[0]
	}
	return nil
}

func (r *reducer) read(n *graph.Node, name *model.Term) {
	record := r.part.StepOf(n)
	if record == nil {
		return
	}
	if r.references[&name.Step] = record; r.testing {
		r.deciding = append(r.deciding, record)
	} else {
		r.entering = append(r.entering, record)
	}
}

// test notes each comparison or name that the evaluation of a condition reached.
func (r *reducer) test(t *graph.Term) {
	value, known := r.values[t]
	switch {
	case !known:
	case t.Op == graph.OpAnd || t.Op == graph.OpOr || t.Op == graph.OpNot || t.Op == graph.OpIf:
		for _, arg := range t.Args {
			r.test(arg)
		}
	case len(t.Args) > 0 || t.Op == graph.OpName || t.Op == graph.OpGiven:
		r.state(t, value.Number != 0)
	}
}

// state notes a fact in the form in which it is true.
func (r *reducer) state(t *graph.Term, holds bool) {
	outer, formula := r.testing, r.formula
	r.testing = true
	r.measure(t, nil)
	symbols, numbers := r.reduce(t, false)
	r.testing, r.formula = outer, formula
	switch opposite := string(graph.Op(symbols.Op).Operator().Opposite); {
	case holds:
	case opposite != "":
		symbols.Op, numbers.Op = opposite, opposite
	default:
		symbols, numbers = &model.Term{Op: string(graph.OpNot), Args: []*model.Term{symbols}}, &model.Term{Op: string(graph.OpNot), Args: []*model.Term{numbers}}
	}
	// Only a comparison of numbers gains by its values: "left" == "left" says nothing.
	if t.Op.Operator().Opposite == "" || r.values[t.Args[0]].Type != graph.Number {
		numbers = symbols
	}
	r.facts = append(r.facts, formulaOf(symbols, numbers))
}

// because returns the facts once each, and without `edge != "left"` beside `edge == "top"`.
func (r *reducer) because() []model.Formula {
	var facts []model.Formula
	for _, fact := range r.facts {
		subject, _, unequal := strings.Cut(fact.Symbols, ` != "`)
		implied := unequal && slices.ContainsFunc(r.facts, func(f model.Formula) bool { return strings.HasPrefix(f.Symbols, subject+` == "`) })
		if !implied && !slices.ContainsFunc(facts, func(f model.Formula) bool { return f.Symbols == fact.Symbols }) {
			facts = append(facts, fact)
		}
	}
	return facts
}

// measure prepares the units of a formula whose result is that of a node, if any.
func (r *reducer) measure(t *graph.Term, result *graph.Node) {
	if r.system == units.US {
		r.formula = r.dimensions.In(t, result, r.values)
	}
}

// figure writes the value of a term into its formula.
func (r *reducer) figure(t *graph.Term, value graph.Datum) *model.Term {
	if figure, ok := r.inUS(t, value); ok {
		return figure
	}
	return r.putIn(value, dimensionOf(t))
}

// putIn writes a value into a formula. In SI, lengths and stresses stay bare, since the codes'
// empirical formulas take them so.
func (r *reducer) putIn(value graph.Datum, dimension units.Dimension) *model.Term {
	switch value.Type {
	case graph.Text:
		return &model.Term{Op: model.OpValue, Text: strconv.Quote(value.Text)}
	case graph.Set:
		return &model.Term{Op: model.OpValue, Text: "{" + value.Text + "}"}
	}
	unit := r.system.Unit(dimension)
	value = withoutNoise(value, unit)
	if r.system == units.SI && unit.Size == 1 {
		return &model.Term{Op: model.OpValue, Text: value.Show(r.system, units.None)}
	}
	text, hasUnit := strings.CutSuffix(value.Show(r.system, dimension), unit.Name)
	if !hasUnit {
		unit.Name = ""
	}
	return &model.Term{Op: model.OpValue, Text: strings.TrimSpace(text), Unit: unit.Name}
}

// dimensionOf gives the dimension of a name, or of an item or a summary of a list.
func dimensionOf(t *graph.Term) units.Dimension {
	switch {
	case t.Op == graph.OpName:
		return t.Node.Unit()
	case t.Op == graph.OpIndex:
		return dimensionOf(t.Args[0])
	case slices.Contains(summaries, t.Text) && t.Op == graph.OpCall:
		return dimensionOf(t.Args[1])
	case t.Op == graph.OpCall && slices.Contains([]string{"union_length", "smallest_gap", "largest_gap", "least_spacing"}, t.Text):
		return units.Length
	case t.Op == graph.OpCall && t.Text == "union_area":
		return "mm2"
	case t.Op == graph.OpCall && t.Text == "moment" && dimensionOf(t.Args[1]) == units.Force:
		return units.Moment
	}
	return units.None
}

func figuresOf(value graph.Datum) []float64 {
	var figures []float64
	if value.Type == graph.Number {
		return []float64{value.Number}
	}
	for _, item := range value.Items {
		figures = append(figures, figuresOf(item)...)
	}
	for _, place := range value.Places {
		figures = append(figures, float64(place+1))
	}
	return figures
}
