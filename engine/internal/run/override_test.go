package run

import (
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

func TestAResultNamesWhatAVendorChanges(t *testing.T) {
	for _, c := range []struct{ name, annex, rules, named, warning string }{
		{"a national parameter", "dk", "rules: [{id: gamma_c, replaces: true, expr: 1.2}]", "replaces gamma_c of dk", "gamma_c (Partial factor for concrete), which is a national"},
		{"a recommended value", "none", "rules: [{id: gamma_c, replaces: true, expr: 1.2}]", "replaces gamma_c of en1992-4", "recommended value"},
		{"an amendment", "dk", "rules: [{id: low, amends: gamma_c, when: cracked, expr: 1.2}]", "amends gamma_c of dk", "national parameter"},
		{"the annex's own rule", "dk", "rules: [{id: gamma_3, replaces: true, expr: 0.8}]", "replaces gamma_3 of dk", "the annex dk"},
		{"a context", "dk", "rules: [{id: N_Rd_c, replaces: true, with: {gamma_c: 1.2}, expr: base}]", "sets gamma_c of dk", "sets gamma_c"},
		{"a rule above the parameter", "dk", "rules: [{id: N_Rd_c, replaces: true, expr: N_Rk_c / 1.2}]", "replaces N_Rd_c of en1992-4", "national parameter: gamma_c"},
		{"a rule cited anew", "none", "rules: [{id: gamma_c, from: en1992-4, expr: 1.2}]", "replaces gamma_c of en1992-4", "national parameter"},
		{"the column of the factors", "dk", "rules: [{id: accidental, replaces: true, expr: 'true'}]", "replaces accidental of en1992-4", "national parameter depends"},
		{"that column in a context", "dk", "rules: [{id: N_Rd_c, replaces: true, with: {accidental: 'true'}, expr: base}]", "sets accidental of en1992-4", "national parameter depends"},
		{"a default beneath a parameter", "dk", "inputs: [{id: situation, replaces: true, default: accidental}]", "replaces situation of common", "national parameter depends"},
		{"an exemption", "dk", "checks: [{id: spared, amends: tension.cone, not_required: {when: cracked, reason: tested}}]", "amends tension.cone of en1992-4", ""},
		{"an input", "dk", "inputs: [{id: k_cr_N, replaces: true, default: 9}]", "replaces k_cr_N of en1992-4", ""},
		{"a factor on the code's", "dk", "rules: [{id: N_Rd_c, replaces: true, expr: 0.9 * base}]", "replaces N_Rd_c of en1992-4", ""},
		{"nothing", "dk", "", "", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			checker := trialChecker(t, Options{Annex: c.annex}, "tables:", c.rules+"\ntables:")
			d, err := checker.Parse("d.yaml", []byte(testkit.TrialDesign))
			if err != nil {
				t.Fatal(err)
			}
			result, err := d.Check(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			named := slices.ContainsFunc(result.Overrides, func(o model.Override) bool {
				return o.By == "trial" && o.How+" "+o.Rule+" of "+o.Of == c.named
			})
			if named == (c.named == "") || c.named == "" && len(result.Overrides) > 0 {
				t.Errorf("want %q among %+v", c.named, result.Overrides)
			}
			warnings := strings.Join(result.Warnings, "\n")
			if !strings.Contains(warnings, c.warning) || c.warning == "" && strings.Contains(warnings, "national") {
				t.Errorf("want %q in\n%s", c.warning, warnings)
			}
		})
	}
}

func TestAResultCarriesTheHeading(t *testing.T) {
	checker := trialChecker(t, Options{})
	d, err := checker.Parse("d.yaml", []byte(testkit.TrialDesign+"heading: {project: Hall A, author: , date: 2026-03-01, revision: 02}"))
	if err != nil {
		t.Fatal(err)
	}
	result, err := d.Check(t.Context())
	if want := (design.Heading{Project: "Hall A", Date: "2026-03-01", Revision: "02"}); err != nil || *result.Heading != want {
		t.Errorf("got %+v, %v", result.Heading, err)
	}
	wantOutcome(t, trialOutcome(checker, testkit.TrialDesign+"heading: {projekt: A}"), "error", `did you mean "project"`)
}
