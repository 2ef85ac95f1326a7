package sweep_test

import (
	"context"
	"errors"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/sweep"
)

// stud is one headed anchor, far from any edge.
const stud = `
concrete: {f_ck: 25, h: 600}
fastener: {type: headed, d: 16, d_h: 40, t_h: 12, A_s: 157, f_uk: 500, f_yk: 400, N_Rk_s: 78.5, h_ef: 100, k8: 2, c_min: 60, s_min: 80, h_min: 200, c_cr_sp: 150}
anchors: [[0, 0]]
loads: [{name: light, N: 1}, {name: heavy, N: 30}]
`

func write(t testing.TB, name, content string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func sweepOf(t *testing.T, plan sweep.Plan) (points []*sweep.Point, summary *sweep.Summary) {
	t.Helper()
	s, err := sweep.Open(t.Context(), write(t, "stud.yaml", stud), plan, run.Options{})
	if err != nil {
		t.Fatal(err)
	}
	summary, err = s.Run(t.Context(), func(p *sweep.Point) error {
		points = append(points, p)
		return nil
	})
	if err = errors.Join(err, s.Close()); err != nil || len(points) != s.Count {
		t.Fatalf("%d of %d points: %v", len(points), s.Count, err)
	}
	return points, summary
}

func near(t *testing.T, what string, got *float64, want, within float64) {
	t.Helper()
	if got == nil {
		t.Errorf("%s has no value, want %v", what, want)
	} else if math.Abs(*got-want) > within {
		t.Errorf("%s is %v, want %v", what, *got, want)
	}
}

func TestAGridFollowsTheFormula(t *testing.T) {
	points, _ := sweepOf(t, sweep.Plan{
		Vary: []string{"fastener.h_ef=100:160:30", "concrete.cracked=true,false"},
		Show: []string{"tension.cone", "N0_Rk_c", "tension.cone/k_1", "tension", "cracked", "shear.edge"},
	})
	for i, p := range points {
		depth, k := 100+30*float64(i/2), []float64{8.9, 12.7}[i%2]
		cone, shown := k*5*math.Pow(depth, 1.5)/1000, p.Results[0].Shown
		near(t, "the depth", &p.Numbers[0], depth, 0)
		near(t, "the design resistance", shown[0].Value, cone/1.5, 1e-9)
		near(t, "the rule", shown[1].Value, cone, 1e-9)
		near(t, "the rule under its check", shown[2].Value, k, 0)
		// The steel gives 157 · 500 / 1.5.
		near(t, "the resistance in tension", shown[3].Value, min(cone, 78.5)/1.5, 1e-9)
		near(t, "the utilisation", p.Results[0].Utilisation, 45/min(cone, 78.5), 1e-9)
		if (shown[3].Mode == "tension.steel") != (cone > 78.5) || shown[4].Text != p.Values[1] || shown[5].Value != nil {
			t.Errorf("%v: got %+v", p.Values, shown[3:])
		}
	}
}

func TestValuesAreListsAndRanges(t *testing.T) {
	for vary, want := range map[string]string{
		"loads.N=0.1:0.4:0.1":                    "0.1|0.2|0.3|0.4",
		"loads.N=0.3:-0.1:0.1":                   "0.3|0.2|0.1|0|-0.1",
		"loads.N=5, 10:25:10":                    "5|10|20",
		"fastener.h_ef=4in:5in:0.5in":            "4 in|4.5 in|5 in",
		"concrete.edges={left: 90, top: 90}, {}": "{left: 90, top: 90}|{}",
	} {
		points, _ := sweepOf(t, sweep.Plan{Vary: []string{vary}})
		var values []string
		for _, p := range points {
			values = append(values, p.Values[0])
		}
		if got := strings.Join(values, "|"); got != want {
			t.Errorf("%s: got %s, want %s", vary, got, want)
		}
	}
}

func TestAnInvalidPointDoesNotEndTheRun(t *testing.T) {
	table := write(t, "points.csv", "Thicknesses;;\nconcrete.h [cm];note\n-1;a\n30,5;b\n15;c\n40;d;stray\n")
	points, summary := sweepOf(t, sweep.Plan{Points: table, Show: []string{"h"}})
	result := func(i int) sweep.Result { return points[i].Results[0] }
	if summary.Invalid != 2 || result(0).Verdict != sweep.Invalid || result(0).Problems[0].Line != 3 || result(3).Problems[0].Line != 6 {
		t.Errorf("got %d invalid: %+v and %+v", summary.Invalid, result(0), result(3))
	}
	near(t, "h", result(1).Shown[0].Value, 305, 0)
	if result(1).Caveat != "" || !strings.HasPrefix(result(2).Caveat, "detailing.") {
		t.Errorf("got the caveats %q and %q", result(1).Caveat, result(2).Caveat)
	}
	if !slices.Contains(summary.Warnings, "The column note is no key of a design, and changes nothing") {
		t.Errorf("got the warnings %q", summary.Warnings)
	}
}

func TestStacksAreHeldAgainstTheFirst(t *testing.T) {
	draft := filepath.Dir(write(t, "pack.yaml", `{id: draft, kind: vendor, extends: en1992-4, rules: [
  {id: N0_Rk_c, replaces: true, expr: "base * min(120 / h_ef, 1)"}]}`))
	_, summary := sweepOf(t, sweep.Plan{
		Vary: []string{"fastener.h_ef=100,120,150,200"}, Stacks: []string{"en1992-4", "en1992-4+" + draft}, Show: []string{"tension.cone"},
	})
	r := summary.Ratios[0]
	near(t, "the least ratio", &r.Least.Ratio, 0.6, 1e-12)
	if r.Points != 4 || r.Changed != 2 || r.Least.At[0] != "200" || r.Greatest.Ratio != 1 {
		t.Errorf("got %+v", r)
	}
}

// The tests are invented, and the expected figures were worked out in Python.
func TestTestsAgainstAFormula(t *testing.T) {
	table := write(t, "tests.csv", `series,fastener.N_Rk_s,N_u [N]
a,50,52000
a,65,61000
a,90,98000
b,110,104000
b,140,150000
c,160,171000
c,160,broke
`)
	_, summary := sweepOf(t, sweep.Plan{Points: table, Show: []string{"N_Rk_s"}, Against: "N_u", Scatter: 0.075})
	s := summary.Statistics[0]
	if s.N != 6 || s.LeftOut != 1 || len(s.Series) != 2 || s.Series[1].Characteristic != nil || len(s.Notes) == 0 {
		t.Fatalf("got %+v", s)
	}
	for what, c := range map[string]struct {
		got  *float64
		want float64
	}{
		"mean": {s.Mean, 1.0255}, "cov": {s.CoV, 0.0650}, "fractile": {s.Fractile, 0.7990}, "b": {s.B, 1.0424}, "V_δ": {s.VDelta, 0.0662},
		"r_k": {s.RK, 0.8597}, "r_d": {s.RD, 0.6616}, "exponent": {s.Trends[0].Exponent, 0.0479}, "correlation": {s.Trends[0].Correlation, 0.3746},
		"series": {s.Series[0].Characteristic, -59.1677}, "series by Annex D": {s.Series[0].AnnexD, -11.8237},
	} {
		near(t, what, c.got, c.want, 0.00006)
	}
}

func TestBadPlansAreRefused(t *testing.T) {
	table := write(t, "t.csv", "h_ef,N_u\n100,50\n")
	for want, plan := range map[string]sweep.Plan{
		"expected KEY=":              {Vary: []string{"concrete.h"}},
		"the step does not lead":     {Vary: []string{"concrete.h=100:200:0"}},
		"a range is FROM:TO:STEP":    {Vary: []string{"concrete.h=100:200"}},
		"need the same unit":         {Vary: []string{"concrete.h=10cm:1m:1cm"}},
		"a value is missing":         {Vary: []string{"concrete.h=100,,200"}},
		"more than the limit":        {Vary: []string{"concrete.h=1:2000:1", "loads.N=1:2000:1"}},
		"the limit of 1000000":       {Vary: []string{"concrete.h=0:1e300:1e-300"}},
		"is varied twice":            {Vary: []string{"concrete.h=300", "concrete.h=400"}},
		"give each with --stack":     {Vary: []string{"code=etag001"}},
		`unknown key "hef"`:          {Vary: []string{"fastener.hef=80,90"}},
		`did you mean "tension.cone`: {Show: []string{"tension.cones"}},
		"did you mean fastener.h_ef": {Points: table},
		`no column "Nu"`:             {Points: table, Against: "Nu", Show: []string{"N_Rk_c"}},
		"--against needs":            {Points: table, Against: "N_u"},
	} {
		_, err := sweep.Open(t.Context(), write(t, "stud.yaml", stud), plan, run.Options{})
		if err == nil || !strings.Contains(strings.ReplaceAll(err.Error(), `"`, ""), strings.ReplaceAll(want, `"`, "")) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestASweepCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	s, err := sweep.Open(ctx, write(t, "stud.yaml", stud), sweep.Plan{Vary: []string{"loads.N=1:100000:1"}}, run.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := s.Run(ctx, func(*sweep.Point) error { cancel(); return nil }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkSweep(b *testing.B) {
	for _, show := range []string{"tension.cone", "N0_Rk_c"} {
		b.Run(show, func(b *testing.B) {
			plan := sweep.Plan{Vary: []string{"fastener.h_ef=60:159:1", "concrete.edges.left=60:555:5"}, Show: []string{show}}
			s, err := sweep.Open(b.Context(), "../../../fixtures/bonded-moment.yaml", plan, run.Options{})
			for b.Loop() && err == nil {
				_, err = s.Run(b.Context(), nil)
			}
			if err != nil {
				b.Fatal(err)
			}
			b.ReportMetric(float64(b.N*s.Count)/b.Elapsed().Seconds(), "points/s")
		})
	}
}
