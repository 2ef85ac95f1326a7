package graph_test

import (
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// refuses holds that the packs have exactly the problems that mention the words, in order.
func refuses(t *testing.T, files []string, words ...string) {
	t.Helper()
	_, err := compile(files...)
	problems := source.Split(err)
	if len(problems) != len(words) {
		t.Fatalf("want %d problems, got: %v", len(words), err)
	}
	for i, problem := range problems {
		if !strings.Contains(problem.Error(), words[i]) || problem.Pos.Line == 0 {
			t.Errorf("got %v\nwant a line, and %s", problem, words[i])
		}
	}
}

func TestMistakesInAnExpression(t *testing.T) {
	for expression, message := range map[string]string{
		"a + kind":                   "rules/code/pack.yaml:5:19: r: expected a number, but this is a text\n    a + kind\n        ^",
		"2 * lod":                    "unknown name \"lod\"; did you mean \"load\"?\n    2 * lod\n        ^",
		"1 + * 2":                    "\n    1 + * 2\n        ^",
		"sqr(a)":                     `unknown function "sqr"; did you mean "sqrt"?`,
		"sqrt(a, b)":                 "2 arguments do not fit sqrt(a)",
		"max()":                      "0 arguments do not fit max",
		"a ? 1 : 2":                  "expected a bool, but this is a number",
		`hot ? 1 : "no"`:             "expected a number, but this is a text",
		"not a":                      "expected a bool",
		"hot + 1":                    "expected a number, but this is a bool",
		"x > 1":                      "this is a list of numbers",
		"x == x":                     "lists cannot be compared",
		`kind == "gren"`:             `"gren" is not a choice of kind; did you mean "green"?`,
		`kind in ["red", "blue"]`:    `"blue" is not a choice of kind`,
		`{"rde": 1}[kind]`:           `"rde" is not a choice of kind`,
		`a in ["red"]`:               "cannot look for a number in a list of texts",
		`[1, "red"]`:                 "expected a number, but this is a text",
		`{"red": 1, "red": 2}[kind]`: "the table has this row twice",
		"[x]":                        "a list cannot hold lists",
		"a[0]":                       "only a list can be indexed",
		"x[hot]":                     "not by a bool",
		"base":                       "`base` is known only in a formula that replaces or amends another",
		"given(r)":                   "r is not an input",
		"given(a + b)":               "given takes one name",
	} {
		t.Run(expression, func(t *testing.T) { refuses(t, []string{formula(expression)}, message) })
	}
}

func TestMistakesInAPack(t *testing.T) {
	const code = "rules: [{id: factor, expr: 1}, {id: user, expr: factor}]\nchecks: [{id: c, demand: user, resistance: 2}]"
	for name, c := range map[string]struct{ overlay, message string }{
		"clash":              {"rules: [{id: factor, expr: 2}]", "factor clashes with the rule at rules/code/pack.yaml:4:9; add `replaces: true`"},
		"twice":              {"rules: [{id: own, expr: 1}, {id: own, expr: 2}]", "own is defined twice in this pack"},
		"nothing to replace": {"rules: [{id: factr, replaces: true, expr: 2}]", `there is no rule to replace; did you mean "factor"?`},
		"another kind":       {"rules: [{id: c, replaces: true, expr: 2}]", "a formula cannot replace a check"},
		"a constant":         {"rules: [{id: pi, expr: 3}]", "pi is a constant"},
		"cycle of one":       {"rules: [{id: factor, replaces: true, expr: 2 * factor}]", "the rules form a cycle: factor → factor"},
		"cycle across packs": {"rules: [{id: factor, replaces: true, expr: c}]", "rules/vendor/pack.yaml:4:9: the rules form a cycle: factor → c → user → factor"},
		"cycle in a branch":  {"rules: [{id: p, expr: 'true ? 1 : q'}, {id: q, expr: p}]", "p → q → p"},
		"cycle by amendment": {"rules: [{id: p, amends: factor, when: user > 0, expr: 2}]", "user → p → user"},
		"cycle in a text":    {"rules: [{id: p, expr: 1, warning: '{q}'}, {id: q, expr: p}]", "p → q → p"},
		"needs too little":   {"rules: [{id: p, needs: [a], expr: a + b}]", "`needs` lacks b; it should be [a, b]"},
		"needs too much":     {"rules: [{id: p, needs: [a, b], expr: a}]", "`needs` has the unused b; it should be [a]"},
		"needs of a text":    {"rules: [{id: p, needs: [], expr: 1, warning: '{a}'}]", "`needs` lacks a"},
		"unknown in a text":  {"rules: [{id: p, expr: 1, warning: '{usr}'}]", `unknown name "usr"; did you mean "user"?`},
		"nothing to amend":   {"rules: [{id: p, amends: factr, when: hot, expr: 2}]", `there is no rule "factr" to amend; did you mean "factor"?`},
		"amends the type":    {"rules: [{id: p, amends: b, when: hot, expr: 'true'}]", "this is a bool, but b is a number"},
		"amends always":      {"rules: [{id: p, amends: factor, expr: 2}]", "`amends` and `when` go together"},
		"amends a check":     {"rules: [{id: p, amends: c, when: hot, expr: 2}]", "a formula cannot amend the check c"},
		"for without take":   {"rules: [{id: p, for: {pin: pins}, expr: 1}]", "`for` and `take` go together"},
		"for over a number":  {"rules: [{id: p, for: {i: a}, take: sum, expr: i}]", "`for` goes through a set or a list"},
		"for of wrong type":  {"rules: [{id: p, for: {i: pins}, take: sum, expr: i}]", "i is a number, and cannot go through a set"},
		"for of no variable": {"rules: [{id: p, for: {a: x}, take: sum, expr: a}]", "a must be declared under `variables`"},
		"take of wrong type": {"rules: [{id: p, for: {i: x}, take: any, expr: i}]", "expected a bool, but this is a number"},
		"with of wrong type": {"rules: [{id: p, with: {a: hot}, expr: a}]", "expected a number, but this is a bool"},
		"with of no name":    {"rules: [{id: p, with: {factr: 1}, expr: user}]", `unknown name "factr"`},
		"from no rule":       {"rules: [{id: p, from: code/factr}]", `pack code has no formula "factr"`},
		"half a check":       {"checks: [{id: p, demand: 1, fails: {when: hot, reason: hot}}]", "`demand` and `resistance` go together"},
		"guard of no reason": {"rules: [{id: p, expr: 1, missing: {when: hot}}]", "missing needs both `when` and `reason`"},
		"unknown key":        {"rules: [{id: p, expr: 1, claus: '1'}]", `unknown key "claus"; did you mean "clause"?`},
		"unknown unit":       {"rules: [{id: p, expr: 1, unit: kN}]", `unknown unit "kN"`},
	} {
		t.Run(name, func(t *testing.T) {
			refuses(t, []string{code, "", c.overlay}, c.message)
		})
	}
}

func TestEveryMistakeIsReportedOnce(t *testing.T) {
	refuses(t, []string{`
rules:
  - {id: p, needs: [nothing], expr: nothing + 1}
  - {id: q, expr: 2 * p + p}
  - {id: r, expr: kind * 2}
  - {id: s, needs: [], expr: q}
  - {id: u, expr: v}
  - {id: v, expr: u}`,
	}, `:5:37: p: unknown name "nothing"`, ":7:19: r: expected a number", ":8:20: s: `needs` lacks q", ":9:5: the rules form a cycle: u → v → u")
}
