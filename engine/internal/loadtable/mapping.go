// Package loadtable turns the rows of a table into load cases, as a design's `load_table` describes.
package loadtable

import (
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Keys are those of `load_table`.
var Keys = []string{
	"program", "columns", "axes", "reactions", "units", "decimal", "encoding", "sheet", "ignore", "only", "every_row", "cases", "envelopes",
}

// Target is what a table gives loads for.
type Target struct {
	Inputs []*rulebook.Rule
	System units.System
	// Channel makes each row a bolt.
	Channel bool
	// Supports asks for a column of nodes, and starts each case's name with its node and [NameJoint].
	Supports bool
	// NoDefaultUnits refuses a column whose unit is stated nowhere.
	NoDefaultUnits bool
}

// NameJoint stands between the parts of a load case's name.
const NameJoint = " / "

// Mapping says what the columns of a table may be called, and what they mean.
type Mapping struct {
	Target
	// stated is the section `load_table`, which may be absent.
	stated source.Node
	// program is nil unless it is stated.
	program *layout
	// caseKey holds the keys of a load case.
	caseKey *design.Key
	// fields are the keys that a column can give.
	fields []*field

	names []source.Node
	// roles has the columns that are stated as the node, the case or the anchor.
	roles       map[role]source.Node
	ignore      []string
	only        []filter
	everyRow    []rulebook.Given
	units       map[units.Dimension]units.Unit
	mark        table.Mark
	codePage    encoding.Encoding
	namedSheets []source.Node
	// allCases keeps the unfactored cases, and rowsAsTheyStand leaves out an envelope's corners.
	allCases, rowsAsTheyStand bool
	reactions                 bool

	// These are kept for the result to repeat.
	everyRowLines []string
	axes          string
}

// filter keeps the rows that have one of some values in a column.
type filter struct {
	column source.Field
	values []string
}

var unitKinds = map[string]units.Dimension{"force": units.Force, "moment": units.Moment, "length": units.Length}

// ReadMapping reads a design's `load_table`, which may be absent, against the inputs of its code.
func ReadMapping(file *design.File, inputs []*rulebook.Rule) (*Mapping, error) {
	return Target{Inputs: inputs, System: file.System, Channel: file.Root.Get("channel").Exists()}.ReadMapping(file.Root.Get(design.TableKey))
}

// ReadMapping reads a section `load_table`, which may be absent.
func (t Target) ReadMapping(n source.Node) (*Mapping, error) {
	var ps source.Problems
	ofCase := slices.DeleteFunc(slices.Clone(t.Inputs), func(r *rulebook.Rule) bool { return !r.Input.OfCase() })
	m := &Mapping{
		Target: t, stated: n, caseKey: design.Schema(ofCase).Children["loads"],
		units: map[units.Dimension]units.Unit{}, roles: map[role]source.Node{},
	}
	if m.caseKey == nil {
		m.caseKey = &design.Key{}
	}
	n.FieldsInAnyCase(&ps, Keys...)
	if program := n.Get("program"); program.Exists() {
		if m.program = programNamed(program.Text(&ps)); m.program == nil {
			ps.Add(program.Pos(), "load_table.program: %q is not one of %s%s", program.Raw(), strings.Join(Programs(), ", "), source.Suggest(program.Raw(), Programs()))
		}
	}
	m.ignore, m.namedSheets = n.Get("ignore").Texts(&ps), n.Get("sheet").Items()
	n.Get("sheet").Texts(&ps)
	for _, column := range n.Get("only").Fields(&ps) {
		m.only = append(m.only, filter{column, column.Value.Texts(&ps)})
	}
	m.allCases, m.rowsAsTheyStand = m.chooses("cases", "combinations", "all", &ps), m.chooses("envelopes", "corners", "rows", &ps)
	m.readFormats(&ps)
	m.fields = m.ownFields()
	m.readEveryRow(&ps)
	m.readColumns(&ps)
	return m, ps.Err()
}

// chooses reports whether a key has the other of its two values.
func (m *Mapping) chooses(key, usual, other string, ps *source.Problems) bool {
	n := m.stated.Get(key)
	if n.Exists() && !strings.EqualFold(n.Raw(), usual) && !strings.EqualFold(n.Raw(), other) {
		ps.Add(n.Pos(), "load_table.%s is %s or %s", key, usual, other)
	}
	return strings.EqualFold(n.Raw(), other)
}

func (m *Mapping) readFormats(ps *source.Problems) {
	for _, kind := range m.stated.Get("units").FieldsInAnyCase(ps, "force", "moment", "length") {
		name, dimension := kind.Value.Text(ps), unitKinds[kind.Name]
		size, err := units.Size(name, dimension)
		if m.units[dimension] = (units.Unit{Name: name, Size: size}); err != nil {
			ps.Add(kind.Value.Pos(), "load_table.units.%s: %v", kind.Name, err)
		}
	}
	if decimal := m.stated.Get("decimal"); decimal.Exists() {
		marks := map[string]table.Mark{"point": table.Point, ".": table.Point, "comma": table.Comma, ",": table.Comma}
		if m.mark = marks[strings.ToLower(decimal.Raw())]; m.mark == table.Unknown {
			ps.Add(decimal.Pos(), "load_table.decimal is point or comma")
		}
	}
	if name := m.stated.Get("encoding"); name.Exists() {
		var err error
		if m.codePage, err = htmlindex.Get(name.Raw()); err != nil {
			ps.Add(name.Pos(), "load_table.encoding: %q is unknown; use a name such as windows-1250 or shift_jis", name.Raw())
		}
	}
}

func (m *Mapping) readEveryRow(ps *source.Problems) {
	for _, stated := range m.stated.Get("every_row").Fields(ps) {
		f := findField(m.fields, stated.Name)
		if f == nil {
			ps.Add(stated.Pos, "unknown key %q in load_table.every_row%s", stated.Name, source.Suggest(stated.Name, fieldNames(m.fields)))
			continue
		}
		if m.inEveryRow(f) {
			ps.Add(stated.Pos, "load_table.every_row.%s is given twice", f.name)
		}
		values, err := design.ReadValue(stated.Value, f.key, m.System)
		ps.Merge(err)
		m.everyRow = append(m.everyRow, values...)
		m.everyRowLines = append(m.everyRowLines, f.name+" = "+strings.Join(stated.Value.Texts(ps), " to ")+" in every row")
	}
}

func (m *Mapping) inEveryRow(f *field) bool {
	return slices.ContainsFunc(m.everyRow, func(g rulebook.Given) bool { return g.Input == f.input() })
}

// EveryRow returns the values that all rows share.
func (m *Mapping) EveryRow() []rulebook.Given { return m.everyRow }

// statesSigns reports whether the design itself, rather than a program's layout, answers for the signs.
func (m *Mapping) statesSigns() bool { return m.stated.Get("reactions").Exists() }
