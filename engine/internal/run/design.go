package run

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// ExpectKeys are those of a fixture's `expect`.
var ExpectKeys = []string{"source", "tolerance", "verdict", "mentions", "values", "cases"}

// Design is a valid design with the rules that apply to it. It is safe for concurrent use.
type Design struct {
	File    *design.File
	Inputs  *design.Design
	Program *graph.Program
	options Options
	// checker is what it was read with.
	checker  *Checker
	hasTable bool
	// product is the one that the design takes from a catalogue, or nil.
	product *catalog.Product
	// Rows, unless nil, reads load cases that stand in for those of inputs.
	Rows func() CaseReader
}

// Load reads a design file in YAML or JSON.
func (c *Checker) Load(path string) (*Design, error) { return c.LoadWithTable(path, nil) }

// Parse reads a design from memory. The name stands for its file in results and problems.
func (c *Checker) Parse(name string, data []byte) (*Design, error) {
	return c.ParseWith(name, data, nil)
}

// LoadSource gives a design load cases in place of its own.
type LoadSource func(d *Design, own source.Node, mapping *loadtable.Mapping) error

func (c *Checker) ParseWith(name string, data []byte, loads LoadSource) (*Design, error) {
	file, err := design.Open(name, data, c.Options.Set)
	if file == nil {
		return nil, err
	}
	return c.read(file, err, loads)
}

// ReadChanged reads a design from a file that has the checker's settings already, with further ones.
func (c *Checker) ReadChanged(file *design.File, settings []string, loads LoadSource) (*Design, error) {
	changed := *c
	changed.Options.Set = slices.Concat(c.Options.Set, settings)
	file, err := file.With(settings)
	return changed.read(file, err, loads)
}

// Unloaded reads the design again with further KEY=VALUE settings, and without load cases.
func (d *Design) Unloaded(settings ...string) (*Design, error) {
	return d.checker.ReadChanged(d.File, settings, func(*Design, source.Node, *loadtable.Mapping) error { return nil })
}

// HasTable reports whether the load cases come from outside the design's file.
func (d *Design) HasTable() bool { return d.hasTable }

// Product is the one that the design takes from a catalogue, or nil.
func (d *Design) Product() *catalog.Product { return d.product }

// read reports the problems that the file has already with its own.
func (c *Checker) read(file *design.File, problems error, loads LoadSource) (*Design, error) {
	var ps source.Problems
	ps.Merge(problems)
	var own source.Node
	if loads != nil {
		own = file.TakeLoads()
	}
	stack, err := c.Stack(file)
	if err != nil {
		// The rest of the file is still worth reading, against whatever any code declares.
		ps.Merge(err)
		_, err = file.Read(nil, c.InputsOfAll)
		ps.Merge(err)
		return nil, ps.Err()
	}
	d := &Design{File: file, options: c.Options, checker: c, hasTable: loads != nil}
	d.Program, err = c.Compile(stack)
	ps.Merge(err)
	compiles := err == nil
	d.Inputs, err = file.Read(d.Program.Book.Inputs(), c.InputsOfAll)
	ps.Merge(err)
	mapping, err := loadtable.ReadMapping(file, d.Program.Book.Inputs())
	ps.Merge(err)
	if loads == nil && len(d.Inputs.Cases) == 0 {
		ps.Add(file.Root.Pos(), "the design has no loads; list them under `loads`, or give a table with --loads")
	} else if loads != nil && compiles && err == nil {
		ps.Merge(loads(d, own, mapping))
	}
	if compiles {
		ps.Merge(c.supply(d))
		ps.Merge(d.validate())
	}
	if ps.Len() > 0 {
		return nil, ps.Err()
	}
	return d, nil
}

// validate runs the packs' own tests of the input, such as two anchors at one spot.
func (d *Design) validate() error {
	var ps source.Problems
	m := d.Machine(graph.Options{})
	m.Start(nil)
	ps.Merge(m.Validate(false, d.File.Root.Pos()))
	for _, c := range d.Inputs.Cases {
		m.Start(c.Values)
		ps.Merge(m.Validate(true, c.Pos))
	}
	return ps.Err()
}

func (d *Design) Machine(options graph.Options) *graph.Machine {
	options.System = d.File.System
	return d.Program.NewMachine(d.Inputs.Values, options)
}
