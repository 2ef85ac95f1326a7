package handcalc

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

var comparisons = map[string]string{
	"<": "is less than", "<=": "is at most", ">": "is more than", ">=": "is at least", "==": "equals", "!=": "differs from",
}

// String writes the sentence with its terms in the syntax of rules.
func (s Sentence) String() string {
	var text strings.Builder
	for _, piece := range s {
		if text.WriteString(piece.Words); piece.Term != nil {
			text.WriteString(piece.Term.String())
		}
	}
	return text.String()
}

// because words the conditions that chose a line's formula. It leaves out those that found nothing
// amiss, or only say where a value is stated.
func (c *Calculation) because(step *engine.Step, line engine.Line) []Sentence {
	if line.Role == "for" || line.Role == "condition" && step.Amendment == "" || isQuoted(step) {
		return nil
	}
	// A formula speaks for itself where a special case is merely not at hand. A bare number does not.
	bare := line.SymbolTree != nil && line.SymbolTree.Op == "number" || line.Role == "condition"
	var sentences []Sentence
	for _, fact := range line.Because {
		if sentence := c.sentence(fact, bare); sentence != nil {
			sentences = append(sentences, sentence)
		}
	}
	return sentences
}

func (c *Calculation) sentence(fact engine.Formula, bare bool) Sentence {
	t, denied := fact.SymbolTree, fact.SymbolTree.Op == "not"
	if denied {
		t = t.Args[0]
	}
	switch {
	case t.Op == "name" && (bare || !denied || c.isStated(t)):
		return c.statement(c.homes[t.Step])
	case t.Op == "in" || comparisons[t.Op] != "" && len(t.Args[0].Figures) != 1:
		// Whatever a text was compared with, its value says it all.
		if step := c.homes[t.Args[0].Step]; t.Args[0].Op == "name" && step != nil && step.Members == nil && step.Phrase != "" && (bare || t.Op != "!=" && !denied) {
			return Sentence{{Words: hasValue(step)}}
		}
	case comparisons[t.Op] != "" && t.Op != "!=":
		return c.comparison(fact, bare)
	}
	return nil
}

func subject(step *engine.Step) string { return "the " + strings.TrimPrefix(wordsFor(step), "the ") }

// hasValue says what a step is. A long title may be a sentence itself, and so takes no verb.
func hasValue(step *engine.Step) string {
	if words := subject(step); strings.Count(words, " ") > 4 {
		return words + ": " + step.Text
	}
	return subject(step) + " is " + step.Text
}

func (c *Calculation) isStated(name *engine.Term) bool {
	return c.homes[name.Step] != nil && c.homes[name.Step].Key != ""
}

// statement says that a rule is true or false, with the figures of the one comparison that decided it.
func (c *Calculation) statement(step *engine.Step) Sentence {
	if step == nil || step.Phrase == "" {
		return nil
	}
	if step.Key != "" {
		c.use(step)
	}
	sentence := Sentence{{Words: step.Phrase}}
	if len(step.Lines) == 1 && len(step.Lines[0].Because) == 1 && !isQuoted(step) {
		if fact := step.Lines[0].Because[0]; comparisons[fact.SymbolTree.Op] != "" && len(fact.SymbolTree.Args[0].Figures) == 1 &&
			c.unnamed(fact.SymbolTree.Args[0]) == nil {
			if figures := c.comparison(fact, false); figures != nil {
				sentence = slices.Concat(sentence, Sentence{{Words: " ("}}, figures, Sentence{{Words: ")"}})
			}
		}
	}
	return sentence
}

func (c *Calculation) comparison(fact engine.Formula, bare bool) Sentence {
	symbols, numbers := c.expand(fact.SymbolTree, fact.NumberTree, new([]*engine.Step))
	left, right := symbols.Args[0], symbols.Args[1]
	if len(numbers.Args) != 2 || isInfinite(left) || isInfinite(right) {
		if step := c.homes[left.Step]; bare && step != nil && isInfinite(left) && step.Unit != "" {
			return Sentence{{Words: subject(step) + " is unlimited"}}
		}
		return nil
	}
	// That a divisor is not 0, or that a group is one, goes without saying.
	if !bare && right.Op == "number" && (right.Text == "0" || right.Text == "1" && left.Text == "size") && symbols.Op == ">" {
		return nil
	}
	if step := c.homes[left.Step]; left.Op == "value" && step != nil {
		left = &engine.Term{Op: "name", Step: left.Step}
	}
	a, b := c.side(left, numbers.Args[0]), c.side(right, numbers.Args[1])
	if a == nil || b == nil {
		return nil
	}
	if symbols.Op == "==" && right.Op == "number" && len(left.Args) == 0 || symbols.Op == "==" && left.Text == "size" && right.Op == "number" {
		if step := c.unnamed(left); step != nil {
			return Sentence{{Words: hasValue(step)}}
		}
		return a
	}
	return slices.Concat(a, Sentence{{Words: " " + comparisons[symbols.Op] + " "}}, b)
}

// side writes one side of a comparison with its figure.
func (c *Calculation) side(symbols, numbers *engine.Term) Sentence {
	if step := c.homes[symbols.Step]; symbols.Op == "name" && step != nil {
		if step = c.named(step); step.Phrase == "" && c.symbol(step) == "" {
			return nil
		}
		if source := c.source(step); isInput(source) {
			c.use(source)
		}
		if symbol := c.symbolTerm(step); symbol != nil {
			return Sentence{{Term: symbol}, {Words: " = " + step.Text}}
		}
		return Sentence{{Words: subject(step) + " (" + step.Text + ")"}}
	}
	s, n := c.inSymbols(symbols), c.inNumbers(symbols, numbers)
	switch {
	case s == nil || n == nil:
		return nil
	case s.String() == n.String() || isQuantity(s):
		return Sentence{{Term: s}}
	}
	return Sentence{{Term: s}, {Words: " = "}, {Term: n}}
}
