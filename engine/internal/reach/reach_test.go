package reach_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

// Each input stands behind one kind of branch. The design is of a screw.
const pack = `
id: branches
kind: vendor
extends: en1992-4
inputs:
  - {id: other_type, key: fastener.other_type}
  - {id: this_type, key: fastener.this_type}
  - {id: by_load, key: fastener.by_load}
  - {id: by_count, key: fastener.by_count}
  - {id: amendment, key: fastener.amendment}
  - {id: rebound, key: fastener.rebound}
  - {id: spared, key: fastener.spared}
  - {id: noted, key: fastener.noted}
rules:
  - {id: is_screw, expr: 'fastener_type in ["screw", "undercut"]'}
  - {id: factor, expr: '(is_screw ? this_type : other_type) + (load_N > 100 * kN ? by_load : 0) + (size(anchors) > 1 ? by_count : 0)'}
  - {id: factor_of_nails, amends: factor, when: nails or not is_screw, expr: amendment}
  - {id: is_stud, expr: fastener_type == "headed"}
  - {id: of_studs, expr: 'is_stud ? rebound : 0'}
  - {id: as_stud, with: {is_stud: true}, expr: of_studs}
checks:
  - {id: tension.used, demand: factor + as_stud, resistance: 10, assumption: "noted is {noted}"}
  - {id: tension.spared, not_required: {when: is_screw, reason: a screw}, demand: spared, resistance: 10}
`

func TestOnlyBranchesThatTheKindRulesOutAreLeft(t *testing.T) {
	checker, err := engine.Open(engine.Options{Rules: []string{testkit.Folder(t, "pack.yaml", pack)}})
	if err != nil {
		t.Fatal(err)
	}
	design, err := checker.Parse("design", []byte(`
concrete: {class: C25/30, h: 200}
fastener: {type: screw, other_type: 1, this_type: 1, by_load: 1, by_count: 1, amendment: 1, rebound: 1, spared: 1, noted: 1}
anchors: [[0, 0]]
loads: [{N: 1}]`))
	if err != nil {
		t.Fatal(err)
	}
	result, err := design.Check()
	if err != nil {
		t.Fatal(err)
	}
	const want = "makes no use of fastener.other_type, fastener.amendment, fastener.spared, fastener.noted"
	if !slices.ContainsFunc(result.Warnings, func(w string) bool { return strings.HasSuffix(w, want) }) {
		t.Errorf("the warnings are %q", result.Warnings)
	}
}
