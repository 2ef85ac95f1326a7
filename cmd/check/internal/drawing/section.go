package drawing

import (
	"cmp"
	"html/template"
	"math"
	"slices"
)

// cutsAlongY reports whether the section is cut along y: across a channel, or else across the edge
// that breaks out or is nearest.
func (s *scene) cutsAlongY() bool {
	if s.isChannel() {
		return true
	}
	for _, area := range slices.Backward(s.areas) {
		if area.edge != "" {
			return math.Abs(area.outward.y) > math.Abs(area.outward.x)
		}
	}
	outermost := nowhere.with(s.positions()...)
	return min(outermost.bottom-s.member.bottom, s.member.top-outermost.top) < min(outermost.left-s.member.left, s.member.right-outermost.right)
}

// cut is a scene seen from the side: x runs along the cut, and y up from the concrete's face.
type cut struct {
	*scene
	alongY bool
	depth  float64
}

func (s cut) along(p point) float64 {
	if s.alongY {
		return p.y
	}
	return p.x
}

func (s cut) between(b box, bottom, top float64) box {
	return box{s.along(point{b.left, b.bottom}), s.along(point{b.right, b.top}), bottom, top}
}

func (s *scene) section() (drawing template.HTML, title string) {
	view := cut{s, s.cutsAlongY(), s.number(0, "fastener.h_ef", "channel.h_ef")}
	if view.depth == 0 {
		return "", ""
	}
	title = map[bool]string{false: "Section along x", true: "Section along y"}[view.alongY]
	return view.draw(title), title
}

func (s cut) draw(title string) template.HTML {
	member := s.between(s.member, -s.number(math.Inf(1), "concrete.h"), 0)
	shank := s.number(s.depth/8, "fastener.d_nom", "fastener.d", "channel.d")
	grout := s.number(0, "plate.grout")
	underside := grout + s.number(0, "plate.stand_off")
	topside := underside + s.number(0, "plate.t")

	content := nowhere
	var stations []float64
	for _, p := range s.positions() {
		stations = append(stations, s.along(p))
		content = content.with(around(point{s.along(p), 0}, s.depth/2, s.depth).corners().within(member)...)
	}
	stations = slices.CompactFunc(slices.Sorted(slices.Values(stations)), func(a, b float64) bool { return math.Abs(a-b) < 1e-6 })
	if s.ring() > 0 {
		stations = []float64{stations[0], stations[len(stations)-1]}
	}
	for _, area := range s.areas {
		content = content.with(slices.Concat(s.bodies(area, member)...)...)
	}
	outline := nowhere.with(s.fixture()...)
	plate := s.between(outline, underside, topside)
	hasPlate := s.fixture() != nil && !s.isChannel()
	if hasPlate {
		content = content.with(point{plate.left, 0}, point{plate.right, 0})
	}
	visible := shown(member, content)
	c := newCanvas(visible.with(content.corners()...).with(point{stations[0], topside + 2*shank}), width, width*0.85)
	c.concrete(member, visible)
	for _, area := range s.areas {
		c.union(area.class, s.bodies(area, member))
	}
	if hasPlate {
		c.fill("grout", s.between(outline, 0, grout).corners().within(box{member.left, member.right, 0, grout}))
		c.fill("steel light", plate.corners())
	}
	s.profileInSection(c, topside, 2*shank)
	s.lugInSection(c, underside)
	s.barsInSection(c, visible)
	for _, at := range stations {
		if s.isChannel() {
			s.channel(c, shank)
		} else {
			s.fastener(c, at, shank, topside)
		}
	}
	low, high := c.at(point{c.world.left, c.world.bottom}), c.at(point{c.world.right, c.world.top})
	c.line("guide", c.at(point{stations[0], -s.depth}), point{low.x - 16, c.at(point{y: -s.depth}).y})
	c.chain(false, low.x-12, "h_ef", -s.depth, 0)
	c.chain(false, high.x+20, "h", member.bottom, 0)
	c.chain(true, low.y+20, "", append(stations, member.left, member.right)...)
	return c.svg(title)
}

// bodies are the cones that the section cuts, or the breakout of an edge that it crosses.
func (s cut) bodies(area breakout, member box) []polygon {
	var shapes []polygon
	half, toward := area.width/2, s.along(area.outward)
	face, crossed := math.Copysign(1, toward)*area.reach, math.Abs(toward) > 0.999
	for _, p := range area.anchors {
		at := s.along(p)
		if area.class == "cone" {
			shapes = append(shapes, polygon{{at - half, 0}, {at, -s.depth}, {at + half, 0}}.within(s.between(area.bounds, member.bottom, 0)))
		} else if crossed && area.class == "blowout" {
			shapes = append(shapes, polygon{{at, -s.depth}, {face, half - s.depth}, {face, -half - s.depth}}.within(member))
		} else if crossed && area.class == "edge" {
			shapes = append(shapes, polygon{{at, 0}, {face, 0}, {face, -cmp.Or(area.depth, half)}, {at, -area.rootDepth}}.within(member))
		}
	}
	return shapes
}

// fastener draws an anchor. Where the design gives no size of a head or a nut, the shape is a sign.
func (s cut) fastener(c *canvas, at, shank, topside float64) {
	part := func(width, bottom, top float64) polygon {
		return box{at - width/2, at + width/2, bottom, top}.corners()
	}
	switch s.word("fastener.type") {
	case "headed":
		c.fill("steel", part(s.number(1.8*shank, "fastener.d_h"), -s.depth-s.number(shank/2, "fastener.t_h"), -s.depth))
	case "hooked":
		c.fill("steel", box{at - shank/2, at + shank/2 + s.number(3*shank, "fastener.e_h"), -s.depth - shank, -s.depth}.corners())
	case "bonded", "bonded-expansion":
		c.fill("mortar", part(1.5*shank, -s.depth, 0))
	case "torque-expansion", "deformation-expansion", "undercut":
		c.fill("steel", polygon{{at - 0.85*shank, -s.depth}, {at + 0.85*shank, -s.depth}, {at, min(-s.depth+3*shank, 0)}})
	}
	if s.word("fastener.welded") == "true" {
		c.fill("steel", part(shank, -s.depth, topside))
		return
	}
	c.fill("steel", part(shank, -s.depth, topside+1.3*shank))
	c.fill("steel", part(1.7*shank, topside, topside+0.8*shank))
}

// channel draws the profile to its width and height, with signs for its anchor and bolt.
func (s cut) channel(c *canvas, bolt float64) {
	half, height := s.number(s.depth/2, "channel.b_ch")/2, s.number(s.depth/3, "channel.h_ch")
	wall := half / 7
	part := func(half, bottom, top float64) polygon { return box{-half, half, bottom, top}.corners() }
	c.fill("steel", part(half, -height, 0), part(half/5, -s.depth, -height), part(half/2, -s.depth-wall, -s.depth))
	c.fill("void", part(half-wall, wall-height, -1.5*wall), part(min(0.75*bolt, half-2*wall), -2*wall, wall/8))
	c.fill("steel light", part(half-1.6*wall, -4*wall, -1.5*wall))
	c.fill("steel light", part(bolt/2, -1.5*wall, 2*bolt))
}

// rebar draws a post-installed bar to its length and cover.
func (s *scene) rebar() Drawings {
	depth, diameter := s.number(0, "rebar.l_v"), s.number(0, "rebar.d")
	if depth == 0 || diameter == 0 {
		return Drawings{}
	}
	far := math.Inf(1)
	member := box{0, far, -far, diameter/2 + s.number(far, "rebar.cover")}
	visible := shown(member, box{0, depth, -depth / 5, diameter})
	c := newCanvas(visible.with(point{-depth / 4, 0}), width, width)
	c.concrete(member, visible)
	c.fill("mortar", box{0, depth, -0.75 * diameter, 0.75 * diameter}.corners())
	c.fill("steel", box{-depth / 4, depth, -diameter / 2, diameter / 2}.corners())
	c.text("measure", point{c.at(point{x: -depth / 8}).x, c.at(point{y: diameter / 2}).y - 5}, "⌀ "+length(diameter))
	c.chain(true, c.height-margin+20, "l_v", 0, depth)
	c.chain(false, c.at(point{x: visible.right}).x+20, "cover", diameter/2, member.top)
	const title = "Section along the bar"
	return Drawings{Section: c.svg(title), SectionTitle: title}
}
