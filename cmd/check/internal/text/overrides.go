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

// fewOverrides is how many changes of one pack get a line each. Of more, one line has the ids.
const fewOverrides = 4

// Overrides words the rules that each product or pack has changed.
func Overrides(r *engine.Result) []string {
	var lines []string
	for left := slices.Clone(r.Overrides); len(left) > 0; {
		first := left[0]
		alike := func(o engine.Override) bool { return o.By == first.By && o.How == first.How }
		var each, ids []string
		for _, o := range left {
			if !alike(o) {
				continue
			}
			line := strings.TrimSuffix(fmt.Sprintf("%s %s %s of %s: %s", o.By, o.How, o.Rule, strings.TrimSpace(o.Of+" "+o.Clause), o.Title), ": ")
			national := map[bool]string{true: " (a national parameter)"}[o.National]
			each, ids = append(each, line+national), append(ids, o.Rule+national)
		}
		if len(each) > fewOverrides {
			each = []string{fmt.Sprintf("%s %s %s", first.By, first.How, strings.Join(ids, ", "))}
		}
		lines, left = append(lines, each...), slices.DeleteFunc(left, alike)
	}
	return lines
}
