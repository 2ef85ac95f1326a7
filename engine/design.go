package engine

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Design is a valid design with the rules that apply to it. It is safe for concurrent use.
type Design struct {
	file    *design.File
	inputs  *design.Design
	program *graph.Program
	options Options
	// rows, unless nil, reads load cases that stand in for those of inputs.
	rows func() caseReader
}

// Load reads a design file in YAML or JSON.
func (c *Checker) Load(path string) (*Design, error) { return c.LoadWithTable(path, nil) }

// Parse reads a design from memory. The name stands for its file in results and problems.
func (c *Checker) Parse(name string, data []byte) (*Design, error) { return c.parse(name, data, nil) }

// loadSource gives a design load cases in place of its own.
type loadSource func(d *Design, own source.Node, mapping *loadtable.Mapping) error

func (c *Checker) parse(name string, data []byte, loads loadSource) (*Design, error) {
	var ps source.Problems
	file, err := design.Open(name, data, c.options.Set)
	if ps.Merge(err); file == nil {
		return nil, err
	}
	var own source.Node
	if loads != nil {
		own = file.TakeLoads()
	}
	stack, err := c.stack(file)
	if err != nil {
		// The rest of the file is still worth reading, against whatever any code declares.
		ps.Merge(err)
		_, err = file.Read(nil, c.inputsOfAll)
		ps.Merge(err)
		return nil, ps.Err()
	}
	d := &Design{file: file, options: c.options}
	d.program, err = c.compile(stack)
	ps.Merge(err)
	compiles := err == nil
	d.inputs, err = file.Read(d.program.Book.Inputs(), c.inputsOfAll)
	ps.Merge(err)
	mapping, err := loadtable.ReadMapping(file, d.program.Book.Inputs())
	ps.Merge(err)
	if loads == nil && len(d.inputs.Cases) == 0 {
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
	m := d.machine(graph.Options{})
	m.Start(nil)
	ps.Merge(m.Validate(false, d.file.Root.Pos()))
	for _, c := range d.inputs.Cases {
		m.Start(c.Values)
		ps.Merge(m.Validate(true, c.Pos))
	}
	return ps.Err()
}

func (d *Design) machine(options graph.Options) *graph.Machine {
	options.System = d.file.System
	return d.program.NewMachine(d.inputs.Values, options)
}
