// Package run chooses and compiles the packs for a design, and checks its load cases.
package run

import (
	"sync"

	"github.com/anchorcheck/anchorcheck/catalogs"
	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/rules"
)

// Options choose the packs, and win over what a design file says. The zero value leaves it all to
// the design.
type Options struct {
	// Code and Annex are ids of packs. The annex "none" means the recommended values.
	Code, Annex string
	// Rules are folders or zip files of packs, or ids of built-in ones, to lay over the code and annex in order.
	Rules []string
	// Catalogs are catalogue files, or folders of them, whose products join the built-in ones and
	// win over those of the same id. A folder in Rules brings its catalogs/ by itself.
	Catalogs []string
	// Set holds changes to every design, each KEY=VALUE, such as concrete.h=300.
	Set []string
}

// Checker reads designs and compiles the rules for them. It is safe for concurrent use.
type Checker struct {
	Options Options
	Library *rulebook.Library
	// Own are the packs from Options.Rules.
	Own   []*rulebook.Pack
	Shelf *catalog.Shelf

	// PassOverMissing lets a design name paths that are no longer there.
	PassOverMissing bool

	// named holds the packs at the paths that one design names, and brought keeps those for others.
	named    map[string][]*rulebook.Pack
	brought  *sync.Map
	programs *programs
	// InputsOfAll gives the inputs of every built-in pack.
	InputsOfAll func() []*rulebook.Rule
}

// Open reads the packs that the options name.
func Open(options Options) (*Checker, error) {
	c := NewChecker(options)
	var ps source.Problems
	for _, dir := range options.Rules {
		packs, err := c.Library.Open(dir)
		ps.Merge(err)
		c.Own = append(c.Own, packs...)
		for _, pack := range packs {
			if !pack.BuiltIn {
				ps.Merge(c.Shelf.AddOfPack(pack.Dir))
			}
		}
	}
	for _, path := range options.Catalogs {
		_, err := c.Shelf.Add(path)
		ps.Merge(err)
	}
	if ps.Len() > 0 {
		// Name what else is wrong with the packs in the same run.
		_, err := c.DefaultProgram()
		ps.Merge(err)
		return nil, ps.Err()
	}
	return c, nil
}

func NewChecker(options Options) *Checker {
	c := &Checker{Options: options, Library: rulebook.NewLibrary(rules.FS), programs: &programs{}, brought: &sync.Map{}}
	c.Shelf = catalog.NewShelf(catalogs.FS)
	c.InputsOfAll = sync.OnceValue(c.gatherInputs)
	return c
}
