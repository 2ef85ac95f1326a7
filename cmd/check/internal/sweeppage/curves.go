package sweeppage

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// maxMarks thins out the marks of a long curve. One stays wherever the mode changes.
const maxMarks = 16

func (g *grid) curveSections() []section {
	var sections []section
	var modes []string
	for shown, column := range g.Compared() {
		s := section{Title: text.Titled(column), Notes: append(g.leftOut(true),
			"A mark's shape is the check that governs there. A hollow one is out of scope, short of data or beyond a limit such as a least distance.")}
		figures := emptySpan().with(0)
		for _, p := range g.panels {
			for _, point := range p.at {
				for _, r := range point.Results {
					figures = figures.with(numberOf(r.Compared(shown).Value))
				}
			}
		}
		for _, p := range g.panels {
			c := &chart{Title: p.title, X: g.along.scale(text.Named(g.Keys[g.along.key])), Y: numberScale(text.Named(column), figures.least, figures.most, height)}
			if g.addCurves(c, p, shown, &modes); len(c.Marks) > 0 {
				s.Charts = append(s.Charts, c)
			}
		}
		if len(s.Charts) == 0 {
			s.Notes = []string{"No point has a number for this. A check has a resistance only where the design's loads call for it."}
		}
		sections = append(sections, s)
	}
	return sections
}

// addCurves draws a curve for each stack and each value across. Modes gives each mode its shape on the whole page.
func (g *grid) addCurves(c *chart, p *panel, shown int, modes *[]string) {
	var modeLegend []entry
	for colour, value := range evenly(g.across.values, maxCurves) {
		for stack := range g.Stacks {
			class := fmt.Sprintf("c%d s%d", colour, stack%4)
			if g.across.key < 0 {
				class = fmt.Sprintf("c%d s%d", stack%maxCurves, stack%4)
			}
			var vertices []vertex
			lastMode := ""
			for i, along := range g.along.values {
				point := p.at[[2]string{along, value}]
				if point == nil {
					continue
				}
				r := &point.Results[stack]
				figure := r.Compared(shown)
				v := vertex{g.along.position(i), numberOf(figure.Value)}
				mode := cmp.Or(figure.Mode, r.Governing, "none")
				if vertices = append(vertices, v); math.IsNaN(v.y) || mode == lastMode && i%((len(g.along.values)-1)/maxMarks+1) != 0 {
					continue
				}
				if lastMode = mode; !slices.Contains(*modes, mode) {
					*modes = append(*modes, mode)
				}
				shape := shapes[slices.Index(*modes, mode)%len(shapes)]
				if e := (entry{Shape: shape, Label: mode}); !slices.Contains(modeLegend, e) {
					modeLegend = append(modeLegend, e)
				}
				c.addMark(v, shape, hollowed(class, r), fmt.Sprintf("%s, %s: %s, %s", text.Settings(g.Keys, point.Values), r.Stack, text.Figure(figure.Value), mode))
			}
			c.addLine(vertices, class)
		}
		if g.across.key >= 0 {
			c.Legend = append(c.Legend, entry{Class: fmt.Sprint("c", colour), Label: g.Keys[g.across.key].Name + " = " + value})
		}
	}
	for stack, name := range g.Stacks {
		class := fmt.Sprint("s", stack%4)
		if g.across.key < 0 {
			class += fmt.Sprint(" c", stack%maxCurves)
		}
		c.Legend = append(c.Legend, entry{Class: class, Label: name})
	}
	c.Legend = append(c.Legend, modeLegend...)
}

func hollowed(class string, r *engine.SweepResult) string {
	if r.Caveat != "" {
		return class + " hollow"
	}
	return class
}
