package text

import (
	"io"
	"path"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Rules writes rules in full, or else one a line.
func Rules(w io.Writer, rules []engine.Rule, full bool) error {
	var p page
	if !full {
		rows := [][]string{{"Rule", "Kind", "Clause", "Formula", "Title"}}
		for _, r := range rules {
			rows = append(rows, []string{r.ID, r.Kind, r.Clause, r.Formula, r.Title})
		}
		p.table("lllll", rows)
		return p.writeTo(w)
	}
	for i, r := range rules {
		if i > 0 {
			p.line("")
		}
		p.line("%s  %s", r.ID, r.Title)
		for _, line := range r.Definition {
			p.line("    %s", line)
		}
		var rows [][]string
		for _, row := range [][]string{
			{"clause", r.Clause}, {"formula", r.Formula}, {"also", strings.Join(r.Also, ", ")}, {"source", r.Source},
			{"national choice", r.National}, {"key", strings.Join(r.Keys, ", ")}, {"unit", r.Unit}, {"reported as", r.Reports},
			{"needs", strings.Join(r.Needs, ", ")}, {"feeds", strings.Join(r.Feeds, ", ")}, {"pack", r.Pack + ", " + r.Place},
		} {
			if row[1] != "" {
				rows = append(rows, row)
			}
		}
		p.table("ll", rows)
	}
	return p.writeTo(w)
}

// RulesMarkdown writes rules as a table for each file.
func RulesMarkdown(w io.Writer, rules []engine.Rule) error {
	var p page
	p.ruleTables(rules)
	return p.writeTo(w)
}

// RuleBook writes RULES.md, from each pack's own rules.
func RuleBook(w io.Writer, packs []engine.Pack, own map[string][]engine.Rule) error {
	var p page
	p.line("# Rules")
	p.line("")
	p.line("Every built-in rule with its clause, formula and prerequisites. Expressions work in N, mm and MPa.")
	p.line("This file is generated: `go run ./cmd/check rules --format markdown > RULES.md`.")
	p.line("")
	for _, pack := range packs {
		p.line("- [%s](#%s): %s", pack.ID, pack.ID, pack.Title)
	}
	for _, pack := range packs {
		p.line("")
		p.line("## %s", pack.ID)
		p.line("")
		p.line("%s. Source: %s", pack.Title, pack.Source)
		p.ruleTables(own[pack.ID])
	}
	return p.writeTo(w)
}

func (p *page) ruleTables(rules []engine.Rule) {
	var files []string
	byFile := map[string][]engine.Rule{}
	for _, r := range rules {
		file, _, _ := strings.Cut(r.Place, ":")
		if byFile[file] == nil {
			files = append(files, file)
		}
		byFile[file] = append(byFile[file], r)
	}
	cell := strings.NewReplacer("|", `\|`).Replace
	for _, file := range files {
		p.line("")
		p.line("### [%s](%s)", path.Base(file), file)
		p.line("")
		p.line("| Rule | Clause | Formula | Definition | Needs |")
		p.line("|---|---|---|---|---|")
		for _, r := range byFile[file] {
			var definition []string
			for _, key := range r.Keys {
				definition = append(definition, "input `"+key+"`")
			}
			for _, line := range r.Definition {
				definition = append(definition, "`"+line+"`")
			}
			formula := strings.TrimPrefix(strings.Join(append([]string{r.Formula}, r.Also...), "; "), "; ")
			p.line("| `%s`<br>%s | %s | %s | %s | %s |", r.ID, cell(r.Title), cell(r.Clause), cell(formula),
				cell(strings.Join(definition, "<br>")), strings.Join(r.Needs, ", "))
		}
	}
}
