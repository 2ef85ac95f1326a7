package ruletest

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

var drawings = flag.Int("drawings", 10, "designs that a test of negligible forces or everyday designs draws; raise it to hunt")

const (
	// trace is a negligible force in kN, beside drawn ones of 5 kN and more. As a moment it has an arm of 100 mm.
	trace = 0.004
	// mayFall is the share of a utilisation that a trace may take away.
	mayFall = 0.03
	// hopeless is a utilisation above which a resistance is nearly spent, so that any force changes it much.
	hopeless = 20
)

// tracedLoads is a load case, followed by copies of it with a trace added.
type tracedLoads []string

func someForce(r *rand.Rand) float64 { return pick(r, 0, 0, -1.0, 1) * (5 + 15*r.Float64()) }

func someTrace(r *rand.Rand) float64 { return pick(r, 0, -trace, trace) }

func tracedOnPlate(r *rand.Rand, situation string) (cases tracedLoads) {
	n, vx, vy := someForce(r), someForce(r), someForce(r)
	mx, my, t := someForce(r)/10, someForce(r)/10, pick(r, 0, 0.05)*someForce(r)
	add := func(some func(*rand.Rand) float64) {
		axial := n + some(r)
		if situation == "fatigue" {
			axial = max(axial, 0)
		}
		cases = append(cases, fmt.Sprintf("{situation: %s, N: %v, Vx: %v, Vy: %v, Mx: %v, My: %v, T: %v}",
			situation, axial, vx+some(r), vy+some(r), mx+some(r)/10, my+some(r)/10, t+some(r)/10))
	}
	add(func(*rand.Rand) float64 { return 0 })
	for range 3 {
		add(someTrace)
	}
	return cases
}

func tracedOnAnchors(r *rand.Rand, situation string, anchors []drawnAnchor) (cases tracedLoads) {
	type force struct{ n, vx, vy float64 }
	forces, alike := make([]force, len(anchors)), force{someForce(r), someForce(r), someForce(r)}
	for i := range forces {
		forces[i] = pick(r, force{}, force{}, alike, force{someForce(r), someForce(r), someForce(r)})
	}
	add := func(some func(*rand.Rand) float64) {
		var items []string
		for i, f := range forces {
			f = force{max(max(f.n, 0)+some(r), 0), f.vx + some(r), f.vy + some(r)}
			switch anchors[i].slot {
			case "x":
				f.vx = 0
			case "y":
				f.vy = 0
			}
			items = append(items, fmt.Sprintf("{N: %v, Vx: %v, Vy: %v}", f.n, f.vx, f.vy))
		}
		cases = append(cases, fmt.Sprintf("{situation: %s, forces: [%s]}", situation, strings.Join(items, ", ")))
	}
	add(func(*rand.Rand) float64 { return 0 })
	for range 3 {
		add(someTrace)
	}
	return cases
}

// utilisations has those of a case's checks. The steel in shear counts once, since a trace may give it a lever arm.
func utilisations(c model.Case) map[string]float64 {
	found := map[string]float64{}
	for _, check := range c.Checks {
		id := strings.TrimSuffix(check.ID, "_lever")
		switch {
		case check.Utilisation != nil:
			found[id] = max(found[id], *check.Utilisation)
		case check.Status != model.StatusPass && check.Status != model.StatusNotRequired:
			found[id] = noVerdict
		}
	}
	return found
}

// noVerdict stands for the utilisation of a check that has none and does not pass.
const noVerdict = 1e9

// tipsThePlate reports whether a trace on a rigid plate is more than a trace to the anchors. It may have next to no lever
// arm, or happen to take an anchor across the neutral axis, where the standard's own figures jump. An anchor that symmetry
// puts on the axis does not count.
func tipsThePlate(before, after model.Case) bool {
	if len(before.Anchors) == 0 || len(after.Anchors) == 0 {
		return true
	}
	someTension := slices.ContainsFunc(before.Anchors, func(a model.Anchor) bool { return a.N > 0 })
	overGap := slices.ContainsFunc(before.Anchors, func(a model.Anchor) bool { return a.N < 0 })
	for i, a := range after.Anchors {
		was := before.Anchors[i].N
		if math.Abs(a.N-was) > 10*trace || someTension && (was > 0) != (a.N > 0) && (was != 0 || !overGap) {
			return true
		}
	}
	return false
}

// holdsAgainstTraces returns the number of utilisations that it compared.
func holdsAgainstTraces(t *testing.T, checker *run.Checker, fastening string, loads []tracedLoads) (compared int) {
	t.Helper()
	text := fastening + "loads:\n"
	for _, cases := range loads {
		text += "  - " + strings.Join(cases, "\n  - ") + "\n"
	}
	design, err := checker.Parse("drawn.yaml", []byte(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	results := resultOf(t, design).Cases
	for _, cases := range loads {
		for id, before := range utilisations(results[0]) {
			if before < 0.05 || before == noVerdict {
				continue
			}
			for i, c := range results[1:len(cases)] {
				if strings.Contains(cases[0], "Mx") && tipsThePlate(results[0], c) {
					continue
				}
				if compared++; utilisations(c)[id] < (1-mayFall)*min(before, hopeless) {
					t.Errorf("%s falls from %.3f to %.3f\n%sloads:\n  - %s\n  - %s",
						id, before, utilisations(c)[id], fastening, cases[0], cases[i+1])
					break
				}
			}
		}
		results = results[len(cases):]
	}
	return compared
}

const (
	fatigueValues = ", A_5: 22, delta_N_Rk_s: 20, delta_N_Rk_p: 15, delta_V_Rk_s: 9, psi_F_N: 0.8, psi_F_V: 0.8, alpha_s: 0.7, alpha_c: 1.5"
	aciValues     = "d: 12, A_s: 84.3, f_uk: 800, f_yk: 640, A_h: 400, aci_category: 1, k_c: 7, N_sa: 60, V_sa: 30, N_p_cr: 30, " +
		"N_p_uncr: 45, tau_cr: 6, tau_uncr: 10, c_min: 40, s_min: 40, h_min: 100"
	tensionBars = "tension: {n: 2, d: 10, f_yk: 500, shape: hook, distance: 30, l_1: 45, lapped: true}"
	shearBars   = "shear: {n: 2, d: 8, f_yk: 500, shape: hook, distance: 40, l_1: 40, e_s: 20, edge: %s}"
)

func drawnBars(r *rand.Rand) string {
	shear := fmt.Sprintf(shearBars, pick(r, "each", "left", "bottom"))
	return pick(r, "", "", "", "reinforcement: {"+pick(r, tensionBars, shear, tensionBars+", "+shear)+"}\n")
}

// drawnUnder adapts a drawing to an edition, and returns it without loads, and the situations that it can be in.
func drawnUnder(r *rand.Rand, code string, d drawing) (fastening string, situations []string) {
	situations = []string{"persistent"}
	kind, values, _ := strings.Cut(d.fastener, ", c_cr_sp")
	var more string
	switch {
	case code == "en1992-4":
		situations = append(situations, "persistent", "seismic", "fire", "fatigue")
		d.fastener += fatigueValues + pick(r, "", "", "", "", ", method: B, F_Rk: 20, gamma_M: 1.8, c_cr: 150, s_cr: 300")
		more = pick(r, "seismic: {category: C1, option: a2}\n", "seismic: {category: C2, option: b, stretch_length: 150}\n") +
			"fire: {minutes: 60}\n" + pick(r, "", "member: {V_Ed: 110, V_Ed_a: 40, V_Rd_c: 120, a: 1000}\n") + drawnBars(r)
	case strings.HasPrefix(code, "aci") || code == "nscp2015":
		d.fastener = kind + ", " + aciValues
	default:
		values, _, _ = strings.Cut(values, ", category")
		d.fastener = kind + ", c_cr_sp" + values
	}
	if r.IntN(5) == 0 {
		d.edges, d.concrete = [4]float64{}, fmt.Sprintf("%s, diameter: %v", d.concrete, math.Hypot(d.bx, d.by)+pick(r, 80.0, 300))
	}
	fastening, _, _ = strings.Cut(d.yaml(), "seismic:")
	return pick(r, "", "packs: [extended]\n") + fastening + more, situations
}

func TestANegligibleForceNeverHidesALargeOne(t *testing.T) {
	for stream, code := range []string{"en1992-4", "cen-ts-1992-4", "etag001", "hk", "aci318-14", "aci318-19", "aci318-25", "nscp2015"} {
		t.Run(code, func(t *testing.T) {
			t.Parallel()
			checker, compared := checkerOfCode(t, run.Options{Code: code}), 0
			for seed := range uint64(*drawings) {
				r := rand.New(rand.NewPCG(seed, uint64(stream)))
				d := drawFastening(r)
				for i := range pick(r, 0, 0, len(d.anchors)) {
					d.anchors[i].slot = pick(r, "", "", "x", "y")
				}
				fastening, situations := drawnUnder(r, code, d)
				var loads []tracedLoads
				for range 2 {
					loads = append(loads, tracedOnPlate(r, pick(r, situations...)), tracedOnAnchors(r, pick(r, situations...), d.anchors))
				}
				compared += holdsAgainstTraces(t, checker, fastening, loads)
			}
			if compared < 20**drawings {
				t.Errorf("only %d utilisations were compared", compared)
			}
		})
	}
}

func TestANegligibleBoltNeverHidesALargeOne(t *testing.T) {
	t.Parallel()
	checker, compared := checkerOfCode(t, run.Options{}), 0
	for seed := range uint64(*drawings) {
		r := rand.New(rand.NewPCG(seed, 74))
		c := newRandomChannel(r, 3, 0)
		edges := ""
		for _, edge := range []string{"left", "right", "bottom", "top"} {
			edges += pick(r, "", fmt.Sprintf("%s: %v, ", edge, c.edges[edge]))
		}
		fastening := fmt.Sprintf("concrete: {f_ck: 30, h: %v, edges: {%s}}\n"+
			"channel: {anchors: %s, h_ef: %v, s_cr_V: 300, h_cr_V: 150, k_cr_V: 5, %s}\n%s",
			c.thickness, edges, strings.ReplaceAll(fmt.Sprint(c.anchors), " ", ", "), c.depth, channelProduct, drawnBars(r))
		var cases tracedLoads
		for _, size := range []float64{0, 1, 1, 1} {
			var bolts []string
			for _, b := range c.bolts {
				bolts = append(bolts, fmt.Sprintf("{x: %v, N: %v, Vy: %v}", b.from, max(b.tension+size*someTrace(r), 0), b.shear+size*someTrace(r)))
			}
			cases = append(cases, "{bolts: ["+strings.Join(bolts, ", ")+"]}")
		}
		compared += holdsAgainstTraces(t, checker, fastening, []tracedLoads{cases})
	}
	if compared < 10**drawings {
		t.Errorf("only %d utilisations were compared", compared)
	}
}
