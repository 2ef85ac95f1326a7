package loadtable

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// The design's loads along and about its x, y and z, and what a frame program calls its own.
var (
	alongAxis  = [3]string{"Vx", "Vy", "N"}
	aboutAxis  = [3]string{"Mx", "My", "T"}
	frameNames = []string{"FX", "FY", "FZ", "MX", "MY", "MZ"}
)

const axisNames = "XYZ"

// The keys of the lists of which a row may give one item.
const (
	boltsKey  = "bolts"
	forcesKey = "forces"
)

// field is a key of a load case, or of a bolt, with the column that gives it.
type field struct {
	key *design.Key
	// name is the key's own, and column the one that is looked for.
	name, column string
	// sign is the one that the design writes before the column.
	sign string
	// reversed is by the axes and by reactions.
	reversed bool
	// stated is where the design names the column, which must then be there.
	stated source.Node
}

func (f *field) input() *rulebook.Rule { return f.key.Inputs[0] }

func (f *field) dimension() units.Dimension { return f.input().Unit }

// isLoad tells a force or a moment, whose sign matters, from a magnitude and the likes of the situation.
func (f *field) isLoad() bool {
	in := f.input()
	return (in.Unit == units.Force || in.Unit == units.Moment) && max(in.Input.Min, in.Input.Above) < 0
}

// ownFields lists the keys that a single cell can give. A channel is loaded through its bolts alone.
func (m *Mapping) ownFields() []*field {
	var fields []*field
	var bolts *design.Key
	if m.Channel {
		bolts = m.caseKey.Children[boltsKey]
	}
	for _, parent := range []*design.Key{bolts, m.caseKey} {
		if parent == nil {
			continue
		}
		for _, name := range parent.Names() {
			f := &field{key: parent.Children[name], name: name, column: name}
			if len(f.key.Inputs) == 0 || f.key.IsList || f.key.Children != nil || f.input().Type == "section" {
				continue
			}
			if parent == bolts || bolts == nil || !f.isLoad() && bolts.Children[name] == nil {
				fields = append(fields, f)
			}
		}
	}
	return fields
}

func fieldNames(fields []*field) []string {
	var names []string
	for _, f := range fields {
		names = append(names, f.name)
	}
	return names
}

func findField(fields []*field, name string) *field {
	i := slices.IndexFunc(fields, func(f *field) bool { return f.name == name })
	if i < 0 {
		i = slices.IndexFunc(fields, func(f *field) bool { return normal(f.name) == normal(name) })
	}
	if i < 0 {
		return nil
	}
	return fields[i]
}

// statedRoles are the keys of `columns` that give no value.
var statedRoles = map[string]role{"node": nodeRole, "case": caseRole, "step": stepRole, "anchor": anchorRole}

// readColumns settles which column gives each field, and with what sign.
func (m *Mapping) readColumns(ps *source.Problems) {
	// Loads that the design lists under its own names have their own signs, which a program must not turn again.
	ownSigns := slices.ContainsFunc([]string{"N", "Vx", "Vy", "T"}, func(name string) bool { return m.stated.Get("columns").Get(name).Exists() })
	byProgram := m.program != nil && !ownSigns
	if axes := m.stated.Get("axes"); axes.Exists() {
		axes.FieldsInAnyCase(ps, "x", "y", "z")
		m.turn(func(own string) string { return axes.Get(own).Raw() }, axes.Pos(), ps)
	} else if byProgram && m.program.Axes != nil {
		m.turn(func(own string) string { return m.program.Axes[own] }, m.stated.Pos(), ps)
	}
	signsStated := m.nameColumns(ps) || m.stated.Get("axes").Exists()
	if m.reactions = m.stated.Get("reactions").Flag(ps); !m.statesSigns() {
		if byProgram && m.program.Reactions != nil {
			m.reactions = *m.program.Reactions
		} else if signsStated {
			ps.Add(m.stated.Pos(), "load_table.reactions is missing: say true if the table holds support reactions, or false if it holds the loads on the fastening")
		}
	}
	// With some signs stated, or a program's MX in the table, the others are not taken for granted.
	if m.axes == "" && (signsStated || m.program != nil) {
		m.fields = slices.DeleteFunc(m.fields, func(f *field) bool { return f.isLoad() && !f.stated.Exists() })
	}
	for _, f := range m.fields {
		f.reversed = f.reversed != (m.reactions && f.isLoad())
	}
}

// nameColumns reads `columns`, and reports whether it names a load.
func (m *Mapping) nameColumns(ps *source.Problems) (namesLoad bool) {
	// Under `axes` the loads go by the frame program's names.
	byColumn := make([]*field, len(m.fields))
	for i, f := range m.fields {
		byColumn[i] = &field{name: f.column}
	}
	for _, stated := range m.stated.Get("columns").Fields(ps) {
		i := slices.Index(byColumn, findField(byColumn, stated.Name))
		switch r, isRole := statedRoles[normal(stated.Name)]; {
		case normal(stated.Name) == "name":
			stated.Value.Texts(ps)
			m.names = stated.Value.Items()
		case isRole && i < 0:
			stated.Value.Text(ps)
			m.roles[r] = stated.Value
		case i < 0:
			ps.Add(stated.Pos, "unknown key %q in load_table.columns; the keys are name, node, case, step, anchor, %s", stated.Name, strings.Join(fieldNames(byColumn), ", "))
		case m.fields[i].stated.Exists():
			ps.Add(stated.Pos, "load_table.columns.%s is given twice", stated.Name)
		default:
			f := m.fields[i]
			f.sign, f.column = splitSign(stated.Value.Text(ps))
			f.stated, namesLoad = stated.Value, namesLoad || f.isLoad()
			for _, other := range m.fields {
				// +TOTAL and -TOTAL may be two columns.
				if other != f && other.stated.Exists() && normal(other.column) == normal(f.column) && (other.sign == f.sign || other.sign == "" || f.sign == "") {
					ps.Add(stated.Value.Pos(), "the column %q cannot give both %s and %s", f.column, other.name, f.name)
				}
			}
		}
	}
	return namesLoad
}

// turn points the six loads at the columns FX to MZ, given the table's axis along each of the design's.
func (m *Mapping) turn(axisAlong func(own string) string, pos source.Pos, ps *source.Problems) {
	var along [3]int
	var words []string
	mirrored, turned := false, map[*field]bool{}
	for i, own := range []string{"x", "y", "z"} {
		sign, name := splitSign(strings.ToUpper(axisAlong(own)))
		if along[i] = strings.Index(axisNames, name); len(name) != 1 || along[i] < 0 || slices.Contains(along[:i], along[i]) {
			ps.Add(pos, "load_table.axes gives the table's axis along each of the design's, each once, such as {x: X, y: -Z, z: Y}")
			return
		}
		reversed := sign == "-"
		for kind, key := range map[string]string{"F": alongAxis[i], "M": aboutAxis[i]} {
			if f := findField(m.fields, key); f != nil {
				f.column, f.reversed, turned[f] = kind+name, reversed, true
			}
		}
		mirrored = mirrored != reversed
		words = append(words, fmt.Sprintf("%s = %s%s", own, signOf(reversed), name))
	}
	if cyclic := along[1] == (along[0]+1)%3; cyclic == mirrored {
		ps.Add(pos, "load_table.axes turns right-handed axes into left-handed ones, so a sign is wrong; "+
			"if the table's axes are left-handed, give each load with its sign under `columns`")
	}
	m.axes = strings.Join(words, ", ")
	m.fields = slices.DeleteFunc(m.fields, func(f *field) bool { return f.isLoad() && !turned[f] })
}

func signOf(reversed bool) string {
	if reversed {
		return "-"
	}
	return "+"
}

func (m *Mapping) expected() string {
	names := []string{"name"}
	for _, f := range m.fields {
		names = append(names, f.column)
	}
	slices.Sort(names[1:])
	return strings.Join(names, ", ")
}
