package engine

import (
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/suite"
)

// What the author of a pack is told.
type (
	// LintReport says what [Lint] examined and found.
	LintReport = suite.LintReport
	// TestReport is the outcome of [Test].
	TestReport = suite.TestReport
	// ProductReach says how many of a product's variants some fixture uses.
	ProductReach = suite.ProductReach
	// MutantReport is the part of it that [TestMutants] adds.
	MutantReport = suite.MutantReport
)

// Lint examines the packs, catalogues and designs in files and folders. Finding none is a problem.
func Lint(paths ...string) *LintReport {
	report, _ := LintContext(context.Background(), paths...)
	return report
}

// LintContext is [Lint] that can be cancelled. Its only error is that of the context.
func LintContext(ctx context.Context, paths ...string) (*LintReport, error) {
	return suite.Lint(ctx, paths...)
}

// Test runs the rules' examples and the fixtures in files and folders. A fixture in a pack's folder
// runs with that pack and its catalogues. An error lists the problems of files that could not be
// used, and comes with the report on the others.
func Test(paths ...string) (*TestReport, error) { return TestContext(context.Background(), paths...) }

// TestContext is [Test] that can be cancelled.
func TestContext(ctx context.Context, paths ...string) (*TestReport, error) {
	return suite.Test(ctx, paths...)
}

// TestMutants is [TestContext] and then, if everything holds, changes each constant of the packs
// and catalogues in turn, runs what reaches it, and reports the changes that no test notices.
func TestMutants(ctx context.Context, paths ...string) (*TestReport, error) {
	return suite.Mutants(ctx, paths...)
}
