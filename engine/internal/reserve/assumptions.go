package reserve

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// assumption is a default or a reading that a result uses, with the other values to try.
type assumption struct {
	key, title, assumed string
	values              []string
	// ofCase is the input, if the load cases have it, and mixed tells that some of them state it.
	ofCase *rulebook.Rule
	mixed  bool
}

// assumptionsOf lists those of a machine that has been through the design's load cases.
func assumptionsOf(ctx context.Context, d *run.Design, m *graph.Machine) ([]assumption, error) {
	cases, stating := 0, map[*rulebook.Rule]int{}
	err := eachCase(ctx, d, func(_ int, c *design.Case) error {
		for _, given := range c.Values {
			stating[given.Input]++
		}
		cases++
		return nil
	})
	all, asked := optionsOf(d), m.Asked()
	m.Start(nil)
	for _, n := range asked {
		input, key := n.Rule.Input, m.Key(n)
		isReading := strings.HasPrefix(key, "readings.")
		if input.Internal || !n.Rule.Expr.Given() || input.Silent && input.Plausible == nil && !isReading {
			continue
		}
		a := assumption{key: strings.ReplaceAll(key, "[]", ""), title: n.Rule.Title}
		value, fault, valueErr := m.Value(n)
		known := fault == nil && valueErr == nil
		switch {
		case input.OfCase() && (input.OfItem() || stating[n.Rule] == cases):
		case input.OfCase():
			a.ofCase, a.mixed = n.Rule, stating[n.Rule] > 0
			all = append(all, a.beside(n, value, known, d.File.System))
		case input.OfItem():
			all = append(all, a.ofItems(d, n, key, value)...)
		case isReading || !m.Given(n):
			all = append(all, a.beside(n, value, known, d.File.System))
		}
	}
	return all, err
}

// ofItems has an assumption for each item of a list that leaves the key out.
func (a assumption) ofItems(d *run.Design, n *graph.Node, key string, values graph.Datum) (all []assumption) {
	for _, given := range d.Inputs.Values {
		for i, item := range given.Value.Items {
			if given.Input == n.Rule && item.Absent && i < len(values.Items) {
				// A single item may be written without its list, and then has no place.
				if len(values.Items) > 1 {
					a.key = strings.Replace(key, "[]", fmt.Sprint(".", i), 1)
				}
				all = append(all, a.beside(n, values.Items[i], true, d.File.System))
			}
		}
	}
	return all
}

// beside fills in the value that an input has, if that is known, and the other plausible ones.
func (a assumption) beside(n *graph.Node, value graph.Datum, known bool, system units.System) assumption {
	r := n.Rule
	if a.assumed = strings.Join(strings.Fields(r.Expr.Text), " "); known {
		a.assumed = written(value, r.Unit, system)
	}
	plausible := r.Input.Plausible
	switch {
	case plausible != nil:
	case r.Type == "bool":
		plausible = []string{"true", "false"}
	default:
		plausible = r.Input.Choices
	}
	for _, text := range plausible {
		if factor, relative := rulebook.TimesDefault(text); relative && !known {
			continue
		} else if relative {
			text = written(graph.Datum{Type: graph.Number, Number: factor * value.Number}, r.Unit, system)
		} else if number, err := units.Parse(text, r.Unit, ""); err == nil && n.Type.Item() == graph.Number {
			text = written(graph.Datum{Type: graph.Number, Number: number}, r.Unit, system)
		}
		if text != a.assumed && !slices.Contains(a.values, text) {
			a.values = append(a.values, text)
		}
	}
	return a
}

// written is a value as --set takes it.
func written(value graph.Datum, d units.Dimension, system units.System) string {
	if value.Type != graph.Number {
		return value.Show(system, d)
	}
	unit := system.Unit(d)
	number, _ := strconv.ParseFloat(strconv.FormatFloat(value.Number/unit.Size, 'g', 5, 64), 64)
	return strings.TrimSpace(strconv.FormatFloat(number, 'f', -1, 64) + " " + unit.Name)
}

// optionsOf lists the options of the design's product that have fallen to their defaults.
func optionsOf(d *run.Design) (all []assumption) {
	product := d.Product()
	if product == nil {
		return nil
	}
	for _, o := range product.Options {
		if o.Default >= 0 && !d.File.Root.Get(product.Section).Get(o.Name).Exists() {
			all = append(all, assumption{
				key: product.Section + "." + o.Name, title: o.Title, assumed: o.Choices[o.Default],
				values: slices.Delete(slices.Clone(o.Choices), o.Default, o.Default+1),
			})
		}
	}
	return all
}
