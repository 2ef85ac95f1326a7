package diff

import (
	"maps"
	"slices"
)

// Spread sums up the relative changes of some utilisations: 0.1 is a rise of 10 %.
type Spread struct {
	// Of is designs, checks, or the id of one check.
	Of string `json:"of"`
	// Compared counts the utilisations that both stacks give, and that were above 0 before.
	Compared int `json:"compared"`
	Higher   int `json:"higher"`
	Lower    int `json:"lower"`
	// Flips counts the verdicts that differ, with a utilisation or without.
	Flips int `json:"flips"`
	// Min, Median and Max are nil where nothing was compared.
	Min    *float64 `json:"min,omitempty"`
	Median *float64 `json:"median,omitempty"`
	Max    *float64 `json:"max,omitempty"`
}

type sample struct {
	changes []float64
	flips   int
}

func (s sample) with(change *float64, flips bool) sample {
	if change != nil {
		s.changes = append(s.changes, *change)
	}
	if flips {
		s.flips++
	}
	return s
}

func spreadOf(designs []DesignChange) []Spread {
	if len(designs) == 0 {
		return nil
	}
	var ofDesigns, ofChecks sample
	byID := map[string]sample{}
	for _, d := range designs {
		ofDesigns = ofDesigns.with(d.Change, d.Flips)
		for _, check := range d.Checks {
			ofChecks = ofChecks.with(check.Change, check.Flips)
			byID[check.ID] = byID[check.ID].with(check.Change, check.Flips)
		}
	}
	spreads := []Spread{ofDesigns.spread("designs"), ofChecks.spread("checks")}
	for _, id := range slices.SortedStableFunc(slices.Values(slices.Sorted(maps.Keys(byID))), byFamily) {
		if s := byID[id].spread(id); s.Higher+s.Lower+s.Flips > 0 {
			spreads = append(spreads, s)
		}
	}
	return spreads
}

func (s sample) spread(of string) Spread {
	n := len(s.changes)
	spread := Spread{Of: of, Compared: n, Flips: s.flips}
	if n == 0 {
		return spread
	}
	slices.Sort(s.changes)
	spread.Min, spread.Median, spread.Max = new(s.changes[0]), new((s.changes[(n-1)/2]+s.changes[n/2])/2), new(s.changes[n-1])
	for _, change := range s.changes {
		if change > 0 {
			spread.Higher++
		} else if change < 0 {
			spread.Lower++
		}
	}
	return spread
}
