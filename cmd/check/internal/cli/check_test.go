package cli_test

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/cli"
)

const unloaded = `concrete: {f_ck: 20, h: 250}
fastener: {type: bonded, d: 12, A_s: 84.3, f_uk: 800, f_yk: 640, N_Rk_s: 67.44, V0_Rk_s: 33.72, h_ef: 109, tau_Rk_cr: 8.5,
  tau_Rk_ucr: 18, psi_c: 1, k8: 2, c_cr_sp: 109, c_min: 50, s_min: 60, h_min: 139, E_s: 200000}
anchors: [[-100, -100], [100, -100], [-100, 100], [100, 100]]
plate: {bx: 250, by: 250, t: 15}
`

const loaded = unloaded + "loads: [{name: ULS, N: 40}]\n"

// among moves the test to a new folder with files, given as name, content, name, content.
func among(t testing.TB, files ...string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for i := 0; i < len(files); i += 2 {
		put(t, files[i], files[i+1])
	}
}

func put(t testing.TB, name, content string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(name, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
}

func contentOf(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// exits runs a command line, whose arguments have no spaces, and holds its exit code.
func exits(t *testing.T, want int, line string) (stdout, stderr string) {
	t.Helper()
	var out, problems strings.Builder
	if got := cli.Run(strings.Fields(line), &out, &problems); got != want {
		t.Fatalf("check %s: exit code %d, want %d\n%s%s", line, got, want, &out, &problems)
	}
	return out.String(), filepath.ToSlash(problems.String())
}

// shows holds that the pieces come in order, whatever the spacing.
func shows(t *testing.T, output string, pieces ...string) {
	t.Helper()
	rest := strings.Join(strings.Fields(output), " ")
	for _, piece := range pieces {
		var found bool
		if _, rest, found = strings.Cut(rest, piece); !found {
			t.Fatalf("%q is missing or out of order in\n%s", piece, output)
		}
	}
}

func TestExitCodes(t *testing.T) {
	among(t, "d.yaml", loaded, "none.yaml", unloaded)
	for line, want := range map[string]int{
		"d.yaml": 0, "--version": 0,
		"d.yaml --set loads.N=400": 1, "d.yaml --set concrete.h=130": 1,
		"d.yaml --set fastener.tau_Rk_cr=": 3, "d.yaml --set fastener.tau_Rk_cr= --set loads.N=400": 1,
		"": 2, "absent.yaml": 2, "none.yaml": 2, "d.yaml --format pdf": 2, "d.yaml --colour": 2, "d.yaml --set concrete.hh=1": 2,
		"d.yaml --loads absent.csv": 2, "d.yaml --loads=": 2, "d.yaml --loads .": 2,
	} {
		if stdout, stderr := exits(t, want, line); (want == 2) != (stdout == "") || (want == 2) != (stderr != "") {
			t.Errorf("check %s wrote %q and %q", line, stdout, stderr)
		}
	}
}

func TestEveryProblemOfADesignComesInOneRun(t *testing.T) {
	among(t, "d.yaml", `concrete:
  f_ck: 20 kN
  h: 250
  craked: true
fastener: {type: headed, h_ef: -100}
anchors:
  - [0, 0]
  - [0, 0]
  - [400, 0]
plate: {bx: 250, by: 250, t: 15}
loads: [{N: 2,5}]
`)
	_, stderr := exits(t, 2, "d.yaml")
	shows(t, stderr, `d.yaml:2:9: concrete.f_ck: the unit "kN" is for a force`, `d.yaml:4:3: unknown key "craked" in concrete; did you mean "cracked"?`,
		"d.yaml:5:32: fastener.h_ef: must be greater than 0 mm", "d.yaml:8:5: anchor 2 is at the same spot", "d.yaml:9:5: anchor 3 is off the plate",
		"d.yaml:11:15: inside { }, a comma ends the number")
}

func TestJSONKeepsItsContract(t *testing.T) {
	among(t, "d.yaml", loaded)
	stdout, _ := exits(t, 0, "d.yaml --format json")
	// Maps hold the names to their letter case, as structs would not.
	var result map[string]any
	if err := json.Unmarshal([]byte(stdout), &result); err != nil {
		t.Fatal(err)
	}
	first := result["cases"].([]any)[0].(map[string]any)
	checks := map[any]map[string]any{}
	for _, item := range first["checks"].([]any) {
		check := item.(map[string]any)
		if checks[check["id"]] != nil || check["clause"] == nil || check["status"] != "pass" && check["reason"] == nil {
			t.Errorf("a check is repeated, or lacks its clause or reason: %v", check)
		}
		checks[check["id"]] = check
	}
	steel := checks["tension.steel"]
	got := fmt.Sprintln(result["format"], result["verdict"], first["name"], first["verdict"], first["anchors"].([]any)[0],
		steel["clause"], steel["status"], steel["demand"], steel["resistance"], steel["unit"], steel["at"], checks["shear.edge"]["status"])
	// Each anchor takes 40 / 4 kN, against 67.44 / 1.5.
	if want := "1 pass ULS pass map[N:10 Vx:0 Vy:0 x:-100 y:-100] 7.2.1.3 pass 10 44.96 kN anchor 1 not-required\n"; got != want {
		t.Errorf("got %s", got)
	}
	if math.Abs(steel["utilisation"].(float64)-10/44.96) > 1e-14 || result["utilisation"] != first["utilisation"] || len(result["assumptions"].([]any)) == 0 {
		t.Errorf("the utilisations or the assumptions are wrong in\n%s", stdout)
	}
}

func TestANarrowFailureDoesNotReadAsOne(t *testing.T) {
	among(t, "d.yaml", loaded)
	// Steel resists 15 / 1.5 kN, and each anchor takes 10.004.
	stdout, _ := exits(t, 1, "d.yaml --set fastener.N_Rk_s=15 --set loads.N=40.016")
	shows(t, stdout, "FAIL utilisation 1.0004, governed by tension.steel", "10.004 10.000 kN 1.0004 FAIL", "Conditions met: scope.", "Not required", "Assumptions")
}

func TestTextIsAnEnvelope(t *testing.T) {
	among(t, "d.yaml", unloaded, "t.csv", "name,N,Vx\nPush,0,20\n"+strings.Repeat("Pull,100,0\n", 60)+"Worst,200,0\n")
	stdout, _ := exits(t, 1, "d.yaml --loads t.csv")
	shows(t, stdout, "62 load cases: 1 pass, 61 fail", "Loads from t.csv", "Governing load case Worst: N = 200 kN",
		"tension.steel 7.2.1.3 50.00 44.96 kN 1.11 FAIL Worst", "shear.steel", "pass Push", "Worst FAIL", "Pull FAIL", "and 11 more")
	stdout, _ = exits(t, 0, "explain d.yaml shear.steel --loads t.csv")
	shows(t, stdout, "Load case Push", "t.csv:2:3")
	_, stderr := exits(t, 2, "explain d.yaml shear.steel --loads t.csv --case Posh")
	shows(t, stderr, `did you mean "Push"?`)
	_, stderr = exits(t, 2, "d.yaml --loads t.csv --set loads.alpha_sus=1")
	shows(t, stderr, "load_table.every_row")
}

func TestNamesStayText(t *testing.T) {
	among(t, "d.yaml", unloaded, "t.csv", "name,N,Note\n=1+1,1,\n@A,1,\n\"a,\"\"b\"\";-1\",1,\n\x1b[2J\u009b\u202e,1,\n")
	stdout, stderr := exits(t, 0, "d.yaml --loads t.csv --format csv")
	rows, err := csv.NewReader(strings.NewReader(stdout)).ReadAll()
	if err != nil || fmt.Sprint(rows[0]) != "[design case verdict utilisation governing]" ||
		fmt.Sprint(rows[1][:3], rows[2][1:2], rows[3][1:2]) != `[d.yaml '=1+1 pass] ['@A] [a,"b";'-1]` {
		t.Errorf("got %q, %v", rows, err)
	}
	shows(t, stderr, `t.csv: note: the column "Note" is not read`)
	for _, format := range []string{"text", "csv", "json"} {
		if stdout, _ := exits(t, 0, "d.yaml --loads t.csv --format "+format); strings.ContainsAny(stdout, "\x1b\u009b\u202e") {
			t.Errorf("%s lets a control character through", format)
		}
	}
}

func TestABadRowLeavesNoOutput(t *testing.T) {
	among(t, "d.yaml", unloaded, "t.csv", "N\n"+strings.Repeat("1\n", 600)+"x\n", "old.csv", "kept")
	for _, format := range []string{"text", "csv", "json", "html"} {
		if stdout, stderr := exits(t, 2, "d.yaml --loads t.csv --format "+format); stdout != "" || !strings.HasPrefix(stderr, "t.csv:602:1: ") {
			t.Errorf("%s: got %.100q and %q", format, stdout, stderr)
		}
	}
	for _, output := range []string{"old.csv", "new.csv", "absent/new.csv", "t.csv", "d.yaml"} {
		exits(t, 2, "d.yaml --loads t.csv -o "+output)
	}
	if files, _ := os.ReadDir("."); len(files) != 3 || contentOf(t, "old.csv") != "kept" || contentOf(t, "d.yaml") != unloaded {
		t.Errorf("the folder has changed: %v", files)
	}
}

func TestOneBadDesignHidesNoOther(t *testing.T) {
	among(t, "job/a.yaml", "concrete: 5", "job/b.YML", loaded, "job/sub/c.yaml", strings.Replace(loaded, "N: 40", "N: 400", 1),
		"job/_draft.yaml", "", "job/notes.txt", "", "job/own/pack.yaml", "")
	stdout, stderr := exits(t, 2, "job")
	shows(t, filepath.ToSlash(stdout), "PASS", "FAIL", "3 designs: 1 pass, 1 fail, 0 incomplete, 1 with bad input", "job/a.yaml BAD INPUT")
	shows(t, stderr, "job/_draft.yaml: note: not checked", "job/own: note: not checked", "job/a.yaml:1:")
	stdout, _ = exits(t, 2, "job/sub job --format csv")
	shows(t, stdout, "governing", "c.yaml,ULS,fail", "a.yaml,,error,,", "b.YML,ULS,pass", "c.yaml,ULS,fail")
	// The second run must not take the first's output for a design.
	for range 2 {
		exits(t, 2, "job -o job/all.json")
	}
	var verdicts []string
	for line := range strings.Lines(contentOf(t, "job/all.json")) {
		var result struct{ Verdict string }
		if err := json.Unmarshal([]byte(line), &result); err != nil {
			t.Fatal(err)
		}
		verdicts = append(verdicts, result.Verdict)
	}
	if fmt.Sprint(verdicts) != "[error pass fail]" {
		t.Errorf("got %v", verdicts)
	}
	exits(t, 1, "job/b.YML job/sub -o both.html")
	shows(t, contentOf(t, "both.html"), "<html", "b.YML", "c.yaml")
}

// BenchmarkTable runs from CSV to CSV on all cores, with two edges and drawn loads in all six components.
func BenchmarkTable(b *testing.B) {
	for _, rows := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(rows, "rows"), func(b *testing.B) {
			random := rand.New(rand.NewPCG(1, 2))
			table := []byte("name,N,Vx,Vy,Mx,My,T")
			for i := range rows {
				table = fmt.Appendf(table, "\nLC%d", i)
				for _, size := range []float64{20, 8, 8, 2, 2, 0.5} {
					table = fmt.Appendf(table, ",%.3f", size*(2*random.Float64()-1))
				}
			}
			among(b, "t.csv", string(table), "d.yaml", strings.Replace(unloaded, "h: 250", "h: 250, edges: {left: 120, bottom: 150}", 1))
			for b.Loop() {
				if cli.Run([]string{"d.yaml", "--loads", "t.csv", "-o", "out.csv"}, io.Discard, os.Stderr) == 2 {
					b.Fatal("the table was refused")
				}
			}
			b.ReportMetric(float64(b.N*rows)/b.Elapsed().Seconds(), "rows/s")
		})
	}
}
