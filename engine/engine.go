// Package engine checks fastenings in concrete against design codes that are written as packs of
// rules.
//
// [Open] chooses the packs, [Checker.Load] reads a design, [Design.Check] verifies it and
// [Design.Explain] traces any figure back to its clause and inputs. A design that fails is a
// [Result], not an error.
//
// # Errors
//
// An error from a file holds every problem in it. [Problems] lists them, also where the error was
// wrapped or joined with others. [errors.As] finds the first [Problem], and [errors.Is] finds the
// cause of any, such as [io/fs.ErrNotExist].
//
// # Cancelling
//
// Each call that can take long has a twin that ends in Context. It stops soon after the context
// does, and returns the context's error and no result.
//
// # Types
//
// Most types are aliases. Their fields are documented where they are declared: follow the link, or
// run go doc on the name after the equals sign.
package engine

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// Options choose the packs, and win over what a design file says. The zero value leaves it all to
// the design.
type Options = run.Options

// Checker reads designs and compiles the rules for them. It is safe for concurrent use.
type Checker struct{ checker *run.Checker }

// Open reads the packs that the options name.
func Open(options Options) (*Checker, error) {
	checker, err := run.Open(options)
	if err != nil {
		return nil, err
	}
	return &Checker{checker}, nil
}

// Load reads a design file in YAML or JSON, and the packs and catalogues that it names by their paths.
func (c *Checker) Load(path string) (*Design, error) { return designOf(c.checker.Load(path)) }

// Parse reads a design from memory. The name stands for its file in results and problems.
// No path that the design names is read.
func (c *Checker) Parse(name string, data []byte) (*Design, error) {
	return designOf(c.checker.Parse(name, data))
}

// LoadWithTable is [Checker.Load] with a table's load cases in place of the design's own, which it
// need not have. With a nil table it is just Load.
func (c *Checker) LoadWithTable(path string, loads *Table) (*Design, error) {
	return designOf(c.checker.LoadWithTable(path, (*run.Table)(loads)))
}

// Table is an open file of load cases in CSV, TSV or xlsx. Many designs can share it, also at once.
type Table run.Table

// OpenTable opens a table. Its rows are read as a design is checked, so it has to stay open until then.
func OpenTable(path string) (*Table, error) {
	table, err := run.OpenTable(path)
	return (*Table)(table), err
}

// Close releases the table's file.
func (t *Table) Close() error { return (*run.Table)(t).Close() }

// Problem is one thing wrong with a design or a pack. Line and Column are 0 where unknown.
type Problem = model.Problem

// Problems lists the problems in an error. An error from elsewhere is a problem with no place.
func Problems(err error) []Problem { return model.Problems(err) }
