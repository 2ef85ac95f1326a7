package diff

import (
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

func TestAnnexesSideBySide(t *testing.T) {
	draft := testkit.Folder(t, "pack.yaml", `{id: xx, kind: annex, source: a test, extends: en1992-4, confirms: [gamma_Mp], rules: [
  {id: gamma_c, replaces: true, clause: NA.1, source: a vote, expr: 1.1 * base}]}`)
	a, err := CompareAnnexes(t.Context(), []string{"en1992-4+dk", draft}, []string{"fastener.f_uk=500", "fastener.f_yk=300"})
	if err != nil {
		t.Fatal(err)
	}
	column := func(name string) int { return slices.IndexFunc(a.Stacks, func(s Stack) bool { return s.Name == name }) }
	if column("en1992-4+dk") >= 0 || column(draft) != len(a.Stacks)-1 || !slices.Contains(a.Reference, "fastener.f_uk = 500 MPa") {
		t.Fatalf("the stacks are %v, for %v", a.Stacks, a.Reference)
	}
	// Persistent, accidental and seismic, by Table 4.1 and the Danish annex.
	for _, c := range []struct{ id, stack, want string }{
		{"gamma_c", "en1992-4", "recommended 1.5 1.2 1.5"},
		{"gamma_c", "dk", "set 1.45 1 1"},
		{"gamma_c", draft, "set 1.65 1.32 1.65"},
		{"gamma_Mp", draft, "confirmed 1.65 1.32 1.65"},
		{"gamma_Ms_N_code", "dk", "set 2 1.75 1.75"}, // 1.2 and 1.05 × 500 / 300
		{"gamma_Ms_re", draft, "falls back 1.15 1 1.15"},
	} {
		choice := a.Parameters[slices.IndexFunc(a.Parameters, func(p Parameter) bool { return p.ID == c.id })].Choices[column(c.stack)]
		if got := choice.Status + " " + strings.Join(choice.Values[:3], " "); got != c.want {
			t.Errorf("%s under %s: got %s, want %s", c.id, c.stack, got, c.want)
		}
		if c.id == "gamma_c" && c.stack == draft && (choice.Clause != "NA.1" || choice.Source != "a vote" || choice.Definition[0] != "= 1.1 * base") {
			t.Errorf("the draft's grounds are %+v", choice)
		}
	}
}
