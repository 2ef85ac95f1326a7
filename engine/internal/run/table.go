package run

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
)

// Table is an open file of load cases in CSV, TSV or xlsx. Many designs can share it, also at once.
type Table struct{ file *table.File }

// OpenTable opens a table. Its rows are read as a design is checked, so it has to stay open until then.
func OpenTable(path string) (*Table, error) {
	large, err := source.OpenLarge(path, table.MaxFileSize)
	if err != nil {
		return nil, err
	}
	file, err := table.Open(large)
	if err != nil {
		_ = large.Close()
		return nil, err
	}
	return &Table{file}, nil
}

// ParseTable reads a table from memory. The name stands for its file in results and problems.
func ParseTable(name string, data []byte) (*Table, error) {
	file, err := table.Open(source.InMemory(name, data))
	if err != nil {
		return nil, err
	}
	return &Table{file}, nil
}

// Header finds the table's header, and holds it against a mapping.
func (t *Table) Header(mapping *loadtable.Mapping) (*loadtable.Table, error) {
	return mapping.Bind(t.file)
}

// Describe says how a reader, which has come to the end, read the table.
func (t *Table) Describe(reader *loadtable.Reader) *model.LoadTable {
	return &model.LoadTable{File: t.file.Name, Hash: t.file.Hash, Mapping: reader.Described(), Notes: reader.Notes()}
}

// Close releases the table's file.
func (t *Table) Close() error { return t.file.Close() }

// LoadWithTable is [Checker.Load] with a table's load cases in place of the design's own, which it
// need not have. With a nil table it is just Load.
func (c *Checker) LoadWithTable(path string, loads *Table) (*Design, error) {
	data, err := source.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return c.ParseFile(path, data, loads.Source())
}

// Source is nil for a nil table.
func (t *Table) Source() LoadSource {
	if t == nil {
		return nil
	}
	return t.Bind
}

// tableCases reads a table for one run.
type tableCases struct {
	*loadtable.Reader
	table *Table
	// replaced says what became of the design's own loads.
	replaced []string
}

func (t *Table) Bind(d *Design, own source.Node, mapping *loadtable.Mapping) error {
	if slices.ContainsFunc(d.options.Set, design.SetsLoads) {
		return source.Errorf(source.Pos{File: source.CommandLine},
			"the table replaces the design's loads, so a change to them would be lost; set load_table.every_row.KEY instead")
	}
	bound, err := t.Header(mapping)
	if err != nil {
		return err
	}
	replaced := bound.Replaces(own)
	d.Rows = func() CaseReader { return tableCases{bound.Read(), t, replaced} }
	return nil
}

func (r *Result) describeTable(reader CaseReader) {
	if t, ok := reader.(tableCases); ok {
		r.LoadTable = t.table.Describe(t.Reader)
		r.LoadTable.Notes = append(r.LoadTable.Notes, t.replaced...)
	}
}

// Narrowed returns a design that has its load cases at hand: of a table, the one of a name or,
// without a name, those that govern.
func (d *Design) Narrowed(ctx context.Context, name string) (*Design, error) {
	if d.Rows == nil {
		return d, nil
	}
	if name == "" {
		result, err := d.Stream(ctx, StreamOptions{})
		if err != nil {
			return nil, err
		}
		return result.governed, nil
	}
	var found []design.Case
	var near []string
	var c design.Case
	for reader := d.Rows(); ; {
		more, err := reader.Next(&c)
		switch err = cmp.Or(err, ctx.Err()); {
		case err != nil:
			return nil, err
		case more && c.Name == name:
			found = append(found, c.Clone())
		case more && len(near) < 1000:
			near = append(near, c.Name)
		case !more && found == nil:
			return nil, fmt.Errorf("the table has no load case %q%s", name, source.Suggest(name, near))
		case !more:
			narrow := d.withCases(found)
			return narrow, narrow.validate()
		}
	}
}

func (d *Design) withCases(cases []design.Case) *Design {
	narrow, inputs := *d, *d.Inputs
	inputs.Cases, narrow.Inputs, narrow.Rows = cases, &inputs, nil
	return &narrow
}
