package engine_test

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

const plainBase = `
concrete: {class: C25/30, h: 400}
fastener: {product: hilti-hit-hy-200-r, size: M16, steel: "8.8", h_ef: 200}
grid: {nx: 2, ny: 2, sx: 200, sy: 300}
loads: [{name: A, N: -100, Vx: 30, My: 20}]
`

// underPack checks a design under a vendor's pack that has these sections.
func underPack(t *testing.T, sections, design string) (*engine.Result, error) {
	t.Helper()
	dir := t.TempDir()
	pack, file := filepath.Join(dir, "office"), filepath.Join(dir, "design.yaml")
	if err := os.Mkdir(pack, 0o700); err != nil {
		t.Fatal(err)
	}
	const manifest = "id: office\nkind: vendor\nsource: office practice\nextends: en1992-4\n"
	for path, text := range map[string]string{filepath.Join(pack, "pack.yaml"): manifest + sections, file: plainBase + design} {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	checker, err := engine.Open(engine.Options{Rules: []string{pack}})
	if err != nil {
		return nil, err
	}
	loaded, err := checker.Load(file)
	if err != nil {
		return nil, err
	}
	return loaded.Check()
}

func resistanceOf(t *testing.T, result *engine.Result, id string) float64 {
	t.Helper()
	for _, check := range result.Cases[0].Checks {
		if check.ID == id && check.Resistance != nil {
			return *check.Resistance
		}
	}
	t.Fatalf("there is no resistance for %s", id)
	return 0
}

// The first release accepts this pack and this design.
func TestAPackKeepsTheNamesThatWereBuiltInLater(t *testing.T) {
	const plate = "plate: {bx: 300, by: 400, t: 25"
	result, err := underPack(t, `
inputs:
  - {id: profile, key: profile, type: text}
  - {id: lug_b, key: lug.b, unit: mm}
  - {id: lug_d, key: lug.depth, unit: mm}
  - {id: grade, key: plate.steel, choices: [mild, high]}
rules:
  - {id: k_j, clause: "1", expr: 'profile == "HEB200" and grade == "high" ? 1.2 : 1', needs: [profile, grade]}
  - {id: f_jd, clause: "1", unit: MPa, expr: k_j * f_ck / gamma_c}
checks:
  - {id: plate.bearing, clause: "2", demand: abs(load_Vx), resistance: lug_b * lug_d * f_jd, unit: N}
`, plate+", steel: high}\nprofile: HEB200\nlug: {b: 80, depth: 40}\n")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := resistanceOf(t, result, "plate.bearing"), 80*40*1.2*25/1.5/1000; result.Verdict != engine.Pass || math.Abs(got-want) > 1e-9 {
		t.Errorf("%s with %v kN, want a pass with %v", result.Verdict, got, want)
	}
	without, err := underPack(t, "", plate+"}\n")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := resistanceOf(t, result, "builtin_plate.bearing"), resistanceOf(t, without, "plate.bearing"); got != want {
		t.Errorf("the pack's f_jd moves the built-in bearing from %v to %v", want, got)
	}
	if !slices.ContainsFunc(result.Warnings, func(w string) bool { return strings.Contains(w, "builtin_f_jd") }) {
		t.Errorf("no warning says that f_jd replaces nothing: %q", result.Warnings)
	}
}

func TestACatalogueKeepsThemToo(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata/released/acme")); err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(dir, "catalogs", "acme-anchor.yaml")
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	const own = "\nchecks:\n  - {id: k_j, clause: note, demand: 1, resistance: 7}\n"
	if err := os.WriteFile(path, append(data, own...), 0o600); err != nil {
		t.Fatal(err)
	}
	design, err := opened(t, engine.Options{Rules: []string{dir}}).Load(filepath.Join(dir, "fixtures", "acme-anchor.yaml"))
	if err != nil {
		t.Fatal(err)
	}
	result, err := design.Check()
	if err != nil {
		t.Fatal(err)
	}
	if got := resistanceOf(t, result, "k_j"); got != 7 {
		t.Errorf("the product's own k_j resists %v", got)
	}
}

func TestAClashThatNoReleaseAllowedIsAnError(t *testing.T) {
	for name, rules := range map[string]string{
		"an id of the first release":    "rules: [{id: gamma_c, expr: 2}]",
		"a pack that uses a young rule": "rules: [{id: k_j, expr: 2 * beta_j}]",
	} {
		if _, err := underPack(t, rules, ""); err == nil || !strings.Contains(err.Error(), "clashes with") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestNeedsAnswersOnlyForARulesOwnExpressions(t *testing.T) {
	// These are what the check needed in the first release.
	const retitled = `checks: [{id: shear.steel_lever, replaces: true, title: Bending,
  needs: [M_Ed, N_i, V_Ed, V_Rd_s_M, anchors, has_lever_arm, sheared, verifies_fasteners]`
	if _, err := underPack(t, retitled+"}]", ""); err != nil {
		t.Error(err)
	}
	if _, err := underPack(t, retitled+", resistance: V_Rd_s_M / gamma_c}]", ""); err == nil || !strings.Contains(err.Error(), "lacks gamma_c") {
		t.Errorf("a name of the pack's own expression may be left out: %v", err)
	}
}
