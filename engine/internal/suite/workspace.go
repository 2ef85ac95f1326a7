package suite

import (
	"context"
	"iter"
	"path/filepath"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/folder"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// workspace is the folders that Lint or Test was given. Its packs stand in for built-in ones of
// the same id, but lie over a design only if it names them or is shipped with them.
type workspace struct {
	contents folder.Contents
	// packs are those that were asked for, and damaged those of them that could not be read whole.
	packs    []*rulebook.Pack
	damaged  map[*rulebook.Pack]bool
	products []shelved
	ps       source.Problems

	shared   *run.Checker
	opened   map[string][]*rulebook.Pack
	checkers map[folder.Home]*run.Checker
}

type shelved struct {
	*catalog.Product
	home    folder.Home
	damaged bool
}

func openWorkspace(paths []string) *workspace {
	w := &workspace{
		shared: run.NewChecker(run.Options{}), damaged: map[*rulebook.Pack]bool{},
		opened: map[string][]*rulebook.Pack{}, checkers: map[folder.Home]*run.Checker{},
	}
	var err error
	w.contents, err = folder.Find(paths)
	w.ps.Merge(err)
	first := map[string]*rulebook.Pack{}
	for _, dir := range w.contents.Packs {
		for _, pack := range w.open(dir) {
			if other := first[pack.ID]; other != nil {
				w.ps.Add(pack.Pos, "the pack in %s also has the id %s", other.Dir, pack.ID)
			}
			first[pack.ID], w.packs = pack, append(w.packs, pack)
		}
	}
	w.shelve()
	return w
}

// shelve reads the catalogues, and makes known those that the designs are shipped with.
func (w *workspace) shelve() {
	shelf := w.shared.Shelf
	for _, file := range w.contents.Catalogs {
		ids, err := shelf.Add(file.Path)
		if w.ps.Merge(err); err != nil {
			continue
		}
		product, err := shelf.Product(ids[0])
		if w.ps.Merge(err); product != nil {
			w.products = append(w.products, shelved{product, file.Home, err != nil})
		}
	}
	added := map[string]bool{"": true}
	for _, file := range w.contents.Designs {
		if !added[file.Home.Catalogs] {
			added[file.Home.Catalogs] = true
			w.ps.Merge(shelf.AddOfPack(filepath.Dir(file.Home.Catalogs)))
		}
	}
}

// programsOf compiles the variants of a product under its codes, and returns each program once.
// With problems, the programs can be looked at but not run.
func (w *workspace) programsOf(p shelved) ([]*graph.Program, error) {
	var programs []*graph.Program
	var ps source.Problems
	checker, seen := w.checker(p.home), map[*rulebook.Pack]bool{}
	for _, code := range p.Codes {
		edition, err := w.shared.Library.Pack(code.Raw(), rulebook.Edition)
		if ps.Merge(rulebook.At(code.Pos(), err)); err != nil {
			continue
		}
		for _, v := range p.Variants() {
			// Variants that differ only in plain values share a pack, and so a program.
			choice, _ := p.Take(v, checker.CodeOf(edition))
			pack, _ := checker.PackOf(choice, edition)
			if seen[pack] {
				continue
			}
			seen[pack] = true
			program, _, err := checker.VariantProgram(p.Product, v, edition)
			if ps.Merge(err); program != nil {
				programs = append(programs, program)
			}
		}
	}
	return programs, ps.Err()
}

// states reports whether a rule is written in the product's file. Its quantities are data, not rules.
func (p shelved) states(r *rulebook.Rule) bool {
	return r.Pos.File == p.Pos.File && (r.Kind != rulebook.InputRule || !strings.HasPrefix(r.ID+".", catalog.Key+"."))
}

func (w *workspace) open(dir string) []*rulebook.Pack {
	packs, done := w.opened[folder.Key(dir)]
	if !done && dir != "" {
		var err error
		packs, err = w.shared.Library.Open(dir)
		w.ps.Merge(err)
		w.opened[folder.Key(dir)] = packs
		for _, pack := range packs {
			w.damaged[pack] = err != nil
		}
	}
	return packs
}

// checker returns the checker for the designs and catalogues of one home.
func (w *workspace) checker(home folder.Home) *run.Checker {
	if w.checkers[home] == nil {
		c := run.NewChecker(run.Options{})
		c.Library, c.Shelf, c.Own = w.shared.Library, w.shared.Shelf, w.open(home.Pack)
		w.checkers[home] = c
	}
	return w.checkers[home]
}

// compileAll compiles a pack under each edition that it is written for. With problems, it may
// return programs that can be looked at but not run.
func (w *workspace) compileAll(pack *rulebook.Pack) ([]*graph.Program, error) {
	var ps source.Problems
	stacks, err := w.shared.Library.Stacks(pack, run.DefaultCode)
	ps.Merge(err)
	var programs []*graph.Program
	for _, stack := range stacks {
		program, err := w.shared.Compile(stack)
		if ps.Merge(err); program != nil {
			programs = append(programs, program)
		}
	}
	return programs, ps.Err()
}

// until yields the items of a list for as long as a context lasts.
func until[T any](ctx context.Context, items []T) iter.Seq2[int, T] {
	return func(yield func(int, T) bool) {
		for i, item := range items {
			if ctx.Err() != nil || !yield(i, item) {
				return
			}
		}
	}
}
