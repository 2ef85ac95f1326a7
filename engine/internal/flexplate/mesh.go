package flexplate

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
)

// A mesh is a net of two families of lines: a grid along the walls of a profile, or rays and rings around a tube.
type mesh struct {
	nodes []node
	cells []cell
	// lines holds the nodes of each line, for both families. The second family of a tube is closed.
	lines  [2][][]int
	closed bool
}

type node struct {
	at planar.Point
	// along is the direction of the first family of lines.
	along planar.Point
	// held marks the unknowns that are 0, as all are under the profile.
	held [3]bool
}

type cell struct {
	nodes [4]int
	// shape is the part that lies on the plate, and share its share of the element's area.
	shape planar.Polygon
	share float64
}

const (
	// The size of the elements follows the thickness, as the length over which a plate lifts off does, within these
	// numbers of elements on a plate.
	sizePerThickness = 1.25
	fewestCells      = 150
	mostCells        = 750
	leastAcross      = 6
	maxLines         = 120
	// Where the edges cut across the grid they have no narrow elements, so all are smaller.
	cutFineness = 0.8
	// An element at an edge is cut in three, at these shares of its width.
	firstCut, secondCut   = 0.22, 0.55
	leastShareOfAnElement = 1e-3
)

func newMesh(p *Plate) *mesh {
	_, area := p.Outline.Centroid()
	size := min(max(sizePerThickness*p.Thickness, math.Sqrt(area/mostCells)), math.Sqrt(area/fewestCells))
	if p.Profile.Shape == planar.Tube {
		return polarMesh(p, size)
	}
	return gridMesh(p, size)
}

// divide puts lines between stops, no further apart than size, and halves their distance as often as asked. The
// elements at an edge are narrower, since the pressure of prying peaks there.
func divide(stops []float64, size float64, startsAtEdge, endsAtEdge bool, halvings int) []float64 {
	lines := []float64{stops[0]}
	for i, to := range stops[1:] {
		n := max(math.Ceil((to-stops[i])/size-0.2), 1)
		for k := 1.0; k <= n; k++ {
			lines = append(lines, to-(to-stops[i])*(n-k)/n)
		}
	}
	if last := len(lines) - 1; endsAtEdge {
		edge, width := lines[last], lines[last]-lines[last-1]
		lines = slices.Insert(lines, last, edge-secondCut*width, edge-firstCut*width)
	}
	if width := lines[1] - lines[0]; startsAtEdge {
		lines = slices.Insert(lines, 1, lines[0]+firstCut*width, lines[0]+secondCut*width)
	}
	for range halvings {
		for i := len(lines) - 1; i > 0; i-- {
			lines = slices.Insert(lines, i, (lines[i-1]+lines[i])/2)
		}
	}
	return lines
}

// withStops adds to sorted stops each of more that lies between them, and no nearer than gap to one. Each is
// judged with its mirror image, which keeps a symmetrical plate's mesh symmetrical.
func withStops(stops, more []float64, gap float64) []float64 {
	more = slices.Clone(more)
	slices.SortFunc(more, func(a, b float64) int { return int(math.Copysign(1, math.Abs(b)-math.Abs(a))) })
	for _, at := range more {
		i, _ := slices.BinarySearch(stops, at)
		if i > 0 && i < len(stops) && at-stops[i-1] > gap && stops[i]-at > gap && (math.Abs(at) < 1e-9*gap || 2*math.Abs(at) > gap) {
			stops = slices.Insert(stops, i, at)
		}
	}
	return stops
}

func gridMesh(p *Plate, size float64) *mesh {
	s := p.Profile
	low, high := p.Outline.Map(s.ToOwn).Bounds()
	if _, area := p.Outline.Centroid(); area < 0.999*(high.X-low.X)*(high.Y-low.Y) {
		size *= cutFineness
	}
	inner := planar.Point{X: s.Depth/2 - s.Flange, Y: s.Width/2 - s.Web}
	if s.Shape == planar.I {
		inner.Y = s.Web / 2
	}
	var anchorsX, anchorsY []float64
	for _, a := range p.Anchors {
		own := s.ToOwn(a.At)
		anchorsX, anchorsY = append(anchorsX, own.X), append(anchorsY, own.Y)
	}
	near := 1e-3 * min(size, high.X-low.X, high.Y-low.Y)
	lines := func(from, to, outer, inner float64, anchors []float64) []float64 {
		size := max(min(size, (to-from)/leastAcross), (to-from)/maxLines)
		stops := withStops([]float64{from, to}, []float64{-outer, outer, -inner, inner}, near)
		return divide(withStops(stops, anchors, size/2), size, from < -outer-near, to > outer+near, p.Halvings)
	}
	xs, ys := lines(low.X, high.X, s.Depth/2, inner.X, anchorsX), lines(low.Y, high.Y, s.Width/2, inner.Y, anchorsY)
	place := func(i, j int) int { return i*len(ys) + j }
	if len(xs) < len(ys) { // numbering across the shorter side keeps the band narrow
		place = func(i, j int) int { return j*len(xs) + i }
	}
	m := &mesh{}
	m.weave(len(xs), len(ys), place, p.Outline, func(i, j int) node {
		x, y := math.Abs(xs[i]), math.Abs(ys[j])
		onWeb := y >= inner.Y-near
		if s.Shape == planar.I {
			onWeb = y <= inner.Y+near
		}
		held := x <= s.Depth/2+near && y <= s.Width/2+near && (x >= inner.X-near || onWeb)
		return node{s.FromOwn(planar.Point{X: xs[i], Y: ys[j]}), planar.Point{X: 1}.Turned(s.Angle), [3]bool{held, held, held}}
	})
	return m
}

func polarMesh(p *Plate, size float64) *mesh {
	s := p.Profile
	outer := s.Depth / 2
	// The rays end at a hole too small to matter, so that every element has four sides.
	hole := 1e-3 * outer
	rim, longest := rimPoints(p, size), 0.0
	for _, end := range rim {
		longest = max(longest, end.Length()-outer)
	}
	radii := []float64{hole}
	if inner := outer - s.Flange; inner > 2*hole {
		radii = divide([]float64{hole, inner}, min(2*size, inner/3), false, false, p.Halvings)
	}
	wall := len(radii) - 1
	// Most rays are shorter than the longest. The first ring is narrow, since the moment peaks at the tube.
	step := max(min(1.4*size/longest, 1.0/4), 4.0/maxLines)
	shares := divide([]float64{0, step / 3, 1}, step, false, true, p.Halvings)
	// Numbering the rays from both sides in turn keeps the band narrow where the rings close.
	rings := len(radii) + len(shares)
	place := func(i, j int) int { return min(2*j, 2*(len(rim)-j)-1)*rings + i }
	m := &mesh{closed: true}
	m.weave(rings, len(rim), place, p.Outline, func(i, j int) node {
		along := rim[j].Times(1 / rim[j].Length())
		radius := radii[min(i, wall)]
		if i > wall {
			radius = outer + shares[i-wall-1]*max(rim[j].Length()-outer, hole)
		}
		held := i == wall || i == wall+1
		return node{s.Centre.Plus(along.Times(radius)), along, [3]bool{held, held, held}}
	})
	return m
}

// rimPoints are the ends of a tube's rays, from its centre.
func rimPoints(p *Plate, size float64) (rim []planar.Point) {
	outline := p.Outline.Map(func(c planar.Point) planar.Point { return c.Minus(p.Profile.Centre) })
	const cornersOfARing = 32
	if every := len(outline) / cornersOfARing; every > 1 && outline[every].Minus(outline[0]).Length() < 3*size {
		for i := range cornersOfARing {
			outline[i] = outline[i*every]
		}
		outline = outline[:cornersOfARing]
	}
	for i, from := range outline {
		side := outline[(i+1)%len(outline)].Minus(from)
		step := max(2.2*size/side.Length(), 4.0/maxLines)
		cornered := len(outline) < cornersOfARing
		if cornered {
			step = min(step, 1.0/6)
		}
		for _, share := range divide([]float64{0, 1}, step, cornered, cornered, p.Halvings)[1:] {
			rim = append(rim, from.Plus(side.Times(share)))
		}
	}
	return rim
}

// weave makes the nodes, the lines and the cells of a net of ni by nj nodes. Cells off the plate are left out.
func (m *mesh) weave(ni, nj int, place func(i, j int) int, outline planar.Polygon, nodeAt func(i, j int) node) {
	m.nodes, m.lines = make([]node, ni*nj), [2][][]int{make([][]int, nj), make([][]int, ni)}
	for i := range ni {
		for j := range nj {
			m.nodes[place(i, j)] = nodeAt(i, j)
			m.lines[0][j], m.lines[1][i] = append(m.lines[0][j], place(i, j)), append(m.lines[1][i], place(i, j))
		}
	}
	for i := range ni - 1 {
		for j := range nj {
			if j == nj-1 && !m.closed {
				break
			}
			c := cell{nodes: [4]int{place(i, j), place(i+1, j), place(i+1, (j+1)%nj), place(i, (j+1)%nj)}}
			q := m.quad(&c)
			c.shape = planar.Polygon(q[:]).Within(outline)
			_, whole := planar.Polygon(q[:]).Centroid()
			_, area := c.shape.Centroid()
			if c.share = area / whole; c.share > leastShareOfAnElement {
				m.cells = append(m.cells, c)
			}
		}
	}
}

func (m *mesh) quad(c *cell) (q quad) {
	for i, n := range c.nodes {
		q[i] = m.nodes[n].at
	}
	return q
}

// cellAt finds the cell that holds a position, or else the one that it is least far outside of.
func (m *mesh) cellAt(p planar.Point) *cell {
	best, least := 0, math.Inf(1)
	for i := range m.cells {
		q, outside := m.quad(&m.cells[i]), math.Inf(-1)
		for k := 0; k < 4 && outside < least; k++ {
			side := q[(k+1)%4].Minus(q[k])
			outside = max(outside, p.Minus(q[k]).Cross(side)/side.Length())
		}
		if outside < least {
			best, least = i, outside
		}
	}
	return &m.cells[best]
}
