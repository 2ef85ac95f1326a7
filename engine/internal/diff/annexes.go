package diff

import (
	"cmp"
	"context"
	_ "embed"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/compare"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/rules"
)

//go:embed reference.yaml
var reference []byte

// Annexes sets the national parameters of several stacks side by side.
type Annexes struct {
	// Stacks start with the code alone, whose values are the recommended ones.
	Stacks     []Stack     `json:"stacks"`
	Situations []string    `json:"situations"`
	Parameters []Parameter `json:"parameters"`
	// Reference lists, as KEY = VALUE, the inputs of the invented fastening that some value rests on.
	Reference []string `json:"reference"`
}

// Parameter is a rule that a code leaves to national choice.
type Parameter struct {
	ID    string `json:"id"`
	Title string `json:"title"`
	// Clause is the one that opens the choice.
	Clause string `json:"clause"`
	// Choices has one for each stack.
	Choices []NationalChoice `json:"choices"`
}

// NationalChoice is what one stack makes of a Parameter.
type NationalChoice struct {
	// Status is recommended, set, confirmed, "falls back" or absent.
	Status string `json:"status"`
	// Values has one for each situation, with its unit, and "" where there is none.
	Values []string `json:"values"`
	// Definition is the rule as written, with the stack's amendments of it.
	Definition []string `json:"definition,omitempty"`
	Clause     string   `json:"clause,omitempty"`
	Source     string   `json:"source,omitempty"`
}

// column is a stack with the reference design.
type column struct {
	*side
	design *run.Design
}

// CompareAnnexes works out every national parameter under the default code, each built-in annex
// and the further stacks. The settings, each KEY=VALUE, change the fastening that they are for.
func CompareAnnexes(ctx context.Context, stacks, settings []string) (*Annexes, error) {
	columns, err := openColumns(stacks, settings)
	if err != nil {
		return nil, err
	}
	a := &Annexes{Parameters: []Parameter{}, Reference: []string{}}
	for _, c := range columns[0].design.Inputs.Cases {
		a.Situations = append(a.Situations, c.Name)
	}
	for _, c := range columns {
		a.Stacks = append(a.Stacks, c.describe())
		for _, r := range c.program.Book.Rules {
			if r.National != "" && !slices.ContainsFunc(a.Parameters, func(p Parameter) bool { return p.ID == r.ID }) {
				a.Parameters = append(a.Parameters, Parameter{ID: r.ID, Title: r.Title, Clause: r.National})
			}
		}
	}
	slices.SortStableFunc(a.Parameters, func(a, b Parameter) int { return cmp.Compare(a.Clause, b.Clause) })
	for _, c := range columns {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for i := range a.Parameters {
			choice, err := c.choice(a.Parameters[i].ID, &a.Reference)
			if err != nil {
				return nil, err
			}
			a.Parameters[i].Choices = append(a.Parameters[i].Choices, choice)
		}
	}
	slices.Sort(a.Reference)
	a.Reference = slices.Compact(a.Reference)
	return a, nil
}

func openColumns(stacks, settings []string) ([]column, error) {
	var ps source.Problems
	var sides []*side
	for _, name := range slices.Concat([]string{run.DefaultCode}, rulebook.NewLibrary(rules.FS).BuiltIn(rulebook.Annex), stacks) {
		s, err := openSide(name, run.Options{Set: settings})
		if ps.Merge(err); err == nil && !slices.ContainsFunc(sides, s.hasPacksOf) {
			sides = append(sides, s)
		}
	}
	var columns []column
	for _, s := range sides {
		for _, other := range sides {
			s.learnKeysOf(other)
		}
		design, err := s.checker.Parse("the reference fastening", reference)
		ps.Merge(err)
		columns = append(columns, column{s, design})
	}
	return columns, ps.Err()
}

func (s *side) hasPacksOf(other *side) bool {
	return slices.EqualFunc(s.program.Book.Packs, other.program.Book.Packs, func(a, b *rulebook.Pack) bool { return a.Hash == b.Hash })
}

// choice evaluates a parameter in each situation, and adds the inputs that it reads to used.
func (c column) choice(id string, used *[]string) (NationalChoice, error) {
	program := c.design.Program
	rule, node := program.Book.Rule(id), program.Named(id)
	if node == nil {
		return NationalChoice{Status: "absent", Values: make([]string, len(c.design.Inputs.Cases))}, nil
	}
	choice := decided(program, rule)
	var inputs []*rulebook.Rule
	for _, loads := range c.design.Inputs.Cases {
		m := c.design.Machine(graph.Options{Reached: func(r *rulebook.Rule) {
			if r.Input != nil && !r.Input.OfCase() && r.Type != "section" && r.Type != "list" && !slices.Contains(inputs, r) {
				inputs = append(inputs, r)
			}
		}})
		show := func(n *graph.Node) (string, error) {
			value, fault, err := m.Value(n)
			if fault != nil || err != nil {
				return "", err
			}
			return value.Show(c.design.File.System, n.Unit()), nil
		}
		m.Start(loads.Values)
		value, err := show(node)
		if err != nil {
			return choice, err
		}
		choice.Values = append(choice.Values, value)
		for _, input := range inputs {
			if value, _ := show(program.NodeOf(input)); value != "" {
				*used = append(*used, input.Input.Keys[0]+" = "+value)
			}
		}
		inputs = nil
	}
	return choice, nil
}

// decided says who has decided a parameter, and how.
func decided(program *graph.Program, rule *rulebook.Rule) NationalChoice {
	book := program.Book
	// The code is the last edition that does not just amend another.
	isOverlay := func(p *rulebook.Pack) bool { return p.Kind == rulebook.Annex || p.Kind == rulebook.Vendor || p.Amends }
	var choice NationalChoice
	var clauses, sources []string
	for _, r := range book.Rules {
		if isOverlay(r.Pack) && (r == rule || r.Amends == rule.ID) {
			choice.Definition = append(choice.Definition, spelt(compare.AsWritten(program, r))...)
			clauses, sources = append(clauses, r.Clause), append(sources, cmp.Or(r.Source, r.Pack.Source))
		}
	}
	confirming := slices.IndexFunc(book.Packs, func(p *rulebook.Pack) bool { return slices.Contains(p.Confirms, rule.ID) })
	switch {
	case clauses != nil:
		choice.Status, choice.Clause, choice.Source = "set", strings.Join(clauses, "; "), strings.Join(slices.Compact(sources), "; ")
		return choice
	case confirming >= 0:
		choice.Status, choice.Source = "confirmed", book.Packs[confirming].Source
	case slices.ContainsFunc(book.Packs, isOverlay):
		choice.Status = "falls back"
	default:
		choice.Status, choice.Source = "recommended", cmp.Or(rule.Source, rule.Pack.Source)
	}
	choice.Definition, choice.Clause = spelt(compare.AsWritten(program, rule)), rule.Clause
	return choice
}
