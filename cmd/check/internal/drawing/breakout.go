package drawing

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/handcalc"
	"github.com/anchorcheck/anchorcheck/engine"
)

// breakout is the concrete that a check mobilises, as its rules measured it.
type breakout struct {
	class, title string
	anchors      []point
	// width is the side of the square around each anchor, or the stretch that it takes of the edge.
	width float64
	// depth is how far a breakout reaches down the edge, where that is not half its width.
	depth float64
	// rootDepth is the depth over which a lug bears. The anchors are then the two ends of its face.
	rootDepth float64
	bounds    box
	// edge is empty for a cone.
	edge string
	// outward is the direction in which the edge faces, and reach how far it is from the origin that way.
	outward point
	reach   float64
	pier    polygon
}

// drawnChecks are the checks whose areas are drawn. Pry-out stands in for a cone that is not there.
var drawnChecks = []struct{ id, class, title string }{
	{"tension.cone", "cone", "Concrete cone"},
	{"tension.bond", "bond", "Bond"},
	{"shear.pryout", "cone", "Pry-out"},
	{"lug.breakout", "edge", "Breakout of the lug"},
	{"shear.edge", "edge", "Edge breakout"},
	{"tension.blowout", "blowout", "Blow-out"},
}

func (s *scene) findBreakouts(checks []*engine.Step) {
	homes := handcalc.Homes(checks)
	for _, drawn := range drawnChecks {
		i := slices.IndexFunc(checks, func(check *engine.Step) bool { return check.ID == drawn.id && check.Value != nil })
		if i < 0 || slices.ContainsFunc(s.areas, func(b breakout) bool { return b.class == drawn.class }) {
			continue
		}
		switch area, found := s.breakoutOf(checks[i], homes); {
		case !found || s.dwarfs(area):
		case len(s.areas) == 1 && area.edge == "" && area.width == s.areas[0].width && slices.Equal(area.anchors, s.areas[0].anchors):
			s.areas[0].title += " and " + strings.ToLower(drawn.title)
		default:
			area.class, area.title, area.pier = drawn.class, drawn.title+area.title, s.pier()
			s.areas = append(s.areas, area)
		}
	}
}

// breakoutOf takes the edge and the anchors that a check names, and the area that its rules measure.
func (s *scene) breakoutOf(check *engine.Step, homes map[int]*engine.Step) (breakout, bool) {
	check = homes[check.Number]
	area := breakout{bounds: s.member, edge: check.Edge, anchors: s.numbered(check.Anchors)}
	if area.outward, area.reach = s.faceOf(check, homes); area.edge != "" && area.outward == (point{}) {
		return area, false
	}
	if check.ID == "lug.breakout" {
		return s.ofLug(area, check, homes)
	}
	if s.isChannel() {
		return s.ofChannelAnchor(area, check, homes)
	}
	call := nearest(check, homes, func(t *engine.Term) bool {
		measured := handcalc.AreaOf(t, s.millimetre)
		return measured != nil && measured.AlongEdge == (area.edge != "")
	})
	if call == nil {
		return ofSpacing(area, homes)
	}
	measured := handcalc.AreaOf(call, s.millimetre)
	if area.width, area.anchors = measured.Width, s.numbered(measured.Members); area.edge == "" {
		area.bounds = boxOf(measured.Bounds)
	}
	return area, true
}

// dwarfs holds for the breakout of an edge so far away that the fastening would shrink to nothing beside it.
func (s *scene) dwarfs(area breakout) bool {
	own := max(nowhere.with(s.positions()...).with(s.fixture()...).size(), 3*s.number(0, "fastener.h_ef", "channel.h_ef"))
	return area.edge != "" && area.width > 6*own
}

func boxOf(b handcalc.Box) box { return box{b.Left, b.Right, b.Bottom, b.Top} }

// numbered gives the positions of the anchors with some numbers, from 1.
func (s *scene) numbered(numbers []int) []point {
	var points []point
	for _, number := range numbers {
		if number <= len(s.anchors) {
			points = append(points, point{s.anchors[number-1].X, s.anchors[number-1].Y})
		}
	}
	return points
}

var outwards = map[string]point{"left": {-1, 0}, "right": {1, 0}, "bottom": {0, -1}, "top": {0, 1}}

// faceOf gives the outward direction of a check's edge, and how far the edge is from the origin
// that way. A round pier also has edges that the rules lay square to the shear.
func (s *scene) faceOf(check *engine.Step, homes map[int]*engine.Step) (outward point, reach float64) {
	if outward, straight := outwards[check.Edge]; straight {
		return outward, map[string]float64{"left": -s.member.left, "right": s.member.right, "bottom": -s.member.bottom, "top": s.member.top}[check.Edge]
	}
	x, y := figureIn(check, homes, "normal_x"), figureIn(check, homes, "normal_y")
	return point{x, y}, s.number(0, "concrete.diameter") / 2
}

// figureIn is the value, in N and mm, of the rule with an id that is nearest to a check, or else 0.
func figureIn(check *engine.Step, homes map[int]*engine.Step, id string) float64 {
	if term := nearest(check, homes, func(t *engine.Term) bool { return t.Text == id && len(t.Figures) == 1 }); term != nil {
		return term.Figures[0]
	}
	return 0
}

// ofSpacing is for a check at an edge that measures no area, as ACI's blowout. Its body is as wide as
// the spacing up to which anchors fail together, in edge distances, or where no rule says so a sign.
func ofSpacing(area breakout, homes map[int]*engine.Step) (breakout, bool) {
	if area.edge == "" || len(area.anchors) == 0 {
		return area, false
	}
	distances := 4.0
	for _, step := range homes {
		if step.ID == "blowout_reach" && step.Value != nil {
			distances = *step.Value
		}
	}
	area.width = distances * (area.reach - area.outward.dot(area.anchors[0]))
	return area, !math.IsInf(area.width, 0)
}

// ofChannelAnchor gives the reach of the governing anchor, since a channel's rules measure no area.
func (s *scene) ofChannelAnchor(area breakout, check *engine.Step, homes map[int]*engine.Step) (breakout, bool) {
	reach := nearest(check, homes, func(t *engine.Term) bool {
		return (strings.HasPrefix(t.Text, "s_cr_") || strings.HasPrefix(t.Text, "c_cr_")) && len(t.Figures) == 1
	})
	if len(area.anchors) != 1 || reach == nil {
		return area, false
	}
	area.depth, area.title = figureIn(check, homes, "h_cr_V")*s.millimetre, fmt.Sprintf(" of anchor %d", check.Anchors[0])
	if area.width = reach.Figures[0] * s.millimetre; strings.HasPrefix(reach.Text, "c_") {
		area.width *= 2
	}
	return area, !math.IsInf(area.width, 0)
}

// nearest searches the formulas that enter a step, breadth first.
func nearest(start *engine.Step, homes map[int]*engine.Step, matches func(*engine.Term) bool) *engine.Term {
	var terms []*engine.Term
	seen := map[int]bool{}
	enter := func(step *engine.Step) {
		if step == nil || seen[step.Number] {
			return
		}
		seen[step.Number] = true
		for _, line := range step.Lines {
			if line.SymbolTree != nil && line.Role != "for" {
				terms = append(terms, line.SymbolTree)
			}
		}
	}
	for enter(start); len(terms) > 0; terms = terms[1:] {
		if matches(terms[0]) {
			return terms[0]
		}
		enter(homes[terms[0].Step])
		terms = append(terms, terms[0].Args...)
	}
	return nil
}

// inPlan gives one shape for each anchor, all turning the same way.
func (b breakout) inPlan() []polygon {
	var shapes []polygon
	half := b.width / 2
	for _, p := range b.anchors {
		shape := around(p, half, half).corners()
		if n := b.outward; b.edge != "" {
			foot, along := p.moved(n, b.reach-n.dot(p)), point{-n.y, n.x}
			shape = polygon{p, foot.moved(along, -half), foot.moved(along, half)}
		}
		shapes = append(shapes, shape)
	}
	if b.rootDepth > 0 {
		shapes = []polygon{fromFace(shapes[0], shapes[1])}
	}
	for i, shape := range shapes {
		shapes[i] = shape.within(b.bounds).inside(b.pier)
	}
	return shapes
}
