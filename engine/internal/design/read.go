package design

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

const loadsKey = "loads"

type reader struct {
	system     units.System
	schema     *Key
	design     *Design
	ps         source.Problems
	sawUnknown bool
}

func (f *File) read(own, foreign []*rulebook.Rule) *reader {
	r := &reader{system: f.System, schema: recentSchemas.of(own, foreign), design: &Design{}}
	// A pack that declares the key, as the common one does, has the value held against its choices.
	if system := f.Root.Get("units"); system.Exists() && r.schema.Children["units"] == nil && !strings.EqualFold(system.Raw(), string(f.System)) {
		r.ps.Add(system.Pos(), "units is si or us, not %q", system.Raw())
	}
	r.section(withGridInAnchors(f.Root), r.schema, &r.design.Values, HeaderKeys...)
	r.design.Values = r.oneOfEach(r.design.Values)
	return r
}

// section reads the keys of a mapping into values. It passes over the keys in reserved.
func (r *reader) section(n source.Node, key *Key, values *[]rulebook.Given, reserved ...string) {
	if !n.IsMap() {
		r.ps.Add(n.Pos(), "%s: expected keys and values, such as %s", key.Shown(), strings.Join(firstFew(key.Names()), ", "))
		return
	}
	seen, seenReserved := map[*Key]source.Pos{}, map[string]bool{}
	for _, field := range n.Fields(&r.ps) {
		if r.ps.Full() {
			return
		}
		child := key.Find(field.Name)
		switch first, repeated := seen[child]; {
		case child == nil && slices.Contains(reserved, strings.ToLower(field.Name)):
			if seenReserved[strings.ToLower(field.Name)] {
				r.ps.Add(field.Pos, "%q is given twice, in different letter case", field.Name)
			}
			seenReserved[strings.ToLower(field.Name)] = true
		case child == nil && fraction.MatchString(field.Name) && field.Value.IsNull():
			r.ps.Add(field.Pos, "inside { }, a comma ends the number before %q; write a decimal point", field.Name)
		case child == nil:
			r.sawUnknown = true
			r.ps.Add(field.Pos, "unknown key %q%s%s", field.Name, within(key), key.suggest(field.Name, r.schema, reserved))
		case repeated:
			r.ps.Add(field.Pos, "%s is given twice; the first is on line %d", child.Shown(), first.Line)
		default:
			seen[child] = field.Pos
			r.value(field, child, values)
			if child.Foreign && !key.Foreign {
				r.foreign(child)
			}
		}
	}
	var missing []*Key
	for _, child := range key.Children {
		if !child.Foreign && len(child.Inputs) > 0 && child.Inputs[0].Input.Required {
			if _, given := seen[child]; !given {
				missing = append(missing, child)
			}
		}
	}
	slices.SortFunc(missing, func(a, b *Key) int { return strings.Compare(a.Path, b.Path) })
	for _, child := range missing {
		r.ps.Add(n.Pos(), "%s is missing: %s", child.Shown(), child.Inputs[0].Title)
	}
}

func within(key *Key) string {
	if key.Path == "" {
		return ""
	}
	return " in " + key.Shown()
}

func firstFew(names []string) []string { return names[:min(len(names), 4)] }

func (r *reader) foreign(key *Key) {
	if found := (Foreign{key.Shown(), key.ignorable()}); !slices.Contains(r.design.Foreign, found) {
		r.design.Foreign = append(r.design.Foreign, found)
	}
}

// ignorable holds for product data and readings, since a code uses only those that it asks for.
func (k *Key) ignorable() bool {
	section, _, _ := strings.Cut(k.Path, ".")
	return section == "readings" || section == "fastener" && k.Path != section || len(k.Inputs) > 0 && k.Inputs[0].Input.Ignorable
}

func (r *reader) value(field source.Field, key *Key, values *[]rulebook.Given) {
	switch n := field.Value; {
	case key.Path == loadsKey:
		r.cases(n, key)
	case key.IsList:
		r.list(n, key, values)
	case key.Children != nil || key.Inputs[0].Type == "section":
		for _, input := range key.Inputs {
			*values = append(*values, rulebook.Given{Input: input, Value: rulebook.Value{Number: 1, Pos: field.Pos}})
		}
		r.section(n, key, values)
	default:
		for _, input := range key.Inputs {
			*values = append(*values, rulebook.Given{Input: input, Value: r.scalar(n, key, input)})
		}
	}
}

// ReadValue reads what a design gives for a key that has no keys beneath it.
func ReadValue(n source.Node, key *Key, system units.System) ([]rulebook.Given, error) {
	r := reader{system: system}
	var values []rulebook.Given
	r.value(source.Field{Value: n}, key, &values)
	return values, r.ps.Err()
}

func (r *reader) scalar(n source.Node, key *Key, input *rulebook.Rule) rulebook.Value {
	if ends := n.Items(); input.Input.Range != "" && n.IsList() && len(ends) == 2 {
		if n = ends[0]; input.Input.Range == "end" {
			n = ends[1]
		}
	}
	value, err := input.Parse(n.Raw(), r.system)
	if n.IsNull() {
		err = fmt.Errorf("the value is missing")
	} else if !n.IsScalar() {
		err = fmt.Errorf("expected a single value")
	}
	if err != nil {
		r.ps.Add(n.Pos(), "%s: %v", key.Shown(), err)
	}
	value.Pos, value.Bad = n.Pos(), err != nil
	return value
}

func (r *reader) cases(n source.Node, key *Key) {
	lineOf := map[string]int{}
	for i, item := range n.Items() {
		c := Case{Name: item.Get("name").Text(&r.ps), Pos: item.Pos()}
		if c.Name == "" {
			c.Name = fmt.Sprintf("case %d", i+1)
		}
		if line, taken := lineOf[c.Name]; taken {
			r.ps.Add(item.Pos(), "the load case on line %d is also called %q", line, c.Name)
		}
		lineOf[c.Name] = c.Pos.Line
		r.section(item, key, &c.Values, "name")
		r.design.Cases = append(r.design.Cases, c)
	}
}

// ReadCase reads a load case that stands apart from its design.
func ReadCase(name string, n source.Node, schema *Key, system units.System) (Case, error) {
	r, c := reader{system: system, schema: schema}, Case{Name: name, Pos: n.Pos()}
	r.section(n, schema.child(loadsKey, false), &c.Values)
	return c, r.ps.Err()
}

// oneOfEach allows one key of each family. A key from the command line displaces the file's.
func (r *reader) oneOfEach(values []rulebook.Given) []rulebook.Given {
	chosen := map[string]rulebook.Given{}
	for _, given := range values {
		family := given.Input.Input.OneOf
		other, taken := chosen[family]
		switch outside := given.Value.Pos.Line == 0; {
		case family == "":
		case !taken || outside && other.Value.Pos.Line > 0:
			chosen[family] = given
		case outside == (other.Value.Pos.Line == 0):
			r.ps.Add(given.Value.Pos, "%s and %s both give the %s; keep one", other.Input.Input.Keys[0], given.Input.Input.Keys[0], family)
		}
	}
	return slices.DeleteFunc(values, func(given rulebook.Given) bool {
		family := given.Input.Input.OneOf
		return family != "" && chosen[family].Input != given.Input
	})
}
