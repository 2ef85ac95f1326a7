package diff

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/project"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// file compares a design, or each support of a project. A table that is not nil gives the loads.
func (c *comparison) file(ctx context.Context, path string, table *run.Table) ([]DesignChange, error) {
	if _, isProject := project.Files(path); isProject {
		return c.project(ctx, path, table)
	}
	compare := c.design
	if table != nil {
		compare = func(ctx context.Context, path string) (DesignChange, error) { return c.underTable(ctx, path, table) }
	}
	change, err := compare(ctx, path)
	if err != nil {
		return nil, err
	}
	return []DesignChange{change}, nil
}

// onBothSides does the same under each stack, and blames a problem on the stack that has it.
func onBothSides[T any](c *comparison, path string, do func(*side) (T, error)) (before, after T, err error) {
	before, errBefore := do(c.before)
	after, errAfter := do(c.after)
	var ps source.Problems
	c.before.blame(&ps, path, errBefore, errAfter)
	c.after.blame(&ps, path, errAfter, errBefore)
	return before, after, ps.Err()
}

func (c *comparison) underTable(ctx context.Context, path string, table *run.Table) (DesignChange, error) {
	a, b, err := onBothSides(c, path, func(s *side) (*run.Design, error) {
		d, err := s.checker.LoadWithTable(path, table)
		if err != nil {
			return nil, err
		}
		return d.Narrowed(ctx, "")
	})
	if err != nil {
		return DesignChange{}, err
	}
	return c.governing(ctx, path, a, b, slices.Concat(a.Inputs.Cases, b.Inputs.Cases))
}

// governing compares a design in the load cases that govern under either stack, which stand for a long table.
func (c *comparison) governing(ctx context.Context, path string, before, after *run.Design, cases []design.Case) (DesignChange, error) {
	slices.SortStableFunc(cases, func(a, b design.Case) int { return cmp.Or(a.Pos.Line-b.Pos.Line, cmp.Compare(a.Name, b.Name)) })
	cases = slices.CompactFunc(cases, func(a, b design.Case) bool { return a.Name == b.Name })
	a, b, err := onBothSides(c, path, func(s *side) (own checked, err error) {
		if own.design, err = map[*side]*run.Design{c.before: before, c.after: after}[s].Under(cases); err == nil {
			own.result, err = own.design.Check(ctx)
		}
		return own, err
	})
	if err != nil {
		return DesignChange{}, err
	}
	return c.change(a, b)
}

func (c *comparison) project(ctx context.Context, path string, table *run.Table) ([]DesignChange, error) {
	a, b, err := onBothSides(c, path, func(s *side) (*project.Result, error) {
		p, err := project.Load(s.checker, path, table)
		if err != nil {
			return nil, err
		}
		defer func() { _ = p.Close() }()
		return p.Check(ctx, project.Options{})
	})
	if err != nil {
		return nil, err
	}
	var changes []DesignChange
	for i, support := range a.Supports {
		if support.Verdict == project.Skipped {
			continue
		}
		standing := Standing{Verdict: support.Verdict}
		change := DesignChange{Before: standing, After: standing, Responsible: []string{}, Checks: []CheckChange{}}
		if before, cases := a.Governed(i); before != nil {
			after, others := b.Governed(i)
			if change, err = c.governing(ctx, path, before, after, append(cases, others...)); err != nil {
				return nil, err
			}
		}
		change.Design, change.Support = fmt.Sprintf("%s, support %s", path, support.Name), support.Name
		change.Title = cmp.Or(support.Design, support.Reason)
		changes = append(changes, change)
	}
	return changes, nil
}
