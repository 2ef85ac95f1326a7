package mechanics

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

func TestTheBlockIsThatOfDesignGuide1(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 16))
	for range 300 {
		length, width, pressure := 300+300*r.Float64(), 200+300*r.Float64(), 10+20*r.Float64()
		f, q := length/2-1, pressure*width
		axial, moment := 0.8*q*length*r.Float64(), 0.3*q*length*length*r.Float64()
		b := Block{planar.Region{planar.Rectangle(planar.Point{}, length, width)}, []float64{-f, -f}, []float64{-50, 50}}
		load, reach := Resultant{-axial, -moment}, f+length/2
		least := 2 * (moment + axial*f) / (width * reach * reach)
		if got := b.LeastPressure(load); math.Abs(got/least-1) > 1e-4 {
			t.Fatalf("%v under %v: the least pressure is %v, not %v", b, load, got, least)
		}
		if least > 0.99*pressure {
			continue
		}
		want := max(q*(reach-math.Sqrt(reach*reach-2*(moment+axial*f)/q))-axial, 0)
		if got := b.Tensions(load, pressure); math.Abs(got[0]-want/2)+math.Abs(got[1]-want/2) > 1e-5*q*length {
			t.Fatalf("%v under %v: the rods take %v, not %v together", b, load, got, want)
		}
	}
}

func TestABlockWithoutAnchorsIsCentredOnTheLoad(t *testing.T) {
	square := Block{Region: planar.Region{planar.Rectangle(planar.Point{}, 200, 200)}}
	// Near a corner the block is a triangle, with legs of three times the load's distances from the sides.
	for load, area := range map[Resultant]float64{{-1, 0, 0}: 40000, {-1, -60, 0}: 16000, {-1, -80, 90}: 900, {-1, -101, 0}: 0} {
		if got := 1 / square.LeastPressure(load); math.Abs(got-area) > 1e-6*area {
			t.Errorf("under %v the block covers %v, not %v", load, got, area)
		}
	}
}

// Wald's HE 200 B covers 2 (b + 2c)(t_f + 2c) + (h − 2 t_f − 2c)(t_w + 2c), which is 61 210 mm² at c = 40.
func TestTheLeastWideningJustCarriesTheLoad(t *testing.T) {
	section, plate := planar.Section{Shape: planar.I, Depth: 200, Width: 200, Flange: 15, Web: 9}, planar.Rectangle(planar.Point{}, 340, 340)
	for axial, want := range map[float64]float64{(2*280*95 + 90*89) * 10: 40, 1000: 0, 1e7: 85} {
		if got := LeastWidening(section, plate, nil, nil, Resultant{-axial}, 10); math.Abs(got-want) > 0.01 {
			t.Errorf("%v N needs %v mm, not %v", axial, got, want)
		}
	}
}

// Half of a circle bears if the strain is 0 at its centre: C = E κ 2r³/3, at 3πr/16 from it.
func TestARoundPlateBears(t *testing.T) {
	c := Plate{Outline: planar.Circle(200), BearingModulus: 1}.Bearing(Plane{0, -1, 0})
	if math.Abs(c[0]/(2e6/3)-1) > 1e-3 || math.Abs(c[1]/c[0]-300*math.Pi/16) > 0.05 {
		t.Errorf("the compression is %v", c)
	}
}
