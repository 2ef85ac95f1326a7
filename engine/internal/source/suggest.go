package source

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

// longestSuggested keeps the search quick when a file holds a huge key.
const longestSuggested = 80

// Suggest returns `; did you mean "x"?` for the known name nearest to name, or "" when none is near.
func Suggest(name string, known []string) string {
	if len(name) > longestSuggested {
		return ""
	}
	best, bestDistance := "", min(max(2, len(name)/2), len(name)-1)+1
	for _, candidate := range known {
		d := levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(candidate))
		if d < bestDistance || d == bestDistance && best != "" && candidate < best {
			best, bestDistance = candidate, d
		}
	}
	if best == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", best)
}
