package engine_test

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

func errorOf[T any](_ T, err error) error { return err }

func TestAMissingFileIsErrNotExist(t *testing.T) {
	checker := opened(t, engine.Options{})
	for name, err := range map[string]error{
		"Load":      errorOf(checker.Load("absent")),
		"OpenTable": errorOf(engine.OpenTable("absent")),
		"Rules":     errorOf(engine.Open(engine.Options{Rules: []string{"absent"}})),
		"Catalogs":  errorOf(engine.Open(engine.Options{Catalogs: []string{"absent"}})),
		"Select":    errorOf(checker.Select("absent", "", nil)),
		"Verify":    errorOf(engine.Verify("absent", engine.Options{})),
		"Test":      errorOf(engine.Test("absent")),
		"Compare":   errorOf(engine.Compare("en1992-4", "./absent", nil, engine.Options{})),
	} {
		_, isPathError := errors.AsType[*fs.PathError](err)
		problem, isProblem := errors.AsType[engine.Problem](err)
		if !errors.Is(err, fs.ErrNotExist) || !isPathError || !isProblem || !strings.HasSuffix(problem.File, "absent") {
			t.Errorf("%s: got %#v", name, err)
		}
	}
}

func TestProblemsSeesThroughJoinsAndWrappers(t *testing.T) {
	checker := opened(t, engine.Options{})
	_, two := checker.Parse("a.yaml", []byte("concrete: {h: -1}\nlods: []\nloads: [{N: 1}]"))
	_, one := checker.Load("absent")
	own := engine.Problem{File: "b.yaml", Line: 3, Message: "mine"}
	var got []string
	for _, p := range engine.Problems(fmt.Errorf("all: %w", errors.Join(fmt.Errorf("first: %w", two), one, own, errors.New("plain")))) {
		got = append(got, fmt.Sprintf("%s:%d", p.File, p.Line))
	}
	if want := []string{"a.yaml:1", "a.yaml:2", "absent:0", "b.yaml:3", ":0"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLongCallsCanBeCancelled(t *testing.T) {
	checker := opened(t, engine.Options{})
	design := must(checker.Load(bracket))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for name, err := range map[string]error{
		"Check":   errorOf(design.CheckContext(ctx)),
		"Explain": errorOf(design.ExplainContext(ctx, engine.Query{Rule: "tension.cone"})),
		"Work":    errorOf(design.WorkContext(ctx, "")),
		"Select":  errorOf(checker.SelectContext(ctx, bracket, "generic", nil)),
		"Compare": errorOf(engine.CompareContext(ctx, "en1992-4", "uk", []string{bracket}, engine.Options{})),
		"Lint":    errorOf(engine.LintContext(ctx, "testdata/released/acme")),
		"Test":    errorOf(engine.TestContext(ctx, "testdata/released/acme")),
		"Verify":  errorOf(engine.VerifyContext(ctx, "testdata/released/result.json", engine.Options{})),
	} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestAStreamStopsSoonAfterItsContext(t *testing.T) {
	path := filepath.Join(t.TempDir(), "loads.csv")
	if err := os.WriteFile(path, []byte("N [kN]\n"+strings.Repeat("1\n", 20000)), 0o644); err != nil {
		t.Fatal(err)
	}
	table := must(engine.OpenTable(path))
	defer func() { _ = table.Close() }()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	seen := 0
	result, err := must(opened(t, engine.Options{}).LoadWithTable(bracket, table)).StreamContext(ctx, engine.StreamOptions{
		Each: func(*engine.Case) error { seen++; cancel(); return nil },
	})
	if result != nil || !errors.Is(err, context.Canceled) || seen > 1000 {
		t.Errorf("after %d load cases: %v", seen, err)
	}
}
