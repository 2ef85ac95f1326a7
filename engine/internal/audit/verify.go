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
	// Verdict is the recorded one, and Cases counts the recorded load cases.
	Verdict model.Verdict `json:"verdict"`
	Cases   int           `json:"cases"`
	// Changed names each pack and catalogue that is not as recorded.
	Changed []string `json:"changed"`
	// Differences names each figure that is not as recorded, up to 1000. More counts the rest.
	Differences []string `json:"differences"`
	More        int      `json:"more,omitempty"`
	// Program computed the record. Another program that finds the same figures agrees with it.
	Program model.Program `json:"program"`
}

// Agrees reports whether the rules and every figure are as recorded.
func (v *Verification) Agrees() bool { return len(v.Changed)+len(v.Differences) == 0 }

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
var laterFields = []string{"overrides", "places"}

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
	var then run.Result
	switch err := json.Unmarshal(recorded.Header, &then); {
	case err != nil:
		return Verification{}, recorded.Malformed("%v", err)
	case then.Format != model.ResultFormat:
		return Verification{}, recorded.Malformed("this program reads results of format %d, and this is not one", model.ResultFormat)
	case then.Verdict == "error":
		return Verification{}, recorded.Malformed("%s had bad input, and has no result", then.Design)
	case then.Record == nil || len(then.Record.Design) == 0 || len(then.Packs) == 0 || recorded.Cases() == 0:
		return Verification{}, recorded.Malformed("it lacks its record, its packs or its load cases")
	}
	checker, err := checkerFor(then.Record.Options)
	if err != nil {
		return Verification{}, err
	}
	found := Verification{Design: then.Design, Verdict: then.Verdict, Cases: recorded.Cases(), Program: then.Record.Program}
	var differences Differences
	if then.Record.Program != model.ThisProgram() {
		differences.Lacking = laterFields
	}
	now, err := recompute(ctx, checker, recorded, &then, &differences)
	if ctx.Err() != nil {
		return Verification{}, ctx.Err()
	}
	if err == nil {
		found.Changed = changedPacks(then.Packs, now.Packs)
		differences.Header(recorded.Header, mustMarshal(now), "record", "load_table", "packs", "cases")
	} else {
		// The same packs accepted this design once, so only a change in them excuses it.
		found.Changed = changedPacks(then.Packs, packsLike(checker, then.Packs))
		if len(found.Changed) == 0 {
			return Verification{}, recorded.Malformed("its design cannot be computed:\n    %s", model.Problems(err)[0].Message)
		}
		for _, problem := range model.Problems(err) {
			differences.Add("the design cannot be computed: %s", problem.Message)
		}
	}
	found.Differences, found.More = append([]string{}, differences.List...), differences.More
	return found, nil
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

func recompute(ctx context.Context, c *run.Checker, recorded *Result, then *run.Result, differences *Differences) (*run.Result, error) {
	var loads run.LoadSource
	if then.LoadTable != nil {
		loads = func(d *run.Design, _ source.Node, _ *loadtable.Mapping) error {
			schema := design.Schema(d.Program.Book.Inputs())
			d.Rows = func() run.CaseReader { return recorded.Loads(schema, d.File.System) }
			return nil
		}
	}
	d, err := c.ParseFile(then.Design, then.Record.Design, loads)
	if err != nil {
		return nil, err
	}
	d.File.CodePage = slices.Contains(then.Warnings, run.CodePageWarning)
	done := 0
	now, err := d.Stream(ctx, run.StreamOptions{Detail: true, Each: func(c *model.Case) (err error) {
		if done++; done > recorded.Cases() {
			differences.Add("the load case %q is not in the record", c.Name)
			return nil
		}
		was, err := recorded.Case(done - 1)
		differences.Case(c.Name, was, mustMarshal(c))
		return err
	}})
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
			changed = append(changed, fmt.Sprintf("%s %s is missing; name its folder with --rules or --catalog", pack.Kind, pack.ID))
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
