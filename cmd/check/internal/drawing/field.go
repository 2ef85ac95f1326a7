package drawing

import (
	"fmt"
	"html/template"
	"math"
	"strconv"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Field is a drawing of one quantity over the plate, with its scale.
type Field struct {
	Title   string
	Picture template.HTML
}

// Both scales grow darker with the value, so they also read in grey.
var (
	pressureColours = []string{"#e3eef8", "#c6dbef", "#9ecae1", "#6baed6", "#4292c6", "#2171b5", "#08519c", "#08306b"}
	stressColours   = []string{"#fff7cf", "#fee79a", "#fecb65", "#fda546", "#fc7636", "#ed3b24", "#c70d21", "#800026"}
)

func polygonOf(corners [][2]float64) polygon {
	shape := make(polygon, len(corners))
	for i, corner := range corners {
		shape[i] = point{corner[0], corner[1]}
	}
	return shape
}

// profile is the outline of the profile and its holes, which wind the other way.
func (s *scene) profile() (shapes []polygon) {
	if s.plate != nil {
		for _, corners := range s.plate.Profile {
			shapes = append(shapes, polygonOf(corners))
		}
	}
	return shapes
}

// profileInSection draws a stub of the profile as it is seen from the side.
func (s cut) profileInSection(c *canvas, topside, height float64) {
	if shapes := s.profile(); shapes != nil {
		c.fill("steel light", s.between(nowhere.with(shapes[0]...), topside, topside+height).corners())
	}
}

func (s *scene) fields() []Field {
	if s.plate == nil || len(s.plate.Cells) == 0 {
		return nil
	}
	var fields []Field
	if s.number(0, "plate.stand_off") == 0 {
		pressure := func(c engine.PlateCell) float64 { return c.Pressure }
		fields = append(fields, s.field("Pressure under the elastic plate", pressureColours, pressure))
	}
	stress := func(c engine.PlateCell) float64 { return c.Stress }
	return append(fields, s.field("Its bending stress, von Mises", stressColours, stress))
}

func (s *scene) field(title string, colours []string, value func(engine.PlateCell) float64) Field {
	peak := 0.0
	for _, cell := range s.plate.Cells {
		peak = max(peak, value(cell))
	}
	step := roundStep(peak / float64(len(colours)))
	bands := make([][]polygon, len(colours))
	for _, cell := range s.plate.Cells {
		if v := value(cell); v > 0 {
			band := min(int(v/step), len(bands)-1)
			bands[band] = append(bands[band], polygonOf(cell.Corners))
		}
	}
	c := newCanvas(nowhere.with(s.fixture()...), width, width*0.85)
	c.fill("void", s.fixture())
	for band, shapes := range bands {
		c.markup(`<g fill="%s" stroke="%[1]s">`, colours[band])
		c.fill("band", shapes...)
		c.WriteString("</g>")
	}
	c.fill("outline", s.fixture())
	c.fill("profile", s.profile()...)
	for i, a := range s.anchors {
		p := c.at(point{a.X, a.Y})
		c.circle("anchor", p, 4)
		c.text("number", point{p.x + 11, p.y - 5}, strconv.Itoa(i+1))
	}
	c.text("measure", point{width / 2, margin - 10}, fmt.Sprintf("largest %s %s", brief(peak), s.plate.StressUnit))
	if peak > 0 {
		c.colourScale(colours, step, s.plate.StressUnit)
	}
	return Field{title, c.svg(title)}
}

// colourScale draws a bar of the colours, each a step wide, in the margin below the drawing.
func (c *canvas) colourScale(colours []string, step float64, unit string) {
	const left, each, height = 30, 42, 10
	top := c.height - margin + 10
	for i, colour := range colours {
		c.markup(`<rect x="%d" y="%.1f" width="%d" height="%d" fill="%s"/>`, left+i*each, top, each, height, colour)
	}
	// Long figures, as in psi, have room only at every other step.
	for i := 0; i <= len(colours); i += 1 + len(brief(float64(len(colours))*step))/6 {
		c.text("measure", point{float64(left + i*each), top + height + 14}, brief(float64(i)*step))
	}
	c.text("measure", point{float64(left + len(colours)*each + 22), top + height}, unit)
}

// roundStep is the least round number that is no smaller than least.
func roundStep(least float64) float64 {
	decade := math.Pow(10, math.Floor(math.Log10(least)))
	for _, step := range []float64{1, 1.5, 2, 2.5, 3, 4, 5, 6, 8} {
		if step*decade >= least {
			return step * decade
		}
	}
	return 10 * decade
}

// brief writes three significant digits, and no exponent.
func brief(value float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 3, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}
