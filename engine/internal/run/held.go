package run

import (
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// mostHeld is the most load cases that [LoadSource.Held] keeps in memory.
const mostHeld = 50_000

// Held reads the loads once for many variants of one design. Loads that are too many, or have a problem, are
// read anew for each. It is nil for a nil source.
func (loads LoadSource) Held() LoadSource {
	if loads == nil {
		return nil
	}
	var once sync.Once
	var held []design.Case
	return func(d *Design, own source.Node, mapping *loadtable.Mapping) error {
		once.Do(func() {
			if loads(d, own, mapping) == nil {
				held = allOf(d.Rows())
			}
		})
		if held == nil {
			return loads(d, own, mapping)
		}
		d.Rows = func() CaseReader { return &heldCases{listedCases{cases: held}, d.Adopter()} }
		return nil
	}
}

func allOf(reader CaseReader) (cases []design.Case) {
	for len(cases) <= mostHeld {
		var c design.Case
		if more, err := reader.Next(&c); err != nil {
			break
		} else if !more {
			return cases
		}
		cases = append(cases, c)
	}
	return nil
}

type heldCases struct {
	listedCases
	adopter *Adopter
}

func (h *heldCases) Next(c *design.Case) (bool, error) {
	own := c.Values[:0]
	if more, err := h.listedCases.Next(c); !more {
		return false, err
	}
	c.Values = append(own, c.Values...)
	return true, h.adopter.Adopt(c)
}
