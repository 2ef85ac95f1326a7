// Package planar holds the plane figures that the analyses of a plate share: outlines, and the sections of profiles.
package planar

import "math"

// Point is a position, or a direction.
type Point struct{ X, Y float64 }

// Plus adds two points.
func (p Point) Plus(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Minus gives the direction from q to p.
func (p Point) Minus(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times scales a direction.
func (p Point) Times(f float64) Point { return Point{p.X * f, p.Y * f} }

// Dot is the scalar product.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross is positive if q lies anticlockwise of p.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Length is the distance from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.Dot(p)) }

// Turned turns a point anticlockwise about the origin.
func (p Point) Turned(angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{cos*p.X - sin*p.Y, sin*p.X + cos*p.Y}
}

// Plane is the linear field A + X·x + Y·y.
type Plane [3]float64

// At is the field's value at a point.
func (f Plane) At(p Point) float64 { return f[0] + f[1]*p.X + f[2]*p.Y }

// Polygon is convex. Its area is positive if it runs anticlockwise.
type Polygon []Point

// Rectangle has its sides along the axes.
func Rectangle(centre Point, width, height float64) Polygon {
	x0, x1, y0, y1 := centre.X-width/2, centre.X+width/2, centre.Y-height/2, centre.Y+height/2
	return Polygon{{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}}
}

// circleSides keeps a circle's polygon within 0.1 % of its radius.
const circleSides = 64

// Circle is a polygon around the origin with the area of the circle.
func Circle(diameter float64) Polygon {
	const step = 2 * math.Pi / circleSides
	first := Point{X: diameter / 2 * math.Sqrt(step/math.Sin(step))}
	circle := make(Polygon, circleSides)
	for i := range circle {
		circle[i] = first.Turned((float64(i) + 0.5) * step)
	}
	return circle
}

// Below appends to into the part of p where a field is not positive.
func (p Polygon) Below(field Plane, into Polygon) Polygon {
	if len(p) == 0 {
		return into
	}
	from := p[len(p)-1]
	a := field.At(from)
	for _, to := range p {
		b := field.At(to)
		if a < 0 && b > 0 || a > 0 && b < 0 {
			into = append(into, from.Plus(to.Minus(from).Times(a/(a-b))))
		}
		if b <= 0 {
			into = append(into, to)
		}
		from, a = to, b
	}
	return into
}

// Within is the part of p inside an anticlockwise polygon.
func (p Polygon) Within(bounds Polygon) Polygon {
	if len(bounds) < 3 {
		return nil
	}
	for i, from := range bounds {
		side := bounds[(i+1)%len(bounds)].Minus(from)
		outward := Plane{side.Cross(from), side.Y, -side.X}
		for _, corner := range p {
			if outward.At(corner) > 0 {
				p = p.Below(outward, nil)
				break
			}
		}
	}
	return p
}

// Centroid gives the centre and the area. Without an area, the centre is the mean of the corners.
func (p Polygon) Centroid() (centre Point, area float64) {
	for i := 2; i < len(p); i++ {
		a, b := p[i-1].Minus(p[0]), p[i].Minus(p[0])
		part := a.Cross(b) / 2
		centre, area = centre.Plus(a.Plus(b).Times(part/3)), area+part
	}
	if area != 0 {
		return p[0].Plus(centre.Times(1 / area)), area
	}
	centre = Point{}
	for _, corner := range p {
		centre = centre.Plus(corner.Times(1 / float64(len(p))))
	}
	return centre, 0
}

// Bounds gives the lower left and the upper right corner of the box around p.
func (p Polygon) Bounds() (low, high Point) {
	low, high = Point{math.Inf(1), math.Inf(1)}, Point{math.Inf(-1), math.Inf(-1)}
	for _, c := range p {
		low, high = Point{min(low.X, c.X), min(low.Y, c.Y)}, Point{max(high.X, c.X), max(high.Y, c.Y)}
	}
	return low, high
}

// Map applies a motion to every corner.
func (p Polygon) Map(move func(Point) Point) Polygon {
	moved := make(Polygon, len(p))
	for i, corner := range p {
		moved[i] = move(corner)
	}
	return moved
}

// Region is a sum of polygons, in which a clockwise one is a hole.
type Region []Polygon

// Area is that of the polygons less that of the holes.
func (r Region) Area() (total float64) {
	for _, p := range r {
		_, area := p.Centroid()
		total += area
	}
	return total
}

// Within is the part of r inside an anticlockwise polygon.
func (r Region) Within(bounds Polygon) (inside Region) {
	for _, p := range r {
		if p = p.Within(bounds); len(p) > 2 {
			inside = append(inside, p)
		}
	}
	return inside
}
