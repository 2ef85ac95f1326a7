package audit

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// IsResult reports whether a file is a result or a report, rather than a design.
func IsResult(path string) bool {
	// A pipe can be read only once.
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := source.OpenLarge(path, MaxFileSize)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	results, err := Read(file)
	var header struct{ Verdict string }
	return isPage(file) || err == nil && len(results) > 0 && json.Unmarshal(results[0].Header, &header) == nil && header.Verdict != ""
}

// WithDesign verifies one result of a file, and calls use with the design that its record holds, and the
// full name of a load case. The name picks among several results, or among a project's supports, and may be empty.
func WithDesign(ctx context.Context, path, name, loadCase string, options run.Options, use func(d *run.Design, loadCase string) error) (*Verification, error) {
	file, err := source.OpenLarge(path, MaxFileSize)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	recorded, err := pick(file, name)
	if err != nil {
		return nil, err
	}
	v := verifier{given: options, checkers: map[string]*run.Checker{}}
	verification, err := Recheck(ctx, recorded, v.checker)
	if err != nil {
		return nil, err
	}
	if verification.Outcome == Missing {
		return nil, source.Errorf(source.Pos{File: path}, "%s", strings.Join(verification.Changed, "; "))
	}
	d, loadCase, err := recorded.designAt(ctx, name, loadCase, v.checker)
	if err == nil {
		err = use(d, loadCase)
	}
	return &verification, err
}

func (r *Result) designAt(ctx context.Context, support, loadCase string, checkerFor func(model.RecordedOptions) (*run.Checker, error)) (*run.Design, string, error) {
	if !r.isProject() {
		then, checker, err := r.open(checkerFor)
		if err != nil {
			return nil, "", err
		}
		d, err := r.design(checker, then)
		return d, loadCase, err
	}
	then, checker, err := r.openProject(checkerFor)
	if err != nil {
		return nil, "", err
	}
	now, err := recomputeProject(ctx, checker, r, then, &Differences{})
	if err != nil {
		return nil, "", err
	}
	return now.Design(support, loadCase)
}

func pick(file *source.Large, name string) (*Result, error) {
	results, err := Read(file)
	if err != nil {
		return nil, err
	}
	var names []string
	for _, r := range results {
		if r.isProject() {
			return r, nil
		}
		var header struct{ Design string }
		_ = json.Unmarshal(r.Header, &header) // a result without one is refused when it is verified
		names = append(names, header.Design)
	}
	if i := slices.Index(names, name); i >= 0 || name == "" && len(results) == 1 {
		return results[max(i, 0)], nil
	}
	const shown = 10
	return nil, fmt.Errorf("%s: name one of its %d results with --design: %s", file.Name, len(names), strings.Join(names[:min(len(names), shown)], ", "))
}
