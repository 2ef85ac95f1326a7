package design

import (
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// list reads a list of items, and gives each field's input one value for every item.
func (r *reader) list(n source.Node, key *Key, values *[]rulebook.Given) {
	before := r.ps.Len()
	items := r.items(n, key)
	whole := rulebook.Value{Pos: n.Pos(), Bad: r.ps.Len() > before}
	columns := map[*rulebook.Rule][]rulebook.Value{}
	for _, item := range items {
		whole.Items = append(whole.Items, rulebook.Value{Pos: item.Pos()})
		var given []rulebook.Given
		if item = r.named(item, key); item.Exists() {
			r.section(item, key, &given)
		}
		for _, child := range key.Children {
			for _, input := range child.Inputs {
				value := rulebook.Value{Pos: item.Pos(), Absent: true, Bad: !item.Exists() || input.Input.Required}
				for _, g := range given {
					if g.Input == input {
						value = g.Value
					}
				}
				columns[input] = append(columns[input], value)
			}
		}
	}
	for _, input := range key.Inputs {
		*values = append(*values, rulebook.Given{Input: input, Value: whole})
	}
	for _, name := range key.Names() {
		for _, input := range key.Children[name].Inputs {
			*values = append(*values, rulebook.Given{Input: input, Value: rulebook.Value{Pos: n.Pos(), Items: columns[input], Bad: whole.Bad}})
		}
	}
}

func (r *reader) items(n source.Node, key *Key) []source.Node {
	items := n.Items()
	if grid := n.Get("grid"); grid.Exists() && key.Children["x"] != nil && key.Children["y"] != nil {
		n.FieldsInAnyCase(&r.ps, "grid")
		return r.grid(grid)
	}
	if ring := n.Get("ring"); ring.Exists() && key.Children["x"] != nil && key.Children["y"] != nil {
		n.FieldsInAnyCase(&r.ps, "ring")
		return r.ring(ring)
	}
	if len(items) == 0 {
		r.ps.Add(n.Pos(), "%s: the list is empty", key.Shown())
	} else if len(items) > graph.MaxItems {
		r.ps.Add(n.Pos(), "%s: %d items are more than the limit of %d", key.Shown(), len(items), graph.MaxItems)
		return nil
	}
	return items
}

// named turns an item written by position, such as [x, y], into one with keys.
func (r *reader) named(item source.Node, key *Key) source.Node {
	if item.IsMap() || len(key.Inputs) == 0 || len(key.Inputs[0].Input.Positional) == 0 {
		return item
	}
	names, given := key.Inputs[0].Input.Positional, item.Items()
	if len(given) != len(names) {
		r.ps.Add(item.Pos(), "%s: expected [%s] or keys and values here", key.Shown(), strings.Join(names, ", "))
		return source.Node{}
	}
	mapping := at(item, yaml.MappingNode, "")
	for i, name := range names {
		mapping.Content = append(mapping.Content, at(item, yaml.ScalarNode, name), given[i].YAML)
	}
	return source.Node{File: item.File, YAML: mapping}
}

func at(place source.Node, kind yaml.Kind, value string) *yaml.Node {
	return &yaml.Node{Kind: kind, Value: value, Line: place.YAML.Line, Column: place.YAML.Column}
}

// grid lays out {nx, ny, sx, sy} about the origin, row by row from the bottom left.
func (r *reader) grid(n source.Node) []source.Node {
	before := r.ps.Len()
	n.FieldsInAnyCase(&r.ps, "nx", "ny", "sx", "sy")
	xs, ys := r.gridLines(n, "x"), r.gridLines(n, "y")
	if count := len(xs) * len(ys); count > graph.MaxItems {
		r.ps.Add(n.Pos(), "grid: %d anchors are more than the limit of %d", count, graph.MaxItems)
	}
	if r.ps.Len() > before {
		return nil
	}
	var items []source.Node
	for _, y := range ys {
		for _, x := range xs {
			item := at(n, yaml.SequenceNode, "")
			item.Content = []*yaml.Node{at(n, yaml.ScalarNode, x), at(n, yaml.ScalarNode, y)}
			items = append(items, source.Node{File: n.File, YAML: item})
		}
	}
	return items
}

func (r *reader) gridLines(grid source.Node, axis string) []string {
	count, spacing := 1, 0.0
	var err error
	if n := grid.Get("n" + axis); n.Exists() {
		if count, err = strconv.Atoi(n.Raw()); err != nil || count < 1 || count > graph.MaxItems {
			r.ps.Add(n.Pos(), "grid.n%s: must be a whole number from 1 to the limit of %d", axis, graph.MaxItems)
			return nil
		}
	} else if grid.Get("s" + axis).Exists() {
		r.ps.Add(grid.Pos(), "grid.n%s is missing", axis)
	}
	if s := grid.Get("s" + axis); s.Exists() {
		if spacing, err = units.Parse(s.Raw(), units.Length, r.system); err != nil {
			r.ps.Add(s.Pos(), "grid.s%s: %v", axis, err)
		} else if spacing < 0 || spacing == 0 && count > 1 {
			r.ps.Add(s.Pos(), "grid.s%s: must be greater than 0", axis)
		}
	} else if count > 1 {
		r.ps.Add(grid.Pos(), "grid.s%s is missing", axis)
	}
	lines := make([]string, count)
	for i := range lines {
		lines[i] = strconv.FormatFloat((float64(i)-float64(count-1)/2)*spacing, 'f', -1, 64) + " mm"
	}
	return lines
}

// withGridInAnchors reads a top-level `grid:` as `anchors: {grid: …}`.
func withGridInAnchors(root source.Node) source.Node {
	clone := *root.YAML
	clone.Content = append([]*yaml.Node(nil), clone.Content...)
	for i := 0; i < len(clone.Content); i += 2 {
		if name := (source.Node{File: root.File, YAML: clone.Content[i]}); strings.EqualFold(name.Raw(), "grid") {
			anchors := at(name, yaml.MappingNode, "")
			anchors.Content = []*yaml.Node{at(name, yaml.ScalarNode, "grid"), clone.Content[i+1]}
			clone.Content[i], clone.Content[i+1] = at(name, yaml.ScalarNode, "anchors"), anchors
		}
	}
	return source.Node{File: root.File, YAML: &clone}
}
