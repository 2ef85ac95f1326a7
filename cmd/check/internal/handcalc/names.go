package handcalc

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/mathml"
	"github.com/anchorcheck/anchorcheck/engine"
)

// formulaOf returns the one line that gives a step its value, or nil.
func formulaOf(step *engine.Step) *engine.Line {
	var found *engine.Line
	for i, line := range step.Lines {
		switch {
		case line.Role == "for" || line.Role == "condition":
		case found != nil || !slices.Contains([]string{"value", "max", "min"}, line.Role):
			return nil
		default:
			found = &step.Lines[i]
		}
	}
	return found
}

// reused returns the step whose value a step takes over as it is, or nil.
func (c *Calculation) reused(step *engine.Step) *engine.Step {
	if line := formulaOf(step); line != nil && line.SymbolTree != nil && line.SymbolTree.Op == "name" {
		return c.homes[line.SymbolTree.Step]
	}
	return nil
}

// source follows the steps that only reuse another down to the one that has the formula. It stops
// ahead of one that has a row already.
func (c *Calculation) source(step *engine.Step) *engine.Step {
	for next := c.reused(step); next != nil && c.shown[next] == nil && next.Kind != "check"; next = c.reused(step) {
		step = next
	}
	return step
}

// named returns the step that a name stands for in a formula: the value that a context puts in for
// it, or the one that a rule with no symbol of its own passes on.
func (c *Calculation) named(step *engine.Step) *engine.Step {
	for next := c.reused(step); next != nil && (step.Kind == "context" || Symbol(step) == ""); next = c.reused(step) {
		step = next
	}
	if symbol := c.inContext(step); symbol != "" {
		for _, number := range slices.Sorted(maps.Keys(c.homes)) {
			if twin := c.homes[number]; twin.ID == symbol && twin.Text == step.Text && twin.Kind != "context" {
				return twin
			}
		}
	}
	return step
}

// inContext gives a step the subscript of the value that a context puts in for its namesake: with
// c_cr_Np for c_cr_N, the s_cr_N that follows from it is s_cr_Np. It returns "" for any other step.
func (c *Calculation) inContext(step *engine.Step) string {
	letter, below, _ := strings.Cut(step.ID, "_")
	if step.Symbol != "" || !mathml.IsSymbol(step.ID) {
		return ""
	}
	for _, need := range step.Needs {
		bound := c.homes[need.Number]
		if bound == nil || bound.Kind != "context" || below == "" || !strings.HasSuffix(bound.ID, "_"+below) || c.reused(bound) == nil {
			continue
		}
		if _, other, _ := strings.Cut(Symbol(c.reused(bound)), "_"); other != "" && other != below {
			return letter + "_" + other
		}
	}
	return ""
}

// symbol is how a formula prints a step, spelt like an id, or "" where it has to use words.
func (c *Calculation) symbol(step *engine.Step) string {
	return cmp.Or(c.inContext(step), Symbol(step))
}

func (c *Calculation) symbolTerm(step *engine.Step) *engine.Term {
	if symbol := c.symbol(step); symbol != "" {
		return &engine.Term{Op: "name", Text: symbol, Step: step.Number}
	}
	return nil
}

// directions are the letters for the families of checks, as in β_N and β_V.
var directions = map[string]string{"tension": "N_", "shear": "V_"}

// Symbol is the symbol that a step's rule states, or else its id or key where that reads as one.
func Symbol(step *engine.Step) string {
	if family, mode, _ := strings.Cut(step.ID, "."); step.Kind == "check" {
		return "beta_" + directions[family] + strings.ReplaceAll(cmp.Or(mode, family), ".", "_")
	}
	if step.Symbol != "" {
		return step.Symbol
	}
	for _, name := range []string{step.ID, step.Key} {
		if name = name[strings.LastIndex(name, ".")+1:]; mathml.IsSymbol(name) {
			return name
		}
	}
	return ""
}

// wordsFor names a value that has no symbol by the first part of its phrase.
func wordsFor(step *engine.Step) string {
	words, _, _ := strings.Cut(cmp.Or(step.Phrase, strings.ReplaceAll(step.ID, "_", " ")), ", ")
	return words
}

// citationOf gives a step's clause and formula number.
func citationOf(step *engine.Step) string {
	switch {
	case step.Kind == "product":
		return "product data"
	case step.Formula != "":
		return strings.TrimPrefix(step.Clause+", ("+step.Formula+")", ", ")
	}
	return step.Clause
}
