package run

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Adopter gives a design load cases that were read for other rules. It is for one goroutine.
type Adopter struct {
	design *Design
	own    map[*rulebook.Rule]*rulebook.Rule
}

// Adopter returns a new one.
func (d *Design) Adopter() *Adopter { return &Adopter{d, map[*rulebook.Rule]*rulebook.Rule{}} }

// Adopt points a case's values at the design's own inputs of the same keys.
func (a *Adopter) Adopt(c *design.Case) error {
	for i := range c.Values {
		given := &c.Values[i]
		own, known := a.own[given.Input]
		if !known {
			own = a.find(given.Input)
			a.own[given.Input] = own
		}
		key := strings.TrimPrefix(given.Input.Input.Keys[0], rulebook.CasePrefix)
		if own == nil {
			return source.Errorf(given.Value.Pos, "%s has no use for %s under its code", a.design.File.Root.File, key)
		}
		if own != given.Input && own.Type == "text" && given.Value.Items == nil {
			if _, err := own.Parse(given.Value.Text, a.design.File.System); err != nil {
				return source.Errorf(given.Value.Pos, "%s, for %s: %v", key, a.design.File.Root.File, err)
			}
		}
		given.Input = own
	}
	return nil
}

func (a *Adopter) find(other *rulebook.Rule) *rulebook.Rule {
	inputs := a.design.Program.Book.Inputs()
	if slices.Contains(inputs, other) {
		return other
	}
	for _, own := range inputs {
		if slices.Contains(own.Input.Keys, other.Input.Keys[0]) && own.Input.Range == other.Input.Range {
			return own
		}
	}
	return nil
}

// Under returns the design with other load cases, which may have been read for other rules.
func (d *Design) Under(cases []design.Case) (*Design, error) {
	adopter, own := d.Adopter(), make([]design.Case, len(cases))
	for i, c := range cases {
		own[i] = c.Clone()
		if err := adopter.Adopt(&own[i]); err != nil {
			return nil, err
		}
	}
	under := d.withCases(own)
	return under, under.validate()
}
