package run

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

func TestBuiltInProductsCompileInEveryVariant(t *testing.T) {
	checker := NewChecker(Options{})
	for _, id := range checker.Shelf.IDs() {
		product, err := checker.Shelf.Product(id)
		if err == nil {
			err = checker.VerifyProduct(product, nil)
		}
		if err != nil {
			t.Error(err)
		}
	}
}

// trialChecker opens the trial product after replacing, pair by pair, parts of its catalogue.
func trialChecker(t *testing.T, options Options, oldAndNew ...string) *Checker {
	t.Helper()
	path := filepath.Join(t.TempDir(), "trial.yaml")
	if err := os.WriteFile(path, []byte(strings.NewReplacer(oldAndNew...).Replace(testkit.TrialCatalogue)), 0o644); err != nil {
		t.Fatal(err)
	}
	options.Catalogs = append(options.Catalogs, path)
	checker, err := Open(options)
	if err != nil {
		t.Fatal(err)
	}
	return checker
}

// trialOutcome words a run: its problems, or its verdict with every reason and remark.
func trialOutcome(checker *Checker, text string) string {
	d, err := checker.Parse("d.yaml", []byte(text))
	if err != nil {
		return "error: " + err.Error()
	}
	result, err := d.Check(context.Background())
	if err != nil {
		return "error: " + err.Error()
	}
	words := slices.Concat([]string{string(result.Verdict) + ":"}, result.Warnings, result.Assumptions)
	for _, check := range result.Cases[0].Checks {
		if words = append(words, check.ID+" "+string(check.Status)+" "+check.Reason); check.Resistance != nil {
			words = append(words, fmt.Sprintf("%s = %.2f", check.ID, *check.Resistance))
		}
	}
	return strings.Join(words, "\n")
}

func wantOutcome(t *testing.T, got, start, part string) {
	t.Helper()
	if !strings.HasPrefix(got, start+":") || !strings.Contains(got, part) {
		t.Errorf("want %s with %q, got\n%s", start, part, got)
	}
}

func TestDesignsWithAProduct(t *testing.T) {
	for _, test := range []struct{ set, start, part string }{
		{"title=x", "pass", "tension.bond = 20.11"}, // 8 π 12 × 100 / 1.5
		{"title=x", "pass", "fastener.range = I by default"},
		{"title=x", "pass", "(ETA-1 of 2020-01-02) and must be compared"},
		{"fastener.range=ii", "pass", "tension.bond = 15.08"},
		{"fastener.tau_Rk_cr=7", "pass", "fastener.tau_Rk_cr = 7 MPa, not 8 MPa"},
		{"fastener.tau_Rk_cr=7", "pass", "tension.bond = 17.59"},
		{"fastener.h_min=120", "pass", "win over the catalogue's: fastener.h_min = 120 mm"},
		{"fastener.d=12", "pass", ""},
		{"fastener.h_ef=201", "incomplete", "outside the product's range, 60 mm to 200 mm"},
		{"fastener.h_ef=59", "fail", "scope.product out-of-scope h_ef = 59 mm is outside"},
		{"fastener.h_ef=", "incomplete", "needs fastener.h_ef"},
		{"concrete.class=C55/67", "incomplete", "55 MPa is outside the product's range"},
		{"concrete.class=C16/20", "incomplete", "16 MPa is outside the product's range"},
		{"fastener.size=M10", "incomplete", "no data for cracked concrete"},
		{"loads.situation=fatigue", "incomplete", "no data for the fatigue situation"},
		{"code=etag001", "incomplete", "the product's data is not for etag001"},
		{"code=aci318-19", "incomplete", "the product's data is not for aci318-19"},
		{"fastener.d=16", "error", "fastener.d: this trial has 12 mm"},
		{"fastener.type=headed", "error", "fastener.type: this trial has bonded"},
		{"fastener.method=C", "error", "fastener.method: this trial has A"},
		{"fastener.h_ef_max=500", "error", `unknown key "h_ef_max"`},
		{"product.h_ef_max=500", "error", `unknown key "product"`},
		{"fastener.size=M14", "error", `"M14" is not one of M10, M12`},
		{"fastener.size=", "error", "d.yaml:3:3: fastener.size is missing: trial comes in M10, M12"},
		{"fastener.steel=8.8", "error", `unknown key "steel"`},
		{"channel.product=hilti-hac", "error", "a design has one product"},
		{"fastener.product=hilti-hac", "error", "belongs under channel"},
	} {
		t.Run(test.set, func(t *testing.T) {
			wantOutcome(t, trialOutcome(trialChecker(t, Options{Set: []string{test.set}}), testkit.TrialDesign), test.start, test.part)
		})
	}
}

func TestAnUnknownProductIsTheOnlyProblem(t *testing.T) {
	_, err := trialChecker(t, Options{}).Parse("d.yaml", []byte(strings.Replace(testkit.TrialDesign, "trial", "trail", 1)))
	if got := model.Problems(err); len(got) != 1 || got[0].Line != 3 || !strings.Contains(got[0].Message, `did you mean "trial"?`) {
		t.Errorf("got %v", err)
	}
}

func TestAStaleValueIsRefusedAtItsLine(t *testing.T) {
	wantOutcome(t, trialOutcome(trialChecker(t, Options{}), strings.Replace(testkit.TrialDesign, "  h_ef", "  d: 16\n  h_ef", 1)),
		"error", "d.yaml:5:6: fastener.d")
}

func TestCatalogueFiles(t *testing.T) {
	const last = "{I: 8, II: 6}\n"
	for _, test := range []struct{ old, new, start, part string }{
		{"c_min: 40", "c_min: 40\n      k_c: 17", "pass", ""},
		{"c_min: 40", "c_min: 40\n      k_cr_N: unknown", "incomplete", "needs fastener.k_cr_N"},
		{"N_Rk_s [kN]: 60", "N_Rk_s: 0.06 MN", "pass", "tension.steel = 40.00"},
		{"N_Rk_s [kN]: 60", "N_Rk_s: = 500 * d ** 2", "pass", "tension.steel = 48.00"},
		{last, last + "  - {table: C2, when: h > 250, values: {gamma_Ms_N: 2}}", "pass", "tension.steel = 30.00"},
		{last, last + "  - {table: C2, when: h > 350, values: {gamma_Ms_N: 2}}", "pass", "tension.steel = 40.00"},
		{last, last + "  - {table: C2, when: h > 350, values: {gamma_inst: 1.2}}", "incomplete", "needs fastener.gamma_inst"},
		{last, last + "  - {table: C2, codes: [etag001], values: {gamma_Ms_N: 2}}", "pass", "tension.steel = 40.00"},
		{last, last + "rules: [{id: gamma_c, replaces: true, expr: 2 * base}]", "pass", "tension.bond = 10.05"},
		{last, last + "rules: [{id: gamma_c, codes: etag001, replaces: true, expr: 2 * base}]", "pass", "tension.bond = 20.11"},
		{"      h_ef_max: 200\n", "", "incomplete", "neither h_ef nor its range"},
		{"      f_ck_max: 50\n", "", "incomplete", "needs product.f_ck_max"},
		{"gamma_Ms_N", "gamma_ins", "error", `trial.yaml:27:7: no code has the key fastener.gamma_ins`},
		{"N_Rk_s [kN]", "N_Rk_s", "error", "trial.yaml:26:15: N_Rk_s: state the unit"},
		{"N_Rk_s [kN]", "N_Rk_s [Nm]", "error", "is for a moment"},
		{"d: [10, 12]", "d: [10, 12,5]", "error", "trial.yaml:13:10: d has 3 values for 2 columns"},
		{"= h_ef + 30", "h_ef + 30", "error", "an expression starts with ="},
		{"= h_ef + 30", "= hef + 30", "error", `trial.yaml:19:14: h_min: unknown name "hef"`},
		{"= h_ef + 30", "= h_ef - 300", "error", "the product's value must be greater than 0"},
		{"c_cr_sp: = h_ef", "c_cr_sp: = c_cr_sp", "error", "cycle"},
		{"II: 6", "III: 6", "error", `"III" is not one of I, II`},
		{"    rows: range\n", "", "error", "needs `rows`"},
		{"c_min: 40", "c_min: 40\n      gamma_Ms_N: 1.4", "error", "gamma_Ms_N is given twice"},
		{"c_min: 40", "c_min: 40\n      size: M10", "error", "size is an option"},
		{"codes: [en1992-4]\n", "", "error", "has no `codes`"},
		{"title: Trial anchor", "title: x\nid: other", "error", `unknown product "trial"`},
		{"tables:", "offered: [{size: M10}]\ntables:", "error", "d.yaml:4:9: fastener.size: trial comes in M10, not M12"},
		{last, last + "  - {table: C2, codes: [en1992], values: {gamma_inst: 1.4}}", "error", `unknown code "en1992"`},
	} {
		t.Run(test.new, func(t *testing.T) {
			wantOutcome(t, trialOutcome(trialChecker(t, Options{}, test.old, test.new), testkit.TrialDesign), test.start, test.part)
		})
	}
}

func TestAProductsExpressionSeesTheRealEmbedment(t *testing.T) {
	narrow := strings.Replace(testkit.TrialDesign, "h: 300", "h: 300, edges: {left: 60, right: 60, top: 60}", 1)
	var cones []string
	for _, k := range []string{"7.7", "'= h_ef < 100 ? 20 : 7.7'"} {
		outcome := trialOutcome(trialChecker(t, Options{}, "c_min: 40", "c_min: 40\n      k_cr_N: "+k), narrow)
		cones = append(cones, regexp.MustCompile(`tension.cone = .*`).FindString(outcome))
	}
	if cones[0] == "" || cones[0] != cones[1] {
		t.Errorf("got %q", cones)
	}
}

func TestSizesShareAProgramAndOtherProductsAreNotRead(t *testing.T) {
	broken := filepath.Join(t.TempDir(), "broken.yaml")
	if err := os.WriteFile(broken, []byte("["), 0o644); err != nil {
		t.Fatal(err)
	}
	checker := trialChecker(t, Options{Catalogs: []string{broken}})
	a, errA := checker.Parse("a.yaml", []byte(testkit.TrialDesign))
	b, errB := checker.Parse("b.yaml", []byte(strings.Replace(testkit.TrialDesign, "M12", "M10", 1)))
	if errA != nil || errB != nil || a.Program != b.Program {
		t.Errorf("the sizes have different programs: %v, %v", errA, errB)
	}
	if _, err := checker.FindProducts(""); err == nil {
		t.Error("the list passes over a broken catalogue")
	}
}

func TestAnAnnexYieldsToAnotherCode(t *testing.T) {
	danish := testkit.TrialDesign + "annex: dk\n"
	wantOutcome(t, trialOutcome(trialChecker(t, Options{Code: "etag001"}, "[en1992-4]", "[etag001]"), danish), "pass", "annex dk is written for en1992-4, and is not applied")
	wantOutcome(t, trialOutcome(trialChecker(t, Options{}), danish+"code: etag001\n"), "error", "d.yaml:8:8: annex dk is written for en1992-4")
}

func TestACatalogueMayDeclareAQuantityThatIsAlsoShared(t *testing.T) {
	own := trialChecker(t, Options{}, "title: Trial anchor", "title: Trial anchor\nquantities: {least_c: {title: Own, unit: mm}}", "c_min: 40", "least_c: 45\n      c_min: = product.least_c")
	narrow := strings.Replace(testkit.TrialDesign, "h: 300", "h: 300, edges: {left: 44}", 1)
	if got, want := trialOutcome(own, narrow), trialOutcome(trialChecker(t, Options{}, "c_min: 40", "c_min: 45"), narrow); got != want || !strings.HasPrefix(got, "fail") {
		t.Errorf("got %s\nwant %s", got, want)
	}
}
