// Package schema describes designs, packs and catalogues as JSON Schemas, for editors.
package schema

import (
	"encoding/json"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Draft 7 is the newest that all the common editors read.
const dialect = "http://json-schema.org/draft-07/schema#"

// Schema is the part of JSON Schema that the three formats need.
type Schema struct {
	Dialect     string `json:"$schema,omitempty"`
	Ref         string `json:"$ref,omitempty"`
	Title       string `json:"title,omitempty"`
	Description string `json:"description,omitempty"`

	Type             types             `json:"type,omitempty"`
	Enum             []json.RawMessage `json:"enum,omitempty"`
	Pattern          string            `json:"pattern,omitempty"`
	Minimum          *float64          `json:"minimum,omitempty"`
	ExclusiveMinimum *float64          `json:"exclusiveMinimum,omitempty"`
	Maximum          *float64          `json:"maximum,omitempty"`

	Properties    properties `json:"properties,omitempty"`
	Patterns      properties `json:"patternProperties,omitempty"`
	Required      []string   `json:"required,omitempty"`
	PropertyNames *Schema    `json:"propertyNames,omitempty"`
	Others        *others    `json:"additionalProperties,omitempty"`

	Items    *Schema `json:"items,omitempty"`
	MinItems int     `json:"minItems,omitempty"`
	MaxItems int     `json:"maxItems,omitempty"`

	AnyOf []*Schema `json:"anyOf,omitempty"`
	AllOf []*Schema `json:"allOf,omitempty"`
	Not   *Schema   `json:"not,omitempty"`
	If    *Schema   `json:"if,omitempty"`
	Then  *Schema   `json:"then,omitempty"`
	Else  *Schema   `json:"else,omitempty"`

	Definitions properties `json:"definitions,omitempty"`

	// anyCase tells that keys and choices, here and beneath, may be written in any letter case.
	anyCase bool
}

type properties map[string]*Schema

type types []string

func (t types) MarshalJSON() ([]byte, error) {
	if len(t) == 1 {
		return json.Marshal(t[0])
	}
	return json.Marshal([]string(t))
}

// others is what the keys of an object that are not among its properties hold; with no schema,
// there may be none.
type others struct{ schema *Schema }

func (o others) MarshalJSON() ([]byte, error) {
	if o.schema == nil {
		return []byte("false"), nil
	}
	return json.Marshal(o.schema)
}

// Document makes a schema stand alone.
func Document(s *Schema) *Schema {
	document := withSpellings(s, "#", false)
	document.Dialect = dialect
	return document
}

// Any is one schema for all three formats, which tells a file's format by its keys.
func Any(design, pack, catalog *Schema) *Schema {
	ref := func(name string) *Schema { return &Schema{Ref: "#/definitions/" + name} }
	return &Schema{
		Title: "A design, a file of a pack, or a catalogue", Type: types{"object"},
		Definitions: properties{"design": design, "pack": pack, "catalog": catalog},
		If:          havingAny("tables", "assessment"), Then: ref("catalog"),
		Else: &Schema{If: havingAny(append(sectionNames(), "id", "kind", "reuse")...), Then: ref("pack"), Else: ref("design")},
	}
}

func havingAny(keys ...string) *Schema {
	s := &Schema{}
	for _, key := range keys {
		s.AnyOf = append(s.AnyOf, &Schema{Required: []string{key}})
	}
	return s
}

// scalar is a text or an expression, which YAML may read as a number or a bool.
func scalar() *Schema { return &Schema{Type: types{"string", "number", "boolean"}} }
func flag() *Schema {
	return either(&Schema{Type: types{"boolean"}}, spelt(false, "true", "false", "yes", "no"))
}

func nothing() *Schema                { return &Schema{Type: types{"null"}} }
func listOf(item *Schema) *Schema     { return &Schema{Type: types{"array"}, Items: item} }
func mapOf(value *Schema) *Schema     { return &Schema{Type: types{"object"}, Others: &others{value}} }
func either(forms ...*Schema) *Schema { return &Schema{AnyOf: forms} }
func oneOrMany(item *Schema) *Schema  { return either(item, listOf(item)) }

func object(fields properties, required ...string) *Schema {
	return &Schema{Type: types{"object"}, Properties: fields, Others: &others{}, Required: required}
}

// objectOf has exactly the keys that a reader knows. One that described lacks may hold anything.
func objectOf(keys []string, described properties, required ...string) *Schema {
	fields := properties{}
	for _, key := range keys {
		if fields[key] = described[key]; fields[key] == nil {
			fields[key] = &Schema{}
		}
	}
	return object(fields, required...)
}

// choice also takes a choice such as 8.8 without its quotes.
func choice(choices ...string) *Schema {
	s := &Schema{}
	for i, text := range choices {
		if slices.Contains(choices[:i], text) {
			continue
		}
		s.Enum = append(s.Enum, source.AppendJSONText(nil, text))
		if number := 0.0; json.Unmarshal([]byte(text), &number) == nil && text != "null" {
			s.Enum = append(s.Enum, json.RawMessage(text))
		}
	}
	return s
}

func (s *Schema) titled(title string) *Schema {
	titled := *s
	titled.Title = title
	return &titled
}
