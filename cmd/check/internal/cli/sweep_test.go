package cli_test

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"strconv"
	"strings"
	"testing"
)

// sweptStud has a cone of 8.9 · 5 · h_ef^1.5 / 1.5, and 52.33 kN of steel.
const sweptStud = `
title: <b>stud</b>
concrete: {f_ck: 25, h: 600}
fastener: {type: headed, d: 16, d_h: 40, t_h: 12, A_s: 157, f_uk: 500, f_yk: 400, N_Rk_s: 78.5, h_ef: 100, c_min: 60, s_min: 80, h_min: 200, c_cr_sp: 150}
anchors: [[0, 0]]
loads: [{N: 20}]
`

func sweepHas(t *testing.T, output string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(strings.Join(strings.Fields(output), " "), part) {
			t.Errorf("%q is not in\n%.3000s", part, output)
		}
	}
}

func TestSweepWritesARowForEachPointAndStack(t *testing.T) {
	among(t, "d.yaml", sweptStud)
	out, problems := exits(t, 0, "sweep d.yaml --vary fastener.h_ef=100,-1,=1+1 --stack en1992-4 --stack en1992-4+dk --show tension.cone --format csv")
	rows, err := csv.NewReader(strings.NewReader(out)).ReadAll()
	if err != nil || len(rows) != 7 || strings.Join(rows[0], ",") != "fastener.h_ef,stack,verdict,utilisation,governing,tension.cone" {
		t.Fatalf("%v\n%s", err, out)
	}
	if cone, _ := strconv.ParseFloat(rows[1][5], 64); math.Abs(cone-44.5/1.5) > 1e-9 || rows[2][1] != "en1992-4+dk" || rows[3][2] != "error" || rows[5][0] != "'=1+1" {
		t.Errorf("got\n%s", out)
	}
	sweepHas(t, problems, "at fastener.h_ef=-1: --vary: fastener.h_ef: must be greater than 0", "4 of 6 results are invalid")
	exits(t, 2, "sweep d.yaml --vary fastener.h_ef=-1,-2")
	exits(t, 2, "sweep d.yaml --vary fastener.h_ef=100 -o d.yaml")
}

func TestSweepAgainstTestsAsJSONAndAsAPage(t *testing.T) {
	among(t, "d.yaml", sweptStud, "t.csv", "specimen,fastener.h_ef,N_u\n<i>,100,44.5\nb,100,89\n")
	const line = "sweep d.yaml --points t.csv --show N_Rk_c --against N_u --format "
	out, _ := exits(t, 0, line+"json")
	var sweep struct {
		Points     []struct{ Test float64 }
		Statistics []struct {
			N            int
			Mean, CoV, B float64
		}
	}
	if err := json.Unmarshal([]byte(out), &sweep); err != nil {
		t.Fatal(err)
	}
	if s := sweep.Statistics[0]; len(sweep.Points) != 2 || s.N != 2 || math.Abs(s.Mean-1.5)+math.Abs(s.B-1.5)+math.Abs(s.CoV-math.Sqrt(0.5)/1.5) > 1e-9 {
		t.Errorf("got %+v", sweep)
	}
	page, _ := exits(t, 0, line+"html")
	if sweepHas(t, page, "formula: N_Rk_c [kN]", "b = 1.500", "&lt;i&gt;", "V_rt is 0"); strings.Contains(page, "<i>") || strings.Contains(page, "<b>") {
		t.Error("a user's text became markup")
	}
}

func TestSweepDrawsCurvesAndRatios(t *testing.T) {
	among(t, "d.yaml", sweptStud, "half/pack.yaml", "{id: half, kind: vendor, extends: en1992-4, rules: [{id: N0_Rk_c, replaces: true, expr: base / 2}]}")
	const line = "sweep d.yaml --stack en1992-4 --stack en1992-4+./half --show tension --format html --vary fastener.h_ef=100:300:100"
	curve, _ := exits(t, 0, line)
	sweepHas(t, curve, "ratio against fastener.h_ef [mm]", "tension [kN]", "</svg>tension.steel", "from 0.500 (fastener.h_ef=100) to 1.000")
	chart, _ := exits(t, 0, line+" --vary concrete.cracked=true,false")
	if sweepHas(t, chart, "concrete.cracked against fastener.h_ef [mm]", "100, true: 0.500"); strings.Contains(curve+chart, "NaN") {
		t.Error("a figure is NaN")
	}
}

func TestADatasheetPrintsNoFigureThatDoesNotHold(t *testing.T) {
	among(t, "d.yaml", sweptStud)
	const line = "sweep d.yaml --vary fastener.h_ef=-5,100,160 --vary concrete.h=190,600 --show tension --datasheet fastener.h_ef"
	sheet, _ := exits(t, 0, line)
	sweepHas(t, sheet, "[mm] 100 160", "190 – 1) – 1) 600 29.6 a) 52.3 b)", "1) detailing.thickness", "b) tension.steel governs")
	table, _ := exits(t, 0, line+" --format csv")
	sweepHas(t, table, ",600,29.6,52.3")
	page, _ := exits(t, 0, line+" --format html")
	sweepHas(t, page, "<td>29.6<sup>a</sup>")
	exits(t, 2, line+" --datasheet concrete.cracked")
}

func TestReserveAsTextAsJSONAndInTheReport(t *testing.T) {
	among(t, "d.yaml", sweptStud)
	// 29.667 kN over 20 kN, and 1.4 times 0.674.
	out, _ := exits(t, 0, "reserve d.yaml")
	sweepHas(t, out, "grow by a factor of 1.48. Beyond that, tension.cone fails", "fastener.gamma_inst 1 1.4 0.94 pass tension.cone favourable")
	out, _ = exits(t, 1, "reserve d.yaml --set loads.N=40")
	sweepHas(t, out, "must fall to 0.74 of their size")
	out, _ = exits(t, 3, "reserve d.yaml --set fastener.N_Rk_s= --format json")
	sweepHas(t, out, `"factor": null`, `"key": "concrete.cracked", "value": "false"`)
	out, _ = exits(t, 0, "d.yaml --format html")
	sweepHas(t, out, "<h2>Reserve</h2> <p>The loads can grow by a factor of 1.48.", "<b>favourable</b>")
}
