package run_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const plateDesign = `concrete: {f_ck: 20, h: 250, edges: {left: 120, bottom: 150}}
fastener: {type: bonded, d: 12, A_s: 84.3, f_uk: 800, f_yk: 640, N_Rk_s: 67.44, V0_Rk_s: 33.72, h_ef: 109, tau_Rk_cr: 8.5,
  tau_Rk_ucr: 18, psi_c: 1, k8: 2, c_cr_sp: 109, c_min: 50, s_min: 60, h_min: 139, E_s: 200000}
anchors: [[-100, -100], [100, -100], [-100, 100], [100, 100]]
plate: {bx: 250, by: 250, t: 15}
`

var plainChecker = sync.OnceValue(func() *run.Checker {
	checker, err := run.Open(run.Options{})
	if err != nil {
		panic(err)
	}
	return checker
})

func written(t testing.TB, dir, name, content string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func withTable(t testing.TB, design, content string) (*run.Design, error) {
	t.Helper()
	dir := t.TempDir()
	table, err := run.OpenTable(written(t, dir, "t", content))
	if err != nil {
		return nil, err
	}
	t.Cleanup(func() { _ = table.Close() })
	return plainChecker().LoadWithTable(written(t, dir, "d", design), table)
}

func checkedTable(t testing.TB, design, content string) (*run.Result, error) {
	t.Helper()
	d, err := withTable(t, design, content)
	if err != nil {
		return nil, err
	}
	return d.Check(t.Context())
}

// loadsRead gives the loads that a table came to and its notes, or else its problems.
func loadsRead(t *testing.T, design, content string) (loads, notes string) {
	t.Helper()
	result, err := checkedTable(t, design, content)
	if err != nil {
		return strings.ReplaceAll(err.Error(), `\t:`, "/t:"), ""
	}
	for _, c := range result.Cases {
		loads += fmt.Sprintf("%s%s", c.Name, c.Loads)
	}
	return loads, strings.Join(append(result.LoadTable.Mapping, result.LoadTable.Notes...), "\n")
}

func encoded(e encoding.Encoding, text string) string {
	out, _ := e.NewEncoder().String(text)
	return out
}

type cells = [][]any

func workbookOf(t testing.TB, change func(*excelize.File) error, sheets ...cells) string {
	t.Helper()
	book := excelize.NewFile()
	var err error
	for i, rows := range sheets {
		name := fmt.Sprint("Sheet", i+1)
		_, err = book.NewSheet(name)
		for line := 0; line < len(rows) && err == nil; line++ {
			err = book.SetSheetRow(name, fmt.Sprint("A", line+1), &rows[line])
		}
	}
	if err == nil && change != nil {
		err = change(book)
	}
	var out strings.Builder
	if err == nil {
		err = book.Write(&out)
	}
	if err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestEveryWayOfSavingATableGivesTheSameLoads(t *testing.T) {
	const clean = "name,N,Vx,My\nBöe,1250.5,-5,1.125\nB,0,2.5,-0.2\n"
	const want = `Böe{"N":1250.5,"Vx":-5,"My":1.125}B{"N":0,"Vx":2.5,"My":-0.2}`
	tabs := strings.ReplaceAll(clean, ",", "\t")
	for name, content := range map[string]string{
		"clean":             clean,
		"byte-order mark":   encoded(unicode.UTF8BOM, clean),
		"UTF-16 with tabs":  encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), tabs),
		"UTF-16, no mark":   encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),
		"Windows-1252":      encoded(charmap.Windows1252, "name;N;Vx;My [kN·m]\r\nBöe;1.250,5;–5;1,125\r\nB;0;2,5;-0,2"),
		"old Mac":           strings.ReplaceAll(clean, "\n", "\r"),
		"quoted commas":     "name,N,Vx,My\nBöe,\"1,250.5\",−5,1.125\n\"B\", \"-0\", 2.5, -.2\n",
		"titles and blanks": "Hall 3, loads in kN;;\n\n# exported 2026-01-05\n;;;\nLoad Case;n;V_x;M y;\n\nBöe;1 250,5;-5;1,125;\n;;;\nB;0;2,5;-0,2;\n",
		"units in header":   "NAME,N (N),Vx / daN,MY [Nm]\nBöe,1250500,-500,1125\nB,0,250,-200\n",
		"row of units":      "name\tN\tVx\tMy\n-\t[MN]\tkN\t(kNcm)\nBöe\t1.2505\t-5\t112.5\nB\t0\t2.5\t-20\n",
		"units in cells":    "name,N,Vx,My\nBöe,1250.5 kN,-5000 N,1125 Nm\nB,0,2.5,-0.2\n",
		"header repeated":   "name,N,Vx,My,Remarks\nBöe,1250.5,-5,1.125,\nname,N,Vx,My,Remarks\n# page 2\nB,0,2.5,-0.2,ok\n",
		"workbook":          workbookOf(t, nil, cells{{"Read me"}}, cells{{"Title"}, {}, {nil, "name", "N", "Vx", "My"}, {nil, "Böe", 1250.5, -5, 1.125}, {nil, "B", 0, "2,5", -0.2}}),
	} {
		if got, _ := loadsRead(t, plateDesign, content); got != want {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestWhatTheDesignStatesOfATable(t *testing.T) {
	const export = "Node,Combo,FX,FY,FZ,MX,MY,MZ\n7,A,1,2,3,0.4,0.5,0.6\n"
	two := workbookOf(t, nil, cells{{"N"}, {1}}, cells{{"N"}, {2}})
	for _, c := range []struct{ mapping, content, want, repeated string }{
		{"{axes: {x: X, y: Y, z: Z}, reactions: true}", export,
			`7 / A{"Vx":-1,"Vy":-2,"N":-3,"Mx":-0.4,"My":-0.5,"T":-0.6}`, `N = -column "FZ", in kN`},
		// Y is up, so the design's y points along −Z.
		{"{axes: {x: X, y: -Z, z: Y}, reactions: false}", export,
			`7 / A{"Vx":1,"N":2,"Vy":-3,"Mx":0.4,"T":0.5,"My":-0.6}`, "x = +X, y = -Z, z = +Y"},
		{"{axes: {x: y, y: x, z: -z}, reactions: true, columns: {FZ: F3, name: Step}}", "Step,F3 [N]\nA,500\n", `A{"N":0.5}`, "support reactions"},
		{"{columns: {N: -Axial, Vx: V2}, reactions: false, ignore: [Station]}", "Axial,V2,Station\n-8,2,0\n", `case 1{"N":8,"Vx":2}`, `"Station" is not read`},
		{"{only: {Node: [7, 9]}}", "Node,N\n7,1\n8,900\n9,2\n", `7{"N":1}9{"N":2}`, "left out by load_table.only: 1, the first on row 3"},
		{"{units: {force: N, moment: Nm}, decimal: comma}", "N;T\n1.500;250\n", `case 1{"N":1.5,"T":0.25}`, "in Nm"},
		{"{every_row: {alpha_sus: 0.5}}", "N,Situation\n1,ACCIDENTAL\n", `case 1{"N":1,"situation":"accidental","alpha_sus":0.5}`, "alpha_sus = 0.5 in every row"},
		{"{encoding: windows-1251}", encoded(charmap.Windows1251, "name,N\nВетер,1\n"), `Ветер{"N":1}`, "no column gives Mx, My, T, Vx, Vy"},
		{"{sheet: sheet2}", two, `case 1{"N":2}`, `only the sheet "Sheet2" is read, not "Sheet1"`},
		{"{}\nunits: us", "N,My [in-kip]\n2,6\n", `case 1{"N":2,"My":0.5}`, "in kip"},
		{"{}", "name,N,Vx\nA,1,\nA,2,0\n", `A{"N":1}A (row 3){"N":2,"Vx":0}`, "empty cells, taken as left out (0 for a load): 1"},
		{"{}", "N;Vx\n1.500;2,5\n", `case 1{"N":1500,"Vx":2.5}`, "read as thousands"},
		{"{}", "Hall A\nname,N\nTotal,1\n", `Total{"N":1}`, "look like a total"},
		{"{}\nloads: [{N: 5, alpha_sus: 1}]", "N\n1\n", `case 1{"N":1}`, "own loads state alpha_sus"},
	} {
		design := plateDesign + "load_table: " + c.mapping
		if strings.Contains(c.mapping, "units: us") {
			design = strings.NewReplacer("f_ck: 20", "f_ck: 20 MPa", ", E_s: 200000", "").Replace(design)
		}
		if got, notes := loadsRead(t, design, c.content); got != c.want || !strings.Contains(notes, c.repeated) {
			t.Errorf("%s: got %s\nwant %s and %q in\n%s", c.mapping, got, c.want, c.repeated, notes)
		}
	}
}

func TestNothingInATableIsGuessed(t *testing.T) {
	sheet := cells{{"name", "N", "Vx"}, {"A", 1, 1}, {"B", nil, 2}}
	for _, c := range [][3]string{
		{"{}", "", "/t:1:1: the table is empty"},
		{"{}", "name,N\n", "no load cases under its header"},
		{"{}", "A,1,2\n", "no header"},
		{"{}", "name,situation\nA,fire\n", "no column gives a load"},
		{"{}", "name;N\nA;1,500\n", `/t:2:2: column "N": "1,500" is ambiguous`},
		{"{}", "name\tN\nA\t1.500\n", `"1.500" is ambiguous`},
		{"{}", "N,Vx,Vy\n1.500,2.5,\"2,5\"\n", `"1.500" is ambiguous`},
		{"{decimal: point}", "N;Vx\n2,5;1\n", "does not fit the decimal point"},
		{"{}", "name,N,Vx\nA,2,5,1\n", "/t:2:4: \"1\" lies beyond the header's 3 columns; a comma in a number"},
		{"{}", "name,N,Vx\nA,2\n", "/t:2:3: the row has 2 cells and the header 3"},
		{"{}", "N,,Vx\n1,2,3\n", "a column with no title"},
		{"{}", "name,N,Vx\nA,1,1\nWind cases,,\n", `/t:3:1: the row "Wind cases" holds no load`},
		{"{}", "A,900\nname,N\nB,1\n", "/t:1:1: this row lies above the header"},
		{"{}", "name,N\nA,900\nname,N,Vx,Vy\nB,1,1,1\n", "/t:2:1: this row lies above the header"},
		{"{}", "Converted from kips\nname,N\nB,1\n", "the title names another unit than kN"},
		{"{}", "Old values in N and Nm\nname,N\nB,1\n", "the title names another unit than kN"},
		{"{}", "name,N,Vyy\nA,1,1\n", `/t:1:3: unknown column "Vyy"`},
		{"{}", "name,N,Mz\nA,1,1\n", `"Mz" needs its direction and sign`},
		{"{}", "name,FX,FY,FZ\nA,1,1,1\n", `"FZ" needs its direction and sign`},
		{"{}", "Vx,V_x\n1,1\n", "both give Vx"},
		{"{}", "N [kNm]\n1\n", "is for a moment, but this is a force"},
		{"{}", "N [kN]\nN\n1\n", "both in kN and in N"},
		{"{}", "N [kN]\n1 N\n", "is in a column of kN"},
		{"{}", "N\n(5)\n", "may or may not be negative"},
		{"{}", "N\n1e999\n", "too large"},
		{"{}", "N,alpha_sus,situation\n1,2,windy\n", "must be at most 1"},
		{"{}", "N,alpha_sus,situation\n1,2,windy\n", `"windy" is not one of persistent`},
		{"{}", "N\n" + strings.Repeat("x\n", 5000), "/t:101:1: stopped after 100 load cases with problems"},
		{"{axes: {x: X, y: Y, z: Z}}", "FZ\n1\n", "load_table.reactions is missing"},
		{"{columns: {N: FZ}}", "FZ\n1\n", "load_table.reactions is missing"},
		{"{axes: {x: X, y: Z, z: Y}, reactions: no}", "FZ\n1\n", "left-handed"},
		{"{axes: {x: X, y: X, z: Z}, reactions: no}", "FZ\n1\n", "each once"},
		{"{columns: {N: FZ}, reactions: no}", "FZ,MX\n1,1\n", `"MX" needs its direction and sign`},
		{"{columns: {N: FZ, Vx: FX}, reactions: no}", "FZ\n1\n", `has no column "FX"`},
		{"{columns: {N: FZ, Vx: FZ}, reactions: no}", "FZ\n1\n", "cannot give both"},
		{"{only: {Node: [7, 70]}}", "Node,N\n7,1\n", `has "70" in the column "Node"`},
		{"{only: {Node: 7}}", "Node,N\n7,1\n,900\n", "cannot tell whether the row is wanted"},
		{"{every_row: {N: 1}}", "N\n1\n", "both the column"},
		{"{reaction: true}", "N\n1\n", `did you mean "reactions"?`},
		{"{}", workbookOf(t, nil, sheet, sheet), "state one as load_table.sheet"},
		{"{sheet: Loads}", workbookOf(t, nil, sheet), `has no sheet "Loads"; it has "Sheet1"`},
		{"{}", workbookOf(t, func(f *excelize.File) error { return f.SetCellFormula("Sheet1", "B3", "900*B2") }, sheet), "/t:3:2: column \"N\": the formula was saved without its value"},
		{"{}", workbookOf(t, func(f *excelize.File) error { return f.MergeCell("Sheet1", "B2", "B3") }, sheet), "merged down to row 3"},
	} {
		if got, _ := loadsRead(t, plateDesign+"load_table: "+c[0], c[1]); !strings.Contains(got, c[2]) {
			t.Errorf("%s with %.60q: got %.300s\nwant %s", c[0], c[1], got, c[2])
		}
	}
}

func TestTheRowsOfAChannelAreItsBolts(t *testing.T) {
	text, err := os.ReadFile("../../../fixtures/channel-edge-shear.yaml")
	if err != nil {
		t.Fatal(err)
	}
	channel, _, _ := strings.Cut(string(text), "\nloads:")
	own, err := plainChecker().Parse("d", []byte(channel+"\nloads: [{name: A, bolts: [{x: -50, N: 3, Vy: -1}, {x: 50, N: 2}]}, {name: B, bolts: [{x: [-75, 75], N: 5}]}]"))
	if err != nil {
		t.Fatal(err)
	}
	want, _ := own.Check(t.Context())
	got, err := checkedTable(t, channel, "name,x,N,Vy\nA,-50,3,-1\nA,50,2,\nB,-75 to 75,5,\n")
	if err != nil || asJSON(t, got.Cases) != asJSON(t, want.Cases) {
		t.Errorf("the table differs from the same loads in the design: %v", err)
	}
	for content, want := range map[string]string{
		"name,N\nA,1\n":                                    "has no column x",
		"name,x,N,My\nA,0,1,1\n":                           "a channel has no plate",
		"name,x,N\nA,-50,1\nB,0,1\nA,50,1\n":               "keep the rows of one load case together",
		"name,x,N\nA,-50,1\n,50,1\n":                       "to which load case this bolt belongs",
		"name,x,N,situation\nA,-50,1,fire\nA,50,1,service": "situation differs from row 2",
		"name,x,N\nA,50 to -50,1\n":                        "/t:2:",
		"node,case,x,N\n1,A,-50,1\n2,A,50,1\n":             `A{"bolts":[{"N":1,"x":-50},{"N":1,"x":50}]}`,
	} {
		if got, _ := loadsRead(t, channel, content); !strings.Contains(got, want) {
			t.Errorf("%q: got %s, want %s", content, got, want)
		}
	}
}
