package sweeppage

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// The plotted area, in the units of the SVG.
const width, height = 420.0, 280.0

// chart is a plot with two labelled axes. Its parts are placed already.
type chart struct {
	Title  string
	X, Y   scale
	Cells  []cell
	Lines  []line
	Marks  []mark
	Legend []entry
}

type scale struct {
	Label    string
	Ticks    []tick
	from, to float64
}

type tick struct {
	At    float64
	Label string
}

type line struct{ Path, Class string }

type mark struct {
	X, Y                float64
	Shape, Class, Title string
}

type cell struct {
	X, Y, Width, Height float64
	Fill, Label, Title  string
}

// entry explains a line, a mark or a colour.
type entry struct{ Class, Shape, Fill, Label string }

// shapes tell failure modes apart, also in print without colour.
var shapes = []string{
	"M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", "M-3.6-3.6h7.2v7.2h-7.2z", "M0-5l5 9h-10z", "M0-5l5 5l-5 5l-5-5z", "M0 5l5-9h-10z",
	"M-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z", "M-5 0l9-5v10z", "M5 0l-9-5v10z", "M-4-4h8l-8 8h8z", "M-4-4v8l8-8v8z",
	"M-5-2h10v4h-10z", "M-2-5h4v10h-4z",
}

// numberScale spans the numbers from least to most, out to round ones. Its ticks run over length.
func numberScale(label string, least, most, length float64) scale {
	if least > most {
		least, most = 0, 1
	}
	if margin := max(math.Abs(most), 1e-3); most-least < 1e-6*margin {
		least, most = least-margin/10, most+margin/10
	}
	step := math.Pow(10, math.Floor(math.Log10((most-least)/5)))
	for _, factor := range []float64{2, 2.5, 2} {
		if (most-least)/step > 7 {
			step *= factor
		}
	}
	first, last := math.Floor(least/step+1e-9), math.Ceil(most/step-1e-9)
	s := scale{Label: label, from: first * step, to: last * step}
	for i := first; i <= last; i++ {
		s.Ticks = append(s.Ticks, tick{s.place(i*step, length), strconv.FormatFloat(i*step+0, 'f', max(0, -int(math.Floor(math.Log10(step)+1e-9))), 64)})
	}
	return s
}

// wordScale has a place for each word, at 0, 1, 2 and so on, and labels as many as fit.
func wordScale(label string, words []string, length float64) scale {
	s := scale{Label: label, from: -0.5, to: float64(len(words)) - 0.5}
	for i := 0; i < len(words); i += (len(words) + 9) / 10 {
		s.Ticks = append(s.Ticks, tick{s.place(float64(i), length), words[i]})
	}
	return s
}

// place goes to the right over width, and upward over height.
func (s scale) place(value, length float64) float64 {
	share := (value - s.from) / (s.to - s.from)
	if length == height {
		share = 1 - share
	}
	return math.Round(10*share*length) / 10
}

// vertex is a figure to plot. One with NaN breaks its line.
type vertex struct{ x, y float64 }

func (c *chart) addLine(vertices []vertex, class string) {
	var path strings.Builder
	command := "M"
	for _, v := range vertices {
		if math.IsNaN(v.y) {
			command = "M"
			continue
		}
		fmt.Fprint(&path, command, c.X.place(v.x, width), " ", c.Y.place(v.y, height))
		command = "L"
	}
	c.Lines = append(c.Lines, line{path.String(), class})
}

func (c *chart) addMark(v vertex, shape, class, title string) {
	c.Marks = append(c.Marks, mark{c.X.place(v.x, width), c.Y.place(v.y, height), shape, class, title})
}

// span is the range of some numbers.
type span struct{ least, most float64 }

func emptySpan() span { return span{math.Inf(1), math.Inf(-1)} }

func (s span) with(value float64) span {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return s
	}
	return span{min(s.least, value), max(s.most, value)}
}

func numberOf(value *float64) float64 {
	if value == nil {
		return math.NaN()
	}
	return *value
}

// evenly picks at most limit items, with the first and the last among them.
func evenly[T any](items []T, limit int) []T {
	if len(items) <= limit {
		return items
	}
	picked := make([]T, limit)
	for i := range picked {
		picked[i] = items[i*(len(items)-1)/(limit-1)]
	}
	return picked
}
