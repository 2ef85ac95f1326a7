package text

import (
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
	if len(given) > 0 {
		p.line("  with %s", strings.Join(given, ", "))
	}
	for _, row := range section.Rows {
		p.briefRow(row)
	}
	if demand, resistance := section.Demand, section.Resistance; demand.Outcome != "" && resistance.Outcome != "" {
		p.line("  %s  against  %s", demand, resistance)
	}
	p.line("")
	p.line("Every step")
	p.line("")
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
