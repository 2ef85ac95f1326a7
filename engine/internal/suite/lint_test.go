package suite

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

// vendorManifest takes lines 1 to 4 of a pack.yaml.
const vendorManifest = "id: acme\nkind: vendor\nsource: a test\nextends: en1992-4"

// wantProblems holds that there are exactly these problems, in order. In each, … skips any text.
func wantProblems(t *testing.T, got []model.Problem, want ...string) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("want %d problems, got %d: %q", len(want), len(got), got)
	}
	for i, problem := range got {
		rest := filepath.ToSlash(problem.Error())
		for piece := range strings.SplitSeq(want[i], "…") {
			var found bool
			if _, rest, found = strings.Cut(rest, piece); !found {
				t.Errorf("got  %v\nwant %s", problem, want[i])
				break
			}
		}
	}
}

func TestLintFindsEverythingInOneRun(t *testing.T) {
	testkit.InFolder(t, map[string]string{"acme/pack.yaml": vendorManifest, "acme/torn.yaml": "rules: [", "acme/rules.yaml": `rules:
  - {id: misspelt, clause: "1", expr: h_eff}
  - {id: drifted, clause: "2", needs: [h], expr: h_ef}
  - {id: mistyped, clause: "3", expr: cracked + 1}
  - {id: hen, clause: "4", expr: egg}
  - {id: egg, clause: "5", expr: hen}
  - {id: gamma_c, clause: "6", expr: 2}
  - {id: gama_Mc, clause: "7", expr: feeds_the_dead}
  - {id: feeds_the_dead, clause: "8", expr: 1}
  - {id: uncited, expr: 1}
  - {id: psi_s_N, replaces: true, expr: base}
  - {id: unfinished, clause: "9", expr: "only_in_unfinished +"}
  - {id: only_in_unfinished, clause: "10", expr: 1}
inputs:
  - {id: unread, key: fastener.unread}
checks:
  - {id: acme.all, clause: "11", demand: misspelt + drifted + mistyped + hen + uncited + unfinished, resistance: 1}`})
	wantProblems(t, linted(t, "acme").Problems,
		`acme/rules.yaml:2:…unknown name "h_eff"; did you mean "h_ef"?`,
		"acme/rules.yaml:3:…`needs` lacks h_ef, has the unused h",
		"acme/rules.yaml:4:…expected a number, but this is a bool",
		"acme/rules.yaml:5:…cycle: hen → egg → hen",
		"acme/rules.yaml:7:…gamma_c clashes with the rule at rules/en1992-4/",
		`acme/rules.yaml:8:…gama_Mc is a dead rule…did you mean "gamma_Mc"?`,
		"acme/rules.yaml:9:…feeds_the_dead is a dead rule",
		"acme/rules.yaml:10:…uncited has no `clause`",
		"acme/rules.yaml:11:…psi_s_N has no `clause`",
		"acme/rules.yaml:12:…unfinished: unexpected",
		"acme/rules.yaml:15:…unread is a dead input",
		"acme/torn.yaml:1:…not valid YAML",
	)
}

func TestLintCountsEveryWayOfUsingARule(t *testing.T) {
	testkit.InFolder(t, map[string]string{"packs/acme/pack.yaml": vendorManifest + `
inputs:
  - {id: asked_about, key: fastener.asked_about}
variables:
  - {id: step, type: number}
rules:
  - {id: in_text, clause: "1", expr: 1}
  - {id: in_base, clause: "2", for: {step: "[1]"}, take: sum, expr: 1}
  - {id: gamma_c, replaces: true, clause: "3", expr: base * in_base, warning: "{in_text}"}
  - {id: amendment, amends: psi_s_N, when: cracked, clause: "4", expr: base}
  - {id: for_the_pack_above, clause: "5", expr: 1}
checks:
  - {id: acme.cone, amends: tension.cone, clause: "6", fails: {when: given(asked_about), reason: asked}}`,
		"packs/above/pack.yaml": `{id: above, kind: vendor, source: a test, extends: acme,
  checks: [{id: above.check, clause: "1", demand: for_the_pack_above, resistance: 2}]}`})
	report := linted(t, "packs")
	if wantProblems(t, report.Problems); report.Packs != 2 {
		t.Errorf("linted %d packs", report.Packs)
	}
	wantProblems(t, linted(t, "packs/acme", "./packs/acme/pack.yaml").Problems, "for_the_pack_above is a dead rule")
}

func TestLintHoldsAnAnnexToNationalChoice(t *testing.T) {
	testkit.InFolder(t, map[string]string{"xx/pack.yaml": `{id: xx, kind: annex, source: a test, extends: en1992-4}`, "xx/rules.yaml": `rules:
  - {id: gamma_c, replaces: true, expr: 1.45 * control}
  - {id: control, clause: NA.1, expr: 1.1}
  - {id: when_cracked, amends: gamma_Msp, when: cracked, clause: NA.2, expr: 2}
  - {id: psi_s_N, replaces: true, expr: 1}
  - {id: psi_re_N, replaces: true, national: NA.3, expr: 1}
  - {id: softer, amends: N0_Rk_c, when: cracked, clause: NA.4, expr: 2 * base}
inputs:
  - {id: cracked, replaces: true, default: false}
checks:
  - {id: xx.exempt, amends: tension.cone, clause: NA.5, not_required: {when: cracked, reason: exempt}}`})
	wantProblems(t, linted(t, "xx").Problems,
		"xx/rules.yaml:5:…psi_s_N is not open to national choice", ":6:…psi_re_N is not open", ":7:…N0_Rk_c is not open",
		":9:…cracked is not open", ":11:…tension.cone is not open",
	)
}

func TestLintKeepsAnotherEditionsClausesOut(t *testing.T) {
	testkit.InFolder(t, map[string]string{
		"old/pack.yaml": `id: old
kind: edition
source: a test
rules:
  - {id: factor, clause: "7.1", expr: 1.5, assumption: as in Table 4.1}
  - {id: other, clause: "7.2", expr: 2, missing: {when: "false", reason: untested, clause: "7.3"}}
checks:
  - {id: c, clause: "7.4", demand: factor, resistance: other}`,
		"heir/pack.yaml": `id: heir
kind: edition
source: a test
extends: old
rules:
  - {id: other, replaces: true, clause: "2", expr: 3}`,
		"borrower/pack.yaml": `id: borrower
kind: edition
source: a test
rules:
  - {id: factor, from: old, clause: "1"}
  - {id: reworded, from: old/factor, clause: "2", assumption: as in Table 9}
  - {id: other, from: old}
checks:
  - {id: c, from: old, clause: "3", demand: factor + reworded}`,
	})
	wantProblems(t, linted(t, ".").Problems,
		`borrower/pack.yaml:5:…another edition's "Table 4.1" in its `+"`assumption`",
		"borrower/pack.yaml:7:…other has no `clause`",
		"heir/pack.yaml:1:1: a trace under heir would show the clause numbers of old…: c, factor",
		`heir/pack.yaml:6:…another edition's "7.3" in its `+"`missing`",
	)
}

func TestLintSaysWhatItCannotUse(t *testing.T) {
	testkit.InFolder(t, map[string]string{
		"empty/notes.txt": "", "loose/rules.yaml": "rules: []", "odd/list.yaml": "[1]", "bare/pack.yaml": "{id: bare, kind: vendor}",
		"twins/a/pack.yaml": vendorManifest, "twins/b/pack.yaml": vendorManifest,
		"orphan/pack.yaml": "{id: orphan, kind: vendor, source: a test, extends: en1992}",
		"designs/a.yaml":   "concrete: {klass: C25/30}\nloads: [{N: 1}]", "designs/result.json": `{"verdict": "pass"}`,
	})
	for path, problem := range map[string]string{
		"empty":   "there is no pack, catalogue or design to lint",
		"absent":  "absent: ",
		"loose":   "loose/rules.yaml:1:1: these rules belong to no pack",
		"odd":     "odd/list.yaml:1:1: this file is neither",
		"bare":    "bare/pack.yaml:1:1: the pack has no `source`",
		"twins":   "twins/b/pack.yaml:1:1: the pack in twins/a also has the id acme",
		"orphan":  `orphan/pack.yaml:1:1: unknown pack "en1992"`,
		"designs": `designs/a.yaml:1:12: unknown key "klass"`,
	} {
		t.Run(path, func(t *testing.T) { wantProblems(t, linted(t, path).Problems, problem) })
	}
}

func linted(t *testing.T, paths ...string) *LintReport {
	t.Helper()
	report, err := Lint(t.Context(), paths...)
	if err != nil {
		t.Fatal(err)
	}
	return report
}
