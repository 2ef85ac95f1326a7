package report

import (
	"cmp"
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

// inputsOf gathers what the design states, apart from loads, and the product values and defaults
// that its checks used.
func inputsOf(cases []*workedCase) []inputGroup {
	var all []*engine.Step
	for _, c := range cases {
		all = append(all, c.working.Inputs...)
	}
	for _, c := range cases {
		for _, number := range slices.Sorted(maps.Keys(c.Sheet.homes)) {
			if step := c.Sheet.homes[number]; isStated(step) {
				all = append(all, step)
			}
		}
	}
	return grouped(all)
}

func grouped(all []*engine.Step) []inputGroup {
	// What the engineer chose comes before what follows from it.
	order := []string{"missing", "input", "product", "default"}
	slices.SortStableFunc(all, func(a, b *engine.Step) int { return slices.Index(order, a.Kind) - slices.Index(order, b.Kind) })
	var groups []inputGroup
	listed := map[string]bool{}
	for _, input := range all {
		unused := input.Kind == "product" && input.Value != nil && input.Number == 0
		if listed[input.Key] || isLoad(input) || unused {
			continue
		}
		listed[input.Key] = true
		name := sectionOf(input)
		i := slices.IndexFunc(groups, func(g inputGroup) bool { return g.Name == name })
		if i < 0 {
			i, groups = len(groups), append(groups, inputGroup{Name: name})
		}
		groups[i].Inputs = append(groups[i].Inputs, input)
	}
	return groups
}

// Notes gives the sources without the product's id, which the title of the report has.
func (g inputGroup) Notes() []string {
	notes := g.sources()
	for i, source := range notes {
		if id, rest, cut := strings.Cut(source, ": "); cut && !strings.Contains(id, " ") {
			notes[i] = rest
		}
	}
	return notes
}

// sources lists where the group's product values come from.
func (g inputGroup) sources() []string {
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
	origin := map[string]string{"default": "default", "product": "product", "missing": "missing"}[input.Kind]
	if place := strings.Split(input.Place, ":"); origin == "" && len(place) > 2 {
		return "line " + place[len(place)-2]
	}
	return cmp.Or(origin, input.Place)
}

// Note is the place of an input's source among the group's, from 1, or 0.
func (g inputGroup) Note(input *engine.Step) int { return slices.Index(g.sources(), input.Source) + 1 }
