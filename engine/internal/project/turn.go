package project

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// inPlane has the keys of the loads that are vectors in the plane of the concrete, along x and along y.
var inPlane = [][2]string{{"Vx", "Vy"}, {"Mx", "My"}, {"forces[].Vx", "forces[].Vy"}, {"bolts[].Vx", "bolts[].Vy"}}

// turner gives loads in the axes of a design that is turned about its z.
type turner struct {
	system  units.System
	vectors [][2]*rulebook.Rule
}

func newTurner(d *run.Design) turner {
	t := turner{system: d.File.System}
	for _, keys := range inPlane {
		var vector [2]*rulebook.Rule
		for _, input := range d.Program.Book.Inputs() {
			for axis, key := range keys {
				if slices.Contains(input.Input.Keys, rulebook.CasePrefix+key) {
					vector[axis] = input
				}
			}
		}
		if vector[0] != nil && vector[1] != nil {
			t.vectors = append(t.vectors, vector)
		}
	}
	return t
}

// turn changes a case for a design that is turned anticlockwise by some degrees, which turns the loads the other way.
func (t turner) turn(c *design.Case, degrees float64) {
	if degrees == 0 {
		return
	}
	sin, cos := math.Sincos(degrees * units.Degree)
	if math.Mod(degrees, 90) == 0 {
		sin, cos = math.Round(sin), math.Round(cos)
	}
	for _, vector := range t.vectors {
		var at [2]int
		for axis, input := range vector {
			at[axis] = slices.IndexFunc(c.Values, func(g rulebook.Given) bool { return g.Input == input })
		}
		given := max(at[0], at[1])
		if given < 0 {
			continue
		}
		for axis, input := range vector {
			if at[axis] < 0 {
				at[axis], c.Values = len(c.Values), append(c.Values, rulebook.Given{Input: input, Value: rulebook.Value{Pos: c.Values[given].Value.Pos}})
			}
		}
		x, y, unit := &c.Values[at[0]].Value, &c.Values[at[1]].Value, t.system.Unit(vector[0].Unit)
		if x.Items == nil {
			turnValues(x, y, sin, cos, unit)
		}
		for i := range x.Items {
			turnValues(&x.Items[i], &y.Items[i], sin, cos, unit)
		}
	}
}

func turnValues(x, y *rulebook.Value, sin, cos float64, unit units.Unit) {
	if math.Abs(sin) > math.Abs(cos) {
		x.Pos, y.Pos = y.Pos, x.Pos // each now comes mostly from the other's cell
	}
	// Rounding as a design file would lets the audit record give the very same loads.
	x.Number, y.Number = unit.From(x.Number*cos+y.Number*sin)*unit.Size, unit.From(y.Number*cos-x.Number*sin)*unit.Size
	x.Absent, y.Absent = false, false
}
