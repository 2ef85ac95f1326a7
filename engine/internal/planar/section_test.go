package planar

import (
	"math"
	"testing"
)

func TestWidenedSectionsCountEachPartOnce(t *testing.T) {
	plate := Rectangle(Point{}, 1000, 1000)
	for name, c := range map[string]struct {
		section    Section
		bounds     Polygon
		by, wanted float64
	}{
		"I":             {Section{Shape: I, Depth: 200, Width: 200, Flange: 15, Web: 9}, plate, 40, 2*280*95 + 90*89},
		"I, filled":     {Section{Shape: I, Depth: 200, Width: 200, Flange: 15, Web: 9}, plate, 90, 380 * 380},
		"I, turned":     {Section{Shape: I, Depth: 200, Width: 100, Flange: 10, Web: 6, Angle: math.Pi / 2}, Rectangle(Point{}, 100, 220), 20, 2*100*40 + 140*46},
		"box":           {Section{Shape: Box, Depth: 200, Width: 100, Flange: 8, Web: 8}, plate, 10, 220*120 - 164*64},
		"tube":          {Section{Shape: Tube, Depth: 200, Flange: 10}, plate, 20, math.Pi * (120*120 - 70*70)},
		"tube, at edge": {Section{Shape: Tube, Depth: 200, Flange: 10, Centre: Point{X: 500}}, plate, 20, math.Pi * (120*120 - 70*70) / 2},
	} {
		if area := c.section.Widened(c.by).Within(c.bounds).Area(); math.Abs(area/c.wanted-1) > 1e-9 {
			t.Errorf("%s: the area is %v, not %v", name, area, c.wanted)
		}
	}
}
