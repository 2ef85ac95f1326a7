package diff

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/catalogs"
	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

const revision = `title: Bolt
assessment: an invented one
codes: [en1992-4]
options: {size: [M10, M12], steel: {choices: [zinc, A4], default: zinc}}
tables:
  - table: C2
    columns: {size: [M10, M12]}
    values:
      M0_Rk_s [Nm]: [50, 90]
      k8: 2
`

func TestRevisionsOfAProduct(t *testing.T) {
	file := func(text string) string { return filepath.Join(testkit.Folder(t, "bolt.yaml", text), "bolt.yaml") }
	if values := compared(t, file(revision), file(strings.Replace(revision, "k8: 2", "k8: 1", 1))).Values; len(values) != 1 {
		t.Errorf("two files differ in %v", values)
	}
	product := func(text string) *catalog.Product {
		shelf := catalog.NewShelf(catalogs.FS)
		_, errAdd := shelf.Add(file(text))
		p, err := shelf.Product("bolt")
		if errAdd != nil || err != nil {
			t.Fatal(errAdd, err)
		}
		return p
	}
	for _, c := range []struct{ old, revised, want string }{
		{"[Nm]", "[kNm]", "changed M0_Rk_s size M10: 50 Nm, 50 kNm, 1000; changed M0_Rk_s size M12: 90 Nm, 90 kNm, 1000"},
		{"[Nm]: [50, 90]", "[kNm]: [0.05, 0.090]", ""},
		{"k8: 2", "k8: [2, 1]", "changed k8 size M12: 2, 1, 0.5"},
		{"k8: 2", "k7: 1", "added k7 : , 1; removed k8 : 2, "},
		{"default: zinc", "default: A4", "changed steel the default: zinc, A4"},
		{"tables:", "offered: [{size: M10}, {steel: zinc}]\ntables:", "removed variant size M12, steel A4: , "},
	} {
		var got []string
		before, after := product(revision), product(strings.Replace(revision, c.old, c.revised, 1))
		for _, v := range append(optionChanges(before, after), cellChanges(before, after)...) {
			text := fmt.Sprintf("%s %s %s: %s, %s", v.Change, v.Key, v.For, v.Before, v.After)
			if v.Ratio != nil {
				text += fmt.Sprintf(", %.6g", *v.Ratio)
			}
			got = append(got, text)
		}
		if strings.Join(got, "; ") != c.want {
			t.Errorf("%s:\n got %q\nwant %s", c.revised, got, c.want)
		}
	}
}

func TestAChangeHasItsModeAndIsShownAsWritten(t *testing.T) {
	d := compared(t, "en1992-4", draftOf(t, "rules: [{id: psi_s_N, replaces: true, expr: 0.9 * base}, {id: gamma_c, replaces: true, expr: 2}]"))
	for _, rule := range d.Rules {
		if want := map[string]string{"psi_s_N": "tension.cone"}[rule.ID]; rule.Mode != want || !rule.Figure {
			t.Errorf("%s is of the mode %q, want %q", rule.ID, rule.Mode, want)
		}
		if asWritten := slices.Contains(rule.After.Written, "= 0.9 * base"); asWritten != (rule.ID == "psi_s_N") {
			t.Errorf("%s is written %q", rule.ID, rule.After.Written)
		}
	}
}
