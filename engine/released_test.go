package engine_test

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Each line of ids.txt is a stack, a kind of id, and the ids that the release had of it. An overlay
// lists only what it adds to its edition.
func TestTheReleasedIDsHold(t *testing.T) {
	stacks := map[string]map[string]bool{}
	for _, line := range releasedLines(t, "ids.txt") {
		words := strings.Fields(line)
		stack, kind := words[0], words[1]
		if stacks[stack] == nil {
			stacks[stack] = idsOf(t, stack)
		}
		for _, id := range words[2:] {
			if !stacks[stack][kind+" "+id] {
				t.Errorf("%s has lost the %s %s", stack, kind, id)
			}
		}
	}
}

func idsOf(t *testing.T, stack string) map[string]bool {
	t.Helper()
	packs := strings.Split(stack, "+")
	rules, err := opened(t, engine.Options{Code: packs[0], Rules: packs[1:]}).Rules("")
	if err != nil {
		t.Fatal(err)
	}
	ids := map[string]bool{}
	for _, rule := range rules {
		ids[rule.Kind+" "+rule.ID], ids["result "+rule.Reports] = true, true
		// A formula may replace an input as well as a formula.
		ids["formula "+rule.ID] = ids["formula "+rule.ID] || rule.Kind == "input"
		for _, key := range rule.Keys {
			ids["key "+key] = true
		}
	}
	return ids
}

func opened(t *testing.T, options engine.Options) *engine.Checker {
	t.Helper()
	checker, err := engine.Open(options)
	if err != nil {
		t.Fatal(err)
	}
	return checker
}

// The release wrote these files, with `check new` and `check -o`.
func TestFilesOfTheReleaseStillOpen(t *testing.T) {
	t.Chdir("testdata/released")
	report, err := engine.Test("acme")
	if err != nil || report.Verdict != engine.Pass {
		t.Errorf("the vendor's pack: %+v, %v", report, err)
	}
	for path, rules := range map[string][]string{"design.yaml": {"annex"}, "acme/fixtures/acme-anchor.yaml": {"acme"}} {
		design, err := opened(t, engine.Options{Rules: rules}).Load(path)
		if err != nil {
			t.Fatal(err)
		}
		if result, err := design.Check(); err != nil || result.Verdict != engine.Pass {
			t.Errorf("%s no longer passes: %v", path, err)
		}
	}
	data, err := os.ReadFile("result.json")
	if err != nil {
		t.Fatal(err)
	}
	var stored engine.Result
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&stored); err != nil || stored.Verdict != engine.Pass || stored.Governed() != nil {
		t.Errorf("the stored result reads as %s: %v", stored.Verdict, err)
	}
	verified, err := engine.Verify("result.json", engine.Options{})
	if err != nil || verified[0].Cases != len(stored.Cases) {
		t.Fatalf("the stored result cannot be verified: %v", err)
	}
	for _, difference := range verified[0].Differences {
		if strings.Contains(difference, "cannot be computed") || strings.HasPrefix(difference, "verdict") || strings.Contains(difference, "places") {
			t.Error(difference)
		}
	}
}
