package suite

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func packOf(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestMutantsThatNoTestCatchesAreListed(t *testing.T) {
	packOf(t, map[string]string{"acme/pack.yaml": `id: acme
kind: vendor
extends: en1992-4
rules:
  - id: acme_factor
    expr: >-
      min(0.5 + 0.25 * h_ef / 100,
      1.25)
    out_of_scope: {when: h_ef < 40 or h_ef > 400, reason: untested}
    examples:
      - {given: {h_ef: 100}, expect: 0.75}
      - {given: {h_ef: 40}, holds: []}
      - {given: {h_ef: 39}, holds: out_of_scope}
  - id: acme_crowded
    expr: size(anchors) > 4
    examples: [{given: {anchors: [1, 2, 3, 4, 5]}, expect: true}]
  - {id: N_Rd_s, replaces: true, expr: 0.9 * base}
`, "acme/catalogs/acme-a.yaml": `title: A
assessment: invented
codes: [en1992-4]
options: {size: [M10, M12]}
tables:
  - table: C1
    columns: {size: [M10, M12]}
    values:
      type: undercut
      d: [10, 12]
      N_Rk_s [kN]: [30, 45]
      gamma_Ms_N: = 3 / 2
`, "acme/fixtures/a.yaml": `concrete: {class: C25/30, h: 200}
fastener: {product: acme-a, size: M10, h_ef: 80}
anchors: [[0, 0]]
loads: [{N: 6}]
expect: {source: 0.9 × 30 / 1.5, values: {tension.steel.resistance: 18}}
`})
	report, err := Mutants(t.Context(), "acme")
	if err != nil || report.Mutants == nil {
		t.Fatalf("%v, %+v", err, report)
	}
	var got []string
	for _, s := range report.Mutants.Survivors {
		got = append(got, fmt.Sprintf("%s:%d %s %g %t", filepath.Base(s.File), s.Line, s.Rule, s.To, s.Reached))
	}
	want := []string{
		"acme-a.yaml:10 d 11 true", "acme-a.yaml:10 d 13.2 false", "acme-a.yaml:11 N_Rk_s 49.5 false",
		"pack.yaml:8 acme_factor 1.375 true", "pack.yaml:9 acme_factor 440 true",
	}
	if !slices.Equal(got, want) {
		t.Errorf("survivors:\n%s\nwant:\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
	if m := report.Mutants; m.Constants != (MutantCount{10, 8}) || m.Cells != (MutantCount{4, 1}) {
		t.Errorf("counted %+v and %+v", m.Constants, m.Cells)
	}
}

func TestConditionsThatDoNotHoldAsSaidFail(t *testing.T) {
	packOf(t, map[string]string{"acme/pack.yaml": `id: acme
kind: vendor
extends: en1992-4
checks:
  - id: acme.depth
    amends: tension.cone
    fails: {when: h_ef < 40, reason: shallow}
    examples:
      - {given: {h_ef: 39}, holds: [fails]}
      - {given: {h_ef: 40}, holds: [fails]}
      - {given: {h: 100}, holds: []}
`})
	report, err := Mutants(t.Context(), "acme")
	if err != nil || report.Mutants != nil || len(report.Failures) != 2 {
		t.Fatalf("%v, %+v", err, report)
	}
	for i, want := range []string{"expected [fails] to hold, got []", "gives too little"} {
		if !strings.Contains(report.Failures[i].Message, want) {
			t.Errorf("got %v, want %s", report.Failures[i], want)
		}
	}
}
