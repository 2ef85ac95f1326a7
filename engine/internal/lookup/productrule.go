package lookup

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// ProductRule is an input, a rule or a check that a product's file states, as written.
type ProductRule struct {
	ID string `json:"id"`
	// Kind is input, variable, formula, check or validation.
	Kind  string `json:"kind"`
	Title string `json:"title,omitempty"`
	Place string `json:"place"`
	// Replaces is set where it takes the place of the code's rule of that id. Amends names the rule
	// that it stands in for, or the check that it adds conditions to.
	Replaces bool   `json:"replaces,omitempty"`
	Amends   string `json:"amends,omitempty"`
	// Definition holds its other keys but the examples and the needs, each as "key: value".
	Definition []string `json:"definition"`
}

func describeStated(stated catalog.Stated) ProductRule {
	var unheard source.Problems // they are reported where the rule is compiled
	rule := ProductRule{
		ID: stated.Get("id").Raw(), Kind: string(stated.Kind), Title: stated.Get("title").Raw(), Place: stated.Pos().String(),
		Replaces: stated.Get("replaces").Flag(&unheard), Amends: stated.Get("amends").Raw(), Definition: []string{},
	}
	for _, field := range stated.Fields(&unheard) {
		if !slices.Contains([]string{"id", "title", "replaces", "amends", "needs", "examples"}, field.Name) {
			rule.Definition = append(rule.Definition, field.Name+": "+inOneLine(field.Value))
		}
	}
	return rule
}

func inOneLine(n source.Node) string {
	var parts []string
	switch {
	case n.IsMap():
		for _, field := range n.Fields(&source.Problems{}) {
			parts = append(parts, field.Name+": "+inOneLine(field.Value))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	case n.IsList():
		for _, item := range n.Items() {
			parts = append(parts, inOneLine(item))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	}
	return strings.Join(strings.Fields(n.Raw()), " ")
}
