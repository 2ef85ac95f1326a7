package functions

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/flexplate"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

var elasticPlates = []*graph.Func{
	define("elastic_plate(#outline, #support, #section, t, E, nu, #x, #y, d_seat, averaging)", graph.Numbers,
		"A list that describes a plate to the next two. It bears within `support`, each anchor acts on a ring of `d_seat`, "+
			"and moments are averaged over the length `averaging`",
		func(h *graph.Heap, a []float64) float64 {
			list := slices.Concat([]float64{a[3], a[4], a[5], a[8], a[9]}, h.List(a[2]))
			anchors := make(planar.Polygon, len(h.List(a[6])))
			for i, x := range h.List(a[6]) {
				anchors[i] = planar.Point{X: x, Y: h.List(a[7])[i]}
			}
			return listOf(h, packRegion(list, planar.Region{outlineOf(h.List(a[0])), outlineOf(h.List(a[1])), anchors}))
		}),
	define("flexed(#plate, k_anchor, bedding, N, Mx, My)", graph.Numbers,
		"The force of each anchor under such a plate, and then: 1 if its contact settled, its largest moment per width, and "+
			"[C, C·x, C·y]. With no bedding, the anchors take compression too",
		func(h *graph.Heap, a []float64) float64 {
			plate := plateOf(h.List(a[0]))
			state := solved(plate, a[1:])
			h.Spend(plateWork)
			if state == nil {
				_, unsettled := h.NewList(len(plate.Anchors) + 5)
				return unsettled
			}
			bearing := state.Bearing()
			return listOf(h, slices.Concat(state.Anchors(), []float64{1, state.PeakMoment()}, bearing[:]))
		}),
	define("least_thickness(#plate, k_anchor, bedding, N, Mx, My, #limits, #thicknesses)", graph.Number,
		"The first of the ascending `thicknesses` at which a thicker plate keeps each anchor's force within its limit; inf if there is none",
		func(h *graph.Heap, a []float64) float64 {
			h.Spend(10 * plateWork)
			springs := flexplate.Springs{Anchor: a[1], Bedding: a[2]}
			thickness, err := flexplate.LeastThickness(plateOf(h.List(a[0])), springs, flexplate.Load(load(a[3:])), h.List(a[6]), h.List(a[7]))
			if err != nil {
				return h.Refuse("%v", err)
			}
			return thickness
		}),
}

// plateWork is what one analysis is charged, in steps of a load case's budget.
const plateWork = 500_000

// PlateCells gives the fields of what `flexed` analyses, from its arguments. It is nil where the contact does not settle.
func PlateCells(plate, springsAndLoads []float64) []flexplate.Cell {
	if len(plate) == 0 || len(springsAndLoads) != 5 {
		return nil
	}
	if state := solved(plateOf(plate), springsAndLoads); state != nil {
		return state.Cells()
	}
	return nil
}

// Profile gives the region of a section, or none if the list is not one.
func Profile(section []float64) planar.Region {
	if len(section) != sectionLength {
		return nil
	}
	return sectionOf(section).Widened(0)
}

func solved(plate flexplate.Plate, a []float64) *flexplate.State {
	model, err := flexplate.Shared(plate)
	if err != nil {
		return nil
	}
	if state := model.Solve(flexplate.Springs{Anchor: a[0], Bedding: a[1]}, flexplate.Load(load(a[2:]))); state.Settled {
		return state
	}
	return nil
}

func plateOf(list []float64) flexplate.Plate {
	const figures = 5
	if len(list) < figures+sectionLength {
		panic("a list is not an elastic plate")
	}
	p := flexplate.Plate{Thickness: list[0], Modulus: list[1], Poisson: list[2], AveragedOver: list[4]}
	p.Profile = sectionOf(list[figures : figures+sectionLength])
	seat := flexplate.Ring(list[3])
	p.Outline, list = nextPolygon(list[figures+sectionLength:])
	p.Support, list = nextPolygon(list)
	for _, at := range outlineOf(list) {
		p.Anchors = append(p.Anchors, flexplate.Anchor{At: at, Seat: seat})
	}
	return p
}
