// Package diff runs designs under two stacks of packs, and tells what changes and why.
package diff

import (
	"cmp"
	"context"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/compare"
	"github.com/anchorcheck/anchorcheck/engine/internal/folder"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/lookup"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// DiffFormat is the version of Diff as JSON.
const DiffFormat = 1

// Diff is what changes from one stack of packs to another, in the rules and in some designs.
type Diff struct {
	Format int          `json:"format"`
	Before Stack        `json:"before"`
	After  Stack        `json:"after"`
	Rules  []RuleChange `json:"rules"`
	// Values are those that differ in the tables of the products that the stacks bring.
	Values []ValueChange `json:"values"`

	Designs []DesignChange `json:"designs"`
	// Spread is nil without designs. It holds the designs' own utilisations, then all their checks
	// together, then each check that changed anywhere.
	Spread []Spread `json:"spread,omitempty"`
	// Problems are those of the designs that could not be checked under both stacks.
	Problems []model.Problem `json:"problems"`
}

// Stack is one side of a Diff.
type Stack struct {
	// Name is the stack as it was given, such as en1992-4+dk.
	Name  string       `json:"name"`
	Packs []model.Pack `json:"packs"`
}

// RuleChange is a rule whose meaning differs.
type RuleChange struct {
	ID string `json:"id"`
	// Change is added, removed or changed.
	Change string `json:"change"`
	// Product is set for a rule that holds only in designs with that product of a stack's catalogues.
	Product string `json:"product,omitempty"`
	// Before is nil for an added rule, and After for a removed one. A Definition has the replaced
	// formula in place of `base`, and Source is the pack's where the rule states none.
	Before *lookup.Rule `json:"before,omitempty"`
	After  *lookup.Rule `json:"after,omitempty"`
	// Mode is the check that the rule belongs to, and empty if it serves several.
	Mode string `json:"mode,omitempty"`
	// Figure tells a value or a formula from a condition, a set or a key of the design file.
	Figure bool `json:"figure"`
	// Reaches lists the checks that can depend on the rule, in either stack.
	Reaches []string `json:"reaches"`
}

// Compare finds what changes from the stack before to the stack after, in the rules and in the
// design files at the paths. A stack is ids of packs or their folders, joined by +, and stands in
// for the code and annex of each design and of the options. An error means that a stack cannot be
// used; a bad design is among the Diff's problems.
func Compare(ctx context.Context, before, after string, paths []string, options run.Options) (*Diff, error) {
	return CompareWithTable(ctx, before, after, paths, nil, options)
}

// CompareWithTable is [Compare] with a table's load cases, unless it is nil, in place of the files' own.
func CompareWithTable(ctx context.Context, before, after string, paths []string, table *run.Table, options run.Options) (*Diff, error) {
	var ps source.Problems
	a, err := openSide(before, options)
	ps.Merge(err)
	b, err := openSide(after, options)
	if ps.Merge(err); ps.Len() > 0 {
		return nil, ps.Err()
	}
	a.learnKeysOf(b)
	b.learnKeysOf(a)
	a.borrowProductsOf(b)
	b.borrowProductsOf(a)
	c := &comparison{before: a, after: b, changes: map[[2]*graph.Program][]compare.Change{}}
	diff := &Diff{Format: DiffFormat, Before: a.describe(), After: b.describe(), Rules: []RuleChange{}, Designs: []DesignChange{}}
	ofProducts, err := c.productChanges()
	if err != nil {
		return nil, err
	}
	diff.Rules = append(diff.Rules, slices.Concat(c.describeChanges(a.program, b.program), ofProducts)...)
	diff.Values = c.valueChanges()

	seen := map[string]bool{}
	for _, path := range paths {
		if seen[folder.Key(path)] { // it would count twice in the spread
			continue
		}
		seen[folder.Key(path)] = true
		changes, err := c.file(ctx, path, table)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if ps.Merge(err); err == nil {
			diff.Designs = append(diff.Designs, changes...)
		}
	}
	diff.Spread, diff.Problems = spreadOf(diff.Designs), append([]model.Problem{}, model.Problems(ps.Err())...)
	return diff, nil
}

type comparison struct {
	before, after *side
	// changes is kept by pair of programs, since a design's product and packs add to its stacks.
	changes map[[2]*graph.Program][]compare.Change
}

func (c *comparison) changesBetween(a, b *graph.Program) []compare.Change {
	changes, known := c.changes[[2]*graph.Program{a, b}]
	if !known {
		changes = compare.Rules(a, b)
		c.changes[[2]*graph.Program{a, b}] = changes
	}
	return changes
}

func (c *comparison) describeChanges(a, b *graph.Program) []RuleChange {
	var described []RuleChange
	reachBefore, reachAfter := compare.Reach(a), compare.Reach(b)
	for _, change := range c.changesBetween(a, b) {
		rule := RuleChange{ID: change.ID, Change: "changed", Reaches: []string{}}
		switch rule.Before, rule.After = describeVersion(a, change.Before), describeVersion(b, change.After); {
		case rule.Before == nil:
			rule.Change = "added"
		case rule.After == nil:
			rule.Change = "removed"
		}
		for _, check := range slices.Concat(reachBefore[change.ID], reachAfter[change.ID]) {
			if !slices.Contains(rule.Reaches, check) {
				rule.Reaches = append(rule.Reaches, check)
			}
		}
		slices.SortStableFunc(rule.Reaches, byFamily)
		rule.Mode, rule.Figure = modeOf(change, rule.Reaches, a, b), givesFigure(a, change.Before) || givesFigure(b, change.After)
		described = append(described, rule)
	}
	return described
}

func describeVersion(program *graph.Program, v *compare.Version) *lookup.Rule {
	if v == nil {
		return nil
	}
	rule := lookup.DescribeRule(program, v.Rule)
	rule.Source, rule.Definition = cmp.Or(rule.Source, v.Rule.Pack.Source), spelt(v.Lines)
	if n := program.NodeOf(v.Rule); n != nil && n.Base != nil && v.Rule.Amends == "" {
		rule.Written = spelt(compare.AsWritten(program, v.Rule))
	}
	return &rule
}

func spelt(lines []compare.Line) (texts []string) {
	for _, line := range lines {
		if line.Term != nil {
			line.Words += model.TreeOf(line.Term).String()
		}
		texts = append(texts, line.Words)
	}
	return texts
}
