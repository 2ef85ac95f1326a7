package engine

import (
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// eachBuiltInRule calls visit with the rules that each built-in pack states, compiled over the
// packs that it extends.
func eachBuiltInRule(t *testing.T, visit func(t *testing.T, program *graph.Program, rule *rulebook.Rule)) {
	packs, err := BuiltInPacks()
	if err != nil {
		t.Fatal(err)
	}
	for _, pack := range packs {
		t.Run(pack.ID, func(t *testing.T) {
			checker, err := Open(Options{Rules: []string{pack.ID}})
			if err != nil {
				t.Fatal(err)
			}
			program, err := checker.defaultProgram()
			if err != nil {
				t.Fatal(err)
			}
			for _, rule := range program.Book.Rules {
				if rule.Pack.ID == pack.ID {
					visit(t, program, rule)
				}
			}
		})
	}
}

func fixturePaths(t testing.TB) []string {
	var paths []string
	err := filepath.WalkDir("../fixtures", func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, ".yaml") {
			paths = append(paths, path)
		}
		return err
	})
	if err != nil || len(paths) == 0 {
		t.Fatal("no fixtures", err)
	}
	return paths
}

func TestRuleExamples(t *testing.T) {
	eachBuiltInRule(t, func(t *testing.T, program *graph.Program, rule *rulebook.Rule) {
		if rule.Kind == rulebook.Formula && rule.Formula != "" && rule.From == "" && len(rule.Examples) == 0 {
			t.Errorf("%s: %s states a formula and has no example", rule.Pos, rule.ID)
		}
		for _, example := range rule.Examples {
			if err := runExample(program, rule, example); err != nil {
				t.Error(err)
			}
		}
	})
}

func TestBuiltInRulesStateTheirNeeds(t *testing.T) {
	eachBuiltInRule(t, func(t *testing.T, program *graph.Program, rule *rulebook.Rule) {
		if node := program.NodeOf(rule); node != nil && len(node.Uses) > 0 && rule.NeedsPos.Line == 0 {
			t.Errorf("%s: %s does not state its needs, %v", rule.Pos, rule.ID, node.Uses)
		}
	})
}

func TestFixtures(t *testing.T) {
	checker, err := Open(Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range fixturePaths(t) {
		t.Run(strings.TrimPrefix(filepath.ToSlash(path), "../fixtures/"), func(t *testing.T) {
			design, err := checker.Load(path)
			if err == nil {
				err = design.runFixture(nil)
			}
			if err != nil {
				t.Error(err)
			}
		})
	}
}
