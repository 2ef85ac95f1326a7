package functions

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

var arithmetic = []*graph.Func{
	intrinsic(graph.Min, define("min(a, …)", graph.Number, "The smallest argument",
		func(_ *graph.Heap, a []float64) float64 { return slices.Min(a) })),
	intrinsic(graph.Max, define("max(a, …)", graph.Number, "The largest argument",
		func(_ *graph.Heap, a []float64) float64 { return slices.Max(a) })),
	intrinsic(graph.Abs, ofOne("abs(a)", "The absolute value", math.Abs)),
	intrinsic(graph.Sqrt, ofOne("sqrt(a)", "The square root", math.Sqrt)),
	ofOne("floor(a)", "The next whole number below", math.Floor),
	ofOne("ceil(a)", "The next whole number above", math.Ceil),
	ofOne("round(a)", "The nearest whole number", math.Round),
	ofOne("ln(a)", "The natural logarithm", math.Log),
	ofOne("exp(a)", "The exponential function", math.Exp),
	ofOne("sin(angle)", "The sine; angles are in radians", math.Sin),
	ofOne("cos(angle)", "The cosine", math.Cos),
	ofOne("tan(angle)", "The tangent", math.Tan),
	define("atan2(opposite, adjacent)", graph.Number, "The angle of a direction",
		func(_ *graph.Heap, a []float64) float64 { return math.Atan2(a[0], a[1]) }),
	intrinsic(graph.Length, define("hypot(a, b)", graph.Number, "The length of a vector",
		func(h *graph.Heap, a []float64) float64 { return bounded(h, graph.Hypot(a[0], a[1]), a...) })),
	intrinsic(graph.Denoised, define("snap(a, noise)", graph.Number, "a, or 0 where it is within rounding noise of it",
		func(_ *graph.Heap, a []float64) float64 { return graph.Snap(a[0], a[1]) })),
	define("interpolate(a, #from, #to)", graph.Number,
		"Linear interpolation in a table with ascending `from`; beyond its ends, the end values", interpolate),
}

func intrinsic(as graph.Intrinsic, f *graph.Func) *graph.Func {
	f.Intrinsic = as
	return f
}

func ofOne(signature, doc string, f func(float64) float64) *graph.Func {
	return define(signature, graph.Number, doc, func(h *graph.Heap, a []float64) float64 { return bounded(h, f(a[0]), a...) })
}

// bounded refuses an infinite result that comes from finite numbers.
func bounded(h *graph.Heap, result float64, from ...float64) float64 {
	if math.IsInf(result, 0) && !slices.ContainsFunc(from, func(a float64) bool { return math.IsInf(a, 0) }) {
		return h.Refuse("the result is infinite")
	}
	return result
}

func interpolate(h *graph.Heap, a []float64) float64 {
	at, from, to := a[0], h.List(a[1]), h.List(a[2])
	if len(from) == 0 || len(from) != len(to) || !slices.IsSorted(from) {
		return h.Refuse("the two lists must be equally long, and the first ascending")
	}
	i, exact := slices.BinarySearch(from, at)
	if exact || i == 0 || i == len(from) {
		return to[min(i, len(to)-1)]
	}
	return bounded(h, to[i-1]+(to[i]-to[i-1])*(at-from[i-1])/(from[i]-from[i-1]), to[i-1], to[i])
}
