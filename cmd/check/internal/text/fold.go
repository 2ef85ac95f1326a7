package text

import (
	"fmt"
	"regexp"
	"strings"
)

var citation = regexp.MustCompile(` \[[^\[\]]*\]$`)

// UnderTopics joins the remarks that share their first sentence and their citation.
func UnderTopics(remarks []string) []string {
	var joined []string
	places := map[[2]string]int{}
	for _, remark := range remarks {
		cited := citation.FindString(remark)
		topic, rest, has := strings.Cut(remark, ". ")
		if i, known := places[[2]string{topic, cited}]; known && has {
			joined[i] = strings.TrimSuffix(joined[i], cited) + ". " + rest
		} else {
			places[[2]string{topic, cited}], joined = len(joined), append(joined, remark)
		}
	}
	return joined
}

var figures = regexp.MustCompile(`\d+(\.\d+)?`)

// OnceEach keeps the first of the readings that differ only in their figures, and counts the others.
func OnceEach(readings []string) []string {
	var kept []string
	counts := map[string]int{}
	wording := func(reading string) string {
		return figures.ReplaceAllString(reading, "") + citation.FindString(reading)
	}
	for _, reading := range readings {
		if counts[wording(reading)]++; counts[wording(reading)] == 1 {
			kept = append(kept, reading)
		}
	}
	for i, reading := range kept {
		if others := counts[wording(reading)] - 1; others > 0 {
			kept[i] += fmt.Sprintf(" (and %d more with other figures)", others)
		}
	}
	return kept
}
