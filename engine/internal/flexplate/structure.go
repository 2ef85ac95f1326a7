package flexplate

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/gonum"

	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

var lapack gonum.Implementation

// structure is a mesh whose stiffness, with the held unknowns left out, is factorised as UᵀU.
type structure struct {
	*mesh
	rigidity
	// unknowns numbers each node's w, βx and βy; one that is held, or on no cell, has −1.
	unknowns [][3]int
	n, band  int
	upper    []float64
}

func newStructure(m *mesh, r rigidity) (*structure, error) {
	s := &structure{mesh: m, rigidity: r}
	s.number()
	s.upper = make([]float64, s.n*(s.band+1))
	for i := range m.cells {
		c := &m.cells[i]
		k, places := newElement(m.quad(c), r).stiffness(), s.places(c)
		for a, first := range places {
			for b, second := range places {
				if first >= 0 && second >= first {
					s.upper[first*(s.band+1)+second-first] += c.share * k[a][b]
				}
			}
		}
	}
	if !lapack.Dpbtrf(blas.Upper, s.n, s.band, s.upper, s.band+1) {
		return nil, errors.New("the plate's proportions are too extreme for its elements")
	}
	return s, nil
}

func (s *structure) number() {
	used := make([]bool, len(s.nodes))
	for _, c := range s.cells {
		for _, n := range c.nodes {
			used[n] = true
		}
	}
	s.unknowns = make([][3]int, len(s.nodes))
	for i, n := range s.nodes {
		for k, held := range n.held {
			if s.unknowns[i][k] = -1; used[i] && !held {
				s.unknowns[i][k] = s.n
				s.n++
			}
		}
	}
	for i := range s.cells {
		places := s.places(&s.cells[i])
		last := slices.Max(places[:])
		for _, place := range places {
			if place >= 0 {
				s.band = max(s.band, last-place)
			}
		}
	}
}

func (s *structure) places(c *cell) (places [12]int) {
	for i, n := range c.nodes {
		copy(places[3*i:], s.unknowns[n][:])
	}
	return places
}

// solve turns the loads on the unknowns into their displacements.
func (s *structure) solve(v []float64) { substitute(s.upper, s.band+1, s.band+1, v) }

// substitute solves UᵀU x = v in place. A row of U has up to width items from its diagonal, and the diagonals are stride
// apart. It is several times faster than Dpbtrs and Dpotrs, since it takes whole rows and skips the zeros above a point load.
func substitute(upper []float64, stride, width int, v []float64) {
	upperRow := func(i int) []float64 { return upper[i*stride:][:min(width, len(v)-i)] }
	for i := range v {
		if u := upperRow(i); v[i] != 0 {
			v[i] /= u[0]
			floats.AddScaled(v[i+1:i+len(u)], -v[i], u[1:])
		}
	}
	for i := len(v) - 1; i >= 0; i-- {
		u := upperRow(i)
		v[i] = (v[i] - floats.Dot(u[1:], v[i+1:i+len(u)])) / u[0]
	}
}

// A probe is a deflection as a sum over the unknowns. It is also how a force there loads them.
type probe []term

type term struct {
	unknown int
	factor  float64
}

// probe adds to p a share of the deflection at a position in a cell.
func (s *structure) probe(p probe, c *cell, at planar.Point, share float64) probe {
	q := s.quad(c)
	w := q.deflection(at)
	for i, place := range s.places(c) {
		if place >= 0 {
			p = append(p, term{place, share * w[i]})
		}
	}
	return p
}

func (p probe) load(loads []float64, force float64) {
	for _, t := range p {
		loads[t.unknown] += force * t.factor
	}
}

func (p probe) read(displacements []float64) (w float64) {
	for _, t := range p {
		w += t.factor * displacements[t.unknown]
	}
	return w
}

// moment is m₁₁, m₂₂ and m₁₂ per width, in the directions of a node's two lines.
type moment [3]float64

// equivalent is the moment that gives the same von Mises stress alone.
func (m moment) equivalent() float64 {
	return math.Sqrt(m[0]*m[0] + m[1]*m[1] - m[0]*m[1] + 3*m[2]*m[2])
}

func (m moment) turnedTo(t planar.Point) moment {
	cc, ss, cs := t.X*t.X, t.Y*t.Y, t.X*t.Y
	return moment{cc*m[0] + ss*m[1] + 2*cs*m[2], ss*m[0] + cc*m[1] - 2*cs*m[2], cs*(m[1]-m[0]) + (cc-ss)*m[2]}
}
