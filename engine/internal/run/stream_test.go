package run_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/explain"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

func asJSON[T any](t testing.TB, value T) string {
	t.Helper()
	data, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func drawnTable(rows int) string {
	random := rand.New(rand.NewPCG(1, 2))
	var out strings.Builder
	out.WriteString("name,N,Vx,Vy,Mx,My,T\n")
	for i := range rows {
		fmt.Fprintf(&out, "LC%d", i)
		for _, size := range []float64{30, 10, 10, 2, 2, 0.5} {
			fmt.Fprintf(&out, ",%.2f", size*(2*random.Float64()-1))
		}
		out.WriteByte('\n')
	}
	return out.String()
}

func TestTheEnvelopeIsTheWorstOfAllCases(t *testing.T) {
	d, err := withTable(t, plateDesign, drawnTable(700))
	if err != nil {
		t.Fatal(err)
	}
	all, err := d.Check(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	largest, where, failed := map[string]float64{}, map[string]string{}, 0
	for i, c := range all.Cases {
		if c.Name != fmt.Sprint("LC", i) {
			t.Fatalf("%s came in place %d", c.Name, i)
		}
		if c.Verdict == model.Fail {
			failed++
		}
		for _, check := range c.Checks {
			if check.Utilisation != nil && *check.Utilisation > largest[check.ID] {
				largest[check.ID], where[check.ID] = *check.Utilisation, c.Name
			}
		}
	}
	brief, err := d.Stream(t.Context(), run.StreamOptions{})
	if err != nil {
		t.Fatal(err)
	}
	e := brief.Envelope
	if e.Cases != 700 || e.Failed != failed || failed == 0 || e.Passed != 700-failed || e.Worst[0].Name != all.GoverningCase || len(e.Worst) != 50 {
		t.Errorf("got %d cases, %d failed, the worst %v; want 700, %d, %s", e.Cases, e.Failed, e.Worst[0], failed, all.GoverningCase)
	}
	for id, want := range largest {
		check := e.Checks[slices.IndexFunc(e.Checks, func(c model.WorstCheck) bool { return c.ID == id })]
		if *check.Utilisation != want || check.Case != where[id] {
			t.Errorf("%s: got %v in %s, want %v in %s", id, *check.Utilisation, check.Case, want, where[id])
		}
		for _, design := range []*run.Design{brief.Governed(), d} {
			if step, err := explain.Trace(t.Context(), design, explain.Query{Rule: id, Depth: 1}); err != nil || step.Case != where[id] {
				t.Errorf("%s is not explained in %s: %v", id, where[id], err)
			}
		}
	}
	if step, err := explain.Trace(t.Context(), d, explain.Query{Rule: "load_N", Case: "LC600"}); err != nil || !strings.HasSuffix(step.Place, "t:602:2") {
		t.Errorf("a load does not lead to its cell: %+v, %v", step, err)
	}
}

func TestTheResultIsTheSameOnAnyNumberOfCores(t *testing.T) {
	d, err := withTable(t, plateDesign, drawnTable(1100))
	if err != nil {
		t.Fatal(err)
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var results []string
	for _, cores := range []int{1, 7} {
		runtime.GOMAXPROCS(cores)
		result, err := d.Check(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		results = append(results, asJSON(t, result))
	}
	if results[0] != results[1] {
		t.Error("the results differ")
	}
}

func TestAnErrorFromEachEndsTheStream(t *testing.T) {
	d, err := withTable(t, plateDesign, drawnTable(5000))
	if err != nil {
		t.Fatal(err)
	}
	full, calls := errors.New("the disk is full"), 0
	result, err := d.Stream(t.Context(), run.StreamOptions{Each: func(*model.Case) error {
		calls++
		return full
	}})
	if result != nil || !errors.Is(err, full) || calls != 1 {
		t.Errorf("got %v after %d calls", err, calls)
	}
}
