package flexplate

import (
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

// Elastic moments grow without bound at the corners of a profile. So each is averaged along the line on which it
// acts, over a length that the caller gives. Nothing is averaged in the direction of its span, so a cantilever keeps
// its full moment at the profile's face.

// recovery turns displacements into averaged moments at the nodes.
type recovery struct {
	*structure
	// corners holds the moments at each corner of each cell that bends, weighted for the mean at its node.
	corners map[int]*[4][3]row
	// strips holds, for each family of lines, the weights with which the nodes around each one are averaged.
	strips [2][]probe
}

func newRecovery(s *structure, averagedOver float64) *recovery {
	r := &recovery{structure: s, corners: map[int]*[4][3]row{}}
	weights, bends := make([]float64, len(s.nodes)), make([]bool, len(s.cells))
	for i := range s.cells {
		c := &s.cells[i]
		for _, place := range s.places(c) {
			bends[i] = bends[i] || place >= 0
		}
		for _, n := range c.nodes {
			if bends[i] {
				weights[n] += c.share
			}
		}
	}
	for i := range s.cells {
		if c := &s.cells[i]; bends[i] {
			e, corners := newElement(s.quad(c), s.rigidity), &[4][3]row{}
			for k, n := range c.nodes {
				curvature, _, area := e.strains(naturalCorners[k])
				// At the centre of a tube an element narrows to a point, where only its middle has a sound value.
				if middle, _, usual := e.strains(planar.Point{}); area < usual/10 {
					curvature = middle
				}
				for component, m := range s.moments(&curvature) {
					corners[k][component].add(c.share/weights[n], &m)
				}
			}
			r.corners[i] = corners
		}
	}
	for family, lines := range s.lines {
		r.strips[family] = make([]probe, len(s.nodes))
		for _, line := range lines {
			for i, n := range line {
				if weights[n] > 0 {
					r.strips[family][n] = s.strip(line, i, s.closed && family == 1, averagedOver/2, weights)
				}
			}
		}
	}
	return r
}

// strip weighs the nodes of a line for the mean within reach of one of them. It ends where the plate does.
func (m *mesh) strip(line []int, middle int, closed bool, reach float64, bending []float64) probe {
	const trace = 1e-9 // what a node with no reach is left with
	strip, total := probe{{line[middle], trace}}, trace
	for _, step := range []int{-1, 1} {
		for i, left, steps := middle, reach, 0; left > 0 && steps < len(line); steps++ {
			next := i + step
			if closed {
				next = (next + len(line)) % len(line)
			}
			if next < 0 || next == len(line) || bending[line[next]] == 0 {
				break
			}
			gap := m.nodes[line[next]].at.Minus(m.nodes[line[i]].at).Length()
			length := min(gap, left)
			far := length * length / (2 * gap)
			strip, total = append(strip, term{line[i], length - far}, term{line[next], far}), total+length
			i, left = next, left-length
		}
	}
	for i := range strip {
		strip[i].factor /= total
	}
	return strip
}

// nodal gives the moments at the nodes before they are averaged along the lines.
func (r *recovery) nodal(displacements []float64) []moment {
	moments := make([]moment, len(r.nodes))
	for i := range r.cells {
		corners := r.corners[i]
		if corners == nil {
			continue
		}
		var own row
		for k, place := range r.places(&r.cells[i]) {
			if place >= 0 {
				own[k] = displacements[place]
			}
		}
		for k, n := range r.cells[i].nodes {
			for component := range corners[k] {
				for u, factor := range &corners[k][component] {
					moments[n][component] += factor * own[u]
				}
			}
		}
	}
	for n := range moments {
		moments[n] = moments[n].turnedTo(r.nodes[n].along)
	}
	return moments
}

// equivalents gives the averaged von Mises moment at each node.
func (r *recovery) equivalents(displacements []float64) []float64 {
	nodal, equivalents := r.nodal(displacements), make([]float64, len(r.nodes))
	for n := range nodal {
		var mean moment
		for family := range r.strips {
			for _, t := range r.strips[family][n] {
				mean[1-family] += t.factor * nodal[t.unknown][1-family]
				mean[2] += t.factor * nodal[t.unknown][2] / 2
			}
		}
		equivalents[n] = mean.equivalent()
	}
	return equivalents
}

// Cell is a piece of the plate with its pressure, and the largest stress of the averaged moments at its corners.
type Cell struct {
	Shape            planar.Polygon
	Pressure, Stress float64
}

// PeakMoment is the largest averaged von Mises moment per width.
func (s *State) PeakMoment() (peak float64) {
	for _, m := range s.equivalents() {
		peak = math.Max(peak, m)
	}
	return peak
}

// Cells gives the fields for a drawing.
func (s *State) Cells() []Cell {
	m, equivalents := s.model, s.equivalents()
	cells := make([]Cell, len(m.cells))
	for i, c := range m.cells {
		cells[i].Shape = c.shape
		for _, n := range c.nodes {
			if m.corners[i] != nil {
				cells[i].Stress = max(cells[i].Stress, 6*equivalents[n]/(m.thickness*m.thickness))
			}
		}
	}
	for i, spring := range m.springs[m.anchors:] {
		cells[spring.cell].Pressure = max(-s.forces[m.anchors+i]/spring.area, 0)
	}
	return cells
}

func (s *State) equivalents() []float64 {
	loads := make([]float64, s.model.n)
	for i, p := range s.model.probes {
		p.load(loads, -s.forces[i])
	}
	s.model.solve(loads)
	return s.model.equivalents(loads)
}
