package text

import (
	"fmt"
	"io"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Lint writes the line that sums up a run of lint.
func Lint(w io.Writer, r *engine.LintReport) error {
	examined := tally([]int{r.Packs, r.Catalogs, r.Designs}, "pack", "catalogue", "design")
	if examined == "" {
		return nil
	}
	var p page
	for _, note := range r.Notes {
		note.Message = "note: " + note.Message
		p.line("%v", note)
	}
	if len(r.Problems) == 0 {
		p.line("no problems in %s", examined)
	} else {
		p.line("%s in %s", tally([]int{len(r.Problems)}, "problem"), examined)
	}
	return p.writeTo(w)
}

// Test writes the rules that nothing reached, the failures, and last the verdict.
func Test(w io.Writer, r *engine.TestReport) error {
	var p page
	if len(r.Unreached) > 0 {
		p.line("Not reached by any example or fixture")
		rows := make([][]string, len(r.Unreached))
		for i, rule := range r.Unreached {
			rows[i] = []string{rule.ID, rule.Place}
		}
		p.table("ll", rows)
		p.line("")
	}
	for _, failure := range r.Failures {
		p.WriteString(SafeLines(failure.Error()) + "\n")
	}
	summary := tally([]int{r.Examples, r.Fixtures}, "example", "fixture")
	switch {
	case summary == "":
		summary = "nothing was tested: no example or fixture ran"
	case r.Failed > 0:
		summary += fmt.Sprintf("; %d failed", r.Failed)
	}
	if r.Rules > 0 {
		summary += fmt.Sprintf("; %d of %s reached", r.Rules-len(r.Unreached), tally([]int{r.Rules}, "rule"))
	}
	p.line("%s  %s", strings.ToUpper(string(r.Verdict)), summary)
	return p.writeTo(w)
}

// tally writes counts with their nouns, and leaves out those that are 0.
func tally(counts []int, nouns ...string) string {
	var parts []string
	for i, count := range counts {
		if count == 1 {
			parts = append(parts, "1 "+nouns[i])
		} else if count > 1 {
			parts = append(parts, fmt.Sprintf("%d %ss", count, nouns[i]))
		}
	}
	return strings.Join(parts, ", ")
}
