package handcalc

import (
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// needsOf lists the figures that a formula reads, in its order. Of a function that is not shown it
// leaves out the geometry, which the drawing has.
func (c *Calculation) needsOf(t *engine.Term) []*engine.Step {
	if t == nil {
		return nil
	}
	if step := c.homes[t.Step]; step != nil {
		if step = c.named(step); step.Value != nil || len(step.Values) > 0 {
			return []*engine.Step{step}
		}
		return nil
	}
	var needs []*engine.Step
	for _, arg := range t.Args {
		needs = append(needs, c.needsOf(arg)...)
	}
	if t.Op == "call" && !isMathematical(t.Text) {
		needs = slices.DeleteFunc(needs, func(step *engine.Step) bool {
			return step.Basis == "geometry" || c.source(step).Basis == "geometry" || c.symbol(step) == "" && (step.Value == nil || t.Text == "interpolate")
		})
	}
	return needs
}

// isRenamed holds for a step that takes over an input under another symbol, for no reason worth telling.
func (c *Calculation) isRenamed(step *engine.Step) bool {
	row, _ := c.row(step)
	return len(row.Chains[0].Because) == 0
}

func firstFormula(step *engine.Step) *engine.Term {
	for _, line := range step.Lines {
		if line.SymbolTree != nil && line.Role != "for" {
			return line.SymbolTree
		}
	}
	return nil
}

// onlyPasses holds for a step that at most changes the sign of another, or holds it to 0.
func onlyPasses(step *engine.Step) bool {
	return !slices.ContainsFunc(step.Lines, func(l engine.Line) bool {
		return l.SymbolTree != nil && l.Role != "for" && (signs[l.Role] != "" || !passesOn(l.SymbolTree))
	})
}

func passesOn(t *engine.Term) bool {
	switch {
	case t.Op == "negate", t.Op == "call" && (t.Text == "abs" || t.Text == "snap"):
		return passesOn(t.Args[0])
	case t.Op == "call" && t.Text == "max":
		return len(t.Args) == 2 && t.Args[1].Op == "number" && t.Args[1].Text == "0" && passesOn(t.Args[0])
	}
	return t.Op == "name" || t.Op == "index" || t.Op == "number" || t.Op == "list"
}

// isInput holds for a value that is stated, and so has no working.
func isInput(step *engine.Step) bool {
	return step.Key != "" && !slices.ContainsFunc(step.Lines, func(l engine.Line) bool {
		return l.SymbolTree != nil && (l.SymbolTree.Op == "name" || len(l.SymbolTree.Args) > 0 || len(l.Because) > 0 && step.Kind == "default")
	})
}

// isQuoted holds for what follows from the drawing and the table of forces, and from no clause.
func isQuoted(step *engine.Step) bool { return step.Basis != "" }

func isOne(step *engine.Step) bool {
	return step.Kind != "check" && step.Unit == "" && step.Value != nil && math.Abs(*step.Value-1) < 1e-9 && !strings.HasPrefix(step.ID, "n_") && step.ID != "n"
}
