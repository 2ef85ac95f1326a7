// Package drawing draws a load case in plan and in section, to scale, as SVG. Every figure comes from
// the design's inputs or from its rules.
package drawing

import (
	_ "embed"
	"html/template"
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Style is the style sheet that the drawings need.
//
//go:embed drawing.css
var Style string

// Drawings show one load case. A design with nothing to draw has none.
type Drawings struct {
	Plan, Section template.HTML
	// SectionTitle says which way the section is cut.
	SectionTitle string
	Legend       []Key
	// Fields show the pressure and the stress of a plate with a profile.
	Fields []Field
}

// Key explains one colour of the drawings.
type Key struct{ Class, Text string }

// scene holds what is drawn, in the design's units.
type scene struct {
	// inputs are by key, and rules by id.
	inputs, rules map[string]*engine.Step
	anchors       []engine.Anchor
	plate         *engine.PlateField
	// member has infinite sides where there is no edge.
	member box
	areas  []breakout
	// millimetre is its size in the design's unit.
	millimetre float64
}

// drawnRules are the rules that the drawings read.
var drawnRules = []string{"plate_bears", "strain", "bearing_bx", "bearing_by", "bearing_x0", "bearing_y0", "bolt_to", "lug_bx", "lug_by"}

// Draw draws a load case of a design, with the breakout areas of the checks in its working.
func Draw(design *engine.Design, units engine.Units, working *engine.Working) (Drawings, error) {
	s, err := newScene(design, units, working)
	if err != nil {
		return Drawings{}, err
	}
	if len(s.anchors) == 0 {
		return s.rebar(), nil
	}
	drawings := Drawings{Plan: s.plan(), Legend: s.legend(), Fields: s.fields()}
	drawings.Section, drawings.SectionTitle = s.section()
	return drawings, nil
}

func newScene(design *engine.Design, units engine.Units, working *engine.Working) (*scene, error) {
	figures, err := design.Work(working.Case.Name, drawnRules...)
	if err != nil {
		return nil, err
	}
	s := &scene{inputs: map[string]*engine.Step{}, rules: map[string]*engine.Step{}, anchors: working.Case.Anchors, millimetre: 1}
	s.plate = working.Plate
	if units.Length == "in" {
		s.millimetre = 1 / 25.4
	}
	for _, input := range slices.Backward(working.Inputs) {
		s.inputs[input.Key] = input
	}
	for _, rule := range figures.Steps {
		s.rules[rule.ID] = rule
	}
	if len(s.anchors) == 0 {
		s.anchors = s.unloadedAnchors()
	}
	outermost, far := nowhere.with(s.positions()...), math.Inf(1)
	s.member = box{
		outermost.left - s.number(far, "concrete.edges.left"), outermost.right + s.number(far, "concrete.edges.right"),
		outermost.bottom - s.number(far, "concrete.edges.bottom"), outermost.top + s.number(far, "concrete.edges.top"),
	}
	if pier := s.pier(); pier != nil {
		s.member = nowhere.with(pier...)
	}
	s.findBreakouts(working.Steps)
	return s, nil
}

// number gives the first of some inputs that the design states.
func (s *scene) number(otherwise float64, keys ...string) float64 {
	for _, key := range keys {
		if input := s.inputs[key]; input != nil && input.Value != nil {
			return *input.Value
		}
	}
	return otherwise
}

func (s *scene) numbers(key string) []float64 {
	if input := s.inputs[key]; input != nil {
		return input.Values
	}
	return nil
}

func (s *scene) word(key string) string {
	if input := s.inputs[key]; input != nil {
		return input.Text
	}
	return ""
}

func (s *scene) isChannel() bool { return s.number(0, "channel.h_ef", "channel.b_ch") > 0 }

// unloadedAnchors places the anchors of a load case whose forces cannot be found.
func (s *scene) unloadedAnchors() []engine.Anchor {
	var anchors []engine.Anchor
	for i, x := range s.numbers("anchors.x") {
		anchors = append(anchors, engine.Anchor{X: x, Y: s.numbers("anchors.y")[i]})
	}
	for _, x := range s.numbers("channel.anchors.x") {
		anchors = append(anchors, engine.Anchor{X: x})
	}
	return anchors
}

func (s *scene) positions() []point {
	points := make([]point, len(s.anchors))
	for i, a := range s.anchors {
		points[i] = point{a.X, a.Y}
	}
	return points
}

// fixture is the outline of the plate or the channel, or nil where the design does not give one.
func (s *scene) fixture() polygon {
	if width := s.number(0, "channel.b_ch"); width > 0 {
		ends := nowhere.with(s.positions()...)
		return box{ends.left - width/2, ends.right + width/2, -width / 2, width / 2}.corners()
	}
	if bx, by := s.number(0, "plate.bx"), s.number(0, "plate.by"); bx > 0 && by > 0 {
		return around(point{}, bx/2, by/2).corners()
	}
	return disc(s.number(0, "plate.diameter"))
}

// compressed is the part of the bearing area in which the plate's strain is negative.
func (s *scene) compressed() polygon {
	if s.word("plate.analysis") == "flexible" || s.word("plate.pressure") == "block" {
		return nil // the elastic strain under a rigid plate is not what the checks took
	}
	bears, strain := s.rules["plate_bears"], s.rules["strain"]
	if bears == nil || bears.Text != "true" || strain == nil || len(strain.Values) != 3 {
		return nil
	}
	var area [4]float64
	for i, id := range []string{"bearing_x0", "bearing_y0", "bearing_bx", "bearing_by"} {
		if s.rules[id] == nil || s.rules[id].Value == nil {
			return nil
		}
		area[i] = *s.rules[id].Value
	}
	centre, plane := point{area[0], area[1]}, strain.Values
	return around(centre, area[2]/2, area[3]/2).corners().inside(s.fixture()).where(func(p point) float64 {
		return plane[0] + (plane[1]*(p.x-centre.x)+plane[2]*(p.y-centre.y))/s.millimetre
	})
}

func (s *scene) legend() []Key {
	var keys []Key
	if slices.ContainsFunc(s.anchors, func(a engine.Anchor) bool { return a.N > 0 }) {
		keys = append(keys, Key{"pulled", "Anchor in tension"})
	}
	if len(s.compressed()) > 2 {
		keys = append(keys, Key{"compressed", "Compressed zone"})
	}
	if len(s.numbers("loads.bolts.x")) > 0 {
		keys = append(keys, Key{"bolt", "B: channel bolt"})
	}
	if s.profile() != nil {
		keys = append(keys, Key{"profile", "Profile"})
	}
	if _, exists := s.lug(); exists {
		keys = append(keys, Key{"lug", "Shear lug"})
	}
	if len(s.barsInView()) > 0 {
		keys = append(keys, Key{"rebar", "Supplementary bars, schematic"})
	}
	for _, area := range s.areas {
		keys = append(keys, Key{area.class, area.title})
	}
	return keys
}

// shown is the part of the member that a drawing of some content takes in: a border around the
// content, and each edge unless it is so far that the content would shrink to nothing.
func shown(member, content box) box {
	border, reach := content.size()/10, content.size()
	side := func(edge, last, outward float64) float64 {
		if (edge-last)*outward <= reach {
			return edge
		}
		return last + outward*border
	}
	return box{
		side(member.left, content.left, -1), side(member.right, content.right, 1),
		side(member.bottom, content.bottom, -1), side(member.top, content.top, 1),
	}
}

// concrete draws what is shown of the member, with a line along each side that is an edge.
func (c *canvas) concrete(member, visible box) {
	corners := visible.corners()
	c.fill("concrete", corners)
	for i, isEdge := range []bool{visible.bottom == member.bottom, visible.right == member.right, visible.top == member.top, visible.left == member.left} {
		if isEdge {
			c.line("free-edge", c.at(corners[i]), c.at(corners[(i+1)%len(corners)]))
		}
	}
}
