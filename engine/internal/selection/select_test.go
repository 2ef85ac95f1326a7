package selection

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

func selected(t testing.TB, checker *run.Checker, design, query string) (string, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "d.yaml")
	if err := os.WriteFile(path, []byte(design), 0o644); err != nil {
		t.Fatal(err)
	}
	selection, err := Select(t.Context(), checker, path, query, nil)
	if err != nil {
		return "", err
	}
	var lines []string
	for _, c := range append(selection.Passing, selection.Rejected...) {
		lines = append(lines, fmt.Sprintf("%s %v %s", c.Verdict, c.Keys, c.Governing))
	}
	return strings.Join(lines, "\n"), nil
}

// The bond holds τ π d h_ef ψ_re / 1.5, with ψ_re = 0.5 + h_ef / 200. At 8 MPa that passes 15 kN
// between 80 and 85 mm of M12 (14.5 and 15.8 kN) and between 90 and 95 mm of M10 (14.3 and 15.5 kN).
// At 6 MPa, M12 holds 14.0 kN at 95 mm and 15.1 kN at 100 mm. The cone is stronger in each case.
func TestSelectFindsTheLeastEmbedment(t *testing.T) {
	design := strings.Replace(testkit.TrialDesign, "N: 10", "N: 15", 1)
	for _, test := range []struct{ name, set, old, new, want string }{
		{"smallest first", "title=x", "", "", "pass [{size M10} {range I} {h_ef 95 mm}] tension.bond\npass [{size M12} {range I} {h_ef 85 mm}] tension.bond"},
		{"an option is held", "fastener.size=M12", "", "", "pass [{size M12} {range I} {h_ef 85 mm}] tension.bond"},
		{"the embedment is held", "fastener.h_ef=85", "", "", "pass [{size M12} {range I} {h_ef 85 mm}] tension.bond"},
		{"a condition stays", "fastener.size=M12", "  h_ef", "  range: II\n  h_ef", "pass [{size M12} {range II} {h_ef 100 mm}] tension.bond"},
		{"inline values go", "fastener.size=M12", "  h_ef", "  tau_Rk_cr: 99\n  h_ef", "pass [{size M12} {range I} {h_ef 85 mm}] tension.bond"},
		{"every case counts", "fastener.size=M12", "loads: [", "loads: [{N: 1}, ", "pass [{size M12} {range I} {h_ef 85 mm}] tension.bond"},
		{"no fastener is needed", "title=x", "fastener:\n  product: trial\n  size: M12\n  h_ef: 100\n", "", "pass [{size M10}"},
		{"the steel gives way", "loads.N=41", "", "", "fail [{size M10} {range I}] tension.steel"},
		{"the member is too thin", "concrete.h=110", "", "", "fail "},
	} {
		t.Run(test.name, func(t *testing.T) {
			checker := trialChecker(t, run.Options{Set: []string{test.set}}, "[false, true]", "true")
			got, err := selected(t, checker, strings.Replace(design, test.old, test.new, 1), "trial")
			if err != nil || !strings.HasPrefix(got, test.want) || strings.Contains(test.want, "tension") && got != test.want {
				t.Errorf("got %q, %v; want %q", got, err, test.want)
			}
		})
	}
}

func TestSelectReportsBadInput(t *testing.T) {
	for design, want := range map[string]string{
		strings.Replace(testkit.TrialDesign, "h: 300", "h: thick", 1):      "d.yaml:1:30: concrete.h",
		strings.Replace(testkit.TrialDesign, "size: M12", "range: hot", 1): "no product for the fastener matches",
	} {
		if _, err := selected(t, trialChecker(t, run.Options{}), design, "trial"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	_, err := selected(t, trialChecker(t, run.Options{}, "d: [10, 12]", "d: [10, x]"), testkit.TrialDesign, "trial")
	if err == nil || !strings.Contains(err.Error(), "trial.yaml:13") {
		t.Errorf("a bad catalogue gives %v", err)
	}
}

// 0.7 · 24 · √4000 · h_ef^1.5 passes 10 kip between 4.25 and 4.5 in (9.3 and 10.1 kip).
func TestSelectStepsInInchesForAUSDesign(t *testing.T) {
	design := "code: aci318-19\nunits: us\nconcrete: {f_c: 4000, h: 12}\nanchors: [[0, 0]]\nloads: [{N: 10}]\n"
	for query, want := range map[string]string{
		"astm-f1554":       "pass [{size 3/4} {steel 36} {nut hex} {h_ef 4.5 in}] tension.cone",
		"simpson-titen-hd": "fail [{size 3/4} {h_ef 4.86 in}]",
	} {
		got, err := selected(t, run.NewChecker(run.Options{Set: []string{"fastener.size=3/4"}}), design, query)
		if err != nil || !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %q, %v; want %q first", query, got, err, want)
		}
	}
}

// BenchmarkSelect tries every built-in product from a cold start.
func BenchmarkSelect(b *testing.B) {
	for b.Loop() {
		if _, err := Select(b.Context(), run.NewChecker(run.Options{}), "../../../fixtures/expansion-edge.yaml", "", nil); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkFirstProduct reads the packs and one catalogue, compiles them and checks a design.
func BenchmarkFirstProduct(b *testing.B) {
	for b.Loop() {
		d, err := run.NewChecker(run.Options{}).Load("../../../fixtures/catalog/hy200r-moment.yaml")
		if err == nil {
			_, err = d.Check(b.Context())
		}
		if err != nil {
			b.Fatal(err)
		}
	}
}

// trialChecker opens the trial product after replacing, pair by pair, parts of its catalogue.
func trialChecker(t *testing.T, options run.Options, oldAndNew ...string) *run.Checker {
	t.Helper()
	options.Catalogs = []string{testkit.Folder(t, "trial.yaml", strings.NewReplacer(oldAndNew...).Replace(testkit.TrialCatalogue))}
	checker, err := run.Open(options)
	if err != nil {
		t.Fatal(err)
	}
	return checker
}
