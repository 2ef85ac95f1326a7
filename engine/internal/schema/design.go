package schema

import (
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Known is all that a design or a catalogue may name.
type Known struct {
	// Inputs are those of every pack and product.
	Inputs []*rulebook.Rule
	// Packs holds the ids of the packs of each kind.
	Packs    map[string][]string
	Products []*catalog.Product
	// ExpectKeys are those of a fixture's `expect`.
	ExpectKeys []string
}

// Design describes a design file.
func Design(known Known) *Schema {
	root := design.Schema(known.Inputs)
	s := section(root).titled("A design")
	maps.Copy(s.Properties, objectOf(design.HeaderKeys, header(known)).Properties)
	s.Properties["grid"], s.anyCase = grid(), true
	for _, product := range known.Products {
		if section := s.Properties[product.Section]; section != nil && section.Properties[catalog.Key] != nil {
			offer(section, product)
		}
	}
	s.If = &Schema{Properties: properties{"units": choice(string(units.US))}, Required: []string{"units"}}
	s.Then, s.Else = boundsIn(root, units.US), boundsIn(root, units.SI)
	return s
}

func header(known Known) properties {
	figures := &Schema{Type: types{"object"}}
	heading := properties{}
	for _, key := range design.HeadingKeys {
		heading[key] = either(scalar(), nothing()).titled("The " + key + ", as the report names it")
	}
	path := &Schema{Title: "A folder or a zip file, relative to the design", Type: types{"string"}, Pattern: `[/\\]|^\.|\.[zZ][iI][pP]$`}
	return properties{
		"heading":    either(object(heading), nothing()).titled("The title block of the report"),
		"format":     choice(design.Format).titled("Version of the file format"),
		"title":      either(scalar(), nothing()).titled("What results call the design"),
		"code":       choice(known.Packs[rulebook.Edition]...).titled("The design code"),
		"annex":      choice(append([]string{"none"}, known.Packs[rulebook.Annex]...)...).titled("The national annex"),
		"packs":      either(oneOrMany(either(choice(known.Packs[rulebook.Vendor]...), path)), nothing()).titled("Packs that the design opts into"),
		"catalogs":   either(oneOrMany(scalar()), nothing()).titled("Catalogue files or folders, relative to the design"),
		"units":      choice(string(units.SI), string(units.US)).titled("Bare numbers are mm, kN and MPa, or in, kip and psi"),
		"load_table": loadTable(),
		"expect": objectOf(known.ExpectKeys, properties{
			"source":    scalar().titled("Where the expected values come from"),
			"tolerance": (&Schema{Type: types{"number"}, Minimum: new(0.0), Maximum: new(1.0)}).titled("Relative tolerance; 0.005 by default"),
			"verdict":   choice("pass", "fail", "incomplete").titled("The design's verdict"),
			"mentions":  oneOrMany(scalar()).titled("Words of an assumption, a reading or a warning"),
			"values":    figures.titled("Figures of the first load case"),
			"cases":     mapOf(figures).titled("Figures of load cases, by name"),
		}, "source").titled("What `check test` holds the result against"),
	}
}

func loadTable() *Schema {
	texts := oneOrMany(scalar())
	s := object(properties{
		"program":   choice(loadtable.Programs()...).titled("The frame program whose layout the table has"),
		"cases":     choice("combinations", "all").titled("Which cases to check, where the table tells them apart"),
		"envelopes": choice("corners", "rows").titled("What to check of Max and Min rows"),
		"columns":   mapOf(texts).titled("The headings of the table's columns"),
		"axes":      object(properties{"x": scalar(), "y": scalar(), "z": scalar()}).titled("The table's axes, such as X or -Z"),
		"reactions": flag().titled("The table holds reactions, not actions"),
		"units":     object(properties{"force": scalar(), "moment": scalar(), "length": scalar()}).titled("Units of bare numbers"),
		"decimal":   choice("point", "comma").titled("The decimal mark"),
		"encoding":  scalar().titled("The text's encoding"),
		"sheet":     texts.titled("The sheets of a workbook"),
		"ignore":    texts.titled("Columns to pass over"),
		"only":      mapOf(texts).titled("Take only the rows with these values"),
		"every_row": (&Schema{Type: types{"object"}}).titled("Keys of a load case that hold for every row"),
	})
	return s.titled("How to read a table given with --loads")
}

// offer adds a product to its section, and narrows the options to its own once it is chosen.
func offer(section *Schema, product *catalog.Product) {
	named, options := section.Properties[catalog.Key], properties{}
	named.Type, named.Enum = nil, append(named.Enum, choice(product.ID).Enum...)
	for _, option := range product.Options {
		if option.Unit == units.None {
			options[option.Name] = choice(option.Choices...)
		}
	}
	section.AllOf = append(section.AllOf, &Schema{
		If:   &Schema{Properties: properties{catalog.Key: choice(product.ID)}, Required: []string{catalog.Key}},
		Then: &Schema{Properties: options},
	})
}

func of(key *design.Key) *Schema {
	var s *Schema
	switch {
	case key.IsList:
		s = list(key)
	case key.Children != nil || key.Inputs[0].Type == "section":
		s = section(key)
	default:
		return declared(key.Inputs).value()
	}
	if len(key.Inputs) > 0 {
		s.Title = key.Inputs[0].Title
	}
	return s
}

func section(key *design.Key) *Schema {
	s, families := object(properties{}), map[string][]string{}
	for _, name := range key.Names() {
		child := key.Children[name]
		if s.Properties[name] = of(child); len(child.Inputs) == 0 {
			continue
		}
		first := child.Inputs[0]
		// What one pack requires in another's section, a design without that pack may leave out.
		if first.Input.Required && (len(key.Inputs) > 0 && key.Inputs[0].Pack == first.Pack || first.Pack.Kind == rulebook.Foundation) {
			s.Required = append(s.Required, name)
		}
		if family := first.Input.OneOf; family != "" {
			for _, other := range families[family] {
				s.AllOf = append(s.AllOf, &Schema{Not: &Schema{Required: []string{other, name}}})
			}
			families[family] = append(families[family], name)
		}
	}
	return s
}

func list(key *design.Key) *Schema {
	fields := section(key)
	if key.Path+"[]." == rulebook.CasePrefix {
		fields.Properties["name"] = scalar().titled("What results call the load case")
		return oneOrMany(fields).titled("The load cases: design values that act on the plate at the origin")
	}
	item := fields
	if len(key.Inputs) > 0 && len(key.Inputs[0].Input.Positional) > 0 {
		item = either(append(positional(key.Inputs[0].Input.Positional, fields), fields)...)
	}
	s := either(&Schema{Type: types{"array"}, Items: item, MinItems: 1, MaxItems: graph.MaxItems}, fields)
	if key.Children["x"] != nil && key.Children["y"] != nil {
		s.AnyOf = append(s.AnyOf, object(properties{"grid": grid()}, "grid"), object(properties{"ring": ring()}, "ring"))
	}
	return s
}

// positional gives the forms of an item written without its keys: [x, y], or x alone.
func positional(names []string, fields *Schema) []*Schema {
	values := either()
	for _, name := range names {
		if field := fields.Properties[name]; field != nil {
			values.AnyOf = append(values.AnyOf, field)
		}
	}
	inOrder := &Schema{Title: "[" + strings.Join(names, ", ") + "]", Type: types{"array"}, Items: values, MinItems: len(names), MaxItems: len(names)}
	if len(names) == 1 {
		return []*Schema{values, inOrder}
	}
	return []*Schema{inOrder}
}

func grid() *Schema {
	count := &Schema{Type: types{"integer", "string"}, Pattern: `^\s*\+?0*[1-9][0-9]*\s*$`, Minimum: new(1.0), Maximum: new(float64(graph.MaxItems))}
	spacing := &Schema{Type: types{"number", "string"}, Minimum: new(0.0), Pattern: "^" + withUnit + "$"}
	return object(properties{
		"nx": count.titled("Number of anchors in x"), "ny": count.titled("Number of anchors in y"),
		"sx": spacing.titled("Spacing in x"), "sy": spacing.titled("Spacing in y"),
	}).titled("Anchors on a grid about the origin")
}

func ring() *Schema {
	count := &Schema{Type: types{"integer", "string"}, Pattern: `^\s*\+?0*([2-9]|[1-9][0-9]+)\s*$`, Minimum: new(2.0), Maximum: new(float64(graph.MaxItems))}
	diameter := &Schema{Type: types{"number", "string"}, Minimum: new(0.0), Pattern: "^" + withUnit + "$"}
	angle := &Schema{Type: types{"number", "string"}, Pattern: "^" + withUnit + "$"}
	return object(properties{
		"n": count.titled("Number of anchors"), "diameter": diameter.titled("Diameter of the circle through the anchors"),
		"angle": angle.titled("Angle of the first anchor, anticlockwise from +x, in degrees"),
	}, "n", "diameter").titled("Anchors on a ring about the origin")
}

// boundsIn holds only the limits that depend on the system of units, or is nil if there are none.
func boundsIn(key *design.Key, system units.System) *Schema {
	if key.Children == nil {
		s := declared(key.Inputs).bounds(system, false)
		if !slices.ContainsFunc([]*float64{s.Minimum, s.ExclusiveMinimum, s.Maximum}, func(bound *float64) bool { return bound != nil }) {
			return nil
		}
		return s
	}
	fields := properties{}
	for name, child := range key.Children {
		if bounds := boundsIn(child, system); bounds != nil {
			fields[name] = bounds
		}
	}
	switch {
	case len(fields) == 0:
		return nil
	case key.IsList:
		return &Schema{Items: &Schema{Properties: fields}}
	}
	return &Schema{Properties: fields}
}
