package text

import (
	"io"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

const annexGuide = `
# Each parameter below falls back on the recommended value, and results say so, until you decide it:
#   to adopt the recommended value, remove the # before its name under confirms;
#   to set another, remove the # before its block under rules, and change clause, source and expr.
# An expression works in N, mm and MPa, and may call the recommended value base: 1.1 * base.
# check rules ID describes any name in one. Then run check lint and check diff on this folder.
`

// AnnexTemplate writes the pack.yaml of a new annex. Every parameter is commented out: even with the
// recommended value, a live rule would count as a national choice.
func AnnexTemplate(w io.Writer, id, code string, parameters []engine.Rule) error {
	parameters = slices.Clone(parameters)
	slices.SortStableFunc(parameters, func(a, b engine.Rule) int { return strings.Compare(a.National, b.National) })
	var p page
	p.line("id: %q", id)
	p.line("kind: annex")
	p.line("title: A draft national annex")
	p.line("source: a draft, with no published source yet")
	p.line("warning: This annex is a draft")
	p.line("extends: %s", code)
	p.WriteString(annexGuide + "\nconfirms:\n")
	for _, r := range parameters {
		p.line("#  - %-26s # %s", r.ID, r.National)
	}
	p.WriteString("\nrules:\n")
	for _, r := range parameters {
		p.parameter(r)
	}
	return p.writeTo(w)
}

func (p *page) parameter(r engine.Rule) {
	p.line("")
	p.line("  # %s: %s", r.National, r.Title)
	expr, unit := "base", ""
	if r.Unit != "" {
		unit = ", in " + r.Unit
	}
	for _, line := range r.Definition {
		if formula, ok := strings.CutPrefix(line, "= "); ok {
			expr = formula
		}
	}
	p.line("  # Recommended in %s%s:", r.Clause, unit)
	for _, line := range r.Definition {
		p.line("  #   %s", line)
	}
	p.line("#  - id: %s", r.ID)
	p.line("#    replaces: true")
	p.line("#    clause: NA to %s", r.National)
	p.line("#    source: not stated")
	p.line("#    expr: '%s'", strings.ReplaceAll(expr, "'", "''"))
}
