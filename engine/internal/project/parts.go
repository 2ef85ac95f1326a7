package project

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/selection"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Design returns one support's design under that support's loads, and the full name of one of its load cases.
// Without a support's name, it is the one that the load case's name starts with, or else the worst that was checked.
func (p *Project) Design(ctx context.Context, name, loadCase string) (*run.Design, string, error) {
	result, err := p.Check(ctx, Options{})
	if err != nil {
		return nil, "", err
	}
	return result.Design(name, loadCase)
}

// Design is [Project.Design] for a project that has been checked.
func (r *Result) Design(name, loadCase string) (*run.Design, string, error) {
	if node, _, found := strings.Cut(loadCase, loadtable.NameJoint); name == "" && found && r.named(node) != nil {
		name = node
	}
	s, err := r.checked(name)
	if err != nil {
		return nil, "", err
	}
	if prefix := s.Name + loadtable.NameJoint; loadCase != "" {
		loadCase = prefix + strings.TrimPrefix(loadCase, prefix)
	}
	d := *s.entry.base.design
	d.Rows = func() run.CaseReader { return r.loadsOf(&d, s) }
	return &d, loadCase, nil
}

func (r *Result) named(name string) *support {
	if i := slices.IndexFunc(r.supports, func(s *support) bool { return strings.EqualFold(s.Name, name) }); i >= 0 {
		return r.supports[i]
	}
	return nil
}

// checked finds a support that has load cases: the one of a name, or else the worst.
func (r *Result) checked(name string) (*support, error) {
	s := r.worst(func(s *support) bool { return s.Cases > 0 })
	if name != "" {
		s = r.named(name)
	}
	switch {
	case s == nil && name == "":
		return nil, errors.New("no support of the project has a load case")
	case s == nil:
		return nil, fmt.Errorf("the project has no support %q%s", name, examplesOf(r.supports))
	case s.Cases == 0:
		return nil, fmt.Errorf("support %s is %s: %s", s.Name, s.Verdict, s.Reason)
	}
	return s, nil
}

// Select ranks the products for each design under the loads of all its supports, or for one support alone.
func (p *Project) Select(ctx context.Context, query, only string) ([]*selection.Selection, error) {
	result, err := p.Check(ctx, Options{})
	if err != nil {
		return nil, err
	}
	bases := p.bases
	if only != "" {
		s, err := result.checked(only)
		if err != nil {
			return nil, err
		}
		bases, only = []*base{s.entry.base}, s.Name
	}
	var all []*selection.Selection
	for _, b := range bases {
		if !slices.ContainsFunc(result.supports, func(s *support) bool { return s.Cases > 0 && s.entry.base == b }) {
			continue
		}
		loads := func(d *run.Design, _ source.Node, _ *loadtable.Mapping) error {
			d.Rows = func() run.CaseReader { return p.loads(d, b, only) }
			return nil
		}
		selected, err := selection.SelectIn(ctx, b.checker, b.path, b.data, query, loads)
		if err != nil {
			return nil, err
		}
		if unchecked := result.unchecked(); unchecked != "" && only == "" {
			selected.Warnings = append(selected.Warnings, "These supports of the project have no design or no load case: "+unchecked)
		}
		all = append(all, selected)
	}
	if len(all) == 0 {
		_, err = result.checked("")
	}
	return all, err
}

func (r *Result) unchecked() string {
	var names []string
	for _, s := range r.supports {
		if s.Cases == 0 && s.Verdict != Skipped {
			names = append(names, s.Name)
		}
	}
	return strings.Join(names, ", ")
}
