package functions

import (
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/mechanics"
)

var geometry = []*graph.Func{
	define("groups(@set, #x, #y, reach)", graph.Sets,
		"The set split into groups whose members are linked by distances of at most `reach` in both x and y", groups),
	define("union_area(@set, #x, #y, side, x_from, x_to, y_from, y_to)", graph.Number,
		"The area covered by squares around the members, cut at the four bounds",
		func(h *graph.Heap, a []float64) float64 {
			return mechanics.UnionArea(pairwise(h, a[0]), h.List(a[1]), h.List(a[2]), a[3],
				mechanics.Interval{From: a[4], To: a[5]}, mechanics.Interval{From: a[6], To: a[7]})
		}),
	define("union_area_in_circle(@set, #x, #y, side, x_from, x_to, y_from, y_to, radius)", graph.Number,
		"The same area, cut also by a circle about the origin",
		func(h *graph.Heap, a []float64) float64 {
			return mechanics.UnionAreaInCircle(pairwise(h, a[0]), h.List(a[1]), h.List(a[2]), a[3],
				mechanics.Interval{From: a[4], To: a[5]}, mechanics.Interval{From: a[6], To: a[7]}, a[8])
		}),
	define("union_length(@set, #positions, width, from, to)", graph.Number,
		"The length covered by stretches around the members, cut at the two bounds",
		func(h *graph.Heap, a []float64) float64 {
			return mechanics.UnionLength(pairwise(h, a[0]), h.List(a[1]), a[2], mechanics.Interval{From: a[3], To: a[4]})
		}),
	define("lines(@set, #positions)", graph.Number, "The number of distinct positions among the members",
		func(h *graph.Heap, a []float64) float64 { count, _, _ := gaps(h, a); return float64(count) }),
	define("smallest_gap(@set, #positions)", graph.Number, "The least distance between distinct positions; 0 for only one",
		func(h *graph.Heap, a []float64) float64 { _, smallest, _ := gaps(h, a); return smallest }),
	define("largest_gap(@set, #positions)", graph.Number, "The greatest distance between neighbouring positions; 0 for only one",
		func(h *graph.Heap, a []float64) float64 { _, _, largest := gaps(h, a); return largest }),
	define("least_spacing(@set, #x, #y)", graph.Number, "The least distance between two members; inf for only one", leastSpacing),
}

// pairwise returns a set's places, and charges for work that grows with their square.
func pairwise(h *graph.Heap, set float64) []int {
	places := h.Places(set)
	h.Spend(len(places) * len(places) / 4)
	return places
}

func groups(h *graph.Heap, a []float64) float64 {
	return make(setList, 0, fewSets).withGroups(h, a[0], h.List(a[1]), h.List(a[2]), a[3]).handle(h)
}

func gaps(h *graph.Heap, a []float64) (count int, smallest, largest float64) {
	var buffer [16]float64
	lines := mechanics.Lines(buffer[:0], pairwise(h, a[0]), h.List(a[1]))
	for i := 1; i < len(lines); i++ {
		gap := lines[i] - lines[i-1]
		if largest = max(largest, gap); i == 1 || gap < smallest {
			smallest = gap
		}
	}
	return len(lines), smallest, largest
}

func leastSpacing(h *graph.Heap, a []float64) float64 {
	places, x, y := pairwise(h, a[0]), h.List(a[1]), h.List(a[2])
	least := math.Inf(1)
	for i, one := range places {
		for _, other := range places[:i] {
			least = min(least, math.Hypot(x[one]-x[other], y[one]-y[other]))
		}
	}
	return least
}
