package catalog

import (
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Figure is a cell of a variant with the input that it gives its value to.
type Figure struct {
	*Cell
	Key   string
	Table *Table
	Row   *Row
	Input *rulebook.Rule
}

// Figures lists the cells that a variant has in a book that holds its pack.
func (p *Product) Figures(v Variant, code Code, book *rulebook.Book, targets map[string][]*rulebook.Rule) []Figure {
	choice, _ := p.Take(v, code)
	var figures []Figure
	for _, cells := range byKey(choice.cells) {
		inputs := targets[cells[0].row.Key]
		for i, cell := range cells {
			if len(inputs) == 0 || cell.table == p.implied {
				break
			}
			input := inputs[0]
			if holder := book.Rule(caseID(input, i)).Origin(); holder != nil {
				input = holder
			}
			figures = append(figures, Figure{cell, cell.row.Key, cell.table, cell.row, input})
		}
	}
	return figures
}

// Axes lists the places of the options that head the table's columns, and of the one that its rows go by.
func (f Figure) Axes() (columns, rows []int) {
	if len(f.Table.columns) > 0 {
		columns = slices.Sorted(maps.Keys(f.Table.columns[0]))
	}
	return columns, slices.Sorted(maps.Keys(f.Row.only))
}

// IsUnusual reports whether the table owns that the key's values are as odd as they look.
func (f Figure) IsUnusual() bool { return f.Table.Node.Get("unusual").Get(f.Key).Raw() != "" }

func (t *Table) verifyUnusual(ps *source.Problems) {
	for _, field := range t.Node.Get("unusual").Fields(ps) {
		if !slices.ContainsFunc(t.Rows, func(r *Row) bool { return r.Key == field.Name }) {
			ps.Add(field.Pos, "unusual: the table has no key %s", field.Name)
		} else if field.Value.Raw() == "" {
			ps.Add(field.Pos, "unusual: say why the values of %s are right", field.Name)
		}
	}
}

// AllFigures lists a variant's cells under any code, with no input.
func (p *Product) AllFigures(v Variant) []Figure {
	var cells []*Cell
	for _, table := range p.Tables {
		cells = table.cells(v, cells)
	}
	figures := make([]Figure, len(cells))
	for i, cell := range cells {
		figures[i] = Figure{Cell: cell, Key: cell.row.Key, Table: cell.table, Row: cell.row}
	}
	return figures
}

// Written is the cell with the unit of its row.
func (f Figure) Written() string {
	if _, notBare := units.Parse(f.Text, units.None, units.SI); notBare != nil || f.Row.Unit == "" {
		return strings.Join(strings.Fields(f.String()), " ")
	}
	return f.Text + " " + f.Row.Unit
}
