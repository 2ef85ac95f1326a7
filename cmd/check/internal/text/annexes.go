package text

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// ParameterRow is a parameter's value under each stack, in some situations.
type ParameterRow struct {
	Situations string
	Values     []string
}

// ParameterRows gives the situations in which every stack has the same values one row. The first
// situation's row stands for all that are not named.
func ParameterRows(a *engine.Annexes, p engine.Parameter) []ParameterRow {
	var rows []ParameterRow
	for i, situation := range a.Situations {
		var values []string
		for _, choice := range p.Choices {
			values = append(values, cmp.Or(choice.Values[i], "-"))
		}
		switch same := slices.IndexFunc(rows, func(r ParameterRow) bool { return slices.Equal(r.Values, values) }); {
		case same < 0:
			rows = append(rows, ParameterRow{situation, values})
		case same > 0:
			rows[same].Situations += ", " + situation
		}
	}
	if len(rows) == 1 {
		rows[0].Situations = "any"
	}
	return rows
}

// ReferenceNote says what the values rest on.
func ReferenceNote(a *engine.Annexes) string {
	return "A situation that is not named has the " + a.Situations[0] + " value. Values that depend on the fastening are for " +
		strings.Join(a.Reference, ", ") + ". --set changes these."
}

var statusMarks = map[string]string{"set": " *", "falls back": " ?"}

// Annexes writes the table of values, and then what each stack has decided and on what ground.
func Annexes(w io.Writer, a *engine.Annexes) error {
	var p page
	rows := [][]string{{"Clause", "Parameter", "Situation"}}
	for _, stack := range a.Stacks {
		rows[0] = append(rows[0], stack.Name)
	}
	for _, parameter := range a.Parameters {
		lead := []string{parameter.Clause, parameter.ID}
		for _, row := range ParameterRows(a, parameter) {
			for i, choice := range parameter.Choices {
				row.Values[i] += statusMarks[choice.Status]
			}
			rows, lead = append(rows, slices.Concat(lead, []string{row.Situations}, row.Values)), []string{"", ""}
		}
	}
	p.line("National parameters: * set, ? falls back on the recommended value, else recommended or confirmed")
	p.table(strings.Repeat("l", len(rows[0])), rows)
	p.line("")
	p.line("%s", ReferenceNote(a))
	for i, stack := range a.Stacks {
		top := stack.Packs[len(stack.Packs)-1]
		p.line("")
		p.line("%s: %s", stack.Name, top.Title)
		p.line("  source: %s", top.Source)
		for _, parameter := range a.Parameters {
			if choice := parameter.Choices[i]; choice.Status == "set" || choice.Status == "recommended" {
				p.line("  %s  %s [%s]", parameter.ID, parameter.Title, choice.Clause)
				p.line("      %s", strings.Join(choice.Definition, "; "))
				if choice.Source != top.Source {
					p.line("      source: %s", choice.Source)
				}
			}
		}
	}
	return p.writeTo(w)
}
