package drawing

import (
	"fmt"
	"html/template"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/handcalc"
	"github.com/anchorcheck/anchorcheck/engine"
)

// mostSketched is the number of anchors beyond which a sketch could not be read.
const mostSketched = 40

// Sketch draws the area that a step measures, small and with its dimensions: in plan, or for an edge
// on the member's side face.
func Sketch(area *handcalc.Area, step *engine.Step) template.HTML {
	shapes, xs, ys := outlineOf(area, step)
	if len(shapes) == 0 || len(area.Centres) > mostSketched {
		return ""
	}
	extent := nowhere.with(slices.Concat(shapes...)...)
	c := newCanvas(extent, 2*margin+140, 2*margin+70)
	class, bounds := "cone", boxOf(area.Bounds)
	if area.AlongEdge {
		class, bounds.top = "edge", 0
	}
	c.union(class, shapes)
	corners := extent.corners()
	for i, isEdge := range []bool{extent.bottom == bounds.bottom, extent.right == bounds.right, extent.top == bounds.top, extent.left == bounds.left} {
		if isEdge && area.Radius == 0 {
			c.line("free-edge", c.at(corners[i]), c.at(corners[(i+1)%len(corners)]))
		}
	}
	for _, p := range area.Centres {
		c.circle("anchor pulled", c.at(point{p.X, p.Y}), 2.5)
	}
	if area.Radius > 0 {
		// The stations of the squares mean little where a circle cuts them.
		xs, ys = []float64{extent.left, extent.right}, []float64{extent.bottom, extent.top}
	}
	low, high := c.at(corners[0]), c.at(corners[2])
	c.chain(true, low.y+16, "", fewStations(xs, extent.left, extent.right)...)
	c.chain(false, high.x+16, "", fewStations(ys, extent.bottom, extent.top)...)
	// Nothing stands above the area or to its left.
	width := high.x - low.x + 42
	return template.HTML(fmt.Sprintf(`<svg class="drawing sketch" width="%.1fem" viewBox="%.0f %d %.0f %.0f" role="img" aria-label="Sketch of the area">%s</svg>`,
		width/14, low.x-10, margin-6, width, c.height-2*margin+38, c.String()))
}

// outlineOf gives an area's rectangles, and the stations at which it is dimensioned.
func outlineOf(area *handcalc.Area, step *engine.Step) (shapes []polygon, xs, ys []float64) {
	rectangles, along := area.Rectangles(), 0.0
	for _, r := range rectangles {
		along += r.Right - r.Left
	}
	for _, r := range rectangles {
		if area.AlongEdge {
			if step.Value == nil || *step.Value <= 0 || !strings.HasSuffix(step.Unit, "²") {
				return nil, nil, nil
			}
			r.Bottom, r.Top = -*step.Value/along, 0
		}
		shapes = append(shapes, boxOf(r).corners().inside(disc(2*area.Radius)))
		xs, ys = append(xs, r.Left, r.Right), append(ys, r.Bottom, r.Top)
	}
	if len(rectangles) == 1 || area.AlongEdge {
		for _, p := range area.Centres {
			xs, ys = append(xs, p.X), append(ys, p.Y)
		}
	}
	return shapes, xs, ys
}

// fewStations keeps as many stations between two ends as a small chain has room for.
func fewStations(stations []float64, from, to float64) []float64 {
	stations = slices.DeleteFunc(slices.Sorted(slices.Values(stations)), func(s float64) bool { return s < from || s > to })
	stations = slices.CompactFunc(stations, func(a, b float64) bool { return b-a < 1e-6 && a-b < 1e-6 })
	if last := len(stations) - 1; last > 4 {
		return []float64{stations[0], stations[1], stations[last-1], stations[last]}
	}
	return stations
}
