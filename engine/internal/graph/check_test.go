package graph_test

import (
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

func TestDemandAgainstResistance(t *testing.T) {
	var scenarios []scenario
	for design, outcome := range map[string]string{
		"a=1 b=4":          "pass 0.25",
		"a=4 b=4":          "pass 1",
		"a=4.00000001 b=4": "fail 1",
		"a=0 b=0":          "pass 0",
		"a=1 b=0":          "fail +Inf: no resistance is left",
		"a=0 b=-1":         "fail +Inf: no resistance is left",
		"a=-1 b=4":         "error: rule c: the demand is negative",
		"a=1":              "missing-data: needs b",
		"":                 "missing-data: needs a, b",
	} {
		scenarios = append(scenarios, scenario{name: design, code: "checks: [{id: c, demand: a, resistance: b}]", design: design, want: want{"c": outcome}})
	}
	runScenarios(t, append(scenarios,
		scenario{name: "an infinite resistance", code: "checks: [{id: c, demand: 1, resistance: inf}]",
			want: want{"c": "error: rule c: the result is infinite; a rule that may be so says `unbounded: true`"}},
		scenario{name: "an infinite limit", code: "checks: [{id: c, demand: 1, resistance: inf, limit: true}]", want: want{"c": "pass 0"}},
		scenario{name: "a resistance that is no number", code: "checks: [{id: c, demand: 0, resistance: 0 * inf, limit: true}]",
			want: want{"c": "error: rule c: the result is not a number"}},
	))
}

func TestGuards(t *testing.T) {
	const code = `
checks:
  - id: c
    when: a != 0
    fails: {when: a >= 4, reason: forbidden}
    missing: {when: a == 3 or a == 5, reason: untested}
    out_of_scope: {when: a == 2 or a == 6, reason: "a = {a} is not covered", clause: "1.2"}
    not_required: {when: a == 1 or a == 7, reason: exempt}
    demand: a
    resistance: b`
	var scenarios []scenario
	for design, outcome := range map[string]string{
		"a=0":        "left out",
		"":           "missing-data: needs a",
		"a=0.5 b=1":  "pass 0.5",
		"a=1":        "not-required: exempt",
		"a=2 b=4":    "out-of-scope 0.5: a = 2 is not covered, 1.2",
		"a=2 b=1":    "out-of-scope 2: a = 2 is not covered, 1.2",
		"a=2":        "out-of-scope: a = 2 is not covered, 1.2",
		"a=3 b=100":  "missing-data: untested",
		"a=4 b=100":  "fail: forbidden",
		"a=5 b=100":  "missing-data: untested",
		"a=7 b=0.01": "not-required: exempt",
	} {
		scenarios = append(scenarios, scenario{name: design, code: code, design: design, want: want{"c": outcome}})
	}
	runScenarios(t, append(scenarios,
		scenario{name: "an undecided exemption exempts nothing", design: "a=1", want: want{"c": "missing-data: needs b"},
			code: "checks: [{id: c, not_required: {when: not (b > 0), reason: exempt}, demand: a, resistance: 2}]"},
		scenario{name: "conditions alone", code: "checks: [{id: c, fails: {when: a > 1, reason: large}}]", design: "a=1", want: want{"c": "pass"}},
		scenario{name: "a rule's guard reaches only the checks that need it", design: "a=9", code: `
rules: [{id: r, expr: 10, out_of_scope: {when: a > 5, reason: too large}}]
checks: [{id: needs_it, demand: a, resistance: r}, {id: other, demand: a, resistance: 10}]`,
			want: want{"needs_it": "out-of-scope: too large", "other": "pass 0.9"}},
		scenario{name: "an amendment adds a condition", code: code, design: "a=0.5 b=1", want: want{"c": "fail: not with this product (vendor)"},
			vendor: "checks: [{id: stricter, amends: c, fails: {when: a < 1, reason: not with this product}}]"},
	))
}

func TestTheWorstItemGoverns(t *testing.T) {
	const code = `
checks:
  - id: c
    for: {pin: pins}
    empty: there are no pins
    not_required: {when: "x[pin] == 99", reason: exempt}
    out_of_scope: {when: "x[pin] == 0", reason: unloaded}
    demand: "x[pin]"
    resistance: "x[pin] == 7 ? b : 10"
rules:
  - {id: named, expr: c}`
	var scenarios []scenario
	for design, outcomes := range map[string]want{
		"x=1,5,2":  {"c": "pass 0.5 at pin 2", "named": "0.5"},
		"x=5,5":    {"c": "pass 0.5 at pin 1"},
		"x=99,2":   {"c": "pass 0.2 at pin 2", "named": "0.2"},
		"x=99":     {"c": "not-required: exempt", "named": "0"},
		"":         {"c": "not-required: there are no pins", "named": "0"},
		"x=9,0":    {"c": "out-of-scope 0 at pin 2: unloaded"},
		"x=9,7":    {"c": "missing-data at pin 2: needs b", "named": "missing-data: needs b"},
		"x=7,20,0": {"c": "fail 2 at pin 2"},
		"x=7 b=0":  {"c": "fail +Inf at pin 1: no resistance is left", "named": "1000000"},
	} {
		scenarios = append(scenarios, scenario{name: design, code: code, design: design, want: outcomes})
	}
	runScenarios(t, scenarios)
}

func TestValidationsReportEveryItem(t *testing.T) {
	program, err := compile(`
validations:
  - {id: v.left, for: {pin: pins}, when: "x[pin] < 0", message: "{pin} is off the plate", at: pins}
  - {id: v.undecided, when: b > 0, message: never}
  - {id: v.load, when: load > 5, message: "{load} is too much"}`)
	if err != nil {
		t.Fatal(err)
	}
	m := program.NewMachine(given(t, program, "x=-1,2,-3"), graph.Options{})
	m.Start(given(t, program, "load=6"))
	for ofCase, expected := range map[bool]string{
		false: "pin 1 is off the plate\npin 3 is off the plate",
		true:  "d.yaml:4:1: 6 N is too much",
	} {
		if err := m.Validate(ofCase, source.Pos{File: "d.yaml", Line: 4}); err == nil || err.Error() != expected {
			t.Errorf("got %v, want %s", err, expected)
		}
	}
}
