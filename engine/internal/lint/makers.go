package lint

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// OtherMakers reports the rules by which a maker's pack, one that brings products, changes the
// designs with any other fastener too.
func OtherMakers(pack *rulebook.Pack, program *graph.Program, products []string) error {
	var ps source.Problems
	if pack.Kind != rulebook.Vendor || len(products) == 0 {
		return nil
	}
	for _, r := range program.Book.Rules {
		amended := program.Book.Rule(r.Amends)
		amendsOthers := amended != nil && amended.Pack != pack
		changes := r.Replaces || amendsOthers || r.Kind == rulebook.Check || r.Kind == rulebook.Validation
		if r.Pack == pack && changes && !namesProduct(program, r, products, map[*rulebook.Rule]bool{}) {
			ps.Add(r.Pos, "%s holds for every design under this pack, with other makers' products too; move it into the catalogue of %s, "+
				"or limit it with `given(%s) and %[3]s == %[2]q`", r.ID, products[0], catalog.Key)
		}
	}
	return ps.Err()
}

// namesProduct reports whether a rule, or one of its pack that it needs, has the id of one of the products.
func namesProduct(program *graph.Program, r *rulebook.Rule, products []string, seen map[*rulebook.Rule]bool) bool {
	seen[r] = true
	expressions := []rulebook.Expr{r.Expr, r.When}
	for _, g := range r.Guards {
		expressions = append(expressions, g.When)
	}
	for _, e := range expressions {
		for _, word := range nameOrText.FindAllString(strings.ReplaceAll(e.Text, "'", `"`), -1) {
			need := program.Book.Rule(word)
			if word[0] == '"' && slices.Contains(products, strings.Trim(word, `"`)) ||
				need != nil && need.Pack == r.Pack && !seen[need] && namesProduct(program, need, products, seen) {
				return true
			}
		}
	}
	return false
}

// Displaces reports a catalogue that takes the id of another maker's built-in product.
func Displaces(product, builtIn *catalog.Product) error {
	if builtIn == nil || strings.EqualFold(product.Maker, builtIn.Maker) {
		return nil
	}
	return source.Errorf(product.Pos, "%s stands in for the built-in product of that id, %s, which is another maker's; state another `id`",
		product.ID, strings.TrimSpace(builtIn.Maker+" "+builtIn.Title))
}
