package lookup

import (
	"fmt"
	"slices"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

func TestAProductShowsItsOwnRulesAndInputs(t *testing.T) {
	own := "inputs: [{id: wet, key: fastener.wet, type: bool}]\nrules: [{id: gamma_c, replaces: true, codes: [en1992-4], expr: 1.2}]\n"
	checker, err := run.Open(run.Options{Catalogs: []string{testkit.Folder(t, "trial.yaml", own+testkit.TrialCatalogue)}})
	if err != nil {
		t.Fatal(err)
	}
	products, err := Products(checker, "trial")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, rule := range products[0].Rules {
		got = append(got, fmt.Sprint(rule.Kind, " ", rule.ID, " ", rule.Replaces, rule.Definition))
	}
	if want := []string{"input wet false [key: fastener.wet type: bool]", "formula gamma_c true [codes: [en1992-4] expr: 1.2]"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
