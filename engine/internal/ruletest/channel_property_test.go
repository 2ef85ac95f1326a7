package ruletest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

type randomBolt struct{ from, to, tension, shear float64 }

// randomChannel is a design that can be mirrored, and whose bolts can be fixed within their ranges.
type randomChannel struct {
	anchors          []float64
	edges            map[string]float64
	depth, thickness float64
	cracked, bracket bool
	bolts            []randomBolt
}

func oneOf(r *rand.Rand, values ...float64) float64 { return values[r.IntN(len(values))] }

// newRandomChannel gives each of its bolts a range of length play.
func newRandomChannel(r *rand.Rand, bolts int, play float64) randomChannel {
	c := randomChannel{anchors: []float64{0}, edges: map[string]float64{}, depth: oneOf(r, 60, 91, 175, 250), cracked: r.IntN(3) > 0}
	c.thickness = c.depth + oneOf(r, 20, 80, 300)
	length, least := 0.0, oneOf(r, 100, 150) // spacings of both 100 and 250 would be out of scope
	for length < 200+play || r.IntN(3) > 0 {
		length += least + oneOf(r, 0, 50, 100)
		c.anchors = append(c.anchors, length)
	}
	for _, edge := range []string{"left", "right", "bottom", "top"} {
		c.edges[edge] = oneOf(r, 50, 75, 120, 300, 5000)
	}
	for _, slot := range r.Perm(int(length-play)/20 + 1)[:bolts] {
		from := 20 * float64(slot)
		c.bolts = append(c.bolts, randomBolt{from, from + play, oneOf(r, 0, 2, 7), oneOf(r, 0, -1, -3, 2)})
	}
	return c
}

func (c randomChannel) mirrored(inX bool) randomChannel {
	e, bolts := c.edges, slices.Clone(c.bolts)
	if inX {
		c.edges = map[string]float64{"left": e["right"], "right": e["left"], "bottom": e["bottom"], "top": e["top"]}
		c.anchors = slices.Clone(c.anchors)
		for i := range c.anchors {
			c.anchors[i] *= -1
		}
	} else {
		c.edges = map[string]float64{"left": e["left"], "right": e["right"], "bottom": e["top"], "top": e["bottom"]}
	}
	for i, b := range c.bolts {
		if inX {
			bolts[i].from, bolts[i].to = -b.to, -b.from
		} else {
			bolts[i].shear = -b.shear
		}
	}
	c.bolts = bolts
	return c
}

// check verifies the bolts in their ranges, and then fixed at each row of shifts from the ranges' starts.
func (c randomChannel) check(t *testing.T, checker *run.Checker, shifts ...[]float64) (result *run.Result, text string) {
	t.Helper()
	text = fmt.Sprintf("concrete: {f_ck: 30, h: %v, cracked: %v, edges: {left: %v, right: %v, bottom: %v, top: %v}}\n"+
		"channel: {anchors: %s, h_ef: %v, s_cr_V: 300, h_cr_V: 150, k_cr_V: 5, k_ucr_V: 7, %s}\nloads:\n",
		c.thickness, c.cracked, c.edges["left"], c.edges["right"], c.edges["bottom"], c.edges["top"],
		strings.ReplaceAll(fmt.Sprint(c.anchors), " ", ", "), c.depth, channelProduct)
	load := func(shift []float64) string {
		var bolts []string
		for i, b := range c.bolts {
			x := fmt.Sprintf("[%v, %v]", b.from, b.to)
			if shift != nil {
				x = fmt.Sprint(b.from + shift[i])
			}
			if c.bracket {
				x += ", bracket: 1"
			}
			bolts = append(bolts, fmt.Sprintf("{x: %s, N: %v, Vy: %v}", x, b.tension, b.shear))
		}
		return "  - bolts: [" + strings.Join(bolts, ", ") + "]\n"
	}
	text += load(nil)
	var fixed strings.Builder
	for _, shift := range shifts {
		fixed.WriteString(load(shift))
	}
	result, err := checkChannel(checker, text+fixed.String())
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return result, text
}

// channelUtilisations returns the largest utilisation of each check over some load cases.
func channelUtilisations(t *testing.T, cases ...model.Case) map[string]float64 {
	t.Helper()
	largest := map[string]float64{}
	for _, c := range cases {
		for _, check := range c.Checks {
			if check.Status == model.StatusMissingData || check.Status == model.StatusOutOfScope {
				t.Errorf("%s is %s: %s", check.ID, check.Status, check.Reason)
			}
			if u := check.Utilisation; u != nil {
				if !(*u >= 0) || math.IsInf(*u, 0) {
					t.Errorf("%s has the utilisation %v", check.ID, *u)
				}
				largest[check.ID] = max(largest[check.ID], *u)
			}
		}
	}
	return largest
}

func TestChannelAnchorsBalanceTheBolts(t *testing.T) {
	r, checker := rand.New(rand.NewPCG(6, 3)), channelChecker(t)
	for range 60 {
		c := newRandomChannel(r, 1+r.IntN(4), 0)
		result, text := c.check(t, checker)
		var tension, shear float64
		for _, b := range c.bolts {
			tension, shear = tension+b.tension, shear+b.shear
		}
		for _, a := range result.Cases[0].Anchors {
			tension, shear = tension-a.N, shear-a.Vy
		}
		if len(result.Cases[0].Anchors) != len(c.anchors) || !(math.Abs(tension)+math.Abs(shear) < 1e-9) {
			t.Fatalf("%v kN of tension and %v kN of shear reach no anchor\n%s", tension, shear, text)
		}
	}
}

func TestMirroringAChannelChangesNothing(t *testing.T) {
	r, checker := rand.New(rand.NewPCG(7, 4)), channelChecker(t)
	for i := range 40 {
		c := newRandomChannel(r, 1+r.IntN(3), oneOf(r, 0, 0, 60))
		c.bracket = r.IntN(2) == 0
		result, text := c.check(t, checker)
		mirror, _ := c.mirrored(i%2 == 0).check(t, checker)
		got := channelUtilisations(t, mirror.Cases...)
		for id, want := range channelUtilisations(t, result.Cases...) {
			if math.Abs(got[id]-want) > 1e-6*want {
				t.Fatalf("%s is %v, and %v in the mirror\n%s", id, want, got[id], text)
			}
		}
	}
}

func TestNoFixedPositionIsWorseThanItsRange(t *testing.T) {
	r, checker := rand.New(rand.NewPCG(6, 32)), channelChecker(t)
	for i := range 18 {
		const play, steps = 200, 201
		c := newRandomChannel(r, 1+i%3, play)
		c.bracket = i%2 == 0 || len(c.bolts) == 3
		var shifts [][]float64
		for step := range steps {
			along := play * float64(step) / (steps - 1)
			if shifts = append(shifts, []float64{along, along, along}); !c.bracket {
				shifts[step][1] = play * r.Float64()
			}
		}
		result, text := c.check(t, checker, shifts...)
		found := channelUtilisations(t, result.Cases[0])
		for id, scanned := range channelUtilisations(t, result.Cases[1:]...) {
			// Only a scan of one bolt or bracket is fine enough to bound the search from above.
			if lone := c.bracket || len(c.bolts) == 1; found[id] < 0.9995*scanned || lone && found[id] > 1.02*scanned {
				t.Errorf("%s: the search finds %v, and a scan %v\n%s", id, found[id], scanned, text)
			}
		}
	}
}
