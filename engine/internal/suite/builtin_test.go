package suite

import (
	"context"
	"sync"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

// builtInSuite is `check test rules fixtures catalogs`, run once for all the tests that read it.
var builtInSuite = sync.OnceValue(func() *suite {
	return runSuite(context.Background(), []string{"../../../rules", "../../../fixtures", "../../../catalogs"})
})

func TestRuleExamplesAndFixtures(t *testing.T) {
	s := builtInSuite()
	report := s.report()
	for _, problem := range append(model.Problems(s.ps.Err()), report.Failures...) {
		t.Error(problem)
	}
	if files := len(testkit.Fixtures(t)); report.Examples == 0 || report.Fixtures < files {
		t.Errorf("%d examples and %d of %d fixtures ran", report.Examples, report.Fixtures, files)
	}
}

func TestBuiltInFormulasHaveExamples(t *testing.T) {
	for _, r := range builtInSuite().stated {
		if r.Kind == rulebook.Formula && r.Formula != "" && r.From == "" && len(r.Examples) == 0 {
			t.Errorf("%s: %s states a formula and has no example", r.Pos, r.ID)
		}
	}
}

func TestBuiltInRulesStateTheirNeeds(t *testing.T) {
	for _, r := range builtInSuite().stated {
		if node := r.program.NodeOf(r.Rule); node != nil && len(node.Uses) > 0 && r.NeedsPos.Line == 0 {
			t.Errorf("%s: %s does not state its needs, %v", r.Pos, r.ID, node.Uses)
		}
	}
}

func TestBuiltInPacksAndCataloguesPassLint(t *testing.T) {
	report := linted(t, "../../../rules", "../../../catalogs")
	for _, problem := range append(report.Problems, report.Warnings...) {
		t.Error(problem)
	}
	if report.Packs == 0 || report.Catalogs == 0 {
		t.Errorf("linted %d packs and %d catalogues", report.Packs, report.Catalogs)
	}
}
