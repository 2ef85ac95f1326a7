package rulebook

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// entry is a rule as written. Reuse and replacement merge entries, and only then decode them.
type entry struct {
	kind   Kind
	pos    source.Pos
	fields map[string]source.Node
	// borrowed marks the keys taken from another pack's rule.
	borrowed map[string]bool
	// under names the editions that the rule is limited to, by itself or by its file.
	under []source.Node
}

// Section is a top-level key of a pack's file, with the keys that its rules may have.
type Section struct {
	Name string
	Kind Kind
	Keys []string
}

var (
	commonKeys = []string{"id", "title", "clause", "formula", "also", "source", "needs", "replaces", "from", UnderKey}
	// wordKeys say how a report names a value.
	wordKeys = []string{"symbol", "phrase"}
	noteKeys = []string{string(Assumption), string(Reading), string(Warning), string(Beyond)}
)

// Sections lists what a pack's file may hold, in the order in which it is read.
var Sections = []Section{
	{"inputs", InputRule, slices.Concat(commonKeys, wordKeys, noteKeys, []string{
		"key", "type", "unit", "default", "choices", "min", "above", "max", "words", "required", "silent", "plausible", "ignorable",
		"one_of", "item", "positional", "range", "unbounded", "empirical", "missing", "out_of_scope", "examples",
	})},
	{"variables", Variable, slices.Concat(commonKeys, []string{"type", "unit", "label"})},
	{"rules", Formula, slices.Concat(commonKeys, wordKeys, noteKeys, []string{
		"expr", "unit", "for", "with", "take", "empty", "amends", "when", "national", "unbounded", "empirical",
		"missing", "out_of_scope", "examples",
	})},
	{"checks", Check, slices.Concat(commonKeys, noteKeys, []string{
		"reports", "when", "for", "with", "empty", "demand", "resistance", "unit", "limit", "amends", "empirical",
		"not_required", "out_of_scope", "missing", "fails", "examples",
	})},
	{"validations", Validation, slices.Concat(commonKeys, []string{"for", "when", "message", "at", "examples"})},
}

// readEntries reads the sections of one file. It leaves alone the top-level keys named in others.
func readEntries(root source.Node, ps *source.Problems, others ...string) []entry {
	known := slices.Clone(others)
	for _, section := range Sections {
		known = append(known, section.Name)
	}
	stated := map[string]source.Node{}
	for _, field := range root.Fields(ps, known...) {
		stated[field.Name] = field.Value
	}
	var entries []entry
	for _, section := range Sections {
		for _, item := range stated[section.Name].Items() {
			e := entry{kind: section.Kind, pos: item.Pos(), fields: map[string]source.Node{}}
			for _, field := range item.Fields(ps, section.Keys...) {
				e.fields[field.Name] = field.Value
			}
			if e.under = e.fields[UnderKey].Items(); e.under == nil {
				e.under = stated[UnderKey].Items()
			}
			if e.id() == "" {
				ps.Add(e.pos, "this %s has no id", section.Kind)
				continue
			}
			entries = append(entries, e)
		}
	}
	return entries
}

func (e entry) id() string { return e.fields["id"].Raw() }

// citationKeys belong to the pack that states them, and are never inherited.
var citationKeys = []string{"clause", "formula", "also", "source", "examples", "replaces", "from", UnderKey}

// computingKeys hold expressions, so a change to one outdates an inherited `needs`.
var computingKeys = slices.Concat(noteKeys, []string{
	"expr", "default", "when", "for", "with", "empty", "demand", "resistance", "message",
	"not_required", "out_of_scope", "missing", "fails",
})

// inherit fills the keys that e leaves out from parent, except those for which skip is true.
func (e entry) inherit(parent entry, skip func(key string) bool) entry {
	merged := entry{e.kind, e.pos, maps.Clone(e.fields), map[string]bool{}, e.under}
	maps.Copy(merged.borrowed, e.borrowed)
	computes := slices.ContainsFunc(computingKeys, func(key string) bool { return e.fields[key].Exists() })
	for key, value := range parent.fields {
		if e.fields[key].Exists() || skip(key) || slices.Contains(citationKeys, key) || key == "needs" && computes {
			continue
		}
		merged.fields[key], merged.borrowed[key] = value, true
	}
	return merged
}

var mentionsBase = regexp.MustCompile(`\bbase\b`)

// replacing returns e with what it keeps of the rule that it replaces.
func (e entry) replacing(old entry) entry {
	if e.kind != Formula {
		return e.inherit(old, func(string) bool { return false })
	}
	kept := "title symbol phrase unit national unbounded amends when"
	// A new formula stands in the old one's context, unless it builds on `base`, which brings its own.
	if old.kind == Formula && !mentionsBase.MatchString(e.fields["expr"].Raw()) &&
		!e.fields["for"].Exists() && !e.fields["with"].Exists() {
		kept += " for with take empty missing out_of_scope"
	}
	return e.inherit(old, func(key string) bool { return !slices.Contains(strings.Fields(kept), key) })
}
