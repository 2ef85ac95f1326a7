package engine

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// ResultFormat is the version of Result as JSON.
const ResultFormat = model.ResultFormat

// Result is a checked design. Its numbers are in the design's units, and are not rounded. It
// marshals to the program's JSON.
type Result run.Result

// Governed returns the design with only the load cases that govern a check or the verdict.
// Explaining those needs no second pass through a long table. It is nil for a result read from JSON.
func (r *Result) Governed() *Design {
	design, _ := designOf((*run.Result)(r).Governed(), nil)
	return design
}

// Verdict sums up a design or a load case.
type Verdict = model.Verdict

// The verdicts.
const (
	// Pass means that every required check was made and holds.
	Pass = model.Pass
	// Incomplete means that nothing fails, but a check lacks data or lies outside the code's scope.
	Incomplete = model.Incomplete
	// Fail means that a check fails.
	Fail = model.Fail
)

// Status is the outcome of one check.
type Status = model.Status

// The statuses. The last three come with a reason.
const (
	StatusPass        = model.StatusPass
	StatusFail        = model.StatusFail
	StatusNotRequired = model.StatusNotRequired
	StatusMissingData = model.StatusMissingData
	StatusOutOfScope  = model.StatusOutOfScope
)

// The parts of a [Result].
type (
	// Case is the result of one load case.
	Case = model.Case
	// Anchor is one anchor's position and forces.
	Anchor = model.Anchor
	// Check is one verification, for its governing anchor, group or edge.
	Check = model.Check
	// Place is a check at one edge, for one row or group of anchors.
	Place = model.Place
	// Plate is what the analysis of a plate with a profile finds in one load case.
	Plate = model.Plate
	// PlateAnchor is one anchor's axial force under the rigid plate and under the elastic one.
	PlateAnchor = model.PlateAnchor
	// Envelope sums up all the load cases of a design.
	Envelope = model.Envelope
	// WorstCheck is a check with the name of its governing load case.
	WorstCheck = model.WorstCheck
	// CaseSummary is the verdict of one load case.
	CaseSummary = model.CaseSummary
	// Units names a design's system, si or us, and its units of length and force.
	Units = model.Units
	// Heading is the title block of a design's report.
	Heading = design.Heading
	// Override is a rule of the code or the annex that a product or a vendor pack has changed.
	Override = model.Override
	// Pack identifies a pack of rules.
	Pack = model.Pack
	// LoadTable says where a result's loads came from, and how they were read.
	LoadTable = model.LoadTable
)
