package text

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// fewChanges is the most rules that may differ for each to be shown in full.
const fewChanges = 30

// ModeGroup holds the rules that differ in one failure mode.
type ModeGroup struct {
	Mode string
	// Rules are shown in full, and Summed only by name.
	Rules  []engine.RuleChange
	Summed []Summed
}

// Summed names the rules that differ in one way.
type Summed struct {
	What string
	IDs  []string
}

// String names only the first few.
func (s Summed) String() string {
	return fmt.Sprintf("%d %s: %s", len(s.IDs), s.What, firstOf(s.IDs, 5))
}

func firstOf(names []string, most int) string {
	if len(names) <= most+1 {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
}

// IsSummed reports whether a diff is too long to show each rule.
func IsSummed(d *engine.Diff, all bool) bool { return !all && len(d.Rules) > fewChanges }

// ModeGroups groups the rules by failure mode. Of a long diff, it shows in full only the values and
// formulas that changed, and the modes that have any come first.
func ModeGroups(d *engine.Diff, all bool) []ModeGroup {
	var groups []ModeGroup
	for _, change := range d.Rules {
		mode := cmp.Or(change.Mode, "Shared by several checks")
		i := slices.IndexFunc(groups, func(g ModeGroup) bool { return g.Mode == mode })
		if i < 0 {
			i, groups = len(groups), append(groups, ModeGroup{Mode: mode})
		}
		if g := &groups[i]; !IsSummed(d, all) || change.Figure && change.Change == "changed" {
			g.Rules = append(g.Rules, change)
		} else {
			g.sum(change)
		}
	}
	slices.SortStableFunc(groups, func(a, b ModeGroup) int { return min(len(b.Rules), 1) - min(len(a.Rules), 1) })
	return groups
}

func (g *ModeGroup) sum(change engine.RuleChange) {
	what := change.Change
	if what == "changed" {
		what = "with other conditions or keys"
	}
	i := slices.IndexFunc(g.Summed, func(s Summed) bool { return s.What == what })
	if i < 0 {
		i, g.Summed = len(g.Summed), append(g.Summed, Summed{What: what})
	}
	g.Summed[i].IDs = append(g.Summed[i].IDs, change.ID)
}

// AsWritten is a rule's definition, with `base` where it has that. What `base` stands for is spelt
// out only if the other version does not show it.
func AsWritten(r, other *engine.Rule) []string {
	const where = "where base: "
	if r.Written == nil {
		return r.Definition
	}
	var own, base []string
	for _, line := range r.Written {
		if rest, ok := strings.CutPrefix(line, where); ok {
			base = append(base, rest)
		} else {
			own = append(own, line)
		}
	}
	if other != nil && slices.Equal(base, other.Definition) {
		return own
	}
	return r.Written
}

// Ratio writes how many times a value has grown, and nothing for nil.
func Ratio(ratio *float64) string {
	switch {
	case ratio == nil:
		return ""
	case *ratio >= 2 || *ratio <= 0.5:
		return fmt.Sprintf("× %.4g", *ratio)
	}
	return Percent(new(*ratio - 1))
}

// Narrow keeps the rules and table values that each of the words names: by id, kind of change,
// product, clause, or a check or family of checks that they belong to or reach.
func Narrow(d *engine.Diff, words []string) {
	for _, word := range words {
		names := func(name string) bool {
			rest, ok := strings.CutPrefix(strings.ToLower(name), strings.ToLower(word))
			return ok && (rest == "" || rest[0] == '.' || rest[0] == ' ')
		}
		d.Values = slices.DeleteFunc(d.Values, func(v engine.ValueChange) bool {
			return !slices.ContainsFunc([]string{v.Key, v.Change, v.Product}, names)
		})
		d.Rules = slices.DeleteFunc(d.Rules, func(r engine.RuleChange) bool {
			clauses := []string{cmp.Or(r.Before, r.After).Clause, cmp.Or(r.After, r.Before).Clause}
			return !slices.ContainsFunc(slices.Concat([]string{r.ID, r.Change, r.Product, r.Mode}, clauses, r.Reaches), names)
		})
	}
}
