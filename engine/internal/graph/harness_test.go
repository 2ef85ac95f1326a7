package graph_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/anchorcheck/anchorcheck/engine/internal/functions"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// shared is the foundation under the rules of every test.
const shared = `
inputs:
  - {id: a, key: a}
  - {id: b, key: b}
  - {id: kind, key: kind, choices: [red, green]}
  - {id: load, key: "loads[].N", unit: "N", default: 0, silent: true}
  - {id: hot, key: "loads[].hot", type: bool, default: false, silent: true}
  - {id: pins, key: pins, type: list, item: pin}
  - {id: x, key: "pins[].x"}
variables:
  - {id: pin, type: set, label: "{pin}"}
  - {id: i, type: number, label: "i = {i}"}
  - {id: j, type: number}
`

// The packs of a test, in the order in which they are laid.
var layers = []struct{ id, kind string }{
	{"shared", rulebook.Foundation}, {"code", rulebook.Edition}, {"annex", rulebook.Annex}, {"vendor", rulebook.Vendor},
}

// compile lays one file of rules for each layer over the foundation. An empty one leaves its layer out.
func compile(files ...string) (*graph.Program, error) {
	folders := fstest.MapFS{}
	library := rulebook.NewLibrary(folders)
	var stack []*rulebook.Pack
	var ps source.Problems
	for i, file := range append([]string{shared}, files...) {
		if file == "" {
			continue
		}
		layer := layers[i]
		manifest := fmt.Sprintf("id: %s\nkind: %s\n", layer.id, layer.kind)
		if len(stack) > 0 {
			manifest += "extends: " + stack[len(stack)-1].ID + "\n"
		}
		folders[layer.id+"/pack.yaml"] = &fstest.MapFile{Data: []byte(manifest + strings.TrimPrefix(file, "\n"))}
		pack, err := library.Pack(layer.id, "")
		if err != nil {
			return nil, err
		}
		stack = append(stack, pack)
	}
	book, err := library.Bind(stack)
	ps.Merge(err)
	program, err := graph.Compile(book, functions.All())
	ps.Merge(err)
	return program, ps.Err()
}

// given reads values such as "a=1 x=10,20". Giving x also gives that many pins.
func given(t *testing.T, program *graph.Program, values string) (list []rulebook.Given) {
	t.Helper()
	for setting := range strings.FieldsSeq(values) {
		id, written, _ := strings.Cut(setting, "=")
		input := program.Book.Rule(id).Origin()
		var items []rulebook.Value
		for item := range strings.SplitSeq(written, ",") {
			value, err := input.Parse(item, "")
			if err != nil {
				t.Fatal(err)
			}
			items = append(items, value)
		}
		if id != "x" {
			list = append(list, rulebook.Given{Input: input, Value: items[0]})
			continue
		}
		for _, input := range []*rulebook.Rule{input, program.Book.Rule("pins")} {
			list = append(list, rulebook.Given{Input: input, Value: rulebook.Value{Items: items}})
		}
	}
	return list
}

var statusNames = map[graph.Status]string{
	graph.NotRequired: "not-required", graph.Pass: "pass", graph.OutOfScope: "out-of-scope",
	graph.MissingData: "missing-data", graph.Fail: "fail",
}

// observe words a rule's value, a check's outcome, or for "remarks" the remarks so far.
func observe(m *graph.Machine, program *graph.Program, id string) string {
	if id == "remarks" {
		var texts []string
		for _, remark := range graph.Remarks(m) {
			texts = append(texts, fmt.Sprintf("%s: %s", remark.Kind, remark.Text))
		}
		return strings.Join(texts, " | ")
	}
	node := program.Named(id)
	if node.Rule.Kind == rulebook.Check {
		return observeCheck(m, node)
	}
	switch value, fault, err := m.Value(node); {
	case err != nil:
		return "error: " + source.Split(err)[0].Message
	case fault != nil:
		return statusNames[fault.Status] + ": " + fault.Reason()
	default:
		return value.Show("", "")
	}
}

func observeCheck(m *graph.Machine, node *graph.Node) string {
	outcomes, err := m.Outcomes(nil)
	if err != nil {
		return "error: " + source.Split(err)[0].Message
	}
	for _, o := range outcomes {
		if o.Node != node {
			continue
		}
		shown := statusNames[o.Status]
		if o.Figures {
			shown += fmt.Sprintf(" %.4g", o.Utilisation)
		}
		at, reason, err := m.Describe(o)
		if err != nil {
			return "error: " + err.Error()
		}
		if at != "" {
			shown += " at " + at
		}
		return strings.TrimSuffix(shown+": "+reason, ": ")
	}
	return "left out"
}

// want maps ids to what observe says of them.
type want map[string]string

// scenario is a stack of packs, a design and a load case, and what must come of them.
type scenario struct {
	name                string
	code, annex, vendor string
	design, loads       string
	want                want
}

var modes = map[string]graph.Options{"fast": {}, "reference": {Reference: true}, "traced": {Trace: true}}

// runScenarios evaluates each scenario in every way that the machine has.
func runScenarios(t *testing.T, scenarios []scenario) {
	for _, s := range scenarios {
		t.Run(s.name, func(t *testing.T) {
			program, err := compile(s.code, s.annex, s.vendor)
			if err != nil {
				t.Fatal(err)
			}
			ids := slices.Sorted(maps.Keys(s.want))
			if i := slices.Index(ids, "remarks"); i >= 0 {
				ids = append(slices.Delete(ids, i, i+1), "remarks")
			}
			for mode, options := range modes {
				m := program.NewMachine(given(t, program, s.design), options)
				m.Start(given(t, program, s.loads))
				for _, id := range ids {
					if got := observe(m, program, id); got != s.want[id] {
						t.Errorf("%s, %s:\n got %s\nwant %s", id, mode, got, s.want[id])
					}
				}
			}
		})
	}
}

// formula is a pack with the one rule r.
func formula(expression string) string {
	return fmt.Sprintf("rules:\n  - {id: r, expr: %q}\n", expression)
}
