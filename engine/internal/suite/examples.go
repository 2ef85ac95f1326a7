package suite

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// An example holds if it is within closeEnough, or is the result rounded to the digits written,
// as long as that is within publishedWithin.
const (
	closeEnough     = 0.001
	publishedWithin = 0.005
)

// runExample evaluates one example of a rule, and returns how it differs from what it expects.
func runExample(program *graph.Program, rule *rulebook.Rule, example rulebook.Example, reached func(*rulebook.Rule)) error {
	if example.Holds.Exists() {
		if err := tryConditions(program, rule, example, reached); err != nil || !example.Expect.Exists() {
			return err
		}
	}
	node := program.NodeOf(rule)
	if node == nil || rule.Kind == rulebook.Validation {
		return source.Errorf(example.Pos, "%s: this rule has no value of its own; test its conditions with `holds`, or with a fixture", rule.ID)
	}
	got, err := program.Example(node, example, reached)
	if err != nil {
		return err
	}
	want, err := graph.ReadDatum(example.Expect, node.Type, node.Unit(), "")
	if err != nil {
		return source.Errorf(example.Expect.Pos(), "%s: %v", rule.ID, err)
	}
	if !agrees(got, want, example.Expect, roundedOrClose) {
		return source.Errorf(example.Pos, "%s: expected %s, got %s", rule.ID, want.Show("", node.Unit()), precisely(got))
	}
	return nil
}

func tryConditions(program *graph.Program, rule *rulebook.Rule, example rulebook.Example, reached func(*rulebook.Rule)) error {
	var ps source.Problems
	want := slices.Compact(slices.Sorted(slices.Values(example.Holds.Texts(&ps))))
	got, err := program.Holding(rule, example, reached)
	if ps.Merge(err); ps.Len() == 0 && !slices.Equal(got, want) {
		ps.Add(example.Pos, "%s: expected [%s] to hold, got [%s]", rule.ID, strings.Join(want, ", "), strings.Join(got, ", "))
	}
	return ps.Err()
}

func precisely(d graph.Datum) string {
	if d.Type == graph.Number {
		return fmt.Sprintf("%.6g", d.Number)
	}
	return d.Show("", "")
}

// roundedOrClose is the relative tolerance of an example's number, from how it is written.
func roundedOrClose(written string) float64 {
	number, _, _ := strings.Cut(written, " ")
	_, decimals, _ := strings.Cut(number, ".")
	var value float64
	if _, err := fmt.Sscan(number, &value); err != nil || value == 0 {
		return closeEnough
	}
	return min(max(0.5*math.Pow10(-len(decimals))/math.Abs(value), closeEnough), publishedWithin)
}

func agrees(got, want graph.Datum, written source.Node, tolerance func(written string) float64) bool {
	switch {
	case got.Type.IsList():
		if len(got.Items) != len(want.Items) {
			return false
		}
		for i, item := range written.Items() {
			if !agrees(got.Items[i], want.Items[i], item, tolerance) {
				return false
			}
		}
		return true
	case got.Type == graph.Set:
		return slices.Equal(got.Places, want.Places)
	case got.Type == graph.Text:
		return got.Text == want.Text
	case math.IsInf(want.Number, 0):
		return got.Number == want.Number
	}
	return math.Abs(got.Number-want.Number) <= tolerance(written.Raw())*math.Abs(want.Number)+1e-9
}
