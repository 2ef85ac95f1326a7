package engine

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/folder"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// workspace is the folders that Lint or Test was given. Its packs stand in for built-in ones of
// the same id, but lie over a design only if it names them or is shipped with them.
type workspace struct {
	contents folder.Contents
	// packs are those that were asked for, and damaged those of them that could not be read whole.
	packs   []*rulebook.Pack
	damaged map[*rulebook.Pack]bool
	ps      source.Problems

	shared   *Checker
	opened   map[string][]*rulebook.Pack
	checkers map[folder.Home]*Checker
}

func openWorkspace(paths []string) *workspace {
	w := &workspace{
		shared: newChecker(Options{}), damaged: map[*rulebook.Pack]bool{},
		opened: map[string][]*rulebook.Pack{}, checkers: map[folder.Home]*Checker{},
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
	return w
}

func (w *workspace) open(dir string) []*rulebook.Pack {
	packs, done := w.opened[folder.Key(dir)]
	if !done && dir != "" {
		var err error
		packs, err = w.shared.library.Open(dir)
		w.ps.Merge(err)
		w.opened[folder.Key(dir)] = packs
		for _, pack := range packs {
			w.damaged[pack] = err != nil
		}
	}
	return packs
}

// checker returns the checker for the designs and catalogues of one home.
func (w *workspace) checker(home folder.Home) *Checker {
	if w.checkers[home] == nil {
		c := newChecker(Options{})
		c.library, c.own = w.shared.library, w.open(home.Pack)
		w.checkers[home] = c
	}
	return w.checkers[home]
}

// compile compiles a pack over those that it extends, or over the default code if none of them is
// a code. With problems, it may return a program that can be looked at but not run.
func (w *workspace) compile(pack *rulebook.Pack) (*graph.Program, error) {
	library := w.shared.library
	stack, err := library.Lineage(pack)
	if err != nil {
		return nil, err
	}
	standsAlone := pack.Kind == rulebook.Foundation
	for _, layer := range stack {
		standsAlone = standsAlone || layer.Kind == rulebook.Edition
	}
	if !standsAlone {
		edition, err := library.Pack(defaultCode, rulebook.Edition)
		if err == nil {
			stack, err = library.Stack(edition, pack)
		}
		if err != nil {
			return nil, err
		}
	}
	return w.shared.compile(stack)
}
