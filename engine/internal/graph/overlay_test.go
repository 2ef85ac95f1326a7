package graph_test

import "testing"

func TestOverlays(t *testing.T) {
	const code = `
inputs:
  - {id: k, key: k, title: A factor, default: 4, min: 1}
rules:
  - {id: factor, national: "2.1", expr: 1.5}
  - {id: user, expr: 10 * factor}
  - {id: changed, expr: replaced(factor)}
  - {id: total, for: {i: "[1, 2]"}, take: sum, expr: i}
  - {id: guarded, expr: 1, out_of_scope: {when: a > 5, reason: too large}}
checks:
  - {id: c, demand: a, resistance: 10}`
	const annex = "rules: [{id: factor, replaces: true, expr: base + 0.5}]"
	runScenarios(t, []scenario{
		{name: "none", code: code, want: want{"user": "15", "changed": "false", "remarks": ""}},
		{name: "a replacement reaches every user", code: code, annex: annex, want: want{"user": "20", "changed": "true", "remarks": ""}},
		{name: "base is the layer beneath", code: code, annex: annex, vendor: "rules: [{id: factor, replaces: true, expr: 3 * base}]", want: want{"user": "60"}},
		{name: "the top layer wins", code: code, annex: annex, vendor: "rules: [{id: factor, replaces: true, expr: 7}]", want: want{"user": "70"}},
		{name: "a formula over an input", code: code, vendor: "rules: [{id: a, replaces: true, expr: 2 * base}]", design: "a=3", want: want{"c": "pass 0.6"}},
		{name: "an input keeps its keys", code: code, vendor: "inputs: [{id: k, replaces: true, default: 9}]",
			want: want{"k": "9", "remarks": "assumption: k = 9 by default: A factor"}},
		{name: "a check keeps its keys", code: code, vendor: "checks: [{id: c, replaces: true, resistance: 2}]", design: "a=3", want: want{"c": "fail 1.5"}},
		{name: "a new formula keeps the context", code: code, vendor: "rules: [{id: total, replaces: true, expr: 10 * i}]", want: want{"total": "30"}},
		{name: "base brings its own context", code: code, vendor: "rules: [{id: total, replaces: true, expr: base + 1}]", want: want{"total": "4"}},
		{name: "a new formula keeps the limits", code: code, vendor: "rules: [{id: guarded, replaces: true, expr: 2}]", design: "a=6",
			want: want{"guarded": "out-of-scope: too large (vendor)"}},
		{name: "from takes the names of its own stack", code: code, vendor: `
rules:
  - {id: factor, replaces: true, expr: 2}
  - {id: copy, from: code/user}
  - {id: largest_i, from: code/total, take: max}`, want: want{"copy": "20", "largest_i": "2"}},
		{name: "a silent annex falls back and says so", code: code, annex: "title: Silent", want: want{
			"user": "15", "remarks": "assumption: factor falls back on the recommended value: annex annex has no confirmed one [2.1]",
		}},
		{name: "an annex confirms", code: code, annex: "confirms: [factor]", want: want{"user": "15", "remarks": ""}},
	})
}

func TestInputsAndNotes(t *testing.T) {
	const code = `
inputs:
  - {id: k, key: part.k, title: A factor, clause: "3.1", default: 2 * a, missing: {when: a > 5, reason: no default above 5}}
  - {id: quiet, key: part.quiet, default: 1, silent: true}
  - {id: depth, key: part.depth, unit: mm, words: {none: inf}, unbounded: true}
  - {id: part, key: part, type: section}
rules:
  - id: r
    clause: "4.2"
    expr: k + quiet
    assumption: Always
    reading: {when: a > 1, text: "a is {a}"}
    warning: [{when: a > 100, text: Never}, {when: b > 0, text: Undecided}]
  - {id: unused, expr: 1, warning: Not evaluated}`
	runScenarios(t, []scenario{
		{name: "a default is listed", code: code, design: "a=2", want: want{
			"r": "5", "part": "false",
			"remarks": "assumption: part.k = 4 by default: A factor [3.1] | assumption: Always [4.2] | reading: a is 2 [4.2]",
		}},
		{name: "a stated value wins", code: code, design: "a=1 k=7", want: want{"r": "8", "remarks": "assumption: Always [4.2]"}},
		{name: "a default has limits", code: code, design: "a=6", want: want{"r": "missing-data: needs part.k; no default above 5", "remarks": ""}},
		{name: "which a stated value has not", code: code, design: "a=6 k=1", want: want{"r": "2"}},
		{name: "a word for a number", code: code, design: "depth=none", want: want{"depth": "∞"}},
		{name: "a unit", code: code, design: "depth=2in", want: want{"depth": "50.8"}},
	})
}
