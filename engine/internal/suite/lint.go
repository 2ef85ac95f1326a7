package suite

import (
	"context"
	"errors"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/lint"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// readByProgram are the rules that serve the program itself, whether or not a check needs them.
var readByProgram = append(run.ShownRules[:], catalog.Key)

// LintReport says what Lint examined and found.
type LintReport struct {
	Packs    int             `json:"packs"`
	Catalogs int             `json:"catalogs"`
	Designs  int             `json:"designs"`
	Problems []model.Problem `json:"problems"`
	// Notes are worth a look, but need no change.
	Notes []model.Problem `json:"notes"`
}

// Lint examines the packs, catalogues and designs in files and folders. Finding none is a problem.
// The only error is that of the context.
func Lint(ctx context.Context, paths ...string) (*LintReport, error) {
	w := openWorkspace(paths)
	report := &LintReport{Packs: len(w.packs), Catalogs: len(w.contents.Catalogs), Designs: len(w.contents.Designs), Notes: []model.Problem{}}
	used := lint.NewUsage(readByProgram)
	programs := map[*rulebook.Pack]*graph.Program{}
	for _, pack := range until(ctx, w.packs) {
		program, err := w.compile(pack)
		if w.ps.Merge(err); program != nil {
			programs[pack] = program
			used.Add(program)
		}
	}
	if slices.ContainsFunc(w.packs, func(p *rulebook.Pack) bool { return p.Kind == rulebook.Foundation }) {
		w.addEditions(used)
	}
	for _, product := range until(ctx, w.products) {
		for _, note := range w.lintProduct(product, used) {
			report.Notes = append(report.Notes, model.Problems(note)...)
		}
	}
	for _, file := range until(ctx, w.contents.Designs) {
		_, err := w.checker(file.Home).Load(file.Path)
		w.ps.Merge(err)
	}
	for _, pack := range until(ctx, w.packs) {
		if program := programs[pack]; program != nil {
			w.ps.Merge(lint.Pack(pack, program, used))
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if w.ps.Len()+report.Packs+report.Catalogs+report.Designs == 0 {
		w.ps.Merge(errors.New("there is no pack, catalogue or design to lint; a pack is a folder with a pack.yaml"))
	}
	report.Problems = append([]model.Problem{}, model.Problems(w.ps.Err())...)
	return report, nil
}

func (w *workspace) lintProduct(p shelved, used *lint.Usage) []source.Problem {
	characteristics := lint.NewCharacteristics(p.Product)
	w.ps.Merge(w.checker(p.home).VerifyProduct(p.Product, characteristics.Examine))
	programs, _ := w.programsOf(p) // verifyProduct has reported the problems
	for _, program := range programs {
		used.Add(program)
	}
	for _, program := range programs {
		for _, r := range program.Book.Rules {
			if p.states(r) {
				w.ps.Merge(lint.Rule(r, program.Book, used))
			}
		}
	}
	notes, err := characteristics.Findings()
	w.ps.Merge(err)
	return notes
}

// addEditions counts what the built-in editions use, since a foundation has no checks of its own.
func (w *workspace) addEditions(used *lint.Usage) {
	for _, id := range w.shared.Library.BuiltIn(rulebook.Edition) {
		if pack, err := w.shared.Library.Pack(id, ""); err == nil {
			if program, _ := w.compile(pack); program != nil {
				used.Add(program)
			}
		}
	}
}
