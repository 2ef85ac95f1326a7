package handcalc

import (
	"math"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// longestInlined is the length of a formula, in characters of a rule, up to which it stands in for its name.
const longestInlined = 70

// expanded puts into a line the formulas of the steps that have no symbol, so that no rule's name is
// needed. It also returns those steps.
func (c *Calculation) expanded(line engine.Line) (engine.Line, []*engine.Step) {
	var inlined []*engine.Step
	if line.SymbolTree != nil {
		line.SymbolTree, line.NumberTree = c.expand(line.SymbolTree, line.NumberTree, &inlined)
	}
	return line, inlined
}

func (c *Calculation) expand(symbols, numbers *engine.Term, inlined *[]*engine.Step) (s, n *engine.Term) {
	if givesUnit(numbers) {
		s, n = c.expand(symbols, numbers.Args[0], inlined)
		return s, withUnit(n, numbers)
	}
	if step := c.unnamed(symbols); step != nil && !isQuoted(step) && !isInput(step) {
		line := formulaOf(step)
		if line != nil && line.SymbolTree != nil && len(line.Symbols) <= longestInlined && len(line.SymbolTree.Args) > 0 && step.Amendment == "" &&
			len(c.because(step, *line)) == 0 {
			within := []*engine.Step{step}
			if s, n = c.expand(line.SymbolTree, line.NumberTree, &within); c.inSymbols(s) != nil && c.inNumbers(s, n) != nil {
				*inlined = append(*inlined, within...)
				return s, n
			}
		}
	}
	// Any other number with no symbol is put in. Its row says in words what it is.
	if c.unnamed(symbols) != nil && numbers.Op == "value" {
		return &engine.Term{Op: "value", Text: numbers.Text, Unit: numbers.Unit, Step: symbols.Step, Figures: symbols.Figures}, numbers
	}
	if len(symbols.Args) == 0 || symbols.Op != numbers.Op || len(symbols.Args) != len(numbers.Args) || symbols.Op == "call" && !isMathematical(symbols.Text) {
		return symbols, numbers
	}
	for i := range symbols.Args {
		if c.isIdle(symbols, i) {
			return c.expand(symbols.Args[1-i], numbers.Args[1-i], inlined)
		}
	}
	s, n = new(*symbols), new(*numbers)
	s.Args, n.Args = nil, nil
	for i, arg := range symbols.Args {
		// A check that is not required counts as 0, and is no candidate for the largest.
		if check := c.homes[arg.Step]; symbols.Text == "max" && check != nil && check.Status == engine.StatusNotRequired && (len(s.Args) > 0 || i < len(symbols.Args)-1) {
			continue
		}
		if symbols.Text == "max" && arg.Op == "number" && arg.Text == "0" && len(s.Args) > 1 && len(symbols.Figures) == 1 && symbols.Figures[0] > 0 {
			continue // it stands for a value that the design could have given
		}
		a, b := c.expand(arg, numbers.Args[i], inlined)
		s.Args, n.Args = append(s.Args, a), append(n.Args, b)
	}
	return s, n
}

// givesUnit holds for the operation that the numbers of an empirical formula have, and its symbols do not.
func givesUnit(numbers *engine.Term) bool { return numbers.Text == "unit" && len(numbers.Args) == 2 }

func withUnit(numbers, like *engine.Term) *engine.Term {
	if numbers == nil {
		return nil
	}
	return &engine.Term{Op: like.Op, Text: like.Text, Args: []*engine.Term{numbers, like.Args[1]}}
}

// unnamed returns the number that a term names, if that has no symbol.
func (c *Calculation) unnamed(t *engine.Term) *engine.Step {
	if step := c.homes[t.Step]; t.Op == "name" && step != nil && step.Value != nil && c.symbol(c.named(step)) == "" {
		return c.named(step)
	}
	return nil
}

// isIdle holds for an operand with no symbol that changes nothing: a factor of 1 for a case that is
// not at hand, or an allowance for rounding.
func (c *Calculation) isIdle(t *engine.Term, operand int) bool {
	step := c.unnamed(t.Args[operand])
	switch {
	case step == nil:
		return false
	case t.Op == "*" || t.Op == "/" && operand == 1:
		return isOne(step)
	case t.Op == "+" || t.Op == "-" && operand == 1:
		return math.Abs(*step.Value) <= hair
	}
	return false
}

// cite adds the formula numbers of some steps to a citation.
func cite(citation string, steps []*engine.Step) string {
	for _, step := range steps {
		if number := "(" + step.Formula + ")"; step.Formula != "" && !strings.Contains(citation, number) {
			citation = strings.TrimPrefix(citation+", "+number, ", ")
		}
	}
	return citation
}
