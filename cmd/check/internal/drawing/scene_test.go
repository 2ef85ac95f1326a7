package drawing

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

func sceneOf(t *testing.T, fixture string, set ...string) *scene {
	t.Helper()
	return sceneWith(t, fixture, engine.Options{Set: set})
}

func sceneWith(t *testing.T, fixture string, options engine.Options) *scene {
	t.Helper()
	checker, err := engine.Open(options)
	if err != nil {
		t.Fatal(err)
	}
	design, err := checker.Load("../../../../fixtures/" + fixture + ".yaml")
	if err != nil {
		t.Fatal(err)
	}
	result, err := design.Check()
	if err != nil {
		t.Fatal(err)
	}
	working, err := design.Work(result.GoverningCase)
	if err != nil {
		t.Fatal(err)
	}
	s, err := newScene(design, result.Units, working)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func extentOf(shapes ...polygon) box {
	extent := nowhere
	for _, shape := range shapes {
		extent = extent.with(shape...)
	}
	return extent
}

func expectBox(t *testing.T, what string, got, want box) {
	t.Helper()
	if !(max(math.Abs(got.left-want.left), math.Abs(got.right-want.right), math.Abs(got.bottom-want.bottom), math.Abs(got.top-want.top)) < 0.05) {
		t.Errorf("%s covers %+v, want %+v", what, got, want)
	}
}

// Handbook examples 3.11 and 3.20: A_c,N is 385 × 390, and the edge breaks out over 480.
func TestBreakoutAreas(t *testing.T) {
	s := sceneOf(t, "expansion-edge")
	expectBox(t, "the cone", extentOf(s.areas[0].inPlan()...), box{-190, 195, -195, 195})
	expectBox(t, "the edge's breakout", extentOf(s.areas[1].inPlan()...), box{-190, -90, -240, 240})
}

func TestAreasAreInInchesForAUSDesign(t *testing.T) {
	s := sceneOf(t, "aci-pedestal", "concrete.edges={left: 7}")
	expectBox(t, "the cone", extentOf(s.areas[0].inPlan()...), box{-14, 25, -25, 25}) // 7 + 1.5 × 12
}

// The depth u of the zone balances ½ × 250 u² × 30000 = 2 × 84.3 × 200000 × (225 − u), so u = 40.71.
func TestCompressedZone(t *testing.T) {
	expectBox(t, "the zone", extentOf(sceneOf(t, "bonded-moment").compressed()), box{125 - 40.71, 125, -125, 125})
	inInches := sceneOf(t, "bonded-moment", "units=us", "concrete={f_ck: 20 MPa, h: 10}", "plate={bx: 250 mm, by: 250 mm}",
		"anchors=[[-100 mm, -100 mm], [100 mm, -100 mm], [-100 mm, 100 mm], [100 mm, 100 mm]]",
		"fastener={type: headed, A_s: 84.3 mm2, E_s: 200000 MPa}")
	expectBox(t, "the zone in inches", extentOf(inInches.compressed()), box{3.319, 4.921, -4.921, 4.921})
	if zone := sceneOf(t, "bonded-moment", "loads=[{N: 10}]").compressed(); len(zone) > 0 {
		t.Errorf("a plate in tension is compressed at %v", zone)
	}
}

func TestAFarEdgeIsDimensionedInBrackets(t *testing.T) {
	if plan := string(sceneOf(t, "bonded-moment", "concrete.edges.right=9000").plan()); !strings.Contains(plan, ">(9000)<") || strings.Contains(plan, "free-edge") {
		t.Errorf("the plan is %s", plan)
	}
}

// s_cr,V = 4 × 80 + 2 × 40.9, and h_cr,V = 2 × 80 + 2 × 28.
func TestBreakoutOfAChannel(t *testing.T) {
	s := sceneOf(t, "channel-edge-shear")
	edge := s.areas[len(s.areas)-1]
	expectBox(t, "the edge's breakout", extentOf(edge.inPlan()...), box{-75 - 200.9, -75 + 200.9, -80, 0})
	if edge.depth != 216 {
		t.Errorf("it is %v deep", edge.depth)
	}
}

// The face is 0.5 in from the centre, and the body spreads 1.5 × 14.5 in beyond each end and below the 2 in that bear.
func TestLugAndItsBreakout(t *testing.T) {
	s := sceneOf(t, "aci/lug-design-guide")
	lug, _ := s.lug()
	expectBox(t, "the lug", lug, box{-0.5, 0.5, -4, 4})
	area := s.areas[len(s.areas)-1]
	expectBox(t, "its breakout", extentOf(area.inPlan()...), box{0.5, 15, -25.75, 25.75})
	expectBox(t, "its section", extentOf(cut{scene: s}.bodies(area, box{-15, 15, -60, 0})...), box{0.5, 15, -23.75, 0})
	if section, _ := s.section(); !strings.Contains(string(s.plan()), "steel lug") || !strings.Contains(string(section), "steel lug") {
		t.Error("the lug is not in both drawings")
	}
}

func TestARenamedEdgeKeepsItsBreakout(t *testing.T) {
	pack := t.TempDir()
	text := "id: german\nkind: vendor\nextends: en1992-4\nvariables: [{id: edge, replaces: true, label: Rand}, {id: group, replaces: true, label: Gruppe}]"
	if err := os.WriteFile(filepath.Join(pack, "pack.yaml"), []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	s := sceneWith(t, "expansion-edge", engine.Options{Rules: []string{pack}})
	expectBox(t, "the edge's breakout", extentOf(s.areas[1].inPlan()...), box{-190, -90, -240, 240})
}

// Anchors within 6 c_a1 = 18 in of each other blow out together.
func TestACIBlowoutIsDrawn(t *testing.T) {
	s := sceneOf(t, "aci-pedestal", "concrete.edges={left: 3}", "anchors=[[0, 0]]", "loads=[{N: 5}]")
	expectBox(t, "the blowout", extentOf(s.areas[len(s.areas)-1].inPlan()...), box{-3, 0, -9, 9})
}

func TestARingInAPierIsRound(t *testing.T) {
	s := sceneOf(t, "bonded-moment", "concrete={f_ck: 20, h: 600, diameter: 500}", "anchors={ring: {n: 6, diameter: 300}}",
		"plate={diameter: 400, t: 20}", "loads=[{N: 30}]")
	for _, p := range slices.Concat(s.areas[0].inPlan()...) {
		if math.Hypot(p.x, p.y) > 250.01 {
			t.Fatalf("the cone reaches %v, beyond the pier", p)
		}
	}
	if plan := string(s.plan()); math.Abs(s.ring()-300) > 1e-6 || !strings.Contains(plan, "plate ⌀ 400") || !strings.Contains(plan, "⌀ 500") {
		t.Errorf("the plan is %s", plan)
	}
}

func TestSupplementaryBarsAreDrawn(t *testing.T) {
	for _, fixture := range []string{"reinforcement/tension", "reinforcement/shear"} {
		s := sceneOf(t, fixture)
		if section, _ := s.section(); !strings.Contains(string(s.plan()), `class="rebar"`) || !strings.Contains(string(section), `class="rebar"`) {
			t.Errorf("%s shows no bars", fixture)
		}
	}
}

// The pressure that is drawn carries the 900 kN, and the little that the anchors add where the rim lifts.
func TestThePlatesFieldsAreDrawnWithAScale(t *testing.T) {
	s, force := sceneOf(t, "plate/round", "loads.My=0"), 0.0
	for _, cell := range s.plate.Cells {
		for i, a := range cell.Corners {
			b := cell.Corners[(i+1)%len(cell.Corners)]
			force += cell.Pressure * (a[0]*b[1] - a[1]*b[0]) / 2
		}
	}
	if force < 900e3-1 || force > 950e3 {
		t.Errorf("the pressure adds up to %.0f N", force)
	}
	fields := s.fields()
	if len(fields) != 2 || !strings.Contains(string(s.plan()), `class="profile"`) {
		t.Fatalf("%d fields, or no profile in the plan", len(fields))
	}
	for _, f := range fields {
		if picture := string(f.Picture); strings.Count(picture, "<rect") != len(stressColours) || !strings.Contains(picture, ">MPa<") {
			t.Errorf("%s has no scale", f.Title)
		}
	}
	if fields := sceneOf(t, "bonded-moment").fields(); fields != nil {
		t.Errorf("a plate without a profile has %d fields", len(fields))
	}
}
