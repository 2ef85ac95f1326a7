package explain

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/dimension"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// tracer turns the machine's record of an evaluation into Steps. It computes nothing.
type tracer struct {
	machine *graph.Machine
	system  units.System
	// dimensions serves US traces, and metric tells that one has a formula in mm and MPa.
	dimensions dimension.Figures
	metric     bool

	// The same working in two contexts is one step: identities numbers the distinct workings.
	identities map[string]int
	identityOf map[*graph.Step]int
	// homes holds the step in which each working is shown, and shown those steps by rule.
	homes map[int]*model.Step
	shown map[*graph.Node][]*model.Step
	// figures are opened before asides, so that a step which is both stands among the figures.
	figures, asides []opening
	// references wait for the numbers of the steps that they point to.
	references map[*int]*graph.Step
}

// opening is a place in the tree that waits for a step, with the levels that may follow beneath it.
type opening struct {
	record *graph.Step
	place  **model.Step
	levels int
}

func newTracer(e *run.Evaluator) *tracer {
	return &tracer{
		machine: e.Machine, system: e.Design.File.System, identities: map[string]int{}, identityOf: map[*graph.Step]int{},
		homes: map[int]*model.Step{}, shown: map[*graph.Node][]*model.Step{}, references: map[*int]*graph.Step{},
	}
}

// trees works the records out under one numbering, to a depth unless that is 0.
func (t *tracer) trees(records []*graph.Step, depth int) []*model.Step {
	if depth <= 0 {
		depth = math.MaxInt
	}
	roots := make([]*model.Step, len(records))
	for i, record := range records {
		roots[i] = t.claim(record, false)
	}
	for i, record := range records {
		t.open(roots[i], record, depth)
		t.fill(&t.figures, false)
	}
	t.fill(&t.asides, true)
	t.tellApart()
	count := 0
	for _, aside := range []bool{false, true} {
		for _, root := range roots {
			Walk(root, func(s *model.Step) {
				if !s.Repeated && s.Aside == aside {
					count++
					s.Number = count
				}
			})
		}
	}
	for number, record := range t.references {
		if home := t.homes[t.identity(record)]; home != nil {
			*number = home.Number
		}
	}
	return roots
}

// tellApart names the context of each step whose rule stands in several.
func (t *tracer) tellApart() {
	for _, steps := range t.shown {
		if slices.ContainsFunc(steps, func(s *model.Step) bool { return s.For != steps[0].For }) {
			continue
		}
		for _, step := range steps {
			step.For = ""
		}
	}
}

func Walk(s *model.Step, visit func(*model.Step)) {
	visit(s)
	for _, need := range s.Needs {
		Walk(need, visit)
	}
}

// fill goes breadth first, which puts each step where it is nearest to the top.
func (t *tracer) fill(queue *[]opening, aside bool) {
	for ; len(*queue) > 0; *queue = (*queue)[1:] {
		next := (*queue)[0]
		*next.place = t.claim(next.record, aside)
		t.open(*next.place, next.record, next.levels)
	}
}

func (t *tracer) claim(record *graph.Step, aside bool) *model.Step {
	step, identity := t.header(record), t.identity(record)
	if home := t.homes[identity]; home != nil {
		step.Repeated, step.Aside, t.references[&step.Number] = true, home.Aside, record
		return step
	}
	step.Aside, step.For = aside, t.machine.Context(record)
	t.homes[identity], t.shown[record.Node] = step, append(t.shown[record.Node], step)
	return step
}

func (t *tracer) open(step *model.Step, record *graph.Step, levels int) {
	if step.Repeated {
		return
	}
	var entering, deciding []*graph.Step
	step.Lines, entering, deciding = t.lines(record)
	if levels == 0 {
		return
	}
	var needs []opening
	seen, figures := map[int]bool{}, 0
	for i, need := range slices.Concat(entering, deciding) {
		if seen[t.identity(need)] || isLoopVariable(need) && t.shown[need.BoundBy] != nil {
			continue
		}
		seen[t.identity(need)], needs = true, append(needs, opening{record: need, levels: levels - 1})
		if i < len(entering) && !step.Aside {
			figures++
		}
	}
	step.Needs = make([]*model.Step, len(needs))
	for i := range needs {
		needs[i].place = &step.Needs[i]
	}
	t.figures, t.asides = append(t.figures, needs[:figures]...), append(t.asides, needs[figures:]...)
}

// isLoopVariable holds for the item of a `for`, which the step of that `for` already names.
func isLoopVariable(record *graph.Step) bool {
	return record.Node.Rule.Kind == rulebook.Variable && len(record.Parts) == 0
}

func (t *tracer) identity(record *graph.Step) int {
	if known := t.identityOf[record]; known != 0 {
		return known
	}
	var key strings.Builder
	fmt.Fprintf(&key, "%p %v %s", record.Node, record.Value, record.At)
	for _, part := range record.Parts {
		if record.BoundBy != nil {
			fmt.Fprint(&key, " ", model.TreeOf(part.Term))
		}
		for _, read := range part.Reads {
			fmt.Fprint(&key, " ", t.identity(read.Step))
		}
	}
	if t.identities[key.String()] == 0 {
		t.identities[key.String()] = len(t.identities) + 1
	}
	t.identityOf[record] = t.identities[key.String()]
	return t.identityOf[record]
}
