package text

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Result writes a design's verdict, then each load case, then what the result rests on.
func Result(w io.Writer, r *engine.Result) error {
	var p page
	p.verdict(r)
	for i := range r.Cases {
		p.loadCase(&r.Cases[i], r.Units)
	}
	p.remarks(r)
	return p.writeTo(w)
}

func (p *page) verdict(r *engine.Result) {
	p.line("%s", headline(r.Verdict, r.Utilisation, r.Governing)+inCase(r))
	if r.Title == "" {
		p.line("%s", r.Design)
	} else {
		p.line("%s (%s)", r.Title, r.Design)
	}
	var packs []string
	for _, pack := range r.Packs {
		if pack.Kind != "foundation" {
			packs = append(packs, pack.ID)
		}
	}
	p.line("Rules: %s", strings.Join(packs, " + "))
}

func headline(verdict engine.Verdict, utilisation float64, governing string) string {
	line := fmt.Sprintf("%s  utilisation %s", strings.ToUpper(string(verdict)), Utilisation(utilisation))
	switch {
	case governing == "":
		return line
	case verdict == engine.Incomplete:
		return line + " so far, held up by " + governing
	}
	return line + ", governed by " + governing
}

func inCase(r *engine.Result) string {
	if r.Governing == "" {
		return ""
	}
	return " in " + r.GoverningCase
}

func (p *page) loadCase(c *engine.Case, units engine.Units) {
	p.line("")
	p.line("Load case %s: %s", c.Name, headline(c.Verdict, c.Utilisation, c.Governing))
	if len(c.Anchors) > 0 {
		length, force := " ["+units.Length+"]", " ["+units.Force+"]"
		rows := [][]string{{"Anchor", "x" + length, "y" + length, "N" + force, "Vx" + force, "Vy" + force}}
		for i, a := range c.Anchors {
			rows = append(rows, []string{
				strconv.Itoa(i + 1), fmt.Sprintf("%.6g", a.X), fmt.Sprintf("%.6g", a.Y), Figure(&a.N), Figure(&a.Vx), Figure(&a.Vy),
			})
		}
		p.line("")
		p.table("rrrrrr", rows)
	}
	rows := [][]string{{"Check", "Clause", "Demand", "Resistance", "", "Utilisation", "Verdict", "At"}}
	var problems, exempt []string
	for _, check := range c.Checks {
		if check.Status == engine.StatusNotRequired {
			exempt = append(exempt, check.ID+": "+check.Reason)
			continue
		}
		rows = append(rows, checkRow(check))
		if check.Reason != "" {
			problems = append(problems, fmt.Sprintf("%s (%s): %s", check.ID, check.Status, check.Reason))
		}
	}
	p.line("")
	p.table("llrrlrll", rows)
	p.list("Not verified", problems)
	p.list("Not required", exempt)
}

func checkRow(check engine.Check) []string {
	status, utilisation := string(check.Status), ""
	if check.Status != engine.StatusPass {
		status = strings.ToUpper(status)
	}
	if check.Utilisation != nil {
		utilisation = Utilisation(*check.Utilisation)
	}
	return []string{check.ID, cmp.Or(check.Clause, "-"), Figure(check.Demand), Figure(check.Resistance), check.Unit, utilisation, status, check.At}
}

func (p *page) remarks(r *engine.Result) {
	p.list("Warnings", r.Warnings)
	p.list("Readings of the code", r.Readings)
	p.list("Assumptions", r.Assumptions)
}
