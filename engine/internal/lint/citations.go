package lint

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// citation matches a reference within a sentence: 7.2.1.4, 7.1 (2), (7.48), Table 4.1, Annex C.
var citation = regexp.MustCompile(`\b(\d+|[A-Z])(\.\d+){2,}|\b(\d+|[A-Z])\.\d+ \(\d+\w?\)|\((\d+|[A-Z])\.\d+[a-z]?\)|` +
	`\b([Tt]able|[Ff]igure|[Cc]lause|[Ff]ormula|Annex) ([A-Z]\b|\d+)(\.\d+)*`)

// foreignCitations reports each way in which a trace under an edition would show the clause
// numbers of another.
func foreignCitations(edition *rulebook.Pack, program *graph.Program, used *Usage, ps *source.Problems) {
	inherited := map[*rulebook.Pack][]string{}
	unmapped := map[string]source.Pos{}
	for r := range live(program, used.shown) {
		switch {
		case r.Pack == edition && r.Unmapped != "":
			unmapped[r.Unmapped] = r.Pos
		case r.Pack != edition && r.Pack.Kind == rulebook.Edition && r.Clause+r.Formula != "":
			inherited[r.Pack] = append(inherited[r.Pack], r.ID)
		case r.Pack == edition:
			borrowedCitations(r, program.Book, ps)
		}
	}
	for _, clause := range slices.Sorted(maps.Keys(unmapped)) {
		ps.Add(unmapped[clause], "a trace under %s would show another edition's %q; give it a row in the map of clauses, or cite its rule anew with `from`", edition.ID, clause)
	}
	for _, other := range program.Book.Packs {
		if ids := inherited[other]; len(ids) > 0 {
			slices.Sort(ids)
			ps.Add(edition.Pos, "a trace under %s would show the clause numbers of %s; to keep them, write `amends: %[2]s` for `extends`; "+
				"else map them under `reuse`, or cite these anew with `from: %[2]s` and your own `clause`: %s",
				edition.ID, other.ID, strings.Join(ids, ", "))
		}
	}
}

// borrowedCitations looks at what a rule has kept of one that it replaces or reuses.
func borrowedCitations(r *rulebook.Rule, book *rulebook.Book, ps *source.Problems) {
	complain := func(what, cited string) {
		ps.Add(r.Pos, "%s: a trace under %s would show another edition's %q in its %s; state your own", r.ID, r.Pack.ID, cited, what)
	}
	// Any other rule without a clause of its own is reported for that.
	if r.Kind == rulebook.InputRule && !r.OwnClause && r.Clause != "" && editionsIn(book) > 1 {
		complain("clause", r.Clause)
	}
	inText := func(what string, text rulebook.Expr) {
		if cited := citation.FindString(text.Text); cited != "" && isOfOtherEdition(text.Pos, r.Pack, book) {
			complain(what, cited)
		}
	}
	for _, g := range r.Guards {
		inText("`"+string(g.Effect)+"`", g.Reason)
		if g.Clause != "" && isOfOtherEdition(g.When.Pos, r.Pack, book) {
			complain("`"+string(g.Effect)+"`", g.Clause)
		}
	}
	for _, note := range r.Notes {
		inText("`"+string(note.Kind)+"`", note.Text)
	}
	inText("`message`", r.Message)
	if r.Kind == rulebook.Check {
		inText("`empty`", r.Empty)
	}
}

func editionsIn(book *rulebook.Book) (count int) {
	for _, pack := range book.Packs {
		if pack.Kind == rulebook.Edition {
			count++
		}
	}
	return count
}

// isOfOtherEdition reports whether a text was written neither in the pack nor in a foundation.
func isOfOtherEdition(pos source.Pos, own *rulebook.Pack, book *rulebook.Book) bool {
	return !slices.ContainsFunc(book.Packs, func(pack *rulebook.Pack) bool {
		return pack.Holds(pos) && (pack == own || pack.Kind == rulebook.Foundation)
	})
}
