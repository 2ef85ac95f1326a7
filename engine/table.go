package engine

import (
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// ParseTable reads a table from memory. The name stands for its file in results and problems.
func ParseTable(name string, data []byte) (*Table, error) {
	table, err := run.ParseTable(name, data)
	return (*Table)(table), err
}

// ParseWithTable is [Checker.LoadWithTable] for a design in memory.
func (c *Checker) ParseWithTable(name string, data []byte, loads *Table) (*Design, error) {
	return designOf(c.checker.ParseWith(name, data, (*run.Table)(loads).Source()))
}

// What [Checker.ReadTable] finds.
type (
	// TableReading is how a design reads a table.
	TableReading = run.TableReading
	// TableColumn says how one column is read, with its sign and unit.
	TableColumn = loadtable.Column
)

// ReadTable reads a table as a design in memory would, and checks nothing. A table that is refused is a
// reading with problems; an error means that the design does not say how to read one.
func (c *Checker) ReadTable(ctx context.Context, name string, data []byte, loads *Table) (*TableReading, error) {
	return c.checker.ReadTable(ctx, name, data, (*run.Table)(loads))
}
