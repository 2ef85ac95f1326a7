package engine

import (
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/diff"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// DiffFormat is the version of Diff as JSON.
const DiffFormat = diff.DiffFormat

// What [Compare] finds.
type (
	// Diff is what changes from one stack of packs to another, in the rules and in some designs.
	Diff = diff.Diff
	// Stack is one side of a Diff.
	Stack = diff.Stack
	// RuleChange is a rule whose meaning differs.
	RuleChange = diff.RuleChange
	// ValueChange is a value of a product's tables that differs between two revisions.
	ValueChange = diff.ValueChange
	// DesignChange is one design under both stacks.
	DesignChange = diff.DesignChange
	// Standing sums up a Result.
	Standing = diff.Standing
	// CheckChange is one check of one load case under both stacks.
	CheckChange = diff.CheckChange
	// Cause is a rule responsible for a change in a check.
	Cause = diff.Cause
	// Spread sums up the relative changes of some utilisations.
	Spread = diff.Spread
)

// Compare finds what changes from the stack before to the stack after, in the rules and in the
// design files at the paths. A stack is ids of packs or their folders, joined by +, and stands in
// for the code and annex of each design and of the options. An error means that a stack cannot be
// used; a bad design is among the Diff's problems.
func Compare(before, after string, paths []string, options Options) (*Diff, error) {
	return CompareContext(context.Background(), before, after, paths, options)
}

// CompareContext is [Compare] that can be cancelled.
func CompareContext(ctx context.Context, before, after string, paths []string, options Options) (*Diff, error) {
	return diff.Compare(ctx, before, after, paths, options)
}

// CompareWithTable is [CompareContext] with a table's load cases, unless it is nil, in place of the files' own.
// Either compares a project support by support.
func CompareWithTable(ctx context.Context, before, after string, paths []string, loads *Table, options Options) (*Diff, error) {
	return diff.CompareWithTable(ctx, before, after, paths, (*run.Table)(loads), options)
}
