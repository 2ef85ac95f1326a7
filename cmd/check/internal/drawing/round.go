package drawing

import (
	"math"
	"slices"
)

func (p point) dot(q point) float64 { return p.x*q.x + p.y*q.y }

func (p point) moved(direction point, by float64) point {
	return point{p.x + by*direction.x, p.y + by*direction.y}
}

// disc is a circle about the origin, or nil for a diameter of 0.
func disc(diameter float64) polygon {
	const sides = 96
	var shape polygon
	for i := 0; i < sides && diameter > 0; i++ {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / sides)
		shape = append(shape, point{diameter / 2 * cos, diameter / 2 * sin})
	}
	return shape
}

// inside keeps the part of a convex polygon that lies within another, which turns anticlockwise.
// With no other it keeps all.
func (shape polygon) inside(outline polygon) polygon {
	for i, a := range outline {
		b := outline[(i+1)%len(outline)]
		shape = shape.where(func(p point) float64 { return (b.y-a.y)*(p.x-a.x) - (b.x-a.x)*(p.y-a.y) })
	}
	return shape
}

// pier is the outline of a round member, or nil.
func (s *scene) pier() polygon { return disc(s.number(0, "concrete.diameter")) }

// ring is the diameter of a circle about the origin on which all anchors stand, or 0. The corners of
// a rectangle are no ring.
func (s *scene) ring() float64 {
	points := s.positions()
	radius := math.Hypot(points[0].x, points[0].y)
	isOff := func(p point) bool { return math.Abs(math.Hypot(p.x, p.y)-radius) > 1e-4*radius }
	isUnlike := func(p point) bool { return math.Abs(math.Abs(p.x)-math.Abs(points[0].x)) > 1e-4*radius }
	if len(points) < 3 || slices.ContainsFunc(points, isOff) || !slices.ContainsFunc(points, isUnlike) {
		return 0
	}
	return 2 * radius
}

// ringDimensions gives the circle of the anchors, in place of the distances between them.
func (s *scene) ringDimensions(c *canvas, low, high point) {
	radius := s.ring() / 2
	c.circle("guide pitch", c.at(point{}), radius*c.scale)
	for _, x := range []float64{-radius, radius} {
		c.line("guide", c.at(point{x: x}), point{c.at(point{x: x}).x, low.y + 24})
	}
	c.chain(true, low.y+20, "", s.member.left, -radius, radius, s.member.right)
	if pier := s.pier(); pier != nil {
		c.chain(false, high.x+20, "⌀", s.member.bottom, s.member.top)
	} else {
		c.chain(false, high.x+20, "", s.member.bottom, -radius, radius, s.member.top)
	}
}
