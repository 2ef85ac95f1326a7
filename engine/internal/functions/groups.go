package functions

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/mechanics"
)

// groupings cut sets into the rows, parts and groups that a check goes through. No list has a set twice, or an empty one.
var groupings = []*graph.Func{
	define("more_than(@set, #values, limit)", graph.Set, "The members whose value is above the limit",
		func(h *graph.Heap, a []float64) float64 {
			return between(h, a, math.Nextafter(a[2], math.Inf(1)), math.Inf(1))
		}),
	define("at_most(@set, #distances, limit)", graph.Set, "The members at no more than this distance",
		func(h *graph.Heap, a []float64) float64 {
			return between(h, a, math.Inf(-1), a[2]+mechanics.Coincident)
		}),
	define("rows_of(@set, #distances, depth)", graph.Sets,
		"The set split into rows, nearest first; a row reaches `depth` behind its nearest member", rowsOf),
	define("count_of(&sets)", graph.Number, "The number of sets in a list",
		func(h *graph.Heap, a []float64) float64 { return float64(len(h.List(a[0]))) }),
	define("with_pairs(&sets, @set)", graph.Sets, "The sets, and every two members of the other set", withPairs),
	define("parts_of(&sets, #forces, alike)", graph.Sets,
		"Each set, what is left of it as its least loaded members are dropped in turn, and each member alone; "+
			"forces that differ by less than the share `alike` are dropped together", partsOf),
	define("trimmed_too(&sets, #forces, share)", graph.Sets,
		"Each set, and the same without the members that have at most this share of its largest force", trimmedToo),
	define("groups_of(&sets, #x, #y, reach)", graph.Sets, "The `groups` of each set",
		func(h *graph.Heap, a []float64) float64 {
			found := make(setList, 0, fewSets)
			for _, set := range h.List(a[0]) {
				found = found.withGroups(h, set, h.List(a[1]), h.List(a[2]), a[3])
			}
			return found.handle(h)
		}),
	define("row_groups(&rows, #along, #distances, ratio)", graph.Sets,
		"Each row split into groups whose members are linked, along it, by at most `ratio` times the row's distance",
		func(h *graph.Heap, a []float64) float64 {
			found, along := make(setList, 0, fewSets), h.List(a[1])
			for _, row := range h.List(a[0]) {
				found = found.withGroups(h, row, along, along, a[3]*extremes(h, []float64{row, a[2]}).From)
			}
			return found.handle(h)
		}),
}

// fewSets is the length up to which a setList stays off the heap.
const fewSets = 16

// setList gathers the handles of distinct sets that have members.
type setList []float64

func (l setList) with(h *graph.Heap, set float64) setList {
	h.Spend(len(l) / 4)
	if len(h.Places(set)) == 0 || slices.Contains(l, set) {
		return l
	}
	return append(l, set)
}

func (l setList) withGroups(h *graph.Heap, set float64, x, y []float64, reach float64) setList {
	mechanics.Groups(pairwise(h, set), x, y, reach, func(group []int) {
		var members graph.Members
		for _, place := range group {
			members.Add(place)
		}
		l = l.with(h, h.Subset(set, members))
	})
	return l
}

func (l setList) handle(h *graph.Heap) float64 {
	list, handle := h.NewList(len(l))
	copy(list, l)
	return handle
}

func rowsOf(h *graph.Heap, a []float64) float64 {
	var buffer [fewSets]float64
	found, reached := make(setList, 0, fewSets), math.Inf(-1)
	for _, distance := range mechanics.Sorted(buffer[:0], pairwise(h, a[0]), h.List(a[1])) {
		if distance > reached {
			reached = distance + a[2] + mechanics.Coincident
			found = found.with(h, between(h, a, distance, reached))
		}
	}
	return found.handle(h)
}

func partsOf(h *graph.Heap, a []float64) float64 {
	var buffer [fewSets]float64
	found := make(setList, 0, fewSets)
	for _, set := range h.List(a[0]) {
		found = found.with(h, set)
		for _, force := range mechanics.Sorted(buffer[:0], pairwise(h, set), h.List(a[1])) {
			found = found.with(h, between(h, []float64{set, a[1]}, force*(1-a[2]), math.Inf(1)))
		}
		for _, place := range h.Places(set) {
			var alone graph.Members
			alone.Add(place)
			found = found.with(h, h.Subset(set, alone))
		}
	}
	return found.handle(h)
}

func trimmedToo(h *graph.Heap, a []float64) float64 {
	found := make(setList, 0, fewSets)
	for _, set := range h.List(a[0]) {
		loaded := []float64{set, a[1]}
		least := math.Nextafter(a[2]*extremes(h, loaded).To, math.Inf(1))
		found = found.with(h, set).with(h, between(h, loaded, least, math.Inf(1)))
	}
	return found.handle(h)
}

func withPairs(h *graph.Heap, a []float64) float64 {
	found, places := append(make(setList, 0, fewSets), h.List(a[0])...), h.Places(a[1])
	for i, one := range places {
		for _, other := range places[:i] {
			var pair graph.Members
			pair.Add(one)
			pair.Add(other)
			found = found.with(h, h.Subset(a[1], pair))
		}
	}
	return found.handle(h)
}
