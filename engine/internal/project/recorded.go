package project

import (
	"context"
	"errors"
	"fmt"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Recheck computes a project again from a result with its record, and from its load cases, which recorded gives by their place.
func Recheck(ctx context.Context, c *run.Checker, then *Summary, cases int, recorded func(int) (SupportCase, error), options Options) (*Result, error) {
	var ps source.Problems
	p := parse(c, then.File, then.Record.Project, func(b *base) ([]byte, error) {
		if then.Record.Designs[b.name] == nil {
			return nil, errors.New("the record lacks it")
		}
		return then.Record.Designs[b.name], nil
	}, &ps)
	if ps.Len() > 0 {
		return nil, ps.Err()
	}
	loads := &recordedLoads{pass: p.newPass(options), count: cases, recorded: recorded}
	for _, s := range then.Supports {
		loads.pass.support(s.Name)
	}
	for _, b := range p.bases {
		loads.schemas = append(loads.schemas, design.Schema(b.design.Program.Book.Inputs()))
	}
	result, err := loads.pass.run(ctx, loads)
	if err != nil {
		return nil, err
	}
	result.loadsOf = func(_ *run.Design, s *support) run.CaseReader {
		return &recordedLoads{pass: p.newPass(Options{}), schemas: loads.schemas, count: cases, recorded: recorded, only: s.Name}
	}
	return result, nil
}

// recordedLoads are in their designs' axes already.
type recordedLoads struct {
	pass        *pass
	schemas     []*design.Key
	count, done int
	recorded    func(int) (SupportCase, error)
	// only, unless empty, is the one support whose cases are given.
	only string
}

func (l *recordedLoads) Share() float64 { return float64(l.done) / float64(max(l.count, 1)) }

func (l *recordedLoads) Next(c *design.Case) (bool, error) {
	for l.done < l.count {
		was, err := l.recorded(l.done)
		if l.done++; err != nil || was.Loads == nil || !l.pass.support(was.Support).hasDesign() {
			return true, fmt.Errorf("load case %d lacks its loads, or a support with a design", l.done)
		}
		if l.only == "" || was.Support == l.only {
			return true, l.read(was, c)
		}
	}
	return false, nil
}

func (l *recordedLoads) read(was SupportCase, c *design.Case) error {
	l.pass.last = l.pass.support(was.Support)
	b := l.pass.last.entry.base
	loads, err := source.Parse(l.pass.root.File, was.Loads)
	if err == nil {
		*c, err = design.ReadCase(was.Support+loadtable.NameJoint+was.Name, loads, l.schemas[b.index], b.design.File.System)
	}
	return err
}
