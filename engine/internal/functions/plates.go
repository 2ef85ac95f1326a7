package functions

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/mechanics"
)

var plates = []*graph.Func{
	define("bearing_plate(#x, #y, EA, bx, by, E_c, N, Mx, My)", graph.Numbers,
		"The strain plane [at the origin, slope in x, slope in y] of a rigid plate on anchors that take only tension "+
			"and concrete that takes only compression",
		func(h *graph.Heap, a []float64) float64 {
			plate := anchored(h, a)
			plate.Width, plate.Height, plate.BearingModulus = a[3], a[4], a[5]
			return bear(h, plate, a[6:])
		}),
	define("bearing_resultant(#strain, bx, by, E_c)", graph.Numbers,
		"The compression C under such a plate, with its first moments: [C, C·x, C·y]",
		func(h *graph.Heap, a []float64) float64 {
			plate := mechanics.Plate{Width: a[1], Height: a[2], BearingModulus: a[3]}
			return three(h, plate.Bearing(mechanics.Plane(h.List(a[0]))))
		}),
	define("floating_plate(#x, #y, EA, N, Mx, My)", graph.Numbers,
		"The strain plane of a rigid plate that bears on nothing, on anchors that take tension and compression",
		func(h *graph.Heap, a []float64) float64 {
			strain, _ := anchored(h, a).Float(load(a[3:]))
			return three(h, strain)
		}),
	define("floats(#x, #y, EA, N, Mx, My)", graph.Bool, "Whether such anchors can balance the loads at all",
		func(h *graph.Heap, a []float64) float64 {
			if _, balanced := anchored(h, a).Float(load(a[3:])); balanced {
				return 1
			}
			return 0
		}),
}

func bear(h *graph.Heap, plate mechanics.Plate, loads []float64) float64 {
	h.Spend(30 * (len(plate.X) + len(plate.Outline)))
	strain, solved := plate.Bear(load(loads))
	if !solved {
		return h.Refuse("no strain plane balances the loads")
	}
	return three(h, strain)
}

func anchored(h *graph.Heap, a []float64) mechanics.Plate {
	return mechanics.Plate{X: h.List(a[0]), Y: h.List(a[1]), Stiffness: a[2]}
}

// load turns N, Mx and My into first moments: Mx pulls the +y side, and My the −x side.
func load(a []float64) mechanics.Resultant { return mechanics.Resultant{a[0], -a[2], a[1]} }

func three(h *graph.Heap, values [3]float64) float64 {
	list, handle := h.NewList(len(values))
	copy(list, values[:])
	return handle
}
