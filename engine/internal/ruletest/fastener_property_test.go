package ruletest

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

// resultOf also proves that the plate solver ended and that no figure is NaN or infinite, which
// JSON refuses.
func resultOf(t *testing.T, d *run.Design) *run.Result {
	t.Helper()
	result, err := d.Check(t.Context())
	if err == nil {
		_, err = json.Marshal(result)
	}
	if err != nil {
		t.Fatalf("%v\n%s", err, d.File.Root.File)
	}
	return result
}

func agreeClosely(a, b float64) bool { return math.Abs(a-b) <= 1e-6*(1+math.Abs(a)) }

// bearingOf sums the pressure under the plate in fine strips, apart from the solver's own polygons.
// It returns the compression in kN, with its moments about x and y in kN·m.
func bearingOf(t *testing.T, d *run.Design, index int) (force, mx, my float64) {
	m := d.Machine(graph.Options{})
	m.Start(d.Inputs.Cases[index].Values)
	value := func(id string) graph.Datum {
		datum, fault, err := m.Value(d.Program.Named(id))
		if fault != nil || err != nil {
			t.Fatal(id, fault, err)
		}
		return datum
	}
	if value("plate_bears").Number == 0 {
		return 0, 0, 0
	}
	const strips = 20000
	strain, bx, by := value("strain").Items, value("bearing_bx").Number, value("bearing_by").Number
	x0, y0 := value("bearing_x0").Number, value("bearing_y0").Number
	for i := range strips {
		y := ((float64(i)+0.5)/strips - 0.5) * by
		pressure := func(x float64) float64 { return -30 * (strain[0].Number + strain[1].Number*x + strain[2].Number*y) }
		from, to := -bx/2, bx/2
		p, q := pressure(from), pressure(to)
		switch zero := from + bx*p/(p-q); {
		case p <= 0 && q <= 0:
			continue
		case p < 0:
			from, p = zero, 0
		case q < 0:
			to, q = zero, 0
		}
		f, x := (p+q)/2*(to-from)*by/strips, from+(to-from)*(p+2*q)/(3*(p+q))
		force, mx, my = force+f, mx+f*(y+y0)/1000, my-f*(x+x0)/1000
	}
	return force, mx, my
}

func TestAnchorForcesBalanceTheLoads(t *testing.T) {
	balanced := 0
	eachDrawing(t, 60, func(_ *rand.Rand, d drawing, parse func(drawing) *run.Design) {
		design := parse(d)
		for i, c := range resultOf(t, design).Cases {
			if len(c.Anchors) == 0 {
				if c.Verdict == model.Pass {
					t.Errorf("%s passes without anchor forces", c.Name)
				}
				continue
			}
			compression, mx, my := bearingOf(t, design, i)
			sum := drawnLoad{N: -compression, Mx: -mx, My: -my}
			for _, a := range c.Anchors {
				sum.N, sum.Mx, sum.My = sum.N+a.N, sum.Mx+a.N*a.Y/1000, sum.My-a.N*a.X/1000
				sum.Vx, sum.Vy, sum.T = sum.Vx+a.Vx, sum.Vy+a.Vy, sum.T+(a.Vy*a.X-a.Vx*a.Y)/1000
			}
			want, stripError := d.loads[i], 1e-6+1e-4*compression
			if math.Abs(sum.N-want.N) > stripError || math.Hypot(sum.Mx-want.Mx, sum.My-want.My) > stripError/2 ||
				!agreeClosely(sum.Vx, want.Vx) || !agreeClosely(sum.Vy, want.Vy) || !agreeClosely(sum.T, want.T) {
				t.Errorf("%s: the forces add up to %+v, not %+v", c.Name, sum, want)
			}
			balanced++
		}
	})
	if balanced < 200 {
		t.Errorf("only %d load cases had forces", balanced)
	}
}

func TestMirroringTurningAndReorderingChangeNoUtilisation(t *testing.T) {
	eachDrawing(t, 100, func(r *rand.Rand, d drawing, parse func(drawing) *run.Design) {
		want := resultOf(t, parse(d))
		for name, moved := range map[string]drawing{"mirrored": d.mirrored(), "turned": d.turned(), "reordered": d.shuffled(r)} {
			for i, c := range resultOf(t, parse(moved)).Cases {
				if len(c.Checks) != len(want.Cases[i].Checks) {
					t.Fatalf("%s, %s: other checks", name, c.Name)
				}
				for k, got := range c.Checks {
					want := want.Cases[i].Checks[k]
					if got.Status != want.Status || (got.Utilisation == nil) != (want.Utilisation == nil) ||
						got.Utilisation != nil && !agreeClosely(*got.Utilisation, *want.Utilisation) {
						before, _ := json.Marshal(want)
						after, _ := json.Marshal(got)
						t.Errorf("%s, %s:\n%s\nwas\n%s", name, c.Name, after, before)
					}
				}
			}
		}
	})
}

func TestDoublingTheLoadsDoublesTheForces(t *testing.T) {
	eachDrawing(t, 100, func(_ *rand.Rand, d drawing, parse func(drawing) *run.Design) {
		once := resultOf(t, parse(d))
		for i, c := range resultOf(t, parse(d.doubled())).Cases {
			for k, a := range once.Cases[i].Anchors {
				if b := c.Anchors[k]; !agreeClosely(b.N, 2*a.N) || !agreeClosely(b.Vx, 2*a.Vx) || !agreeClosely(b.Vy, 2*a.Vy) {
					t.Errorf("%s: %+v is not twice %+v", c.Name, b, a)
				}
			}
			if model.Weight(c.Verdict) < model.Weight(once.Cases[i].Verdict) {
				t.Errorf("%s: %s, but %s under half the load", c.Name, c.Verdict, once.Cases[i].Verdict)
			}
		}
	})
}

func TestTheFastPathAgreesWithTheReferenceOnDrawnDesigns(t *testing.T) {
	eachDrawing(t, 100, func(_ *rand.Rand, d drawing, parse func(drawing) *run.Design) {
		d.loads = append(d.loads, d.mirrored().doubled().loads...)
		agreeWithReference(t, parse(d))
	})
}

func TestTheFastPathAgreesWithTheReferenceOnTheFixtures(t *testing.T) {
	t.Parallel()
	checker := checkerOfCode(t, run.Options{})
	for _, path := range testkit.Fixtures(t) {
		design, err := checker.Load(path)
		if err != nil {
			t.Fatal(err)
		}
		agreeWithReference(t, design)
	}
}

// agreeWithReference repeats the load cases for the fast path, which replays them from its tape after the first few.
func agreeWithReference(t *testing.T, d *run.Design) {
	checkAll := func(e *run.Evaluator) (cases []model.Case) {
		for _, c := range d.Inputs.Cases {
			checked, err := e.Check(c, true)
			if err != nil {
				t.Fatal(err)
			}
			cases = append(cases, checked)
		}
		return cases
	}
	fast, reference := d.Evaluator(graph.Options{}), d.Evaluator(graph.Options{Reference: true})
	want := checkAll(reference)
	for round := range 5 {
		if got := checkAll(fast); !reflect.DeepEqual(got, want) {
			a, _ := json.Marshal(got)
			b, _ := json.Marshal(want)
			t.Fatalf("%s, round %d: the fast path gives\n%s\nand the reference\n%s", d.File.Root.File, round, a, b)
		}
	}
	if got, want := graph.Remarks(fast.Machine), graph.Remarks(reference.Machine); !reflect.DeepEqual(got, want) {
		t.Errorf("%s: the fast path remarks\n%v\nand the reference\n%v", d.File.Root.File, got, want)
	}
}
