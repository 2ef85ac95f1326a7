package drawing

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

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
	homes := map[int]*engine.Step{}
	for queue := slices.Clone(checks); len(queue) > 0; queue = queue[1:] {
		if step := queue[0]; !step.Repeated {
			homes[step.Number], queue = step, append(queue, step.Needs...)
		}
	}
	for _, drawn := range drawnChecks {
		i := slices.IndexFunc(checks, func(check *engine.Step) bool { return check.ID == drawn.id && check.Value != nil })
		if i < 0 || slices.ContainsFunc(s.areas, func(b breakout) bool { return b.class == drawn.class }) {
			continue
		}
		switch area, found := s.breakoutOf(checks[i], homes); {
		case !found:
		case len(s.areas) == 1 && area.edge == "" && area.width == s.areas[0].width && slices.Equal(area.anchors, s.areas[0].anchors):
			s.areas[0].title += " and " + strings.ToLower(drawn.title)
		default:
			area.class, area.title = drawn.class, drawn.title+area.title
			s.areas = append(s.areas, area)
		}
	}
}

// breakoutOf reads the arguments of the call that measures the check's area.
func (s *scene) breakoutOf(check *engine.Step, homes map[int]*engine.Step) (breakout, bool) {
	area := breakout{bounds: s.member}
	for _, edge := range []string{"left", "right", "bottom", "top"} {
		if strings.Contains(check.At, edge+" edge") {
			area.edge = edge
		}
	}
	if s.isChannel() {
		return s.ofChannelAnchor(area, check, homes)
	}
	if check.ID == "lug.breakout" {
		return s.ofLug(area, check, homes)
	}
	measure, widthAt := "union_area", 3
	if area.edge != "" {
		measure, widthAt = "union_length", 2
	}
	call := nearest(check, homes, func(t *engine.Term) bool { return t.Op == "call" && t.Text == measure })
	if call == nil || slices.ContainsFunc(call.Args, func(arg *engine.Term) bool { return len(arg.Figures) == 0 }) {
		return area, false
	}
	argument := func(i int) float64 { return call.Args[i].Figures[0] * s.millimetre }
	if area.width = argument(widthAt); area.edge == "" {
		area.bounds = box{argument(4), argument(5), argument(6), argument(7)}
	}
	for _, member := range call.Args[0].Figures {
		if int(member) <= len(s.anchors) {
			area.anchors = append(area.anchors, s.positions()[int(member)-1])
		}
	}
	return area, !math.IsInf(area.width, 0)
}

var anchorNumber = regexp.MustCompile(`anchor (\d+)`)

// ofChannelAnchor gives the reach of the governing anchor, since a channel's rules measure no area.
func (s *scene) ofChannelAnchor(area breakout, check *engine.Step, homes map[int]*engine.Step) (breakout, bool) {
	at := anchorNumber.FindStringSubmatch(check.At)
	reach := nearest(check, homes, func(t *engine.Term) bool {
		return (strings.HasPrefix(t.Text, "s_cr_") || strings.HasPrefix(t.Text, "c_cr_")) && len(t.Figures) == 1
	})
	if at == nil || reach == nil {
		return area, false
	}
	if depth := nearest(check, homes, func(t *engine.Term) bool { return t.Text == "h_cr_V" && len(t.Figures) == 1 }); depth != nil {
		area.depth = depth.Figures[0] * s.millimetre
	}
	number, _ := strconv.Atoi(at[1])
	if number < 1 || number > len(s.anchors) {
		return area, false
	}
	area.anchors, area.title = s.positions()[number-1:number], " of "+at[0]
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
		shape := map[string]polygon{
			"":       around(p, half, half).corners(),
			"left":   {p, {b.bounds.left, p.y + half}, {b.bounds.left, p.y - half}},
			"right":  {p, {b.bounds.right, p.y - half}, {b.bounds.right, p.y + half}},
			"bottom": {p, {p.x - half, b.bounds.bottom}, {p.x + half, b.bounds.bottom}},
			"top":    {p, {p.x + half, b.bounds.top}, {p.x - half, b.bounds.top}},
		}[b.edge]
		shapes = append(shapes, shape)
	}
	if b.rootDepth > 0 {
		shapes = []polygon{fromFace(shapes[0], shapes[1])}
	}
	for i, shape := range shapes {
		shapes[i] = shape.within(b.bounds)
	}
	return shapes
}
