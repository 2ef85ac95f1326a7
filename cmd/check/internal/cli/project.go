package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/export"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/report"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// projectRun checks the projects among a run's files, one after another.
type projectRun struct {
	checkRequest
	stderr   io.Writer
	progress *progress
	projects []loadedProject
	// others are the files of the run that are no projects, nor designs that a folder holds for one.
	others []designFile
	// inputs are the files that the projects name.
	inputs []string

	worst   exitCode
	started bool
}

type loadedProject struct {
	path string
	*engine.Project
	err error
}

// findProjects returns nil if no file is a project. Named holds the paths as the user gave them.
func (r checkRequest) findProjects(b *batchRun, named []string) *projectRun {
	run := &projectRun{checkRequest: r, stderr: b.stderr, progress: b.progress}
	for _, file := range b.designs {
		inputs, isProject := engine.ProjectFiles(file.path)
		if run.inputs = append(run.inputs, inputs...); !isProject {
			run.others = append(run.others, file)
			continue
		}
		project, err := b.checker.LoadProject(file.path, b.table)
		run.projects = append(run.projects, loadedProject{file.path, project, err})
	}
	if len(run.projects) == 0 {
		return nil
	}
	run.others = slices.DeleteFunc(run.others, func(d designFile) bool { return !slices.Contains(named, d.path) && run.reads(d.path) })
	return run
}

func (r *projectRun) reads(path string) bool {
	return slices.ContainsFunc(r.inputs, func(input string) bool { return sameFile(input, path) })
}

// filesOfProjects lists what the projects among some files name.
func filesOfProjects(paths []string) (files []string) {
	for _, path := range paths {
		named, _ := engine.ProjectFiles(path)
		files = append(files, named...)
	}
	return files
}

// run writes the projects, and then has the batch write any other designs.
func (r *projectRun) run(ctx context.Context, stdout io.Writer, b *batchRun) error {
	defer func() {
		for _, p := range r.projects {
			if p.err == nil {
				_ = p.Close()
			}
		}
	}()
	several := len(r.projects)+len(r.others) > 1
	switch {
	case r.reads(r.output):
		return fmt.Errorf("%s: this is an input of the run, and -o would overwrite it", r.output)
	case several && r.format != "text" && r.format != "json" && (r.format != "csv" || len(r.others) > 0):
		return fmt.Errorf("%s: the %s of a project holds nothing else; check it in a run of its own", r.projects[0].path, r.format)
	case r.format == "xlsx" && r.output == "" && isTerminal(stdout):
		return errors.New("a workbook cannot be shown; write it with -o results.xlsx")
	}
	err := r.writeOutput(ctx, stdout, func(w io.Writer) error {
		for _, p := range r.projects {
			if err := r.write(ctx, w, p, several); err != nil {
				return err
			}
		}
		if b.designs, b.started = r.others, r.started; len(r.others) > 0 {
			return b.writeTo(w)
		} else if !r.started {
			return exitBadInput
		}
		return nil
	})
	if err != nil {
		return err
	}
	return worse(r.worst, b.worst)
}

func (r *projectRun) write(ctx context.Context, w io.Writer, p loadedProject, several bool) error {
	var cases export.Spool
	defer cases.Discard()
	asJSON := &export.JSON{Layout: export.CaseALine, Cases: &cases}
	if several {
		asJSON.Layout = export.OneLine
	}
	options := engine.ProjectOptions{Progress: func(done int, share float64) { r.progress.show("%d load cases, %.0f %%", done, 100*share) }}
	if r.format == "json" {
		options.Each = asJSON.SupportCase
	}
	var result *engine.ProjectResult
	if p.err == nil {
		result, p.err = p.Check(ctx, options)
	}
	return r.progress.hidden(func() error {
		if p.err != nil {
			printProblems(r.stderr, p.err)
			r.worst = exitBadInput
			return r.writeBad(w, p, several)
		}
		r.worst = worse(r.worst, exitCodes[result.Verdict])
		err := r.writeResult(w, result, asJSON)
		if r.started = true; err == nil && several && r.format == "text" {
			err = text.Divider(w)
		}
		return err
	})
}

// writeBad keeps the output of several files from looking complete without one of them.
func (r *projectRun) writeBad(w io.Writer, p loadedProject, several bool) (err error) {
	switch {
	case !several:
		return nil
	case r.format == "json":
		_, err = w.Write(export.JSONError(p.path, engine.Problems(p.err)))
	case r.format == "csv":
		err = export.SupportsCSV(w, []engine.Support{{Design: p.path, Verdict: export.BadInput}}, !r.started)
	default:
		_, err = fmt.Fprintf(w, "BAD INPUT  %s\n", text.Safe(p.path))
		err = errors.Join(err, text.Divider(w))
	}
	r.started = true
	return err
}

func (r *projectRun) writeResult(w io.Writer, result *engine.ProjectResult, asJSON *export.JSON) error {
	switch r.format {
	case "json":
		return asJSON.FinishProject(w, result)
	case "csv":
		for _, note := range slices.Concat(result.LoadTable.Notes, result.Warnings) {
			_, _ = fmt.Fprintln(r.stderr, text.Safe(result.File+": note: "+note))
		}
		return export.SupportsCSV(w, result.Supports, !r.started)
	case "xlsx":
		return export.ProjectWorkbook(w, result)
	case "html":
		return report.WriteProject(w, result, r.detail)
	}
	return text.Project(w, result)
}

func supportFlag(cmd *cobra.Command, usage string) *string {
	return cmd.Flags().String("support", "", usage)
}

// openLoads opens the table of --loads, which is nil without that flag.
func openLoads(path string) (table *engine.Table, release func(), err error) {
	if path == "" {
		return nil, func() {}, nil
	}
	if table, err = engine.OpenTable(path); err != nil {
		return nil, nil, err
	}
	return table, func() { _ = table.Close() }, nil
}

// projectAt reads a file that is a project, and returns nil for a design, to which no support can apply.
func projectAt(checker *engine.Checker, path string, table *engine.Table, support string) (*engine.Project, error) {
	if _, isProject := engine.ProjectFiles(path); isProject {
		return checker.LoadProject(path, table)
	} else if support != "" {
		return nil, fmt.Errorf("%s: --support is for a project; for a design, use --set load_table.only.Node=%s", path, support)
	}
	return nil, nil
}
