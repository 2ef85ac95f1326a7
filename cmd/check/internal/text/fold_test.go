package text

import (
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

func TestRemarksThatRepeatAreFolded(t *testing.T) {
	got := UnderTopics([]string{"A rod. k8 is 2 [x]", "The layout. Any [y]", "A rod. c_min is 5 d [x]"})
	if want := []string{"A rod. k8 is 2. c_min is 5 d [x]", "The layout. Any [y]"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	got = OnceEach([]string{"h is 80 mm [7.2]", "h is 93.3 mm [7.2]", "h is 80 mm [7.4]"})
	if want := []string{"h is 80 mm [7.2] (and 1 more with other figures)", "h is 80 mm [7.4]"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestATraceOpensWithAtMostThirtyLines(t *testing.T) {
	checker, err := engine.Open(engine.Options{})
	if err != nil {
		t.Fatal(err)
	}
	design, err := checker.Load("../../../../fixtures/channels/corner.yaml")
	if err != nil {
		t.Fatal(err)
	}
	step, err := design.Explain(engine.Query{Rule: "combined.concrete"})
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := Trace(&out, step, true); err != nil {
		t.Fatal(err)
	}
	brief, _, found := strings.Cut(out.String(), "Every step")
	if !found || strings.Count(brief, "\n") > 30 || !strings.Contains(brief, "against") {
		t.Errorf("the trace opens with\n%s", brief)
	}
}
