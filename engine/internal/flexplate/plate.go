// Package flexplate analyses an elastic base plate with shear deformation, on bedding that takes only compression
// and on anchors that are springs. It has no figure of any code: the rules pass those in.
//
// The profile holds its footprint plane, so the plate is a cantilever from it, and the footprint's three motions
// carry the load. The flexibility between the springs is found once. A load case is then only a contact problem among
// those springs.
package flexplate

import (
	"errors"
	"math"
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

// Plate describes all that no load and no spring's stiffness changes.
type Plate struct {
	// Support is the part of the outline with concrete under it. Both run anticlockwise.
	Outline, Support            planar.Polygon
	Profile                     planar.Section
	Thickness, Modulus, Poisson float64
	Anchors                     []Anchor
	// AveragedOver is the length along a section over which moments are averaged.
	AveragedOver float64
	// Halvings halves the size of the elements so often.
	Halvings int
}

// Anchor acts evenly at the points of its Seat, which are counted from At.
type Anchor struct {
	At   planar.Point
	Seat []planar.Point
}

// Ring is the seat of a nut.
func Ring(diameter float64) []planar.Point {
	seat := make([]planar.Point, 8)
	for i := range seat {
		seat[i] = planar.Point{X: diameter / 2}.Turned((float64(i) + 0.5) * math.Pi / 4)
	}
	return seat
}

// Springs are the stiffness of an anchor, and that of the bedding per area. Without bedding the plate stands over a
// gap, and the anchors take compression too.
type Springs struct{ Anchor, Bedding float64 }

// Load is an axial force, positive in tension, with its first moments: ΣN, ΣN·x and ΣN·y.
type Load [3]float64

// Model is a plate made ready for its load cases. Any number of goroutines may solve it at once.
type Model struct {
	*recovery
	// springs holds the anchors, and then the bedding of each cell that has any.
	springs []spring
	probes  []probe
	anchors int
	// flexibility gives, for each spring, the deflection at every one under a unit force there. Most springs never
	// act, so each is worked out when it is first needed.
	flexibility []func() []float64
	// reach is the length by which positions and moments are scaled.
	reach float64
}

type spring struct {
	// motion is the spring's lift under each of the footprint's three motions.
	motion [3]float64
	cell   int
	// span is the distance from the profile.
	area, span float64
}

// New meshes a plate.
func New(p Plate) (*Model, error) {
	m := newMesh(&p)
	if len(m.cells) == 0 {
		return nil, errors.New("the plate has no area")
	}
	s, err := newStructure(m, rigidityOf(p.Thickness, p.Modulus, p.Poisson))
	if err != nil {
		return nil, err
	}
	low, high := p.Outline.Bounds()
	model := &Model{recovery: newRecovery(s, p.AveragedOver), anchors: len(p.Anchors), reach: high.Minus(low).Length() / 2}
	footprint := slices.DeleteFunc(slices.Clone(m.nodes), func(n node) bool { return !n.held[0] })
	add := func(at planar.Point, deflection probe, cell int, area float64) {
		span := math.Inf(1)
		for _, n := range footprint {
			span = min(span, n.at.Minus(at).Length())
		}
		model.springs = append(model.springs, spring{[3]float64{1, at.X / model.reach, at.Y / model.reach}, cell, area, span})
		model.probes = append(model.probes, deflection)
	}
	for _, a := range p.Anchors {
		var deflection probe
		for _, offset := range a.Seat {
			at := a.At.Plus(offset)
			deflection = s.probe(deflection, m.cellAt(at), at, 1/float64(len(a.Seat)))
		}
		add(a.At, deflection, -1, 0)
	}
	for i := range m.cells {
		_, whole := m.cells[i].shape.Centroid()
		if at, area := m.cells[i].shape.Within(p.Support).Centroid(); area > 1e-6*whole {
			add(at, s.probe(nil, &m.cells[i], at, 1), i, area)
		}
	}
	for _, loaded := range model.probes {
		model.flexibility = append(model.flexibility, sync.OnceValue(func() []float64 { return model.deflections(loaded) }))
	}
	return model, nil
}

func (m *Model) deflections(loaded probe) []float64 {
	displacements, deflections := make([]float64, m.n), make([]float64, len(m.probes))
	if len(loaded) > 0 {
		loaded.load(displacements, 1)
		m.solve(displacements)
		for i, p := range m.probes {
			deflections[i] = p.read(displacements)
		}
	}
	return deflections
}

// State is a plate under one load.
type State struct {
	// Settled tells whether the contact was found and the load is balanced. If not, the rest means nothing.
	Settled bool
	model   *Model
	// forces are the springs', positive in tension.
	forces []float64
}

// Anchors gives the anchors' forces, positive in tension.
func (s *State) Anchors() []float64 { return s.forces[:s.model.anchors] }

// Bearing is the compression in the bedding with its first moments, as positive.
func (s *State) Bearing() (sum Load) {
	m := s.model
	for i := m.anchors; i < len(m.springs); i++ {
		force, at := -s.forces[i], m.springs[i].motion
		sum = Load{sum[0] + force, sum[1] + force*at[1]*m.reach, sum[2] + force*at[2]*m.reach}
	}
	return sum
}
