package drawing

import (
	"fmt"
	"html"
	"html/template"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/handcalc"
)

type point struct{ x, y float64 }

// box is a rectangle, whose sides may be infinitely far.
type box struct{ left, right, bottom, top float64 }

var nowhere = box{math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)}

func around(p point, halfWidth, halfHeight float64) box {
	return box{p.x - halfWidth, p.x + halfWidth, p.y - halfHeight, p.y + halfHeight}
}

func (b box) with(points ...point) box {
	for _, p := range points {
		b = box{min(b.left, p.x), max(b.right, p.x), min(b.bottom, p.y), max(b.top, p.y)}
	}
	return b
}

func (b box) size() float64 { return max(b.right-b.left, b.top-b.bottom) }

func (b box) corners() polygon {
	return polygon{{b.left, b.bottom}, {b.right, b.bottom}, {b.right, b.top}, {b.left, b.top}}
}

type polygon []point

// where keeps the part of a convex polygon in which a linear function is not positive.
func (shape polygon) where(f func(point) float64) polygon {
	var kept polygon
	for i, a := range shape {
		b := shape[(i+1)%len(shape)]
		fa, fb := f(a), f(b)
		if fa <= 0 {
			kept = append(kept, a)
		}
		if fa < 0 && fb > 0 || fa > 0 && fb < 0 {
			share := fa / (fa - fb)
			kept = append(kept, point{a.x + share*(b.x-a.x), a.y + share*(b.y-a.y)})
		}
	}
	return kept
}

func (shape polygon) within(b box) polygon {
	return shape.where(func(p point) float64 { return b.left - p.x }).where(func(p point) float64 { return p.x - b.right }).
		where(func(p point) float64 { return b.bottom - p.y }).where(func(p point) float64 { return p.y - b.top })
}

// canvas draws a part of the world, with y upward, to one scale.
type canvas struct {
	strings.Builder
	world         box
	scale         float64
	width, height float64
}

// margin leaves room for the dimensions, in pixels.
const margin = 40

func newCanvas(world box, width, height float64) *canvas {
	c := &canvas{world: world, width: width}
	c.scale = min((width-2*margin)/(world.right-world.left), (height-2*margin)/(world.top-world.bottom))
	c.height = (world.top-world.bottom)*c.scale + 2*margin
	return c
}

// at gives the pixel of a point of the world.
func (c *canvas) at(p point) point {
	return point{c.width/2 + (p.x-(c.world.left+c.world.right)/2)*c.scale, margin + (c.world.top-p.y)*c.scale}
}

func (c *canvas) svg(title string) template.HTML {
	return template.HTML(fmt.Sprintf(`<svg class="drawing" viewBox="0 0 %.0f %.0f" role="img" aria-label="%s">%s</svg>`,
		c.width, c.height, html.EscapeString(title), c.String()))
}

func (c *canvas) markup(format string, args ...any) { fmt.Fprintf(&c.Builder, format, args...) }

func (c *canvas) fill(class string, shapes ...polygon) {
	c.markup(`<path class="%s" d="`, class)
	for _, shape := range shapes {
		for i, p := range shape {
			c.markup("%c%.1f %.1f", "ML"[min(i, 1)], c.at(p).x, c.at(p).y)
		}
		if len(shape) > 0 {
			c.WriteString("Z")
		}
	}
	c.WriteString(`"/>`)
}

// union shows overlapping shapes as one: a fill laid over their outlines hides the inner ones.
func (c *canvas) union(class string, shapes []polygon) {
	c.markup(`<g class="area %s">`, class)
	c.fill("rim", shapes...)
	c.fill("body", shapes...)
	c.WriteString("</g>")
}

// The methods below take pixels.

func (c *canvas) line(class string, a, b point) {
	c.markup(`<path class="%s" d="M%.1f %.1fL%.1f %.1f"/>`, class, a.x, a.y, b.x, b.y)
}

func (c *canvas) circle(class string, p point, radius float64) {
	c.markup(`<circle class="%s" cx="%.1f" cy="%.1f" r="%.1f"/>`, class, p.x, p.y, radius)
}

func (c *canvas) text(class string, p point, text string) {
	c.markup(`<text class="%s" x="%.1f" y="%.1f">%s</text>`, class, p.x, p.y, lettered(text))
}

func (c *canvas) upright(class string, p point, text string) {
	c.markup(`<text class="%s" transform="translate(%.1f %.1f) rotate(-90)">%s</text>`, class, p.x, p.y, lettered(text))
}

var subscript = regexp.MustCompile(`_(\w+)`)

// lettered escapes a label, and lowers what follows an underscore.
func lettered(text string) string {
	return subscript.ReplaceAllString(html.EscapeString(text), `<tspan dy="2" font-size="75%">$1</tspan><tspan dy="-2">&#8203;</tspan>`)
}

// arrow has two heads for a moment.
func (c *canvas) arrow(class string, from, to point, heads int) {
	length := math.Hypot(to.x-from.x, to.y-from.y)
	dx, dy := (to.x-from.x)/length, (to.y-from.y)/length
	c.markup(`<path class="%s" d="M%.1f %.1fL%.1f %.1f`, class, from.x, from.y, to.x, to.y)
	for i := range heads {
		x, y := to.x-7*float64(i)*dx, to.y-7*float64(i)*dy
		c.markup("M%.1f %.1fl%.1f %.1fl%.1f %.1fZ", x, y, -7*dx+2.4*dy, -7*dy-2.4*dx, -4.8*dy, 4.8*dx)
	}
	c.WriteString(`"/>`)
}

// chain dimensions the distances between stations along x, or else y, on a line at a pixel. A
// station beyond the drawing is shown at its border, and its distance in brackets.
func (c *canvas) chain(alongX bool, line float64, name string, stations ...float64) {
	stations = slices.DeleteFunc(slices.Sorted(slices.Values(stations)), func(s float64) bool { return math.IsInf(s, 0) })
	stations = slices.CompactFunc(stations, func(a, b float64) bool { return math.Abs(a-b) < 1e-6 })
	place := func(station, aside float64) (p point, shown bool) {
		if alongX {
			held := min(max(station, c.world.left), c.world.right)
			return point{c.at(point{x: held}).x, line + aside}, held == station
		}
		held := min(max(station, c.world.bottom), c.world.top)
		return point{line + aside, c.at(point{y: held}).y}, held == station
	}
	crowded := false
	for i := 1; i < len(stations); i++ {
		a, aShown := place(stations[i-1], 0)
		b, bShown := place(stations[i], 0)
		c.line("dimension", a, b)
		for _, end := range []point{a, b} {
			c.line("tick", point{end.x - 3, end.y + 3}, point{end.x + 3, end.y - 3})
		}
		label := length(stations[i] - stations[i-1])
		if !aShown || !bShown {
			label = "(" + label + ")"
		}
		// Every other label of a crowded chain goes to the far side of the line.
		label, aside := strings.TrimSpace(name+" "+label), -4.0
		if crowded = !crowded && len(stations) > 2 && math.Hypot(b.x-a.x, b.y-a.y) < 6.5*float64(len(label)); crowded {
			aside = 12
		}
		if alongX {
			c.text("measure", point{(a.x + b.x) / 2, line + aside}, label)
		} else {
			c.upright("measure", point{line + aside, (a.y + b.y) / 2}, label)
		}
	}
}

func length(value float64) string { return handcalc.Length(value) }
