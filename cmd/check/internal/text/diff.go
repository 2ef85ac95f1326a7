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

// Diff writes the values and rules that differ, then each design that changes, and last the impact
// table. Unless all are asked for, it sums up a long list of rules.
func Diff(w io.Writer, d *engine.Diff, all bool) error {
	var p page
	p.line("%s → %s", d.Before.Name, d.After.Name)
	p.line("%s", RulesChanged(d))
	summed := IsSummed(d, all)
	if summed {
		p.line("Changed values and formulas come first, and the rest is summed up. --only narrows the list, and --all shows every rule.")
	}
	p.valueChanges(d.Values)
	p.modeGroups(d, ModeGroups(d, all), summed)
	p.sources(d)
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

func (p *page) valueChanges(changes []engine.ValueChange) {
	if len(changes) == 0 {
		return
	}
	rows := [][]string{{"Product", "Table", "Key", "For", "Before", "After", "Change"}}
	for _, v := range changes {
		rows = append(rows, []string{v.Product, v.Table, v.Key, v.For, cmp.Or(v.Before, "-"), cmp.Or(v.After, "-"), cmp.Or(Ratio(v.Ratio), v.Change)})
	}
	p.line("")
	p.line("Table values")
	p.table("llllrrr", rows)
}

func (p *page) modeGroups(d *engine.Diff, groups []ModeGroup, summed bool) {
	var rest [][]string
	for _, group := range groups {
		if len(group.Rules) > 0 {
			p.line("")
			p.line("== %s ==", group.Mode)
		}
		for _, rule := range group.Rules {
			p.ruleChange(d, rule, summed)
		}
		for _, s := range group.Summed {
			rest, group.Mode = append(rest, []string{group.Mode, s.String()}), ""
		}
	}
	if len(rest) > 0 {
		p.line("")
		p.line("== The rest, summed up ==")
		p.table("ll", rest)
	}
}

func (p *page) ruleChange(d *engine.Diff, change engine.RuleChange, brief bool) {
	p.line("")
	p.line("%s %s  %s", change.Change, change.ID, RuleTitle(change))
	p.version("before", change.Before, change.After, d.Before)
	p.version("after", change.After, change.Before, d.After)
	if brief {
		return
	}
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

func (p *page) version(label string, r, other *engine.Rule, stack engine.Stack) {
	if r == nil {
		return
	}
	for _, line := range AsWritten(r, other) {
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
