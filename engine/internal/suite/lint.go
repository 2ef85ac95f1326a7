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
	"github.com/anchorcheck/anchorcheck/engine/internal/sweep"
)

// readByProgram are the rules that serve the program itself, whether or not a check needs them.
var readByProgram = append(slices.Concat(run.ShownRules[:], run.PlateRules, sweep.RulesRead), catalog.Key, run.KindRule, run.DescriptionRule,
	"has_neutral_axis", "neutral_axis_depth", "plate_pressure_peak", "balance_N", "balance_Mx", "balance_My")

// LintReport says what Lint examined and found.
type LintReport struct {
	Packs    int             `json:"packs"`
	Catalogs int             `json:"catalogs"`
	Designs  int             `json:"designs"`
	Problems []model.Problem `json:"problems"`
	// Warnings are probably mistakes, but leave the files usable: units that do not agree, and
	// impossible or unlikely values.
	Warnings []model.Problem `json:"warnings"`
	// Notes are worth a look, but need no change.
	Notes []model.Problem `json:"notes"`
}

// Lint examines the packs, catalogues and designs in files and folders. Finding none is a problem.
// The only error is that of the context.
func Lint(ctx context.Context, paths ...string) (*LintReport, error) {
	w := openWorkspace(paths)
	report := &LintReport{Packs: len(w.packs), Catalogs: len(w.contents.Catalogs), Designs: len(w.contents.Designs), Notes: []model.Problem{}}
	used := lint.NewUsage(readByProgram)
	programs := map[*rulebook.Pack][]*graph.Program{}
	var warnings source.Problems
	for _, pack := range until(ctx, w.packs) {
		compiled, err := w.compileAll(pack)
		w.ps.Merge(err)
		programs[pack] = compiled
		for _, program := range compiled {
			if used.Add(program); err == nil {
				warnings.Merge(w.doubts(program, pack, pack.Holds))
			}
		}
	}
	if slices.ContainsFunc(w.packs, func(p *rulebook.Pack) bool { return p.Kind == rulebook.Foundation }) {
		w.addEditions(used)
	}
	for _, product := range until(ctx, w.products) {
		for _, note := range w.lintProduct(product, used, &warnings) {
			report.Notes = append(report.Notes, model.Problems(note)...)
		}
	}
	for _, file := range until(ctx, w.contents.Designs) {
		_, err := w.checker(file.Home).Load(file.Path)
		w.ps.Merge(err)
	}
	for _, pack := range until(ctx, w.packs) {
		for _, program := range programs[pack] {
			w.ps.Merge(lint.Pack(pack, program, used))
		}
	}
	warnings.Merge(w.otherMakers(programs))
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if w.ps.Len()+report.Packs+report.Catalogs+report.Designs == 0 {
		w.ps.Merge(errors.New("there is no pack, catalogue or design to lint; a pack is a folder with a pack.yaml"))
	}
	report.Problems = append([]model.Problem{}, model.Problems(w.ps.Err())...)
	report.Warnings = append([]model.Problem{}, model.Problems(warnings.Err())...)
	return report, nil
}

func (w *workspace) lintProduct(p shelved, used *lint.Usage, warnings *source.Problems) []source.Problem {
	characteristics := lint.NewCharacteristics(p.Product)
	checker := w.checker(p.home)
	shared, _ := checker.Shelf.Shared() // the product was read with it
	values := lint.NewValues(p.Product, shared.Search, checker.CodeOf)
	w.ps.Merge(checker.VerifyProduct(p.Product, func(v catalog.Variant, program *graph.Program, given []rulebook.Given) {
		characteristics.Examine(v, program, given)
		values.Examine(v, program, given)
	}))
	warnings.Merge(values.Findings())
	programs, broken := w.programsOf(p) // VerifyProduct has reported the problems
	for _, program := range programs {
		if used.Add(program); broken == nil {
			warnings.Merge(w.doubts(program, program.Book.Rule(catalog.Key).Pack, func(pos source.Pos) bool { return pos.File == p.Pos.File }))
		}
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

// doubts compares a pack's rules with those of the stack beneath it.
func (w *workspace) doubts(program *graph.Program, pack *rulebook.Pack, inFiles func(source.Pos) bool) error {
	stack := program.Book.Packs
	beneath, broken := w.shared.Compile(stack[:slices.Index(stack, pack)])
	if broken != nil {
		beneath = program
	}
	var ps source.Problems
	for _, yield := range program.Book.Yields() {
		if inFiles(yield.Pos) {
			ps.Merge(yield)
		}
	}
	ps.Merge(lint.Doubts(program, beneath, inFiles))
	return ps.Err()
}

// addEditions counts what the built-in editions use, since a foundation has no checks of its own.
func (w *workspace) addEditions(used *lint.Usage) {
	for _, id := range w.shared.Library.BuiltIn(rulebook.Edition) {
		if pack, err := w.shared.Library.Pack(id, ""); err == nil {
			programs, _ := w.compileAll(pack)
			for _, program := range programs {
				used.Add(program)
			}
		}
	}
}
