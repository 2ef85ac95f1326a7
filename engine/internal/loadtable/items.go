package loadtable

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// items reads a channel's load case: the row in hand, and those after it that have its name.
func (r *Reader) items(c *design.Case, name string, ps *source.Problems) {
	if name == "" && len(r.nameColumns) > 0 {
		ps.Add(r.at(r.row.Line, r.nameColumns[0]), "the name is empty, so it is not clear to which load case this bolt belongs")
	} else if name != "" && c.Name != name {
		// Bolts that act together are worse than each alone.
		ps.Add(c.Pos, "the load case %q also has bolts further up; keep the rows of one load case together", name)
	}
	var places []rulebook.Value
	var rows [][]rulebook.Given
	for more := true; more; more = name != "" && r.peek() && r.nameOf(r.row) == name {
		r.held = false
		if len(rows) < graph.MaxItems {
			places, rows = append(places, rulebook.Value{Pos: r.at(r.row.Line, 0)}), append(rows, r.values(r.row, nil, ps))
		} else if ps.Len() == 0 {
			ps.Add(c.Pos, "the load case has more than the limit of %d bolts", graph.MaxItems)
		}
	}
	if ps.Len() > 0 {
		return
	}
	for _, input := range r.item.Inputs {
		c.Values = append(c.Values, rulebook.Given{Input: input, Value: rulebook.Value{Pos: c.Pos, Items: places}})
	}
	for _, key := range r.item.Names() {
		for _, input := range r.item.Children[key].Inputs {
			list := rulebook.Value{Pos: c.Pos}
			for i, row := range rows {
				list.Items = append(list.Items, valueOf(input, row, places[i].Pos))
			}
			c.Values = append(c.Values, rulebook.Given{Input: input, Value: list})
		}
	}
	r.shared(c, rows, places, ps)
}

// shared takes what belongs to the load case as a whole, on which its rows must agree.
func (r *Reader) shared(c *design.Case, rows [][]rulebook.Given, places []rulebook.Value, ps *source.Problems) {
	for _, row := range rows {
		for _, given := range row {
			input := given.Input
			if input.Input.OfItem() || slices.ContainsFunc(c.Values, func(g rulebook.Given) bool { return g.Input == input }) {
				continue
			}
			c.Values = append(c.Values, given)
			for i, other := range rows {
				if value := valueOf(input, other, places[i].Pos); !value.Absent && (value.Number != given.Value.Number || value.Text != given.Value.Text) {
					ps.Add(value.Pos, "%s differs from row %d of the same load case", strings.TrimPrefix(input.Input.Keys[0], rulebook.CasePrefix), given.Value.Pos.Line)
				}
			}
		}
	}
}

func valueOf(input *rulebook.Rule, row []rulebook.Given, pos source.Pos) rulebook.Value {
	for _, given := range row {
		if given.Input == input {
			return given.Value
		}
	}
	return rulebook.Value{Pos: pos, Absent: true, Bad: input.Input.Required}
}
