package ruletest

import (
	"context"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/explain"
	"github.com/anchorcheck/anchorcheck/engine/internal/lookup"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

// olderEditions reuse rules of EN 1992-4. Each has the sources that its clauses may name.
var olderEditions = map[string][]string{
	"etag001":       {"Annex C ", "TR 029 ", "HK guide "},
	"cen-ts-1992-4": {"CEN/TS-1 ", "CEN/TS-2", "HK guide "},
	"hk":            {"HK guide "},
}

var (
	// A remark ends in its rule's clause.
	trailingClause = regexp.MustCompile(` \[([^\]]*)\]$`)
	// No sentence of these editions holds a citation, so any that one has came with a reused rule.
	citationInText = regexp.MustCompile(`\d\.\d+\.\d|\d\.\d+ \(\d+\)|\((\d+|[A-G])\.\d+[a-z]?\)|(Table|Figure|Annex) [\dA-G]|EN 1992-4|handbook`)
	// The formulas of the guide and of TR 029 end with chapter 6; those of EN 1992-4 are mostly in 7 and its annexes.
	formulaOfEN = regexp.MustCompile(`\b([7-9]|[A-G])\.\d`)
)

// citations finds what would show a reader of an older edition a number of EN 1992-4.
type citations struct {
	t       *testing.T
	sources []string
}

func (c citations) clause(where, clause string) {
	c.t.Helper()
	namesSource := slices.ContainsFunc(c.sources, func(source string) bool { return strings.HasPrefix(clause, source) })
	// Every European edition leaves the plate to these two.
	namesSource = namesSource || strings.HasPrefix(clause, "EN 1993-1-") || strings.HasPrefix(clause, "EN 1992-1-1")
	if !namesSource && strings.ContainsAny(clause, "0123456789") && clause != "strength classes of EN 206" {
		c.t.Errorf("%s: the clause %q names none of %q", where, clause, c.sources)
	}
}

func (c citations) texts(where string, texts ...string) {
	c.t.Helper()
	for _, text := range texts {
		if cited := citationInText.FindString(text); cited != "" {
			c.t.Errorf("%s: %q cites %q", where, text, cited)
		}
	}
}

func (c citations) step(s *model.Step) {
	c.t.Helper()
	c.clause(s.ID, s.Clause)
	c.texts(s.ID, s.Title, s.Reason, s.Source)
	if formulaOfEN.MatchString(s.Formula) || s.Pack == run.DefaultCode || strings.Contains(s.Place, "/"+run.DefaultCode+"/") {
		c.t.Errorf("%s: formula %q of pack %s at %s", s.ID, s.Formula, s.Pack, s.Place)
	}
	for _, need := range s.Needs {
		c.step(need)
	}
}

func (c citations) result(d *run.Design, r *run.Result) {
	c.t.Helper()
	for _, remark := range slices.Concat(r.Assumptions, r.Readings, r.Warnings) {
		if found := trailingClause.FindStringSubmatch(remark); found != nil {
			c.clause(remark, found[1])
		}
		c.texts(r.Design, trailingClause.ReplaceAllString(remark, ""))
	}
	for _, loadCase := range r.Cases {
		for _, check := range loadCase.Checks {
			c.clause(check.ID, check.Clause)
			c.texts(check.ID, check.Title, check.Reason)
			if check.Utilisation == nil {
				continue
			}
			trace, err := explain.Trace(context.Background(), d, explain.Query{Rule: check.ID, Case: loadCase.Name})
			if err != nil {
				c.t.Fatal(err)
			}
			c.step(trace)
		}
	}
}

func openOlderEdition(t *testing.T, code string) *run.Checker {
	t.Helper()
	return checkerOfCode(t, run.Options{Code: code, Annex: run.NoAnnex})
}

func TestOlderEditionsCiteOnlyTheirOwnSources(t *testing.T) {
	for code, sources := range olderEditions {
		t.Run(code, func(t *testing.T) {
			checker, c := openOlderEdition(t, code), citations{t, sources}
			paths, err := filepath.Glob("../../../fixtures/" + code + "/*.yaml")
			if err != nil || len(paths) == 0 {
				t.Fatal("no fixtures", err)
			}
			for _, path := range paths {
				c.result(checkedUnder(t, checker, path))
			}
			rules, err := lookup.Rules(checker, "")
			if err != nil {
				t.Fatal(err)
			}
			for _, rule := range rules {
				c.clause(rule.ID, rule.Clause)
				c.texts(rule.ID, slices.Concat(rule.Definition, rule.Also, []string{rule.Title})...)
			}
		})
	}
}

func TestDesignsForEN1992RunUnderOlderEditions(t *testing.T) {
	own, err := run.Open(run.Options{})
	if err != nil {
		t.Fatal(err)
	}
	checkers := map[string]*run.Checker{}
	for code := range olderEditions {
		checkers[code] = openOlderEdition(t, code)
	}
	for _, path := range testkit.Fixtures(t) {
		design, err := own.Load(path)
		if err != nil {
			t.Fatal(err)
		}
		if r := design.NewResult(); r.Code != run.DefaultCode || len(design.File.Packs) > 0 {
			continue
		}
		uncovered := slices.ContainsFunc([]string{"channel", "rebar", "reinforcement"}, func(key string) bool {
			return design.File.Root.Get(key).Exists()
		})
		for code, checker := range checkers {
			if _, result := checkedUnder(t, checker, path); result.Code != code || uncovered && result.Verdict == model.Pass {
				t.Errorf("%s under %s: %s under %s", path, code, result.Verdict, result.Code)
			}
		}
	}
}
