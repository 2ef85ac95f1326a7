package run

import (
	"cmp"
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

const casesShown = 5

// TableReading is how a design reads a table, before anything is checked.
type TableReading struct {
	// LoadTable has no mapping and no notes if the header is refused.
	model.LoadTable
	Columns []loadtable.Column `json:"columns"`
	// Cases counts the load cases, and First gives the first few in the design's axes and units.
	Cases int      `json:"cases"`
	First []string `json:"first"`
	// Problems are why the table is refused, and Advice is the section load_table that would probably read it.
	Problems []model.Problem `json:"problems"`
	Advice   string          `json:"advice,omitempty"`
}

// ReadTable reads a table as a design would, and checks nothing. An error means that the design does not say how.
func (c *Checker) ReadTable(ctx context.Context, name string, data []byte, t *Table) (*TableReading, error) {
	var mapping *loadtable.Mapping
	_, err := c.ParseWith(name, data, func(_ *Design, _ source.Node, m *loadtable.Mapping) error {
		mapping = m
		return nil
	})
	if mapping == nil {
		return nil, err
	}
	r := &TableReading{LoadTable: model.LoadTable{File: t.file.Name, Hash: t.file.Hash}}
	bound, err := t.Header(mapping)
	if err != nil {
		r.Columns, r.Problems, r.Advice = bound.Columns(), model.Problems(err), bound.Advice()
		return r, nil
	}
	var ps source.Problems
	var loads design.Case
	reader := bound.Read()
	for more := true; more && ps.Len() < maxCaseProblems && ctx.Err() == nil; {
		if more, err = reader.Next(&loads); !more || err != nil {
			ps.Merge(err)
		} else if r.Cases++; r.Cases <= casesShown {
			_, text := loads.Written(mapping.System)
			r.First = append(r.First, loads.Name+": "+cmp.Or(text, "no loads"))
		}
	}
	r.LoadTable, r.Columns, r.Problems = *t.Describe(reader), reader.Columns(), model.Problems(ps.Err())
	return r, ctx.Err()
}
