package engine

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func selected(t testing.TB, checker *Checker, design, query string) (string, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "d.yaml")
	if err := os.WriteFile(path, []byte(design), 0o644); err != nil {
		t.Fatal(err)
	}
	selection, err := checker.Select(path, query, nil)
	if err != nil {
		return "", err
	}
	var lines []string
	for _, c := range append(selection.Passing, selection.Rejected...) {
		lines = append(lines, fmt.Sprintf("%s %v %s", c.Verdict, c.Keys, c.Governing))
	}
	return strings.Join(lines, "\n"), nil
}

// Under 15 kN the bond, τ π d h_ef / 1.5, needs 74.6 mm of M12 at 8 MPa, 99.5 mm at 6 MPa, and 89.5 mm
// of M10 at 8 MPa. The cone, 7.7 √20 h_ef^1.5 / 1.5 times ψ_re = 0.5 + h_ef / 200, holds 14.8 kN at
// 80 mm and 16.6 kN at 85 mm.
func TestSelectFindsTheLeastEmbedment(t *testing.T) {
	design := strings.Replace(trialDesign, "N: 10", "N: 15", 1)
	for _, test := range []struct{ name, set, old, new, want string }{
		{"smallest first", "title=x", "", "", "pass [{size M10} {range I} {h_ef 90 mm}] tension.bond\npass [{size M12} {range I} {h_ef 85 mm}] tension.cone"},
		{"an option is held", "fastener.size=M12", "", "", "pass [{size M12} {range I} {h_ef 85 mm}] tension.cone"},
		{"the embedment is held", "fastener.h_ef=85", "", "", "pass [{size M12} {range I} {h_ef 85 mm}] tension.cone"},
		{"a condition stays", "fastener.size=M12", "  h_ef", "  range: II\n  h_ef", "pass [{size M12} {range II} {h_ef 100 mm}] tension.bond"},
		{"inline values go", "fastener.size=M12", "  h_ef", "  k_cr_N: 99\n  h_ef", "pass [{size M12} {range I} {h_ef 85 mm}] tension.cone"},
		{"every case counts", "fastener.size=M12", "loads: [", "loads: [{N: 1}, ", "pass [{size M12} {range I} {h_ef 85 mm}] tension.cone"},
		{"no fastener is needed", "title=x", "fastener:\n  product: trial\n  size: M12\n  h_ef: 100\n", "", "pass [{size M10}"},
		{"the steel gives way", "loads.N=41", "", "", "fail [{size M10} {range I}] tension.steel"},
		{"the member is too thin", "concrete.h=110", "", "", "fail "},
	} {
		t.Run(test.name, func(t *testing.T) {
			checker := trialChecker(t, Options{Set: []string{test.set}}, "[false, true]", "true")
			got, err := selected(t, checker, strings.Replace(design, test.old, test.new, 1), "trial")
			if err != nil || !strings.HasPrefix(got, test.want) || strings.HasSuffix(test.want, "e") && got != test.want {
				t.Errorf("got %q, %v; want %q", got, err, test.want)
			}
		})
	}
}

func TestSelectReportsBadInput(t *testing.T) {
	for design, want := range map[string]string{
		strings.Replace(trialDesign, "h: 300", "h: thick", 1):      "d.yaml:1:30: concrete.h",
		strings.Replace(trialDesign, "size: M12", "range: hot", 1): "no product for the fastener matches",
	} {
		if _, err := selected(t, trialChecker(t, Options{}), design, "trial"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	_, err := selected(t, trialChecker(t, Options{}, "d: [10, 12]", "d: [10, x]"), trialDesign, "trial")
	if err == nil || !strings.Contains(err.Error(), "trial.yaml:13") {
		t.Errorf("a bad catalogue gives %v", err)
	}
}

// BenchmarkSelect tries every built-in product from a cold start.
func BenchmarkSelect(b *testing.B) {
	for b.Loop() {
		if _, err := newChecker(Options{}).Select("../fixtures/expansion-edge.yaml", "", nil); err != nil {
			b.Fatal(err)
		}
	}
}
