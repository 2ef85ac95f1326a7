package ruletest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

const withPack = "packs: [extended]\n"

// everyday is a fastening such as an engineer designs daily.
type everyday struct {
	code, fastener, member, plate, loads string
	anchors                              [][2]float64
}

var everydayFasteners = map[string][]string{
	"en1992-4": {
		`product: hilti-hit-hy-200-r, size: M16, steel: "8.8", h_ef: 125`, `product: hilti-hst3, size: M16, h_ef: 85`,
		`product: hilti-hus4, size: "12", h_ef: 79.9`, `product: generic-stud, size: "16", h_ef: 150`,
		`product: generic-rod, size: M20, steel: "8.8", h_ef: 220, head: nut`,
		`product: generic-rod, size: M24, steel: "4.6", h_ef: 220, d_h: 80, t_h: 15`,
	},
	"cen-ts-1992-4": {`product: generic-rod, size: M20, steel: "8.8", h_ef: 220, head: nut`},
	"aci318-19":     {`product: astm-f1554, size: 3/4, steel: "36", nut: heavy-hex, h_ef: 220`, `product: hilti-kb-tz2, size: 1/2, h_ef: 3.25 in`},
}

func drawLayout(r *rand.Rand) (anchors [][2]float64) {
	sx, sy := 120+150*r.Float64(), 120+150*r.Float64()
	if r.IntN(4) == 0 {
		n, start := 3+r.IntN(8), r.Float64()
		for i := range n {
			sin, cos := math.Sincos(start + 2*math.Pi*float64(i)/float64(n))
			anchors = append(anchors, [2]float64{float64(n) * sx / 5 * cos, float64(n) * sx / 5 * sin})
		}
		return anchors
	}
	nx, ny := 2+r.IntN(3), 2+r.IntN(2)
	for i := range nx * ny {
		anchors = append(anchors, [2]float64{(float64(i%nx) - float64(nx-1)/2) * sx, (float64(i/nx) - float64(ny-1)/2) * sy})
	}
	return anchors
}

func drawEveryday(r *rand.Rand) everyday {
	e := everyday{code: pick(r, "en1992-4", "en1992-4", "en1992-4", "en1992-4", "cen-ts-1992-4", "aci318-19"), anchors: drawLayout(r)}
	e.fastener = pick(r, everydayFasteners[e.code]...)
	var reach float64
	for _, a := range e.anchors {
		reach = max(reach, math.Hypot(a[0], a[1]))
	}
	for _, edge := range []string{"left", "right", "bottom", "top"} {
		e.member += pick(r, "", fmt.Sprintf("%s: %v, ", edge, pick(r, 200, 300, 500, 1500)))
	}
	e.member = fmt.Sprintf("class: C30/37, h: %d, ", pick(r, 350, 600, 1200)) +
		pick(r, "edges: {"+e.member+"}", "edges: {"+e.member+"}", fmt.Sprintf("diameter: %.0f", 2*reach+500))
	e.plate = pick(r, fmt.Sprintf("bx: %.0f, by: %[1]v", math.Ceil(2*reach+100)), fmt.Sprintf("diameter: %.0f", 2*reach+100)) +
		", t: 20" + pick(r, "", "", ", clearance: false", ", grout: 30", ", stand_off: 40")
	for range 3 {
		e.loads += fmt.Sprintf("{N: %v, Vx: %v, Vy: %v, Mx: %v, My: %v, T: %v}, ",
			someForce(r), someForce(r)/3, someForce(r)/3, someForce(r)/5, someForce(r)/5, pick(r, 0, 0.02)*someForce(r))
	}
	return e
}

func (e everyday) yaml() string {
	var anchors []string
	for _, a := range e.anchors {
		anchors = append(anchors, fmt.Sprintf("[%v, %v]", a[0], a[1]))
	}
	return fmt.Sprintf("code: %s\nconcrete: {%s}\nfastener: {%s}\nanchors: [%s]\nplate: {%s}\nloads: [%s]\n",
		e.code, e.member, e.fastener, strings.Join(anchors, ", "), e.plate, e.loads)
}

func checkedText(t *testing.T, checker *run.Checker, text string) *run.Result {
	t.Helper()
	design, err := checker.Parse("drawn.yaml", []byte(text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return resultOf(t, design)
}

func eachEveryday(t *testing.T, visit func(r *rand.Rand, e everyday, check func(string) *run.Result)) {
	t.Parallel()
	checker := checkerOfCode(t, run.Options{})
	for seed := range uint64(2 * *drawings) {
		r := rand.New(rand.NewPCG(seed, 14))
		visit(r, drawEveryday(r), func(text string) *run.Result { return checkedText(t, checker, text) })
	}
}

func TestEverydayDesignsGetAVerdictThatIsNoMilderThanTheCodes(t *testing.T) {
	eachEveryday(t, func(_ *rand.Rand, e everyday, check func(string) *run.Result) {
		extended, plain := check(withPack+e.yaml()), check(e.yaml())
		for _, c := range extended.Envelope.Checks {
			if c.Status == model.StatusMissingData || c.Status == model.StatusOutOfScope {
				t.Errorf("%s is %s: %s\n%s", c.ID, c.Status, c.Reason, e.yaml())
			}
		}
		if len(plain.WaysOn) > 0 && len(extended.Beyond) == 0 || plain.Verdict == model.Incomplete && len(plain.WaysOn) == 0 {
			t.Errorf("the code alone is %s, with the ways on %q, and the pack names %q\n%s", plain.Verdict, plain.WaysOn, extended.Beyond, e.yaml())
		}
		for i, c := range plain.Cases {
			for id, ofCode := range utilisations(c) {
				if ofPack := utilisations(extended.Cases[i])[id]; ofCode < noVerdict && ofPack < ofCode-1e-9 {
					t.Errorf("%s: the pack lowers %s from %.3f to %.3f\n%s", c.Name, id, ofCode, ofPack, e.yaml())
				}
			}
		}
	})
}

func TestAMillimetreChangesLittle(t *testing.T) {
	eachEveryday(t, func(r *rand.Rand, e everyday, check func(string) *run.Result) {
		before, text := check(withPack+e.yaml()), e.yaml()
		e.anchors[r.IntN(len(e.anchors))][r.IntN(2)] += pick(r, -1.0, 1)
		for i, c := range check(withPack + e.yaml()).Cases {
			if was := before.Cases[i].Utilisation; math.Abs(c.Utilisation-was) > 0.05*was {
				t.Errorf("%s: %s at %.3f becomes %s at %.3f\n%s%v", c.Name, before.Cases[i].Governing, was, c.Governing, c.Utilisation, text, e.anchors)
			}
		}
	})
}

func TestARoundPierHasNoStrongDirection(t *testing.T) {
	t.Parallel()
	checker := checkerOfCode(t, run.Options{})
	for code, fasteners := range everydayFasteners {
		var want float64
		for _, angle := range []float64{0, 10, 22.5, 45, 100, 200} {
			sin, cos := math.Sincos(angle * math.Pi / 180)
			result := checkedText(t, checker, fmt.Sprintf("%scode: %s\nconcrete: {class: C30/37, h: 900, diameter: 900}\nfastener: {%s}\n"+
				"anchors: {ring: {n: 6, diameter: 500, angle: %v}}\nloads: [{Vx: %v, Vy: %v}]", withPack, code, fasteners[0], angle, 20*cos, 20*sin))
			got := utilisations(result.Cases[0])["shear.edge"]
			if angle == 0 {
				want = got
			}
			if got == 0 || math.Abs(got-want) > 1e-6 {
				t.Errorf("%s: the edge is at %v when all is turned by %v°, and at %v before", code, got, angle, want)
			}
		}
	}
}
