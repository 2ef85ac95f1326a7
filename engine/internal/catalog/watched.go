package catalog

import (
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

var nameInExpression = regexp.MustCompile(`[A-Za-z][\w.]*`)

// watch tells the shared rules which of the values that they watch depend on an input. They cannot
// find out with `with`, since a table's expression sees only the fastening as installed.
func (s *supplier) watch() {
	for _, watched := range s.Product.shared.root.Get("watched").Fields(&source.Problems{}) {
		key, name := watched.Value.Get("key").Raw(), watched.Value.Get("reads").Raw()
		for _, input := range s.targets[key] {
			if _, stated := s.stated[input]; !stated && s.reads(input, name, map[string]bool{}) {
				s.tell(watched.Name, []string{key})
				break
			}
		}
	}
}

// reads reports whether a name enters a rule, directly or through the product's own rules and values.
func (s *supplier) reads(r *rulebook.Rule, name string, seen map[string]bool) bool {
	if r == nil || seen[r.ID] {
		return false
	}
	seen[r.ID] = true
	text := r.Expr.Text
	if input := r.Origin(); input != nil {
		text += " " + input.Input.Supplied.Text
	}
	return slices.ContainsFunc(nameInExpression.FindAllString(text, -1), func(used string) bool {
		return used == name || strings.HasPrefix(used, prefix) && s.reads(s.book.Rule(used), name, seen)
	})
}
