package graph_test

import (
	"fmt"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

// A tape is recorded from ordinary load cases, and must not carry their way into an unusual one.
func TestATapeYieldsToAnUnusualLoadCase(t *testing.T) {
	const check = `
checks:
  - {id: c, demand: r, resistance: 100}`
	rule := func(text string) string { return "rules:\n  - {id: r, " + text + "}" + check }
	for _, s := range []struct{ name, code, unusual, id, want string }{
		{"a division by zero", rule(`expr: "min(1 / load, 5)"`), "0", "c", "error: rule r: divides by zero"},
		{"a root of a negative number", rule(`expr: "max(sqrt(load), 5)"`), "-1", "c", "error: rule r: sqrt has no answer"},
		{"an infinite result", rule(`expr: "load > 50 ? inf : load"`), "60", "c",
			"error: rule r: the result is infinite; a rule that may be so says `unbounded: true`"},
		{"a negative demand", rule(`expr: load`), "-1", "c", "error: rule c: the demand is negative"},
		{"a constant fault in a new branch", rule(`expr: "load > 50 ? 1 / (a - 2) : load"`), "60", "c", "error: rule r: divides by zero"},
		{"missing data in a new branch", rule(`expr: "load > 50 ? b : load"`), "60", "c", "missing-data: needs b"},
		{"a formula's guard", rule(`expr: load, out_of_scope: {when: load > 50, reason: "{load} is much"}`), "60", "c",
			"out-of-scope: 60 N is much"},
		{"an empty loop", rule(`for: {pin: pulled}, take: max, empty: 50, expr: "x[pin]"}
  - {id: pulled, for: {pin: pins}, take: which, expr: "x[pin] > load"`), "60", "c", "pass 0.5"},
		{"another set", rule(`expr: size(pulled)}
  - {id: pulled, for: {pin: pins}, take: which, expr: "x[pin] > load"`), "25", "c", "pass 0.01"},
		{"an amendment", rule(`expr: load}
  - {id: more, amends: r, when: load > 50, with: {load: 2 * load}, expr: base`), "60", "c", "fail 1.2"},
		{"a note", rule(`expr: load, warning: {when: load > 50, text: "above {a}"}`), "60", "remarks", "warning: above 2"},
		{"a check that becomes active", "checks:\n  - {id: c, when: load > 50, demand: load, resistance: 40}", "60", "c", "fail 1.5"},
		{"a check that stops being required", `
checks:
  - {id: c, for: {pin: pins}, not_required: {when: "load > x[pin]", reason: lifted}, demand: load, resistance: "x[pin]"}`,
			"60", "c", "not-required: lifted"},
		{"a check's guards", `
checks:
  - {id: c, for: {pin: pins}, out_of_scope: {when: load > 5, reason: much}, fails: {when: "load > 2 * x[pin]", reason: torn},
     demand: load, resistance: 1000}`, "50", "c", "fail at pin 1: torn"},
	} {
		t.Run(s.name, func(t *testing.T) {
			program, err := compile(s.code)
			if err != nil {
				t.Fatal(err)
			}
			for mode, options := range map[string]graph.Options{"fast": {}, "reference": {Reference: true}} {
				m := program.NewMachine(given(t, program, "a=2 x=20,30"), options)
				for i := range 8 {
					m.Start(given(t, program, fmt.Sprintf("load=%d", 1+i%4)))
					observe(m, program, "c")
				}
				m.Start(given(t, program, "load="+s.unusual))
				observe(m, program, "c")
				if got := observe(m, program, s.id); got != s.want {
					t.Errorf("%s:\n got %s\nwant %s", mode, got, s.want)
				}
			}
		})
	}
}
