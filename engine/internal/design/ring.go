package design

import (
	"math"
	"strconv"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// ring lays out {n, diameter, angle} about the origin, anticlockwise from the angle, which starts at +x.
func (r *reader) ring(n source.Node) []source.Node {
	before := r.ps.Len()
	n.FieldsInAnyCase(&r.ps, "n", "diameter", "angle")
	count, err := strconv.Atoi(n.Get("n").Raw())
	if !n.Get("n").Exists() {
		r.ps.Add(n.Pos(), "ring.n is missing: the number of anchors")
	} else if err != nil || count < 2 || count > graph.MaxItems {
		r.ps.Add(n.Get("n").Pos(), "ring.n: must be a whole number from 2 to the limit of %d", graph.MaxItems)
	}
	var diameter, start float64
	if d := n.Get("diameter"); !d.Exists() {
		r.ps.Add(n.Pos(), "ring.diameter is missing: that of the circle through the anchors")
	} else if diameter, err = units.Parse(d.Raw(), units.Length, r.system); err != nil {
		r.ps.Add(d.Pos(), "ring.diameter: %v", err)
	} else if diameter <= 0 {
		r.ps.Add(d.Pos(), "ring.diameter: must be greater than 0")
	}
	if a := n.Get("angle"); a.Exists() {
		if start, err = units.Parse(a.Raw(), "rad", r.system); err != nil {
			r.ps.Add(a.Pos(), "ring.angle: %v", err)
		}
	}
	if r.ps.Len() > before {
		return nil
	}
	items := make([]source.Node, count)
	for i := range items {
		sin, cos := math.Sincos(start + 2*math.Pi*float64(i)/float64(count))
		item := at(n, yaml.SequenceNode, "")
		item.Content = []*yaml.Node{at(n, yaml.ScalarNode, onRing(diameter/2*cos)), at(n, yaml.ScalarNode, onRing(diameter/2*sin))}
		items[i] = source.Node{File: n.File, YAML: item}
	}
	return items
}

// onRing rounds away the noise of sines, so that anchors which mirror each other have equal coordinates.
func onRing(coordinate float64) string {
	return strconv.FormatFloat(math.Round(coordinate*1e9)/1e9+0, 'f', -1, 64) + " mm"
}
