package functions

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/mechanics"
	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

// In a list, a region is one polygon after another: the number of its corners, and then the x and y of each.
var regions = []*graph.Func{
	define("rectangle(x_from, x_to, y_from, y_to)", graph.Numbers,
		"A region: a list that only these functions read. The bounds may be infinite",
		func(h *graph.Heap, a []float64) float64 {
			const far = 1e9
			x0, x1, y0, y1 := max(a[0], -far), min(a[1], far), max(a[2], -far), min(a[3], far)
			return listOf(h, packRegion(nil, planar.Region{{{X: x0, Y: y0}, {X: x1, Y: y0}, {X: x1, Y: y1}, {X: x0, Y: y1}}}))
		}),
	define("circle(d)", graph.Numbers, "The region of a circle around the origin",
		func(h *graph.Heap, a []float64) float64 {
			return listOf(h, packRegion(nil, planar.Region{planar.Circle(a[0])}))
		}),
	define("widened(#section, c)", graph.Numbers,
		"The region of a profile with each wall widened by c on both faces. Its section is "+
			"[0 for an I, 1 for a box or 2 for a tube, depth, width, flange, web, x, y, angle]",
		func(h *graph.Heap, a []float64) float64 {
			return listOf(h, packRegion(nil, sectionOf(h.List(a[0])).Widened(a[1])))
		}),
	define("overlap(#region, #outline)", graph.Numbers, "The part of a region within a rectangle, a circle or an overlap of those",
		func(h *graph.Heap, a []float64) float64 {
			h.Spend(len(h.List(a[0])) * len(h.List(a[1])) / 16)
			return listOf(h, packRegion(nil, regionOf(h.List(a[0])).Within(outlineOf(h.List(a[1])))))
		}),
	define("moved(#region, dx, dy)", graph.Numbers, "A region at another place",
		func(h *graph.Heap, a []float64) float64 {
			region := regionOf(h.List(a[0]))
			for i, part := range region {
				region[i] = part.Map(planar.Point{X: a[1], Y: a[2]}.Plus)
			}
			return listOf(h, packRegion(nil, region))
		}),
	define("area_of(#region)", graph.Number, "The area of a region",
		func(h *graph.Heap, a []float64) float64 { return regionOf(h.List(a[0])).Area() }),

	define("bearing_shape(#x, #y, EA, #outline, E_c, N, Mx, My)", graph.Numbers, "As `bearing_plate`, for a plate of any outline",
		func(h *graph.Heap, a []float64) float64 {
			plate := anchored(h, a)
			plate.Outline, plate.BearingModulus = outlineOf(h.List(a[3])), a[4]
			low, high := plate.Outline.Bounds()
			plate.Width, plate.Height = high.X-low.X, high.Y-low.Y
			return bear(h, plate, a[5:])
		}),
	define("shape_resultant(#strain, #outline, E_c)", graph.Numbers, "As `bearing_resultant`, for a plate of any outline",
		func(h *graph.Heap, a []float64) float64 {
			plate := mechanics.Plate{Outline: outlineOf(h.List(a[1])), BearingModulus: a[2]}
			return three(h, plate.Bearing(mechanics.Plane(h.List(a[0]))))
		}),

	define("centred_area(#region, x, y)", graph.Number, "The area of the largest part of a region whose centre is at a point",
		func(h *graph.Heap, a []float64) float64 {
			h.Spend(20 * len(h.List(a[0])))
			return 1 / mechanics.Block{Region: regionOf(h.List(a[0]))}.LeastPressure(mechanics.Resultant{-1, -a[1], -a[2]})
		}),
	define("least_pressure(#region, #x, #y, N, Mx, My)", graph.Number,
		"The lowest even pressure on a part of a region that balances the loads, with anchors that take any tension; inf if none does",
		func(h *graph.Heap, a []float64) float64 { return blockOf(h, a).LeastPressure(load(a[3:])) }),
	define("block_tensions(#region, #x, #y, N, Mx, My, pressure)", graph.Numbers,
		"The anchors' forces beside such a block of a given pressure: none on its side, and beyond in proportion to their distances from its edge",
		func(h *graph.Heap, a []float64) float64 { return listOf(h, blockOf(h, a).Tensions(load(a[3:]), a[6])) }),
	define("least_widening(#outline, #x, #y, N, Mx, My, pressure, #section)", graph.Number,
		"The least c at which a profile, `widened` within an outline, needs no more than a pressure; or that from which c no longer helps",
		func(h *graph.Heap, a []float64) float64 {
			h.Spend(20000)
			return mechanics.LeastWidening(sectionOf(h.List(a[7])), outlineOf(h.List(a[0])), h.List(a[1]), h.List(a[2]), load(a[3:]), a[6])
		}),
}

func blockOf(h *graph.Heap, a []float64) mechanics.Block {
	h.Spend(20 * (len(h.List(a[0])) + len(h.List(a[1]))))
	return mechanics.Block{Region: regionOf(h.List(a[0])), X: h.List(a[1]), Y: h.List(a[2])}
}

func listOf(h *graph.Heap, values []float64) float64 {
	list, handle := h.NewList(len(values))
	copy(list, values)
	return handle
}

func packRegion(into []float64, region planar.Region) []float64 {
	for _, part := range region {
		into = append(into, float64(len(part)))
		for _, corner := range part {
			into = append(into, corner.X, corner.Y)
		}
	}
	return into
}

// nextPolygon reads the polygon at the start of a list. A list that is no region stops the rule.
func nextPolygon(list []float64) (polygon planar.Polygon, rest []float64) {
	if len(list) == 0 || !(list[0] >= 0 && 2*list[0] < float64(len(list))) {
		panic("a list is not a region")
	}
	polygon = make(planar.Polygon, int(list[0]))
	for i := range polygon {
		polygon[i] = planar.Point{X: list[1+2*i], Y: list[2+2*i]}
	}
	return polygon, list[1+2*len(polygon):]
}

func regionOf(list []float64) (region planar.Region) {
	for len(list) > 0 {
		var part planar.Polygon
		part, list = nextPolygon(list)
		region = append(region, part)
	}
	return region
}

func outlineOf(list []float64) (outline planar.Polygon) {
	if len(list) > 0 {
		outline, _ = nextPolygon(list)
	}
	return outline
}

const sectionLength = 8

func sectionOf(s []float64) planar.Section {
	if len(s) != sectionLength {
		panic("a list is not a section")
	}
	return planar.Section{
		Shape: planar.Shape(s[0]), Depth: s[1], Width: s[2], Flange: s[3], Web: s[4], Centre: planar.Point{X: s[5], Y: s[6]}, Angle: s[7],
	}
}
