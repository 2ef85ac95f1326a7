package suite

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

// soundBolt is an invented product with nothing unlikely in it.
const soundBolt = `title: Bolt
assessment: an invented one
codes: [en1992-4]
options: {size: &sizes [M10, M12, M16], depth: [short, long]}
tables:
  - table: "1"
    columns: {size: *sizes}
    rows: depth
    values:
      d: [10, 12, 16]
      A_s: [58, 84.3, 157]
      h_ef: {short: [50, 60, 70], long: [70, 80, 100]}
      N_Rk_s [kN]: [30, 44, 80]
      M0_Rk_s [Nm]: [50, 90, 220]
      N_Rk_p_cr [kN]: {short: [8, 11, 15], long: [13, 17, 24]}
      N_Rk_p_ucr [kN]: {short: [12, 16, 22], long: [19, 25, 36]}
      k_cr_N: 7.7
      c_cr_N: = 1.5 * h_ef
      psi_c: = sqrt(f_cylinder / 20)
      type: torque-expansion
rules:
  - {id: N_Rk_p, replaces: true, clause: note, expr: "min(base, 15 * kN)"}
`

func TestLintWarnsOfSlipsInACatalogue(t *testing.T) {
	for _, c := range []struct{ sound, slip, want string }{
		{"", "", ""},
		{"15 * kN", "15", "bolt.yaml:22:…the bare number 15 stands for a force"},
		{"15 * kN", "h_ef", "bolt.yaml:22:…min() takes a force together with a length"},
		{"min(base, 15 * kN)", "cracked ? base : 10 * base", "bolt.yaml:22:…can be 10 times the rule that it changes"},
		{"[Nm]", "[kNm]", "bolt.yaml:14:…M0_Rk_s = 50 kN·m is unlikely…N·m"},
		{"[8, 11, 15]", "[8, 11, 23]", "bolt.yaml:15:…N_Rk_p_cr = 23 kN is unlikely beside N_Rk_p_ucr = 22 kN on line 16"},
		{"7.7", "77", "bolt.yaml:17:…k_cr_N = 77 is unlikely"},
		{"[30, 44, 80]", "[30, 30, 44]", "bolt.yaml:13:…size M12…is the row shifted"},
		{"[13, 17, 24]", "[13, 17, 16]", "bolt.yaml:15:…size M16, depth long…falls as the size rises"},
		{"[13, 17, 24]", "[7, 17, 24]", "bolt.yaml:15:…falls as the size rises, from N_Rk_p_cr = 8 kN"},
		{"1.5 * h_ef", "15 * h_ef", "bolt.yaml:18:…c_cr_N = 750 mm is unlikely"},
		{"1.5 * h_ef", "1.5 * h_ef * d", "bolt.yaml:18:…the result is an area"},
		{"sqrt(f_cylinder / 20)", "sqrt(f_cylinder)", "bolt.yaml:19:…`empirical: true`"},
		{"      k_cr_N: 7.7\n", "      k_cr_N: 77\n    unusual: {k_cr_N: so it is printed}\n  - table: '2'\n    values:\n", ""},
		{"rules:\n", "rules:\n  - {id: k_1, replaces: true, clause: note, expr: 77}\n", "bolt.yaml:22:…k_1 can be 10 times"},
		{"rules:\n", "rules:\n  - {id: N0_Rk_c, replaces: true, clause: note, empirical: true, expr: 77 * sqrt(f_ck) * h_ef ** 1.5}\n", "bolt.yaml:22:…N0_Rk_c can be 10 times"},
		{"rules:\n", "rules:\n  - {id: gamma_c, replaces: true, clause: note, expr: 0.16}\n", "bolt.yaml:22:…gamma_c can be 0.16"},
		{
			"rules:\n", "checks:\n  - {id: product.data, reports: scope.data, clause: note, out_of_scope: {when: A_s > 150, reason: too much}}\nrules:\n",
			"bolt.yaml:11:…size M16, depth short: every design would be scope.data: too much",
		},
	} {
		t.Run(c.slip, func(t *testing.T) {
			testkit.InFolder(t, map[string]string{"bolt.yaml": strings.Replace(soundBolt, c.sound, c.slip, 1)})
			warnings := linted(t, "bolt.yaml").Warnings
			line, _, _ := strings.Cut(c.want, "…")
			found := false
			for _, w := range warnings {
				found = found || strings.HasPrefix(w.Error(), line) && !slices.ContainsFunc(strings.Split(c.want, "…"), func(piece string) bool {
					return !strings.Contains(w.Error(), piece)
				})
			}
			if found != (c.want != "") {
				t.Errorf("got %q, want %q", warnings, c.want)
			}
		})
	}
}

func TestLintWarnsOfAnUnlikelyBranchInAnAnnex(t *testing.T) {
	testkit.InFolder(t, map[string]string{"xx/pack.yaml": `{id: xx, kind: annex, source: a test, extends: en1992-4, rules: [
  {id: gamma_c, replaces: true, expr: "accidental ? 0.12 : 1.5"},
  {id: gamma_Ms_re, replaces: true, expr: "accidental ? 1 : 1.2"}]}`})
	report := linted(t, "xx")
	wantProblems(t, report.Problems)
	wantProblems(t, report.Warnings, "xx/pack.yaml:2:…gamma_c can be 0.12")
}

func TestFixturesReachVariants(t *testing.T) {
	fixture := func(size string) string {
		return "concrete: {class: C20/25, h: 200}\nfastener: {product: bolt, depth: long, size: " + size +
			"}\nanchors: [[0, 0]]\nloads: [{N: 1}]\nexpect: {source: a test, verdict: incomplete}"
	}
	testkit.InFolder(t, map[string]string{
		"p/catalogs/bolt.yaml": soundBolt, "p/fixtures/a.yaml": fixture("M10"), "p/fixtures/b.yaml": fixture("m10"), "p/fixtures/c.yaml": fixture("M12"),
	})
	report, err := Test(context.Background(), "p")
	if want := []ProductReach{{"bolt", 6, 2}}; err != nil || !slices.Equal(report.Products, want) {
		t.Errorf("got %v, %v", report.Products, err)
	}
}

func TestLintWarnsOfChangesToOtherMakersProducts(t *testing.T) {
	testkit.InFolder(t, map[string]string{
		"acme/catalogs/bolt.yaml": soundBolt, "acme/catalogs/theirs.yaml": "id: hilti-hst3\n" + soundBolt, "acme/pack.yaml": vendorManifest + `
rules:
  - {id: gamma_c, replaces: true, clause: "1", expr: 1.2}
  - {id: ours, clause: "2", expr: given(product) and product == "bolt"}
  - {id: weaker, amends: N_Rk_c, clause: "3", when: ours, expr: 0.9 * base}
  - {id: stronger, amends: V_Rk_s, clause: "4", when: cracked, expr: 1.1 * base}`,
	})
	wantProblems(t, linted(t, "acme").Warnings, "acme/catalogs/theirs.yaml:1:…another maker's",
		"acme/pack.yaml:6:…gamma_c holds for every design", "acme/pack.yaml:9:…stronger holds for every design")
}
