package text

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Overruled says in one line, for the top of a result, whose rules are not as they stand.
func Overruled(r *engine.Result) string {
	var of, by []string
	for _, o := range r.Overrides {
		if !slices.Contains(of, o.Of) {
			of = append(of, o.Of)
		}
		if !slices.Contains(by, o.By) {
			by = append(by, o.By)
		}
	}
	return fmt.Sprintf("Rules of %s are changed by %s", strings.Join(of, " and "), strings.Join(by, " and "))
}

// Overrides words each rule that a product or a pack has changed.
func Overrides(r *engine.Result) []string {
	var lines []string
	for _, o := range r.Overrides {
		line := fmt.Sprintf("%s %s %s of %s", o.By, o.How, o.Rule, strings.TrimSpace(o.Of+" "+o.Clause))
		if o.Title != "" {
			line += ": " + o.Title
		}
		if o.National {
			line += " (a national parameter)"
		}
		lines = append(lines, line)
	}
	return lines
}
