package ruletest

import (
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Sound designs, which the tests spoil with one setting.
const (
	soundFastener = `
concrete: {class: C25/30, h: 400, edges: {left: 500}}
fastener: {type: headed, d: 16, A_s: 157, f_uk: 800, f_yk: 640, h_ef: 200, d_h: 32, t_h: 8, N_Rk_s: 125, V0_Rk_s: 63, M0_Rk_s: 266 Nm,
  k8: 2, c_cr_sp: 300, c_min: 50, s_min: 70, h_min: 230}
anchors: [[0, 0]]
loads: [{N: 10, Vx: 5}]`
	soundChannel = `
concrete: {class: C25/30, h: 200}
channel: {product: hilti-hac, size: 40, anchors: [-75, 75]}
loads: [{bolts: [{x: 0, N: 5}]}]`
	soundNails = `
concrete: {h: 150}
nails: {n: 6, N_rec: 0.4, V_rec: 0.4, h_ef: 27, h_ef_min: 27, s: 600, s_min: 80, c_min: 70, h_min: 80}
loads: [{N: 0.1}]`
	soundRebar = `
rebar: {kind: anchorage, d: 10, f_yk: 500, f_bd: 2.7, c_d: 95, l_v: 280}
loads: [{sigma_sd: 300}]`
)

type spoiled struct{ design, code, settings, want string }

func (s spoiled) check(t *testing.T) *engine.Result {
	t.Helper()
	checker, err := engine.Open(engine.Options{Code: s.code, Set: strings.Fields(s.settings)})
	if err != nil {
		t.Fatal(err)
	}
	design, err := checker.Parse("design", []byte(s.design))
	if err != nil {
		t.Fatalf("%s: %v", s.settings, err)
	}
	result, err := design.Check()
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestImpossibleValuesNeverPass(t *testing.T) {
	for _, s := range []spoiled{
		{soundFastener, "", "", ""},
		{soundFastener, "", "fastener.N_Rk_s=131", ""},
		{soundFastener, "", "fastener.N_Rk_s=133", "N_Rk_s = 133 kN is more"},
		{soundFastener, "hk", "fastener.V0_Rk_s=140", "V0_Rk_s = 140 kN is more"},
		{soundFastener, "cen-ts-1992-4", "fastener.M0_Rk_s=266", "M0_Rk_s"},
		{soundFastener, "etag001", "fastener.A_s=245", "whole shank"},
		{soundFastener, "nscp2015", "fastener.N_sa=140", "N_sa = 140 kN is more"},
		{soundFastener, "aci318-19", "fastener.V_sa=60 fastener.V_sa_eq=70", "V_sa_eq = 70 kN is above"},
		{soundFastener, "", "fastener.A_h=2000", "square head"},
		{soundFastener, "", "concrete.h=205 fastener.h_min=200", "sticks out of the member"},
		{soundFastener, "", "plate.d_f=12", "narrower than the bolt"},
		{soundFastener, "", "fastener.psi_c=1.5", "psi_c"},
		{soundFastener, "", "fastener.N_Rk_p_cr=90 fastener.N_Rk_p_ucr=60", "N_Rk_p_cr = 90 kN is above"},
		{soundFastener, "", "fastener.N_Rk_s=100 fastener.N_Rk_s_eq=120 loads.situation=seismic", "N_Rk_s_eq = 120 kN is above"},
		{soundFastener, "", "fastener.V_Rk_s_fi=70 loads.situation=fire", "V_Rk_s_fi = 70 kN is above"},
		{soundFastener, "", "fastener.delta_V_Rk_s=70", "delta_V_Rk_s = 70 kN is above"},
		{soundChannel, "", "", ""},
		{soundChannel, "", "channel.N_Rk_s=674", "N_Rk_s = 674 kN is more"},
		{soundChannel, "", "channel.M_Rk_s_flex=1136", "solid bar"},
		{soundChannel, "", "channel.N_Rk_s_c_fi=30", "N_Rk_s_c_fi = 30 kN is above"},
		{soundNails, "", "nails.h_ef=150", "does not fit"},
		{soundRebar, "", "rebar.f_bd=27", "any concrete"},
	} {
		result := s.check(t)
		checks := result.Cases[0].Checks
		data := checks[slices.IndexFunc(checks, func(c engine.Check) bool { return c.ID == "scope.data" })]
		if !strings.Contains(data.Reason, s.want) || (result.Verdict == engine.Pass) != (s.want == "") {
			t.Errorf("%s %s: %s, and scope.data says %q", s.code, s.settings, result.Verdict, data.Reason)
		}
	}
}

func TestAKeyThatItsKindOfDesignCannotUseGetsAWarning(t *testing.T) {
	for _, s := range []spoiled{
		{soundFastener, "", "fastener.k7=1 fastener.N_Rk_s_eq=100 fastener.N_Rk_p_ucr=90 plate.t=10 plate.alpha_M=2", ""},
		{soundFastener, "", "fastener.tau_Rk_cr=8 loads.alpha_sus=1", "fastener.tau_Rk_cr, loads.alpha_sus"},
		{soundFastener, "aci318-19", "", "fastener.t_h"},
		{soundChannel, "", "plate.d_f=14 plate.t=10", ""},
		{soundChannel, "", "readings.pryout_torsion=group", "readings.pryout_torsion"},
		{soundNails, "", "", ""},
		{soundNails, "", "concrete.cracked=false", "concrete.cracked"},
		{soundRebar, "", "rebar.lapped=50 plate.grout=20", "rebar.lapped, plate.grout"},
		{soundRebar, "", "rebar.kind=lap rebar.lapped=50", ""},
	} {
		var got string
		for _, warning := range s.check(t).Warnings {
			if _, keys, found := strings.Cut(warning, "makes no use of "); found && strings.HasPrefix(warning, "For ") {
				got = keys
			}
		}
		if got != s.want {
			t.Errorf("%s %s: warned of %q, want %q", s.code, s.settings, got, s.want)
		}
	}
}
