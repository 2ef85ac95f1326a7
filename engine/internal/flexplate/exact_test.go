package flexplate

import (
	"math"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got/want-1) <= tolerance) {
		t.Errorf("%s is %.6g, not %.6g", what, got, want)
	}
}

// supported is a rectangle of 1 by b, with D = 1, whose edges are simply supported or clamped.
func supported(t *testing.T, b, thickness float64, clamped bool) *structure {
	t.Helper()
	const n = 24
	m := &mesh{}
	outline := planar.Rectangle(planar.Point{}, 1, b)
	m.weave(n+1, n+1, func(i, j int) int { return i*(n+1) + j }, outline, func(i, j int) node {
		side, end := i%n == 0, j%n == 0
		held := [3]bool{side || end, end || side && clamped, side || end && clamped}
		return node{planar.Point{X: float64(i)/n - 0.5, Y: b * (float64(j)/n - 0.5)}, planar.Point{X: 1}, held}
	})
	s, err := newStructure(m, rigidityOf(thickness, 12*(1-0.3*0.3)/(thickness*thickness*thickness), 0.3))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// The places of the centre and of the middle of a long edge in such a mesh.
const centre, longEdge = 12*25 + 12, 12

// loaded gives the displacements under an even pressure and a central force, on bedding that acts both ways.
func loaded(s *structure, pressure, force, bedding float64) []float64 {
	m, n := &Model{recovery: newRecovery(s, 0)}, len(s.cells)
	c := &contact{Model: m, bends: true}
	loads, acting := make([]float64, s.n), make([]int, n)
	loads[s.unknowns[centre][0]] = force
	for i := range s.cells {
		at, area := s.cells[i].shape.Centroid()
		p := s.probe(nil, &s.cells[i], at, 1)
		p.load(loads, pressure*area)
		m.probes, c.stiffness, acting[i] = append(m.probes, p), append(c.stiffness, bedding*area), i
		m.flexibility = append(m.flexibility, func() []float64 { return m.deflections(p) })
	}
	if bedding > 0 {
		free := append([]float64(nil), loads...)
		s.solve(free)
		for _, p := range m.probes {
			m.springs = append(m.springs, spring{motion: [3]float64{p.read(free)}})
		}
		forces, _ := c.unitForces(acting)
		for i, p := range m.probes {
			p.load(loads, -forces[0][i])
		}
	}
	s.solve(loads)
	return loads
}

// The figures are those of Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, and of Navier's series.
func TestSimplySupportedRectangles(t *testing.T) {
	for b, want := range map[float64][4]float64{
		1: {0.004062, 0.04789, 0.04789, 0.011601}, 1.2: {0.005651, 0.06268, 0.05008, 0.013556},
		1.5: {0.007724, 0.08116, 0.04984, 0.015333}, 2: {0.010129, 0.10168, 0.04635, 0.016524},
	} {
		s := supported(t, b, 1e-3, false)
		u := loaded(s, 1, 0, 0)
		m := newRecovery(s, 0).nodal(u)[centre]
		near(t, "the deflection", u[s.unknowns[centre][0]], want[0], 0.005)
		near(t, "M_x", m[0], want[1], 0.01)
		near(t, "M_y", m[1], want[2], 0.01)
		near(t, "the deflection under a force", loaded(s, 0, 1, 0)[s.unknowns[centre][0]], want[3], 0.01)
	}
}

func TestClampedRectangles(t *testing.T) {
	for b, want := range map[float64][2]float64{
		1: {0.00126532, -0.0513}, 1.2: {0.00172487, -0.0639}, 1.6: {0.00229997, -0.0780}, 2: {0.00253297, -0.0829},
	} {
		s := supported(t, b, 1e-3, true)
		u := loaded(s, 1, 0, 0)
		near(t, "the deflection", u[s.unknowns[centre][0]], want[0], 0.015)
		near(t, "the edge's moment", newRecovery(s, 0).nodal(u)[longEdge][0], want[1], 0.015)
	}
}

// Shear adds (M_x + M_y) / (1 + ν) over the shear stiffness to a simply supported plate's deflection.
func TestAThickSquareDeformsInShear(t *testing.T) {
	s := supported(t, 1, 0.2, false)
	near(t, "the deflection", loaded(s, 1, 0, 0)[s.unknowns[centre][0]], 0.004062+2*0.04789/1.3*0.04/(5*0.7), 0.005)
}

func TestASquareOnBedding(t *testing.T) {
	s := supported(t, 1, 1e-3, false)
	for bedding, want := range map[float64][2]float64{81: {0.0033472, 0.009827}, 625: {0.0015060, 0.005223}} {
		near(t, "the deflection", loaded(s, 1, 0, bedding)[s.unknowns[centre][0]], want[0], 0.005)
		near(t, "the deflection under a force", loaded(s, 0, 1, bedding)[s.unknowns[centre][0]], want[1], 0.015)
	}
}

const stripWidth = 100.0

// strip is a beam along x, loaded through a flat bar across its middle, with each anchor spread over its width.
func strip(length, thickness, bar float64, anchors ...float64) Plate {
	const width = stripWidth
	outline := planar.Rectangle(planar.Point{}, length, width)
	p := Plate{
		Outline: outline, Support: outline, Thickness: thickness, Modulus: 210000,
		Profile: planar.Section{Shape: planar.Box, Depth: bar, Width: width, Flange: bar / 2, Web: width / 2},
	}
	var seat []planar.Point
	for i := range 60 {
		seat = append(seat, planar.Point{Y: width * ((float64(i)+0.5)/60 - 0.5)})
	}
	for _, x := range anchors {
		p.Anchors = append(p.Anchors, Anchor{planar.Point{X: x}, seat})
	}
	return p
}

// A long beam's moment is P / 4β, and grows by coth(π/2) where the bedding takes no tension.
func TestABeamLiftsOffItsBedding(t *testing.T) {
	const width, thickness, bedding = stripWidth, 10, 1
	beta := math.Pow(bedding*width/(4*210000*width*thickness*thickness*thickness/12.0), 0.25)
	s := built(t, strip(800, thickness, 0.2)).Solve(Springs{Bedding: bedding}, Load{-1000})
	near(t, "the moment", s.PeakMoment()*width, 1.0903*1000/(4*beta), 0.01)
	reach := 0.0
	for _, c := range s.Cells() {
		if _, high := c.Shape.Bounds(); c.Pressure > 0 {
			reach = max(reach, high.X)
		}
	}
	near(t, "the contact's reach", reach, math.Pi/(2*beta), 0.05)
}

// The exact forces are those of a beam without shear deformation whose tip rests on rigid ground:
// Q/P = (m² n/2 − EI/k) / (m n² + n³/3 + EI/k), with m = 50 and n = 40.
func TestPryingOfATStub(t *testing.T) {
	for thickness, want := range map[float64]float64{8: 1.4357, 10: 1.3846, 12: 1.3149, 15: 1.1804, 20: 1} {
		s := built(t, strip(190, thickness, 10, -55, 55)).Solve(Springs{Anchor: 219800, Bedding: 1e6}, Load{2})
		near(t, "the anchor's force", s.Anchors()[0], want, 0.02)
	}
}

// The middle one of three anchors, s apart, takes (1 + ρ) / (3 + ρ) with ρ = k s³ / 3EI.
func TestThreeAnchorsInARow(t *testing.T) {
	for thickness, want := range map[float64]float64{10: 0.9861, 15: 0.9554, 20: 0.9032, 30: 0.7571, 1e5: 0.3333} {
		s := built(t, strip(340, thickness, 0.2, -150, 0, 150)).Solve(Springs{Anchor: 219800}, Load{1})
		near(t, "the middle anchor's share", s.Anchors()[1], want, 0.01)
	}
	// At 50 mm, shear adds k s / κGA = 0.0754 to ρ = 1.1304.
	s := built(t, strip(340, 50, 0.2, -150, 0, 150)).Solve(Springs{Anchor: 219800}, Load{1})
	near(t, "the middle anchor's share", s.Anchors()[1], 2.2058/4.2058, 0.003)
}

// A tube of radius b holds a round plate of radius a, with a line load at its rim. Timoshenko gives the moment at the
// tube as P/4π · (2(1 + ν) r ln(a/b) + (1 − ν)(r − 1)) / ((1 + ν) r + 1 − ν), with r = a²/b².
func TestARoundPlateAroundATube(t *testing.T) {
	p := Plate{
		Outline: planar.Circle(400), Thickness: 10, Modulus: 210000, Poisson: 0.3, Halvings: 1,
		Profile: planar.Section{Shape: planar.Tube, Depth: 200, Flange: 8},
	}
	for _, at := range planar.Circle(399) {
		p.Anchors = append(p.Anchors, Anchor{at, []planar.Point{{}}})
	}
	want := (2*1.3*4*math.Ln2 + 0.7*3) / (1.3*4 + 0.7) / (4 * math.Pi)
	near(t, "the moment", built(t, p).Solve(Springs{Anchor: 1e3}, Load{1}).PeakMoment(), want*math.Sqrt(1+0.09-0.3), 0.02)
}

func TestALoadThatNothingBalancesDoesNotSettle(t *testing.T) {
	if built(t, strip(300, 10, 10, -100, 100)).Solve(Springs{Anchor: 2e5}, Load{1000, 0, 1e5}).Settled {
		t.Error("two anchors over a gap balance a moment about their own line")
	}
}

// Inside a ring load of radius b, a clamped disc of radius a has the moment (1 + ν) P/8π · (2 ln(a/b) + b²/a² − 1).
func TestAnAnchorAtTheCentreOfATube(t *testing.T) {
	p := Plate{
		Outline: planar.Circle(240), Thickness: 8, Modulus: 210000, Poisson: 0.3,
		Profile: planar.Section{Shape: planar.Tube, Depth: 210, Flange: 5}, Anchors: []Anchor{{Seat: planar.Circle(30)}},
	}
	want := 1.3 / (8 * math.Pi) * (2*math.Log(100.0/15) + 0.0225 - 1)
	near(t, "the moment", built(t, p).Solve(Springs{Anchor: 1e5}, Load{1}).PeakMoment(), want, 0.1)
}
