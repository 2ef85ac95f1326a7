package text

import (
	"fmt"
	"io"
	"math"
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
	if len(r.Warnings) > 0 {
		examined += "; " + tally([]int{len(r.Warnings)}, "warning")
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
	if r.Mutants != nil {
		p.mutants(r.Mutants)
	}
	for _, product := range r.Products {
		p.line("%s: the fixtures reach %d of %s", product.ID, product.Reached, tally([]int{product.Variants}, "variant"))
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

func (p *page) mutants(r *engine.MutantReport) {
	if len(r.Survivors) > 0 {
		p.line("Survivors: changes that no example or fixture catches")
	}
	for _, s := range r.Survivors {
		unreached := ", not reached"
		if s.Reached {
			unreached = ""
		}
		p.line("  %s:%d: %s: %g → %g%s: %s", s.File, s.Line, s.Rule, s.From, s.To, unreached, s.Context)
	}
	caught := func(caught, changed int, noun string) {
		if changed > 0 {
			p.line("%d of %s caught (%.1f %%)", caught, tally([]int{changed}, noun), math.Floor(1000*float64(caught)/float64(changed))/10)
		}
	}
	caught(r.Constants.Caught, r.Constants.Changed, "constant")
	caught(r.Cells.Caught, r.Cells.Changed, "table value")
	p.line("")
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
