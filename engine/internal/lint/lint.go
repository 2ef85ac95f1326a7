// Package lint finds what is wrong with rules that compile: rules that nothing uses, missing or
// foreign citations, and changes that a pack has no right to make.
package lint

import (
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Pack examines the rules that a pack states, in a program that has the pack on top.
func Pack(pack *rulebook.Pack, program *graph.Program, used *Usage) error {
	var ps source.Problems
	if pack.Source == "" {
		ps.Add(pack.Pos, "the pack has no `source`; say where its rules come from")
	}
	for _, r := range program.Book.Rules {
		if r.Pack != pack {
			continue
		}
		ps.Merge(Rule(r, program.Book, used))
		if pack.Kind == rulebook.Annex {
			nationalChoice(r, program.Book, &ps)
		}
	}
	if pack.Kind == rulebook.Edition && !pack.Amends {
		foreignCitations(pack, program, used, &ps)
	}
	return ps.Err()
}

// Rule examines one rule of a book.
func Rule(r *rulebook.Rule, book *rulebook.Book, used *Usage) error {
	var ps source.Problems
	if !used.Has(r) && !r.Recited {
		ps.Add(r.Pos, "%s is a dead %s: no check needs it, so it changes no result%s", r.ID, noun(r), meantToReplace(r, book))
	}
	if lacksClause(r) {
		ps.Add(r.Pos, "%s has no `clause`; say where the rule stands in its source", r.ID)
	}
	return ps.Err()
}

func noun(r *rulebook.Rule) string {
	if r.Kind == rulebook.Formula {
		return "rule"
	}
	return string(r.Kind)
}

// meantToReplace points at the usual cause of a dead rule in an overlay: a misspelt id.
func meantToReplace(r *rulebook.Rule, book *rulebook.Book) string {
	if r.Kind != rulebook.Formula || r.Replaces || r.Amends != "" || r.Pack.Kind == rulebook.Edition || r.Pack.Kind == rulebook.Foundation {
		return ""
	}
	const slips = 2
	var near []string
	for _, other := range book.Rules {
		if other.Pack != r.Pack && levenshtein.ComputeDistance(strings.ToLower(r.ID), strings.ToLower(other.ID)) <= slips {
			near = append(near, other.ID)
		}
	}
	return source.Suggest(r.ID, near)
}

// lacksClause lets an annex rest on the clause of the parameter that it sets. Any other
// replacement would show the old rule's clause beside a formula that is not in it.
func lacksClause(r *rulebook.Rule) bool {
	switch {
	case r.Kind == rulebook.InputRule || r.Kind == rulebook.Variable:
		return false
	case r.Pack.Kind == rulebook.Annex:
		return r.Clause == ""
	}
	return !r.OwnClause
}

// nationalChoice reports a rule by which an annex changes what the code does not leave to it.
func nationalChoice(r *rulebook.Rule, book *rulebook.Book, ps *source.Problems) {
	changed := r
	if r.Amends != "" && !r.Replaces {
		if changed = book.Rule(r.Amends); changed == nil {
			return
		}
	} else if !r.Replaces {
		return
	}
	// Only the first definition counts, or an annex could open a rule by marking it itself.
	for changed.Base != nil && changed.Pack.Kind == rulebook.Annex {
		changed = changed.Base
	}
	if changed.National == "" && (changed.Pack.Kind != rulebook.Annex || changed.Replaces) {
		ps.Add(r.Pos, "%s is not open to national choice, so an annex may not change it; `check new annex` lists the parameters that are", changed.ID)
	}
}
