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

const (
	europeanBase = "../../../fixtures/plate/thick-plate.yaml"
	usBase       = "../../../fixtures/plate/prying-aci.yaml"
)

func plateCases(t *testing.T, path string, set ...string) []model.Case {
	t.Helper()
	_, result := checkedUnder(t, checkerOfCode(t, run.Options{Set: set}), path)
	return result.Cases
}

func plateCheck(c model.Case, id string) model.Check {
	if i := slices.IndexFunc(c.Checks, func(check model.Check) bool { return check.ID == id }); i >= 0 {
		return c.Checks[i]
	}
	return model.Check{}
}

func drawPlateBase(r *rand.Rand) []string {
	var loads []string
	for range 3 {
		loads = append(loads, fmt.Sprintf("{N: %v, Mx: %v, My: %v}", pick(r, -200, -20, 30), pick(r, 0, 0, 3, -10), pick(r, 0, 0, -4, 12)))
	}
	return []string{
		"anchors=" + pick(r, "{grid: {nx: 2, ny: 2, sx: 220, sy: 140}}", "{grid: {nx: 3, ny: 2, sx: 100, sy: 220}}", "[[120, -50], [120, 50]]"),
		"plate={" + pick(r, "bx: 320, by: 300", "bx: 320, by: 300", "diameter: 380") + fmt.Sprintf(", t: %d, f_y: 355}", 12+r.IntN(20)),
		"profile={" + pick(r, "shape: I, h: 140, b: 140, t_f: 12, t_w: 7", "shape: box, h: 120, b: 80, t: 6", "shape: tube, d: 114, t: 5",
			"shape: flat, b: 140, t: 15") + pick(r, "", "", ", angle: 90", ", angle: 30", ", x: -20, y: 10") + "}",
		"loads=[" + strings.Join(loads, ", ") + "]",
	}
}

func TestDrawnPlatesAreVerifiedAndBalance(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 15))
	for range 6 {
		path, set := pick(r, europeanBase, usBase), drawPlateBase(r)
		for _, c := range plateCases(t, path, append(set, "plate.analysis=flexible")...) {
			if bending := plateCheck(c, "plate.bending"); bending.Utilisation == nil || *bending.Utilisation <= 0 && c.Utilisation > 0.2 {
				t.Errorf("%s %q, %s: the plate's bending is %+v", path, set, c.LoadsText, bending)
			}
			var axial float64
			if _, err := fmt.Sscanf(c.LoadsText, "N = %g", &axial); err != nil {
				t.Fatal(err)
			}
			for i, a := range c.Anchors {
				if axial -= a.N; a.N != c.Plate.Anchors[i].Flexible {
					t.Errorf("%q: anchor %d is verified for %v, and takes %v", set, i+1, a.N, c.Plate.Anchors[i].Flexible)
				}
			}
			if bearing := plateCheck(c, "plate.bearing"); axial > 1e-4 || axial < -1e-4 && bearing.Utilisation == nil {
				t.Errorf("%s %q, %s: %v kN are left for the concrete, whose check is %+v", path, set, c.LoadsText, -axial, bearing)
			}
		}
	}
}

func TestThePlateIsRigidAtTheThicknessThatIsNamed(t *testing.T) {
	for _, load := range []string{"{N: 60}", "{N: -50, Mx: 4, My: 15}"} {
		thin := plateCases(t, europeanBase, "plate.t=8", "loads=["+load+"]")[0]
		if plateCheck(thin, "plate.rigid").Status != model.StatusOutOfScope || thin.Verdict == model.Pass {
			t.Fatalf("under %s a plate of 8 mm counts as rigid", load)
		}
		thick := plateCases(t, europeanBase, fmt.Sprint("plate.t=", thin.Plate.ThicknessRigid), "loads=["+load+"]")[0]
		if rigid := plateCheck(thick, "plate.rigid"); rigid.Status != model.StatusPass {
			t.Errorf("under %s, %v mm was named, and gives %+v", load, thin.Plate.ThicknessRigid, rigid)
		}
	}
}

func TestThePlateHoldsAtTheThicknessThatIsNamed(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 15))
	for range 4 {
		path, set := pick(r, europeanBase, usBase), drawPlateBase(r)
		set = append(set, "loads=["+pick(r, "{N: -250, My: 30}", "{N: -600}", "{N: 40, Mx: 5}")+"]")
		named := plateCases(t, path, set...)[0].Plate.ThicknessNeeded
		c := plateCases(t, path, append(set, fmt.Sprint("plate.t=", named*(1+1e-6)))...)[0]
		if bending := plateCheck(c, "plate.bending"); bending.Status != model.StatusPass {
			t.Errorf("%s %q: %v mm was named, and gives %+v", path, set, named, bending)
		}
	}
}

func TestAThickFlexiblePlateHasTheRigidForces(t *testing.T) {
	c := plateCases(t, europeanBase, "plate.analysis=flexible", "plate.t=300", "plate.steel=", "plate.f_y=300", "loads=[{N: -30, Mx: 5, My: 9}]")[0]
	for i, a := range c.Plate.Anchors {
		if math.Abs(a.Flexible-a.Rigid) > 0.01*c.Plate.Anchors[2].Rigid {
			t.Errorf("anchor %d takes %v, and %v under the rigid plate", i+1, a.Flexible, a.Rigid)
		}
	}
}

func TestBadProfilesAreRefused(t *testing.T) {
	for set, message := range map[string]string{
		"profile.t_f=8":  "takes exactly h, b and t",
		"profile.t=80":   "walls are thicker",
		"profile.x=70":   "reaches beyond the plate",
		"plate.t=":       "needs the plate's size and thickness",
		"profile.shape=": "shape",
	} {
		design, err := checkerOfCode(t, run.Options{Set: []string{set}}).Load(europeanBase)
		if err == nil {
			_, err = design.Check(t.Context())
		}
		if err == nil || !strings.Contains(err.Error(), message) {
			t.Errorf("%s gives %v", set, err)
		}
	}
}
