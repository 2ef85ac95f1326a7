package report

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine"
)

// checkTable is the envelope of a result: each check in the load case where it is worst.
type checkTable struct {
	// Verified have figures or a problem. Met are conditions that hold, and Exempt are not required.
	Verified, Met, Exempt []listedCheck
	SeveralCases          bool
}

type listedCheck struct {
	engine.WorstCheck
	Anchor  string
	Governs bool
}

func newCheckTable(result *engine.Result, anchorOf func(engine.WorstCheck) string) checkTable {
	table := checkTable{SeveralCases: result.Envelope.Cases > 1}
	for _, check := range result.Envelope.Checks {
		listed := listedCheck{check, anchorOf(check), check.ID == result.Governing}
		switch {
		case check.Status == engine.StatusNotRequired:
			table.Exempt = append(table.Exempt, listed)
		case check.Status == engine.StatusPass && check.Demand == nil:
			table.Met = append(table.Met, listed)
		default:
			table.Verified = append(table.Verified, listed)
		}
	}
	return table
}

// governingCheck is the check that decides the verdict, as it is in the governing load case.
func governingCheck(result *engine.Result) *engine.Check {
	for _, c := range result.Cases {
		i := slices.IndexFunc(c.Checks, func(check engine.Check) bool { return check.ID == result.Governing })
		if c.Name == result.GoverningCase && i >= 0 {
			return &c.Checks[i]
		}
	}
	return nil
}
