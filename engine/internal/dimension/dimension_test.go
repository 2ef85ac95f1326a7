package dimension

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/anchorcheck/anchorcheck/engine/internal/functions"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

const quantities = `id: p
kind: edition
inputs:
  - {id: F, key: a.F, unit: N, default: 15 kN}
  - {id: M, key: a.M, unit: Nmm}
  - {id: L, key: a.L, unit: mm}
  - {id: A, key: a.A, unit: mm2}
  - {id: f, key: a.f, unit: MPa}
  - {id: k, key: a.k}
`

func TestVerify(t *testing.T) {
	for rule, want := range map[string]string{
		`unit: N, expr: A * f / k`:                            "",
		`unit: N, expr: 500 * A`:                              "",
		`unit: N, expr: "max(F - M / L, 0)"`:                  "",
		`unit: N, expr: (1 - 0.01 * L) * F`:                   "",
		`unit: N, expr: 24 * sqrt(f / psi) * L / inch * lb`:   "",
		`unit: mm, expr: "max(L + 30, 100, 8 * L)"`:           "",
		`unit: mm, expr: 20 * L * sqrt(f / 7.5)`:              "",
		`unit: mm, expr: (L ** (1 / 3)) ** 3`:                 "",
		`expr: "min(0.5 + L / 200, (f / 20) ** k)"`:           "",
		`unit: N, empirical: true, expr: k * L ** 1.5`:        "",
		`unit: N, expr: F + L`:                                "adds or subtracts a force and a length",
		`unit: N, expr: 0.5 * F + 0.5 * M`:                    "adds or subtracts a force and a moment",
		`unit: N, expr: 1.2 * L * F`:                          "the result is a moment, but its unit N",
		`expr: 1.5 * L`:                                       "the result is a length, but with no `unit`",
		`unit: N, expr: k * sqrt(f) * L ** 1.5`:               "`empirical: true`",
		`unit: N, expr: "min(F, 15)"`:                         "the bare number 15 stands for a force",
		`unit: N, expr: "min(F, 15 * k)"`:                     "min() takes a force",
		`unit: N, expr: 15`:                                   "the bare number 15 stands for a force",
		`unit: Nmm, expr: "k > 1 ? M : 200"`:                  "the bare number 200 stands for a moment",
		`unit: N, empirical: true, expr: "min(k * L**2, 15)"`: "the bare number 15",
		`unit: N, expr: '{"a": 5, "b": 6}["a"]'`:              "the bare number 5",
		`expr: F > 10`:                                        "the bare number 10",
		`expr: F > L`:                                         "compares a force with a length",
		`expr: L ** k`:                                        "to a power that varies",
		`expr: k ** L`:                                        "an exponent is a length",
		`expr: sin(L)`:                                        "sin() is given a length",
		`expr: k, with: {L: F}`:                               "gives a force for L",
		`expr: k, warning: {when: M > F, text: t}`:            "compares a moment with a force",
		`expr: k, out_of_scope: {when: A > L, reason: t}`:     "compares an area with a length",
	} {
		if got := findings(t, "rules:\n  - {id: r, "+rule+"}"); (got == "") != (want == "") || !strings.Contains(got, want) {
			t.Errorf("%s:\n got %q\nwant %q", rule, got, want)
		}
	}
	got := findings(t, "checks:\n  - {id: c, unit: N, demand: F, resistance: M}")
	if want := "pack.yaml:11:45: c: the demand is a force and the resistance a moment"; !strings.HasSuffix(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func findings(t *testing.T, sections string) string {
	t.Helper()
	library := rulebook.NewLibrary(fstest.MapFS{"p/pack.yaml": {Data: []byte(quantities + sections)}})
	pack, err := library.Pack("p", "")
	if err != nil {
		t.Fatal(err)
	}
	book, _ := library.Bind([]*rulebook.Pack{pack})
	program, err := graph.Compile(book, functions.All())
	if err != nil {
		t.Fatal(err)
	}
	if err := Verify(program, func(source.Pos) bool { return true }); err != nil {
		return fmt.Sprint(err)
	}
	return ""
}
