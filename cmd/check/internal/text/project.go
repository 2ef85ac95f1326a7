package text

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Project writes a project's verdict, a line for each support and each design, and what the result rests on.
func Project(w io.Writer, r *engine.ProjectResult) error {
	var p page
	p.line("%s  utilisation %s%s", strings.ToUpper(string(r.Verdict)), Utilisation(r.Utilisation), GoverningSupport(r))
	if r.Project == r.File {
		p.line("%s", r.File)
	} else {
		p.line("%s (%s)", r.Project, r.File)
	}
	p.line("%s", SupportCounts(r))
	p.supports(r.Supports)
	p.projectDesigns(r.Designs)
	p.list("Loads from "+r.LoadTable.File, r.LoadTable.Mapping)
	p.list("Notes on the table", r.LoadTable.Notes)
	p.list("Not verified", ofDesigns(r.Designs, unverified))
	p.list("Warnings", append(slices.Clone(r.Warnings), ofDesigns(r.Designs, func(d *engine.Result) []string { return d.Warnings })...))
	p.list("Readings of the code", ofDesigns(r.Designs, func(d *engine.Result) []string { return d.Readings }))
	p.list("Assumptions", ofDesigns(r.Designs, func(d *engine.Result) []string { return d.Assumptions }))
	return p.writeTo(w)
}

// GoverningSupport words what decides a project's verdict, to follow its utilisation.
func GoverningSupport(r *engine.ProjectResult) string {
	switch where := " at support " + r.GoverningSupport + " in " + r.GoverningCase; {
	case r.GoverningCase == "":
		return " so far, but support " + r.GoverningSupport + " is not checked"
	case r.Verdict == engine.Incomplete:
		return " so far, held up by " + r.Governing + where
	case r.Governing == "":
		return ""
	case r.Verdict == engine.Fail && r.Utilisation <= 1:
		return ", but fails " + r.Governing + where
	default:
		return ", governed by " + r.Governing + where
	}
}

// SupportCounts counts a project's supports by their verdicts.
func SupportCounts(r *engine.ProjectResult) string {
	cases := 0
	for _, s := range r.Supports {
		cases += s.Cases
	}
	return fmt.Sprintf("%s, %s: %d pass, %d fail, %d incomplete, %d skipped",
		counted(len(r.Supports), "support"), counted(cases, "load case"), r.Passed, r.Failed, r.Incomplete, r.Skipped)
}

// TurnedDesign names a support's design with any angle.
func TurnedDesign(s engine.Support) string {
	if s.Angle == 0 {
		return s.Design
	}
	return fmt.Sprintf("%s at %g°", s.Design, s.Angle)
}

func (p *page) supports(supports []engine.Support) {
	rows := [][]string{{"Support", "Design", "Verdict", "Utilisation", "Governing", "Load case"}}
	for _, s := range supports {
		row := []string{s.Name, cmp.Or(TurnedDesign(s), "-"), marked(string(s.Verdict)), Utilisation(s.Utilisation), s.Governing, s.Case}
		if s.Cases == 0 {
			row[3], row[4], row[5] = "-", "-", "("+s.Reason+")"
		}
		rows = append(rows, row)
	}
	p.line("")
	p.table("lllrll", rows)
}

func (p *page) projectDesigns(designs []*engine.Result) {
	rows := [][]string{{"Design", "Rules", "Verdict", "Utilisation", "Governing", "Support and load case"}}
	for _, d := range designs {
		rules := strings.TrimSuffix(d.Code+" + "+d.Annex, " + ")
		rows = append(rows, []string{d.Design, rules, marked(string(d.Verdict)), Utilisation(d.Utilisation), d.Governing, d.GoverningCase})
	}
	if len(designs) > 0 {
		p.line("")
		p.table("lllrll", rows)
	}
}

// unverified gives each reason for which a design's checks could not be made, or fail without a figure.
func unverified(d *engine.Result) []string {
	var lines, reasons []string
	for _, check := range d.Envelope.Checks {
		if check.Status != engine.StatusPass && check.Status != engine.StatusNotRequired && check.Reason != "" && !slices.Contains(reasons, check.Reason) {
			lines, reasons = append(lines, fmt.Sprintf("%s (%s) in %s: %s", check.ID, check.Status, check.Case, check.Reason)), append(reasons, check.Reason)
		}
	}
	return lines
}

// ofDesigns lists each text once, with the designs that have it unless all do.
func ofDesigns(designs []*engine.Result, textsOf func(*engine.Result) []string) []string {
	var texts []string
	owners := map[string][]string{}
	for _, d := range designs {
		for _, text := range textsOf(d) {
			if owners[text] == nil {
				texts = append(texts, text)
			}
			owners[text] = append(owners[text], d.Design)
		}
	}
	for i, text := range texts {
		if len(owners[text]) < len(designs) {
			texts[i] = strings.Join(owners[text], ", ") + ": " + text
		}
	}
	return texts
}
