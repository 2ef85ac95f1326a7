package drawing

import "github.com/anchorcheck/anchorcheck/engine"

// lug is the outline of the shear lug in plan.
func (s *scene) lug() (outline box, exists bool) {
	bx, by := s.rules["lug_bx"], s.rules["lug_by"]
	if bx == nil || by == nil || bx.Value == nil || by.Value == nil {
		return box{}, false
	}
	return around(point{s.number(0, "lug.x"), s.number(0, "lug.y")}, *bx.Value/2, *by.Value/2), true
}

// ofLug gives the breakout that starts at the lug's face, at the check's edge.
func (s *scene) ofLug(area breakout, check *engine.Step, homes map[int]*engine.Step) (breakout, bool) {
	figure := func(id string) float64 { return figureIn(check, homes, id) * s.millimetre }
	lug, exists := s.lug()
	area.width, area.rootDepth = 2*figure("lug_reach"), figure("h_ef_sl")
	area.depth = area.rootDepth + area.width/2
	area.anchors = map[string][]point{
		"left":   {{lug.left, lug.bottom}, {lug.left, lug.top}},
		"right":  {{lug.right, lug.top}, {lug.right, lug.bottom}},
		"bottom": {{lug.right, lug.bottom}, {lug.left, lug.bottom}},
		"top":    {{lug.left, lug.top}, {lug.right, lug.top}},
	}[area.edge]
	return area, exists && area.rootDepth > 0 && area.anchors != nil
}

// fromFace is the one shape of a lug's breakout in plan: the wedges from its two ends, joined.
func fromFace(first, second polygon) polygon {
	return polygon{first[0], second[0], second[1], first[2]}
}

func (s *scene) lugInPlan(c *canvas) {
	if lug, exists := s.lug(); exists {
		c.fill("steel lug", lug.corners())
	}
}

func (s cut) lugInSection(c *canvas, underside float64) {
	if lug, exists := s.lug(); exists {
		c.fill("steel lug", s.between(lug, -s.number(0, "lug.h"), underside).corners())
	}
}
