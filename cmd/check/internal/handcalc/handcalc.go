// Package handcalc arranges a trace as an engineer would write it by hand: from the basic value
// through the factors to the resistance, in the code's symbols, with conditions in words. Every
// formula and figure is the trace's own.
package handcalc

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Section is the working of one check, or of one rule.
type Section struct {
	Head   *engine.Step
	Clause string
	// Recalled are the values that an earlier section has worked out.
	Recalled []Recall
	// Given are the figures of the geometry and the statics that the rows take.
	Given []Figure
	Rows  []Row
	// Demand and Resistance are empty for a rule.
	Demand, Resistance Chain
}

// Recall is a value with the section that works it out.
type Recall struct {
	Figure
	From *Section
}

// Figure is a value under its symbol, which is nil where it has only words.
type Figure struct {
	Step   *engine.Step
	Symbol *engine.Term
}

// Row is one step of the calculation.
type Row struct {
	Title, Clause string
	// Steps are those that the row stands for: several for a rule that reuses another.
	Steps []*engine.Step
	// Chains share a line if Inline is set, as factors of 1 do.
	Chains []Chain
	Inline bool
	// Area is the area or the length of edge that the row measures, or nil.
	Area *Area
}

// Chain is a value in forms that are all equal: its symbol, its formula, and that with the numbers put in.
type Chain struct {
	// Label names the anchors or other items that the chain is for.
	Label   string
	Forms   []*engine.Term
	Outcome string
	Because []Sentence
}

// Sentence is a condition that holds.
type Sentence []Piece

// Piece is some words, or else a term.
type Piece struct {
	Words string
	Term  *engine.Term
}

// Calculation works out the checks of one load case, each step once.
type Calculation struct {
	// Used holds the inputs that enter a row or a condition.
	Used []*engine.Step
	// Whole has a check that enters another worked out within it, unless it has a section of its own.
	Whole bool

	homes map[int]*engine.Step
	// millimetre is its size in the design's unit of length.
	millimetre float64
	section    *Section
	// shown holds the section that has a step, and written that which has a row with some text.
	shown   map[*engine.Step]*Section
	written map[string]*Section
	noted   map[*engine.Step]bool
}

// New starts a calculation on the traces of one load case.
func New(traces []*engine.Step) *Calculation {
	c := &Calculation{homes: Homes(traces), millimetre: 1, shown: map[*engine.Step]*Section{}, written: map[string]*Section{}}
	for _, step := range c.homes {
		c.millimetre = min(c.millimetre, Millimetre(step.Unit))
	}
	return c
}

// Next starts on the traces of another load case, and refers to this one for the rows that are the same.
func (c *Calculation) Next(traces []*engine.Step) *Calculation {
	next := New(traces)
	next.written, next.Used, next.Whole = c.written, c.Used, c.Whole
	return next
}

// Millimetre is its size in a design's unit of length.
func Millimetre(length string) float64 {
	if length == "in" {
		return 1 / 25.4
	}
	return 1
}

// Homes holds each step of some traces, by its number, where it is worked out.
func Homes(traces []*engine.Step) map[int]*engine.Step {
	homes := map[int]*engine.Step{}
	for queue := slices.Clone(traces); len(queue) > 0; queue = queue[1:] {
		if step := queue[0]; !step.Repeated {
			homes[step.Number], queue = step, append(queue, step.Needs...)
		}
	}
	return homes
}

// Work works out a check or a rule, and refers to earlier sections for what they have.
func (c *Calculation) Work(head *engine.Step) *Section {
	c.section, c.noted = &Section{Head: head, Clause: citationOf(head)}, map[*engine.Step]bool{}
	if head.Kind != "check" {
		c.workOut(head, 0)
		c.shown[head] = c.section
		return c.section
	}
	for _, role := range []string{"resistance", "demand"} {
		i := slices.IndexFunc(head.Lines, func(l engine.Line) bool { return l.Role == role })
		if i < 0 {
			continue
		}
		line, cited := c.expanded(head.Lines[i])
		c.section.Clause = cite(c.section.Clause, cited)
		c.placeNeeds(line.SymbolTree, 0)
		chain := Chain{Forms: c.forms(line), Outcome: line.Text, Because: c.because(head, line)}
		if role == "demand" {
			c.section.Demand = chain
		} else {
			c.section.Resistance = chain
		}
	}
	c.shown[head] = c.section
	return c.section
}

// placeNeeds puts what a formula reads ahead of it.
func (c *Calculation) placeNeeds(formula *engine.Term, statics int) {
	ones := Row{Title: "Factors equal to 1", Inline: true}
	for _, need := range c.needsOf(formula) {
		if c.noted[need] {
			continue
		}
		c.noted[need] = true
		switch source := c.source(need); {
		case isInput(source) && (source == need || c.symbol(need) == c.symbol(source)):
			c.use(source)
		case isOne(need) && c.symbol(need) != "" && c.shown[need] == nil:
			ones.Steps, ones.Chains = append(ones.Steps, need), append(ones.Chains, c.one(need, source))
			c.shown[need] = c.section
		case c.shown[need] != nil:
			c.recall(need, c.shown[need])
		case need.Kind == "check" && c.Whole:
			c.workWithin(need)
		case need.Kind == "check":
			c.give(need)
		case isInput(source) && c.isRenamed(need):
			c.use(source)
			c.give(need)
		case need.Value == nil && !isQuoted(source) && onlyPasses(source):
			c.placeNeeds(firstFormula(source), statics)
		case isQuoted(source) && (source.Basis != "statics" || statics > 0 || source.Value == nil || *source.Value == 0):
			c.give(need)
		default:
			c.workOut(need, statics)
		}
	}
	c.placeOnes(ones)
}

// placeOnes puts some factors of 1 into the one row that a section has for them.
func (c *Calculation) placeOnes(ones Row) {
	rows := c.section.Rows
	switch i := slices.IndexFunc(rows, func(r Row) bool { return r.Inline }); {
	case len(ones.Steps) == 0:
	case i >= 0:
		rows[i] = Row{Title: ones.Title, Inline: true, Steps: append(rows[i].Steps, ones.Steps...), Chains: rows[i].Chains}
		for _, chain := range ones.Chains {
			if !slices.ContainsFunc(rows[i].Chains, func(other Chain) bool { return other.String() == chain.String() }) {
				rows[i].Chains = append(rows[i].Chains, chain)
			}
		}
	case len(ones.Steps) == 1:
		ones.Title, ones.Clause = ones.Steps[0].Title, citationOf(ones.Steps[0])
		fallthrough
	default:
		c.section.Rows = append(rows, ones)
	}
}

// workOut adds the row of a step, after those of its needs. Of the statics it goes one level deep.
func (c *Calculation) workOut(step *engine.Step, statics int) {
	row, formulas := c.row(step)
	if earlier := c.written[row.text()]; earlier != nil {
		c.recall(step, earlier)
		return
	}
	if isQuoted(c.source(step)) {
		statics++
	}
	if len(row.Chains) == 1 && len(row.Chains[0].Forms) == 1 && isQuoted(c.source(step)) && step != c.section.Head {
		c.give(step)
		return
	}
	c.written[row.text()], c.shown[step] = c.section, c.section
	c.placeNeeds(&engine.Term{Op: "list", Args: formulas}, statics)
	c.section.Rows = append(c.section.Rows, row)
}

// workWithin adds the rows of another check, and its utilisation as the last.
func (c *Calculation) workWithin(check *engine.Step) {
	var symbols, numbers []*engine.Term
	for _, role := range []string{"resistance", "demand"} {
		if i := slices.IndexFunc(check.Lines, func(l engine.Line) bool { return l.Role == role }); i >= 0 {
			line, _ := c.expanded(check.Lines[i])
			c.placeNeeds(line.SymbolTree, 0)
			symbols, numbers = append(symbols, c.inSymbols(line.SymbolTree)), append(numbers, c.inNumbers(line.SymbolTree, line.NumberTree))
		}
	}
	chain := Chain{Forms: []*engine.Term{c.symbolTerm(check)}, Outcome: check.Text}
	for _, form := range [][]*engine.Term{symbols, numbers} {
		if len(form) == 2 && !slices.Contains(form, nil) {
			chain.add(operation("/", form[1], form[0]))
		}
	}
	row := Row{Title: strings.TrimSuffix(check.Title+", "+check.At, ", "), Clause: check.Clause, Steps: []*engine.Step{check}, Chains: []Chain{chain}}
	c.section.Rows, c.shown[check] = append(c.section.Rows, row), c.section
}

func (c *Calculation) use(input *engine.Step) {
	if !slices.Contains(c.Used, input) {
		c.Used = append(c.Used, input)
	}
}

func (c *Calculation) recall(step *engine.Step, from *Section) {
	figure := Figure{step, c.symbolTerm(step)}
	known := slices.ContainsFunc(c.section.Recalled, func(r Recall) bool { return r.same(figure) })
	if from != c.section && !known && step.Value != nil && !isOne(step) {
		c.section.Recalled = append(c.section.Recalled, Recall{figure, from})
	}
}

func (c *Calculation) give(step *engine.Step) {
	figure := Figure{step, c.symbolTerm(step)}
	if step.Value != nil && !slices.ContainsFunc(c.section.Given, figure.same) {
		c.section.Given = append(c.section.Given, figure)
	}
}

func (f Figure) same(other Figure) bool {
	return f.Step.Text == other.Step.Text && (f.Step.ID == other.Step.ID || f.Symbol != nil && other.Symbol != nil && f.Symbol.Text == other.Symbol.Text)
}
