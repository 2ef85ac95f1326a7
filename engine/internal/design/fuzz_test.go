package design

import (
	"errors"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/anchorcheck/anchorcheck/engine/internal/functions"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

const seedPack = `{id: own, kind: edition,
inputs: [{id: k, key: fastener.k, unit: mm, min: 1, default: 2 mm, words: {none: inf}}, {id: F, key: "loads[].N", unit: N},
  {id: w, key: "loads[].w", choices: [a, b], default: a}, {id: anchors, key: anchors, type: list, item: anchor, positional: [x]},
  {id: x, key: "anchors[].x", unit: mm}],
variables: [{id: i, type: set, label: "{i}"}],
rules: [{id: r, unit: N, for: {i: anchors}, take: max, expr: "w == 'a' ? x[i] * k * kN : 0", assumption: "{k}"},
  {id: s, unit: N, with: {k: 3}, expr: r}, {id: s2, amends: s, when: k > 5, expr: base / 2}],
checks: [{id: tension.own, demand: F, resistance: s, unit: N, not_required: {when: F < 0, reason: none}}],
validations: [{id: v, when: k > 9, message: large, at: k}]}`

// runPack reads and compiles a pack that stands alone, and checks a design with it.
func runPack(manifest string) ([]*graph.Outcome, error) {
	pack, err := rulebook.ReadPack(fstest.MapFS{rulebook.Manifest: {Data: []byte(manifest)}}, "own")
	if pack == nil {
		return nil, err
	}
	// As in a real run, a pack with problems is compiled too, to find the rest.
	book, bindErr := rulebook.NewLibrary(fstest.MapFS{}).Bind([]*rulebook.Pack{pack})
	program, compileErr := graph.Compile(book, functions.All())
	file, _ := Open("d", []byte("{fastener: {k: 4}, anchors: [[1], [2]], loads: [{N: 3}]}"), nil)
	d, readErr := file.Read(book.Inputs(), nil)
	if err := errors.Join(err, bindErr, compileErr, readErr); err != nil || len(d.Cases) == 0 {
		return nil, err
	}
	m := program.NewMachine(d.Values, graph.Options{System: file.System})
	m.Start(d.Cases[0].Values)
	d.Cases[0].Written(file.System)
	if err := m.Validate(false, file.Root.Pos()); err != nil {
		return nil, err
	}
	return m.Outcomes(nil)
}

func FuzzPack(f *testing.F) {
	// The resistance is 2 · 3 kN.
	if outcomes, err := runPack(seedPack); err != nil || outcomes[0].Utilisation != 0.5 {
		f.Fatal("the seed does not reach its check: ", err)
	}
	f.Add(seedPack)
	f.Add(testPack)
	f.Fuzz(func(t *testing.T, manifest string) {
		if _, err := runPack(manifest); err != nil && strings.Contains(err.Error(), "runtime error") {
			t.Errorf("the refusal is not clear: %v", err)
		}
	})
}
