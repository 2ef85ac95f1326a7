package functions

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/mechanics"
)

// A search has to fit the contexts of one load case, and its table one list. The contexts that the
// rules open for each support of a placement are measured, with every failure mode at four edges.
const (
	searchContexts, mostPositions            = 560_000, 4096
	contextsWhenLoaded, contextsWhenUnloaded = 460, 4
)

var beams = []*graph.Func{
	define("triangle(#positions, apex, reach)", graph.Numbers,
		"The height at each position of a triangle that is 1 at its apex and 0 from `reach` on",
		func(h *graph.Heap, a []float64) float64 {
			positions := h.List(a[0])
			heights, handle := h.NewList(len(positions))
			for i, position := range positions {
				heights[i] = mechanics.Ordinate(position, a[1], a[2])
			}
			return handle
		}),
	define("within(@set, #positions, #centres, reach)", graph.Set, "The members nearer than `reach` to any of the centres",
		func(h *graph.Heap, a []float64) float64 { return near(h, a, h.List(a[2]), nil) }),
	define("around(@set, #positions, @member, reach)", graph.Set, "The other members nearer than `reach` to one member", around),
	define("span_moment(#supports, #positions, #forces, section)", graph.Number,
		"The moment at a section under point loads, with each span simply supported", spanMoment),
	define("freedoms(#from, #to, #together)", graph.Number,
		"The number of loads that move independently in their ranges; those with one number in `together`, other than 0, count once",
		func(h *graph.Heap, a []float64) float64 {
			t := mechanics.Travel{From: h.List(a[0]), To: h.List(a[1]), Together: h.List(a[2])}
			if len(t.To) != len(t.From) || len(t.Together) != len(t.From) {
				return h.Refuse(unequalLists)
			}
			return float64(t.Freedoms())
		}),
	define("placements(#from, #to, #together, #forces, #supports, reach)", graph.Numbers,
		"A table with a row of such loads' positions for each placement that may be the worst for a span or for the "+
			"supports, which share a load by `triangle`", placements),
	define("searchable(#from, #to, #together, #forces, #supports, reach)", graph.Bool, "Whether those placements are few enough to try",
		func(h *graph.Heap, a []float64) float64 {
			t, most, ok := travel(h, a)
			if !ok {
				return h.Refuse(unequalLists)
			}
			if t.Count(most) > most {
				return 0
			}
			return 1
		}),
	define("row_numbers(#table, width)", graph.Numbers, "The numbers of a table's rows, from 0", rowNumbers),
	define("table_row(#table, width, number)", graph.Numbers, "One row of a table", tableRow),
}

const unequalLists = "the loads' lists must be equally long"

func near(h *graph.Heap, a, centres []float64, except []int) float64 {
	var members graph.Members
	positions := h.List(a[1])
	for _, place := range h.Places(a[0]) {
		reaches := func(centre float64) bool { return math.Abs(positions[place]-centre) < a[3] }
		if slices.ContainsFunc(centres, reaches) && !slices.Contains(except, place) {
			members.Add(place)
		}
	}
	return h.Subset(a[0], members)
}

func around(h *graph.Heap, a []float64) float64 {
	member := h.Places(a[2])
	if len(member) != 1 {
		return h.Refuse("the third argument has %d members, not one", len(member))
	}
	return near(h, a, h.List(a[1])[member[0]:member[0]+1], member)
}

func spanMoment(h *graph.Heap, a []float64) float64 {
	positions, forces, section := h.List(a[1]), h.List(a[2]), a[3]
	if len(positions) != len(forces) {
		return h.Refuse(unequalLists)
	}
	sum := 0.0
	if span, found := mechanics.SpanAt(h.List(a[0]), section); found {
		for i, position := range positions {
			sum += forces[i] * mechanics.UnitMoment(span, section, position)
		}
	}
	return sum
}

func travel(h *graph.Heap, a []float64) (t mechanics.Travel, most int, ok bool) {
	t = mechanics.Travel{
		From: h.List(a[0]), To: h.List(a[1]), Together: h.List(a[2]), Forces: h.List(a[3]), Supports: h.List(a[4]), Reach: a[5],
	}
	loads := len(t.From)
	if len(t.To) != loads || len(t.Together) != loads || len(t.Forces) != loads {
		return t, 0, false
	}
	h.Spend(loads * len(t.Supports))
	perPlacement := contextsWhenLoaded*t.MostReached() + contextsWhenUnloaded*len(t.Supports)
	return t, min(searchContexts/max(perPlacement, 1), mostPositions/max(loads, 1)), true
}

func placements(h *graph.Heap, a []float64) float64 {
	t, most, ok := travel(h, a)
	if !ok {
		return h.Refuse(unequalLists)
	}
	h.Spend(8 * len(t.From) * len(t.From) * len(t.Supports))
	found := t.Placements(most)
	if found == nil {
		return h.Refuse("there are no loads, or more than %d placements", most)
	}
	table, handle := h.NewList(len(found))
	copy(table, found)
	return handle
}

func rowNumbers(h *graph.Heap, a []float64) float64 {
	if a[1] < 1 {
		return h.Refuse("a row has at least one item")
	}
	numbers, handle := h.NewList(int(float64(len(h.List(a[0]))) / a[1]))
	for i := range numbers {
		numbers[i] = float64(i)
	}
	return handle
}

func tableRow(h *graph.Heap, a []float64) float64 {
	table, width, number := h.List(a[0]), a[1], a[2]
	if width < 1 || number < 0 || (number+1)*width > float64(len(table)) {
		return h.Refuse("the table has no such row")
	}
	items, handle := h.NewList(int(width))
	copy(items, table[int(number)*int(width):])
	return handle
}
