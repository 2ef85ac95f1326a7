package loadtable

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"
)

const (
	zUp = "axes: {x: X, y: Y, z: Z}, reactions: true"
	yUp = "axes: {x: X, y: -Z, z: Y}, reactions: true"
)

func tabbed(text string) string { return strings.ReplaceAll(text, "|", "\t") }

// exports are imitations with invented numbers.
var exports = func() []trial {
	rfem := func(name string, load int) sheet {
		return sheet{name, [][]any{
			{"Node", "Support Forces [kN]", nil, "Support Moments [kNm]"}, {"No.", "PX'", "PZ'", "MY'"}, {7, 1, load, 2}, {"Σ Supp.", 1, load}, {"Σ Loads", 1, load},
		}}
	}
	return []trial{{
		mapping: "program: etabs",
		content: tabbed("TABLE:  Joint Reactions\nStory|Label|Unique Name|Output Case|Case Type|Step Type|Step Number|FX|FZ\n|||||||kN|kN\n" +
			"Base|7|31|Dead|LinStatic|||1|90\nBase|7|31|Modal|LinModEigen|Mode|1|0.1|0.1\nBase|7|31|U1|Combination|||2|-30\nRoof|7|55|U1|Combination|||3|5\n" +
			"TABLE:  Story Drifts\nStory|Drift\nRoof|0.002\n"),
		loads: "7 / U1: Vx -2, N 30\n7 (Roof) / U1: Vx -3, N -5", says: `only combinations are checked ("Dead"): 1`,
	}, {
		mapping: "program: sap2000",
		content: "TABLE:  \"JOINT REACTIONS\"\n  Joint  OutputCase     CaseType  StepType     F1     F3     M2\n                                             Tonf   Tonf  Tonf-m\n" +
			"      7       ULS 1  Combination               1     -2      0\n",
		loads: "7 / ULS 1: Vx -9.807, N 19.61, My 0",
	}, {
		mapping: "program: staad, " + yUp,
		content: "   1. STAAD SPACE\n   2. UNIT FEET KIP\n MEMBER  LOAD  JT  AXIAL  MOM-Y\n  1  1  7  3.00  1.00\n" +
			"   SUPPORT REACTIONS -UNIT KN   METE    STRUCTURE TYPE = SPACE\n   -----------------\n JOINT  LOAD   FORCE-X   FORCE-Y     MOM Z\n\n" +
			"      7    1      1.00     20.00      2.00\n\f   STAAD SPACE      -- PAGE NO.    4\n" +
			"   SUPPORT REACTIONS -UNIT KIP  FEET    STRUCTURE TYPE = SPACE\n JOINT  LOAD   FORCE-X   FORCE-Y     MOM Z\n" +
			"           2      1.00     -1.00      1.00\n ************** END OF LATEST ANALYSIS RESULT **************\n   9. FINISH\n",
		loads: "7 / 1: Vx -1, N -20, My 2\n7 / 2: Vx -4.448, N 4.448, My 1.356",
	}, {
		mapping: "program: staad, " + yUp,
		content: ",,Horizontal,Vertical\nNode,L/C,Fx kN,Fy kN\n7,1 DL,1,2\n,2 WL,3,-4\n8,1 DL,5,6\n",
		loads:   "7 / 1 DL: Vx -1, N -2\n7 / 2 WL: Vx -3, N 4\n8 / 1 DL: Vx -5, N -6",
	}, {
		mapping: "program: spacegass, " + yUp,
		content: "SPACE GASS Text File - Version 1420\nUNITS LENGTH:ft, SECTION:in, DENSITY:lb/ft^3, FORCE:K, MOMENT:Kft, MASS:lb, TRANS:in\nNODES\n7,0,0,0\n" +
			"COMBINATIONS\n 10, 1, 1.5\nREACTIONS\n 1, 7, 0, 9, 0, 0, 0, 0\n 10, 7, 0, -1.000, 0, 0, 0, 0.1E+01\n 10, 0, 0, 1, 0, 0, 0, 0\nMEMBER STRESSES\n10,1,2\nEND\n",
		loads: "7 / 10: Vx 0, N 4.448, Vy 0, Mx 0, T 0, My 1.356", says: "rows of sums, which are left out: 1",
	}, {
		mapping: "program: midas, " + zUp,
		content: "Node,Load,FX (tonf),FZ (tonf)\n7,DL(ST),0,9\n7,U1(CB),0,-1\nSUMMATION OF REACTION FORCES PRINTOUT,,,\n,Load,FX (tonf),FZ (tonf)\n,U1(CB),0,-1\n",
		loads:   "7 / U1(CB): Vx 0, N 9.807",
	}, {
		mapping: "program: robot, " + zUp,
		content: "Node/Case;FX (kN);FZ (kN)\n 7/ 1;0,5;9\n 7/ 3 (C);1,5;-2\nCase 3 (C);ULS;\nSum of val.;1,5;-2\nSum of reac.;1,5;-2\nCheck val.;0;0\nPrecision;1e-9;\n",
		loads:   "7 / 3 (C): Vx -1.5, N 2",
	}, {
		mapping: "program: rfem, axes: {x: X, y: -Y, z: -Z}",
		content: workbook(nil, rfem("LC1 - 4.1 Nodes", 9), rfem("CO1 - 4.1 Nodes", 5), rfem("CO2 - 4.1 Nodes", -6), sheet{"CO1 - 4.12 Sections", [][]any{{"No.", "Mx"}, {1, 2}}}),
		loads:   "7 / CO1: Vx 1, N -5, My -2\n7 / CO2: Vx 1, N 6, My -2", says: `these sheets are not read: "CO1 - 4.12 Sections"`,
	}, {
		mapping: "program: femdesign, axes: {x: X, y: Y, z: Z}, reactions: false",
		content: tabbed("Point support group, Reactions, Ultimate - Load comb.: U1\nID|x|Node|Fx'|Fz'|Fr\n[-]|[m]|[-]|[kN]|[kN]|[kN]\nS.1|4.000|7|1.500|2.000|2.500\n" +
			"Point support group, Reactions, Ultimate - Load case: Snow\nID|x|Node|Fx'|Fz'|Fr\n[-]|[m]|[-]|[kN]|[kN]|[kN]\nS.1|4.000|7|3.000|4.000|5.000\n"),
		loads: "7 / U1: Vx 1.5, N 2", says: `("Snow")`,
	}, {
		mapping: "program: risa, " + yUp,
		content: tabbed("LC|Joint Label|X [k]|Y [k]\n1|N7|0|-1\n1|Totals:|0|-1\n1|COG (ft):|X: 4|Y: 9\n2|N7|1|0\n"),
		loads:   "N7 / 1: Vx 0, N 4.448\nN7 / 2: Vx -4.448, N 0",
	}}
}()

func TestEachProgramsLayout(t *testing.T) {
	try(t, exports)
	for _, id := range Programs() {
		if !strings.Contains(fmt.Sprint(exports), "program: "+id) {
			t.Errorf("no imitation of %s", id)
		}
	}
}

// Signs are never guessed, but the section that the refusal prints reads the table.
func TestARefusalPrintsWhatWouldReadTheTable(t *testing.T) {
	for _, c := range append([]trial{
		{content: "Kombination;Zug;Querkraft;Achse\nA;200;50;B4\n", loads: "A: N 200, Vx 50"},
		{content: "Node,Case,F1,F3,Station\n7,A,1,2,0.5\n", loads: "7 / A: Vx -1, N -2"},
		{content: "Forces in kips\n" + ones, loads: inKip},
		{content: "Compression positive\n" + ones, loads: "A: N -1, My 1"},
	}, exports...) {
		_, _, err := read("{}", c.content)
		if err == nil || !strings.Contains(err.Error(), "the row that was taken for the header is") {
			t.Errorf("%.60q: got %v, want a refusal that shows the header", c.content, err)
			continue
		}
		section := regexp.MustCompile(`(?m)^    .*$`).FindAllString(err.Error(), -1)
		if loads, _, err := read(strings.Join(append(section, "    title: T"), "\n"), c.content); loads != c.loads || err != nil {
			t.Errorf("%.60q with\n%s\ngot %s, %v", c.content, strings.Join(section, "\n"), loads, err)
		}
	}
}

func TestEveryPatternOfTheLayoutsCompiles(t *testing.T) {
	var visit func(n *yaml.Node)
	visit = func(n *yaml.Node) {
		if n.Style == yaml.SingleQuotedStyle {
			if _, err := regexp.Compile(n.Value); err != nil {
				t.Errorf("line %d: %v", n.Line, err)
			}
		}
		for _, child := range n.Content {
			visit(child)
		}
	}
	var root yaml.Node
	must(0, yaml.Unmarshal(programsFile, &root))
	visit(&root)
}

func TestWhichRowsAreChecked(t *testing.T) {
	const kinds = "Joint,OutputCase,CaseType,F3\n7,Dead,LinStatic,1\n7,Modal,LinModal,2\n"
	try(t, []trial{
		{mapping: "program: sap2000", content: kinds, refusal: `no combinations, only the cases "Dead"`},
		{mapping: "program: sap2000, cases: all", content: kinds, loads: "7 / Dead: N -1", says: "mode shapes"},
		{mapping: "program: sap2000, only: {OutputCase: Dead}", content: kinds, loads: "7 / Dead: N -1"},
		{mapping: "program: sap2000, reactions: false, cases: all", content: kinds, loads: "7 / Dead: N 1"},
		{mapping: "program: sap2000, columns: {N: -F3}", content: kinds, refusal: "reactions is missing"},
		{mapping: "program: robot, only: {Node: 8}, " + zUp, content: "Node/Case,FZ\n7/ 1,1\n8/ 1,2\n", loads: "8 / 1: N -2"},
		{mapping: "program: staad", content: "Node,L/C,Mx\n7,1,1\n", refusal: "needs its direction and sign"},
		{mapping: "program: rfem", content: "No.,PZ\n7,1\n", refusal: "needs its direction and sign"},
		{mapping: "program: rfem, axes: {x: X, y: Y, z: Z}", content: "No.,PX,PY,PZ\nLC1 - G,,,\n7,0,0,1\nCO1,1.35 G,,\n7,0,0,2\n", loads: "7 / CO1: Vx 0, Vy 0, N 2"},
		{mapping: "program: etab", content: "N\n1\n", refusal: `did you mean "etabs"?`},
		{mapping: "only: {Node: 8}", content: "Node,Case,N\n7,A,1\n8,A,2\n,B,3\nTotal,,6\n", loads: "8 / A: N 2\n8 / B: N 3", says: "rows of sums"},
		{mapping: "only: {Node: 8}", content: "Node,Case,N\n8,A,1\nCase,N\nB,2\n", refusal: `has no column "Node"`},
		{content: "name N Vx\nA 1 2\n", loads: "A: N 1, Vx 2"},
		{content: "name      N     Vx\nA               2\n", refusal: `nothing stands under "N"`},
	})
}

func TestEnvelopes(t *testing.T) {
	const pair = "Joint,OutputCase,StepType,F1,F3,M2\n5,E,Max,4,250,24\n6,U,,0,1,0\n5,E,Min,4,-60,-2\n"
	const rows = "5 / E / Max: Vx -4, N -250, My -24\n6 / U: Vx 0, N -1, My 0\n5 / E / Min: Vx -4, N 60, My 2"
	const corners = "\n5 / E / Max M2 with Min F3: Vx -4, N 60, My -24\n5 / E / Max F3 with Min M2: Vx -4, N -250, My 2"
	try(t, []trial{
		{mapping: "program: sap2000", content: pair, loads: rows + corners, says: "every corner"},
		{mapping: "program: sap2000, ignore: [StepType]", content: pair, loads: rows + corners},
		{mapping: "program: sap2000, envelopes: rows", content: pair, loads: rows, says: "as they stand"},
		{mapping: "program: sap2000", content: "Joint,OutputCase,StepType,F3\n5,E,Max,1\n6,E,Min,1\n", refusal: "the table lacks the other"},
		{content: "name,N,My\nE(max),2,\nE(min),1,-3\n", loads: "E(max): N 2\nE(min): N 1, My -3\nE / Max My with Min N: N 1\nE / Max N with Min My: N 2, My -3"},
		{content: "name,N,My\nENV upper,2,1\nENV lower,1,3\n", says: "every corner",
			loads: "ENV upper: N 2, My 1\nENV lower: N 1, My 3\nENV / Max My with Min N: N 1, My 1\nENV / Max N with Min My: N 2, My 3"},
		{content: "name,N,My\nU max 1,2,1\nU max 2,5,5\nU min 1,1,3\n",
			loads: "U max 1: N 2, My 1\nU max 2: N 5, My 5\nU min 1: N 1, My 3\nU 1 / Max My with Min N: N 1, My 1\nU 1 / Max N with Min My: N 2, My 3"},
		{mapping: "ignore: [Env]", content: "name,Env,N\n" + strings.Repeat("A,,1\n", 60) + "E,Max,1\n", refusal: "marks a row of an envelope"},
		{content: "name,N,My\nMax N,2,1\nMin N,1,3\nAdmin,0,0\n", loads: "Max N: N 2, My 1\nMin N: N 1, My 3\nAdmin: N 0, My 0"},
		{mapping: "program: robot, " + zUp, content: "Node/Case,FX,FZ\n7/ ULS+,1,2\n7/ ULS-,0,0\n",
			loads: "7 / ULS+: Vx -1, N -2\n7 / ULS-: Vx 0, N 0\n7 / ULS / Max FZ with Min FX: Vx 0, N -2\n7 / ULS / Max FX with Min FZ: Vx -1, N 0"},
		{mapping: "program: risa, " + yUp, content: "Joint,,X [kN],LC,Y [kN],LC\nN1,max,1,4,2,5\n,min,0,6,0,7\n",
			loads: "N1 / max: Vx -1, N -2\nN1 / min: Vx 0, N 0\nN1 / Max Y with Min X: Vx 0, N -2\nN1 / Max X with Min Y: Vx -1, N 0"},
	})
}

func TestForcesOnEachAnchor(t *testing.T) {
	const want = "A: forces (N 1, Vx 2) (N 3, Vx 4)"
	try(t, []trial{
		{content: "name,anchor,N,Vx\nA,2,3,4\nA,1,1,2\nB,1,5,0\n", loads: want + "\nB: forces (N 5, Vx 0)"},
		{content: "name,N1,Vx1,N_2,Vx 2 [kN]\nA,1,2,3,4\n", loads: want},
		{mapping: zUp + ", columns: {anchor: Rod}", content: "Case,Rod,FZ,FX\nA,1,-1,-2\nA,2,-3,-4\n", loads: want},
		{content: "name,anchor,N\nA,1,1\nA,1,2\n", refusal: "from 1 to 2, each once"},
		{content: "name,anchor,N\nA,1,1\nB,1,1\nA,2,2\n", refusal: "keep the rows of one load case together"},
		{content: "name,anchor,N,My\nA,1,1,1\n", refusal: `"My" cannot apply`},
		{content: "name,N,N1\nA,1,1\n", refusal: `"N" cannot apply`},
		{content: "name,Step Type,anchor,N\nA,Max,1,1\n", refusal: "from an envelope"},
	})
}
