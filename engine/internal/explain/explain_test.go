package explain

import (
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

func explained(t *testing.T, query Query) *model.Step {
	t.Helper()
	step, err := Trace(t.Context(), loadedForTrace(t, "../../../fixtures/expansion-edge.yaml"), query)
	if err != nil {
		t.Fatal(err)
	}
	return step
}

func loadedForTrace(t *testing.T, path string) *run.Design {
	t.Helper()
	checker, err := run.Open(run.Options{})
	if err != nil {
		t.Fatal(err)
	}
	design, err := checker.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	return design
}

func homeOf(t *testing.T, root *model.Step, id string) *model.Step {
	t.Helper()
	var found *model.Step
	Walk(root, func(s *model.Step) {
		if s.ID == id && !s.Repeated && found == nil {
			found = s
		}
	})
	if found == nil {
		t.Fatalf("the trace has no step %s", id)
	}
	return found
}

func TestExplainStartsWithDemandAndResistance(t *testing.T) {
	root := explained(t, Query{Rule: "shear.edge"})
	if root.Lines[0].Role != "demand" || root.Lines[1].Role != "resistance" || root.Needs[0].ID != "V_Ed_g" || root.Needs[1].ID != "V_Rd_c" {
		t.Errorf("starts with %s, %s and needs %s, %s", root.Lines[0].Role, root.Lines[1].Role, root.Needs[0].ID, root.Needs[1].ID)
	}
	// Handbook example 3.20.
	if got := *root.Needs[1].Value; math.Abs(got-13.183) > 0.001 {
		t.Errorf("the resistance is %v", got)
	}
	if input := homeOf(t, root, "h_ef"); input.Kind != "input" || !strings.Contains(input.Place, "expansion-edge.yaml:8:") {
		t.Errorf("h_ef is a %s at %s", input.Kind, input.Place)
	}
	if fallback := homeOf(t, root, "cracked"); fallback.Kind != "default" || fallback.Key != "concrete.cracked" || !fallback.Aside {
		t.Errorf("cracked is %+v", fallback)
	}
}

func TestExplainShowsOnlyTheWayTaken(t *testing.T) {
	root := explained(t, Query{Rule: "tension.cone"})
	for id, want := range map[string]string{
		"N0_Rk_c":  "k_1 * sqrt(f_ck) * h_ef**1.5 | 7.7 * sqrt(20) * 70**1.5",
		"k_1":      "k_cr_N | 7.7 | cracked",
		"psi_re_N": "1 | 1 | h_ef < 100 | not dense_reinforcement",
	} {
		line := homeOf(t, root, id).Lines[0]
		got := []string{line.Symbols, line.Numbers}
		for _, fact := range line.Because {
			got = append(got, fact.Symbols)
		}
		if strings.Join(got, " | ") != want {
			t.Errorf("%s: got %q, want %q", id, got, want)
		}
	}
	if written := homeOf(t, root, "k_1").Lines[0].Written; written != "cracked ? k_cr_N : k_ucr_N" {
		t.Errorf("k_1 is written %q", written)
	}
}

func TestExplainJoinsAnchorsThatAgree(t *testing.T) {
	var got []string
	for _, line := range explained(t, Query{Rule: "shear.edge/to_edge"}).Lines {
		if line.At != "" {
			got = append(got, line.At+": "+line.Numbers+" = "+line.Text)
		}
	}
	if want := []string{"anchors 1, 3: -90 - (-190) = 100 mm", "anchors 2, 4: 90 - (-190) = 280 mm"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestExplainStopsAtItsDepth(t *testing.T) {
	root := explained(t, Query{Rule: "tension.cone", Depth: 1})
	for _, need := range root.Needs {
		if len(need.Needs) > 0 {
			t.Errorf("%s has needs beneath the depth", need.ID)
		}
	}
	if len(homeOf(t, root, "N_Rd_c").Lines) == 0 {
		t.Error("the last level has no formula")
	}
}

// In every fixture each step is worked out once, each name leads to a step, and a trace agrees with
// the result.
func TestWorkingsLoseNoStep(t *testing.T) {
	paths, _ := filepath.Glob("../../../fixtures/*.yaml")
	for i, path := range paths {
		if testing.Short() && i%8 != 0 {
			continue
		}
		working, err := Work(t.Context(), loadedForTrace(t, path), "")
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		homes := map[int]*model.Step{}
		for i, root := range working.Steps {
			if check := working.Case.Checks[i]; root.ID != check.ID || root.Status != check.Status || root.At != check.At {
				t.Errorf("%s: the trace of %s is %s %s at %q", path, check.ID, root.ID, root.Status, root.At)
			}
			Walk(root, func(s *model.Step) {
				if !s.Repeated && homes[s.Number] != nil {
					t.Errorf("%s: two steps have the number %d", path, s.Number)
				} else if !s.Repeated {
					homes[s.Number] = s
				}
			})
		}
		for _, s := range homes {
			for _, need := range s.Needs {
				if home := homes[need.Number]; home == nil || home.ID != need.ID || home.Text != need.Text {
					t.Errorf("%s: %s needs %s #%d, which is %+v", path, s.ID, need.ID, need.Number, home)
				}
			}
		}
	}
}

// The middle anchor of three has two neighbours alike, and its sum must show both.
func TestExplainLosesNoTermOfASum(t *testing.T) {
	checker, err := run.Open(run.Options{Set: []string{"channel.anchors=[-150, 0, 150]"}})
	if err != nil {
		t.Fatal(err)
	}
	design, err := checker.Load("../../../fixtures/channel-edge-tension.yaml")
	if err != nil {
		t.Fatal(err)
	}
	step, err := Trace(t.Context(), design, Query{Rule: "tension.cone/neighbours_N"})
	if err != nil {
		t.Fatal(err)
	}
	if terms := step.Lines; terms[0].Role != "sum" || terms[0].At != "anchor 1" || terms[1].At != "anchor 3" {
		t.Errorf("the terms are %+v", step.Lines)
	}
	var contexts []string
	Walk(step, func(s *model.Step) {
		if s.ID == "N_Ed_a" && !s.Repeated {
			contexts = append(contexts, s.For)
		}
	})
	if len(contexts) < 2 || !strings.HasSuffix(contexts[0], "anchor 1") || !strings.HasSuffix(contexts[1], "anchor 2") {
		t.Errorf("the anchors' forces are for %q", contexts)
	}
}
