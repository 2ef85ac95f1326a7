package ruletest

import (
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/explain"
	"github.com/anchorcheck/anchorcheck/engine/internal/lookup"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

// chapterNumber matches a clause of the anchoring chapter, in ACI's numbering or the NSCP's.
var chapterNumber = regexp.MustCompile(`\b[R4]?17(\.\d+){2,}`)

func checkerOfCode(t *testing.T, options run.Options) *run.Checker {
	t.Helper()
	checker, err := run.Open(options)
	if err != nil {
		t.Fatal(err)
	}
	return checker
}

func checkedUnder(t *testing.T, checker *run.Checker, path string) (*run.Design, *run.Result) {
	t.Helper()
	design, err := checker.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	result, err := design.Check(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return design, result
}

func aciFixtures(t *testing.T) []string {
	t.Helper()
	return slices.DeleteFunc(testkit.Fixtures(t), func(path string) bool {
		return !strings.HasPrefix(filepath.ToSlash(path), "../../../fixtures/aci") || strings.Contains(path, "aci-2025")
	})
}

func ownChapterNumbers(t *testing.T, checker *run.Checker, code string) []string {
	t.Helper()
	rules, err := lookup.Rules(checker, "")
	if err != nil {
		t.Fatal(err)
	}
	var numbers []string
	for _, rule := range rules {
		if rule.Pack == code {
			numbers = append(numbers, chapterNumber.FindAllString(rule.Clause+" "+rule.Formula, -1)...)
		} else if rule.Pack != "common" && rule.Kind != "variable" {
			t.Errorf("%s keeps the clause %s of %s", rule.ID, rule.Clause, rule.Pack)
		}
	}
	return numbers
}

// tracedFixtures are those whose traces are read too, since tracing all of them is slow.
var tracedFixtures = []string{"aci-pedestal.yaml", "seismic-adhesive.yaml"}

// shownTexts gathers the words of a result and of its first load case's checks.
func shownTexts(t *testing.T, design *run.Design, result *run.Result) string {
	t.Helper()
	texts := slices.Concat(result.Assumptions, result.Readings, result.Warnings)
	for _, check := range result.Cases[0].Checks {
		texts = append(texts, check.Clause, check.Reason)
		if !slices.Contains(tracedFixtures, filepath.Base(result.Design)) {
			continue
		}
		root, err := explain.Trace(t.Context(), design, explain.Query{Rule: check.ID, Case: result.Cases[0].Name})
		if err != nil {
			t.Fatal(err)
		}
		explain.Walk(root, func(s *model.Step) {
			texts = append(texts, s.Title, s.Clause, s.Formula, s.Source, s.Reason)
			if s.Pack != result.Code && s.Pack != "common" && s.Kind != "variable" {
				t.Errorf("%s: the trace of %s has %s from %s", result.Design, check.ID, s.ID, s.Pack)
			}
		})
	}
	return strings.Join(texts, "\n")
}

func TestACIEditionsShowOnlyTheirOwnClauses(t *testing.T) {
	for _, code := range []string{"aci318-14", "aci318-19", "nscp2015"} {
		t.Run(code, func(t *testing.T) {
			checker := checkerOfCode(t, run.Options{Code: code})
			own, seen := ownChapterNumbers(t, checker, code), 0
			for _, path := range aciFixtures(t) {
				design, result := checkedUnder(t, checker, path)
				for _, number := range chapterNumber.FindAllString(shownTexts(t, design, result), -1) {
					if seen++; !slices.Contains(own, number) || strings.HasPrefix(number, "4") != (code == "nscp2015") {
						t.Errorf("%s shows the clause %s", path, number)
					}
				}
			}
			if seen == 0 {
				t.Error("no clause is shown at all")
			}
		})
	}
}

func TestACIDesignsRunUnderEN1992(t *testing.T) {
	checker := checkerOfCode(t, run.Options{Code: "en1992-4"})
	for _, path := range aciFixtures(t) {
		// No design among them has all the European data that its anchor needs.
		if _, result := checkedUnder(t, checker, path); result.Verdict == model.Pass {
			t.Errorf("%s passes on ACI data", path)
		}
	}
}

func TestEuropeanAnchorsNeverPassUnderACI(t *testing.T) {
	checker := checkerOfCode(t, run.Options{Code: "aci318-19"})
	for _, name := range []string{"bonded-moment", "expansion-edge", "expansion-slots"} {
		_, result := checkedUnder(t, checker, "../../../fixtures/"+name+".yaml")
		if result.Verdict == model.Pass || !strings.Contains(strings.Join(result.Warnings, "\n"), "makes no use of") {
			t.Errorf("%s: %s, with the warnings %q", name, result.Verdict, result.Warnings)
		}
	}
}

func TestACIRefusesImpossibleProductValues(t *testing.T) {
	for set, message := range map[string]string{
		"fastener.k_c=12.5":       "neither an inch-pound factor",
		"fastener.k_c=30":         "goes in k_c_uncr",
		"fastener.k_c_uncr=15":    "neither an inch-pound factor",
		"fastener.tau_cr=15":      "above that in uncracked concrete",
		"fastener.aci_category=4": "at most 3",
	} {
		_, err := checkerOfCode(t, run.Options{Set: []string{set}}).Load("../../../fixtures/aci/adhesive-si.yaml")
		if err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("%s: got %v, want %q", set, err, message)
		}
	}
}

// changedIn2019 matches the fixtures of screws, lugs, computed hooks and high grades.
var changedIn2019 = regexp.MustCompile(`screw|lug|development-(hook|grade)|no-lengths`)

// The fixtures each hold under one edition. This carries their figures over to the other two.
func TestACIEditionsAgreeWhereTheCodeDidNotChange(t *testing.T) {
	first := checkerOfCode(t, run.Options{Code: "aci318-14"})
	for _, code := range []string{"aci318-19", "nscp2015"} {
		checker := checkerOfCode(t, run.Options{Code: code})
		for _, path := range aciFixtures(t) {
			_, want := checkedUnder(t, first, path)
			if code == "aci318-19" && changedIn2019.MatchString(filepath.Base(path)) || code == "nscp2015" && want.Units.System == "us" {
				continue
			}
			_, got := checkedUnder(t, checker, path)
			for i, c := range want.Cases {
				if !slices.EqualFunc(c.Checks, got.Cases[i].Checks, sameOutcome) {
					t.Errorf("%s, %s: %s differs from aci318-14", path, c.Name, code)
				}
			}
		}
	}
}

func sameOutcome(a, b model.Check) bool {
	return a.ID == b.ID && a.Status == b.Status && reflect.DeepEqual(a.Demand, b.Demand) && reflect.DeepEqual(a.Resistance, b.Resistance)
}
