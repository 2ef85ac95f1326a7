package graph_test

import "testing"

func TestForAndTake(t *testing.T) {
	const takes = `
rules:
  - {id: most, for: {pin: pins}, take: max, expr: "x[pin]", empty: -1}
  - {id: least, for: {pin: pins}, take: min, expr: "x[pin]"}
  - {id: added, for: {pin: pins}, take: sum, expr: "x[pin]"}
  - {id: multiplied, for: {pin: pins}, take: product, expr: "x[pin]"}
  - {id: some, for: {pin: pins}, take: any, expr: "x[pin] > 0"}
  - {id: every, for: {pin: pins}, take: all, expr: "x[pin] > 0"}
  - {id: doubled, for: {pin: pins}, take: list, expr: "2 * x[pin]"}
  - {id: right, for: {pin: pins}, take: which, expr: "x[pin] > 0"}
  - {id: of_right, for: {pin: right}, take: list, expr: "x[pin]"}`
	runScenarios(t, []scenario{
		{name: "over a set", code: takes, design: "x=2,-3,5", want: want{
			"most": "5", "least": "-3", "added": "4", "multiplied": "-30", "some": "true", "every": "false",
			"doubled": "[4, -6, 10]", "right": "pins 1, 3", "of_right": "[2, 0, 5]",
		}},
		{name: "over nothing", code: takes, want: want{
			"most": "-1", "added": "0", "multiplied": "1", "some": "false", "every": "true", "doubled": "[]", "right": "no pins",
			"least": "error: rule least: there is nothing to take the min of; give the rule an `empty` value",
		}},
		{name: "over lists", code: `
rules:
  - {id: pairs, for: {i: "[1, 2, 3]", j: "[i, 10]"}, take: sum, expr: i * j}
  - {id: odd, for: {i: "[1, 2, 3]"}, take: which, expr: i != 2}
  - {id: twice, for: {i: "[4, 4]"}, take: sum, expr: i}
  - {id: square, expr: i * i}
  - {id: inner, for: {i: "[i, i + 1]"}, take: sum, expr: square}
  - {id: outer, for: {i: "[1, 3]"}, take: list, expr: inner + square}
  - {id: settles, for: {i: "[1, 2]"}, take: any, expr: i == 1 or b > 0}
  - {id: found, for: {i: "[1, 3, 5]"}, take: first, expr: "i < 5 ? square > 4 : b > 0"}
  - {id: unfound, for: {i: "[1, 2]"}, take: first, expr: square > 4, empty: -1}
  - {id: lacking, for: {i: "[1, 2]"}, take: max, expr: "i == 1 ? 5 : b"}`,
			want: want{
				"pairs": "74", "odd": "[1, 3]", "twice": "8", "outer": "[6, 34]", "settles": "true", "lacking": "missing-data: needs b",
				"found": "3", "unfound": "-1",
			}},
	})
}

func TestWith(t *testing.T) {
	runScenarios(t, []scenario{{name: "contexts", design: "a=2 x=1,2", code: `
rules:
  - {id: double, expr: 2 * a}
  - {id: both, expr: a + double}
  - {id: beneath, with: {a: 10}, expr: both}
  - {id: rule_itself, with: {double: 100}, expr: both}
  - {id: held, with: {a: 10, double: double}, expr: both}
  - {id: stepped, with: {a: a + 1}, expr: both}
  - {id: nested, with: {a: 5 * a}, expr: stepped}
  - {id: outer_stays, with: {double: 100}, expr: beneath}
  - {id: side_by_side, expr: both + beneath + both}
  - {id: each, for: {pin: pins}, with: {a: "x[pin]"}, take: list, expr: both}
  - {id: supplies, with: {b: 4}, expr: a + b}
  - {id: unasked, with: {a: b}, expr: 7}
  - {id: difference, expr: a - double}
  - {id: swapped, with: {a: double, double: a}, expr: difference}
  - {id: variable, with: {i: 3}, expr: i}`,
		want: want{
			"both": "6", "beneath": "30", "rule_itself": "102", "held": "14", "stepped": "9", "nested": "33", "outer_stays": "110",
			"side_by_side": "42", "each": "[3, 6]", "supplies": "6", "unasked": "7", "swapped": "2", "variable": "3",
		},
	}})
}

func TestAmends(t *testing.T) {
	const rules = `
rules:
  - {id: r, expr: 10}
  - {id: user, expr: r + 1}
  - {id: first, amends: r, when: a > 1, expr: 2 * base}
  - {id: second, amends: r, when: a > 2, expr: base + 5}
  - {id: third, amends: r, when: a > 3, expr: 0}
  - {id: elsewhere, with: {a: 2}, expr: r}
  - {id: pinned, with: {r: 50}, expr: user}`
	runScenarios(t, []scenario{
		{name: "none holds", code: rules, design: "a=1", want: want{"user": "11", "elsewhere": "20", "pinned": "51"}},
		{name: "one holds", code: rules, design: "a=2", want: want{"user": "21", "pinned": "51"}},
		{name: "they wrap each other", code: rules, design: "a=3", want: want{"user": "26"}},
		{name: "the last wins", code: rules, design: "a=4", want: want{"user": "1"}},
		{name: "undecided", code: rules, want: want{"user": "missing-data: needs a"}},
		{name: "of an input", code: "rules: [{id: halved, amends: a, when: hot, expr: base / 2}]", design: "a=8", loads: "hot=true", want: want{"a": "4"}},
		{name: "over a replacement", code: rules, vendor: "rules: [{id: r, replaces: true, expr: base + 90}]", design: "a=2", want: want{"r": "200"}},
	})
}

// A machine keeps what no load has touched, which must never leave a value stale.
func TestLoadCasesShareNoStaleValue(t *testing.T) {
	program, err := compile(`
rules:
  - {id: strength, expr: "hot ? a / 2 : a"}
  - {id: shares, for: {pin: pins}, take: list, expr: "load * x[pin]"}
  - {id: pulled, expr: "positive(pins, shares)"}
  - {id: scaled, with: {a: load}, expr: strength}
  - {id: stated, expr: given(load)}
checks:
  - {id: c, for: {pin: pulled}, empty: nothing pulls, demand: "shares[pin]", resistance: strength}`)
	if err != nil {
		t.Fatal(err)
	}
	for mode, options := range modes {
		m := program.NewMachine(given(t, program, "a=100 x=-1,2"), options)
		for _, c := range []struct{ loads, check, scaled, stated string }{
			{"load=10", "pass 0.2 at pin 2", "10", "true"},
			{"load=-200", "fail 2 at pin 1", "-200", "true"},
			{"load=10 hot=true", "pass 0.4 at pin 2", "5", "true"},
			{"", "not-required: nothing pulls", "0", "false"},
			{"load=30 hot=false", "pass 0.6 at pin 2", "30", "true"},
			{"load=30 hot=true", "fail 1.2 at pin 2", "15", "true"},
			{"load=10", "pass 0.2 at pin 2", "10", "true"},
		} {
			m.Start(given(t, program, c.loads))
			for id, expected := range (want{"c": c.check, "scaled": c.scaled, "stated": c.stated}) {
				if got := observe(m, program, id); got != expected {
					t.Errorf("%s, %s: %s is %s, want %s", mode, c.loads, id, got, expected)
				}
			}
		}
	}
}
