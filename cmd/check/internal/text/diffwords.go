package text

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// The wording in this file is shared by the text and the page of a diff.

// Percent writes a relative change with its sign, and nothing for nil.
func Percent(change *float64) string {
	switch {
	case change == nil:
		return ""
	case *change == 0:
		return "0 %"
	case math.Abs(*change) < 0.0005:
		return fmt.Sprintf("%+.1g %%", 100**change)
	}
	return fmt.Sprintf("%+.1f %%", 100**change)
}

// RulesChanged sums up the table values and the rules of a diff.
func RulesChanged(d *engine.Diff) string {
	var parts []string
	if len(d.Values) > 0 {
		parts = append(parts, tally([]int{len(d.Values)}, "table value")+" changed")
	}
	for _, change := range []string{"changed", "added", "removed"} {
		if count := countOf(d.Rules, func(r engine.RuleChange) bool { return r.Change == change }); count > 0 {
			parts = append(parts, tally([]int{count}, "rule")+" "+change)
		}
	}
	return cmp.Or(strings.Join(parts, ", "), "No rule differs in meaning")
}

// VerdictsFlipped sums up the designs of a diff.
func VerdictsFlipped(d *engine.Diff) string {
	of := tally([]int{len(d.Designs)}, "design")
	if flips := countOf(d.Designs, func(c engine.DesignChange) bool { return c.Flips }); flips > 0 {
		return fmt.Sprintf("The verdict flips in %d of %s", flips, of)
	}
	return "No verdict flips in " + of
}

func countOf[T any](items []T, counts func(T) bool) (count int) {
	for _, item := range items {
		if counts(item) {
			count++
		}
	}
	return count
}

// Transition writes one word, or two with an arrow where they differ.
func Transition(before, after string) string {
	if before == after {
		return before
	}
	return cmp.Or(before, "-") + " → " + cmp.Or(after, "-")
}

// Shown reports whether a check has a row in a diff: one that neither stack weighs, and that did
// not change, has nothing to show.
func Shown(c engine.CheckChange) bool {
	return c.Changed || c.Before != nil && (c.Before.Utilisation != nil || c.Before.Status == engine.StatusFail)
}

// CheckFigure writes a check's utilisation, or the two figures of a limit.
func CheckFigure(c *engine.Check) string {
	switch {
	case c != nil && c.Utilisation != nil:
		return Utilisation(*c.Utilisation)
	case c != nil && c.Demand != nil && c.Resistance != nil:
		return strings.TrimSpace(fmt.Sprintf("%.4g of %.4g %s", *c.Demand, *c.Resistance, c.Unit))
	}
	return "-"
}

// CheckStatuses writes a check's status under both stacks.
func CheckStatuses(c engine.CheckChange) string {
	status := func(c *engine.Check) string {
		if c == nil {
			return "not made"
		}
		return string(c.Status)
	}
	return Transition(status(c.Before), status(c.After))
}

// CauseValues writes what a responsible rule gave under both stacks, or "" if that is not known.
func CauseValues(c engine.Cause) string {
	if c.Before == c.After {
		return ""
	}
	if c.Of != c.Rule {
		return c.Of + " " + Transition(c.Before, c.After)
	}
	return Transition(c.Before, c.After)
}

// RuleTitle names a changed rule, and the product that it is for.
func RuleTitle(c engine.RuleChange) string {
	title := cmp.Or(c.After, c.Before).Title
	if c.Product != "" {
		return strings.TrimSpace(title + " (with the product " + c.Product + ")")
	}
	return title
}

// Citation says where a rule stands, and in which pack.
func Citation(r *engine.Rule) string {
	citation := r.Clause
	if r.Formula != "" {
		citation += ", formula (" + r.Formula + ")"
	}
	return strings.Trim(citation+", "+r.Pack, ", ")
}

// OwnSource returns a rule's source, unless it is just that of its pack.
func OwnSource(r *engine.Rule, stack engine.Stack) string {
	if slices.ContainsFunc(stack.Packs, func(p engine.Pack) bool { return p.Source == r.Source }) {
		return ""
	}
	return r.Source
}
