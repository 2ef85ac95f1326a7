package engine

import (
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/project"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// Project assigns designs to the nodes of one table of loads. It is safe for concurrent use.
type Project struct{ project *project.Project }

// ProjectFiles reports whether a file is a project, which has `supports`, and lists the table and the designs that it names.
func ProjectFiles(path string) (files []string, isProject bool) { return project.Files(path) }

// LoadProject reads a project file, its designs and the header of its table. A table that is not nil stands
// in for the project's own. Options.Set changes every design, or under load_table the project.
func (c *Checker) LoadProject(path string, loads *Table) (*Project, error) {
	p, err := project.Load(c.checker, path, (*run.Table)(loads))
	if err != nil {
		return nil, err
	}
	return &Project{p}, nil
}

// Close releases the project's own table.
func (p *Project) Close() error { return p.project.Close() }

// Skipped stands in the place of a verdict for a [Support] that the project leaves out with a reason.
const Skipped = project.Skipped

// What [Project.Check] is asked with, and finds.
type (
	// ProjectOptions say what a caller wants of the load cases as they pass.
	ProjectOptions = project.Options
	// ProjectSummary is a project's verdict, and that of each support.
	ProjectSummary = project.Summary
	// Support is one node of the table, with the load case and the check that decide its verdict.
	Support = project.Support
	// SupportCase is the verdict of one load case at one support.
	SupportCase = project.SupportCase
	// ProjectRecord holds a project's files, for an audit.
	ProjectRecord = project.Record
)

// ProjectResult is a checked project.
type ProjectResult struct {
	ProjectSummary
	// Designs has the result of each design over all its supports, whose names start those of its load cases.
	Designs []*Result `json:"designs"`
}

// Check reads the table once, and verifies every load case of every support without keeping them.
func (p *Project) Check(ctx context.Context, options ProjectOptions) (*ProjectResult, error) {
	checked, err := p.project.Check(ctx, options)
	if err != nil {
		return nil, err
	}
	result := &ProjectResult{ProjectSummary: checked.Summary, Designs: []*Result{}}
	for _, design := range checked.Designs {
		result.Designs = append(result.Designs, (*Result)(design))
	}
	return result, nil
}

// Explain traces a check or a rule at the support of a name, or without one at the worst.
func (p *Project) Explain(ctx context.Context, support string, query Query) (*Step, error) {
	design, loadCase, err := p.project.Design(ctx, support, query.Case)
	if query.Case = loadCase; err != nil {
		return nil, err
	}
	return (&Design{design}).ExplainContext(ctx, query)
}

// Select is [Checker.Select] for each design under the loads of all its supports, or for the one support of a name.
func (p *Project) Select(ctx context.Context, support, query string) ([]*Selection, error) {
	return p.project.Select(ctx, query, support)
}
