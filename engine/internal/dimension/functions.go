package dimension

import (
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

// shapes gives the dimensions of each function's parameters and, after the colon, of its result.
// L is a length, F a force, S a stress and 1 a plain number; a and b are any, but the same wherever
// they stand; letters side by side are multiplied; and _ is not looked at. The last parameter
// repeats. Nothing is inferred through a function that is not here.
var shapes = map[string]string{
	"min": "a: a", "max": "a: a", "abs": "a: a", "floor": "a: a", "ceil": "a: a", "round": "a: a", "hypot": "a: a", "snap": "a: a",
	"ln": "1: 1", "exp": "1: 1", "sin": "1: 1", "cos": "1: 1", "tan": "1: 1", "atan2": "a: 1", "interpolate": "a a b: b",

	"size": "_: 1", "total": "_ a: a", "centre": "_ a: a", "largest": "_ a: a", "smallest": "_ a: a", "span": "_ a: a",
	"moment": "_ a b: ab", "more_than": "_ a: _", "at_most": "_ a: _",

	"groups": "_ L: _", "groups_of": "_ L: _", "rows_of": "_ L: _", "union_area": "_ L: LL", "union_area_in_circle": "_ L: LL", "count_of": "_: 1",
	"union_length": "_ L: L",
	"lines":        "_: 1", "smallest_gap": "_ a: a", "largest_gap": "_ a: a", "least_spacing": "_ L: L",

	"bearing_plate": "L L F L L S F FL: _", "bearing_resultant": "_ L L S: _", "floating_plate": "L L _ F FL: _", "floats": "L L _ F FL: _",

	"triangle": "L: 1", "within": "_ L: _", "around": "_ L _ L: _", "span_moment": "L L a L: aL", "freedoms": "L L _: 1",
	"placements": "L L _ _ L: L", "searchable": "L L _ _ L: _", "row_numbers": "_: 1", "table_row": "a _: a",
}

var letters = map[rune]powers{'L': length, 'F': force, 'S': stress, '1': plain}

func (s site) call(t *graph.Term) guess {
	if t.Text == "sqrt" {
		return s.raised(s.of(t.Args[0]), 0.5)
	}
	shape, known := shapes[t.Text]
	if !known {
		shape = "_: _"
	}
	takes, gives, _ := strings.Cut(shape, ": ")
	params, variables := strings.Fields(takes), map[string]guess{}
	for i, arg := range t.Args {
		switch got, param := s.of(arg), params[min(i, len(params)-1)]; {
		case param == "a" || param == "b":
			variables[param] = s.agree(variables[param], got, t.Text+"() takes %s together with %s")
		case param != "1" || !s.rule.Empirical:
			s.agree(got, spelt(param, nil), t.Text+"() is given %s for %s")
		}
	}
	return spelt(gives, variables)
}

// spelt multiplies the letters of one word of a shape.
func spelt(word string, variables map[string]guess) guess {
	if variable, ok := variables[word]; ok {
		return variable
	}
	product := exactly(plain)
	for _, letter := range word {
		g := variables[string(letter)]
		if p, ok := letters[letter]; ok {
			g = exactly(p)
		}
		if g.isOpen() || product.isOpen() {
			return guess{}
		}
		product = product.multiplied(g.readings(), 1)
	}
	return product
}
