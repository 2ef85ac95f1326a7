package diffpage

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

const (
	// size is the side of the plotted square, in the units of the SVG.
	size = 400.0
	// The axes end between these utilisations. A point beyond the last is drawn at the border, so
	// that one gross failure does not squeeze all the others into a corner.
	leastExtent, mostExtent = 1.2, 3.0
)

// plot places the utilisations of a diff: before to the right, and after upward.
type plot struct {
	Ticks  []tick
	Points []point
	// Limit is where the utilisation is 1.
	Limit   position
	Clipped bool
}

type position struct{ X, Y float64 }

type tick struct {
	position
	Label string
}

type point struct {
	position
	Label string
	// Design is the place of the point's design in the diff.
	Design         int
	Governs, Flips bool
}

// plotOf returns nil where no check has a utilisation under both stacks.
func plotOf(d *engine.Diff) *plot {
	p := &plot{Points: pointsOf(d)}
	if len(p.Points) == 0 {
		return nil
	}
	extent, step := leastExtent, 0.2
	for _, point := range p.Points {
		extent = max(extent, point.X, point.Y)
	}
	if p.Clipped = extent > mostExtent; extent > 2 {
		step = 0.5
	}
	steps := math.Ceil(min(extent, mostExtent)/step - 1e-9)
	place := func(before, after float64) position {
		scale := func(value float64) float64 { return min(value/(steps*step), 1) * size }
		return position{math.Round(10*scale(before)) / 10, math.Round(10*(size-scale(after))) / 10}
	}
	for i := 0.0; i <= steps; i++ {
		p.Ticks = append(p.Ticks, tick{place(i*step, i*step), strconv.FormatFloat(i*step, 'f', 1, 64)})
	}
	for i, point := range p.Points {
		p.Points[i].position = place(point.X, point.Y)
	}
	p.Limit = place(1, 1)
	return p
}

// pointsOf lists the checks and then the designs, which are drawn over them, at their utilisations.
func pointsOf(d *engine.Diff) []point {
	var checks, designs []point
	at := func(name string, before, after float64, design int, flips bool) point {
		label := fmt.Sprintf("%s: %s → %s", name, text.Utilisation(before), text.Utilisation(after))
		return point{position: position{before, after}, Label: label, Design: design, Flips: flips}
	}
	for i, design := range d.Designs {
		weighed := len(checks)
		for _, c := range design.Checks {
			if c.Before != nil && c.After != nil && c.Before.Utilisation != nil && c.After.Utilisation != nil {
				checks = append(checks, at(design.Design+", "+c.Case+", "+c.ID, *c.Before.Utilisation, *c.After.Utilisation, i, c.Flips))
			}
		}
		if len(checks) > weighed {
			whole := at(design.Design, design.Before.Utilisation, design.After.Utilisation, i, design.Flips)
			whole.Governs = true
			designs = append(designs, whole)
		}
	}
	return slices.Concat(checks, designs)
}
