package source

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

// Node is a YAML value that knows its file. The zero Node is an absent value.
type Node struct {
	File string
	YAML *yaml.Node
}

// CommandLine is the place of a value that was put into a file's tree from outside. Such a value has no line.
const CommandLine = "--set"

// Field is one key of a mapping.
type Field struct {
	Name  string
	Pos   Pos
	Value Node
}

// Exists reports whether the value is there at all.
func (n Node) Exists() bool { return n.YAML != nil }

// IsMap reports whether the value is a mapping.
func (n Node) IsMap() bool { return n.Exists() && n.YAML.Kind == yaml.MappingNode }

// IsList reports whether the value is a sequence.
func (n Node) IsList() bool { return n.Exists() && n.YAML.Kind == yaml.SequenceNode }

// IsNull reports whether the value was left empty.
func (n Node) IsNull() bool { return n.Exists() && n.YAML.Tag == "!!null" }

// IsScalar reports whether the value is a single, non-null one.
func (n Node) IsScalar() bool { return n.Exists() && n.YAML.Kind == yaml.ScalarNode && !n.IsNull() }

// Pos is where the value starts.
func (n Node) Pos() Pos {
	if !n.Exists() {
		return Pos{File: n.File}
	}
	if n.YAML.Line == 0 {
		return Pos{File: CommandLine}
	}
	return Pos{n.File, n.YAML.Line, n.YAML.Column}
}

// Raw is a scalar as written, and "" for anything else.
func (n Node) Raw() string {
	if !n.IsScalar() {
		return ""
	}
	return strings.TrimSpace(n.YAML.Value)
}

// Get returns the value of a mapping's key, in any letter case if it is not there as spelt.
func (n Node) Get(key string) Node {
	found := Node{File: n.File}
	if !n.IsMap() {
		return found
	}
	for i := 0; i < len(n.YAML.Content); i += 2 {
		if name := n.YAML.Content[i].Value; name == key {
			return Node{n.File, n.YAML.Content[i+1]}
		} else if strings.EqualFold(name, key) {
			found.YAML = n.YAML.Content[i+1]
		}
	}
	return found
}

// Text returns a scalar, and "" for an absent value.
func (n Node) Text(ps *Problems) string {
	if n.IsNull() {
		ps.Add(n.Pos(), "the value is missing")
	} else if n.Exists() && !n.IsScalar() {
		ps.Add(n.Pos(), "expected a single value here")
	}
	return n.Raw()
}

// Flag returns a true-or-false value, and false for an absent one.
func (n Node) Flag(ps *Problems) bool {
	value, ok := ParseBool(n.Raw())
	if n.Exists() && !ok {
		ps.Add(n.Pos(), "expected true or false here")
	}
	return value
}

// ParseBool reads true, false, yes and no in any letter case.
func ParseBool(text string) (value, ok bool) {
	switch strings.ToLower(text) {
	case "true", "yes":
		return true, true
	case "false", "no":
		return false, true
	}
	return false, false
}

// Items returns the items of a list. Any other value counts as a list of one.
func (n Node) Items() []Node {
	if !n.Exists() || n.IsNull() {
		return nil
	}
	if !n.IsList() {
		return []Node{n}
	}
	items := make([]Node, len(n.YAML.Content))
	for i, item := range n.YAML.Content {
		items[i] = Node{n.File, item}
	}
	return items
}

// Texts returns a list of scalars, or a single one as a list.
func (n Node) Texts(ps *Problems) []string {
	var texts []string
	for _, item := range n.Items() {
		texts = append(texts, item.Text(ps))
	}
	return texts
}

// FieldsInAnyCase is Fields for known keys that may be written in any letter case. It gives them as known.
func (n Node) FieldsInAnyCase(ps *Problems, known ...string) []Field {
	var fields []Field
	for _, field := range n.Fields(ps) {
		if ps.Full() {
			break
		}
		i := slices.IndexFunc(known, func(name string) bool { return strings.EqualFold(name, field.Name) })
		if i < 0 {
			ps.Add(field.Pos, "unknown key %q%s", field.Name, Suggest(field.Name, known))
		} else if first := slices.IndexFunc(fields, func(f Field) bool { return f.Name == known[i] }); first >= 0 {
			ps.Add(field.Pos, "%q is given twice; the first is on line %d", field.Name, fields[first].Pos.Line)
		} else {
			field.Name = known[i]
			fields = append(fields, field)
		}
	}
	return fields
}

// Fields returns the keys of a mapping in order. It reports a repeated key and, if known keys are
// given, any other.
func (n Node) Fields(ps *Problems, known ...string) []Field {
	if !n.IsMap() {
		if n.Exists() {
			ps.Add(n.Pos(), "expected keys and values here")
		}
		return nil
	}
	fields := make([]Field, 0, len(n.YAML.Content)/2)
	firstLine := make(map[string]int, len(n.YAML.Content)/2)
	for i := 0; i < len(n.YAML.Content) && !ps.Full(); i += 2 {
		key := Node{n.File, n.YAML.Content[i]}
		field := Field{key.YAML.Value, key.Pos(), Node{n.File, n.YAML.Content[i+1]}}
		if line, repeated := firstLine[field.Name]; repeated {
			ps.Add(field.Pos, "%q is given twice; the first is on line %d", field.Name, line)
			continue
		}
		firstLine[field.Name] = field.Pos.Line
		if len(known) > 0 && !slices.Contains(known, field.Name) {
			ps.Add(field.Pos, "unknown key %q%s", field.Name, Suggest(field.Name, known))
			continue
		}
		fields = append(fields, field)
	}
	return fields
}
