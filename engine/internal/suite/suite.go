// Package suite lints folders of packs, catalogues and designs, and runs their examples and fixtures.
package suite

import (
	"context"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/folder"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/lint"
	"github.com/anchorcheck/anchorcheck/engine/internal/lookup"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// TestReport is the outcome of Test.
type TestReport struct {
	// Verdict is Incomplete where there was nothing to run.
	Verdict model.Verdict `json:"verdict"`
	// Examples and Fixtures count those that ran, and Failed those of either that do not hold.
	Examples int `json:"examples"`
	Fixtures int `json:"fixtures"`
	Failed   int `json:"failed"`
	// Failures lists every expected value that was not met.
	Failures []model.Problem `json:"failures"`
	// Rules counts the formulas and checks in the folders. Unreached lists those that no example
	// or fixture evaluated.
	Rules     int           `json:"rules"`
	Unreached []lookup.Rule `json:"unreached"`
	// Products are those of the catalogues in the folders.
	Products []ProductReach `json:"products"`
	// Mutants is nil unless they were asked for and every test holds.
	Mutants *MutantReport `json:"mutants,omitempty"`
}

// Test runs the rules' examples and the fixtures in files and folders. A fixture in a pack's folder
// runs with that pack and its catalogues. An error lists the problems of files that could not be
// used, and comes with the report on the others.
func Test(ctx context.Context, paths ...string) (*TestReport, error) {
	s := runSuite(ctx, paths)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return s.report(), s.ps.Err()
}

type suite struct {
	*workspace
	examples, fixtures, failed int
	failures                   source.Problems
	// stated holds the rules under test, seen their places, and reached the places of all that were evaluated.
	stated        []statedRule
	seen, reached map[source.Pos]bool
	// variants holds, by product, those that a fixture used.
	variants map[string]map[string]bool
	// programs and trials are all that ran, to be run again on mutants.
	programs []*graph.Program
	trials   []*trial
}

type statedRule struct {
	*rulebook.Rule
	program     *graph.Program
	onlyForLint bool
}

func runSuite(ctx context.Context, paths []string) *suite {
	s := &suite{workspace: openWorkspace(paths), seen: map[source.Pos]bool{}, reached: map[source.Pos]bool{}}
	s.variants = map[string]map[string]bool{}
	for _, pack := range until(ctx, s.packs) {
		programs, err := s.compileAll(pack)
		if s.ps.Merge(err); err != nil || s.damaged[pack] {
			continue
		}
		for _, program := range programs {
			s.runExamples(program, func(r *rulebook.Rule) bool { return r.Pack == pack && !r.Recited })
		}
	}
	for _, product := range until(ctx, s.products) {
		programs, err := s.programsOf(product)
		if s.ps.Merge(err); err != nil || product.damaged {
			continue
		}
		for _, program := range programs {
			s.runExamples(program, product.states)
		}
	}
	for _, file := range until(ctx, s.contents.Designs) {
		s.runFixture(ctx, file)
	}
	return s
}

func (s *suite) reach(r *rulebook.Rule) { s.reached[r.Pos] = true }

func (s *suite) use(program *graph.Program) {
	if !slices.Contains(s.programs, program) {
		s.programs = append(s.programs, program)
	}
}

func (s *suite) try(ran *int, t *trial) {
	s.use(t.program)
	s.trials = append(s.trials, t)
	failure := t.run(s.reach)
	if *ran++; failure != nil {
		s.failed++
		s.failures.Merge(failure)
	}
}

// runExamples runs those of a program's rules under test. A product's rule is in the program of
// every variant, and is run in the first.
func (s *suite) runExamples(program *graph.Program, underTest func(*rulebook.Rule) bool) {
	s.use(program)
	onlyForLint := lint.OnlyForLint(program, readByProgram)
	for _, r := range program.Book.Rules {
		if !underTest(r) || s.seen[r.Pos] {
			continue
		}
		s.seen[r.Pos], s.stated = true, append(s.stated, statedRule{r, program, onlyForLint[r]})
		for _, example := range r.Examples {
			s.reach(r)
			s.try(&s.examples, &trial{program: program, run: func(reached func(*rulebook.Rule)) error {
				return runExample(program, r, example, reached)
			}})
		}
	}
}

func (s *suite) runFixture(ctx context.Context, file folder.File) {
	checker := s.checker(file.Home)
	if slices.ContainsFunc(checker.Own, func(p *rulebook.Pack) bool { return s.damaged[p] }) {
		return
	}
	design, err := checker.Load(file.Path)
	if err != nil {
		s.ps.Merge(err)
		return
	}
	if err := verifyExpect(design); err != nil {
		s.ps.Merge(err)
		return
	}
	s.reachVariant(checker, design)
	s.try(&s.fixtures, &trial{program: design.Program, values: design.Inputs.Values, run: func(reached func(*rulebook.Rule)) error {
		return checkFixture(ctx, design, reached)
	}})
}

func (s *suite) report() *TestReport {
	report := &TestReport{
		Verdict: model.Pass, Examples: s.examples, Fixtures: s.fixtures, Failed: s.failed,
		Failures: append([]model.Problem{}, model.Problems(s.failures.Err())...), Unreached: []lookup.Rule{},
		Products: s.productsReached(),
	}
	for _, r := range s.stated {
		if r.Kind != rulebook.Formula && r.Kind != rulebook.Check || r.onlyForLint {
			continue
		}
		if report.Rules++; !s.reached[r.Pos] {
			report.Unreached = append(report.Unreached, lookup.DescribeRule(r.program, r.Rule))
		}
	}
	switch {
	case s.failed > 0:
		report.Verdict = model.Fail
	case s.examples+s.fixtures == 0 || s.ps.Len() > 0:
		report.Verdict = model.Incomplete
	}
	return report
}
