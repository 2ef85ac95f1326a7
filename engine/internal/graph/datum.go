package graph

import (
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Datum is a value copied out of the Heap, so that it outlives the load case.
type Datum struct {
	Type Type
	// Number also holds a bool as 0 or 1.
	Number float64
	// Text is a text, or a set's name.
	Text   string
	Places []int
	Items  []Datum
}

func (h *Heap) export(value float64, t Type) Datum {
	d := Datum{Type: t}
	switch {
	case t.IsList():
		for _, item := range h.List(value) {
			d.Items = append(d.Items, h.export(item, t.Item()))
		}
	case t == Text:
		d.Text = h.Text(value)
	case t == Set:
		d.Text, d.Places = h.name(value), h.Places(value)
	default:
		d.Number = value
	}
	return d
}

// Show writes the value for people, in a system's units.
func (d Datum) Show(system units.System, dimension units.Dimension) string {
	switch {
	case d.Type == Number:
		return system.Show(d.Number, dimension)
	case d.Type == Bool:
		return strconv.FormatBool(d.Number != 0)
	case !d.Type.IsList():
		return d.Text
	}
	unit, separator := system.Unit(dimension), ", "
	if d.Type == Sets {
		separator = "; "
	}
	items := make([]string, len(d.Items))
	for i, item := range d.Items {
		item.Number /= unit.Size
		items[i] = item.Show(system, units.None)
	}
	return strings.TrimSpace("[" + strings.Join(items, separator) + "] " + unit.Name)
}
