package flexplate

import (
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

// The element is Katili's discrete Kirchhoff-Mindlin quadrilateral (DKMQ). Each corner has a deflection w and the
// rotations βx and βy, with the shear strain ∇w + β. Each side acts as a beam with shear deformation, so the element
// does not lock when thin, and is exact at its nodes for a strip in bending.

// row holds a factor for each of an element's twelve unknowns.
type row [12]float64

func (r *row) add(factor float64, other *row) {
	for i := range r {
		r[i] += factor * other[i]
	}
}

// naturalCorners are the corners' ξ and η.
var naturalCorners = [4]planar.Point{{X: -1, Y: -1}, {X: 1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: 1}}

type rigidity struct{ bending, shear, poisson, thickness float64 }

func rigidityOf(thickness, modulus, poisson float64) rigidity {
	const shearCorrection = 5.0 / 6
	return rigidity{
		bending: modulus * thickness * thickness * thickness / (12 * (1 - poisson*poisson)),
		shear:   shearCorrection * modulus * thickness / (2 * (1 + poisson)),
		poisson: poisson, thickness: thickness,
	}
}

// moments turns the curvatures κxx, κyy and 2κxy into moments per width.
func (r rigidity) moments(k *[3]row) (m [3]row) {
	for i := range m[0] {
		m[0][i] = r.bending * (k[0][i] + r.poisson*k[1][i])
		m[1][i] = r.bending * (k[1][i] + r.poisson*k[0][i])
		m[2][i] = r.bending * (1 - r.poisson) / 2 * k[2][i]
	}
	return m
}

// quad is an element's corners, anticlockwise.
type quad [4]planar.Point

func shapeAt(at planar.Point) (n [4]float64) {
	for i, c := range naturalCorners {
		n[i] = (1 + c.X*at.X) * (1 + c.Y*at.Y) / 4
	}
	return n
}

func shapeSlope(corner int, at planar.Point) planar.Point {
	c := naturalCorners[corner]
	return planar.Point{X: c.X * (1 + c.Y*at.Y) / 4, Y: c.Y * (1 + c.X*at.X) / 4}
}

// tangents are the derivatives of the position by ξ and by η.
func (q *quad) tangents(at planar.Point) (xi, eta planar.Point) {
	for i, corner := range q {
		slope := shapeSlope(i, at)
		xi, eta = xi.Plus(corner.Times(slope.X)), eta.Plus(corner.Times(slope.Y))
	}
	return xi, eta
}

// natural finds the ξ and η of a position.
func (q *quad) natural(p planar.Point) (at planar.Point) {
	for range 8 {
		miss := p
		for i, n := range shapeAt(at) {
			miss = miss.Minus(q[i].Times(n))
		}
		xi, eta := q.tangents(at)
		at = at.Plus(planar.Point{X: miss.Cross(eta), Y: xi.Cross(miss)}.Times(1 / xi.Cross(eta)))
		at = planar.Point{X: min(max(at.X, -1), 1), Y: min(max(at.Y, -1), 1)}
	}
	return at
}

// deflection gives w at a position. The rotations' share makes it exact for a constant curvature.
func (q *quad) deflection(p planar.Point) (w row) {
	for i, n := range shapeAt(q.natural(p)) {
		arm := p.Minus(q[i])
		w[3*i], w[3*i+1], w[3*i+2] = n, -n*arm.X/2, -n*arm.Y/2
	}
	return w
}

type element struct {
	quad
	rigidity
	// For each side: its direction, the rotation added at its middle, and its shear strain times half its length.
	along        [4]planar.Point
	bulge, slide [4]row
}

func newElement(q quad, r rigidity) *element {
	e := &element{quad: q, rigidity: r}
	for i := range q {
		j := (i + 1) % 4
		length := q[j].Minus(q[i]).Length()
		t := q[j].Minus(q[i]).Times(1 / length)
		var gap row
		gap[3*i], gap[3*i+1], gap[3*i+2] = -1/length, t.X/2, t.Y/2
		gap[3*j], gap[3*j+1], gap[3*j+2] = 1/length, t.X/2, t.Y/2
		phi := 12 * r.bending / (r.shear * length * length)
		e.along[i] = t
		e.bulge[i].add(-1.5/(1+phi), &gap)
		e.slide[i].add(phi/(1+phi)*length/2, &gap)
	}
	return e
}

// strains gives the curvatures and the shear strains at a point, and the area that a unit of ξ·η has there.
func (e *element) strains(at planar.Point) (curvature [3]row, shear [2]row, area float64) {
	xi, eta := e.tangents(at)
	area = xi.Cross(eta)
	gradient := func(slope planar.Point) planar.Point {
		return planar.Point{X: eta.Y*slope.X - xi.Y*slope.Y, Y: xi.X*slope.Y - eta.X*slope.X}.Times(1 / area)
	}
	s, t := at.X, at.Y
	bulgeSlopes := [4]planar.Point{
		{X: -s * (1 - t), Y: (s*s - 1) / 2}, {X: (1 - t*t) / 2, Y: -t * (1 + s)},
		{X: -s * (1 + t), Y: (1 - s*s) / 2}, {X: (t*t - 1) / 2, Y: -t * (1 - s)},
	}
	slideShares := [4]planar.Point{{X: (1 - t) / 2}, {Y: (1 + s) / 2}, {X: -(1 + t) / 2}, {Y: -(1 - s) / 2}}
	for i, along := range e.along {
		g := gradient(shapeSlope(i, at))
		curvature[0][3*i+1] += g.X
		curvature[1][3*i+2] += g.Y
		curvature[2][3*i+1] += g.Y
		curvature[2][3*i+2] += g.X
		g = gradient(bulgeSlopes[i])
		curvature[0].add(g.X*along.X, &e.bulge[i])
		curvature[1].add(g.Y*along.Y, &e.bulge[i])
		curvature[2].add(g.Y*along.X+g.X*along.Y, &e.bulge[i])
		g = gradient(slideShares[i])
		shear[0].add(g.X, &e.slide[i])
		shear[1].add(g.Y, &e.slide[i])
	}
	return curvature, shear, area
}

func (e *element) stiffness() (k [12]row) {
	for _, corner := range naturalCorners {
		c, s, area := e.strains(corner.Times(1 / math.Sqrt(3)))
		m := e.moments(&c)
		for i := range k {
			m0, m1, m2, s0, s1 := area*m[0][i], area*m[1][i], area*m[2][i], area*e.shear*s[0][i], area*e.shear*s[1][i]
			for j := range k[i] {
				k[i][j] += m0*c[0][j] + m1*c[1][j] + m2*c[2][j] + s0*s[0][j] + s1*s[1][j]
			}
		}
	}
	return k
}
