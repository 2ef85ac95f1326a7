package report

import (
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// inputGroup is one section of the design file.
type inputGroup struct {
	Name   string
	Inputs []*engine.Step
}

// inputsOf gathers what the design states and the defaults that its checks used, apart from loads.
func inputsOf(cases []*workedCase) []inputGroup {
	var all []*engine.Step
	for _, c := range cases {
		all = append(all, c.inputs...)
	}
	for _, c := range cases {
		for _, number := range slices.Sorted(maps.Keys(c.Sheet.homes)) {
			if step := c.Sheet.homes[number]; isStated(step) {
				all = append(all, step)
			}
		}
	}
	// What the engineer chose comes before what follows from it.
	order := []string{"input", "product", "default"}
	slices.SortStableFunc(all, func(a, b *engine.Step) int { return slices.Index(order, a.Kind) - slices.Index(order, b.Kind) })
	var groups []inputGroup
	listed := map[string]bool{}
	for _, input := range all {
		if listed[input.Key] || isLoad(input) {
			continue
		}
		listed[input.Key] = true
		name, _, _ := strings.Cut(input.Key, ".")
		i := slices.IndexFunc(groups, func(g inputGroup) bool { return g.Name == name })
		if i < 0 {
			i, groups = len(groups), append(groups, inputGroup{Name: name})
		}
		groups[i].Inputs = append(groups[i].Inputs, input)
	}
	return groups
}

// Sources lists where the group's product values come from. An input cites one by its place, from 1.
func (g inputGroup) Sources() []string {
	var sources []string
	for _, input := range g.Inputs {
		if input.Source != "" && !slices.Contains(sources, input.Source) {
			sources = append(sources, input.Source)
		}
	}
	return sources
}

// Origin says in a word where an input's value comes from.
func (g inputGroup) Origin(input *engine.Step) string {
	origin := map[string]string{"default": "default", "product": "product"}[input.Kind]
	if _, position, inFile := cutPosition(input.Place); origin == "" && inFile {
		origin = "line " + position
	} else if origin == "" {
		origin = input.Place
	}
	return origin
}

// Note is the place of an input's source among the group's, from 1, or 0.
func (g inputGroup) Note(input *engine.Step) int { return slices.Index(g.Sources(), input.Source) + 1 }

// cutPosition takes file:line:column apart.
func cutPosition(place string) (file, line string, found bool) {
	parts := strings.Split(place, ":")
	if len(parts) < 3 {
		return place, "", false
	}
	return strings.Join(parts[:len(parts)-2], ":"), parts[len(parts)-2], true
}
