package text

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Reserve writes the factor on the loads, and the assumptions that matter.
func Reserve(w io.Writer, r *engine.Reserve) error {
	var p page
	p.line("%s  utilisation %s", strings.ToUpper(string(r.Verdict)), Utilisation(r.Utilisation))
	p.line("%s", Growth(r, r.Governing))
	rows := [][]string{{"Key", "Assumed", "Tried", "Utilisation", "Verdict", "Governing", "Default is"}}
	for _, t := range r.Assumptions {
		side := ""
		if t.Favourable {
			side = "favourable"
		}
		if t.Changes {
			rows = append(rows, []string{t.Key, t.Assumed, t.Value, Utilisation(t.Utilisation), string(t.Verdict), t.Governing, side})
		}
	}
	if len(rows) > 1 {
		p.line("")
		p.line("Assumptions, the worst first")
		p.table("lllrlll", rows)
	}
	p.list("Notes", ReserveNotes(r))
	return p.writeTo(w)
}

// Growth words the factor on the loads, with a name for the governing check. It is rounded down,
// so that the figure shown passes.
func Growth(r *engine.Reserve, check string) string {
	if r.Factor == nil {
		return "There is no factor on the loads: " + r.Reason + "."
	}
	what := "fails"
	if r.VerdictBeyond != engine.Fail {
		what = "makes the design incomplete"
	}
	ending := fmt.Sprintf("%s %s in %s.", check, what, r.GoverningCase)
	if r.Governing == "" {
		ending = "the rules cannot be applied in " + r.GoverningCase + "."
	}
	if *r.Factor == 0 {
		return "No factor on the loads makes the design pass: " + ending
	}
	decimals := max(2, 1-int(math.Floor(math.Log10(*r.Factor))))
	if math.Abs(*r.Factor-1) < 0.02 {
		decimals = 3
	}
	scale := math.Pow(10, float64(decimals))
	factor := strconv.FormatFloat(math.Floor(*r.Factor*scale*(1+1e-9))/scale, 'f', decimals, 64)
	if r.Verdict != engine.Pass {
		return "The loads must fall to " + factor + " of their size. Above that, " + ending
	}
	return "The loads can grow by a factor of " + factor + ". Beyond that, " + ending
}

// ReserveNotes names the assumptions that a table of those that matter leaves out, with the reserve's own notes.
func ReserveNotes(r *engine.Reserve) []string {
	var idle, notes []string
	for _, t := range r.Assumptions {
		matters := slices.ContainsFunc(r.Assumptions, func(other engine.Trial) bool { return other.Key == t.Key && other.Changes })
		if !matters && !slices.Contains(idle, t.Key) {
			idle = append(idle, t.Key)
		}
	}
	if len(idle) > 0 {
		notes = append(notes, "These change neither the verdict nor the largest utilisation: "+strings.Join(idle, ", "))
	}
	if len(r.Untried) > 0 {
		notes = append(notes, "These defaults have no other value to try: "+strings.Join(r.Untried, ", "))
	}
	return append(notes, r.Notes...)
}
