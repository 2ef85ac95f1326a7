package sweep

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// survey finds the first point that is valid under any stack, and learns from it what the keys and
// the things to show are. If there is none, the problems of the first point are the run's.
func (s *Sweep) survey(ctx context.Context) error {
	var first error
	for d := range s.drafts() {
		var designs []*run.Design
		for stack := range s.checkers {
			parsed, err := s.parse(d, stack)
			if first = cmp.Or(first, err); err == nil {
				designs = append(designs, parsed)
			}
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		if len(designs) > 0 {
			return s.describe(designs)
		}
	}
	return first
}

func (s *Sweep) describe(designs []*run.Design) error {
	first := designs[0].NewResult()
	s.Title, s.system = first.Title, designs[0].File.System
	if len(s.Stacks) == 0 {
		s.Stacks = []string{strings.TrimSuffix(first.Code+"+"+first.Annex, "+")}
	}
	var inputs []*rulebook.Rule
	for _, d := range designs {
		inputs = append(inputs, d.Program.Book.Inputs()...)
		for _, pack := range d.Program.Book.Packs {
			if described := model.DescribePack(pack); !slices.Contains(s.Packs, described) {
				s.Packs = append(s.Packs, described)
			}
		}
	}
	var ps source.Problems
	s.dimensions = make([]units.Dimension, len(s.Keys))
	for i := range s.Keys {
		s.describeKey(i, inputs, &ps)
	}
	for i, id := range s.plan.Show {
		title, dimension, err := describeShown(id, designs)
		ps.Merge(err)
		s.Shown = append(s.Shown, Column{Name: id, Title: title, Unit: s.system.Unit(dimension).Name})
		if i == 0 && s.tested >= 0 {
			s.dimensions[s.tested], s.Keys[s.tested].Unit = dimension, s.Shown[0].Unit
		}
	}
	return ps.Err()
}

func (s *Sweep) describeKey(i int, inputs []*rulebook.Rule, ps *source.Problems) {
	key := &s.Keys[i]
	if key.Label {
		// A column such as h_ef is surely meant to be applied.
		for _, input := range inputs {
			if path := input.Input.Keys[0]; i != s.tested && !input.Input.Internal && strings.HasSuffix(path, "."+key.Name) {
				ps.Add(s.table.at(s.table.header.Line, i+1), "the column %q is no key of a design; did you mean %s? If it is only a label, call it otherwise",
					key.Name, strings.ReplaceAll(path, "[]", ""))
				return
			}
		}
		return
	}
	found := design.Schema(inputs)
	for part := range strings.FieldsFuncSeq(key.Name, func(c rune) bool { return strings.ContainsRune(".[]", c) }) {
		if child := found.Find(part); child != nil {
			found = child
		} else if !found.IsList {
			return
		}
	}
	if len(found.Inputs) > 0 && found.Children == nil {
		s.dimensions[i] = found.Inputs[0].Unit
		key.Title, key.Unit = found.Inputs[0].Title, s.system.Unit(s.dimensions[i]).Name
	}
}

func describeShown(id string, designs []*run.Design) (title string, dimension units.Dimension, err error) {
	var ids []string
	path := strings.Split(id, "/")
	for _, d := range designs {
		if !slices.ContainsFunc(path, func(part string) bool { return nodeOf(d.Program, part) == nil }) {
			n := nodeOf(d.Program, path[len(path)-1])
			if n.Rule.Kind == rulebook.Check {
				return n.Rule.Title + ": design resistance", n.Rule.Unit, nil
			}
			return cmp.Or(d.Program.Book.Rule(n.Name()).Title, n.Rule.Title), n.Unit(), nil
		}
		for _, n := range d.Program.Checks {
			if ids = append(ids, n.Rule.Reports); isOfFamily(n, id) {
				return "Design resistance in " + id, units.Force, nil
			}
		}
		ids = append(ids, d.Program.Book.IDs()...)
	}
	return "", units.None, fmt.Errorf("--show: unknown check or rule %q%s", id, source.Suggest(path[len(path)-1], ids))
}

// nodeOf finds a check by its id in results, or else a rule.
func nodeOf(program *graph.Program, id string) *graph.Node {
	for _, n := range program.Checks {
		if n.Rule.Reports == id && n.Rule.Resistance.Given() {
			return n
		}
	}
	return program.Named(id)
}

// isOfFamily reports whether a check of a family, such as tension, compares forces.
func isOfFamily(check *graph.Node, family string) bool {
	own, _, _ := strings.Cut(check.Rule.Reports, ".")
	return own == family && check.Rule.Unit == units.Force && !check.Rule.Limit
}
