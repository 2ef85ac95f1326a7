package report

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/handcalc"
	"github.com/anchorcheck/anchorcheck/engine"
)

// factGroup is a part of what page one says of the fastening.
type factGroup struct {
	Name   string
	Inputs []*engine.Step
}

// productSections are those of a design that hold what is installed.
var productSections = []string{"fastener", "channel", "rebar", "product"}

// installed are the keys of a product that someone on site needs, in the order of an assessment.
var installed = []string{
	"type", "d", "d_nom", "d_h", "b_ch", "h_ch", "h_ef", "l_v", "cover", "h_nom", "d_0", "h_0", "h_1", "d_f", "d_f_max", "T_inst", "T_max",
	"h_min", "c_min", "s_min",
}

func sectionOf(input *engine.Step) string {
	section, _, _ := strings.Cut(input.Key, ".")
	return section
}

func keyOf(input *engine.Step) string { return input.Key[strings.Index(input.Key, ".")+1:] }

// factsOf picks the product with its installation data, the member and the plate.
func factsOf(working *engine.Working) []factGroup {
	var product, member, fixture []*engine.Step
	inputs := slices.Clone(working.Inputs)
	for _, quantity := range working.Quantities {
		// The product's own title wins, but not over a value that the design gives.
		i := slices.IndexFunc(inputs, func(input *engine.Step) bool { return keyOf(input) == keyOf(quantity) })
		switch {
		case sectionOf(quantity) != "product":
		case i < 0:
			inputs = append(inputs, quantity)
		case inputs[i].Kind == "product":
			inputs[i] = quantity
		}
	}
	// Whether the concrete is cracked matters too much to go unsaid where it is the default.
	for _, step := range handcalc.Homes(working.Steps) {
		if step.Key == "concrete.cracked" {
			inputs = append(inputs, step)
		}
	}
	listed := map[string]bool{}
	for _, input := range inputs {
		section, key := sectionOf(input), keyOf(input)
		if listed[input.Key] || input.Values != nil || input.Members != nil || input.Text == "∞" || strings.HasPrefix(input.Text, "[") {
			continue
		}
		isChoice := section != "product" && (input.ID == "product" || strings.HasPrefix(input.ID, "product.") && input.Value == nil)
		switch listed[input.Key] = true; {
		case !slices.Contains(productSections, section):
		case isChoice || slices.Contains(installed, key):
			product = append(product, input)
		}
		switch section {
		case "concrete":
			member = append(member, input)
		case "plate", "profile", "lug":
			fixture = append(fixture, input)
		}
	}
	slices.SortStableFunc(product, func(a, b *engine.Step) int {
		return slices.Index(installed, keyOf(a)) - slices.Index(installed, keyOf(b))
	})
	groups := []factGroup{{"Product and installation", product}, {"Concrete", member}, {"Plate", fixture}}
	return slices.DeleteFunc(groups, func(g factGroup) bool { return len(g.Inputs) == 0 })
}

// inputsBeside gathers what the design states and what the hand calculation uses, apart from page
// one, the loads and the anchors' positions.
func inputsBeside(facts []factGroup, stated, used []*engine.Step) []inputGroup {
	stated = slices.DeleteFunc(slices.Clone(stated), func(input *engine.Step) bool { return input.Kind != "input" })
	return grouped(slices.DeleteFunc(slices.Concat(stated, used), func(input *engine.Step) bool {
		onPageOne := slices.ContainsFunc(facts, func(g factGroup) bool {
			return slices.ContainsFunc(g.Inputs, func(fact *engine.Step) bool { return fact.Key == input.Key })
		})
		isPosition := slices.Contains([]string{"anchors.x", "anchors.y", "channel.anchors.x"}, input.Key)
		isSection := !strings.Contains(input.Key, ".")
		return onPageOne || isPosition || isSection || input.Members != nil || input.Text == "∞"
	}))
}

// stated writes an input's value for people.
func stated(input *engine.Step) string {
	return signed(inWords(strings.NewReplacer("[", "", "]", "").Replace(input.Text)))
}
