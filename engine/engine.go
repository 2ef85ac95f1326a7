// Package engine checks fastenings in concrete against design codes that are written as packs of
// rules.
//
// [Open] chooses the packs, [Checker.Load] reads a design, [Design.Check] verifies it and
// [Design.Explain] traces any figure back to its clause and inputs. An error from a file lists
// every problem in it; [Problems] takes it apart.
package engine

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
	// Rules are folders of packs, or ids of built-in ones, to lay over the code and annex in order.
	Rules []string
	// Catalogs are catalogue files, or folders of them, whose products join the built-in ones and
	// win over those of the same id. A folder in Rules brings its catalogs/ by itself.
	Catalogs []string
	// Set holds changes to every design, each KEY=VALUE, such as concrete.h=300.
	Set []string
}

// Checker reads designs and compiles the rules for them. It is safe for concurrent use.
type Checker struct {
	options Options
	library *rulebook.Library
	// own are the packs from Options.Rules.
	own   []*rulebook.Pack
	shelf *catalog.Shelf

	programs *programs
	// inputsOfAll gives the inputs of every built-in pack.
	inputsOfAll func() []*rulebook.Rule
}

// Open reads the packs that the options name.
func Open(options Options) (*Checker, error) {
	c := newChecker(options)
	var ps source.Problems
	for _, dir := range options.Rules {
		packs, err := c.library.Open(dir)
		ps.Merge(err)
		c.own = append(c.own, packs...)
		for _, pack := range packs {
			if !pack.BuiltIn {
				ps.Merge(c.shelf.AddOfPack(pack.Dir))
			}
		}
	}
	for _, path := range options.Catalogs {
		_, err := c.shelf.Add(path)
		ps.Merge(err)
	}
	if ps.Len() > 0 {
		// Name what else is wrong with the packs in the same run.
		_, err := c.defaultProgram()
		ps.Merge(err)
		return nil, ps.Err()
	}
	return c, nil
}

func newChecker(options Options) *Checker {
	c := &Checker{options: options, library: rulebook.NewLibrary(rules.FS), programs: &programs{}}
	c.shelf = catalog.NewShelf(catalogs.FS)
	c.inputsOfAll = sync.OnceValue(c.gatherInputs)
	return c
}

// Problem is one thing wrong with a design or a pack. Line and Column are 0 where unknown.
type Problem struct {
	File    string `json:"file,omitempty"`
	Line    int    `json:"line,omitempty"`
	Column  int    `json:"column,omitempty"`
	Message string `json:"message"`
}

// Error writes the problem as file:line:column: message.
func (p Problem) Error() string {
	return source.Problem{Pos: source.Pos{File: p.File, Line: p.Line, Column: p.Column}, Message: p.Message}.Error()
}

// Problems lists the problems in an error of this package.
func Problems(err error) []Problem {
	var list []Problem
	for _, p := range source.Split(err) {
		list = append(list, Problem{p.Pos.File, p.Pos.Line, p.Pos.Column, p.Message})
	}
	return list
}
