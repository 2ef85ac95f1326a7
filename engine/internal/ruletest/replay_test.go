package ruletest

import (
	"flag"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

var replayEvery = flag.Int("replay-every", 60, "replay drawn loads on every `N`th fixture")

// Under loads that keep changing their signs and sizes, a tape gets many branches and misses.
func TestReplayedLoadCasesAgreeWithEvaluatedOnes(t *testing.T) {
	checker, random := checkerOfCode(t, run.Options{}), rand.New(rand.NewPCG(3, 4))
	for paths := range slices.Chunk(testkit.Fixtures(t), *replayEvery) {
		d, err := checker.Load(paths[0])
		if err != nil {
			t.Fatal(err)
		}
		// A machine that reports the rules it reaches records none.
		replaying, plain := d.Evaluator(graph.Options{}), d.Evaluator(graph.Options{Reached: func(*rulebook.Rule) {}})
		for i := range 150 {
			c := d.Inputs.Cases[i%len(d.Inputs.Cases)].Clone()
			for _, id := range []string{"load_N", "load_Vx", "load_Vy", "load_Mx", "load_My", "load_T"} {
				input := d.Program.Book.Rule(id).Origin()
				c.Values = slices.DeleteFunc(c.Values, func(g rulebook.Given) bool { return g.Input == input })
				size := map[units.Dimension]float64{units.Force: 2e4, units.Moment: 2e6}[input.Unit]
				if random.IntN(4) > 0 {
					c.Values = append(c.Values, rulebook.Given{Input: input, Value: rulebook.Value{Number: size * random.NormFloat64()}})
				}
			}
			got, gotErr := replaying.Check(c, true)
			want, wantErr := plain.Check(c, true)
			if !reflect.DeepEqual(got, want) || (gotErr == nil) != (wantErr == nil) {
				t.Fatalf("%s, case %d: replayed\n%+v, %v\nand evaluated\n%+v, %v", paths[0], i, got, gotErr, want, wantErr)
			}
		}
		if got, want := graph.Remarks(replaying.Machine), graph.Remarks(plain.Machine); !reflect.DeepEqual(got, want) {
			t.Errorf("%s: the replay remarks\n%v\nand the evaluation\n%v", paths[0], got, want)
		}
	}
}
