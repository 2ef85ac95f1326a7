package audit

import (
	"context"
	"encoding/json"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/project"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// isProject tells a project's result from a design's.
func (r *Result) isProject() bool {
	var header struct{ Supports json.RawMessage }
	return json.Unmarshal(r.Header, &header) == nil && header.Supports != nil
}

func (r *Result) openProject(checkerFor func(model.RecordedOptions) (*run.Checker, error)) (*project.Result, *run.Checker, error) {
	var then project.Result
	switch err := json.Unmarshal(r.Header, &then); {
	case err != nil:
		return nil, nil, r.Malformed("%v", err)
	case then.Format != model.ResultFormat:
		return nil, nil, r.Malformed("this program reads results of format %d, and this is not one", model.ResultFormat)
	case then.Record == nil || len(then.Record.Project) == 0 || slices.Contains(then.Designs, nil):
		return nil, nil, r.Malformed("it lacks its record")
	}
	checker, err := checkerFor(then.Record.Options)
	return &then, checker, err
}

// recheckProject computes a project's result again: each load case, each support and each design's envelope.
func recheckProject(ctx context.Context, recorded *Result, checkerFor func(model.RecordedOptions) (*run.Checker, error)) (Verification, error) {
	then, checker, err := recorded.openProject(checkerFor)
	if err != nil {
		return Verification{}, err
	}
	var differences Differences
	now, err := recomputeProject(ctx, checker, recorded, then, &differences)
	if ctx.Err() != nil {
		return Verification{}, ctx.Err()
	}
	found := Verification{Design: then.File, Verdict: then.Verdict, Cases: recorded.Cases(), Program: then.Record.Program}
	if found.Edited = []string{}; isEdited(then.Record.Options, then.Record.OptionsHash, then.Record.Program) {
		found.Edited = append(found.Edited, optionsEdited)
	}
	if packs := packsOf(then); err == nil {
		found.Changed = changedPacks(packs, packsOf(now))
		differences.project(then, now)
	} else if found.Changed = changedPacks(packs, packsLike(checker, packs)); len(found.Changed)+len(found.Edited) == 0 {
		return Verification{}, recorded.Malformed("its project cannot be computed:\n    %s", model.Problems(err)[0].Message)
	} else {
		differences.Add("the project cannot be computed: %s", model.Problems(err)[0].Message)
	}
	found.conclude(&differences)
	return found, nil
}

func recomputeProject(ctx context.Context, c *run.Checker, recorded *Result, then *project.Result, differences *Differences) (*project.Result, error) {
	caseAt := func(i int) (was project.SupportCase, err error) {
		data, err := recorded.Case(i)
		if err == nil {
			err = json.Unmarshal(data, &was)
		}
		return was, err
	}
	done := 0
	return project.Recheck(ctx, c, &then.Summary, recorded.Cases(), caseAt, project.Options{Each: func(c *project.SupportCase) error {
		was, err := recorded.Case(done)
		done++
		differences.Case(c.Support+" / "+c.Name, was, mustMarshal(c))
		return err
	}})
}

func packsOf(r *project.Result) []model.Pack {
	var packs []model.Pack
	for _, d := range r.Designs {
		for _, pack := range d.Packs {
			if !slices.Contains(packs, pack) {
				packs = append(packs, pack)
			}
		}
	}
	return packs
}

// project compares two results apart from their load cases, and lists what it finds first.
func (d *Differences) project(then, now *project.Result) {
	cases := *d
	*d = Differences{}
	header := func(r *project.Result) map[string]any {
		all := decode(mustMarshal(r.Summary))
		// How the table was read is not in the record.
		for _, key := range []string{"supports", "warnings", "load_table", "record"} {
			delete(all, key)
		}
		for _, s := range r.Supports {
			all["support "+s.Name] = decode(mustMarshal(s))
		}
		all["supports"] = float64(len(r.Supports))
		for _, result := range r.Designs {
			own := *result
			own.Packs, own.Warnings = nil, slices.DeleteFunc(slices.Clone(own.Warnings), func(w string) bool { return w == run.CodePageWarning })
			all["design "+own.Design] = decode(mustMarshal(own))
		}
		return all
	}
	d.compare("", header(then), header(now))
	for _, difference := range cases.List {
		d.Add("%s", difference)
	}
	d.More += cases.More
}
