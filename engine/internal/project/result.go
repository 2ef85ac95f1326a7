package project

import (
	"encoding/json"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// Skipped stands in the place of a verdict for a support that the project leaves out with a reason.
const Skipped model.Verdict = "skipped"

// Summary is what a project comes to.
type Summary struct {
	Format int `json:"format"`
	// Project is the project's title, or else its file's name.
	Project string `json:"project"`
	File    string `json:"file"`

	// Verdict is the worst of any support, and Utilisation the largest.
	Verdict     model.Verdict `json:"verdict"`
	Utilisation float64       `json:"utilisation"`
	// These name the support, the check and the load case that decide the verdict.
	GoverningSupport string `json:"governing_support,omitempty"`
	Governing        string `json:"governing,omitempty"`
	GoverningCase    string `json:"governing_case,omitempty"`

	// These count the supports.
	Passed     int `json:"passed"`
	Failed     int `json:"failed"`
	Incomplete int `json:"incomplete"`
	Skipped    int `json:"skipped"`
	// Supports has every node, in the order of the table.
	Supports []Support `json:"supports"`

	// Warnings are the project's own. Each design's result has more.
	Warnings  []string         `json:"warnings"`
	LoadTable *model.LoadTable `json:"load_table,omitempty"`
	// Record is what, with every load case, it takes to compute the result again.
	Record *Record `json:"record,omitempty"`
}

// Support is one node of the table, with the load case and the check that decide its verdict.
type Support struct {
	Name string `json:"support"`
	// Design is the file as the project names it, and is empty for a node that has none.
	Design string `json:"design,omitempty"`
	// Angle is in degrees, anticlockwise.
	Angle   float64       `json:"angle,omitempty"`
	Case    string        `json:"case,omitempty"`
	Verdict model.Verdict `json:"verdict"`
	// Utilisation is the largest of any of its load cases, which Cases counts.
	Utilisation float64 `json:"utilisation"`
	Governing   string  `json:"governing,omitempty"`
	Cases       int     `json:"cases"`
	// Reason says why no load case was checked.
	Reason string `json:"reason,omitempty"`
	// Loads is the governing load case as a design file would give it, in the design's units and turned axes.
	// LoadsText is the same for people.
	Loads     json.RawMessage `json:"loads,omitempty"`
	LoadsText string          `json:"-"`
}

// SupportCase is the verdict of one load case at one support.
type SupportCase struct {
	Support string `json:"support"`
	model.CaseSummary
	// Loads is as in [Support].
	Loads json.RawMessage `json:"loads"`
}

// Record holds the files of a project, after the changes of Options.Set.
type Record struct {
	Program model.Program         `json:"program"`
	Options model.RecordedOptions `json:"options"`
	Project json.RawMessage       `json:"project"`
	// Designs has each under the name that the project gives it.
	Designs map[string]json.RawMessage `json:"designs"`
	// OptionsHash is as in the record of a design.
	OptionsHash string `json:"options_hash,omitempty"`
}

// Result is a checked project.
type Result struct {
	Summary
	// Designs has the result of each design over all its supports, unless it had no load case.
	Designs []*run.Result `json:"designs"`

	supports []*support
	// loadsOf reads one support's load cases again, from the table or the record.
	loadsOf func(*run.Design, *support) run.CaseReader
}

// Governed returns the design of Supports[i] with its load cases that govern, or nil if it has none.
func (r *Result) Governed(i int) (*run.Design, []design.Case) {
	s := r.supports[i]
	if s.Cases == 0 {
		return nil, nil
	}
	return s.entry.base.design, []design.Case{s.governing, s.largest}
}
