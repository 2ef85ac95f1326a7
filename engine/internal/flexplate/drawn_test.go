package flexplate

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/mechanics"
	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

func between(r *rand.Rand, low, high float64) float64 { return low + (high-low)*r.Float64() }

// drawPlate draws a plate of any shape, with any profile, and anchors clear of it.
func drawPlate(r *rand.Rand) (Plate, Springs) {
	bx, by := between(r, 250, 600), between(r, 250, 500)
	p := Plate{Outline: planar.Rectangle(planar.Point{}, bx, by), Thickness: between(r, 8, 40), Modulus: 210000, Poisson: 0.3}
	d := between(r, 10, 24)
	edge := between(r, 1.5, 3) * d
	if r.IntN(5) == 0 {
		by, p.Outline = bx, planar.Circle(bx)
		for i, n := 0, 4+2*r.IntN(3); i < n; i++ {
			p.Anchors = append(p.Anchors, Anchor{planar.Point{X: bx/2 - edge}.Turned(2 * math.Pi * float64(i) / float64(n)), Ring(1.5 * d)})
		}
	} else {
		for i, nx := 0, 2+r.IntN(2); i < 2*nx; i++ {
			at := planar.Point{X: (bx/2 - edge) * (2*float64(i/2)/float64(nx-1) - 1), Y: (by/2 - edge) * float64(2*(i%2)-1)}
			p.Anchors = append(p.Anchors, Anchor{at, Ring(1.5 * d)})
		}
	}
	size, wall := between(r, 0.4, 0.7)*(min(bx, by)-2*edge), between(r, 5, 12)
	p.Profile = planar.Section{Shape: planar.Shape(r.IntN(3)), Depth: size, Width: between(r, 0.5, 1) * size, Flange: wall, Web: 0.7 * wall}
	if r.IntN(4) == 0 {
		p.Profile.Centre, p.Profile.Angle = planar.Point{X: between(r, -15, 15), Y: between(r, -15, 15)}, between(r, 0, math.Pi)
	}
	p.Support, p.AveragedOver = p.Outline, 2*p.Thickness+wall
	length := 8*d + p.Thickness
	return p, Springs{Anchor: 210000 * 0.6 * d * d / length, Bedding: 30000 / length}
}

func drawLoad(r *rand.Rand) Load {
	load := Load{between(r, -1e5, 1e5), between(r, -3e7, 3e7), between(r, -3e7, 3e7)}
	load[r.IntN(3)] *= float64(r.IntN(2))
	if r.IntN(5) == 0 {
		load[1], load[2] = 0, 0
	}
	return load
}

func built(t testing.TB, p Plate) *Model {
	t.Helper()
	m, err := New(p)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestContactSettlesAndBalancesOnDrawnPlates(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 15))
	for n := range 8 {
		p, springs := drawPlate(r)
		switch n % 6 {
		case 0:
			springs.Bedding = 0
		case 1:
			p.Thickness, springs.Bedding = 3, 1e4
		case 2:
			p.Anchors = p.Anchors[:1+n/6]
		case 3:
			p.Support = p.Outline.Below(planar.Plane{-p.Anchors[0].At.Length(), 1, 0}, nil)
		}
		m := built(t, p)
		for range 5 {
			load := drawLoad(r)
			s := m.Solve(springs, load)
			c := s.Bearing()
			left := Load{load[0] + c[0], load[1] + c[1], load[2] + c[2]}
			for i, force := range s.Anchors() {
				left = Load{left[0] - force, left[1] - force*p.Anchors[i].At.X, left[2] - force*p.Anchors[i].At.Y}
			}
			if !s.Settled || math.Abs(left[0]) > 0.1 || math.Hypot(left[1], left[2]) > 30 {
				t.Errorf("plate %d under %v: settled %v, with %v out of balance", n, load, s.Settled, left)
			}
			if springs.Bedding > 0 && slices.Min(s.Anchors()) < 0 || slices.Max(s.forces[m.anchors:]) > 0 {
				t.Errorf("plate %d under %v: a spring acts the wrong way", n, load)
			}
		}
	}
}

func TestHalvingTheMeshMovesTheAnchorForcesByUnderTwoPerCent(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 15))
	for n := range 3 {
		p, springs := drawPlate(r)
		p.Thickness = max(p.Thickness, 22) // a thin plate's finer mesh takes seconds
		coarse := built(t, p)
		p.Halvings = 1
		fine := built(t, p)
		for _, load := range []Load{{1e5}, {2e4, -1e7, 1e7}} {
			a, b := coarse.Solve(springs, load), fine.Solve(springs, load)
			worst := 0.0
			for i, force := range a.Anchors() {
				worst = max(worst, math.Abs(force-b.Anchors()[i])/slices.Max(b.Anchors()))
			}
			if moment := a.PeakMoment() / b.PeakMoment(); worst > 0.02 || math.Abs(moment-1) > 0.1 {
				t.Errorf("plate %d under %v: the forces move by %.3f, and the moment is %.2f of the finer one", n, load, worst, moment)
			}
		}
	}
}

func TestAThickPlateTendsToTheRigidDistribution(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 15))
	for n := 0; n < 5; {
		p, springs := drawPlate(r)
		if len(p.Outline) > 4 {
			continue
		}
		n++
		_, high := p.Outline.Bounds()
		rigid := mechanics.Plate{Stiffness: springs.Anchor, Width: 2 * high.X, Height: 2 * high.Y, BearingModulus: springs.Bedding}
		for _, a := range p.Anchors {
			rigid.X, rigid.Y = append(rigid.X, a.At.X), append(rigid.Y, a.At.Y)
		}
		load := Load{between(r, -3e4, 5e4), 2e7, between(r, -2e7, 2e7)}
		strain, _ := rigid.Bear(mechanics.Resultant(load))
		p.Thickness = 2000
		forces := built(t, p).Solve(springs, load).Anchors()
		for i, a := range p.Anchors {
			if want := springs.Anchor * max(planar.Plane(strain).At(a.At), 0); math.Abs(forces[i]-want) > 0.01*slices.Max(forces) {
				t.Errorf("plate %d: anchor %d takes %.0f, and %.0f under a rigid plate", n, i+1, forces[i], want)
			}
		}
	}
}

func usualPlate() (Plate, Springs) {
	outline := planar.Rectangle(planar.Point{}, 420, 420)
	p := Plate{
		Outline: outline, Support: outline, Thickness: 20, Modulus: 210000, Poisson: 0.3, AveragedOver: 55,
		Profile: planar.Section{Shape: planar.I, Depth: 200, Width: 200, Flange: 15, Web: 9},
	}
	for _, at := range planar.Rectangle(planar.Point{}, 320, 240) {
		p.Anchors = append(p.Anchors, Anchor{at, Ring(36)})
	}
	return p, Springs{Anchor: 330000, Bedding: 130}
}

func TestTheLeastThicknessDoesAndOneStepLessDoesNot(t *testing.T) {
	p, springs := usualPlate()
	load, limits := Load{1e5}, []float64{27500, 27500, 27500, 27500}
	thicknesses := []float64{5, 10, 15, 20, 25, 30, 35, 40, 45, 50}
	p.Thickness = 10
	least, err := LeastThickness(p, springs, load, limits, thicknesses)
	if err != nil {
		t.Fatal(err)
	}
	for thickness, does := range map[float64]bool{least: true, least - 5: false} {
		p.Thickness = thickness
		if most := slices.Max(built(t, p).Solve(springs, load).Anchors()); (most <= limits[0]) != does {
			t.Errorf("%v mm was found, and at %v mm an anchor takes %.0f", least, thickness, most)
		}
	}
	if never, _ := LeastThickness(p, springs, load, []float64{2e4, 2e4, 2e4, 2e4}, thicknesses); !math.IsInf(never, 1) {
		t.Errorf("%v mm is said to give less than an even share", never)
	}
}
