package diff

import (
	"cmp"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/compare"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// modeOf names the failure mode that a rule belongs to, or "" if it serves several. That is the one
// check that it reaches, or else the first that it reaches of those written in its own file.
func modeOf(change compare.Change, reaches []string, before, after *graph.Program) string {
	if len(reaches) == 1 {
		return reaches[0]
	}
	return cmp.Or(modeIn(after, change.After, reaches), modeIn(before, change.Before, reaches))
}

func modeIn(program *graph.Program, v *compare.Version, reaches []string) string {
	if v == nil {
		return ""
	}
	if v.Rule.Kind == rulebook.Check && v.Rule.Amends == "" {
		return v.Rule.Reports
	}
	for _, check := range program.Checks {
		if r := check.Rule; r.Demand.Given() && !r.Limit && fileOf(r) == fileOf(v.Rule) && slices.Contains(reaches, r.Reports) {
			return r.Reports
		}
	}
	return ""
}

// fileOf is where a rule's expressions are written, even if another edition cites it anew.
func fileOf(r *rulebook.Rule) string { return cmp.Or(r.Expr.Pos.File, r.Demand.Pos.File, r.Pos.File) }

// givesFigure tells a value or a formula from a condition, a set or the mere declaration of a key.
func givesFigure(p *graph.Program, v *compare.Version) bool {
	if v == nil {
		return false
	}
	n := p.NodeOf(v.Rule)
	return n != nil && n.Type == graph.Number && (v.Rule.Expr.Given() || v.Rule.Demand.Given() || n.Terms().Supplied != nil)
}
