package reserve_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/reserve"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// stud has 52.33 kN in tension and 31.4 kN in shear, both of its steel, and far more of the concrete.
const stud = `
concrete: {f_ck: 50, h: 900}
fastener: {type: headed, d: 16, d_h: 40, t_h: 12, A_s: 157, f_uk: 500, f_yk: 400, N_Rk_s: 78.5, V0_Rk_s: 39.25, h_ef: 300, k8: 2,
  c_min: 60, s_min: 80, h_min: 400, c_cr_sp: 450}
anchors: [[0, 0]]
loads: [{name: light, N: 1}, {name: both, N: 30, Vx: 17}]
`

const bonded = "../../../fixtures/bonded-moment.yaml"

var shared = run.NewChecker(run.Options{})

// read takes a path or a design's text, and a table's text or none.
func read(t *testing.T, design, table string, settings ...string) *run.Design {
	t.Helper()
	checker := *shared
	checker.Options.Set = settings
	var loads *run.Table
	var err error
	if table != "" {
		if loads, err = run.ParseTable("t.csv", []byte(table)); err != nil {
			t.Fatal(err)
		}
	}
	var d *run.Design
	if strings.HasSuffix(design, ".yaml") {
		d, err = checker.LoadWithTable(design, loads)
	} else {
		d, err = checker.ParseWith("d.yaml", []byte(design), loads.Source())
	}
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func reserveOf(t *testing.T, d *run.Design) *reserve.Reserve {
	t.Helper()
	r, err := reserve.Of(t.Context(), d)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestTheFactorEndsAtTheFirstFailure(t *testing.T) {
	const tension, shear = 78.5 / 1.5, 39.25 / 1.25
	for _, c := range []struct {
		name, table, setting, governing, in string
		want                                float64
	}{
		{"an interaction", "", "title=a", "combined.steel", "both", 1 / math.Hypot(30/tension, 17/shear)},
		{"a failure", "", "loads.both.N=90", "combined.steel", "both", 1 / math.Hypot(90/tension, 17/shear)},
		{"given forces", "", "loads=[{name: f, forces: [{N: 20}]}]", "tension.steel", "f", tension / 20},
		// The case with the largest utilisation, 0.76, is not the one with the least reserve.
		{"a table", "name,N,Vx\na,40,0\nb,31,18\nc,2,1\n", "title=a", "combined.steel", "b", 1 / math.Hypot(31/tension, 18/shear)},
		{"a limit", "", "concrete.h=350", "detailing.thickness", "light", 0},
	} {
		r := reserveOf(t, read(t, stud, c.table, c.setting))
		if r.Factor == nil || math.Abs(*r.Factor-c.want) > 1e-8 || r.Governing != c.governing || r.GoverningCase != c.in || r.VerdictBeyond != model.Fail {
			t.Errorf("%s: got %+v, want the factor %v", c.name, r, c.want)
		}
	}
}

// The lap has 700 mm, and needs 0.7 · 0.925 · 1.5 · 4 · 333 / 1.88524 = 686.225 mm at the stress that its load case states.
func TestAStatedStressGrowsToo(t *testing.T) {
	if r := reserveOf(t, read(t, "../../../fixtures/rebar/lap-hook.yaml", "")); r.Factor == nil || math.Abs(*r.Factor-700/686.225) > 1e-5 {
		t.Errorf("got %+v", r)
	}
}

func TestTheDefaultsOfAListsItemsAreTried(t *testing.T) {
	const bars = "{n: 4, d: 12, f_yk: 500, distance: 50, l_1: 250, l_bd: 300, f_bd: 3}"
	for key, written := range map[string]string{"reinforcement.tension.shape": bars, "reinforcement.tension.1.shape": "[" + bars + ", " + bars + "]"} {
		r := reserveOf(t, read(t, stud, "", "reinforcement={tension: "+written+"}"))
		if !slices.ContainsFunc(r.Assumptions, func(trial reserve.Trial) bool { return trial.Key == key && trial.Value == "hook" }) {
			t.Errorf("%s is not among %+v", key, r.Assumptions)
		}
	}
}

func TestSomeDesignsHaveNoFactor(t *testing.T) {
	for setting, reason := range map[string]string{"fastener.N_Rk_s=": "incomplete", "loads=[{N: 0}]": "no check ends"} {
		if r := reserveOf(t, read(t, stud, "", setting)); r.Factor != nil || !strings.Contains(r.Reason, reason) {
			t.Errorf("%s: got %+v", setting, r)
		}
	}
}

func TestSustainedLoadRanksFirstForABondedAnchor(t *testing.T) {
	r := reserveOf(t, read(t, bonded, ""))
	if first := r.Assumptions[0]; first.Key != "loads.alpha_sus" || first.Value != "1" || first.Assumed != "0" ||
		math.Abs(first.Utilisation-1.58) > 0.005 || first.Verdict != model.Fail || !first.Favourable {
		t.Errorf("got %+v", first)
	}
	i := slices.IndexFunc(r.Assumptions, func(trial reserve.Trial) bool { return trial.Key == "concrete.cracked" })
	if i < 0 || r.Assumptions[i].Favourable || !r.Assumptions[i].Changes {
		t.Errorf("got %+v", r.Assumptions)
	}
}

func TestEachTrialIsWhatItsSettingGives(t *testing.T) {
	for key, c := range map[string]struct {
		table    string
		settings []string
	}{
		"fastener.gamma_inst":            {"", []string{"units=si"}},
		"loads.1.alpha_sus":              {"", []string{"loads=[{My: 5, alpha_sus: 0.2}, {My: 7}, {My: 6}]"}},
		"load_table.every_row.alpha_sus": {"name,My,Vx\na,8,20\nb,4,30\n", nil},
		"fastener.temperature":           {"", []string{"fastener={product: hilti-hit-hy-200-r, size: M12, steel: 8.8, h_ef: 110}"}},
	} {
		r := reserveOf(t, read(t, bonded, c.table, c.settings...))
		if !slices.ContainsFunc(r.Assumptions, func(trial reserve.Trial) bool { return trial.Key == key }) {
			t.Errorf("%s is not among %+v", key, r.Assumptions)
		}
		for i, trial := range r.Assumptions {
			result, err := read(t, bonded, c.table, append(c.settings, trial.Key+"="+trial.Value)...).Stream(t.Context(), run.StreamOptions{})
			if err != nil || result.Verdict != trial.Verdict || result.Utilisation != trial.Utilisation {
				t.Errorf("%+v: the setting gives %+v, %v", trial, result, err)
			}
			if before := r.Assumptions[max(i-1, 0)]; before.Verdict == trial.Verdict && before.Utilisation < trial.Utilisation {
				t.Errorf("%+v stands before %+v", before, trial)
			}
		}
	}
}

func TestAResultOfManyCasesSaysThatItTriesFew(t *testing.T) {
	result, err := read(t, stud, "N,Vx\n"+strings.Repeat("1,1\n", 2100)+"30,17\n").Stream(t.Context(), run.StreamOptions{})
	if err != nil {
		t.Fatal(err)
	}
	r, err := reserve.OfResult(t.Context(), result)
	if err != nil || math.Abs(*r.Factor-1.2682) > 1e-4 || !strings.HasPrefix(r.Notes[len(r.Notes)-1], "Of the 2101 load cases") {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestAReserveCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := reserve.Of(ctx, read(t, stud, "")); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
