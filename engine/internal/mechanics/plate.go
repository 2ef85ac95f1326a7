// Package mechanics holds the numerics that no formula can state. It has no figure of any code:
// the rules pass those in.
package mechanics

import (
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

// Plane is a linear field, A + X·x + Y·y. As a strain it is positive in tension.
type Plane [3]float64

// Resultant is an axial force with its first moments: ΣN, ΣN·x and ΣN·y.
type Resultant [3]float64

// Plate is a rigid rectangle, centred on the origin, on elastic anchors.
type Plate struct {
	X, Y []float64
	// Stiffness is an anchor's E·A.
	Stiffness      float64
	Width, Height  float64
	BearingModulus float64
	// Outline, if there is one, bears in place of the rectangle, which is then the box around it.
	Outline planar.Polygon
}

const (
	// balancedWithin is the relative error of equilibrium at which the solver stops.
	balancedWithin = 1e-12
	// acceptedWithin is the error that still counts as solved when rounding stops all progress.
	acceptedWithin = 1e-7
	maxIterations  = 300
)

// Bear finds the strain plane under a load when the concrete takes only compression and the
// anchors only tension. The potential energy is convex, so Newton's method with a line search
// ends at its minimum. It reports false if it does not get there.
func (p Plate) Bear(load Resultant) (Plane, bool) {
	scale := math.Max(p.Width, p.Height) / 2
	force := vector{load[0], load[1] / scale, load[2] / scale}
	size := force.norm()
	if size == 0 {
		return Plane{}, true
	}
	force = force.times(1 / size)
	s := scaledPlate{Plate: p, shrink: 1 / scale, bearing: p.BearingModulus * scale * scale / p.Stiffness}

	// The anchors alone keep the matrix regular only if they span an area, so a trace of the
	// full bearing stiffness is added to every step.
	full := s.stiffness(vector{-1, 0, 0})
	damping := full.times(1e-13 / full.first.a)
	start := s.stiffness(vector{1, 0, 0}).plus(full.times(0.05 / full.first.a))
	strain := start.solve(force)
	k := s.stiffness(strain)
	for range maxIterations {
		residual := force.minus(k.apply(strain))
		if residual.norm() < balancedWithin {
			break
		}
		next, nextK, moved := s.advance(strain, k.plus(damping).solve(residual), force, residual)
		if !moved {
			break
		}
		strain, k = next, nextK
	}
	unit := size / p.Stiffness
	plane := Plane{strain.a * unit, strain.x * unit / scale, strain.y * unit / scale}
	return plane, force.minus(k.apply(strain)).norm() < acceptedWithin
}

// scaledPlate works with lengths times shrink and stiffnesses over an anchor's.
type scaledPlate struct {
	Plate
	shrink, bearing float64
	zone            polygon
}

// advance takes the longest of step, step/2, … that lowers the energy.
func (s *scaledPlate) advance(strain, step, force, residual vector) (vector, matrix, bool) {
	// The forces are homogeneous in the strain, so the energy is ½ u·K(u)·u − f·u.
	energy := -strain.dot(force.plus(residual)) / 2
	slope := step.dot(residual)
	for t := 1.0; t > 1e-30; t /= 2 {
		next := strain.plus(step.times(t))
		k := s.stiffness(next)
		left := force.minus(k.apply(next))
		lowered := energy + next.dot(force.plus(left))/2
		// Close to the minimum the energy is too flat to judge by, and the residual decides.
		flat := math.Abs(lowered) < 1e-10*math.Abs(energy) && left.norm() < residual.norm()
		if lowered >= 1e-4*t*slope || step.dot(left) >= 0 || flat {
			return next, k, next != strain
		}
	}
	return strain, matrix{}, false
}

func (s *scaledPlate) stiffness(strain vector) matrix {
	first, rest := s.compressed(&s.zone, strain, s.shrink)
	first, rest = first.times(s.bearing), rest.times(s.bearing)
	for i := range s.X {
		if x, y := s.X[i]*s.shrink, s.Y[i]*s.shrink; strain.dot(vector{1, x, y}) > 0 {
			first, rest = first.plus(vector{1, x, y}), rest.plus(vector{x * x, x * y, y * y})
		}
	}
	return matrix{first, rest}
}

// compressed gives the moments of the part of the plate where the strain is negative, with lengths times shrink.
func (p *Plate) compressed(zone *polygon, strain vector, shrink float64) (first, rest vector) {
	if p.Outline == nil {
		zone.compress(strain, p.Width*shrink, p.Height*shrink)
		return moments(zone.corners[:zone.n])
	}
	var corners []point
	for _, c := range p.Outline.Below(planar.Plane{strain.a, strain.x * shrink, strain.y * shrink}, nil) {
		corners = append(corners, point{c.X * shrink, c.Y * shrink})
	}
	return moments(corners)
}

// Bearing is the compression under the plate at a strain plane, as a positive resultant.
func (p Plate) Bearing(strain Plane) Resultant {
	first, rest := p.compressed(new(polygon), vectorOf(strain), 1)
	return matrix{first, rest}.apply(vectorOf(strain)).times(-p.BearingModulus).array()
}

// Float finds the strain plane when the anchors take tension and compression and nothing bears. It
// reports false if they cannot balance the load, as with a moment about the line they stand on.
func (p Plate) Float(load Resultant) (Plane, bool) {
	n := float64(len(p.X))
	var cx, cy, xx, xy, yy float64
	for i := range p.X {
		cx, cy = cx+p.X[i]/n, cy+p.Y[i]/n
	}
	for i := range p.X {
		dx, dy := p.X[i]-cx, p.Y[i]-cy
		xx, xy, yy = xx+dx*dx, xy+dx*dy, yy+dy*dy
	}
	mx, my := load[1]-load[0]*cx, load[2]-load[0]*cy
	var kx, ky float64
	if spread, det := xx+yy, xx*yy-xy*xy; det > 1e-12*spread*spread {
		kx, ky = (yy*mx-xy*my)/det, (xx*my-xy*mx)/det
	} else if spread > 0 {
		kx, ky = (xx*mx+xy*my)/(spread*spread), (xy*mx+yy*my)/(spread*spread)
	}
	unbalanced := math.Hypot(mx-xx*kx-xy*ky, my-xy*kx-yy*ky)
	plane := Plane{(load[0]/n - kx*cx - ky*cy) / p.Stiffness, kx / p.Stiffness, ky / p.Stiffness}
	return plane, unbalanced <= 1e-9*(math.Hypot(load[1], load[2])+math.Abs(load[0])*(1+math.Hypot(cx, cy)))
}
