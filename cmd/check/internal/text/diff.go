package text

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Diff writes the rules that differ, then each design that changes, and last the impact table.
func Diff(w io.Writer, d *engine.Diff) error {
	var p page
	p.line("%s → %s", d.Before.Name, d.After.Name)
	p.line("%s", RulesChanged(d))
	p.sources(d)
	for _, rule := range d.Rules {
		p.ruleChange(d, rule)
	}
	for _, design := range d.Designs {
		p.designChange(design)
	}
	if len(d.Designs) > 0 {
		p.impact(d)
	}
	if len(d.Problems) > 0 {
		p.line("")
		p.line("Designs are left out for %s", tally([]int{len(d.Problems)}, "problem"))
	}
	return p.writeTo(w)
}

func (p *page) sources(d *engine.Diff) {
	var sources []string
	for _, pack := range slices.Concat(d.Before.Packs, d.After.Packs) {
		if line := pack.ID + ": " + pack.Source; pack.Source != "" && pack.Kind != "foundation" && !slices.Contains(sources, line) {
			sources = append(sources, line)
		}
	}
	p.list("Sources", sources)
}

func (p *page) ruleChange(d *engine.Diff, change engine.RuleChange) {
	p.line("")
	p.line("%s %s  %s", change.Change, change.ID, RuleTitle(change))
	p.version("before", change.Before, d.Before)
	p.version("after", change.After, d.After)
	const width = 100
	label, line := "reaches", ""
	for i, check := range change.Reaches {
		if line += check; i == len(change.Reaches)-1 {
			break
		}
		if line += ", "; utf8.RuneCountInString(line) > width {
			p.line("  %-8s%s", label, line)
			label, line = "", ""
		}
	}
	p.line("  %-8s%s", label, cmp.Or(line, "no check"))
}

func (p *page) version(label string, r *engine.Rule, stack engine.Stack) {
	if r == nil {
		return
	}
	for _, line := range r.Definition {
		p.line("  %-8s%s", label, line)
		label = ""
	}
	p.line("  %-8s[%s]", label, Citation(r))
	if source := OwnSource(r, stack); source != "" {
		p.line("  %-8ssource: %s", "", source)
	}
}

func (p *page) designChange(d engine.DesignChange) {
	p.line("")
	p.line("%s: %s", d.Design, Transition(string(d.Before.Verdict), string(d.After.Verdict)))
	rows := [][]string{{"Case", "Check", "Before", "After", "Change", "Status", "Responsible"}}
	for _, check := range d.Checks {
		if !Shown(check) {
			continue
		}
		var causes []string
		for _, cause := range check.Causes {
			if values := CauseValues(cause); values != "" {
				cause.Rule += " (" + values + ")"
			}
			causes = append(causes, cause.Rule)
		}
		rows = append(rows, []string{
			check.Case, check.ID, CheckFigure(check.Before), CheckFigure(check.After), Percent(check.Change),
			flagged(CheckStatuses(check), check.Flips), strings.Join(causes, ", "),
		})
	}
	if len(rows) > 1 {
		p.table("llrrrll", rows)
	}
}

func flagged(text string, flips bool) string {
	if flips {
		return strings.ToUpper(text)
	}
	return text
}

func (p *page) impact(d *engine.Diff) {
	rows := [][]string{{"Of", "Compared", "Higher", "Lower", "Flips", "Least", "Median", "Most"}}
	for _, s := range d.Spread {
		rows = append(rows, []string{
			s.Of, strconv.Itoa(s.Compared), strconv.Itoa(s.Higher), strconv.Itoa(s.Lower), strconv.Itoa(s.Flips),
			Percent(s.Min), Percent(s.Median), Percent(s.Max),
		})
	}
	p.line("")
	p.line("Spread of the change in utilisation")
	p.table("lrrrrrrr", rows)

	rows = [][]string{{"Design", "Before", "After", "Change", "Verdict", "Governing", "Responsible"}}
	for _, c := range d.Designs {
		rows = append(rows, []string{
			c.Design, Utilisation(c.Before.Utilisation), Utilisation(c.After.Utilisation), Percent(c.Change),
			flagged(Transition(string(c.Before.Verdict), string(c.After.Verdict)), c.Flips),
			Transition(c.Before.Governing, c.After.Governing), strings.Join(c.Responsible, ", "),
		})
	}
	p.line("")
	p.line("Impact")
	p.table("lrrrlll", rows)
	p.line("")
	p.line("%s", VerdictsFlipped(d))
}
