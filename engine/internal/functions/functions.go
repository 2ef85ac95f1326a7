// Package functions lists what expressions may call. None of it reaches a file, the network or
// the environment.
package functions

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

// All returns every function, by topic.
func All() []*graph.Func {
	return slices.Concat(arithmetic, overSets, groupings, geometry, plates, regions, elasticPlates, beams)
}

// define declares a function by its signature, in which each parameter's first character gives
// its type: # a list of numbers, @ a set, & a list of sets, and anything else a number. A last … repeats the one before.
func define(signature string, result graph.Type, doc string, call func(h *graph.Heap, a []float64) float64) *graph.Func {
	f := &graph.Func{Signature: strings.NewReplacer("#", "", "@", "", "&", "").Replace(signature), Doc: doc, Result: result, Call: call}
	_, params, _ := strings.Cut(strings.TrimSuffix(signature, ")"), "(")
	for param := range strings.SplitSeq(params, ", ") {
		switch {
		case param == "…":
			f.Variadic = true
		case param[0] == '#':
			f.Params = append(f.Params, graph.Numbers)
		case param[0] == '@':
			f.Params = append(f.Params, graph.Set)
		case param[0] == '&':
			f.Params = append(f.Params, graph.Sets)
		default:
			f.Params = append(f.Params, graph.Number)
		}
	}
	return f
}
