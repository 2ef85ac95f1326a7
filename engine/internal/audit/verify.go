package audit

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/rules"
)

// Verification is what came of computing a recorded result again.
type Verification struct {
	Design string `json:"design"`
	// Outcome is agrees, differs, or missing: a pack or a catalogue is not at hand, so the figures say nothing.
	Outcome string `json:"outcome"`
	// Verdict is the recorded one, and Cases counts the recorded load cases.
	Verdict model.Verdict `json:"verdict"`
	Cases   int           `json:"cases"`
	// Unrecorded counts the load cases of a table that a report leaves out, since they govern nothing.
	Unrecorded int `json:"unrecorded,omitempty"`
	// Edited names each part of the file that is not as it was written.
	Edited []string `json:"edited"`
	// Changed names each pack and catalogue that is not as recorded.
	Changed []string `json:"changed"`
	// Differences names each figure that is not as recorded, up to 1000. More counts the rest.
	Differences []string `json:"differences"`
	More        int      `json:"more,omitempty"`
	// Program computed the record. Another program that finds the same figures agrees with it.
	Program model.Program `json:"program"`
}

// Agrees reports whether the rules and every figure are as recorded.
func (v *Verification) Agrees() bool { return len(v.Edited)+len(v.Changed)+len(v.Differences) == 0 }

// The outcomes of a Verification.
const (
	Agrees  = "agrees"
	Differs = "differs"
	Missing = "missing"
)

const isMissing = " is missing; name its folder with --rules or --catalog"

func (v *Verification) conclude(differences *Differences) {
	v.Differences, v.More = append([]string{}, differences.List...), differences.More
	switch {
	case v.Agrees():
		v.Outcome = Agrees
	case len(v.Edited) == 0 && slices.ContainsFunc(v.Changed, func(change string) bool { return strings.HasSuffix(change, isMissing) }):
		// Figures computed without the pack would differ whether or not the record is true.
		v.Outcome, v.Differences, v.More = Missing, []string{}, 0
	default:
		v.Outcome = Differs
	}
}

// Verify computes again each JSON result in a file, from its audit record alone. Of the options it
// uses only the folders of packs and catalogues; without any, it looks where the record had them.
// An error means that the file is not such a result.
func Verify(ctx context.Context, path string, options run.Options) ([]Verification, error) {
	file, err := source.OpenLarge(path, MaxFileSize)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	results, err := Read(file)
	if err != nil {
		return nil, err
	}
	v := verifier{given: options, checkers: map[string]*run.Checker{}}
	var all []Verification
	for _, recorded := range results {
		verification, err := Recheck(ctx, recorded, v.checker)
		if err != nil {
			return nil, err
		}
		all = append(all, verification)
	}
	return all, nil
}

// laterFields are those of a result that an earlier release did not write.
var laterFields = []string{"overrides", "places", "ways_on"}

type verifier struct {
	given run.Options
	// checkers spares the results of one run from compiling the same packs again.
	checkers map[string]*run.Checker
}

// Recheck computes one result again, with the checker that its recorded options call for.
func Recheck(ctx context.Context, recorded *Result, checkerFor func(model.RecordedOptions) (*run.Checker, error)) (Verification, error) {
	if recorded.isProject() {
		return recheckProject(ctx, recorded, checkerFor)
	}
	then, checker, err := recorded.open(checkerFor)
	if err != nil {
		return Verification{}, err
	}
	found := Verification{Design: then.Design, Verdict: then.Verdict, Cases: then.Envelope.Cases, Program: then.Record.Program, Edited: editsOf(recorded, then)}
	if !recorded.governingOnly || !hasOwnLoads(then) {
		found.Cases = recorded.Cases()
	}
	if recorded.governingOnly {
		found.Unrecorded = then.Envelope.Cases - found.Cases
	}
	var differences Differences
	if then.Record.Program != model.ThisProgram() {
		differences.Lacking = laterFields
	}
	now, err := recompute(ctx, checker, recorded, then, &differences)
	switch {
	case ctx.Err() != nil:
		return Verification{}, ctx.Err()
	case err == nil && recorded.governingOnly && !hasOwnLoads(then):
		// The counts and the remarks rest on load cases that are not at hand.
		found.Changed = changedPacks(then.Packs, now.Packs)
		differences.Header(mustMarshal(standingOf(then)), mustMarshal(standingOf(now)))
	case err == nil:
		found.Changed = changedPacks(then.Packs, now.Packs)
		differences.Header(recorded.Header, mustMarshal(now), "record", "load_table", "packs", "cases")
	default:
		// The same packs accepted this design once, so only a change in them or in the record excuses it.
		found.Changed = changedPacks(then.Packs, packsLike(checker, then.Packs))
		if len(found.Changed) == 0 && !slices.Contains(found.Edited, optionsEdited) {
			return Verification{}, recorded.Malformed("its design cannot be computed:\n    %s", model.Problems(err)[0].Message)
		}
		for _, problem := range model.Problems(err) {
			differences.Add("the design cannot be computed: %s", problem.Message)
		}
	}
	found.conclude(&differences)
	return found, nil
}

func standingOf(r *run.Result) run.Result {
	return run.Result{Code: r.Code, Annex: r.Annex, Units: r.Units, Verdict: r.Verdict, Utilisation: r.Utilisation}
}

// hasOwnLoads is false where the loads came from a table.
func hasOwnLoads(r *run.Result) bool {
	root, _ := source.Parse(r.Design, r.Record.Design)
	return r.LoadTable == nil && root.Get("loads").Exists()
}

// open reads a result without its load cases, and finds the checker for it.
func (r *Result) open(checkerFor func(model.RecordedOptions) (*run.Checker, error)) (*run.Result, *run.Checker, error) {
	var then run.Result
	switch err := json.Unmarshal(r.Header, &then); {
	case err != nil:
		return nil, nil, r.Malformed("%v", err)
	case then.Format != model.ResultFormat:
		return nil, nil, r.Malformed("this program reads results of format %d, and this is not one", model.ResultFormat)
	case then.Verdict == "error":
		return nil, nil, r.Malformed("%s had bad input, and has no result", then.Design)
	case then.Record == nil || len(then.Record.Design) == 0 || len(then.Packs) == 0 || r.Cases() == 0:
		return nil, nil, r.Malformed("it lacks its record, its packs or its load cases")
	}
	checker, err := checkerFor(then.Record.Options)
	return &then, checker, err
}

func (v *verifier) checker(recorded model.RecordedOptions) (*run.Checker, error) {
	options := run.Options{Code: recorded.Code, Annex: recorded.Annex, Rules: packFolders(recorded.Rules, v.given.Rules)}
	if options.Catalogs = v.given.Catalogs; len(options.Catalogs) == 0 {
		options.Catalogs = slices.DeleteFunc(slices.Clone(recorded.Catalogs), func(path string) bool {
			info, err := source.Stat(path)
			return err != nil || !info.IsDir() && !info.Mode().IsRegular()
		})
	}
	key := string(mustMarshal(options))
	if v.checkers[key] != nil {
		return v.checkers[key], nil
	}
	checker, err := run.Open(options)
	if err != nil {
		return nil, err
	}
	checker.PassOverMissing, v.checkers[key] = true, checker
	return checker, nil
}

// packFolders keeps the built-in packs of a record in their places, and puts the given folders in those of the others.
func packFolders(recorded, given []string) []string {
	builtIn := rulebook.NewLibrary(rules.FS).BuiltIn("")
	var folders []string
	left := slices.DeleteFunc(slices.Clone(given), func(dir string) bool { return slices.Contains(builtIn, dir) && slices.Contains(recorded, dir) })
	for _, dir := range recorded {
		switch {
		case slices.Contains(builtIn, dir) || len(given) == 0 && holdsPacks(dir):
			folders = append(folders, dir)
		case len(left) > 0:
			folders, left = append(folders, left[0]), left[1:]
		}
	}
	return append(folders, left...)
}

func holdsPacks(dir string) bool {
	beneath, _ := fs.Glob(source.DirFS(dir), "*/"+rulebook.Manifest)
	return source.Exists(filepath.Join(dir, rulebook.Manifest)) || len(beneath) > 0
}

// design reads the recorded design, with the recorded loads if those came from a table.
func (r *Result) design(c *run.Checker, then *run.Result) (*run.Design, error) {
	var loads run.LoadSource
	if then.LoadTable != nil || r.governingOnly && !hasOwnLoads(then) {
		loads = func(d *run.Design, _ source.Node, _ *loadtable.Mapping) error {
			schema := design.Schema(d.Program.Book.Inputs())
			d.Rows = func() run.CaseReader { return r.Loads(schema, d.File.System) }
			return nil
		}
	}
	d, err := c.ParseFile(then.Design, then.Record.Design, loads)
	if err == nil {
		d.File.CodePage = slices.Contains(then.Warnings, run.CodePageWarning)
	}
	return d, err
}

func recompute(ctx context.Context, c *run.Checker, recorded *Result, then *run.Result, differences *Differences) (*run.Result, error) {
	d, err := recorded.design(c, then)
	if err != nil {
		return nil, err
	}
	done := 0
	compare := func(c *model.Case) error {
		if done++; done > recorded.Cases() {
			differences.Add("the load case %q is not in the record", c.Name)
			return nil
		}
		was, err := recorded.Case(done - 1)
		differences.Case(c.Name, was, mustMarshal(c))
		return err
	}
	options := run.StreamOptions{Detail: true, Each: compare}
	governingOnly := recorded.governingOnly && d.Rows == nil && then.Envelope.Cases > recorded.Cases()
	if governingOnly {
		options = run.StreamOptions{}
	}
	now, err := d.Stream(ctx, options)
	for i := 0; governingOnly && err == nil && i < len(now.Cases); i++ {
		err = compare(&now.Cases[i])
	}
	if err == nil && done < recorded.Cases() {
		differences.Add("the record has %d load cases, but its design has %d", recorded.Cases(), done)
	}
	return now, err
}

// packsLike describes the packs at hand that have the ids of some others.
func packsLike(c *run.Checker, others []model.Pack) []model.Pack {
	var packs []model.Pack
	for _, other := range others {
		if pack, err := c.Library.Pack(other.ID, ""); err == nil {
			packs = append(packs, model.DescribePack(pack))
		} else if product, _ := c.Shelf.Product(other.ID); product != nil {
			other.Hash = product.Hash()
			packs = append(packs, other)
		}
	}
	return packs
}

func changedPacks(then, now []model.Pack) []string {
	changed := []string{}
	find := func(packs []model.Pack, like model.Pack) int {
		return slices.IndexFunc(packs, func(p model.Pack) bool { return p.ID == like.ID && p.Kind == like.Kind })
	}
	for _, pack := range then {
		if i := find(now, pack); i < 0 {
			changed = append(changed, pack.Kind+" "+pack.ID+isMissing)
		} else if now[i].Hash != pack.Hash {
			changed = append(changed, fmt.Sprintf("%s %s has changed: recorded %.12s, now %.12s", pack.Kind, pack.ID, cmp.Or(pack.Hash, "nothing"), now[i].Hash))
		} else if now[i] != pack {
			changed = append(changed, fmt.Sprintf("%s %s is recorded with another title, source or version than it has", pack.Kind, pack.ID))
		}
	}
	for _, pack := range now {
		if find(then, pack) < 0 {
			changed = append(changed, fmt.Sprintf("%s %s is not in the record", pack.Kind, pack.ID))
		}
	}
	return changed
}

// mustMarshal is for this package's own types, whose numbers are all finite.
func mustMarshal[T any](value T) []byte {
	data, err := json.Marshal(value)
	if err != nil {
		panic(errors.Join(errors.New("engine: a result is not JSON"), err))
	}
	return data
}
