package loadtable

import (
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// items reads a load case of several bolts or anchors.
func (r *Reader) items(c *design.Case, name string, nameTaken bool) {
	b := r.block
	if sideOf(r.text(stepRole)) != neither && !r.rowsAsTheyStand {
		r.problems.Add(c.Pos, "the row is from an envelope, whose forces on the %s do not act together; export the combinations, or state load_table.envelopes: rows", r.itemNoun()+"s")
	}
	var places []rulebook.Value
	var rows [][]rulebook.Given
	if b.anchors == 0 {
		places, rows = r.rowsOfCase(c, name, nameTaken)
	} else if c.Values = r.values(c.Values, 0); r.problems.Len() == 0 {
		for anchor := 1; anchor <= b.anchors; anchor++ {
			places, rows = append(places, rulebook.Value{Pos: c.Pos}), append(rows, r.values(nil, anchor))
		}
	}
	if r.problems.Len() > 0 {
		return
	}
	for _, input := range b.item.Inputs {
		c.Values = append(c.Values, rulebook.Given{Input: input, Value: rulebook.Value{Pos: c.Pos, Items: places}})
	}
	for _, key := range b.item.Names() {
		for _, input := range b.item.Children[key].Inputs {
			list := rulebook.Value{Pos: c.Pos}
			for i, row := range rows {
				list.Items = append(list.Items, valueOf(input, row, places[i].Pos))
			}
			c.Values = append(c.Values, rulebook.Given{Input: input, Value: list})
		}
	}
	r.shared(c, rows, places, &r.problems)
}

func (r *Reader) itemNoun() string {
	if r.Channel {
		return "bolt"
	}
	return "anchor"
}

// rowsOfCase reads the row in hand, and those after it that have its name. Anchors are put in their order.
func (r *Reader) rowsOfCase(c *design.Case, name string, nameTaken bool) (places []rulebook.Value, rows [][]rulebook.Given) {
	b, node, step := r.block, r.node, r.text(stepRole)
	isNamed := slices.ContainsFunc(b.nameColumns, func(i int) bool { return !r.Supports || i != b.with[nodeRole] })
	if name == "" && isNamed {
		r.problems.Add(b.at(r.row.Line, b.nameColumns[0]), "the name is empty, so it is not clear to which load case this %s belongs", r.itemNoun())
	} else if nameTaken {
		// Bolts that act together are worse than each alone.
		r.problems.Add(c.Pos, "the load case %q also has %ss further up; keep the rows of one load case together", name, r.itemNoun())
	}
	var numbers []string
	goesOn := func() bool {
		return (name != "" || !r.Channel) && r.peek() && r.name() == name && r.text(stepRole) == step && (r.node == node || !r.Supports)
	}
	for more := true; more; more = goesOn() {
		if r.held = false; len(rows) < graph.MaxItems {
			places, rows = append(places, rulebook.Value{Pos: r.block.at(r.row.Line, 0)}), append(rows, r.values(nil, 0))
			numbers = append(numbers, r.text(anchorRole))
		} else if r.problems.Len() == 0 {
			r.problems.Add(c.Pos, "the load case has more than the limit of %d %ss", graph.MaxItems, r.itemNoun())
		}
	}
	if r.Channel {
		return places, rows
	}
	inOrder, placesInOrder := make([][]rulebook.Given, len(rows)), make([]rulebook.Value, len(rows))
	for i, text := range numbers {
		n, err := strconv.Atoi(text)
		if err != nil || n < 1 || n > len(rows) || placesInOrder[n-1].Pos.Line > 0 {
			r.problems.Add(places[i].Pos, "anchor %q: the %d rows of this load case must number the anchors from 1 to %[2]d, each once, in the design's order", text, len(rows))
			break
		}
		inOrder[n-1], placesInOrder[n-1] = rows[i], places[i]
	}
	return placesInOrder, inOrder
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
