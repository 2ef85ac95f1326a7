package drawing

import (
	"fmt"
	"html/template"
	"math"
	"slices"
	"strconv"
	"strings"
)

// width is that of every drawing, in pixels.
const width = 420

func (s *scene) plan() template.HTML {
	content := nowhere.with(s.fixture()...)
	room := s.number(80*s.millimetre, "fastener.h_ef", "channel.h_ef") / 2
	for _, p := range s.positions() {
		content = content.with(around(p, room, room).corners().within(s.member)...)
	}
	for _, area := range s.areas {
		content = content.with(slices.Concat(area.inPlan()...)...)
	}
	content = content.with(s.barsInView()...).with(s.pier()...)
	visible := shown(s.member, content)
	c := newCanvas(visible.with(content.corners()...), width, width)
	if pier := s.pier(); pier != nil {
		c.fill("concrete free-edge", pier)
	} else {
		c.concrete(s.member, visible)
	}
	for _, area := range s.areas {
		c.union(area.class, area.inPlan())
	}
	s.barsInPlan(c)
	c.fill("compressed", s.compressed())
	c.fill("plate", s.fixture())
	s.lugInPlan(c)
	if shapes := s.profile(); shapes != nil {
		c.fill("profile", shapes...)
	}
	s.dimensions(c)
	s.anchorsInPlan(c)
	s.bolts(c)
	s.loads(c)
	corner := point{c.at(point{x: c.world.left}).x - 35, margin - 4}
	c.arrow("axis", corner, point{corner.x + 20, corner.y}, 1)
	c.arrow("axis", corner, point{corner.x, corner.y - 20}, 1)
	c.text("measure", point{corner.x + 25, corner.y + 3}, "x")
	c.text("measure", point{corner.x, corner.y - 25}, "y")
	return c.svg("Plan")
}

func (s *scene) dimensions(c *canvas) {
	low, high := c.at(point{c.world.left, c.world.bottom}), c.at(point{c.world.right, c.world.top})
	if s.ring() > 0 {
		s.ringDimensions(c, low, high)
	} else {
		s.gridDimensions(c, low, high)
	}
	switch plate := nowhere.with(s.fixture()...); {
	case s.fixture() == nil || s.isChannel():
	case s.number(0, "plate.diameter") > 0:
		c.chain(true, high.y-12, "plate ⌀", plate.left, plate.right)
	default:
		c.chain(true, high.y-12, "plate", plate.left, plate.right)
		c.chain(false, low.x-12, "plate", plate.bottom, plate.top)
	}
}

func (s *scene) gridDimensions(c *canvas, low, high point) {
	xs, ys := []float64{s.member.left, s.member.right}, []float64{s.member.bottom, s.member.top}
	outermost := nowhere.with(s.positions()...)
	for _, p := range s.positions() {
		if !slices.Contains(xs, p.x) {
			c.line("guide", c.at(point{p.x, outermost.top}), point{c.at(p).x, low.y + 24})
		}
		if !slices.Contains(ys, p.y) {
			c.line("guide", c.at(point{outermost.left, p.y}), point{high.x + 24, c.at(p).y})
		}
		xs, ys = append(xs, p.x), append(ys, p.y)
	}
	c.chain(true, low.y+20, "", xs...)
	c.chain(false, high.x+20, "", ys...)
}

func (s *scene) anchorsInPlan(c *canvas) {
	radius, most := max(s.number(0, "fastener.d_nom", "fastener.d")*c.scale/2, 3.5), 0.0
	for _, a := range s.anchors {
		most = max(most, math.Hypot(a.Vx, a.Vy))
	}
	slots := strings.Split(strings.Trim(s.word("anchors.slot"), "[]"), ", ")
	for i, a := range s.anchors {
		p := c.at(point{a.X, a.Y})
		if i < len(slots) && (slots[i] == "x" || slots[i] == "y") {
			half := map[string]point{"x": {2.4*radius + 1, radius + 1}, "y": {radius + 1, 2.4*radius + 1}}[slots[i]]
			c.markup(`<rect class="slot" x="%.1f" y="%.1f" width="%.1f" height="%.1f" rx="%.1f"/>`, p.x-half.x, p.y-half.y, 2*half.x, 2*half.y, radius+1)
		}
		if shear := math.Hypot(a.Vx, a.Vy); shear > most/20 {
			reach := (radius + 8 + 14*shear/most) / shear
			c.arrow("shear", p, point{p.x + a.Vx*reach, p.y - a.Vy*reach}, 1)
		}
		class := "anchor"
		if a.N > 0 {
			class = "anchor pulled"
		}
		c.circle(class, p, radius)
		// The number keeps clear of the arrow.
		c.text("number", point{p.x - math.Copysign(radius+6, a.Vx), p.y + 4 + math.Copysign(radius+5, a.Vy-1e-9)}, strconv.Itoa(i+1))
	}
}

// loads draws the loads on the plate at its origin. A moment is a vector with two heads.
func (s *scene) loads(c *canvas) {
	origin := c.at(point{})
	vector := func(name string, direction point, from, to float64, heads int) {
		value := s.number(0, "loads."+name)
		if value == 0 {
			return
		}
		along := func(distance float64) point {
			distance = math.Copysign(distance, value)
			return point{origin.x + direction.x*distance, origin.y + direction.y*distance}
		}
		c.arrow("load", along(from), along(to), heads)
		label := along(to - 6)
		c.text("force", point{label.x + 14*math.Abs(direction.y), label.y + 4 + 12*direction.x}, name)
	}
	vector("Vx", point{1, 0}, 6, 42, 1)
	vector("Vy", point{0, -1}, 6, 42, 1)
	vector("Mx", point{1, 0}, 48, 80, 2)
	vector("My", point{0, -1}, 48, 80, 2)
	if torsion := s.number(0, "loads.T"); torsion != 0 {
		side, sweep := math.Copysign(1, torsion), map[bool]int{false: 1}[torsion > 0]
		c.markup(`<path class="load turn" d="M%.1f %.1fA17 17 0 1 %d %.1f %.1f"/>`, origin.x+12*side, origin.y+12, sweep, origin.x-12*side, origin.y+12)
		c.arrow("load", point{origin.x - 13*side, origin.y + 11}, point{origin.x - 7*side, origin.y + 16}, 1)
		c.text("force", point{origin.x + 19, origin.y - 16}, "T")
	}
	if axial := s.number(0, "loads.N"); axial != 0 {
		c.axial(origin, axial)
		c.text("force", point{origin.x + 19, origin.y + 22}, "N")
	}
}

// axial draws a force toward the viewer as a dot, and one away from the viewer as a cross.
func (c *canvas) axial(p point, force float64) {
	if c.circle("load ring", p, 6); force > 0 {
		c.circle("load", p, 1.4)
	} else if force < 0 {
		c.line("load", point{p.x - 4, p.y - 4}, point{p.x + 4, p.y + 4})
		c.line("load", point{p.x - 4, p.y + 4}, point{p.x + 4, p.y - 4})
	}
}

// bolts draws the loads on a channel.
func (s *scene) bolts(c *canvas) {
	of := func(key string, bolt int) float64 {
		if values := s.numbers("loads.bolts." + key); bolt < len(values) {
			return values[bolt]
		}
		return 0
	}
	for i, x := range s.numbers("loads.bolts.x") {
		// A bolt that may stand anywhere in a range is drawn in the middle of it.
		end := x
		if ends := s.rules["bolt_to"]; ends != nil && i < len(ends.Values) && ends.Values[i] != x {
			end = ends.Values[i]
			c.arrow("load", c.at(point{x: x}), c.at(point{x: end}), 1)
			c.arrow("load", c.at(point{x: end}), c.at(point{x: x}), 1)
		}
		p := c.at(point{x: (x + end) / 2})
		if shear := of("Vy", i); shear != 0 {
			c.arrow("load", p, point{p.x, p.y - math.Copysign(42, shear)}, 1)
			c.text("force", point{p.x + 14, p.y + 4 - math.Copysign(32, shear)}, "Vy")
		}
		c.axial(p, of("N", i))
		c.text("force", point{p.x, p.y + 4 + math.Copysign(20, of("Vy", i)+1e-9)}, fmt.Sprintf("B%d", i+1))
	}
}
