package loadtable

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// The design's loads along and about its x, y and z, and what a frame program calls its own.
var (
	alongAxis  = [3]string{"Vx", "Vy", "N"}
	aboutAxis  = [3]string{"Mx", "My", "T"}
	frameNames = []string{"FX", "FY", "FZ", "MX", "MY", "MZ"}
)

const axisNames = "XYZ"

// readColumns settles which column gives each field, and with what sign.
func (m *Mapping) readColumns(n source.Node, fields []*field, ps *source.Problems) {
	axes, signsStated := n.Get("axes"), n.Get("axes").Exists()
	if axes.Exists() {
		fields = m.turn(axes, fields, ps)
	}
	// Under `axes` the loads go by the frame program's names.
	byColumn := make([]*field, len(fields))
	for i, f := range fields {
		byColumn[i] = &field{name: f.column}
	}
	for _, stated := range n.Get("columns").Fields(ps) {
		if normal(stated.Name) == "name" {
			stated.Value.Texts(ps)
			m.names = stated.Value.Items()
			continue
		}
		i := slices.Index(byColumn, findField(byColumn, stated.Name))
		if i < 0 {
			ps.Add(stated.Pos, "unknown key %q in load_table.columns; the keys are name, %s", stated.Name, strings.Join(fieldNames(byColumn), ", "))
			continue
		}
		f := fields[i]
		column, reversed := signed(stated.Value.Text(ps))
		switch {
		case f.stated.Exists():
			ps.Add(stated.Pos, "load_table.columns.%s is given twice", stated.Name)
		case reversed && (axes.Exists() || !f.isLoad()):
			ps.Add(stated.Value.Pos(), "a column takes a sign only for a force or a moment, and only without `axes`")
		}
		f.column, f.reversed, f.stated = column, f.reversed != reversed, stated.Value
		signsStated = signsStated || f.isLoad()
	}
	if signsStated && !m.reactions.Exists() {
		ps.Add(n.Pos(), "load_table.reactions is missing: say true if the table holds support reactions, or false if it holds the loads on the fastening")
	}
	// With some signs stated, the others are not taken for granted.
	if signsStated && !axes.Exists() {
		fields = slices.DeleteFunc(fields, func(f *field) bool { return f.isLoad() && !f.stated.Exists() })
	}
	m.index(fields, m.reactions.Flag(ps), ps)
}

func (m *Mapping) index(fields []*field, reactions bool, ps *source.Problems) {
	m.fields = map[string]*field{}
	for _, f := range fields {
		f.reversed = f.reversed != (reactions && f.isLoad())
		other := m.fields[normal(f.column)]
		if other != nil && other.stated.Exists() && f.stated.Exists() {
			ps.Add(f.stated.Pos(), "the column %q cannot give both %s and %s", f.column, other.name, f.name)
		}
		if other == nil || f.stated.Exists() {
			m.fields[normal(f.column)] = f
		}
	}
}

func signed(text string) (name string, reversed bool) {
	name = strings.TrimLeft(text, "+-−– ")
	sign := strings.TrimSpace(text[:len(text)-len(name)])
	if sign != "" && !slices.Contains([]string{"+", "-", "−", "–"}, sign) {
		return text, false
	}
	return name, sign != "" && sign != "+"
}

// turn points the six loads at the columns FX to MZ, given the table's axis along each of the design's.
func (m *Mapping) turn(axes source.Node, fields []*field, ps *source.Problems) []*field {
	axes.FieldsInAnyCase(ps, "x", "y", "z")
	var along [3]int
	var words []string
	mirrored, turned := false, map[*field]bool{}
	for i, own := range []string{"x", "y", "z"} {
		name, reversed := signed(strings.ToUpper(axes.Get(own).Raw()))
		if along[i] = strings.Index(axisNames, name); len(name) != 1 || along[i] < 0 || slices.Contains(along[:i], along[i]) {
			ps.Add(axes.Pos(), "load_table.axes gives the table's axis along each of the design's, each once, such as {x: X, y: -Z, z: Y}")
			return fields
		}
		for kind, key := range map[string]string{"F": alongAxis[i], "M": aboutAxis[i]} {
			if f := findField(fields, key); f != nil {
				f.column, f.reversed, turned[f] = kind+name, reversed, true
			}
		}
		mirrored = mirrored != reversed
		words = append(words, fmt.Sprintf("%s = %s%s", own, signOf(reversed), name))
	}
	if cyclic := along[1] == (along[0]+1)%3; cyclic == mirrored {
		ps.Add(axes.Pos(), "load_table.axes turns right-handed axes into left-handed ones, so a sign is wrong; "+
			"if the table's axes are left-handed, give each load with its sign under `columns`")
	}
	m.axes = strings.Join(words, ", ")
	return slices.DeleteFunc(fields, func(f *field) bool { return f.isLoad() && !turned[f] })
}

func signOf(reversed bool) string {
	if reversed {
		return "-"
	}
	return "+"
}
