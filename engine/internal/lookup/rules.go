// Package lookup describes what a checker knows: its rules, products, codes, inputs and schemas.
package lookup

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// Rule describes a rule as it stands after all overlays.
type Rule struct {
	ID string `json:"id"`
	// Kind is formula, input, variable, check or validation.
	Kind    string   `json:"kind"`
	Title   string   `json:"title,omitempty"`
	Clause  string   `json:"clause,omitempty"`
	Formula string   `json:"formula,omitempty"`
	Also    []string `json:"also,omitempty"`
	Source  string   `json:"source,omitempty"`
	// National is the clause that opens the rule to national choice.
	National string `json:"national,omitempty"`
	Pack     string `json:"pack"`
	Place    string `json:"place"`
	// Unit is that of the rule's expression: N, mm, MPa and their products.
	Unit string `json:"unit,omitempty"`
	// Keys are an input's keys in the design file.
	Keys []string `json:"keys,omitempty"`
	// Reports is a check's id in results.
	Reports string `json:"reports,omitempty"`
	// Definition holds the rule's expressions and conditions, one a line.
	Definition []string `json:"definition,omitempty"`
	// Written is set in a Diff for a rule that builds on the one it replaces. It has `base` where the
	// Definition has the replaced formula.
	Written []string `json:"written,omitempty"`
	// Needs are the rule's prerequisites, and Feeds the rules that it is one of.
	Needs []string `json:"needs,omitempty"`
	Feeds []string `json:"feeds,omitempty"`
}

// Rules lists the rules of the packs that the options choose. A query picks them by id, formula
// number, clause or a number in another source, and failing those by words.
func Rules(c *run.Checker, query string) ([]Rule, error) {
	program, err := c.DefaultProgram()
	if err != nil {
		return nil, err
	}
	all := describeRules(program)
	words := strings.Fields(strings.ToLower(query))
	if len(words) == 0 {
		return all, nil
	}
	for _, matches := range []func(Rule) bool{
		func(r Rule) bool { return r.ID == query || r.Reports == query || slices.Contains(r.Keys, query) },
		func(r Rule) bool { return r.isCitedAs(strings.Join(words, " ")) },
		func(r Rule) bool { return r.mentions(words) },
	} {
		if found := slices.DeleteFunc(slices.Clone(all), func(r Rule) bool { return !matches(r) }); len(found) > 0 {
			return found, nil
		}
	}
	return []Rule{}, nil
}

func (r Rule) isCitedAs(query string) bool {
	bare := strings.NewReplacer(" ", "", "(", "", ")", "")
	for _, citation := range slices.Concat(strings.Split(r.Formula, ", "), strings.Split(r.Clause, ", "), r.Also) {
		citation = strings.ToLower(citation)
		rest, ok := strings.CutPrefix(citation, query)
		// 7.2.1 finds 7.2.1.4 (2) and 7.39 finds 7.39a, but 7.4 does not find 7.48.
		if ok && (rest == "" || rest[0] < '0' || rest[0] > '9') || bare.Replace(citation) == strings.Trim(query, "()") ||
			strings.ReplaceAll(citation, " ", "") == query {
			return true
		}
	}
	return false
}

func (r Rule) mentions(words []string) bool {
	text := strings.ToLower(strings.Join(slices.Concat([]string{r.ID, r.Title, r.Reports}, r.Keys, r.Also), " "))
	return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
}

func describeRules(program *graph.Program) []Rule {
	described := make([]Rule, len(program.Book.Rules))
	feeds := map[string][]string{}
	for i, r := range program.Book.Rules {
		described[i] = DescribeRule(program, r)
		for _, need := range described[i].Needs {
			feeds[need] = append(feeds[need], r.ID)
		}
		if r.Amends != "" {
			feeds[r.ID] = append(feeds[r.ID], r.Amends)
		}
	}
	for i := range described {
		described[i].Feeds = feeds[described[i].ID]
	}
	return described
}

func DescribeRule(program *graph.Program, r *rulebook.Rule) Rule {
	rule := Rule{
		ID: r.ID, Kind: string(r.Kind), Title: r.Title, Clause: r.Clause, Formula: r.Formula, Also: r.Also,
		Source: r.Source, National: r.National, Pack: r.Pack.ID, Place: r.Pos.String(), Unit: string(r.Unit),
		Needs: r.Needs, Definition: definitionOf(r),
	}
	if node := program.NodeOf(r); node != nil {
		rule.Needs, rule.Reports = node.Uses, r.Reports
	}
	if input := r.Origin(); input != nil {
		rule.Keys = input.Input.Keys
	}
	return rule
}

func definitionOf(r *rulebook.Rule) []string {
	var lines []string
	add := func(label, text string) {
		if text != "" {
			lines = append(lines, label+strings.Join(strings.Fields(text), " "))
		}
	}
	add("amends ", r.Amends)
	add("when ", r.When.Text)
	for _, b := range r.For {
		add("for "+b.Name+" in ", b.Expr.Text)
	}
	for _, b := range r.With {
		add("with "+b.Name+" = ", b.Expr.Text)
	}
	for _, g := range r.Guards {
		add(strings.ReplaceAll(string(g.Effect), "_", " ")+" if ", g.When.Text)
	}
	switch {
	case r.Kind == rulebook.InputRule:
		add("one of ", strings.Join(r.Input.Choices, ", "))
		add("by default ", r.Expr.Text)
	case r.Take != "":
		add(r.Take+" of ", r.Expr.Text)
		add("or with no items ", r.Empty.Text)
	default:
		add("= ", r.Expr.Text)
	}
	if r.Demand.Given() {
		add("", r.Demand.Text+" ≤ "+r.Resistance.Text)
	}
	return lines
}
