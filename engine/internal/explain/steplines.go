package explain

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

var lineOrder = []graph.Role{graph.RoleDemand, graph.RoleResistance, graph.RoleValue, graph.RoleOver, graph.RoleWhen, graph.RoleCondition}

// lines returns a step's expressions, the steps that enter its value, and those that only decided
// how it was found.
func (t *tracer) lines(record *graph.Step) (lines []model.Line, entering, deciding []*graph.Step) {
	parts := slices.Clone(record.Parts)
	slices.SortStableFunc(parts, func(a, b *graph.Part) int {
		return slices.Index(lineOrder, a.Role) - slices.Index(lineOrder, b.Role)
	})
	known, items := map[string]int{}, 0
	for _, part := range parts {
		// What selected a check for this kind of design tells nothing about the check.
		if part.Role == graph.RoleWhen && record.Outcome != nil && part.Value != nil && part.Value.Number != 0 {
			continue
		}
		r := &reducer{tracer: t, part: part, values: t.machine.Values(record, part)}
		line := r.line(record)
		if take := record.Node.Rule.Take; line.Role == take && !slices.Contains([]string{"max", "min"}, take) && record.At == "" {
			items++
			line.At = t.itemOf(record, part, items)
		}
		if slices.Index(lineOrder, part.Role) <= slices.Index(lineOrder, graph.RoleValue) {
			entering = append(entering, r.entering...)
		} else {
			deciding = append(deciding, r.entering...)
		}
		deciding = append(deciding, r.deciding...)
		if i, repeated := known[content(&line)]; repeated {
			lines[i].At = joinItems(lines[i].At, line.At)
		} else {
			known[content(&line)], lines = len(lines), append(lines, line)
		}
	}
	// Items that share a formula stand together.
	first := map[string]int{}
	for i, line := range slices.Backward(lines) {
		first[line.Role+line.Symbols] = i
	}
	slices.SortStableFunc(lines, func(a, b model.Line) int { return first[a.Role+a.Symbols] - first[b.Role+b.Symbols] })
	// A rule that is true or false, and a check that is only conditions, consist of what they test.
	if len(entering) == 0 && (record.Node.Type == graph.Bool || record.Outcome != nil && !record.Outcome.Figures) {
		return lines, deciding, nil
	}
	return lines, entering, deciding
}

// itemOf names one term of a sum or a list, also where its variable has no label.
func (t *tracer) itemOf(record *graph.Step, part *graph.Part, place int) string {
	var names []string
	if part.At != "" {
		names = append(names, part.At)
	}
	seen := map[*graph.Node]bool{}
	for _, read := range part.Reads {
		if item := read.Step; isLoopVariable(item) && item.BoundBy == record.Node && !item.Node.Rule.Label.Given() && !seen[item.Node] {
			seen[item.Node], names = true, append(names, t.show(item.Value, item.Node.Unit()))
		}
	}
	return cmp.Or(strings.Join(names, " with "), "item "+strconv.Itoa(place))
}

func (r *reducer) line(record *graph.Step) model.Line {
	part := r.part
	line, dimension := model.Line{Role: string(part.Role), At: part.At}, units.None
	switch part.Role {
	case graph.RoleValue:
		if record.BoundBy == nil {
			line.Role = cmp.Or(record.Node.Rule.Take, line.Role)
		}
	case graph.RoleDemand, graph.RoleResistance:
		dimension = record.Node.Rule.Unit
	case graph.RoleWhen:
		line.Role = string(graph.RoleCondition)
	case graph.RoleCondition, graph.RoleOver:
	}
	if part.Value != nil {
		line.Text = r.show(*part.Value, dimension)
	}
	var result *graph.Node
	if part.Role == graph.RoleValue {
		if result = record.Node; part.Value != nil {
			line.Text = r.showRule(*part.Value, result)
		}
	}
	r.measure(part.Term, result)
	if part.Term.Type == graph.Bool && part.Value != nil {
		r.test(part.Term)
	} else {
		line.Formula = formulaOf(r.reduce(part.Term, true))
	}
	line.Because = r.because()
	if written := model.TreeOf(part.Term).String(); written != line.Symbols {
		line.Written = written
	}
	return line
}

func formulaOf(symbols, numbers *model.Term) model.Formula {
	return model.Formula{Symbols: symbols.String(), Numbers: numbers.String(), SymbolTree: symbols, NumberTree: numbers}
}

// content is all that a line says, apart from the items that it says it of.
func content(l *model.Line) string {
	texts := []string{l.Role, l.Symbols, l.Numbers, l.Text}
	for _, fact := range l.Because {
		texts = append(texts, fact.Symbols, fact.Numbers)
	}
	return strings.Join(texts, "\n")
}

// joinItems makes "anchors 1, 3" of "anchor 1" and "anchor 3".
func joinItems(list, item string) string {
	if list == "" || item == "" {
		return list + item
	}
	noun, number, _ := strings.Cut(item, " ")
	first, numbers, _ := strings.Cut(list, " ")
	if (first == noun || first == noun+"s") && strings.Trim(number, "0123456789") == "" && strings.Trim(numbers, "0123456789, ") == "" {
		return noun + "s " + numbers + ", " + number
	}
	return list + "; " + item
}
