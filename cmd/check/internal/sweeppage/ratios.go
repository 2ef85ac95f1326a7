package sweeppage

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// ratioSections holds each later stack against the first: as a curve for one key, and as a map for two.
func (g *grid) ratioSections(summary *engine.SweepSummary) []section {
	var sections []section
	compared, lines := g.Compared(), text.SweepRatios(g.Sweep, summary)
	for i, r := range summary.Ratios {
		stack, shown := 1+i/len(compared), i%len(compared)
		s := section{Title: fmt.Sprintf("Ratio of %s: %s over %s", r.Of, r.Stack, g.Stacks[0]), Lines: lines[i : i+1]}
		ratioAt := func(p *engine.SweepPoint) float64 {
			if first := numberOf(p.Results[0].Compared(shown).Value); first > 0 {
				return numberOf(p.Results[stack].Compared(shown).Value) / first
			}
			return math.NaN()
		}
		for _, p := range g.panels {
			ratios := span{min(r.Least.Ratio, 1), max(r.Greatest.Ratio, 1)}
			switch {
			case r.Points == 0:
			case g.across.key < 0:
				s.Charts = append(s.Charts, g.ratioCurve(p, ratios, ratioAt))
			default:
				s.Charts, s.Notes = append(s.Charts, g.ratioMap(p, ratios, ratioAt)), g.leftOut(false)
			}
		}
		sections = append(sections, s)
	}
	return sections
}

func (g *grid) ratioCurve(p *panel, ratios span, ratioAt func(*engine.SweepPoint) float64) *chart {
	c := &chart{X: g.along.scale(text.Named(g.Keys[g.along.key])), Y: numberScale("ratio", ratios.least, ratios.most, height)}
	var vertices []vertex
	for i, along := range g.along.values {
		vertices = append(vertices, vertex{g.along.position(i), ratioAt(p.at[[2]string{along}])})
	}
	c.addLine([]vertex{{c.X.from, 1}, {c.X.to, 1}}, "guide")
	c.addLine(vertices, "c0")
	for _, v := range evenly(slices.DeleteFunc(vertices, func(v vertex) bool { return math.IsNaN(v.y) }), maxMarks) {
		c.addMark(v, shapes[0], "c0", fmt.Sprintf("%.3f", v.y))
	}
	return c
}

func (g *grid) ratioMap(p *panel, ratios span, ratioAt func(*engine.SweepPoint) float64) *chart {
	columns, rows := g.along.values, g.across.values
	c := &chart{
		Title: p.title,
		X:     wordScale(text.Named(g.Keys[g.along.key]), columns, width), Y: wordScale(text.Named(g.Keys[g.across.key]), rows, height),
	}
	reach := max(1-ratios.least, ratios.most-1, 0.01)
	w, h := width/float64(len(columns)), height/float64(len(rows))
	columnOf, rowOf := placesOf(columns), placesOf(rows)
	for place, point := range p.at {
		ratio := ratioAt(point)
		if math.IsNaN(ratio) {
			continue
		}
		one := cell{
			X: rounded((float64(columnOf[place[0]]) + 0.5) * w), Y: rounded(height - (float64(rowOf[place[1]])+0.5)*h), Width: rounded(w), Height: rounded(h),
			Fill: colourOf((ratio - 1) / reach), Title: fmt.Sprintf("%s, %s: %.3f", place[0], place[1], ratio),
		}
		if w >= 28 && h >= 13 {
			one.Label = fmt.Sprintf("%.2f", ratio)
		}
		c.Cells = append(c.Cells, one)
	}
	slices.SortFunc(c.Cells, func(a, b cell) int {
		return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y), cmp.Compare(a.Title, b.Title))
	})
	for _, ratio := range slices.Compact([]float64{ratios.least, (ratios.least + 1) / 2, 1, (ratios.most + 1) / 2, ratios.most}) {
		c.Legend = append(c.Legend, entry{Fill: colourOf((ratio - 1) / reach), Label: fmt.Sprintf("%.3f", ratio)})
	}
	return c
}

// Left and Top are the corner of a cell, whose X and Y are its middle.
func (c cell) Left() float64 { return rounded(c.X - c.Width/2) }
func (c cell) Top() float64  { return rounded(c.Y - c.Height/2) }

func rounded(length float64) float64 { return math.Round(100*length) / 100 }

func placesOf(values []string) map[string]int {
	places := map[string]int{}
	for i, value := range values {
		places[value] = i
	}
	return places
}

// colourOf runs from orange at −1 through white to blue at 1, and stays light enough for black text.
func colourOf(share float64) string {
	full := [3]float64{84, 150, 214}
	if share < 0 {
		full = [3]float64{232, 128, 58}
	}
	mix := func(i int) int { return int(255 + min(math.Abs(share), 1)*(full[i]-255)) }
	return fmt.Sprintf("#%02x%02x%02x", mix(0), mix(1), mix(2))
}
