package loadtable

import (
	"testing"

	"github.com/xuri/excelize/v2"
)

// By hand: 1 kip = 4.448 kN, 1 kip·ft = 1.356 kN·m, 1 kip·in = 0.113 kN·m and 1 tonf = 9.807 kN.
const (
	ones    = "name,N,My\nA,1,1\n"
	inKN    = "A: N 1, My 1"
	inKip   = "A: N 4.448, My 1.356"
	inTonne = "A: N 9.807, My 9.807"
)

func TestUnitsInTitlesAreHeeded(t *testing.T) {
	var trials []trial
	for title, loads := range map[string]string{
		"Units: Tonf m": inTonne, `"Units: tonf, m, C"`: inTonne, "UNIT MTON METE": inTonne, "Einheiten: t; m": inTonne, "Units: tf·m": inTonne,
		"Units: kgf cm": "A: N 0.009807, My 9.807e-05", `"Units: KN, mm, C"`: "A: N 1, My 0.001", "Units: kN-mm": "A: N 1, My 0.001",
		`"Units: k, ft"`: inKip, "Units: kip-ft": inKip, "UNIT FEET KIP": inKip, "Loads [kip] and [kip-ft]": inKip, "Units: kip/kip-ft": inKip,
		`"Units: Kip, in, F"`: "A: N 4.448, My 0.113", "Units: Kip-in-F": "A: N 4.448, My 0.113", "Force unit: kip\nLength unit: in": "A: N 4.448, My 0.113",
		"Force: kip; Moment: kip ft": inKip, "# units = N mm": "A: N 0.001, My 1e-06",
		`"k, ft"`: inKip, "Units are t and m": inTonne, "Tonf-m": inTonne, "Unit N of the estate": inKN, "Facade units, N elevation": inKN, "Units: kN (N is the axial force)": inKN,
		"ALL UNITS ARE -- KIP FEET": inKip, "Müller GmbH & Co. KG": inKN, "Newton Road, T-junction": inKN, "Forces N, Vx and My": inKN,
		`"All forces are in kips, moments in kip-ft"`: inKip, "LOADS IN K AND K-FT": inKip, "Forces in t and moments in t m": inTonne, "Moments in kNcm": "A: N 1, My 0.01",
		// None of these is about the loads' units.
		"Unit 3 warehouse": inKN, "Crane 10 t": inKN, "Forces in kN; dimensions in mm": inKN, "Snow 0.8 kN/m2; steel 355 N/mm2": inKN, "Plate 300 x 400 mm": inKN,
		"Checked by Dan": inKN, "Base in grid T 4": inKN, "Dead + uplift": inKN, "Units: kN and kNm": inKN, "Tension positive": inKN, "Loads in kN (1 kN = 0.225 kip)": inKN,
	} {
		trials = append(trials, trial{content: title + "\n" + ones, loads: loads})
	}
	try(t, trials)
}

func TestTitlesThatCannotBeHeededAreRefused(t *testing.T) {
	var trials []trial
	for title, refusal := range map[string]string{
		"Forces in tonf": `"My" has no unit`, "Originally in t": "another unit", "Old values in kgf": "another unit", "Loads in klbs before conversion": "another unit",
		"Cargas en toneladas": "metric, short or long", "Loads in kN x 10": "scaled", "Support reactions": "speaks of reactions", "Auflagerkräfte": "speaks of reactions",
		"C = +; T = -": "speaks of signs", "Push is positive": "speaks of signs", "Trazione negativa": "positive in tension",
		"All in kN and mm": "another unit than kN·m", "Converted from kN to kips": "another unit", "Moments in kip-ft": `"N" has no unit`,
		"Checked (LB)": "another unit", "Lasten (KG)": "another unit", "Forces in metric tons": "metric, short or long", "All in kilogram-force": "another unit", `"Reactions, t"`: "another unit", `,-,+`: "speaks of signs",
		"Units: kip": `column "My" has no unit`, "Units: N": `column "My" has no unit`, "Units: stone": "no unit of force", `"Units: stone, m"`: "no unit of force",
		"Imperial units": "no unit of force", "Units: Ton m": "metric, short or long", "Loads in 1000 kN": "scaled", "Forces (x 1000)": "scaled",
		"Compression positive": "would be read as positive in tension", "N: + = compression": "positive in tension", "Tension is negative": "positive in tension",
		"Positive values indicate compression": "positive in tension", "Druck positiv": "positive in tension", "Uplift (-ve)": "positive in tension",
		"Downward loads are positive": "speaks of signs", "Signs reversed": "speaks of signs", "Absolute values": "speaks of signs",
	} {
		trials = append(trials, trial{content: title + "\n" + ones, refusal: refusal})
	}
	try(t, trials)
}

func footer(text string) func(*excelize.File) error {
	return func(f *excelize.File) error {
		return f.SetHeaderFooter("S", &excelize.HeaderFooterOptions{OddFooter: text})
	}
}

func TestUnitsAnywhereElse(t *testing.T) {
	plain := sheet{"S", [][]any{{"name", "N"}, {"A", 1}}}
	try(t, []trial{
		{mapping: "units: {force: kip, length: ft}", content: ones, loads: inKip},
		{mapping: "units: {force: kip}", content: ones, refusal: "moment: kip·ft"},
		{mapping: "units: {length: mm}", content: ones, refusal: "lengths are in mm"},
		{mapping: "units: {force: kN, moment: kNm}", content: "Units: kip ft\n" + ones, refusal: "mend one or the other"},
		{mapping: "units: {force: kip, moment: k-ft}", content: "Forces in kips\n" + ones, loads: inKip},
		{content: "Units: kN mm\nname,N [kN],My [kNm]\nA,1,1\n", loads: inKN},
		{content: "name,N [k],My [k-ft]\nA,1,1\n", loads: inKip},
		{content: "name,N MTON,My (MTON-m)\nA,1,1\n", loads: inTonne},
		{content: "name,N [kip],Vx\nA,1,1\n", refusal: `"Vx" has no unit`},
		{content: "name,N [kip],My\nA,1,1\n", refusal: `"My" has no unit`},
		{content: "name,N [lb],My\nA,1000,1\n", loads: "A: N 4.448, My 1", says: "although another is in lb"},
		{content: "name,N,My [kip-ft]\nA,1,1\n", refusal: `"N" has no unit`},
		{content: "name,N [N],Vx\nA,1,1\n", refusal: `"Vx" has no unit`},
		{content: "name,N,Vx [daN]\nA,1,1\n", refusal: `"N" has no unit`},
		{content: "name,Mx,My [Nm]\nA,1,1\n", refusal: `"Mx" has no unit`},
		{content: "Forces in kips\nname,N\nA,1\n", loads: "A: N 4.448"},
		{content: workbook(footer(`&L&D&C&"Arial,Bold"&10Forces in kips&RPage &P`), plain), refusal: "header or footer names another unit"},
		{content: workbook(footer("&LForces in kN&RPage &P of &N"), plain), loads: "A: N 1"},
		{content: "Vx,N_k\n1,1\n", refusal: "unknown column"},
		{mapping: "units: {force: kN, length: mm}", content: "Units: kN m\n" + ones, refusal: "mend one or the other"},
		{mapping: `ignore: ["Units: kip"]`, content: "name,N,Units: kip\nA,1,\n", refusal: "another unit"},
		{content: "name,N\n,-kN\nA,1\n", refusal: "has a sign"},
		{content: "name,N（kip）\nA,1\n", loads: "A: N 4.448"},
		{content: formatted(`0.0 [$kip]`, 1), loads: "A: N 4.448"},
		{content: "name,N,Vx,Vy,Mx,My\n,[kip],,,[kip-ft],\nA,1,1,1,1,1\n", loads: "A: N 4.448, Vx 4.448, Vy 4.448, Mx 1.356, My 1.356"},
		{content: "name,N,Vx,Vy\n,,t,\nA,1,1,1\n", loads: "A: N 9.807, Vx 9.807, Vy 9.807"},
		{content: ",Forces [k],,Moments [k-ft]\nname,N,Vx,My\nA,1,1,1\n", loads: "A: N 4.448, Vx 4.448, My 1.356"},
		{content: "Case (kip),N\nA,1\n", loads: "A: N 4.448"},
		{content: "name,N\n,kN\nA,1\nname,N\n,kip\nB,1\n,tonf\nC,1\nname,N\nD,1\n", loads: "A: N 1\nB: N 4.448\nC: N 9.807\nD: N 9.807", says: "from t, row 5"},
		{content: "name,N [kip]\nA,1\nname,N\nB,1\n", refusal: "this earlier header"},
		{content: ones + "# all of the above in kips\n", refusal: "the comment names another unit"},
		{content: "name,N,Unit\nA,1,kN\nB,1,kip\n", refusal: "t:3:3: the column \"Unit\" names another unit"},
		{content: "name,N,Note\nA,1,compression positive\n", refusal: "positive in tension"},
		{content: "name,N,Note\nWind (N),1,crane of 50 kips\n", loads: "Wind (N): N 1"},
		{content: "name,N\nA,1 kip\nB,1\n", refusal: "other cells are in kip"},
		{mapping: "columns: {N: Axial (tonf) max}, reactions: false", content: "Axial (tonf) max\n1\n", loads: "case 1: N 9.807"},
		{content: workbook(nil, sheet{"Loads (kip)", plain.rows}), loads: "A: N 4.448"},
		{content: workbook(nil, sheet{"Read me", [][]any{{"All loads are in kips"}}}, plain), refusal: "t[Read me]:1:1"},
		{content: workbook(func(f *excelize.File) error { return f.AddComment("S", excelize.Comment{Cell: "B1", Text: "in tonf"}) }, plain), refusal: "a comment"},
		{content: formatted(`0" kip"`, 1), loads: "A: N 4.448", says: "have the unit kip"},
		{content: formatted(`#,##0.0\ \k\N;[Red]-#,##0.0\ \k\N`, -1), loads: "A: N -1"},
		{content: formatted(`0.0," kN"`, 1500), loads: "A: N 1.5"},
		{content: formatted(`_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)`, -1), loads: "A: N -1"},
		{content: formatted(`0.00E+00`, 1), loads: "A: N 1"},
		{content: formatted(`0" kip"`, 1, 1), refusal: "other cells are in kip"},
		{content: formatted(`0" stone"`, 1), refusal: "unknown unit"},
		{content: formatted(`0.0,`, 1500), refusal: "shows another value"},
		{content: formatted(`0%`, 1), refusal: "shows another value"},
		{content: formatted(`d-mmm`, 46143), refusal: `t:2:2: column "N": the cell 2026-05-01 is a date`},
		{content: formatted(`[h]:mm`, 1.5), refusal: "a date or a time"},
	})
}

func TestSigns(t *testing.T) {
	const totals = "name,+TOTAL,-TOTAL\nA,45.5,-2\n"
	try(t, []trial{
		{content: "name,-N,+Vx,− My [kNm]\nA,-180.5,5.5,1\n", loads: "A: N 180.5, Vx 5.5, My -1", says: `N = -column "-N"`},
		{mapping: "program: etabs", content: "Joint,-FZ\n1,5\n", loads: "1: N 5"},
		{mapping: "columns: {Vy: +TOTAL}, reactions: false", content: totals, loads: "A: Vy 45.5", says: `"-TOTAL" is not read`},
		{mapping: "columns: {Vy: +TOTAL, Vx: -TOTAL}, reactions: false", content: totals, loads: "A: Vy 45.5, Vx -2"},
		{mapping: "columns: {Vy: TOTAL}, reactions: false", content: totals, refusal: "both give Vy"},
		{mapping: "columns: {N: -N}, reactions: false", content: "-N\n1\n", refusal: "heeded already"},
		{mapping: "reactions: true", content: "Support reactions\nN\n1\n", loads: "case 1: N -1"},
		{mapping: "reactions: false", content: "Support reactions\nN\n1\n", loads: "case 1: N 1"},
		{content: workbook(nil, sheet{"Reactions", [][]any{{"N"}, {1}}}), refusal: "the sheet's name speaks of reactions"},
		{content: "N,note\n1,reaction of beam 3\n", loads: "case 1: N 1"},
		{content: "N-\n1\n", refusal: "what the sign in the title means"},
		{content: "N (-)\n1\n", refusal: "what the sign in the title means"},
		{content: "N (compression +)\n1\n", refusal: "speaks of signs"},
		{content: "N,-alpha_sus\n1,1\n", refusal: "only for a force or a moment"},
		{mapping: `columns: {N: "-N (compression +)"}, reactions: false`, content: "N (compression +)\n1\n", loads: "case 1: N -1"},
		{mapping: "columns: {N: -N}, reactions: false", content: "Compression positive; tension negative\nN\n1\n", loads: "case 1: N -1"},
		{mapping: "program: etabs", content: "Tension positive\nJoint,FZ\n1,5\n", refusal: "positive in compression"},
		{mapping: "program: etabs", content: "Signs reversed\nJoint,FZ\n1,5\n", refusal: "speaks of signs"},
		{content: formatted(`-0.0;0.0`, 1), refusal: "the opposite sign"},
		{content: formatted(`0.0;0.0`, -1), refusal: "the opposite sign"},
		{content: formatted(`0" C";[Red]0" T"`, 1), refusal: "a meaning of its own"},
	})
}

func TestWorkbooks(t *testing.T) {
	old := sheet{"Old", [][]any{{"name", "N"}, {"A", 10}}}
	hide := func(f *excelize.File) error { return f.SetSheetVisible("Old", false, true) }
	try(t, []trial{
		{content: workbook(hide, sheet{"New", [][]any{{"name", "N"}, {"A", 200}}}, old), loads: "A: N 200", says: `hidden sheets are not read unless load_table.sheet names them: "Old"`},
		{content: workbook(hide, sheet{"New", [][]any{{"Fall", "Zug"}, {"A", 200}}}, old), refusal: `"Fall | Zug", on the sheet "New"`},
		{mapping: "sheet: Old", content: workbook(hide, sheet{"New", [][]any{{"N"}, {200}}}, old), loads: "A: N 10"},
		{mapping: "sheet: [G, Q]", content: workbook(nil, sheet{"G", [][]any{{"N"}, {1}}}, sheet{"Q", [][]any{{"N"}, {2}}}), loads: "G: N 1\nQ: N 2"},
		{content: workbook(func(f *excelize.File) error { return f.SetCellDefault("S", "A2", "1.1000000000000001") },
			sheet{"S", [][]any{{"name", "N\r\n[kip]"}, {nil, 1}}}), loads: "1.1: N 4.448"},
	})
}
