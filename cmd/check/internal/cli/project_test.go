package cli

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func inBuilding(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("hall", 0o755); err != nil {
		t.Fatal(err)
	}
	for name, content := range map[string]string{
		"a.yaml": "concrete: {class: C25/30, h: 400}\nfastener: {product: hilti-hit-hy-200-r, size: M16, steel: \"8.8\", h_ef: 200}\n" +
			"grid: {nx: 2, ny: 2, sx: 200, sy: 300}\nplate: {bx: 300, by: 400, t: 25}\n",
		"t.csv": "Joint,OutputCase,F1,F3\n2,=A1<b>,5,-20\n1,U1,5,-30\n1,U2,7,-500\n3,U1,0,0\n4,U1,0,0\n",
		"p.yaml": "project: Hall <A>\nloads: t.csv\nload_table: {program: sap2000}\nsupports:\n" +
			"- {design: a.yaml, nodes: [1]}\n- {design: a.yaml, nodes: [2], angle: 30}\n- {skip: on the wall, nodes: [3]}\n",
	} {
		if err := os.WriteFile("hall/"+name, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func saysOfProject(t *testing.T, command string, code int, parts ...string) string {
	t.Helper()
	var out bytes.Buffer
	if got := Run(strings.Fields(command), &out, &out); got != code {
		t.Errorf("%s: exit code %d, want %d\n%.2000s", command, got, code, &out)
	}
	rest := out.String()
	for _, part := range parts {
		var found bool
		if _, rest, found = strings.Cut(rest, part); !found {
			t.Errorf("%s: no %q in its place in\n%.3000s", command, part, &out)
			break
		}
	}
	return out.String()
}

func TestAProjectInEachFormat(t *testing.T) {
	inBuilding(t)
	saysOfProject(t, "hall/p.yaml", 1, "FAIL", "at support 1 in U2", "4 supports, 3 load cases: 1 pass, 1 fail, 1 incomplete, 1 skipped", "a.yaml at 30°", "(on the wall)")
	saysOfProject(t, "hall --format csv", 1, "support,design,case,verdict,utilisation,governing\n2,a.yaml,'=A1<b>,pass,0.", "\n1,a.yaml,U2,fail,",
		"\n3,,,skipped,,on the wall\n4,,,incomplete,,no entry")
	saysOfProject(t, "hall/p.yaml --format html", 1, "Hall &lt;A&gt;", "Summary of all supports", "=A1&lt;b&gt;", "on the wall", `id="d1-design"`, "1 / U2")
	saysOfProject(t, "hall/p.yaml --set load_table.only.OutputCase=U1", 3, "the table has no combination for this node")
	saysOfProject(t, "hall/p.yaml -o hall/t.csv", 2, "would overwrite it")
	saysOfProject(t, "hall/a.yaml -o r.xlsx", 2, "only for a project")

	saysOfProject(t, "hall/p.yaml -o r.xlsx", 1)
	book, err := excelize.OpenFile("r.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = book.Close() }()
	rows, _ := book.GetRows("Supports")
	if formula, _ := book.GetCellFormula("Supports", "C2"); len(rows) != 5 || rows[1][2] != "=A1<b>" || rows[2][3] != "fail" || formula != "" {
		t.Errorf("the workbook has %q", rows)
	}
}

func TestAProjectIsExplainedAndSelectedFor(t *testing.T) {
	inBuilding(t)
	saysOfProject(t, "explain hall/p.yaml load_N", 0, "500 kN", "t.csv:4:4")
	saysOfProject(t, "explain hall/p.yaml load_N --support 1 --case U1", 0, "30 kN")
	saysOfProject(t, "explain hall/p.yaml load_Vy --support 2", 0, "2.5 kN") // 5 kN · sin 30°
	saysOfProject(t, "explain hall/p.yaml load_N --support 3", 2, "support 3 is skipped: on the wall")
	saysOfProject(t, "select hall/p.yaml hy-200-r --set fastener.size=M12 --support 2", 0, "variants pass in hall/a.yaml", "2 / =A1<b>")
	saysOfProject(t, "select hall/p.yaml hy-200-r --set fastener.size=M12", 1, "0 of", "have no design or no load case: 4")
}

func TestAProjectIsVerifiedFromItsRecordAlone(t *testing.T) {
	inBuilding(t)
	record := saysOfProject(t, "hall/p.yaml --format json", 1)
	if err := os.RemoveAll("hall"); err != nil {
		t.Fatal(err)
	}
	for _, c := range [][3]string{
		{"", "", "AGREES"},
		{`"verdict": "incomplete"`, `"verdict": "pass"`, "support 4, verdict: recorded pass, now incomplete"},
		{`"N":30`, `"N":31`, `case "1 / U1", utilisation`},
		{`"h": 400`, `"h": 240`, "DIFFERS"},
	} {
		if err := os.WriteFile("r.json", []byte(strings.ReplaceAll(record, c[0], c[1])), 0o644); err != nil {
			t.Fatal(err)
		}
		if saysOfProject(t, "verify r.json", min(len(c[0]), 1), c[2]); c[0] == "" {
			saysOfProject(t, "explain r.json load_N", 0, "500 kN")
			saysOfProject(t, "explain r.json load_N --support 1 --case U1", 0, "30 kN")
			saysOfProject(t, "explain r.json load_Vy --support 2", 0, "2.5 kN")
			saysOfProject(t, "explain r.json load_N --support 3", 2, "support 3 is skipped")
		}
	}
}

func TestAProjectAndATableAreCompared(t *testing.T) {
	inBuilding(t)
	saysOfProject(t, "diff etag001 en1992-4 hall --format json", 0, `"support": "2"`, `"support": "1"`, `"governing_case": "1 / U2"`, `"support": "4"`, `"incomplete"`)
	saysOfProject(t, "diff etag001 en1992-4 hall/a.yaml --loads hall/t.csv --set load_table.program=sap2000 --format json", 0, `"verdict": "fail"`, `"governing_case": "1 / U2"`)
	saysOfProject(t, "diff etag001 en1992-4 hall/p.yaml -o hall/t.csv", 2, "would overwrite it")
}
