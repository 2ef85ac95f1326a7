package ruletest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

func TestAResultNamesWhatItLeavesOut(t *testing.T) {
	draft := t.TempDir()
	if err := os.WriteFile(filepath.Join(draft, "pack.yaml"), []byte("id: draft\nkind: annex\nextends: en1992-4\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		design  string
		options run.Options
		warning string
	}{
		{"bonded-moment", run.Options{Annex: "uk", Rules: []string{draft}}, "The annex draft was given, and is not applied"},
		{"dk-compression-benefit", run.Options{Rules: []string{draft}}, "The design's annex dk is not applied"},
		{"etag-undercut", run.Options{Code: "hk"}, "The design is written for etag001"},
	} {
		_, result := checkedUnder(t, checkerOfCode(t, c.options), "../../../fixtures/"+c.design+".yaml")
		if warnings := strings.Join(result.Warnings, "\n"); !strings.Contains(warnings, c.warning) {
			t.Errorf("%s: no warning %q in %q", c.design, c.warning, warnings)
		}
	}
}

func TestAMisnamedLoadIsNotTakenForAnother(t *testing.T) {
	_, err := checkerOfCode(t, run.Options{Set: []string{"loads.Mz=1"}}).Load("../../../fixtures/bonded-moment.yaml")
	if err == nil || strings.Contains(err.Error(), "did you mean") || !strings.Contains(err.Error(), "T (about z)") {
		t.Errorf("got %v", err)
	}
}
