package project

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

func (p *Project) openTable(ps *source.Problems) {
	named := p.root.Get("loads")
	if !named.IsScalar() {
		ps.Add(p.root.Pos(), "loads: name the table of reactions here, or give it with --loads")
		return
	}
	var err error
	if p.table, err = run.OpenTable(beside(p.root.File, named.Raw())); err != nil {
		ps.Add(named.Pos(), "loads: %v", err)
	}
	p.ownsTable = err == nil
}

// bind reads the table's header for all the designs at once.
func (p *Project) bind(ps *source.Problems) {
	valid := slices.DeleteFunc(slices.Clone(p.bases), func(b *base) bool { return b.design == nil })
	if len(valid) == 0 {
		return
	}
	isChannel := func(b *base) bool { return b.design.File.Root.Get("channel").Exists() }
	target := loadtable.Target{System: valid[0].design.File.System, Channel: isChannel(valid[0]), Supports: true}
	seen := map[[2]string]bool{}
	for _, b := range valid {
		if target.NoDefaultUnits = target.NoDefaultUnits || b.design.File.System != target.System; isChannel(b) != target.Channel {
			ps.Add(p.root.Get(supportsKey).Pos(), "%s and %s cannot share a table: a channel's rows are its bolts, and a plate's are load cases", valid[0].name, b.name)
			return
		}
		for _, input := range b.design.Program.Book.Inputs() {
			if key := [2]string{input.Input.Keys[0], input.Input.Range}; !seen[key] {
				seen[key], target.Inputs = true, append(target.Inputs, input)
			}
		}
	}
	mapping, err := target.ReadMapping(p.root.Get(design.TableKey))
	if err == nil && p.table != nil {
		p.bound, err = p.table.Header(mapping)
	}
	if ps.Merge(ofProject(err)); err != nil || p.bound == nil {
		return
	}
	for _, b := range valid {
		p.warnOfOwnLoads(b)
	}
}

func (p *Project) warnOfOwnLoads(b *base) {
	stated := b.design.File.Root.Get(design.TableKey)
	if slices.ContainsFunc(stated.Fields(new(source.Problems)), func(f source.Field) bool { return !strings.EqualFold(f.Name, "every_row") }) {
		p.warnings = append(p.warnings, fmt.Sprintf("%s has a load_table of its own. Only its every_row counts; the project says how the table is read", b.name))
	}
	if !stated.Get("every_row").Exists() {
		for _, note := range p.bound.Replaces(b.own) {
			p.warnings = append(p.warnings, b.name+": "+note)
		}
	}
}

var toProject = strings.NewReplacer(" in the design,", " in the project,", " in the design;", " in the project;", " in the design\n", " in the project\n")

// ofProject rewords a table's problems, whose cure lies in the project file.
func ofProject(err error) error {
	var ps source.Problems
	for _, problem := range source.Split(err) {
		problem.Message = strings.TrimSuffix(toProject.Replace(problem.Message+"\n"), "\n")
		ps.Merge(problem)
	}
	return ps.Err()
}

// fitter makes a row of the table a load case of one design.
type fitter struct {
	*run.Adopter
	turner
	everyRow design.Case
}

func newFitter(d *run.Design, b *base) *fitter {
	return &fitter{d.Adopter(), newTurner(d), design.Case{Values: slices.Clone(b.everyRow)}}
}

func (f *fitter) fit(c *design.Case, angle float64) error {
	if err := f.Adopt(c); err != nil {
		return err
	}
	f.turn(c, angle)
	err := f.Adopt(&f.everyRow)
	for _, given := range f.everyRow.Values {
		if !slices.ContainsFunc(c.Values, func(g rulebook.Given) bool { return g.Input == given.Input }) {
			c.Values = append(c.Values, given)
		}
	}
	return err
}

// baseLoads reads the rows of one design's nodes, or of one of them.
type baseLoads struct {
	*loadtable.Reader
	project *Project
	base    *base
	fitter  *fitter
	only    string
	entries map[string]*entry
}

// loads starts a pass for a base, whose design d may have another product by now.
func (p *Project) loads(d *run.Design, b *base, only string) *baseLoads {
	return &baseLoads{p.bound.Read(), p, b, newFitter(d, b), only, map[string]*entry{}}
}

func (l *baseLoads) Next(c *design.Case) (bool, error) {
	for {
		more, err := l.Reader.Next(c)
		if !more || err != nil {
			return more, ofProject(err)
		}
		e, known := l.entries[l.Node()]
		if !known {
			e = l.project.entryOf(l.Node())
			l.entries[l.Node()] = e
		}
		if e != nil && e.base == l.base && (l.only == "" || l.only == l.Node()) {
			return true, l.fitter.fit(c, e.angle)
		}
	}
}
