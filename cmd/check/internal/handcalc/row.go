package handcalc

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// mostItems is how many anchors or other items of a rule get a line, or a place in a sum.
const mostItems = 6

// row writes a step under its own symbol, with the formula of whatever rule it reuses. It also
// returns the formulas whose needs go ahead of it.
func (c *Calculation) row(step *engine.Step) (Row, []*engine.Term) {
	source := c.source(step)
	row, own := Row{Title: step.Title}, Chain{Outcome: step.Text}
	own.add(c.symbolTerm(step))
	for link := step; ; link = c.reused(link) {
		row.Steps = append(row.Steps, link)
		if !isQuoted(link) && link.Kind != "input" && (row.Clause == "" || link.Formula != "" && !strings.HasSuffix(row.Clause, ")") && link.Clause == row.Clause) {
			row.Clause = citationOf(link)
		}
		for _, line := range link.Lines {
			if line.At == "" {
				own.explain(c.because(link, line))
			}
		}
		if link == source {
			break
		}
	}
	if isInput(source) {
		if c.use(source); !strings.HasPrefix(c.symbol(source), c.symbol(step)) {
			own.add(c.symbolTerm(source))
		}
		return row.with(own), nil
	}
	if line := formulaOf(source); line != nil {
		line, cited := c.expanded(*line)
		row.Clause, row.Area = cite(row.Clause, cited), c.areaIn(line.SymbolTree)
		// Of the statics, numbers are no help without their symbols.
		if t := line.SymbolTree; t != nil && (t.Op == "name" || !passesOn(t)) && (!isQuoted(source) || c.inSymbols(t) != nil) {
			own.add(c.forms(line)...)
		}
		return row.with(own), []*engine.Term{line.SymbolTree}
	}
	return c.itemised(row, own, source)
}

func (r Row) with(chains ...Chain) Row {
	r.Chains = append(r.Chains, chains...)
	return r
}

// signs are those under which the items of a rule are taken together.
var signs = map[string]string{"sum": "Σ", "product": "Π"}

// itemised writes a sum, a product or a list: its formula once, and the numbers of each item.
func (c *Calculation) itemised(row Row, own Chain, source *engine.Step) (Row, []*engine.Term) {
	lines := slices.DeleteFunc(slices.Clone(source.Lines), func(l engine.Line) bool { return l.At == "" || l.SymbolTree == nil || l.Role == "for" })
	if len(lines) == 0 {
		return row.with(own), nil
	}
	for i := range lines {
		lines[i], _ = c.expanded(lines[i])
	}
	// Items that take no part, such as an anchor beyond a bolt's reach, have a bare number for a formula.
	worked := slices.DeleteFunc(slices.Clone(lines), func(l engine.Line) bool { return l.SymbolTree.Op == "number" })
	if len(worked) == 0 || len(worked) > mostItems || isQuoted(source) {
		return row.with(own), nil
	}
	alike := !slices.ContainsFunc(worked, func(l engine.Line) bool { return l.Symbols != worked[0].Symbols })
	if symbols := c.inSymbols(worked[0].SymbolTree); alike && symbols != nil {
		if sign := signs[worked[0].Role]; sign != "" {
			symbols = call(sign, symbols)
		}
		own.add(symbols)
	}
	if line := worked[0]; len(worked) == 1 && source.Value != nil && line.Text == source.Text {
		if numbers := c.inNumbers(line.SymbolTree, line.NumberTree); numbers != nil && len(numbers.Args) > 0 {
			own.add(numbers)
		}
		return row.with(own), []*engine.Term{line.SymbolTree}
	}
	row = row.with(own)
	for _, line := range worked {
		item := Chain{Label: line.At, Outcome: line.Text}
		if !alike {
			item.add(c.inSymbols(line.SymbolTree))
		}
		if numbers := c.inNumbers(line.SymbolTree, line.NumberTree); numbers != nil && len(numbers.Args) > 0 {
			item.add(numbers)
		}
		if len(item.Forms) > 0 {
			row = row.with(item)
		}
	}
	// What differs from item to item is in the numbers. What all of them read is worked out.
	var shared []*engine.Term
	for _, need := range c.needsOf(worked[0].SymbolTree) {
		if !slices.ContainsFunc(worked, func(l engine.Line) bool { return !slices.Contains(c.needsOf(l.SymbolTree), need) }) {
			shared = append(shared, &engine.Term{Op: "name", Step: need.Number})
		}
	}
	return row, shared
}

// one writes a factor of 1, with the reason where a condition and no formula made it so.
func (c *Calculation) one(step, source *engine.Step) Chain {
	chain := Chain{Forms: []*engine.Term{c.symbolTerm(step)}, Outcome: step.Text}
	if line := formulaOf(source); line != nil && line.SymbolTree != nil && line.SymbolTree.Op == "number" {
		chain.explain(c.because(source, *line))
	}
	return chain
}

// forms gives a line in symbols and in numbers, as far as either can be shown and says more than its outcome.
func (c *Calculation) forms(line engine.Line) []*engine.Term {
	var chain Chain
	if line.SymbolTree == nil || line.SymbolTree.Op == "list" ||
		isQuantity(line.SymbolTree) && strings.HasPrefix(line.Text, line.SymbolTree.Args[0].Text+" ") {
		return nil
	}
	if symbols := c.inSymbols(line.SymbolTree); symbols != nil && (symbols.Op == "name" || len(symbols.Args) > 0) {
		chain.add(symbols)
	}
	if numbers := c.inNumbers(line.SymbolTree, line.NumberTree); numbers != nil && len(numbers.Args) > 0 {
		chain.add(numbers)
	}
	return chain.Forms
}

// add appends the forms that the chain does not have.
func (c *Chain) add(forms ...*engine.Term) {
	for _, form := range forms {
		if form != nil && !slices.ContainsFunc(c.Forms, func(other *engine.Term) bool { return other.String() == form.String() }) {
			c.Forms = append(c.Forms, form)
		}
	}
}

func (c *Chain) explain(reasons []Sentence) {
	for _, reason := range reasons {
		if !slices.ContainsFunc(c.Because, func(other Sentence) bool { return other.String() == reason.String() }) {
			c.Because = append(c.Because, reason)
		}
	}
}

// String joins the forms and the outcome by equals signs.
func (c Chain) String() string {
	var texts []string
	for _, form := range c.Forms {
		texts = append(texts, form.String())
	}
	return strings.Join(append(texts, c.Outcome), " = ")
}

func (r Row) text() string {
	text := r.Title
	for _, chain := range r.Chains {
		text += "\n" + chain.Label + chain.String()
	}
	return text
}

// Alone writes one step with none of its needs: its symbol and value, and between them its formula if asked.
func (c *Calculation) Alone(step *engine.Step, withFormula bool) Chain {
	chain := Chain{Outcome: step.Text}
	chain.add(c.symbolTerm(step))
	if line := formulaOf(step); line != nil && withFormula {
		chain.add(c.forms(*line)...)
	}
	return chain
}
