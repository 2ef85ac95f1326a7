package handcalc

import (
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/mathml"
	"github.com/anchorcheck/anchorcheck/engine"
)

// isQuantity holds for a number with its unit, such as 2.5 in, which needs no second form.
func isQuantity(t *engine.Term) bool {
	return t.Op == "*" && t.Args[0].Op == "number" && t.Args[1].Op == "constant" && t.Args[1].Text != "pi"
}

// isMathematical holds for the functions that every reader knows by their names.
func isMathematical(function string) bool {
	return slices.Contains([]string{"min", "max", "abs", "sqrt", "hypot", "floor", "ceil", "round", "ln", "exp", "sin", "cos", "tan", "atan2", "snap"}, function)
}

func call(function string, args ...*engine.Term) *engine.Term {
	return &engine.Term{Op: "call", Text: function, Args: args}
}

func operation(sign string, a, b *engine.Term) *engine.Term {
	return &engine.Term{Op: sign, Args: []*engine.Term{a, b}}
}

func joined(sign string, terms []*engine.Term) *engine.Term {
	whole := terms[0]
	for _, t := range terms[1:] {
		whole = operation(sign, whole, t)
	}
	return whole
}

func isInfinite(t *engine.Term) bool { return len(t.Figures) == 1 && math.IsInf(t.Figures[0], 0) }

// inSymbols rewrites a formula in the symbols of its steps. It returns nil where a part of it has
// no notation but the program's.
func (c *Calculation) inSymbols(t *engine.Term) *engine.Term {
	switch t.Op {
	case "name":
		step := c.homes[t.Step]
		if step == nil {
			return nil
		}
		step = c.named(step)
		return c.symbolTerm(step)
	case "index":
		// A list by anchor is the anchor's own value. Any other place in a list means nothing to a reader.
		if t.Args[1].Op != "name" {
			return nil
		}
		item := c.inSymbols(t.Args[0])
		if item != nil && strings.HasPrefix(t.Args[1].Text, "other") && mathml.IsSymbol(item.Text) {
			item.Text = strings.TrimSuffix(item.Text, "_i") + "_j"
		}
		return item
	case "if", "lookup", "given", "list":
		return nil
	case "call":
		if !isMathematical(t.Text) {
			return c.overSet(t)
		}
	}
	return rebuilt(t, t, func(i int) *engine.Term { return c.inSymbols(t.Args[i]) })
}

// overSet writes the functions of a set of anchors that have a common notation.
func (c *Calculation) overSet(t *engine.Term) *engine.Term {
	if symbol := map[string]string{"size": "n", "largest_gap": "s_max", "smallest_gap": "s_least", "least_spacing": "s_least"}[t.Text]; symbol != "" {
		return &engine.Term{Op: "name", Text: symbol}
	}
	if t.Text == "triangle" {
		return c.triangle(t)
	}
	if len(t.Args) < 2 {
		return nil
	}
	values := c.inSymbols(t.Args[1])
	switch sign := map[string]string{"total": "Σ", "largest": "max", "smallest": "min"}[t.Text]; {
	case values == nil || values.Op != "name" || !mathml.IsSymbol(values.Text):
	case sign != "":
		return call(sign, values)
	case t.Text == "span":
		return operation("-", call("max", values), call("min", values))
	case t.Text == "centre":
		return &engine.Term{Op: "name", Text: values.Text + "_mean"}
	case t.Text == "moment":
		if at := c.inSymbols(t.Args[2]); at != nil && at.Op == "name" && mathml.IsSymbol(at.Text) {
			return call("Σ", operation("*", values, operation("-", at, &engine.Term{Op: "name", Text: at.Text + "_mean"})))
		}
	}
	return nil
}

func (c *Calculation) triangle(t *engine.Term) *engine.Term {
	at, apex, reach := c.inSymbols(t.Args[0]), c.inSymbols(t.Args[1]), c.inSymbols(t.Args[2])
	if at == nil || apex == nil || reach == nil {
		return nil
	}
	height := operation("-", &engine.Term{Op: "number", Text: "1"}, operation("/", call("abs", operation("-", at, apex)), reach))
	return call("max", height, &engine.Term{Op: "number", Text: "0"})
}

// inNumbers rewrites a formula with its values put in, or returns nil where that cannot be shown.
func (c *Calculation) inNumbers(symbols, numbers *engine.Term) *engine.Term {
	if givesUnit(numbers) {
		return withUnit(c.inNumbers(symbols, numbers.Args[0]), numbers)
	}
	if area := AreaOf(symbols, c.millimetre); area != nil {
		if product := area.product(); product != nil {
			return product
		}
	}
	switch {
	case numbers.Op == "value" && strings.ContainsAny(numbers.Text, `[{"`):
		return nil
	case numbers.Op == "value" || numbers.Op == "number" || numbers.Op == "constant":
		return numbers
	case numbers.Op == "call" && !isMathematical(numbers.Text):
		return ofMembers(numbers)
	case len(numbers.Args) == 0 || slices.Contains([]string{"if", "lookup", "list", "index"}, numbers.Op):
		return nil
	}
	return rebuilt(symbols, numbers, func(i int) *engine.Term {
		if symbols.Op != numbers.Op || len(symbols.Args) != len(numbers.Args) {
			return c.inNumbers(numbers.Args[i], numbers.Args[i])
		}
		return c.inNumbers(symbols.Args[i], numbers.Args[i])
	})
}

// ofMembers writes a summary of a few members' values.
func ofMembers(t *engine.Term) *engine.Term {
	if len(t.Args) < 2 || len(t.Args) > mostItems {
		return nil
	}
	switch t.Text {
	case "total":
		return joined("+", t.Args)
	case "largest":
		return call("max", t.Args...)
	case "smallest":
		return call("min", t.Args...)
	}
	return nil
}

// rebuilt copies a term with rewritten arguments, or returns nil if one of them is. It leaves out the
// bounds of a min or a max that are infinite, such as the distance to an edge that is not there.
func rebuilt(symbols, t *engine.Term, rewrite func(arg int) *engine.Term) *engine.Term {
	copied := &engine.Term{Op: t.Op, Text: t.Text, Unit: t.Unit}
	bounds := t.Op == "call" && (t.Text == "min" || t.Text == "max") && !isInfinite(symbols) && len(symbols.Args) == len(t.Args)
	for i := range t.Args {
		if bounds && isInfinite(symbols.Args[i]) || t.Op == "call" && t.Text == "snap" && i > 0 {
			continue
		}
		arg := rewrite(i)
		if arg == nil {
			return nil
		}
		copied.Args = append(copied.Args, arg)
	}
	switch {
	case t.Op != "call":
	case bounds && len(copied.Args) == 1, t.Text == "snap":
		return copied.Args[0]
	case t.Text == "atan2":
		// Only to the right of the origin is the angle that of the quotient.
		if len(symbols.Args) != 2 || len(symbols.Args[1].Figures) != 1 || symbols.Args[1].Figures[0] <= 0 {
			return nil
		}
		return call("arctan", operation("/", copied.Args[0], copied.Args[1]))
	}
	return copied
}
