package text

import (
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

func TestTraceLeadsFromTheCheckToItsInputs(t *testing.T) {
	checker, err := engine.Open(engine.Options{})
	if err != nil {
		t.Fatal(err)
	}
	design, err := checker.Load("../../../../fixtures/expansion-edge.yaml")
	if err != nil {
		t.Fatal(err)
	}
	step, err := design.Explain(engine.Query{Rule: "shear.edge"})
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := Trace(&out, step, false); err != nil {
		t.Fatal(err)
	}
	rest := out.String()
	for _, want := range []string{
		"demand: V_Ed_g = 4 kN", "resistance: V_Rd_c = 13.18 kN", "[en1992-4 7.2.2.5 (6), formula (7.41)]",
		"= k_9 * d_nom**alpha * l_f**beta * sqrt(f_ck) * c_1**1.5", "* sqrt(20) * 100**1.5", "= 1.7, since cracked",
		"[input fastener.d, ../../../../fixtures/expansion-edge.yaml:7:", "What chose", "[default of concrete.cracked, common]",
	} {
		var found bool
		if _, rest, found = strings.Cut(rest, want); !found {
			t.Fatalf("%q is missing or out of order in\n%s", want, out.String())
		}
	}
	if strings.Contains(out.String(), " ? ") {
		t.Errorf("a branch that was not taken is shown:\n%s", out.String())
	}
}
