package lint

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// impossibleData is the check whose conditions say that a product's values contradict each other.
const impossibleData = "scope.data"

// Values gathers the impossible and the unlikely values in the variants of one product.
type Values struct {
	product *catalog.Product
	search  catalog.Search
	codeOf  func(*rulebook.Pack) catalog.Code

	prepared map[*graph.Program]*prepared
	series   map[series][]point
	// told holds the rows and conditions that have had a finding, since one slip shows in many variants.
	told map[finding]bool
	ps   source.Problems
}

type prepared struct {
	standIns [][]rulebook.Given
	targets  map[string][]*rulebook.Rule
}

type finding struct {
	row   *catalog.Row
	guard source.Pos
}

// figure is a cell with its value in one variant.
type figure struct {
	catalog.Figure
	value float64
}

func (f figure) String() string { return f.Key + " = " + units.SI.Show(f.value, f.Input.Unit) }

// specimen is one variant under one code, in the stand-in design.
type specimen struct {
	variant catalog.Variant
	name    string
	program *graph.Program
	machine *graph.Machine
	figures []figure
}

// NewValues starts on a product. The search names its embedment.
func NewValues(product *catalog.Product, search catalog.Search, codeOf func(*rulebook.Pack) catalog.Code) *Values {
	return &Values{
		product: product, search: search, codeOf: codeOf,
		prepared: map[*graph.Program]*prepared{}, series: map[series][]point{}, told: map[finding]bool{},
	}
}

// Examine looks at one variant.
func (c *Values) Examine(v catalog.Variant, program *graph.Program, values []rulebook.Given) {
	p := c.prepared[program]
	if p == nil {
		p = &prepared{targets: c.product.Targets(program.Book)}
		for _, design := range likely().Designs {
			p.standIns = append(p.standIns, standIn(program, design))
		}
		c.prepared[program] = p
	}
	cells := c.product.Figures(v, c.codeOf(program.Book.Last(rulebook.Edition)), program.Book, p.targets)
	for i, design := range p.standIns {
		s := c.specimen(v, program, slices.Concat(design, values), cells)
		for _, f := range s.figures {
			if i == 0 && !f.IsUnusual() {
				c.inRange(s, f)
				c.addToSeries(s, f)
			}
		}
		for _, check := range program.Checks {
			if check.Rule.Reports == impossibleData {
				c.possible(s, check)
			}
		}
		if !slices.ContainsFunc(cells, func(f catalog.Figure) bool { return f.Table.When.Given() }) {
			break
		}
	}
}

// Findings returns what all the variants have shown.
func (c *Values) Findings() error {
	c.compareSizes()
	return c.ps.Err()
}

func (c *Values) specimen(v catalog.Variant, program *graph.Program, values []rulebook.Given, cells []catalog.Figure) *specimen {
	s := &specimen{variant: v, name: c.product.Describe(v), program: program}
	start := func() {
		s.machine = program.NewMachine(values, graph.Options{System: units.SI})
		s.machine.Start(nil)
	}
	start()
	if _, fixed := numberOf(s.machine, program.Named(c.search.Key)); !fixed {
		if least, ok := numberOf(s.machine, program.Named(c.search.From)); ok {
			depth := rulebook.Given{Input: program.Book.Rule(c.search.Key).Origin(), Value: rulebook.Value{Number: least}}
			values = append(slices.Clip(values), depth)
			start()
		}
	}
	for _, f := range cells {
		if value, ok := numberOf(s.machine, program.NodeOf(f.Input)); ok && !math.IsInf(value, 0) {
			s.figures = append(s.figures, figure{f, value})
		}
	}
	return s
}

// beside finds the figure for a key that holds together with another, or else the variant's value.
func (s *specimen) beside(f figure, key string) (value float64, shown string, ok bool) {
	for _, when := range []string{f.Table.When.Text, ""} {
		if i := slices.IndexFunc(s.figures, func(g figure) bool { return g.Key == key && g.Table.When.Text == when }); i >= 0 {
			return s.figures[i].value, fmt.Sprintf("%s on line %d", s.figures[i], s.figures[i].Pos.Line), true
		}
	}
	// Only what the variant is made of counts: a default of the code says nothing of it.
	if n := s.program.Named(key); n != nil && (slices.Contains(likely().Size, key) || n.Rule.Input != nil && !n.Rule.Expr.Given()) {
		value, ok = numberOf(s.machine, n)
		return value, key + " = " + units.SI.Show(value, n.Unit()), ok
	}
	return 0, "", false
}

func (c *Values) tell(what finding, pos source.Pos, variant, format string, args ...any) {
	if c.told[what] {
		return
	}
	if variant != "" {
		variant += ": "
	}
	c.told[what] = true
	c.ps.Add(pos, "%s%s", variant, fmt.Sprintf(format, args...))
}

func (c *Values) inRange(s *specimen, f figure) {
	for _, usual := range likely().Ranges {
		if !usual.isFor(f.Key) {
			continue
		}
		ratio, known, others := f.value, true, []string{}
		for _, key := range usual.Per {
			value, shown, ok := s.beside(f, key)
			ratio, known, others = ratio/value, known && ok && value > 0 && !math.IsInf(value, 0), append(others, shown)
		}
		switch {
		case !known || usual.holds(ratio):
		case usual.Per == nil && f.Input.Unit != units.None:
			c.tell(finding{row: f.Row}, f.Pos, s.name, "%s is unlikely: it is %s %s, where %s", f, units.Round(ratio), f.Input.Unit, usual)
		case usual.Per == nil:
			c.tell(finding{row: f.Row}, f.Pos, s.name, "%s is unlikely: %s", f, usual)
		default:
			c.tell(finding{row: f.Row}, f.Pos, s.name, "%s is unlikely beside %s: %s / %s is %s in N and mm, where %s",
				f, strings.Join(slices.Compact(others), " and "), f.Key, strings.Join(usual.Per, " / "), units.Round(ratio), usual)
		}
	}
}

// possible tries each condition by itself, so that one which needs a load does not hide the others.
func (c *Values) possible(s *specimen, check *graph.Node) {
	if !s.machine.Admits(check) {
		return
	}
	for _, g := range check.Guards {
		reason, holds, _ := s.machine.Probe(check, g)
		switch {
		case !holds || g.Effect == rulebook.Missing:
		case g.Effect == rulebook.NotRequired:
			return
		default:
			f := s.culprit(reason, g.Condition())
			pos := c.product.Pos
			if f.Cell != nil {
				pos = f.Pos
			}
			c.tell(finding{f.Row, g.When.Pos}, pos, s.name, "every design would be %s: %s", impossibleData, reason)
		}
	}
}

// culprit picks the cell that a condition is about: the first that its reason names, else one that it rests on.
func (s *specimen) culprit(reason string, condition *graph.Term) figure {
	for word := range strings.FieldsSeq(reason) {
		if i := slices.IndexFunc(s.figures, func(f figure) bool { return f.Key == word && !f.Table.When.Given() }); i >= 0 {
			return s.figures[i]
		}
	}
	var queue []*graph.Node
	condition.Walk(func(t *graph.Term) {
		if t.Op == graph.OpName {
			queue = append(queue, t.Node)
		}
	})
	for i := 0; i < len(queue); i++ {
		for _, f := range s.figures {
			if f.Input == queue[i].Rule {
				return f
			}
		}
		for _, need := range queue[i].Needs {
			if !slices.Contains(queue, need) {
				queue = append(queue, need)
			}
		}
	}
	return figure{}
}
