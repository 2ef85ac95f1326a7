package run

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/reach"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// KindRule words the kind of a design. The inputs that it depends on are what makes the kind.
const KindRule = "kind_of_design"

// DescriptionRule asks about the keys that describe a fastening, and so are of use even where no check reads them.
const DescriptionRule = "keys_that_describe"

// dataCheck holds values against each other, which is no use of them.
const dataCheck = "scope.data"

// warnOfIdleKeys names the keys of the design that no design of its kind makes use of, whatever its
// other values and its loads. It leaves out those of which the result already speaks.
func (d *Design) warnOfIdleKeys(r *Result) {
	kind := d.Program.Named(d.Program.Book.BuiltInID(KindRule))
	if kind == nil {
		return
	}
	m := d.Machine(graph.Options{})
	m.Start(nil)
	words, fault, err := m.Value(kind)
	if fault != nil || err != nil {
		return // the checks report what is missing
	}
	held := reach.Held{}
	for _, input := range reach.Beneath(kind) {
		if value, fault, err := m.Value(input); fault == nil && err == nil && !input.OfCase() {
			held[input] = value
		}
	}
	reached, said := reach.Inputs(d.Program, d.roots(), held), strings.Join(r.Warnings, "\n")
	var idle []string
	for _, input := range d.statedInputs() {
		node := d.Program.NodeOf(input)
		if node == nil || reached[input] {
			continue
		}
		if key := strings.ReplaceAll(m.Key(node), "[]", ""); !isAmong(key, idle) && !strings.Contains(said, key+" ") {
			idle = append(idle, key)
		}
	}
	if idle != nil {
		r.Warnings = append(r.Warnings, fmt.Sprintf("For %s, %s makes no use of %s", words.Text, r.Code, strings.Join(idle, ", ")))
	}
}

// roots are the rules from which a result's figures come.
func (d *Design) roots() []*graph.Node {
	roots := slices.DeleteFunc(slices.Clone(d.Program.Checks), func(n *graph.Node) bool { return n.Rule.Reports == dataCheck })
	for _, id := range append(ShownRules[:], DescriptionRule) {
		if n := d.Program.Named(d.Program.Book.BuiltInID(id)); n != nil {
			roots = append(roots, n)
		}
	}
	return roots
}

// statedInputs lists the values that the design's file gives, without what only chooses units or a product.
func (d *Design) statedInputs() []*rulebook.Rule {
	var inputs []*rulebook.Rule
	add := func(values []rulebook.Given) {
		for _, given := range values {
			input := given.Input
			chooses := input.ID == catalog.Key || strings.HasPrefix(input.ID, catalog.Key+".") || input.Input.Keys[0] == "units"
			if !chooses && input.Type != "section" && given.Value.Origin == "" && isStated(given.Value) && !slices.Contains(inputs, input) {
				inputs = append(inputs, input)
			}
		}
	}
	add(d.Inputs.Values)
	for _, c := range d.Inputs.Cases {
		add(c.Values)
	}
	return inputs
}

// isStated is false for a field that every item of its list leaves out.
func isStated(v rulebook.Value) bool {
	return !v.Absent && (v.Items == nil || slices.ContainsFunc(v.Items, isStated))
}

// isAmong reports whether a key, or the list that holds it, is among the keys.
func isAmong(key string, keys []string) bool {
	return slices.ContainsFunc(keys, func(other string) bool { return key == other || strings.HasPrefix(key, other+".") })
}
