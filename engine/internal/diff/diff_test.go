package diff

import (
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

const (
	edgeDesign   = "../../../fixtures/expansion-edge.yaml"
	bondedDesign = "../../../fixtures/bonded-moment.yaml"
)

const draftHeader = "id: draft\nkind: vendor\nextends: en1992-4\n"

// draftOf returns the stack of EN 1992-4 and a pack with some sections.
func draftOf(t *testing.T, sections string) string {
	return "en1992-4+" + testkit.Folder(t, "pack.yaml", draftHeader+sections)
}

func compared(t *testing.T, before, after string, paths ...string) *Diff {
	t.Helper()
	diff, err := Compare(t.Context(), before, after, paths, run.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return diff
}

func changesIn(d *Diff) string {
	var changes []string
	for _, rule := range d.Rules {
		changes = append(changes, rule.Change+" "+rule.ID)
	}
	return strings.Join(changes, ", ")
}

// blamed returns the rules responsible for a check in the first design.
func blamed(t *testing.T, d *Diff, id string) string {
	t.Helper()
	if len(d.Designs) == 0 {
		t.Fatal("no design was compared: ", d.Problems)
	}
	var rules []string
	for _, check := range d.Designs[0].Checks {
		for _, cause := range check.Causes {
			if check.ID == id {
				rules = append(rules, cause.Rule)
			}
		}
	}
	slices.Sort(rules)
	return strings.Join(rules, " ")
}

func TestDiffComparesMeaning(t *testing.T) {
	t.Parallel()
	cases := []struct {
		before, after string
		same          bool
	}{
		{"1.5 * A", "((A) * 1.50)", true},
		{"1.2 * 1.25 * A", "3 * A / 2", true},
		{"A - (B - C)", "C + A - B", true},
		{"A / (B / C)", "C * A / B", true},
		{"min(A, min(B, 1))", "min(1.0, B, A)", true},
		{"A > B ? 1 : 2", "not (B < A) ? 2 : 1", true},
		{"A in [1, 2] && cracked", "A in [2, 1] and cracked", true},
		{"sqrt(A) * 2 * kN", "2000 * A^0.5", true},
		{`{"a": 1, "b": 2}["a"]`, `{"b": 2, "a": 1}["a"]`, true},
		{"1.5 * A", "1.5000001 * A", false},
		{"A - B", "B - A", false},
		{"A / B * C", "A / (B * C)", false},
		{"(A + B) * C", "A + B * C", false},
		{"A ** B", "B ** A", false},
		{"A < B", "A <= B", false},
		{"min(A, max(B, 1))", "min(A, B, 1)", false},
		{`{"a": 1, "b": 2}["a"]`, `{"a": 2, "b": 1}["a"]`, false},
		{"given(A) and A > 1", "A > 1 and given(A)", false},
	}
	names, before, after := strings.NewReplacer("A", "h", "B", "h_ef", "C", "d"), "rules:\n", "rules:\n"
	for i, c := range cases {
		before += fmt.Sprintf("- {id: my_%d, expr: '%s'}\n", i, names.Replace(c.before))
		after += fmt.Sprintf("- {id: my_%d, expr: '%s'}\n", i, names.Replace(c.after))
	}
	changes := changesIn(compared(t, draftOf(t, before), draftOf(t, after))) + ","
	for i, c := range cases {
		if changed := strings.Contains(changes, fmt.Sprintf("my_%d,", i)); changed == c.same {
			t.Errorf("%s against %s: changed is %v", c.before, c.after, changed)
		}
	}
}

func TestDiffListsWhatAnOverlayChanges(t *testing.T) {
	t.Parallel()
	const first, second = "{id: my_a, amends: gamma_c, when: cracked, expr: 2}", "{id: my_b, amends: gamma_c, when: cracked, expr: 3}"
	for name, c := range map[string]struct{ before, after, want string }{
		"restated":   {"", "rules: [{id: gamma_c, replaces: true, title: T, clause: C, expr: '(accidental) ? 1.20 : 1.50'}]", ""},
		"base alone": {"", "rules: [{id: gamma_Mc_V, replaces: true, expr: base}, {id: gamma_c, replaces: true, expr: 1 * base}]", ""},
		"reordered":  {"rules: [{id: my_a, expr: 1}, {id: my_b, expr: 2}]", "rules: [{id: my_b, expr: 2}, {id: my_a, expr: 1}]", ""},
		"renamed":    {"rules: [{id: my_a, expr: 1}]", "rules: [{id: my_b, expr: 1}]", "added my_b, removed my_a"},
		"context":    {"", "rules: [{id: gamma_Mc_V, replaces: true, with: {gamma_inst: 2}, expr: gamma_Mc}]", "changed gamma_Mc_V"},
		"default":    {"", "inputs: [{id: gamma_inst, replaces: true, default: 1.2}]", "changed gamma_inst"},
		"condition":  {"", "checks: [{id: my_c, amends: tension.cone, fails: {when: cracked, reason: r}}]", "added my_c"},
		"amendments": {"rules: [" + first + ", " + second + "]", "rules: [" + second + ", " + first + "]", "changed my_b, changed my_a"},
		// Once replaced, the minimum raises a product's own factor.
		"asked about": {"", "rules: [{id: gamma_Ms_V_min, replaces: true, expr: 1.25}]", "changed gamma_Ms_V_min"},
	} {
		if got := changesIn(compared(t, draftOf(t, c.before), draftOf(t, c.after))); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestDiffFollowsTheGraph(t *testing.T) {
	t.Parallel()
	for rule, c := range map[string]struct{ reaches, misses string }{
		"{id: gamma_c, replaces: true, expr: 2}":               {"tension.cone shear.edge combined.concrete", "tension.steel"},
		"{id: my_a, amends: gamma_Mp, when: cracked, expr: 2}": {"tension.bond tension.pullout", "tension.cone"},
		// Pry-out reuses the cone's rules, but with ψ_M,N held at 1.
		"{id: psi_M_N, replaces: true, expr: 2}": {"tension.cone", "shear.pryout"},
	} {
		reaches := compared(t, "en1992-4", draftOf(t, "rules: ["+rule+"]")).Rules[0].Reaches
		for check := range strings.FieldsSeq(c.reaches + " " + c.misses) {
			if slices.Contains(reaches, check) == (check == c.misses) {
				t.Errorf("%s reaches %v, which is wrong about %s", rule, reaches, check)
			}
		}
	}
}

func TestDiffOfTheDanishAnnex(t *testing.T) {
	t.Parallel()
	// The second design names the annex itself, which has to yield.
	d := compared(t, "en1992-4", "dk", edgeDesign, "../../../fixtures/dk-compression-benefit.yaml", edgeDesign)
	gamma := d.Rules[slices.IndexFunc(d.Rules, func(r RuleChange) bool { return r.ID == "gamma_c" })]
	if gamma.Before.Definition[0] != "= accidental ? 1.2 : 1.5" || gamma.After.Clause != "Table 4.1 DK NA" || gamma.Before.Source == "" {
		t.Errorf("γ_c goes from %+v to %+v", gamma.Before, gamma.After)
	}
	if len(d.Designs) != 2 || !d.Designs[0].Flips || d.Designs[0].After.Verdict != model.Pass || d.Designs[1].Flips {
		t.Fatalf("got %+v", d.Designs)
	}
	for _, change := range []*float64{d.Designs[0].Change, d.Designs[1].Change, d.Spread[0].Median} {
		if math.Abs(*change-(1.45/1.5-1)) > 1e-9 {
			t.Errorf("a concrete check changes by %v", *change)
		}
	}
	if s := d.Spread[0]; s.Compared != 2 || s.Lower != 2 || s.Higher != 0 || s.Flips != 1 {
		t.Errorf("the spread of the designs is %+v", s)
	}
	for check, want := range map[string]string{
		"tension.cone": "gamma_c", "tension.steel": "gamma_Ms_N_min", "shear.steel": "gamma_Ms_V_min",
		"combined.steel": "gamma_Ms_N_min gamma_Ms_V_min", "tension.blowout": "",
	} {
		if got := blamed(t, d, check); got != want {
			t.Errorf("%s: blamed %q, want %q", check, got, want)
		}
	}
}

func skipIfShort(t *testing.T) {
	if testing.Short() {
		t.Skip("compiles many stacks")
	}
}

func TestDiffBlamesOnlyWhatMadeADifference(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	const gammaC = "{id: gamma_c, replaces: true, expr: 1.6}"
	for name, c := range map[string]struct{ sections, check, want string }{
		"two rules":          {"rules: [" + gammaC + ", {id: psi_s_N, replaces: true, expr: 0.5}]", "tension.cone", "gamma_c psi_s_N"},
		"same value":         {"rules: [" + gammaC + ", {id: psi_re_N, replaces: true, expr: 1}]", "tension.cone", "gamma_c"},
		"passes a change on": {"rules: [" + gammaC + ", {id: gamma_Mc, replaces: true, expr: gamma_c}]", "tension.cone", "gamma_c"},
		"does not govern":    {"rules: [" + gammaC + ", {id: gamma_Mp, replaces: true, expr: 1}]", "combined.concrete", "gamma_c"},
		"amendment":          {"rules: [{id: my_a, amends: gamma_c, when: cracked, expr: 1.1 * base}]", "tension.cone", "my_a"},
		"idle amendment":     {"rules: [" + gammaC + ", {id: my_a, amends: gamma_Mc, when: not cracked, expr: 3}]", "tension.cone", "gamma_c"},
		"context":            {"rules: [{id: gamma_Mc_V, replaces: true, with: {gamma_inst: 2}, expr: gamma_Mc}]", "shear.edge", "gamma_Mc_V"},
		"default":            {"inputs: [{id: gamma_inst, replaces: true, default: 1.2}]", "tension.cone", "gamma_inst"},
		"condition":          {"checks: [{id: my_c, amends: tension.cone, fails: {when: cracked, reason: r}}]", "tension.cone", "my_c"},
		"new check":          {"checks: [{id: detailing.x, demand: 300, resistance: h}]", "detailing.x", "detailing.x"},
		"missing data": {
			"inputs: [{id: my_k, key: fastener.my_k}]\nrules: [{id: gamma_Mp, replaces: true, expr: my_k}]", "tension.pullout", "gamma_Mp",
		},
	} {
		draft := draftOf(t, c.sections)
		for _, d := range []*Diff{compared(t, "en1992-4", draft, edgeDesign), compared(t, draft, "en1992-4", edgeDesign)} {
			if got := blamed(t, d, c.check); got != c.want {
				t.Errorf("%s: blamed %q, want %q", name, got, c.want)
			}
		}
	}
}

func TestDiffGoesOnAfterABadDesign(t *testing.T) {
	t.Parallel()
	design, err := os.ReadFile(bondedDesign)
	if err != nil {
		t.Fatal(err)
	}
	withKey := strings.Replace(string(design), "\nanchors:", "\nsite: {wet: true}\ncode: nonesuch\nanchors:", 1)
	dir := testkit.Folder(t, "a.yaml", "loads: [", "deep/b.yaml", withKey)
	draft := draftOf(t, "inputs: [{id: my_wet, key: site.wet, type: bool}]")
	d := compared(t, "en1992-4", draft, dir+"/a.yaml", "absent.yaml", dir+"/deep/b.yaml")
	if len(d.Problems) != 2 || blamed(t, d, "scope.coverage") != "my_wet" || d.Designs[0].Before.Verdict != model.Incomplete || d.Designs[0].Change != nil {
		t.Errorf("got %+v with the problems %v", d.Designs, d.Problems)
	}
	d = compared(t, "en1992-4", draftOf(t, "rules: [{id: gamma_Mp, replaces: true, expr: 1 / (h_ef - 70)}]"), edgeDesign, bondedDesign)
	if len(d.Designs) != 1 || len(d.Problems) != 1 || !strings.Contains(d.Problems[0].Message, "in "+edgeDesign+": under en1992-4+") {
		t.Errorf("got %d designs with the problems %v", len(d.Designs), d.Problems)
	}
}

func TestDiffStacks(t *testing.T) {
	t.Parallel()
	annex := func(extends string) string {
		return testkit.Folder(t, "a+b/pack.yaml", "id: mine\nkind: annex\nextends: "+extends) + "/a+b"
	}
	for stack, want := range map[string]string{
		"EN1992-4+none":             "common en1992-4",
		"dk+" + annex("dk"):         "common en1992-4 dk mine",
		annex("en1992-4"):           "common en1992-4 mine",
		"dk+" + annex("en1992-4"):   "no place for the annex dk",
		"aci318-19+en1992-4":        "no place for the edition aci318-19",
		"aci318-19+dk":              "is written for en1992-4",
		"en1992-4+":                 "lacks a pack",
		"en1992-4+dkk":              `unknown pack "dkk"`,
		"en1992-4+./absent":         "./absent: ",
		draftOf(t, "rules: [a: 1]"): "pack.yaml:4:",
	} {
		d, err := Compare(t.Context(), "en1992-4", stack, nil, run.Options{})
		got := fmt.Sprint(err)
		if err == nil {
			got = ""
			for _, pack := range d.After.Packs {
				got += pack.ID + " "
			}
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", stack, got, want)
		}
	}
}
