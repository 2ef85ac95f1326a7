package sweeppage

import (
	"fmt"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// maxTestsDrawn thins out a very long table of tests.
const maxTestsDrawn = 2000

// testSections plots, for each stack, the tests against the formula and their ratio against each key.
func testSections(s *engine.Sweep, points []*engine.SweepPoint, summary *engine.SweepSummary) []section {
	var sections []section
	for stack, statistics := range summary.Statistics {
		one := section{
			Title:  fmt.Sprintf("%s over %s, under %s", s.Against, s.Shown[0].Name, statistics.Stack),
			Tables: text.StatisticsTables(statistics, s.Shown[0].Unit), Notes: statistics.Notes,
		}
		var tests []*engine.SweepPoint
		for _, p := range points {
			if p.Results[stack].Ratio != nil {
				tests = append(tests, p)
			}
		}
		if tests = evenly(tests, maxTestsDrawn); len(tests) > 0 {
			one.Charts = append(one.Charts, testsAgainstFormula(s, tests, stack, *statistics.B))
			for key, column := range s.Keys {
				if d := dimensionOf(key, tests); !column.Label && len(d.values) > 1 {
					one.Charts = append(one.Charts, ratiosAgainstKey(s, tests, stack, d, statistics))
				}
			}
		}
		sections = append(sections, one)
	}
	return sections
}

func testsAgainstFormula(s *engine.Sweep, tests []*engine.SweepPoint, stack int, slope float64) *chart {
	most := 0.0
	for _, p := range tests {
		most = max(most, *p.Test, *p.Results[stack].Shown[0].Value)
	}
	c := &chart{
		X:      numberScale("formula: "+text.Named(s.Shown[0]), 0, most, width),
		Y:      numberScale("test: "+text.Named(engine.SweepColumn{Name: s.Against, Unit: s.Shown[0].Unit}), 0, most, height),
		Legend: []entry{{Class: "guide", Label: "test = formula"}, {Class: "c1", Label: fmt.Sprintf("b = %.3f", slope)}},
	}
	end := c.X.to
	c.addLine([]vertex{{0, 0}, {end, end}}, "guide")
	c.addLine([]vertex{{0, 0}, {min(end, end/slope), min(end, end*slope)}}, "c1")
	for _, p := range tests {
		r := &p.Results[stack]
		c.addMark(vertex{*r.Shown[0].Value, *p.Test}, shapes[0], hollowed("c0", r), text.Settings(s.Keys, p.Values))
	}
	return c
}

func ratiosAgainstKey(s *engine.Sweep, tests []*engine.SweepPoint, stack int, d dimension, statistics engine.TestStatistics) *chart {
	mean, places := *statistics.Mean, placesOf(d.values)
	c := &chart{
		X: d.scale(text.Named(s.Keys[d.key])), Y: numberScale("test over formula", min(*statistics.Least, 1), max(*statistics.Greatest, 1), height),
		Legend: []entry{{Class: "guide", Label: "test = formula"}, {Class: "c1", Label: fmt.Sprintf("mean = %.3f", mean)}},
	}
	c.addLine([]vertex{{c.X.from, 1}, {c.X.to, 1}}, "guide")
	c.addLine([]vertex{{c.X.from, mean}, {c.X.to, mean}}, "c1")
	for _, p := range tests {
		r := &p.Results[stack]
		c.addMark(vertex{d.position(places[p.Values[d.key]]), *r.Ratio}, shapes[0], hollowed("c0", r), text.Settings(s.Keys, p.Values))
	}
	return c
}
