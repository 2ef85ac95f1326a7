package text

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// mostPlaces is how many of a check's edges and rows are listed: the worst ones.
const mostPlaces = 24

// Places lists a check at each of its edges and rows, in the load case where it is worst, and counts
// those that are too many to list. It lists none where there is only the one that the check names,
// or for a least distance that holds.
func Places(r *engine.Result, check engine.WorstCheck) (places []engine.Place, more int) {
	for _, c := range r.Cases {
		if c.Name == check.Case {
			places = slices.DeleteFunc(slices.Clone(c.Places), func(p engine.Place) bool { return p.ID != check.ID })
		}
	}
	if len(places) < 2 || check.Status == engine.StatusNotRequired || !slices.ContainsFunc(places, func(p engine.Place) bool { return p.Utilisation != nil || p.Status == engine.StatusFail }) {
		return nil, 0
	}
	places = foldExempt(places)
	if more = max(len(places)-mostPlaces, 0); more > 0 {
		slices.SortStableFunc(places, func(a, b engine.Place) int { return cmp.Compare(severity(b), severity(a)) })
	}
	return places[:len(places)-more], more
}

// foldExempt makes one place of those that are not required for one reason, and names them by their edges.
func foldExempt(places []engine.Place) []engine.Place {
	var kept []engine.Place
	for _, place := range places {
		i := slices.IndexFunc(kept, func(p engine.Place) bool { return p.Status == engine.StatusNotRequired && p.Reason == place.Reason })
		if i < 0 || place.Status != engine.StatusNotRequired {
			kept = append(kept, place)
			continue
		}
		first, _, _ := strings.Cut(place.At, ", ")
		edges, _, _ := strings.Cut(kept[i].At, ", ")
		if !strings.Contains(edges, first) {
			edges += " and " + first
		}
		kept[i].At = edges + ", several rows"
	}
	return kept
}

func severity(p engine.Place) float64 {
	switch {
	case p.Utilisation != nil:
		return *p.Utilisation
	case p.Status == engine.StatusPass || p.Status == engine.StatusNotRequired:
		return -1
	}
	return math.Inf(1)
}

func (p *page) places(r *engine.Result) {
	for _, check := range r.Envelope.Checks {
		places, more := Places(r, check)
		if len(places) == 0 {
			continue
		}
		rows := [][]string{{"At", "Demand", "Resistance", "", "Utilisation", "Verdict", ""}}
		for _, place := range places {
			row := checkRow(engine.WorstCheck{Check: place.Check})
			rows = append(rows, slices.Concat([]string{place.At}, row[2:7], []string{place.Reason}))
		}
		p.line("")
		p.line("%s at every edge and row, in %s", check.ID, check.Case)
		p.table("lrrlrll", rows)
		if more > 0 {
			p.line("  and %d more that are no worse; --format json lists them", more)
		}
	}
}
