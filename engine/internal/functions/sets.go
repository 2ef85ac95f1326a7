package functions

import (
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/mechanics"
)

// overSets take a set and a list with one value for each item that the set is drawn from.
var overSets = []*graph.Func{
	define("size(@set)", graph.Number, "The number of members",
		func(h *graph.Heap, a []float64) float64 { return float64(len(h.Places(a[0]))) }),
	define("total(@set, #values)", graph.Number, "The sum of the members' values", total),
	define("centre(@set, #values)", graph.Number, "The mean of the members' values",
		func(h *graph.Heap, a []float64) float64 { return total(h, a) / float64(len(h.Places(a[0]))) }),
	define("largest(@set, #values)", graph.Number, "The largest of the members' values; -inf for no members",
		func(h *graph.Heap, a []float64) float64 { return extremes(h, a).To }),
	define("smallest(@set, #values)", graph.Number, "The smallest of the members' values; inf for no members",
		func(h *graph.Heap, a []float64) float64 { return extremes(h, a).From }),
	define("span(@set, #values)", graph.Number, "The largest value less the smallest; 0 for no members",
		func(h *graph.Heap, a []float64) float64 {
			e := extremes(h, a)
			return bounded(h, max(e.To-e.From, 0), e.To, e.From)
		}),
	define("moment(@set, #forces, #positions)", graph.Number,
		"The sum of each member's force times its distance from the members' centre", moment),
	define("positive(@set, #values)", graph.Set, "The members whose value is above 0",
		func(h *graph.Heap, a []float64) float64 {
			return between(h, a, math.SmallestNonzeroFloat64, math.Inf(1))
		}),
	define("nearest(@set, #distances)", graph.Set, "The members at the smallest distance",
		func(h *graph.Heap, a []float64) float64 {
			return between(h, a, math.Inf(-1), extremes(h, a).From+mechanics.Coincident)
		}),
}

func total(h *graph.Heap, a []float64) float64 {
	sum, values := 0.0, h.List(a[1])
	for _, place := range h.Places(a[0]) {
		sum += values[place]
	}
	if math.Abs(sum) <= math.MaxFloat64 {
		return sum // saves a call, on the path of every load case
	}
	return bounded(h, sum, values...)
}

func extremes(h *graph.Heap, a []float64) mechanics.Interval {
	e, values := mechanics.Interval{From: math.Inf(1), To: math.Inf(-1)}, h.List(a[1])
	for _, place := range h.Places(a[0]) {
		e.From, e.To = min(e.From, values[place]), max(e.To, values[place])
	}
	return e
}

func moment(h *graph.Heap, a []float64) float64 {
	places, forces, positions := h.Places(a[0]), h.List(a[1]), h.List(a[2])
	centre := total(h, []float64{a[0], a[2]}) / float64(len(places))
	var sum, size float64
	for _, place := range places {
		term := forces[place] * (positions[place] - centre)
		sum, size = sum+term, size+math.Abs(term)
	}
	if math.IsInf(size, 0) {
		return h.Refuse("the result is infinite")
	}
	if math.Abs(sum) <= 1e-12*size {
		return 0
	}
	return sum
}

func between(h *graph.Heap, a []float64, least, most float64) float64 {
	var members graph.Members
	values := h.List(a[1])
	for _, place := range h.Places(a[0]) {
		if values[place] >= least && values[place] <= most {
			members.Add(place)
		}
	}
	return h.Subset(a[0], members)
}
