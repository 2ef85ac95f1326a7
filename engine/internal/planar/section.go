package planar

import "slices"

// Shape is the kind of a profile.
type Shape int

// The shapes. A flat bar is a box whose walls meet.
const (
	I Shape = iota
	Box
	Tube
)

// Section is a profile where it meets the plate. Before it is turned, its depth lies along x.
type Section struct {
	Shape Shape
	// A tube's diameter is its Depth, and its wall its Flange.
	Depth, Width, Flange, Web float64
	Centre                    Point
	Angle                     float64
}

// FromOwn takes a point from the section's own axes to the plate's.
func (s Section) FromOwn(p Point) Point { return p.Turned(s.Angle).Plus(s.Centre) }

// ToOwn takes a point from the plate's axes to the section's own.
func (s Section) ToOwn(p Point) Point { return p.Minus(s.Centre).Turned(-s.Angle) }

// Widened is the section with every wall thicker by c on both faces.
func (s Section) Widened(c float64) Region {
	outer, holes := Rectangle(Point{}, s.Depth+2*c, s.Width+2*c), []Polygon(nil)
	clear := s.Depth - 2*s.Flange - 2*c
	switch between := s.Width - 2*s.Web - 2*c; {
	case s.Shape == Tube:
		if outer = Circle(s.Depth + 2*c); clear > 0 {
			holes = []Polygon{Circle(clear)}
		}
	case clear <= 0:
	case s.Shape == I:
		notch := (s.Width - s.Web) / 2
		middle := s.Web/2 + c + notch/2
		holes = []Polygon{Rectangle(Point{Y: middle}, clear, notch), Rectangle(Point{Y: -middle}, clear, notch)}
	case between > 0:
		holes = []Polygon{Rectangle(Point{}, clear, between)}
	}
	region := Region{outer.Map(s.FromOwn)}
	for _, hole := range holes {
		slices.Reverse(hole)
		region = append(region, hole.Map(s.FromOwn))
	}
	return region
}
