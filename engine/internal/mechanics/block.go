package mechanics

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

// Block is a rigid plate that bears on a region with an even pressure, on anchors that take only tension.
//
// Both of its problems are solved over the strain planes on which the load does unit work. That leaves two unknowns and
// a convex objective, so the planes that remain are cut through their centre until the best is hemmed in.
type Block struct {
	Region planar.Region
	X, Y   []float64
}

const (
	// searchReach bounds the planes that are searched, in multiples of the smallest.
	searchReach = 1e5
	maxCuts     = 200
)

// LeastPressure is the lowest even pressure with which the load can be balanced, whatever the anchors then take. It is
// infinite if no pressure will do.
func (b Block) LeastPressure(load Resultant) float64 {
	s, loaded := b.search(load)
	if !loaded {
		return 0
	}
	for i := range b.X {
		s.keep(vector{1, b.X[i], b.Y[i]})
	}
	least := math.Inf(1)
	s.run(func(strain vector) (vector, float64) {
		slope := s.compressed(strain).times(-1)
		volume := slope.dot(strain)
		least = min(least, volume)
		return slope, 1e-9 * volume
	})
	return 1 / max(least, 0)
}

// Tensions gives the anchors' forces when the block has a given pressure, which must be at least LeastPressure. They
// are all 0 where a block alone balances the load, and there is no block where the anchors alone do. Otherwise the
// anchors on the block's side are idle if the rest can do without them, and the rest take forces in proportion to their
// distances from the block's edge.
func (b Block) Tensions(load Resultant, pressure float64) []float64 {
	if plane, balanced := (Plate{X: b.X, Y: b.Y, Stiffness: 1}).Float(load); balanced {
		forces := make([]float64, len(b.X))
		for i := range forces {
			forces[i] = planar.Plane(plane).At(planar.Point{X: b.X[i], Y: b.Y[i]})
		}
		if slices.Min(forces) >= 0 {
			return forces
		}
	}
	tensions := b.proportional(load, pressure)
	mean := 0.0
	for _, force := range tensions {
		mean += force / float64(len(tensions))
	}
	least, far, places := slices.Min(tensions), Block{Region: b.Region}, []int(nil)
	for i, force := range tensions {
		if force >= (least+mean)/2-1e-4*mean {
			far.X, far.Y, places = append(far.X, b.X[i]), append(far.Y, b.Y[i]), append(places, i)
		}
	}
	if len(places) == len(tensions) || far.LeastPressure(load) > pressure {
		return tensions
	}
	// The far anchors have the longer lever, so alone they need less tension in all. If they need more, the plate tips
	// another way without the near ones.
	fewer, sum := make([]float64, len(tensions)), 0.0
	for i, force := range far.proportional(load, pressure) {
		fewer[places[i]], sum = force, sum+force
	}
	if sum > 1.0001*mean*float64(len(tensions)) {
		return tensions
	}
	return fewer
}

func (b Block) proportional(load Resultant, pressure float64) []float64 {
	tensions := make([]float64, len(b.X))
	s, loaded := b.search(load)
	if !loaded {
		return tensions
	}
	best := 0.0
	s.run(func(strain vector) (vector, float64) {
		pushed := s.compressed(strain).times(-pressure)
		work, pulled := 1-pushed.dot(strain), vector{}
		for i := range b.X {
			at := vector{1, b.X[i], b.Y[i]}
			pulled = pulled.plus(at.times(max(at.dot(strain), 0)))
		}
		squares := pulled.dot(strain)
		if work <= 0 || squares <= 0 {
			return pushed, 1e-9 * math.Abs(work)
		}
		stiffness := work / squares
		if gain := work * stiffness; gain > best {
			best = gain
			for i := range tensions {
				tensions[i] = stiffness * max(strain.dot(vector{1, b.X[i], b.Y[i]}), 0)
			}
		}
		return pushed.plus(pulled.times(stiffness)), 1e-14 * work
	})
	return tensions
}

// planeSearch holds the strain planes origin + s·first + t·second that are still in question, as points (s, t).
type planeSearch struct {
	region                planar.Region
	origin, first, second vector
	left, spare           planar.Polygon
}

func (b Block) search(load Resultant) (*planeSearch, bool) {
	scale := 1.0
	for _, part := range b.Region {
		for _, corner := range part {
			scale = max(scale, math.Abs(corner.X), math.Abs(corner.Y))
		}
	}
	along := vector{load[0], load[1] / scale, load[2] / scale}
	size := along.norm()
	if size == 0 {
		return nil, false
	}
	along = along.times(1 / size)
	first := along.cross(vector{1, 0, 0})
	if math.Abs(along.a) > 0.7 {
		first = along.cross(vector{0, 1, 0})
	}
	first = first.times(1 / first.norm())
	plane := func(v vector) vector { return vector{v.a / size, v.x / size / scale, v.y / size / scale} }
	return &planeSearch{
		region: b.Region, origin: plane(along), first: plane(first), second: plane(along.cross(first)),
		left: planar.Rectangle(planar.Point{}, 2*searchReach, 2*searchReach),
	}, true
}

// keep drops the planes whose product with v is positive.
func (s *planeSearch) keep(v vector) {
	s.cut(planar.Plane{v.dot(s.origin), v.dot(s.first), v.dot(s.second)})
}

func (s *planeSearch) cut(field planar.Plane) {
	s.left, s.spare = s.left.Below(field, s.spare[:0]), s.left
}

// run asks for the objective's slope at the centre of what is left, and drops the side on which it rises. It ends once
// no plane that is left could gain more than the tolerance.
func (s *planeSearch) run(try func(strain vector) (slope vector, tolerance float64)) {
	for cuts := 0; cuts < maxCuts && len(s.left) > 0; cuts++ {
		centre, _ := s.left.Centroid()
		slope, tolerance := try(s.origin.plus(s.first.times(centre.X)).plus(s.second.times(centre.Y)))
		rise := planar.Point{X: slope.dot(s.first), Y: slope.dot(s.second)}
		gain := 0.0
		for _, corner := range s.left {
			gain = max(gain, rise.Dot(centre.Minus(corner)))
		}
		if gain <= tolerance {
			return
		}
		s.cut(planar.Plane{-rise.Dot(centre), rise.X, rise.Y})
	}
}

// compressed integrates (1, x, y) over the part of the region where the strain is negative.
func (s *planeSearch) compressed(strain vector) (sum vector) {
	var whole float64
	for _, part := range s.region {
		s.spare = part.Below(strain.array(), s.spare[:0])
		centre, area := s.spare.Centroid()
		sum, whole = sum.plus(vector{1, centre.X, centre.Y}.times(area)), whole+math.Abs(area)
	}
	if sum.a < 1e-12*whole { // a polygon less a hole that covers it
		return vector{}
	}
	return sum
}

// LeastWidening is the smallest c at which a section, widened by c and cut at the support, balances the load with a
// given pressure. If none does, it is the c from which widening no longer helps.
func LeastWidening(section planar.Section, support planar.Polygon, x, y []float64, load Resultant, pressure float64) float64 {
	strength := func(c float64) float64 {
		return 1 / Block{section.Widened(c).Within(support), x, y}.LeastPressure(load)
	}
	low, high := 0.0, max(section.Depth, section.Width)
	for _, corner := range support {
		high = max(high, corner.Minus(section.Centre).Length())
	}
	atLow, atHigh := strength(low), strength(high)
	wanted := min(1/pressure, atHigh*(1-1e-6))
	if atLow >= wanted {
		return 0
	}
	// False position, with a bisection whenever two steps in a row have moved the same end.
	for repeats, lastLow := 0, false; high-low > 1e-5*high && atHigh > wanted*(1+1e-7); {
		c := low + (high-low)*(wanted*(1+5e-8)-atLow)/(atHigh-atLow)
		if repeats >= 2 {
			c, repeats = (low+high)/2, 0
		}
		at := strength(c)
		if repeats++; (at < wanted) != lastLow {
			repeats = 1
		}
		if lastLow = at < wanted; lastLow {
			low, atLow = c, at
		} else {
			high, atHigh = c, at
		}
	}
	return high
}
