package mechanics

type point struct{ x, y float64 }

// polygon is a rectangle with at most one straight cut, anticlockwise.
type polygon struct {
	corners [6]point
	n       int
}

// compress makes p the part of a rectangle, centred on the origin, where the strain is negative.
func (p *polygon) compress(strain vector, width, height float64) {
	w, h := width/2, height/2
	corners := [...]point{{w, -h}, {w, h}, {-w, h}, {-w, -h}}
	from := corners[3]
	a := strain.dot(vector{1, from.x, from.y})
	p.n = 0
	for i := range corners {
		to := corners[i]
		b := strain.dot(vector{1, to.x, to.y})
		if a < 0 {
			p.add(from)
		}
		if (a < 0) != (b < 0) {
			t := a / (a - b)
			p.add(point{from.x + t*(to.x-from.x), from.y + t*(to.y-from.y)})
		}
		from, a = to, b
	}
}

func (p *polygon) add(corner point) {
	p.corners[p.n] = corner
	p.n++
}

// moments integrates (1, x, y)ᵀ(1, x, y) over a polygon. It sums triangles from the first
// corner, which keeps a thin sliver far from the origin accurate. The matrix comes in halves,
// which the compiler keeps in registers.
func moments(corners []point) (first, rest vector) {
	for i := 2; i < len(corners); i++ {
		a, b, c := corners[0], corners[i-1], corners[i]
		weight := ((b.x-a.x)*(c.y-a.y) - (c.x-a.x)*(b.y-a.y)) / 24
		sx, sy := a.x+b.x+c.x, a.y+b.y+c.y
		first = first.plus(vector{12, 4 * sx, 4 * sy}.times(weight))
		rest = rest.plus(vector{
			sx*sx + a.x*a.x + b.x*b.x + c.x*c.x, sx*sy + a.x*a.y + b.x*b.y + c.x*c.y, sy*sy + a.y*a.y + b.y*b.y + c.y*c.y,
		}.times(weight))
	}
	return first, rest
}
