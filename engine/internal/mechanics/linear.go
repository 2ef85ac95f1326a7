package mechanics

import "math"

// vector is a struct and not an array, so that the compiler keeps it in registers.
type vector struct{ a, x, y float64 }

func vectorOf(v [3]float64) vector { return vector{v[0], v[1], v[2]} }

func (v vector) array() [3]float64      { return [3]float64{v.a, v.x, v.y} }
func (v vector) plus(w vector) vector   { return vector{v.a + w.a, v.x + w.x, v.y + w.y} }
func (v vector) minus(w vector) vector  { return vector{v.a - w.a, v.x - w.x, v.y - w.y} }
func (v vector) times(f float64) vector { return vector{v.a * f, v.x * f, v.y * f} }
func (v vector) dot(w vector) float64   { return v.a*w.a + v.x*w.x + v.y*w.y }
func (v vector) norm() float64          { return math.Sqrt(v.dot(v)) }

// matrix is symmetric: its first row, and the rest as xx, xy and yy.
type matrix struct{ first, rest vector }

func (m matrix) plus(o matrix) matrix   { return matrix{m.first.plus(o.first), m.rest.plus(o.rest)} }
func (m matrix) times(f float64) matrix { return matrix{m.first.times(f), m.rest.times(f)} }

func (m matrix) apply(v vector) vector {
	return vector{m.first.dot(v), m.first.x*v.a + m.rest.a*v.x + m.rest.x*v.y, m.first.y*v.a + m.rest.x*v.x + m.rest.y*v.y}
}

// solve solves m·x = b for a positive definite m. A pivot that rounding has wiped out is raised
// to the size of that rounding.
func (m matrix) solve(b vector) vector {
	xx, xy, yy := m.rest.a, m.rest.x, m.rest.y
	least := 1e-16 * (m.first.a + xx + yy)
	d0 := max(m.first.a, least)
	l10, l20 := m.first.x/d0, m.first.y/d0
	d1 := max(xx-l10*m.first.x, least)
	l21 := (xy - l20*m.first.x) / d1
	d2 := max(yy-l20*m.first.y-l21*l21*d1, least)
	y1 := b.x - l10*b.a
	x2 := (b.y - l20*b.a - l21*y1) / d2
	x1 := y1/d1 - l21*x2
	return vector{b.a/d0 - l10*x1 - l20*x2, x1, x2}
}

func (v vector) cross(w vector) vector {
	return vector{v.x*w.y - v.y*w.x, v.y*w.a - v.a*w.y, v.a*w.x - v.x*w.a}
}
