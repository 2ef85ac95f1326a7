package flexplate

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/floats"
)

const (
	// boldSteps is the number of steps that take the new contact whole. That is fastest, but can go round in
	// circles; later steps must lower the energy, which is convex, and so they end at its minimum.
	boldSteps = 14
	maxSteps  = 300
	// settledWithin is the force, as a share of the load, that may be out of balance or in a spring that should be slack.
	settledWithin = 1e-7
	// steadying holds a motion that the springs in contact leave free, such as the turning about two anchors.
	steadying = 1e-11
)

// contact is the search for the springs that act under one load.
type contact struct {
	*Model
	stiffness []float64
	twoWay    bool
	load      [3]float64
	// bends is false while the plate is taken as rigid.
	bends  bool
	matrix []float64
}

// trial is a deformed plate: the forces that bend it, the footprint's motion, and the lift at each spring.
type trial struct {
	forces, lifts []float64
	motion        [3]float64
}

// Solve finds the forces under a load. The result does not depend on what was solved before.
func (m *Model) Solve(springs Springs, load Load) *State {
	n := len(m.springs)
	c := &contact{Model: m, stiffness: make([]float64, n), twoWay: springs.Bedding == 0}
	c.load = [3]float64{load[0], load[1] / m.reach, load[2] / m.reach}
	size := floats.Norm(c.load[:], 2)
	if size == 0 {
		return &State{Settled: true, model: m, forces: make([]float64, n)}
	}
	floats.Scale(1/size, c.load[:])
	for i, s := range m.springs {
		if c.stiffness[i] = springs.Bedding * s.area; i < m.anchors {
			c.stiffness[i] = springs.Anchor
		}
	}
	// The rigid plate costs next to nothing. It is a good start, but for the contact far from the profile, where an
	// elastic plate lifts off.
	start, _ := c.settle(trial{forces: make([]float64, n), lifts: make([]float64, n)})
	clear(start.forces)
	liftsOff := 3 * math.Pow(m.bending/springs.Bedding, 0.25)
	for i := m.anchors; i < n; i++ {
		if m.springs[i].span > liftsOff {
			start.lifts[i] = math.Abs(start.lifts[i])
		}
	}
	c.bends = true
	end, settled := c.settle(start)
	for i, force := range end.forces {
		if end.forces[i] = force * size; math.Abs(force) < 1e-10 || !c.acts(i, force) {
			end.forces[i] = 0
		}
	}
	return &State{Settled: settled, model: m, forces: end.forces}
}

// acts reports whether a spring takes a force at a lift.
func (c *contact) acts(spring int, lift float64) bool {
	if spring < c.anchors {
		return c.twoWay || lift >= 0
	}
	return !c.twoWay && lift <= 0
}

func (c *contact) settle(now trial) (trial, bool) {
	for step := range maxSteps {
		next, solved := c.step(now)
		if !solved {
			break
		}
		if c.misfit(next) < settledWithin {
			return next, true
		}
		if step >= boldSteps {
			next = c.descend(now, next)
		}
		now = next
	}
	return now, false
}

// misfit adds up what is out of balance, and what the springs that should not act take or those that should do not.
func (c *contact) misfit(t trial) (misfit float64) {
	left := c.load
	for i, force := range t.forces {
		for r, motion := range c.springs[i].motion {
			left[r] -= force * motion
		}
		if force == 0 && c.acts(i, t.lifts[i]) {
			misfit += math.Abs(t.lifts[i]) * c.stiffness[i]
		} else if !c.acts(i, force) {
			misfit += math.Abs(force)
		}
	}
	return misfit + floats.Norm(left[:], 1)
}

// step solves the plate on the springs that act now, as if they took forces both ways.
func (c *contact) step(now trial) (trial, bool) {
	var acting []int
	for i, lift := range now.lifts {
		if c.acts(i, lift) {
			acting = append(acting, i)
		}
	}
	unit, solved := c.unitForces(acting)
	if !solved {
		return now, false
	}
	var k [9]float64
	for a, i := range acting {
		for r, motion := range c.springs[i].motion {
			k[3*r], k[3*r+1], k[3*r+2] = k[3*r]+motion*unit[0][a], k[3*r+1]+motion*unit[1][a], k[3*r+2]+motion*unit[2][a]
		}
	}
	n := len(now.lifts)
	next := trial{forces: make([]float64, n), lifts: make([]float64, n), motion: c.load}
	hold := steadying * (k[0] + k[4] + k[8])
	if len(acting) == 0 {
		hold = steadying * slices.Max(c.stiffness)
	}
	for r := range next.motion {
		k[4*r] += hold
		next.motion[r] += hold * now.motion[r]
	}
	if !lapack.Dpotrf(blas.Upper, 3, k[:], 3) {
		return now, false
	}
	lapack.Dpotrs(blas.Upper, 3, 1, k[:], 3, next.motion[:], 1)
	for i := range next.lifts {
		next.lifts[i] = dot(c.springs[i].motion, next.motion)
	}
	for a, i := range acting {
		if next.forces[i] = dot([3]float64{unit[0][a], unit[1][a], unit[2][a]}, next.motion); c.bends {
			floats.AddScaled(next.lifts, -next.forces[i], c.flexibility[i]())
		}
	}
	for _, i := range acting { // the same value, without the rounding of a difference
		next.lifts[i] = next.forces[i] / c.stiffness[i]
	}
	return next, true
}

func dot(a, b [3]float64) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

// unitForces gives the acting springs' forces under each of the footprint's three motions.
func (c *contact) unitForces(acting []int) (unit [3][]float64, solved bool) {
	n := len(acting)
	for r := range unit {
		unit[r] = make([]float64, n)
		for a, i := range acting {
			if unit[r][a] = c.springs[i].motion[r]; !c.bends {
				unit[r][a] *= c.stiffness[i]
			}
		}
	}
	if !c.bends || n == 0 {
		return unit, true
	}
	c.matrix = slices.Grow(c.matrix[:0], n*n)[:n*n]
	for a, i := range acting {
		from, into := c.flexibility[i](), c.matrix[a*n:]
		for b := a; b < n; b++ {
			into[b] = from[acting[b]]
		}
		into[a] += 1 / c.stiffness[i]
	}
	// At these sizes the unblocked factorisation is the faster one.
	if !lapack.Dpotf2(blas.Upper, n, c.matrix, n) {
		return unit, false
	}
	for _, forces := range unit {
		substitute(c.matrix, n+1, n, forces)
	}
	return unit, true
}

// descend goes from one trial toward another as far as the energy falls.
func (c *contact) descend(from, to trial) trial {
	between := func(a, b, t float64) float64 { return a + t*(b-a) }
	slope := func(t float64) float64 {
		var turn [3]float64
		floats.SubTo(turn[:], to.motion[:], from.motion[:])
		slope := -dot(c.load, turn)
		for i, s := range c.springs {
			rise := to.lifts[i] - from.lifts[i]
			slope += between(from.forces[i], to.forces[i], t) * (dot(s.motion, turn) - rise)
			if lift := between(from.lifts[i], to.lifts[i], t); c.acts(i, lift) {
				slope += c.stiffness[i] * lift * rise
			}
		}
		return slope
	}
	low, high := 0.0, 1.0
	for n := 0; n < 100 && high-low > 1e-3*high; n++ {
		if middle := (low + high) / 2; slope(middle) < 0 {
			low = middle
		} else {
			high = middle
		}
	}
	for i := range to.lifts {
		to.forces[i], to.lifts[i] = between(from.forces[i], to.forces[i], high), between(from.lifts[i], to.lifts[i], high)
	}
	for r := range to.motion {
		to.motion[r] = between(from.motion[r], to.motion[r], high)
	}
	return to
}
