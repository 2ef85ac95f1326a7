package text

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/handcalc"
	"github.com/anchorcheck/anchorcheck/engine"
)

// brief writes a whole trace as a hand calculation, one line a step, unless it is as short as that already.
func (p *page) brief(step *engine.Step) {
	section := handcalc.New([]*engine.Step{step}).Work(step)
	if len(section.Rows) < 3 {
		return
	}
	p.line("%s  %s  [%s]", valueOf(step), step.Title, citationOf(step))
	if step.Reason != "" {
		p.line("  %s", step.Reason)
	}
	var given []string
	for _, figure := range section.Given {
		name := figure.Step.Phrase
		if figure.Symbol != nil {
			name = figure.Symbol.Text
		}
		given = append(given, name+" = "+figure.Step.Text)
	}
	rows, folded := fitted(section.Rows)
	if given = append(given, folded...); len(given) > 0 {
		p.line("  with %s", strings.Join(given, ", "))
	}
	for _, row := range rows {
		p.briefRow(row)
	}
	if demand, resistance := section.Demand, section.Resistance; demand.Outcome != "" && resistance.Outcome != "" {
		p.line("  %s  against  %s", demand, resistance)
	}
	p.line("")
	p.line("Every step")
	p.line("")
}

// briefLines leaves room, within thirty lines, for those above and beneath the rows.
const briefLines = 24

// fitted folds rows into their bare values until the rest fit: first those with no formula, then the earliest.
func fitted(rows []handcalc.Row) (kept []handcalc.Row, folded []string) {
	height := func(row handcalc.Row) int {
		if row.Inline {
			return 1
		}
		return len(row.Chains)
	}
	lines := 0
	for _, row := range rows {
		lines += height(row)
	}
	for kept = slices.Clone(rows); lines > briefLines; {
		i := max(slices.IndexFunc(kept, func(row handcalc.Row) bool { return !row.Inline && len(row.Chains[0].Forms) < 3 }), 0)
		for k, chain := range kept[i].Chains {
			if name := kept[i].Title; k == 0 || kept[i].Inline {
				if len(chain.Forms) > 0 && chain.Forms[0].Op == "name" {
					name = chain.Forms[0].Text
				}
				folded = append(folded, name+" = "+chain.Outcome)
			}
		}
		lines -= height(kept[i])
		kept = slices.Delete(kept, i, i+1)
	}
	return kept, folded
}

func (p *page) briefRow(row handcalc.Row) {
	var lines []string
	for _, chain := range row.Chains {
		line := chain.String()
		switch {
		case chain.Label != "":
			line = "    " + chain.Label + ": " + line
		case len(chain.Forms) == 0 || chain.Forms[0].Op != "name":
			line = row.Title + " = " + line
		}
		var reasons []string
		for _, sentence := range chain.Because {
			reasons = append(reasons, sentence.String())
		}
		if len(reasons) > 0 {
			line += ", since " + strings.Join(reasons, " and ")
		}
		lines = append(lines, line)
	}
	if row.Inline {
		lines = []string{strings.Join(lines, "; ")}
	}
	if row.Clause != "" {
		lines[0] += "  [" + row.Clause + "]"
	}
	for _, line := range lines {
		p.line("  %s", line)
	}
}
