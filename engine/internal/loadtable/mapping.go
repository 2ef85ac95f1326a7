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

// Mapping says what the columns of a table may be called, and what they mean.
type Mapping struct {
	system units.System
	// fields are the loads that a column can give, by the normal form of the column's name.
	fields map[string]*field
	// item, unless nil, is the list of which each row gives one item: a channel's bolts.
	item *design.Key
	// caseKey holds the keys of a load case.
	caseKey *design.Key

	names    []source.Node
	ignore   []string
	only     []filter
	everyRow []rulebook.Given
	units    map[units.Dimension]units.Unit
	mark     table.Mark
	codePage encoding.Encoding
	sheet    source.Node

	// These are kept for the result to repeat.
	everyRowLines []string
	axes          string
	reactions     source.Node
}

// field is a key of a load case, or of a bolt, with the column that gives it.
type field struct {
	key *design.Key
	// name is the key's own, and column the one that is looked for.
	name, column string
	reversed     bool
	// stated is where the design names the column, which must then be there.
	stated source.Node
}

func (f *field) input() *rulebook.Rule { return f.key.Inputs[0] }

// isLoad tells a force or a moment, whose sign matters, from a magnitude and the likes of the situation.
func (f *field) isLoad() bool {
	in := f.input()
	return (in.Unit == units.Force || in.Unit == units.Moment) && max(in.Input.Min, in.Input.Above) < 0
}

// filter keeps the rows that have one of some values in a column.
type filter struct {
	column source.Field
	values []string
}

var mappingKeys = []string{"columns", "axes", "reactions", "units", "decimal", "encoding", "sheet", "ignore", "only", "every_row"}

var unitKinds = map[string]units.Dimension{"force": units.Force, "moment": units.Moment, "length": units.Length}

// ReadMapping reads a design's `load_table`, which may be absent, against the inputs of its code.
func ReadMapping(file *design.File, inputs []*rulebook.Rule) (*Mapping, error) {
	var ps source.Problems
	ofCase := slices.DeleteFunc(slices.Clone(inputs), func(r *rulebook.Rule) bool { return !r.Input.OfCase() })
	m := &Mapping{system: file.System, caseKey: design.Schema(ofCase).Children["loads"], units: map[units.Dimension]units.Unit{}}
	if m.caseKey == nil {
		m.caseKey = &design.Key{}
	}
	if file.Root.Get("channel").Exists() {
		m.item = m.caseKey.Children["bolts"]
	}
	n := file.Root.Get(design.TableKey)
	n.FieldsInAnyCase(&ps, mappingKeys...)
	m.ignore, m.sheet, m.reactions = n.Get("ignore").Texts(&ps), n.Get("sheet"), n.Get("reactions")
	m.sheet.Text(&ps)
	for _, column := range n.Get("only").Fields(&ps) {
		m.only = append(m.only, filter{column, column.Value.Texts(&ps)})
	}
	m.readFormats(n, &ps)
	fields := m.ownFields()
	m.readEveryRow(n.Get("every_row"), fields, &ps)
	m.readColumns(n, fields, &ps)
	return m, ps.Err()
}

func (m *Mapping) readFormats(n source.Node, ps *source.Problems) {
	for _, kind := range n.Get("units").FieldsInAnyCase(ps, "force", "moment", "length") {
		name, dimension := kind.Value.Text(ps), unitKinds[kind.Name]
		size, err := units.Size(name, dimension)
		if m.units[dimension] = (units.Unit{Name: name, Size: size}); err != nil {
			ps.Add(kind.Value.Pos(), "load_table.units.%s: %v", kind.Name, err)
		}
	}
	if decimal := n.Get("decimal"); decimal.Exists() {
		marks := map[string]table.Mark{"point": table.Point, ".": table.Point, "comma": table.Comma, ",": table.Comma}
		if m.mark = marks[strings.ToLower(decimal.Raw())]; m.mark == table.Unknown {
			ps.Add(decimal.Pos(), "load_table.decimal is point or comma")
		}
	}
	if name := n.Get("encoding"); name.Exists() {
		var err error
		if m.codePage, err = htmlindex.Get(name.Raw()); err != nil {
			ps.Add(name.Pos(), "load_table.encoding: %q is unknown; use a name such as windows-1250 or shift_jis", name.Raw())
		}
	}
}

// ownFields lists the keys that a single cell can give. A channel is loaded through its bolts alone.
func (m *Mapping) ownFields() []*field {
	var fields []*field
	for _, parent := range []*design.Key{m.item, m.caseKey} {
		if parent == nil {
			continue
		}
		for _, name := range parent.Names() {
			f := &field{key: parent.Children[name], name: name, column: name}
			if len(f.key.Inputs) == 0 || f.key.IsList || f.key.Children != nil || f.input().Type == "section" {
				continue
			}
			if parent == m.item || m.item == nil || !f.isLoad() && m.item.Children[name] == nil {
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

func (m *Mapping) readEveryRow(n source.Node, fields []*field, ps *source.Problems) {
	for _, stated := range n.Fields(ps) {
		f := findField(fields, stated.Name)
		if f == nil {
			ps.Add(stated.Pos, "unknown key %q in load_table.every_row%s", stated.Name, source.Suggest(stated.Name, fieldNames(fields)))
			continue
		}
		if m.inEveryRow(f) {
			ps.Add(stated.Pos, "load_table.every_row.%s is given twice", f.name)
		}
		values, err := design.ReadValue(stated.Value, f.key, m.system)
		ps.Merge(err)
		m.everyRow = append(m.everyRow, values...)
		m.everyRowLines = append(m.everyRowLines, f.name+" = "+strings.Join(stated.Value.Texts(ps), " to ")+" in every row")
	}
}

func (m *Mapping) inEveryRow(f *field) bool {
	return slices.ContainsFunc(m.everyRow, func(g rulebook.Given) bool { return g.Input == f.input() })
}

// normal is a column's name without what people write in several ways: V_x, Vx and "v x" are one.
func normal(name string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" \t\n\u00a0_,.-", r) {
			return -1
		}
		return r
	}, strings.ToLower(name))
}
