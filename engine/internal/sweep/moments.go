package sweep

import "math"

// moments gathers a mean and a deviation one number at a time, by Welford's method.
type moments struct {
	n             int
	mean, squares float64
}

func (m *moments) take(x float64) {
	m.n++
	step := x - m.mean
	m.mean += step / float64(m.n)
	m.squares += step * (x - m.mean)
}

// deviation has the divisor n − 1, and is nil for a single number.
func (m *moments) deviation() *float64 {
	if m.n < 2 {
		return nil
	}
	return new(math.Sqrt(m.squares / float64(m.n-1)))
}

// regression fits a straight line to pairs.
type regression struct {
	x, y     moments
	products float64
}

func (r *regression) take(x, y float64) {
	step := x - r.x.mean
	r.x.take(x)
	r.y.take(y)
	r.products += step * (y - r.y.mean)
}

func (r *regression) slope() *float64 { return RatioOf(&r.products, &r.x.squares) }

func (r *regression) correlation() *float64 {
	return RatioOf(&r.products, new(math.Sqrt(r.x.squares*r.y.squares)))
}

// groups gathers moments by name, in the order in which the names come, up to a limit.
type groups struct {
	names  []string
	byName map[string]*moments
	// overflowed is set once a name has been turned away.
	overflowed bool
}

func (g *groups) take(name string, x float64, limit int) {
	if g.byName[name] == nil {
		if len(g.names) == limit {
			g.overflowed = true
			return
		}
		if g.byName == nil {
			g.byName = map[string]*moments{}
		}
		g.names, g.byName[name] = append(g.names, name), &moments{}
	}
	g.byName[name].take(x)
}
