package mechanics

import "math"

type (
	vector [3]float64
	matrix [3]vector
)

func (v vector) plus(w vector) vector   { return vector{v[0] + w[0], v[1] + w[1], v[2] + w[2]} }
func (v vector) minus(w vector) vector  { return vector{v[0] - w[0], v[1] - w[1], v[2] - w[2]} }
func (v vector) times(f float64) vector { return vector{v[0] * f, v[1] * f, v[2] * f} }
func (v vector) dot(w vector) float64   { return v[0]*w[0] + v[1]*w[1] + v[2]*w[2] }
func (v vector) norm() float64          { return math.Sqrt(v.dot(v)) }

func (m matrix) plus(o matrix) matrix {
	return matrix{m[0].plus(o[0]), m[1].plus(o[1]), m[2].plus(o[2])}
}
func (m matrix) times(f float64) matrix { return matrix{m[0].times(f), m[1].times(f), m[2].times(f)} }
func (m matrix) apply(v vector) vector  { return vector{m[0].dot(v), m[1].dot(v), m[2].dot(v)} }

func (m *matrix) addSquare(v vector) {
	for i := range m {
		for j := range m[i] {
			m[i][j] += v[i] * v[j]
		}
	}
}

// solve solves m·x = b for a symmetric, positive definite m. A pivot that rounding has wiped out
// is raised to the size of that rounding.
func (m matrix) solve(b vector) vector {
	least := 1e-16 * (m[0][0] + m[1][1] + m[2][2])
	d0 := max(m[0][0], least)
	l10, l20 := m[1][0]/d0, m[2][0]/d0
	d1 := max(m[1][1]-l10*m[1][0], least)
	l21 := (m[2][1] - l20*m[1][0]) / d1
	d2 := max(m[2][2]-l20*m[2][0]-l21*l21*d1, least)
	y1 := b[1] - l10*b[0]
	x2 := (b[2] - l20*b[0] - l21*y1) / d2
	x1 := y1/d1 - l21*x2
	return vector{b[0]/d0 - l10*x1 - l20*x2, x1, x2}
}
