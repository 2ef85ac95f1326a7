package suite

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

// acmeCatalogue gives every characteristic that a bolt for uncracked concrete must have, or owns up to it.
const acmeCatalogue = `title: Acme bolt
assessment: a test
codes: [en1992-4]
options: {size: [M10, M12, M16]}
gaps: {displacements: not in the test}
tables:
  - table: "1"
    columns: {size: [M10, M12, M16]}
    values:
      type: undercut
      d: [10, 12, 16]
      N_Rk_s [kN]: [30, 45, 80]
      k8: 2
  - table: "2"
    values: {h_ef: 80, f_ck_min: 20, f_ck_max: 50, gamma_inst: 1, gamma_Ms_N: 1.5, N_Rk_p_ucr: none, c_min: 50, s_min: 50,
      h_min: 120, c_cr_sp: 120, V0_Rk_s: 20 kN, M0_Rk_s: 100 Nm, k_ucr_N: 11}
`

const acmeRule = `rules:
  - id: acme_factor
    clause: "3"
    expr: 0.5 + d / 40
    examples: [{given: {d: 12}, expect: 0.8}]
  - {id: acme_steel, amends: N_Rd_s, when: "true", clause: "3", expr: acme_factor * base}
`

// acmeFixture expects 0.8 × 45 / 1.5 kN of the product, halved by the pack.
const acmeFixture = `concrete: {class: C25/30, cracked: false, h: 200}
fastener: {product: bolt, size: M12}
anchors: [[0, 0]]
loads: [{name: A, N: 6}, {name: B, N: 3}]
expect:
  source: arithmetic
  verdict: pass
  values: {tension.steel.resistance: 12}
`

func inVendorFolder(t *testing.T, changes map[string]string) {
	files := map[string]string{
		"acme/pack.yaml": vendorManifest + `
rules:
  - {id: N_Rd_s, replaces: true, clause: "1", expr: base / 2, examples: [{given: {base: 10 kN}, expect: 5 kN}]}
  - {id: when_cracked, amends: gamma_Mc, when: cracked, clause: "2", expr: 2}`,
		"acme/catalogs/bolt.yaml": acmeCatalogue + acmeRule,
		"acme/fixtures/pull.yaml": acmeFixture,
	}
	maps.Copy(files, changes)
	testkit.InFolder(t, files)
}

func TestAVendorFolderRunsWithItsOwnPackAndCatalogue(t *testing.T) {
	inVendorFolder(t, nil)
	wantProblems(t, linted(t, "acme").Problems)
	report, err := Test(t.Context(), "acme", "acme/fixtures")
	if err != nil || report.Verdict != model.Pass || report.Examples != 2 || report.Fixtures != 1 || report.Rules != 4 {
		t.Fatalf("got %+v, %v", report, err)
	}
	if len(report.Unreached) != 1 || report.Unreached[0].ID != "when_cracked" {
		t.Errorf("unreached: %+v", report.Unreached)
	}
	t.Chdir("acme/fixtures")
	if report, err = Test(t.Context(), "pull.yaml"); err != nil || report.Verdict != model.Pass || report.Examples != 0 || report.Fixtures != 1 {
		t.Errorf("one fixture alone: %+v, %v", report, err)
	}
}

func TestAPackDoesNotLieOverOtherFoldersFixtures(t *testing.T) {
	inVendorFolder(t, map[string]string{"elsewhere/pull.yaml": strings.Replace(acmeFixture, ": 12}", ": 24}", 1)})
	if report, err := Test(t.Context(), "."); err != nil || report.Verdict != model.Pass || report.Fixtures != 2 {
		t.Errorf("got %+v, %v", report, err)
	}
}

func TestEveryUnmetExpectationIsAFailure(t *testing.T) {
	design, _, _ := strings.Cut(acmeFixture, "  verdict")
	inVendorFolder(t, map[string]string{
		"acme/catalogs/bolt.yaml": acmeCatalogue + strings.Replace(acmeRule, "0.8", "0.81", 1),
		"acme/fixtures/pull.yaml": design + `  verdict: fail
  mentions: [moonlight]
  values:
    tension.steel.resistance: 12.1
    tension.steel.resistence: 12
    tension.steel/acme_factor: 0.803
    shear.steel.utilisation: 0
    anchors.N: [6, 6]
    gamma_c: {value: 1.5, printed: 1.4}
  cases:
    B: {tension.steel.demand: 6, tension.steel.status: pass}
    C: {verdict: pass}`,
	})
	report, err := Test(t.Context(), "acme")
	if err != nil || report.Verdict != model.Fail || report.Failed != 2 {
		t.Fatalf("got %+v, %v", report, err)
	}
	wantProblems(t, report.Failures,
		"acme/catalogs/bolt.yaml:21:…acme_factor: expected 0.81, got 0.8",
		"acme/fixtures/pull.yaml:7:…expected the verdict fail, got pass",
		`:8:…mentions "moonlight"`,
		":10:…expected 12.1, got 12",
		`:11:…did you mean "tension.steel.resistance"?`,
		":13:…not computed: the check is not-required",
		":14:…expected [6, 6], got [6]",
		":15:…say `why`",
		":17:…tension.steel.demand: expected 6, got 3",
		`:18:…no load case "C"`,
	)
}

func TestARunThatTestsNothingIsNoSuccess(t *testing.T) {
	design, _, _ := strings.Cut(acmeFixture, "expect:")
	for expect, problem := range map[string]string{
		"":                                        "a fixture needs `expect`",
		"expect: {verdict: pass}":                 "needs the `source`",
		"expect: {source: s, tolerance: 0.1}":     "expects nothing",
		"expect: {source: s, values: {}}":         "expects nothing",
		"expect: {source: s, cases: {A: {}}}":     "expects nothing",
		"expect: {source: s, mentions: [{a: b}]}": "expected some words",
		"expect: {source: s, verdict: passes}":    `not "passes"`,
	} {
		t.Run(expect, func(t *testing.T) {
			inVendorFolder(t, map[string]string{"acme/fixtures/pull.yaml": design + expect})
			report, err := Test(t.Context(), "acme")
			if wantProblems(t, model.Problems(err), problem); report.Verdict != model.Incomplete || report.Fixtures != 0 {
				t.Errorf("got %+v", report)
			}
		})
	}
	testkit.InFolder(t, map[string]string{"acme/pack.yaml": vendorManifest, "empty/notes.txt": ""})
	for _, path := range []string{"acme", "empty"} {
		if report, err := Test(t.Context(), path); err != nil || report.Verdict != model.Incomplete {
			t.Errorf("%s: got %+v, %v", path, report, err)
		}
	}
}

func TestLintHoldsAProductAgainstAnnexE(t *testing.T) {
	for name, c := range map[string]struct {
		changes, problems []string
	}{
		"every variant": {[]string{"      k8: 2\n", ""}, []string{"acme/catalogs/bolt.yaml:1:1: bolt lacks k8: …EN 1992-4:2018 requires [Table E.1]"}},
		"one variant":   {[]string{"45, 80", "45, '-'"}, []string{"lacks N_Rk_s for size M16:"}},
		"two variants":  {[]string{"45, 80", "'-', '-'"}, []string{"lacks N_Rk_s for size M12 and 1 more"}},
		"unknown":       {[]string{"45, 80", "45, unknown"}, []string{"lacks N_Rk_s for size M16:"}},
		"no fallback":   {[]string{"k_ucr_N: 11", "k_ucr_N: unknown"}, []string{"lacks k_ucr_N:"}},
		"cracked":       {[]string{"h_ef: 80", "h_ef: 80, for_cracked: true"}, []string{"lacks N_Rk_p_cr:"}},
		"no embedment":  {[]string{"h_ef: 80", "h_ef_min: 80"}, []string{"lacks h_ef:"}},
		"seismic": {[]string{"h_ef: 80", "h_ef: 80, for_seismic: true, category: C2, A_5: 12, N_Rk_s_eq: 9 kN, V_Rk_s_eq: 9 kN"},
			[]string{"lacks N_Rk_p_eq: …[Table E.3]", "lacks seismic_displacements"}},
		"by kind":         {[]string{"undercut", "bonded"}, []string{"lacks tau_Rk_ucr"}},
		"no kind":         {[]string{"      type: undercut\n", ""}, []string{"lacks type"}},
		"owned up to":     {[]string{"      k8: 2\n", "", "gaps: {", "gaps: {k8: illegible, "}, nil},
		"with no reason":  {[]string{"not in the test", "''"}, []string{":5:…say why displacements"}},
		"a misspelt key":  {[]string{"k8:", "k_8:"}, []string{"lacks k8", `:13:…did you mean "k8"?`}},
		"a dead rule":     {[]string{"acme_factor * base", "base"}, []string{":18:…acme_factor is a dead rule"}},
		"a rule's slips":  {[]string{"0.5 + d", "0.5 + dd_", "    clause: \"3\"\n", ""}, []string{"acme_factor has no `clause`", `unknown name "dd_"`}},
		"a value's range": {[]string{"[10, 12, 16]", "[10, -12, 16]"}, []string{":11:…must be greater than 0"}},
	} {
		t.Run(name, func(t *testing.T) {
			inVendorFolder(t, map[string]string{"acme/catalogs/bolt.yaml": strings.NewReplacer(c.changes...).Replace(acmeCatalogue + acmeRule)})
			wantProblems(t, linted(t, "acme/catalogs").Problems, c.problems...)
		})
	}
}

func TestLintOnlyNotesWhatTheCodeHasAValueFor(t *testing.T) {
	inVendorFolder(t, map[string]string{"acme/catalogs/bolt.yaml": strings.Replace(acmeCatalogue, "gaps: {", "gaps: {k8: illegible, ", 1)})
	report := linted(t, "acme")
	wantProblems(t, report.Problems)
	wantProblems(t, report.Notes, "bolt leaves c_cr_N, …k7…to the code's values", "no variant lacks k8")
	if slices.ContainsFunc(report.Notes, func(p model.Problem) bool { return strings.Contains(p.Message, "k_ucr_N") }) {
		t.Error("a value that is given is noted")
	}
}
