package project_test

import (
	"fmt"
	"math"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/project"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

const base = `concrete: {class: C25/30, h: 400, edges: {left: 250}}
fastener: {product: hilti-hit-hy-200-r, size: M16, steel: "8.8", h_ef: 200}
grid: {nx: 2, ny: 2, sx: 200, sy: 300}
plate: {bx: 300, by: 400, t: 25}
`

var checker = sync.OnceValue(func() *run.Checker { return run.NewChecker(run.Options{}) })

func checked(t *testing.T, rest, table string, more ...string) (*project.Result, error) {
	t.Helper()
	dir := testkit.Folder(t, append([]string{"p.yaml", "loads: t.csv\n" + rest, "t.csv", table, "a.yaml", base}, more...)...)
	p, err := project.Load(checker(), filepath.Join(dir, "p.yaml"), nil)
	if err != nil {
		return nil, err
	}
	defer func() { _ = p.Close() }()
	return p.Check(t.Context(), project.Options{})
}

func TestEverySupportGetsALine(t *testing.T) {
	result, err := checked(t, "load_table: {program: sap2000}\nsupports: [{design: a.yaml, nodes: [N1-N2, 5]}, {skip: on the wall, nodes: [4, 9]}]",
		"Joint,OutputCase,CaseType,F3\nN2,A,Combination,-10\nN1,A,Combination,-20\n3,A,Combination,-999\n4,A,Combination,-999\n5,Dead,LinStatic,1\n"+
			"N2,B,Combination,-999\nN1,B,Combination,-5\n")
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprintln(result.Verdict, result.GoverningSupport, result.GoverningCase, result.Warnings)
	for _, s := range result.Supports {
		got += fmt.Sprintf("%s|%s|%s|%s|%d|%s\n", s.Name, s.Design, s.Case, s.Verdict, s.Cases, s.Reason)
	}
	want := "fail N2 B [The table has no node 9, which the project skips]\nN2|a.yaml|B|fail|2|\nN1|a.yaml|A|pass|2|\n" +
		"3|||incomplete|0|no entry of the project names this node\n4|||skipped|0|on the wall\n5|a.yaml||incomplete|0|the table has no combination for this node\n"
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestAForgottenSupportHoldsUpTheVerdict(t *testing.T) {
	result, err := checked(t, "supports: [{design: a.yaml, nodes: 1}]", "Node,N\n1,1\n2,1\n")
	if err != nil || result.Verdict != "incomplete" || result.GoverningSupport != "2" {
		t.Errorf("got %+v, %v", result, err)
	}
}

// The turned loads are worked by hand, with cos 30° = 0.8660254.
func TestAnAngleTurnsTheLoadsTheOtherWay(t *testing.T) {
	for _, c := range [][3]string{
		{"90", "Node,N,Vx,Vy,Mx,My,T\n1,9,1,2,3,4,5", "N = 9 kN, Vx = 2 kN, Vy = -1 kN, Mx = 4 kN·m, My = -3 kN·m, T = 5 kN·m"},
		{"30°", "Node,Vx,My\n1,10,2", "Vx = 8.66 kN, My = 1.732 kN·m, Vy = -5 kN, Mx = 1 kN·m"},
		{"-90", "Node,Vy\n1,10", "Vy = 0 kN, Vx = -10 kN"},
		{"180", "Node,Vx1,Vy2,N3,N4\n1,1,2,3,4", "forces = (Vx = -1 kN, Vy = 0 kN) (Vx = 0 kN, Vy = -2 kN) (N = 3 kN, Vx = 0 kN, Vy = 0 kN) (N = 4 kN, Vx = 0 kN, Vy = 0 kN)"},
	} {
		result, err := checked(t, "supports: [{design: a.yaml, nodes: [1], angle: "+c[0]+"}]", c[1])
		if err != nil {
			t.Fatal(err)
		}
		if got := result.Supports[0].LoadsText; got != c[2] {
			t.Errorf("at %s: got %s, want %s", c[0], got, c[2])
		}
	}
}

func TestATurnedDesignIsTheDesignDrawnTurned(t *testing.T) {
	drawn := strings.NewReplacer("left", "bottom", "sx: 200, sy: 300", "sx: 300, sy: 200", "bx: 300, by: 400", "bx: 400, by: 300").Replace(base)
	result, err := checked(t, "supports: [{design: a.yaml, nodes: 1, angle: 90}, {design: sub/b.yaml, nodes: 2}, {design: a.yaml, nodes: 3}]",
		"Node,N,Vx,Vy,Mx,My,T\n1,20,3,-25,-6,2,1\n2,20,3,-25,-6,2,1\n3,20,3,-25,-6,2,1\n", "sub/b.yaml", drawn)
	if err != nil {
		t.Fatal(err)
	}
	turned, asDrawn, unturned := result.Supports[0].Utilisation, result.Supports[1].Utilisation, result.Supports[2].Utilisation
	if math.Abs(turned-asDrawn) > 1e-6 || math.Abs(turned-unturned) < 0.01 {
		t.Errorf("turned %v, drawn turned %v, not turned %v", turned, asDrawn, unturned)
	}
}

func TestDesignsOfDifferentCodesShareATable(t *testing.T) {
	const us = "code: aci318-19\nunits: us\nconcrete: {f_c: 4000, h: 12}\nfastener: {product: astm-f1554, size: 3/4, h_ef: 8}\nanchors: [[0, 0]]\n"
	const supports = "supports: [{design: a.yaml, nodes: 1}, {design: us.yaml, nodes: 2}]"
	result, err := checked(t, supports, "Node,N [kip]\n1,1\n2,1\n", "us.yaml", us, "a.yaml", base+"load_table: {every_row: {alpha_sus: 0.5}}")
	if err != nil {
		t.Fatal(err)
	}
	if got := result.Supports[0].LoadsText + "; " + result.Supports[1].LoadsText; got != "N = 4.448 kN, alpha_sus = 0.5; N = 1 kip" {
		t.Errorf("got %s", got)
	}
	if _, err := checked(t, supports, "Node,N\n1,1\n2,1\n", "us.yaml", us); err == nil || !strings.Contains(err.Error(), "do not all have the same units") {
		t.Errorf("bare numbers: got %v", err)
	}
}

func TestWhatIsWrongWithAProject(t *testing.T) {
	const table = "Node,N\n1,1\n2,1\n"
	for _, c := range [][3]string{
		{"[{design: a.yaml, nodes: [1-4]}]", table, "p.yaml:2:37: the table has no node 3, 4, to which the project gives a.yaml"},
		{"[{design: a.yaml, nodes: [1-999999999]}]", table, "10 and more"},
		{"[{design: a.yaml, nodes: [1-2]}, {skip: old, nodes: [2]}]", table, "node 2 is also named on line 2"},
		{"[{design: a.yaml, nodes: [1]}, {skip: true, nodes: [2]}]", table, "say why"},
		{"[{skip: old, nodes: [1-2]}]", table, "nothing would be checked"},
		{"[{design: b.yaml, nodes: [1]}]", table, "b.yaml: no such file"},
		{"[{design: a.yaml, node: [1]}]", table, `did you mean "nodes"?`},
		{"[{design: a.yaml, nodes: [1], angle: left}]", table, "is not a number"},
		{"[{nodes: [1]}]", table, "either `design`"},
		{"[]", table, "list the designs"},
		{"[{design: a.yaml, nodes: [1]}]", "name,N\n1,1\n", "needs a column of nodes"},
		{"[{design: a.yaml, nodes: [1]}]", "Node,N\n1,1\n,900\n", "t.csv:3:1: the row names no node"},
		{"[{design: a.yaml, nodes: [1]}]", "Node,FZ\n1,1\n", "in the project, state load_table.axes"},
	} {
		if _, err := checked(t, "supports: "+c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %s", c[0], err, c[2])
		}
	}
}
