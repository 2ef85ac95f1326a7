package design

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

const testPack = `
id: test
kind: edition
inputs:
  - {id: h, key: concrete.h, unit: mm, above: 0, required: true, title: thickness}
  - {id: f_ck, key: concrete.f_ck, unit: MPa, one_of: strength}
  - {id: f_cu, key: concrete.f_cu, unit: MPa, one_of: strength}
  - {id: anchors, key: anchors, type: list, item: anchor, positional: [x, y]}
  - {id: x, key: "anchors[].x", unit: mm, required: true}
  - {id: y, key: "anchors[].y", unit: mm, required: true}
  - {id: N, key: "loads[].N", unit: N}
  - {id: wet, key: "loads[].wet", type: bool}
  - {id: kind, key: "loads[].kind", choices: [fire, service]}
  - {id: life, key: "loads[].life", words: {endless: inf}}
  - {id: bolts, key: "loads[].bolts", type: list, item: bolt}
  - {id: from, key: "loads[].bolts[].x", unit: mm, range: start}
  - {id: to, key: "loads[].bolts[].x", unit: mm, range: end}
  - {id: V, key: "loads[].bolts[].V", unit: N}
`

func readText(t *testing.T, text string, settings ...string) (*File, *Design, error) {
	t.Helper()
	pack, err := rulebook.ReadPack(fstest.MapFS{rulebook.Manifest: {Data: []byte(testPack)}}, "test")
	if err != nil {
		t.Fatal(err)
	}
	book, err := rulebook.NewLibrary(fstest.MapFS{}).Bind([]*rulebook.Pack{pack})
	if err != nil {
		t.Fatal(err)
	}
	var ps source.Problems
	file, err := Open("d", []byte(text), settings)
	if ps.Merge(err); file == nil {
		return nil, nil, err
	}
	d, err := file.Read(book.Inputs(), nil)
	ps.Merge(err)
	return file, d, ps.Err()
}

func shown(values []rulebook.Given) string {
	var words []string
	for _, g := range values {
		numbers := []float64{g.Value.Number}
		for i, item := range g.Value.Items {
			numbers = append(numbers[:i], item.Number)
		}
		if g.Input.Type != "list" {
			words = append(words, fmt.Sprint(g.Input.ID, numbers))
		}
	}
	return strings.Join(words, " ")
}

func TestValuesAreReadInTheEnginesUnits(t *testing.T) {
	for text, want := range map[string]string{
		"CONCRETE:\n  H: 2,5 cm":                            "h[25]",
		"units: US\nconcrete: {h: 10}":                      "h[254]",
		"anchors: [[1, 2], {y: 4, X: 3}, [5,6]]":            "x[1 3 5] y[2 4 6]",
		"anchors: {ring: {n: 4, diameter: 0.2 m}}":          "x[100 0 -100 0] y[0 100 0 -100]",
		"anchors: {ring: {n: 2, diameter: 200, angle: 90}}": "x[0 0] y[100 -100]",
		"grid: {NX: 2, ny: 2, sx: 0.1 m, sy: 60}":           "x[-50 50 -50 50] y[-30 -30 30 30]",
		"anchors: {grid: {nx: 3, sx: 100}}\ntitle:\n":       "x[-100 0 100] y[0 0 0]",
	} {
		if _, d, err := readText(t, text); err != nil || shown(d.Values) != want {
			t.Errorf("%q: got %s, %v; want %s", text, shown(d.Values), err, want)
		}
	}
}

func TestMistakesAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"- 1":                                    "d:1:1: a design is a set of keys",
		"format: 2":                              "reads design format 1",
		"units: metric":                          "d:1:8: units is si or us",
		"units: si\nUNITS: us":                   `d:2:1: "UNITS" is given twice`,
		"concrete: {h: 1, H: 2}":                 "d:1:18: concrete.h is given twice",
		"concrete: {f_ck: 20}":                   "concrete.h is missing: thickness",
		"concrete: {h: }":                        "concrete.h: the value is missing",
		"h: 200":                                 "did you mean concrete.h?",
		"concrete: {h: 1, f_ck: 20, f_cu: 25}":   "both give the strength",
		"loads: [{N: 2,5}]":                      `d:1:15: inside { }, a comma ends the number before "5"`,
		"anchors: [[0, 0], [7,5, 2]]":            `d:1:22: inside [ ], a comma ends the number before "5"`,
		"anchors: [[1, 2, 3]]":                   "expected [x, y]",
		"anchors: {ring: {n: 1, diameter: 100}}": "ring.n: must be a whole number from 2",
		"anchors: {ring: {n: 4}}":                "ring.diameter is missing",
		"grid: {nx: 100, ny: 100, sx: 1, sy: 1}": "10000 anchors are more than the limit of 256",
		"anchors: [" + strings.Repeat("[0, 0], ", 257) + "]": "257 items are more than the limit of 256",
		"loads:\n- {name: A}\n- {name: A}":                   `d:3:3: the load case on line 2 is also called "A"`,
	} {
		if _, _, err := readText(t, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestSet(t *testing.T) {
	const text = "{concrete: {h: 1}, loads: [{name: A, N: 1}, {name: B}]}"
	for setting, want := range map[string]string{
		"CONCRETE.h=0.3 m":  `"concrete":{"h":"0.3 m"}`,
		"anchors=[[1, 2]]":  `"anchors":[[1,2]]`,
		"loads.N=5":         `[{"name":"A","N":5},{"name":"B","N":5}]`,
		"loads[1].N=5":      `[{"name":"A","N":1},{"name":"B","N":5}]`,
		"loads.A.N=":        `[{"name":"A"},{"name":"B"}]`,
		"loads.0=":          `"loads":[{"name":"B"}]`,
		"concrete.h":        "--set: expected KEY=VALUE",
		"concrete.h=-1":     "--set: concrete.h: must be greater than 0 mm",
		"concrete.h.x=1":    "there are no keys beneath",
		"concrete.f_ck=":    `has no "f_ck" to remove`,
		"loads.2.N=1":       "there is no item 2: the list has 2",
		"loads.Missing.N=1": `unknown key "Missing" in loads`,
	} {
		file, _, err := readText(t, text, setting)
		got := string(file.Root.JSON())
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", setting, got, want)
		}
	}
	if _, d, err := readText(t, "concrete: {h: 1, f_ck: 20}", "concrete.f_cu=30"); err != nil || shown(d.Values) != "h[1] f_cu[30]" {
		t.Errorf("a strength from the command line did not displace the file's: %s, %v", shown(d.Values), err)
	}
}

func TestACaseIsWrittenAsADesignWouldGiveIt(t *testing.T) {
	file, d, err := readText(t, "loads: [{N: 1500 N, wet: yes, kind: FIRE, life: endless, bolts: [{x: [-5, 5], V: 2}, {x: 1 cm}]}]")
	if err != nil {
		t.Fatal(err)
	}
	asJSON, text := d.Cases[0].Written(file.System)
	if want := `{"N":1.5,"wet":true,"kind":"fire","life":"endless","bolts":[{"V":2,"x":[-5,5]},{"x":10}]}`; string(asJSON) != want {
		t.Errorf("got %s", asJSON)
	}
	if want := "N = 1.5 kN, wet = true, kind = fire, life = endless, bolts = (V = 2 kN, x = -5 mm to 5 mm) (x = 10 mm)"; text != want {
		t.Errorf("got %s", text)
	}
}
