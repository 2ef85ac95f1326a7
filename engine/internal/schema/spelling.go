package schema

import (
	"encoding/json"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// withSpellings copies the schema at a JSON pointer, and lets its anyCase parts take the spellings
// that the readers take. The plain ones stay as they are, for an editor to offer.
func withSpellings(s *Schema, pointer string, anyCase bool) *Schema {
	if s == nil {
		return nil
	}
	c := *s
	anyCase = anyCase || s.anyCase
	one := func(s *Schema, step string) *Schema { return withSpellings(s, pointer+"/"+step, anyCase) }
	named := func(all properties, step string) properties {
		copies := properties{}
		for name, s := range all {
			copies[name] = one(s, step+"/"+name)
		}
		return copies
	}
	listed := func(all []*Schema, step string) (copies []*Schema) {
		for i, s := range all {
			copies = append(copies, one(s, step+"/"+strconv.Itoa(i)))
		}
		return copies
	}
	c.Properties, c.Definitions = named(s.Properties, "properties"), named(s.Definitions, "definitions")
	c.AnyOf, c.AllOf = listed(s.AnyOf, "anyOf"), listed(s.AllOf, "allOf")
	c.Items, c.Not, c.If, c.Then, c.Else = one(s.Items, "items"), one(s.Not, "not"), one(s.If, "if"), one(s.Then, "then"), one(s.Else, "else")
	if s.Others != nil {
		c.Others = &others{one(s.Others.schema, "additionalProperties")}
	}
	if anyCase {
		c.takeKeysInAnyCase(pointer)
		c.takeChoicesInAnyCase()
	}
	return &c
}

func (s *Schema) takeKeysInAnyCase(pointer string) {
	alike := map[string]int{}
	for name := range s.Properties {
		alike[strings.ToLower(name)]++
	}
	s.Patterns = properties{}
	for name := range s.Properties {
		// Of keys that differ only in case, such as n and N, the reader takes the exact one.
		if alike[strings.ToLower(name)] == 1 {
			s.Patterns["^"+inAnyCase(name, "")+"$"] = &Schema{Ref: pointer + "/properties/" + name}
		}
	}
	for _, name := range s.Required {
		someKey := &Schema{Not: &Schema{PropertyNames: &Schema{Not: spelt(false, name)}, Type: types{"object"}}}
		s.AllOf = append(s.AllOf, either(&Schema{Required: []string{name}}, someKey))
	}
	s.Required = nil
}

func (s *Schema) takeChoicesInAnyCase() {
	var choices []string
	for _, raw := range s.Enum {
		if text := ""; json.Unmarshal(raw, &text) == nil {
			choices = append(choices, text)
		}
	}
	if len(choices) > 0 {
		s.AnyOf, s.Enum = []*Schema{{Enum: s.Enum}, spelt(true, choices...)}, nil
	}
}

// spelt takes any of some words in any letter case, and if spaced with spaces anywhere.
func spelt(spaced bool, words ...string) *Schema {
	forms := make([]string, len(words))
	for i, word := range words {
		if forms[i] = inAnyCase(word, ""); spaced {
			forms[i] = inAnyCase(strings.ReplaceAll(word, " ", ""), " *")
		}
	}
	return &Schema{Type: types{"string"}, Pattern: "^ *(" + strings.Join(forms, "|") + ") *$"}
}

// inAnyCase spells a pattern out, since those of JSON Schema have no flags.
func inAnyCase(word, between string) string {
	var letters []string
	for _, r := range word {
		if upper, lower := unicode.ToUpper(r), unicode.ToLower(r); upper != lower {
			letters = append(letters, "["+string(upper)+string(lower)+"]")
		} else {
			letters = append(letters, regexp.QuoteMeta(string(r)))
		}
	}
	return strings.Join(letters, between)
}
