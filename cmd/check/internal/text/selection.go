package text

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Selection ranks the products that pass. Of those, which number passing, it may hold only the first.
func Selection(w io.Writer, s *engine.Selection, passing int) error {
	var p page
	p.line("%d of %d variants pass in %s, smallest first", passing, s.Tried, s.Design)
	if len(s.Replaced) > 0 {
		p.line("Each stands in for these keys of the design's %s: %s", s.Section, strings.Join(s.Replaced, ", "))
	}
	if len(s.Passing) > 0 {
		rows := [][]string{{"Rank", "Product", "Variant", "Utilisation", "Governed by", "In"}}
		for i, c := range s.Passing {
			rows = append(rows, []string{strconv.Itoa(i + 1), c.Product, variant(c), Utilisation(c.Utilisation), c.Governing, c.GoverningCase})
		}
		p.line("")
		p.table("rllrll", rows)
	}
	var rejected []string
	for _, c := range s.Rejected {
		why := c.Reason
		if c.Verdict != "" {
			why = string(c.Verdict) + ", " + c.Governing + ": " + cmp.Or(c.Reason, "utilisation "+Utilisation(c.Utilisation))
		}
		rejected = append(rejected, c.Product+" ("+variant(c)+"): "+why)
	}
	p.list("Products of which nothing passes, with the variant that came nearest", rejected)
	p.list("Warnings", s.Warnings)
	return p.writeTo(w)
}

func variant(c engine.Candidate) string {
	var keys []string
	for _, key := range c.Keys {
		keys = append(keys, key.Key+": "+key.Value)
	}
	return strings.Join(keys, ", ")
}
