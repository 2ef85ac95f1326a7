package catalog

import (
	"fmt"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Targets holds the inputs that each key of a table goes to: the code's, and a quantity of that
// name. A key that the code in use does not know has none.
func (p *Product) Targets(book *rulebook.Book) map[string][]*rulebook.Rule {
	targets := map[string][]*rulebook.Rule{}
	inDesign := p.Section + "."
	for _, r := range book.Rules {
		input, start := r.Origin(), inDesign
		if input == nil {
			continue
		}
		if input.Input.Internal {
			start = prefix
		}
		for _, path := range input.Input.Keys {
			if key, ok := strings.CutPrefix(path, start); ok {
				targets[key] = append(targets[key], input)
			}
		}
	}
	return targets
}

// finish gives the inputs of a book their expressions.
func (p *Product) finish(book *rulebook.Book, compiled []*Cell) error {
	for _, r := range book.Rules {
		if input := r.Origin(); input != nil && strings.HasPrefix(input.Input.Keys[0], prefix) {
			input.Input.Internal = true
		}
	}
	var ps source.Problems
	targets := p.Targets(book)
	for _, cells := range byKey(compiled) {
		for _, input := range targets[cells[0].row.Key] {
			if len(cells) == 1 && !cells[0].table.When.Given() {
				p.supply(book, input, cells[0])
			} else {
				p.supplyCases(book, input, cells, &ps)
			}
		}
	}
	return ps.Err()
}

// byKey groups cells by their key. In each group, a cell with no `when` comes last.
func byKey(cells []*Cell) [][]*Cell {
	var groups [][]*Cell
	places := map[string]int{}
	for _, conditional := range []bool{true, false} {
		for _, cell := range cells {
			if cell.table.When.Given() != conditional {
				continue
			}
			if _, seen := places[cell.row.Key]; !seen {
				places[cell.row.Key], groups = len(groups), append(groups, nil)
			}
			groups[places[cell.row.Key]] = append(groups[places[cell.row.Key]], cell)
		}
	}
	return groups
}

func (p *Product) origin(cell *Cell) string { return p.ID + ": " + cell.table.Citation }

func (p *Product) supply(book *rulebook.Book, input *rulebook.Rule, cell *Cell) {
	// What the code states under `needs` is for its own default.
	input.Input.Supplied, input.NeedsPos = rulebook.Expr{Text: p.inBook(book, cell.Text), Pos: cell.Pos}, source.Pos{}
	input.Source, input.Input.SuppliedEmpirical = p.origin(cell), cell.table.empirical
}

// inBook keeps a built-in product's expression on the built-in rules, where a user's pack has taken their ids.
func (p *Product) inBook(book *rulebook.Book, expression string) string {
	if p.BuiltIn {
		return book.BuiltInExpr(expression)
	}
	return expression
}

// caseID names the input that holds one of the values among which `when` picks.
func caseID(input *rulebook.Rule, place int) string {
	return fmt.Sprintf("%s%s_case%d", prefix, strings.TrimPrefix(input.ID, prefix), place+1)
}

// supplyCases makes an input the first of its cells whose table's `when` holds. Each cell gets an
// input of its own, so that the trace cites its table. If none holds, the value is missing.
func (p *Product) supplyCases(book *rulebook.Book, input *rulebook.Rule, cells []*Cell, ps *source.Problems) {
	owner := book.Rule(Key).Pack
	add := func(place int, pos source.Pos) *rulebook.Rule {
		declaration := *input.Input
		// The key only words what is missing. It is not a quantity's, so no table's value comes here by itself.
		declaration.Internal, declaration.Supplied = true, rulebook.Expr{}
		declaration.Keys = []string{p.Section + "." + cells[0].row.Key}
		if input.Input.Internal {
			declaration.Keys = []string{cells[0].row.Key + " of " + p.ID}
		}
		r := &rulebook.Rule{
			Kind: rulebook.InputRule, ID: caseID(input, place), Title: input.Title, Pos: pos, Pack: owner,
			Type: input.Type, Unit: input.Unit, Unbounded: input.Unbounded, Input: &declaration,
		}
		if book.Rule(r.ID) != nil {
			ps.Add(pos, "the name %s is needed for the values of %s", r.ID, cells[0].row.Key)
		} else {
			book.Add(r)
		}
		return r
	}
	var chain strings.Builder
	for i, cell := range cells {
		holder := add(i, cell.row.Pos)
		if cell.IsExpr {
			p.supply(book, holder, cell)
		}
		if when := cell.table.When; when.Given() {
			fmt.Fprintf(&chain, "(%s) ? %s : ", p.inBook(book, when.Text), holder.ID)
		} else {
			chain.WriteString(holder.ID)
		}
	}
	if cells[len(cells)-1].table.When.Given() {
		chain.WriteString(add(len(cells), cells[0].row.Pos).ID)
	}
	input.Input.Supplied, input.NeedsPos = rulebook.Expr{Text: chain.String(), Pos: cells[0].table.When.Pos}, source.Pos{}
	input.Source = p.ID
}
