package diff

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// Whichever rule is nudged, and beside an idle change to another, the checks that move are among
// those that it is said to reach, and it alone is blamed.
func TestDiffBlamesTheRuleThatWasNudged(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	const sampled = 8
	checker, err := run.Open(run.Options{Code: run.DefaultCode, Annex: run.NoAnnex})
	if err != nil {
		t.Fatal(err)
	}
	designs := []string{edgeDesign, bondedDesign, "../../../fixtures/annexes/uk-recommended.yaml", "../../../fixtures/channel-edge-shear.yaml"}
	var ids []string
	for _, path := range designs {
		design, err := checker.Load(path)
		if err == nil {
			_, err = design.CheckWith(t.Context(), graph.Options{Trace: true, Reached: func(r *rulebook.Rule) {
				if r.Kind == rulebook.Formula && r.Amends == "" && r.Pack.Kind == rulebook.Edition && design.Program.NodeOf(r).Type == graph.Number {
					ids = append(ids, r.ID)
				}
			}})
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	ids = slices.Compact(slices.Sorted(slices.Values(ids)))
	order, moved := rand.New(rand.NewPCG(1, 2)).Perm(len(ids)), 0
	for i, at := range order[:min(sampled, len(ids))] {
		nudged, idle := ids[at], ids[order[(i+1)%len(ids)]]
		d := compared(t, "en1992-4", draftOf(t, fmt.Sprintf(
			"rules: [{id: %s, replaces: true, expr: 0.9 * base}, {id: idle, amends: %s, when: 'true', expr: base}]", nudged, idle)), designs...)
		for _, design := range d.Designs {
			for _, check := range design.Checks {
				if !check.Changed {
					continue
				}
				if moved++; len(check.Causes) != 1 || check.Causes[0].Rule != nudged || !slices.Contains(d.Rules[0].Reaches, check.ID) {
					t.Errorf("%s beside %s: %s in %s has the causes %v", nudged, idle, check.ID, design.Design, check.Causes)
				}
			}
		}
	}
	if moved == 0 {
		t.Error("no check moved")
	}
}
