package graph_test

import "testing"

func runExpressions(t *testing.T, design string, results map[string]string) {
	var scenarios []scenario
	for expression, result := range results {
		scenarios = append(scenarios, scenario{name: expression, code: formula(expression), design: design, want: want{"r": result}})
	}
	runScenarios(t, scenarios)
}

func TestExpressions(t *testing.T) {
	runExpressions(t, "a=3 kind=red x=10,20,40", map[string]string{
		"1 + 2 * a - 4 / 8":              "6.5",
		"7 / 2":                          "3.5",
		"-a ** 2":                        "-9",
		"2 ** 3 ** 2":                    "512",
		"4 ^ 1.5":                        "8",
		"a > 2 and not (a >= 4)":         "true",
		"a < 3 || a != 3":                "false",
		"1 < a < 2":                      "false",
		"0.1 + 0.2 == 0.3":               "true",
		"1 + 1e-9 > 1":                   "true",
		`kind == "red" ? "stop" : "go"`:  "stop",
		`kind in ["green"]`:              "false",
		`kind not in ["green"]`:          "true",
		"a in [1, 3]":                    "true",
		`{"red": 1, "green": 2}[kind]`:   "1",
		"[5, 6, 7, 8][a]":                "8",
		"x[1]":                           "20",
		"2 * inch + 1 * kN":              "1051",
		"sin(30 * deg)":                  "0.5",
		"min(a, inf)":                    "3",
		"given(a) and not given(b)":      "true",
		"replaced(a)":                    "false",
		"positive(pins, x) in pins":      "true",
		"pins in nearest(pins, x)":       "false",
		"x[nearest(pins, x)]":            "10",
		"interpolate(a, [2, 6], [0, 8])": "2",
	})
}

func TestMissingDataIsAskedForOnlyOnDemand(t *testing.T) {
	runExpressions(t, "a=3", map[string]string{
		"a > 0 ? a : b":                "3",
		"a > 0 or b > 0":               "true",
		"a < 0 and b > 0":              "false",
		"given(b) ? b : 7":             "7",
		"a + b":                        "missing-data: needs b",
		"max(a, b)":                    "missing-data: needs b",
		"0 * b":                        "missing-data: needs b",
		"b ** 0":                       "missing-data: needs b",
		"a / b":                        "missing-data: needs b",
		"b > 0 or a > 0":               "missing-data: needs b",
		"not (b > 0)":                  "missing-data: needs b",
		`b + {"red": 1}[kind]`:         "missing-data: needs b, kind",
		`b > 0 ? 1 : {"red": 1}[kind]`: "missing-data: needs b",
	})
}

func TestNoNumberIsNeverHidden(t *testing.T) {
	const (
		byZero    = "error: rule r: divides by zero"
		overflows = "error: rule r: overflows: a step of it is beyond the largest number"
		noPower   = "error: rule r: raises to a power that has no finite result"
		infinite  = "error: rule r: the result is infinite; a rule that may be so says `unbounded: true`"
	)
	runExpressions(t, "a=0 kind=green x=1,2", map[string]string{
		"1 / a":                   byZero,
		"a / a":                   byZero,
		"min(1 / a, 1)":           byZero,
		"1 / (1 / a)":             byZero,
		"1 / a > 0 ? 1 : 2":       byZero,
		"1 / a + b":               byZero,
		"(-8) ** 0.5":             noPower,
		"max((-8) ** 1.5, 1)":     noPower,
		"min(a ** -1, 1)":         noPower,
		"min(10 ** 400, 1)":       noPower,
		"(inf - inf) ** 0":        noPower,
		"max(sqrt(-1), 1)":        "error: rule r: sqrt has no answer",
		"max(ln(a), 1)":           "error: rule r: ln has no answer: the result is infinite",
		"max(inf - inf, 1)":       "error: rule r: gives max a value that is not a number",
		"min(1, a * inf)":         "error: rule r: gives min a value that is not a number",
		"[1, inf / inf][0]":       "error: rule r: gives list a value that is not a number",
		"inf - inf < 1":           "error: rule r: compares a value that is not a number",
		"inf - inf":               "error: rule r: the result is not a number",
		"inf":                     infinite,
		"1e308 * 10":              overflows,
		"min(1e308 * 10, 1)":      overflows,
		"1 / (1e308 + 1e308)":     overflows,
		"-1e308 - 1e308 < 0":      overflows,
		"min(1e308 / 0.1, 1)":     overflows,
		"min(hypot(1e200, 1), 1)": "error: rule r: hypot has no answer: the result is infinite",
		"x[2]":                    "error: rule r: indexing has no answer: there is no item [2] in a list of 2",
		"x[-1]":                   "error: rule r: indexing has no answer: there is no item [-1] in a list of 2",
		"x[0.5]":                  "error: rule r: indexing has no answer: there is no item [0.5] in a list of 2",
		"x[pins]":                 "error: rule r: indexing has no answer: the set in [ ] has 2 members, not one",
		`{"red": 1}[kind]`:        `error: rule r: the table has no answer: there is no row for "green"`,
		"i":                       "error: rule i: has a value only where a `for` or a `with` gives it one",
	})
	runScenarios(t, []scenario{{
		name: "across rules",
		code: `
rules:
  - {id: bad, expr: sqrt(-1)}
  - {id: far, expr: inf, unbounded: true}
  - {id: by_max, expr: "max(bad, 1)"}
  - {id: by_take, for: {i: "[1, 0]"}, take: min, expr: 1 / i}
  - {id: by_with, with: {a: inf - inf}, expr: "max(a, 1)"}
  - {id: by_list, for: {i: "[1]"}, take: list, expr: far}
  - {id: capped, expr: "min(far, 2)"}
  - {id: spread, expr: far + 1}
checks:
  - {id: c, demand: by_max, resistance: 2}`,
		want: want{
			"by_max": "error: rule bad: sqrt has no answer", "c": "error: rule bad: sqrt has no answer",
			"by_take": "error: rule by_take: divides by zero", "by_with": "error: rule by_with: the result is not a number",
			"by_list": "error: rule by_list: the result is infinite; a rule that may be so says `unbounded: true`",
			"capped":  "2", "far": "∞",
			"spread": "error: rule spread: the result is infinite; a rule that may be so says `unbounded: true`",
		},
	}})
}
