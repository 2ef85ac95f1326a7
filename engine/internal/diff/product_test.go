package diff

import (
	"math"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

const diffCatalogue = `title: A test anchor
assessment: none
codes: [en1992-4]
options: {size: {choices: [M12, M16]}}
tables:
  - table: "1"
    values:
      type: undercut
      d: 12 mm
      h_ef: 80 mm
      N_Rk_s: 60 kN
      gamma_Ms_N: 1.5
      N_Rk_p_cr: 30 kN
      h_min: = least
rules:
  - {id: least, expr: 2 * h_ef}
  - {id: margin, expr: 1.25}
  - {id: gamma_Mp, replaces: true, clause: own rule, expr: margin * base}
`

const diffProductDesign = `concrete: {f_ck: 25, h: 250}
fastener: {product: trial, size: M12}
anchors: [[0, 0]]
loads: [{name: ULS, N: 10}]
`

func TestDiffShowsTheRuleOfAStacksProduct(t *testing.T) {
	vendor := testkit.Folder(t, "pack.yaml", draftHeader, "catalogs/trial.yaml", diffCatalogue, "fixtures/d.yaml", diffProductDesign)
	for _, options := range []run.Options{{}, {Catalogs: []string{vendor}}} {
		d, err := Compare(t.Context(), "en1992-4", "en1992-4+"+vendor, []string{vendor + "/fixtures/d.yaml"}, options)
		if err != nil {
			t.Fatal(err)
		}
		if got := changesIn(d); got != "changed gamma_Mp, added margin" || d.Rules[0].Product != "trial" {
			t.Errorf("the changes are %q", got)
		}
		if got := blamed(t, d, "tension.pullout"); got != "gamma_Mp" || math.Abs(d.Designs[0].After.Utilisation-10/(30/1.5/1.25)) > 1e-9 {
			t.Errorf("blamed %q in %+v", got, d.Designs[0].After)
		}
	}
}

func TestDiffBlamesACataloguesValue(t *testing.T) {
	vendor := func(catalogue string) string {
		return testkit.Folder(t, "pack.yaml", draftHeader, "catalogs/trial.yaml", catalogue)
	}
	revised := strings.Replace(diffCatalogue, "N_Rk_s: 60", "N_Rk_s: 50", 1)
	d := compared(t, vendor(diffCatalogue), vendor(revised), testkit.Folder(t, "d.yaml", diffProductDesign)+"/d.yaml")
	if got := blamed(t, d, "tension.steel"); !strings.HasPrefix(got, "N_Rk_s") || changesIn(d) != "" {
		t.Errorf("blamed %q, with the changes %q", got, changesIn(d))
	}
}

func TestDiffOfAProductUnderACodeThatItHasNoDataFor(t *testing.T) {
	dir := testkit.Folder(t, "trial.yaml", diffCatalogue, "d.yaml", diffProductDesign)
	d, err := Compare(t.Context(), "en1992-4", "etag001", []string{dir + "/d.yaml"}, run.Options{Catalogs: []string{dir + "/trial.yaml"}})
	if err != nil {
		t.Fatal(err)
	}
	if got := blamed(t, d, "scope.product"); got != "product.other_code" || d.Designs[0].After.Verdict == model.Pass {
		t.Errorf("blamed %q in %+v", got, d.Designs[0].After)
	}
}
