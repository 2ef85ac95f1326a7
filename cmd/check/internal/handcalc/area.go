package handcalc

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/mathml"
	"github.com/anchorcheck/anchorcheck/engine"
)

// Point is a place in the plan, in the design's unit of length.
type Point struct{ X, Y float64 }

// Box is a rectangle, whose sides may be infinitely far.
type Box struct{ Left, Right, Bottom, Top float64 }

// Area is what a rule measured around some anchors: squares in the plan, or stretches along an edge.
type Area struct {
	// Members are the anchors' numbers, from 1. Along an edge, X runs along it and Y is 0.
	Members []int
	Centres []Point
	// Width is the side of each square, or the length of each stretch.
	Width     float64
	Bounds    Box
	AlongEdge bool
	// Radius, unless 0, is that of a circle about the origin which cuts the area too.
	Radius float64
	// size is what the rule found.
	size float64
}

// AreaOf reads the arguments of a call that measures an area or a length of edge. It returns nil
// for any other term.
func AreaOf(t *engine.Term, millimetre float64) *Area {
	if t.Op != "call" || len(t.Figures) != 1 || slices.ContainsFunc(t.Args, func(arg *engine.Term) bool { return len(arg.Figures) == 0 }) {
		return nil
	}
	figure := func(arg, item int) float64 { return t.Args[arg].Figures[item] * millimetre }
	var a Area
	switch t.Text {
	case "union_area", "union_area_in_circle":
		a = Area{Width: figure(3, 0), Bounds: Box{figure(4, 0), figure(5, 0), figure(6, 0), figure(7, 0)}, size: t.Figures[0] * millimetre * millimetre}
		if len(t.Args) > 8 {
			a.Radius = figure(8, 0)
		}
	case "union_length":
		a = Area{Width: figure(2, 0), Bounds: Box{figure(3, 0), figure(4, 0), math.Inf(-1), math.Inf(1)}, AlongEdge: true, size: t.Figures[0] * millimetre}
	default:
		return nil
	}
	for _, member := range t.Args[0].Figures {
		centre := Point{X: figure(1, int(member)-1)}
		if !a.AlongEdge {
			centre.Y = figure(2, int(member)-1)
		}
		a.Members, a.Centres = append(a.Members, int(member)), append(a.Centres, centre)
	}
	if math.IsInf(a.Width, 0) {
		return nil
	}
	return &a
}

func (c *Calculation) areaIn(t *engine.Term) *Area {
	if t == nil {
		return nil
	}
	area := AreaOf(t, c.millimetre)
	for _, arg := range t.Args {
		area = cmp.Or(area, c.areaIn(arg))
	}
	return area
}

// Rectangles cuts the area into as few upright strips as its outline allows.
func (a *Area) Rectangles() []Box {
	var squares, strips []Box
	var cuts []float64
	for _, p := range a.Centres {
		half, b := a.Width/2, a.Bounds
		square := Box{max(p.X-half, b.Left), min(p.X+half, b.Right), max(p.Y-half, b.Bottom), min(p.Y+half, b.Top)}
		squares, cuts = append(squares, square), append(cuts, square.Left, square.Right)
	}
	slices.Sort(cuts)
	slices.SortFunc(squares, func(a, b Box) int { return cmp.Compare(a.Bottom, b.Bottom) })
	cuts = slices.CompactFunc(cuts, near)
	for i := 1; i < len(cuts); i++ {
		var column []Box
		for _, square := range squares {
			switch middle, last := (cuts[i-1]+cuts[i])/2, len(column)-1; {
			case middle < square.Left || middle > square.Right || square.Top <= square.Bottom:
			case last >= 0 && square.Bottom <= column[last].Top+hair:
				column[last].Top = max(column[last].Top, square.Top)
			default:
				column = append(column, Box{cuts[i-1], cuts[i], square.Bottom, square.Top})
			}
		}
		for _, piece := range column {
			before := slices.IndexFunc(strips, func(s Box) bool {
				return near(s.Right, piece.Left) && near(s.Bottom, piece.Bottom) && near(s.Top, piece.Top)
			})
			if before < 0 {
				strips = append(strips, piece)
			} else {
				strips[before].Right = piece.Right
			}
		}
	}
	return strips
}

// hair is a length that is no more than rounding.
const hair = 1e-6

func near(a, b float64) bool { return math.Abs(a-b) < hair }

// mostRectangles is the longest sum that is worth writing out.
const mostRectangles = 12

// product writes the area as one would: its sides from edge to anchor to anchor to edge, or else a
// sum of rectangles. It returns nil unless that comes to what the rule found.
func (a *Area) product() *engine.Term {
	rectangles := a.Rectangles()
	var xs, ys []float64
	for _, p := range a.Centres {
		xs, ys = append(xs, p.X), append(ys, p.Y)
	}
	if len(rectangles) > 1 && !a.AlongEdge {
		xs, ys = nil, nil
	}
	var terms []*engine.Term
	size := 0.0
	for _, r := range rectangles {
		if term := stretch(r.Left, r.Right, xs); a.AlongEdge {
			terms, size = append(terms, term), size+r.Right-r.Left
		} else {
			product := operation("*", term, stretch(r.Bottom, r.Top, ys))
			product.Text = mathml.Cross
			terms, size = append(terms, product), size+(r.Right-r.Left)*(r.Top-r.Bottom)
		}
	}
	if len(terms) == 0 || len(terms) > mostRectangles || math.Abs(size-a.size) > 1e-6*a.size {
		return nil
	}
	return joined("+", terms)
}

// stretch writes a length as the sum of the distances between the stations on it.
func stretch(from, to float64, stations []float64) *engine.Term {
	stations = slices.DeleteFunc(slices.Clone(stations), func(s float64) bool { return s < from || s > to })
	stations = slices.CompactFunc(slices.Sorted(slices.Values(append(stations, from, to))), near)
	if len(stations) > mostItems+1 {
		stations = []float64{stations[0], stations[1], stations[len(stations)-2], stations[len(stations)-1]}
	}
	parts := []*engine.Term{}
	for i := 1; i < len(stations); i++ {
		parts = append(parts, &engine.Term{Op: "value", Text: Length(stations[i] - stations[i-1])})
	}
	if len(parts) == 0 {
		return &engine.Term{Op: "value", Text: "0"}
	}
	return joined("+", parts)
}

// Length writes a length to four digits, or to the whole unit.
func Length(value float64) string {
	scale := math.Pow10(min(max(3-int(math.Floor(math.Log10(math.Abs(value)+hair))), 0), 3))
	return strconv.FormatFloat(math.Round(value*scale)/scale+0, 'f', -1, 64)
}
