package engine

import (
	"errors"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/lint"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// LintReport says what Lint examined and found.
type LintReport struct {
	Packs    int       `json:"packs"`
	Catalogs int       `json:"catalogs"`
	Designs  int       `json:"designs"`
	Problems []Problem `json:"problems"`
}

// Lint examines the packs, catalogues and designs in files and folders. Finding none is a problem.
func Lint(paths ...string) *LintReport {
	w := openWorkspace(paths)
	report := &LintReport{Packs: len(w.packs), Catalogs: len(w.contents.Catalogs), Designs: len(w.contents.Designs)}
	used := lint.NewUsage(shownRules[:])
	programs := map[*rulebook.Pack]*graph.Program{}
	for _, pack := range w.packs {
		program, err := w.compile(pack)
		if w.ps.Merge(err); program != nil {
			programs[pack] = program
			used.Add(program)
		}
	}
	if slices.ContainsFunc(w.packs, func(p *rulebook.Pack) bool { return p.Kind == rulebook.Foundation }) {
		w.addEditions(used)
	}
	for _, file := range w.contents.Designs {
		_, err := w.checker(file.Home).Load(file.Path)
		w.ps.Merge(err)
	}
	for _, pack := range w.packs {
		if program := programs[pack]; program != nil {
			w.ps.Merge(lint.Pack(pack, program, used))
		}
	}
	if w.ps.Len()+report.Packs+report.Catalogs+report.Designs == 0 {
		w.ps.Merge(errors.New("there is no pack, catalogue or design to lint; a pack is a folder with a pack.yaml"))
	}
	report.Problems = append([]Problem{}, Problems(w.ps.Err())...)
	return report
}

// addEditions counts what the built-in editions use, since a foundation has no checks of its own.
func (w *workspace) addEditions(used *lint.Usage) {
	for _, id := range w.shared.library.BuiltIn(rulebook.Edition) {
		if pack, err := w.shared.library.Pack(id, ""); err == nil {
			if program, _ := w.compile(pack); program != nil {
				used.Add(program)
			}
		}
	}
}
