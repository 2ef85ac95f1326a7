package flexplate

import (
	"math"
	"slices"
)

// LeastThickness finds the first of some ascending thicknesses, above the plate's own, at which no anchor's force exceeds
// its limit. It is infinite if there is none. All load cases try the same few, and so share their models.
func LeastThickness(p Plate, springs Springs, load Load, limits, thicknesses []float64) (float64, error) {
	low, _ := slices.BinarySearch(thicknesses, p.Thickness*(1+1e-9))
	high := len(thicknesses)
	for low < high {
		// Most plates need far less than the thickest.
		try := low + (high-low)*2/5
		p.Thickness = thicknesses[try]
		m, err := Shared(p)
		if err != nil {
			return 0, err
		}
		if m.Solve(springs, load).within(limits) {
			high = try
		} else {
			low = try + 1
		}
	}
	if high == len(thicknesses) {
		return math.Inf(1), nil
	}
	return thicknesses[high], nil
}

func (s *State) within(limits []float64) bool {
	for i, force := range s.Anchors() {
		if force > limits[i] {
			return false
		}
	}
	return s.Settled
}
