// Package model holds what results and traces are made of. It computes nothing.
package model

import (
	"encoding/json"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// ResultFormat is the version of Result as JSON.
const ResultFormat = 1

// Verdict sums up a design or a load case.
type Verdict string

// The verdicts.
const (
	// Pass means that every required check was made and holds.
	Pass Verdict = "pass"
	// Incomplete means that nothing fails, but a check lacks data or lies outside the code's scope.
	Incomplete Verdict = "incomplete"
	// Fail means that a check fails.
	Fail Verdict = "fail"
)

// Status is the outcome of one check.
type Status string

// The statuses. The last three come with a reason.
const (
	StatusPass        Status = "pass"
	StatusFail        Status = "fail"
	StatusNotRequired Status = "not-required"
	StatusMissingData Status = "missing-data"
	StatusOutOfScope  Status = "out-of-scope"
)

// Units names a design's system, si or us, and the units of anchor positions and forces in it.
type Units struct {
	System string `json:"system"`
	Length string `json:"length"`
	Force  string `json:"force"`
}

// Pack identifies a pack of rules. Hash is the SHA-256 of its files.
type Pack struct {
	ID      string `json:"id"`
	Kind    string `json:"kind"`
	Title   string `json:"title,omitempty"`
	Source  string `json:"source,omitempty"`
	Version string `json:"version,omitempty"`
	Hash    string `json:"hash"`
}

// Case is the result of one load case.
type Case struct {
	Name    string  `json:"name"`
	Verdict Verdict `json:"verdict"`
	// Utilisation is the largest of any check.
	Utilisation float64 `json:"utilisation"`
	// Governing is the id of the check that decides the verdict.
	Governing string `json:"governing,omitempty"`
	// Loads is the load case as a design file would give it, in the design's units and axes, and
	// LoadsText the same for people.
	Loads     json.RawMessage `json:"loads,omitempty"`
	LoadsText string          `json:"-"`
	// Anchors is empty where the forces cannot be found; the checks then say why.
	Anchors []Anchor `json:"anchors"`
	Checks  []Check  `json:"checks"`
	// Places has the checks that go from edge to edge, at every edge and row.
	Places []Place `json:"places,omitempty"`
	// Plate is nil without a profile.
	Plate *Plate `json:"plate,omitempty"`
}

// Place is a check at one edge, for one row or group of anchors.
type Place struct {
	Check
	// Edge is left, right, bottom or top, whatever At calls it. Anchors count from 1.
	Edge    string `json:"edge"`
	Anchors []int  `json:"anchors,omitempty"`
}

// Anchor is one anchor's position and forces.
type Anchor struct {
	X  float64 `json:"x"`
	Y  float64 `json:"y"`
	N  float64 `json:"N"`
	Vx float64 `json:"Vx"`
	Vy float64 `json:"Vy"`
}

// Check is one verification, for its governing anchor, group or edge.
type Check struct {
	ID     string `json:"id"`
	Title  string `json:"title,omitempty"`
	Clause string `json:"clause"`
	Status Status `json:"status"`
	// Demand and Resistance, the design value, are nil where they were not computed.
	Demand     *float64 `json:"demand,omitempty"`
	Resistance *float64 `json:"resistance,omitempty"`
	Unit       string   `json:"unit,omitempty"`
	// Utilisation is also nil for a limit, such as a minimum distance, and where no resistance is left.
	Utilisation *float64 `json:"utilisation,omitempty"`
	At          string   `json:"at,omitempty"`
	Reason      string   `json:"reason,omitempty"`
}

func DescribePack(p *rulebook.Pack) Pack {
	return Pack{p.ID, p.Kind, p.Title, p.Source, p.Version, p.Hash}
}

func Weight(v Verdict) int {
	switch v {
	case Pass:
		return 1
	case Incomplete:
		return 2
	case Fail:
		return 3
	}
	return 0
}

// LoadTable says where a result's loads came from, and how they were read.
type LoadTable struct {
	File string `json:"file"`
	// Hash is the SHA-256 of the file.
	Hash string `json:"hash"`
	// Mapping says which column gave which load, with its unit and sign, and repeats what the design
	// states of axes and reactions.
	Mapping []string `json:"mapping"`
	// Notes names every sheet, row and column that was passed over, and whatever else was not plain.
	Notes []string `json:"notes"`
}
