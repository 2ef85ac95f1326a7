package run_test

import (
	"os"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/audit"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// refusedOrVerifiable holds that bad input gets a message, and any result a record that agrees with it.
func refusedOrVerifiable(t *testing.T, result *run.Result, err error) {
	t.Helper()
	for _, problem := range model.Problems(err) {
		if problem.Message == "" || strings.Contains(problem.Message, "runtime error") {
			t.Fatalf("the refusal is not clear: %q", problem)
		}
	}
	if err != nil {
		return
	}
	if result.Verdict == model.Pass && result.Utilisation > 1+1e-6 {
		t.Fatalf("a pass at a utilisation of %v", result.Utilisation)
	}
	recorded, err := audit.Read(source.InMemory("result", []byte(asJSON(t, result))))
	if err != nil {
		t.Fatal(err)
	}
	found, err := audit.Recheck(t.Context(), recorded[0], func(model.RecordedOptions) (*run.Checker, error) { return plainChecker(), nil })
	if err != nil || !found.Agrees() {
		t.Fatalf("the record does not agree with its own result: %v %v", err, found.Differences)
	}
}

func FuzzDesign(f *testing.F) {
	f.Add([]byte(plateDesign + "loads: [&a {name: A, N: 2 kip, My: '1,5'}, {<<: *a, name: B}, {forces: [{N: 1}, {}, {}, {Vx: 1}]}]"))
	f.Add([]byte(`{"concrete": {"class": "C25/30", "h": 200}, "grid": {"nx": 2, "sx": 90}, "fastener": {"type": "headed", "d": 12}, "loads": [{"N": 1}]}`))
	for _, name := range []string{"channel-edge-shear", "aci-expansion-edge"} {
		text, err := os.ReadFile("../../../fixtures/" + name + ".yaml")
		if err != nil {
			f.Fatal(err)
		}
		design, _, _ := strings.Cut(string(text), "\nexpect:")
		f.Add([]byte(design))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var result *run.Result
		d, err := plainChecker().Parse("d", data)
		if err == nil {
			result, err = d.Check(t.Context())
		}
		refusedOrVerifiable(t, result, err)
	})
}

func FuzzTable(f *testing.F) {
	f.Add("{}", "Title\nname;N [kN];V_x;My\n;;kN;Nm\nA;1.250,5;−5;1,125\n\"B\";0;;2\n")
	f.Add("{axes: {x: X, y: -Z, z: Y}, reactions: true, only: {Node: 7}, every_row: {situation: accidental}}", "Node,FX,FY,MZ\n7,1,2,3\n")
	f.Add("{columns: {N: -P, name: [a, b]}, reactions: no, ignore: c, decimal: comma, units: {force: N}}", "\xff\xfea\x00\t\x00b\x00\t\x00P\x00\n\x001\x00\t\x00\t\x002\x00")
	f.Add("{sheet: Sheet1}", workbookOf(f, nil, cells{{"N"}, {1}}))
	f.Fuzz(func(t *testing.T, mapping, content string) {
		result, err := checkedTable(t, plateDesign+"load_table: "+mapping, content)
		refusedOrVerifiable(t, result, err)
	})
}
