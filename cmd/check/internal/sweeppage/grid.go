package sweeppage

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// The most that a page draws of one thing shown.
const maxPanels, maxCurves = 12, 8

// grid arranges the points for plotting. The key with the most numbers runs along x, the next gives
// the curves of a panel, and every combination of the others is a panel.
type grid struct {
	*engine.Sweep
	along dimension
	// across has one nameless value where only one key varies.
	across      dimension
	panels      []*panel
	totalPanels int
}

// dimension is a key with its distinct values: ascending if all are numbers, and else as they come.
type dimension struct {
	key     int
	values  []string
	numbers map[string]float64
	numeric bool
}

type panel struct {
	title string
	// at finds a point by its values along and across.
	at map[[2]string]*engine.SweepPoint
}

func dimensionOf(key int, points []*engine.SweepPoint) dimension {
	d := dimension{key: key, numbers: map[string]float64{}, numeric: true}
	for _, p := range points {
		if _, seen := d.numbers[p.Values[key]]; !seen {
			d.values, d.numbers[p.Values[key]] = append(d.values, p.Values[key]), p.Numbers[key]
			d.numeric = d.numeric && !math.IsNaN(p.Numbers[key])
		}
	}
	if d.numeric {
		slices.SortStableFunc(d.values, func(a, b string) int { return cmp.Compare(d.numbers[a], d.numbers[b]) })
	}
	return d
}

func (d dimension) rank() int {
	if d.numeric && len(d.values) > 2 {
		return len(d.values) + 1000
	}
	return len(d.values)
}

func (d dimension) scale(label string) scale {
	if !d.numeric {
		return wordScale(label, d.values, width)
	}
	return numberScale(label, d.numbers[d.values[0]], d.numbers[d.values[len(d.values)-1]], width)
}

// position is where the i-th value lies on scale.
func (d dimension) position(i int) float64 {
	if d.numeric {
		return d.numbers[d.values[i]]
	}
	return float64(i)
}

// newGrid returns nil where no key varies.
func newGrid(s *engine.Sweep, points []*engine.SweepPoint) *grid {
	points = slices.DeleteFunc(slices.Clone(points), func(p *engine.SweepPoint) bool {
		return !slices.ContainsFunc(p.Results, func(r engine.SweepResult) bool { return r.Utilisation != nil })
	})
	var varying []dimension
	for key, column := range s.Keys {
		if d := dimensionOf(key, points); !column.Label && len(d.values) > 1 {
			varying = append(varying, d)
		}
	}
	if len(varying) == 0 {
		return nil
	}
	slices.SortStableFunc(varying, func(a, b dimension) int { return b.rank() - a.rank() })
	g := &grid{Sweep: s, along: varying[0], across: dimension{key: -1, values: []string{""}}}
	if len(varying) > 1 {
		g.across = varying[1]
	}
	byTitle := map[string]*panel{}
	for _, p := range points {
		others, place := make([]string, len(p.Values)), [2]string{p.Values[g.along.key]}
		for _, d := range varying[min(2, len(varying)):] {
			others[d.key] = p.Values[d.key]
		}
		title := text.Settings(s.Keys, others)
		if byTitle[title] == nil {
			byTitle[title] = &panel{title, map[[2]string]*engine.SweepPoint{}}
			g.panels = append(g.panels, byTitle[title])
		}
		if g.across.key >= 0 {
			place[1] = p.Values[g.across.key]
		}
		byTitle[title].at[place] = p
	}
	g.totalPanels, g.panels = len(g.panels), evenly(g.panels, maxPanels)
	return g
}

// leftOut words what there was no room to draw.
func (g *grid) leftOut(curves bool) []string {
	var notes []string
	if g.totalPanels > maxPanels {
		notes = append(notes, fmt.Sprintf("%d of the %d combinations of the other keys are drawn.", maxPanels, g.totalPanels))
	}
	if curves && len(g.across.values) > maxCurves {
		notes = append(notes, fmt.Sprintf("%d of the %d values of %s are drawn.", maxCurves, len(g.across.values), g.Keys[g.across.key].Name))
	}
	return notes
}
