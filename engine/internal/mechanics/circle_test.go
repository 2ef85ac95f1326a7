package mechanics

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestAreaInACircleAgreesWithCountingPoints(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 14))
	const radius, steps = 100.0, 400
	for range 20 {
		x, y := make([]float64, 4), make([]float64, 4)
		for i := range x {
			x[i], y[i] = 140*r.Float64()-70, 140*r.Float64()-70
		}
		side, bounds := 20+200*r.Float64(), Interval{-120 * r.Float64(), math.Inf(1)}
		counted, cell := 0.0, 2*radius/steps
		for k := range steps * steps {
			px, py := (float64(k%steps)+0.5)*cell-radius, (float64(k/steps)+0.5)*cell-radius
			for i := range x {
				if px*px+py*py < radius*radius && px > bounds.From && max(math.Abs(px-x[i]), math.Abs(py-y[i])) < side/2 {
					counted += cell * cell
					break
				}
			}
		}
		got := UnionAreaInCircle([]int{0, 1, 2, 3}, x, y, side, bounds, Interval{math.Inf(-1), math.Inf(1)}, radius)
		if math.Abs(got-counted) > 4*side*cell {
			t.Errorf("squares of %v at %v, %v: %v, counted %v", side, x, y, got, counted)
		}
	}
	if got := AreaInCircle(Interval{-9, 9}, Interval{0, 9}, 2); math.Abs(got-2*math.Pi) > 1e-12 {
		t.Errorf("half a circle of radius 2 has %v", got)
	}
}
