package project

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Options say what a caller wants of a project's load cases as they pass.
type Options struct {
	// Each is called with every load case, in the order of the table, on the caller's goroutine. An error
	// from it ends the run. With Each, the result has its audit record.
	Each func(*SupportCase) error
	// Progress is called now and then with the load cases done, and their share of the whole.
	Progress func(cases int, share float64)
}

// support gathers a node's load cases. It keeps two, however many there are.
type support struct {
	Support
	entry              *entry
	governing, largest design.Case
	// governingUtilisation is less than Utilisation where an incomplete case governs.
	governingUtilisation float64
	each                 func(*SupportCase) error
	take                 run.Take
}

// pass is one run through the loads. Its reader and its supports' tallies are on different goroutines.
type pass struct {
	*Project
	options  Options
	supports []*support
	byName   map[string]*support
	// last is the support of the load case that was just read.
	last *support
}

func (p *Project) newPass(options Options) *pass {
	return &pass{Project: p, options: options, byName: map[string]*support{}}
}

func (p *pass) support(node string) *support {
	s := p.byName[node]
	if s == nil {
		s = &support{Support: Support{Name: strings.Clone(node)}, entry: p.entryOf(node), each: p.options.Each}
		s.take = s.count
		p.supports, p.byName[s.Name] = append(p.supports, s), s
	}
	return s
}

func (s *support) hasDesign() bool { return s.entry != nil && s.entry.base != nil }

func (s *support) count(input *design.Case, c *model.Case) error {
	name := strings.TrimPrefix(c.Name, s.Name+loadtable.NameJoint)
	if s.Cases++; s.Cases == 1 || c.Utilisation > s.Utilisation {
		s.Utilisation = c.Utilisation
		keep(&s.largest, input)
	}
	if weight := model.Weight(c.Verdict) - model.Weight(s.Verdict); weight > 0 || weight == 0 && c.Utilisation > s.governingUtilisation {
		s.Verdict, s.Governing, s.Case, s.governingUtilisation = c.Verdict, c.Governing, name, c.Utilisation
		keep(&s.governing, input)
	}
	if s.each == nil {
		return nil
	}
	loads, _ := input.Written(s.entry.base.design.File.System)
	return s.each(&SupportCase{s.Name, model.CaseSummary{Name: name, Verdict: c.Verdict, Utilisation: c.Utilisation, Governing: c.Governing}, loads})
}

// keep copies a case whose memory is about to be reused.
func keep(into, c *design.Case) {
	*into = design.Case{Name: c.Name, Pos: c.Pos, Values: append(into.Values[:0], c.Values...)}
}

// tableLoads gives the rows of the nodes that have a design, each fitted to it.
type tableLoads struct {
	*loadtable.Reader
	pass    *pass
	fitters []*fitter
}

func (l *tableLoads) Next(c *design.Case) (bool, error) {
	for {
		more, err := l.Reader.Next(c)
		if !more || err != nil {
			return more, ofProject(err)
		}
		if s := l.pass.support(l.Node()); s.hasDesign() {
			l.pass.last = s
			return true, l.fitters[s.entry.base.index].fit(c, s.entry.angle)
		}
	}
}

// Check reads the table once, and verifies every load case of every support on all cores. An error never comes with a result.
func (p *Project) Check(ctx context.Context, options Options) (*Result, error) {
	pass := p.newPass(options)
	loads := &tableLoads{Reader: p.bound.Read(), pass: pass}
	loads.OnNode = func(node string) { pass.support(node) }
	for _, b := range p.bases {
		loads.fitters = append(loads.fitters, newFitter(b.design, b))
	}
	result, err := pass.run(ctx, loads)
	if err != nil {
		return nil, err
	}
	result.LoadTable = p.table.Describe(loads.Reader)
	result.loadsOf = func(d *run.Design, s *support) run.CaseReader { return p.loads(d, s.entry.base, s.Name) }
	return result, nil
}

func (p *pass) run(ctx context.Context, loads run.CaseReader) (*Result, error) {
	together := run.Together{Reader: loads, Progress: p.options.Progress, Owner: func() (int, run.Take) { return p.last.entry.base.index, p.last.take }}
	for _, b := range p.bases {
		together.Designs = append(together.Designs, b.design)
	}
	designs, err := together.Stream(ctx)
	if err != nil {
		return nil, err
	}
	var ps source.Problems
	warnings := p.holdNodes(p.supports, &ps)
	if ps.Len() > 0 {
		return nil, ps.Err()
	}
	r := &Result{Designs: slices.DeleteFunc(designs, func(d *run.Result) bool { return d == nil }), supports: p.supports}
	r.Summary = Summary{
		Format: model.ResultFormat, Project: cmp.Or(p.title, p.root.File), File: p.root.File, Warnings: append(append([]string{}, p.warnings...), warnings...),
	}
	r.sumUp()
	if p.options.Each != nil {
		r.Record = p.record()
	}
	return r, nil
}

func (s *support) conclude() {
	switch {
	case s.entry == nil:
		s.Verdict, s.Reason = model.Incomplete, "no entry of the project names this node"
	case s.entry.base == nil:
		s.Verdict, s.Reason = Skipped, s.entry.skip
	case s.Cases == 0:
		s.Verdict, s.Reason = model.Incomplete, "the table has no combination for this node"
	default:
		s.Loads, s.LoadsText = s.governing.Written(s.entry.base.design.File.System)
	}
	if s.hasDesign() {
		s.Design, s.Angle = s.entry.base.name, s.entry.angle
	}
}

// worst returns the support that decides the verdict, of those that count, or nil.
func (r *Result) worst(counts func(*support) bool) *support {
	var worst *support
	for _, s := range r.supports {
		if counts(s) && (worst == nil || cmp.Or(model.Weight(s.Verdict)-model.Weight(worst.Verdict), cmp.Compare(s.governingUtilisation, worst.governingUtilisation)) > 0) {
			worst = s
		}
	}
	return worst
}

func (r *Result) sumUp() {
	counts := map[model.Verdict]*int{model.Pass: &r.Passed, model.Fail: &r.Failed, model.Incomplete: &r.Incomplete, Skipped: &r.Skipped}
	for _, s := range r.supports {
		s.conclude()
		*counts[s.Verdict]++
		r.Supports, r.Utilisation = append(r.Supports, s.Support), max(r.Utilisation, s.Utilisation)
	}
	// Every design has a node in the table, so some support is not skipped.
	worst := r.worst(func(s *support) bool { return s.Verdict != Skipped })
	r.Verdict, r.GoverningSupport, r.Governing, r.GoverningCase = worst.Verdict, worst.Name, worst.Governing, worst.Case
}

func (p *Project) record() *Record {
	record := &Record{Program: model.ThisProgram(), Options: model.RecordedOptions(p.checker.Options), Project: p.root.JSON(), Designs: map[string]json.RawMessage{}}
	record.OptionsHash = model.HashOf(record.Options)
	for _, b := range p.bases {
		record.Designs[b.name] = b.design.File.Root.JSON()
	}
	return record
}
