package flexplate

import "math"

// LeastThickness finds a multiple of step, above the plate's own thickness, at which no anchor's force exceeds its
// limit. It is infinite if the plate's own size is not enough. The models come from build, so that the caller can keep them.
func LeastThickness(p Plate, build func(Plate) (*Model, error), springs Springs, load Load, limits []float64, step float64) (float64, error) {
	within := func(s *State) bool {
		for i, force := range s.Anchors() {
			if force > limits[i] {
				return false
			}
		}
		return s.Settled
	}
	// A model stands in for a thicker one with its flexibility scaled by 1/t³. Its mesh is the same and its shear
	// deformation too small, so the thickness found is then tried on a model of its own.
	for first := true; ; first = false {
		m, err := build(p)
		if err != nil {
			return 0, err
		}
		if !first && within(m.Solve(springs, load)) {
			return p.Thickness, nil
		}
		does := func(steps float64) bool {
			ratio := p.Thickness / (steps * step)
			return within(m.solveYielding(springs, load, ratio*ratio*ratio))
		}
		low, most := math.Floor(p.Thickness/step+1e-9), 2*m.reach/step
		high := low + 1
		if first {
			high = 2 * high
		}
		for ; !does(high); low, high = high, 2*high {
			if high > most {
				return math.Inf(1), nil
			}
		}
		for high-low > 1 {
			if middle := math.Floor((low + high) / 2); does(middle) {
				high = middle
			} else {
				low = middle
			}
		}
		if p.Thickness = high * step; high > 2*most {
			return math.Inf(1), nil
		}
	}
}
