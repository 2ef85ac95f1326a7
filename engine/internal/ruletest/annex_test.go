package ruletest

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/lookup"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

// nationalRules lists, by clause, the rules that EN 1992-4 leaves to national choice.
func nationalRules(t *testing.T) map[string][]string {
	checker, err := run.Open(run.Options{})
	if err != nil {
		t.Fatal(err)
	}
	rules, err := lookup.Rules(checker, "")
	if err != nil {
		t.Fatal(err)
	}
	byClause := map[string][]string{}
	for _, r := range rules {
		if r.National != "" && !strings.HasPrefix(r.National, "EN 199") {
			byClause[r.National] = append(byClause[r.National], r.ID)
		}
	}
	return byClause
}

func TestNationalRulesAreThoseOfTheForeword(t *testing.T) {
	foreword := []string{"4.4.1 (2)", "4.4.2.2 (2)", "4.4.2.3", "4.4.2.4", "4.7 (2)", "C.2 (2)", "C.4.4 (1)", "C.4.4 (3)", "D.2 (2)"}
	if marked := slices.Sorted(maps.Keys(nationalRules(t))); !slices.Equal(marked, foreword) {
		t.Errorf("rules are marked with the clauses %q, and the foreword lists %q", marked, foreword)
	}
}

// An annex decides all the parameters of the clauses that its source covers, and no others.
func TestAnnexesDecideWhatTheirSourcesCover(t *testing.T) {
	for annex, clauses := range map[string][]string{
		"dk": {"4.4.2.2 (2)", "4.7 (2)", "EN 1992-1-1, 2.4.2.4", "EN 1992-1-1, 3.1.6 (2)", "EN 1993-1-1, 6.1 (1)"},
		"uk": {"4.4.1 (2)", "4.4.2.2 (2)", "4.4.2.3", "4.4.2.4", "4.7 (2)", "C.2 (2)", "D.2 (2)", "EN 1992-1-1, 3.1.6 (1)"},
		"it": {"EN 1992-1-1, 3.1.6 (1)", "EN 1993-1-1, 6.1 (1)"},
	} {
		checker, err := run.Open(run.Options{Annex: annex})
		if err != nil {
			t.Fatal(err)
		}
		program, err := checker.DefaultProgram()
		if err != nil {
			t.Fatal(err)
		}
		pack := program.Book.Packs[len(program.Book.Packs)-1]
		for _, r := range program.Book.Rules {
			decided := r.Pack == pack || slices.Contains(pack.Confirms, r.ID)
			if r.National != "" && (decided != slices.Contains(clauses, r.National) || r.Pack == pack && r.Source == "") {
				t.Errorf("%s: %s of %s: decided is %v, with the source %q", annex, r.ID, r.National, decided, r.Source)
			}
		}
	}
}

const edgeDesign = "../../../fixtures/expansion-edge.yaml"

func TestAResultNamesOnlyTheFallbacksThatItRestsOn(t *testing.T) {
	stricter := testkit.Folder(t, "pack.yaml", "id: draft\nkind: vendor\nextends: en1992-4\nconfirms: [gamma_c]\nrules: [{id: gamma_c, replaces: true, expr: 1.2 * base}]")
	for _, c := range []struct {
		options       run.Options
		design        string
		named, silent string
	}{
		{run.Options{}, edgeDesign, "", "gamma_"},
		{run.Options{Annex: "dk"}, edgeDesign, "", "gamma_"},
		{run.Options{Annex: "uk"}, edgeDesign, "", "gamma_"},
		{run.Options{Annex: "it"}, edgeDesign, "gamma_c", "gamma_M_fi"},
		{run.Options{Annex: "it", Rules: []string{stricter}}, edgeDesign, "gamma_c", "category_required"},
		{run.Options{}, "../../../fixtures/annexes/it-structural.yaml", "gamma_c", "category_required"},
		{run.Options{}, "../../../fixtures/annexes/dk-mild-steel.yaml", "category_required", "gamma_"},
	} {
		checker, err := run.Open(c.options)
		if err != nil {
			t.Fatal(err)
		}
		design, err := checker.Load(c.design)
		if err != nil {
			t.Fatal(err)
		}
		result, err := design.Check(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		fallbacks := strings.Join(slices.DeleteFunc(result.Assumptions, func(s string) bool { return !strings.Contains(s, "no confirmed") }), "\n")
		if !strings.Contains(fallbacks, c.named) || strings.Contains(fallbacks, c.silent) {
			t.Errorf("%s with %+v: want %q and not %q in\n%s", c.design, c.options, c.named, c.silent, fallbacks)
		}
	}
}
