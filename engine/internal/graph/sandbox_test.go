package graph_test

import (
	"fmt"
	"go/build"
	"slices"
	"strings"
	"testing"

	"github.com/expr-lang/expr/builtin"

	"github.com/anchorcheck/anchorcheck/engine/internal/functions"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

func TestExpressionsReachNothingButRules(t *testing.T) {
	for expression, message := range map[string]string{
		"$env":                     `unknown name "$env"`,
		"$env.HOME":                `unknown name "$env.HOME"`,
		`$env["HOME"]`:             "unknown name",
		`getenv("HOME")`:           `unknown function "getenv"`,
		`readFile("pack.yaml")`:    `unknown function "readFile"`,
		`os.ReadFile("pack.yaml")`: "not allowed",
		`http.Get("example")`:      "not allowed",
		"now()":                    `unknown function "now"`,
		"a.Rule.Pack":              "unknown name",
		"Number(0)":                `unknown function "Number"`,
		"1..1000000000":            "the operator .. is not allowed",
		`repeat("x", 1000000000)`:  `unknown function "repeat"`,
		"map(x, # * 2)":            `unknown function "map"`,
		"x | reduce(#acc + #)":     `unknown function "reduce"`,
		"let s = 1; s + s":         "not allowed",
		`kind matches "(r+)+$"`:    "the operator matches is not allowed",
		"x[0:1]":                   "not allowed",
		"nil":                      "not allowed",
		"a ?? 1":                   "the operator ?? is not allowed",
		`1 + "text"`:               "expected a number",
		`{"a": 1}`:                 "not allowed",
	} {
		t.Run(expression, func(t *testing.T) { refuses(t, []string{formula(expression)}, message) })
	}
}

func TestNoBuiltInOfExprIsCallable(t *testing.T) {
	for _, name := range builtin.Names {
		if slices.ContainsFunc(functions.All(), func(f *graph.Func) bool { return f.Name() == name }) {
			continue
		}
		if _, err := compile(formula(name + "(x)")); err == nil {
			t.Errorf("%s can be called", name)
		}
	}
}

// The functions are all that an expression can run, so what they import bounds what it can reach.
func TestFunctionsImportOnlyPureCode(t *testing.T) {
	pure := strings.Fields("cmp errors fmt iter maps math math/bits slices sort strconv strings sync graph mechanics planar flexplate " +
		"gonum.org/v1/gonum/blas gonum.org/v1/gonum/floats gonum.org/v1/gonum/lapack/gonum")
	for _, dir := range []string{"../functions", "../mechanics", "../planar", "../flexplate"} {
		pkg, err := build.ImportDir(dir, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range pkg.Imports {
			if !slices.Contains(pure, strings.TrimPrefix(path, "github.com/anchorcheck/anchorcheck/engine/internal/")) {
				t.Errorf("%s imports %s", dir, path)
			}
		}
	}
}

// chain writes the rules r0 to rN. In each, PREV stands for the one before.
func chain(n int, first string, each ...string) string {
	var out strings.Builder
	fmt.Fprintf(&out, "rules:\n  - {id: r0, expr: %s}\n", first)
	for level := 1; level <= n; level++ {
		names := strings.NewReplacer("PREV", fmt.Sprint("r", level-1), "THIS", fmt.Sprint("r", level))
		for _, rule := range each {
			fmt.Fprintf(&out, "  - {%s}\n", names.Replace(rule))
		}
	}
	return out.String()
}

func numbers(n int) string {
	items := make([]string, n)
	for i := range items {
		items[i] = fmt.Sprint(i)
	}
	return "[" + strings.Join(items, ",") + "]"
}

func TestOversizedPacksAreRefused(t *testing.T) {
	for name, c := range map[string]struct{ code, message string }{
		"a huge text":        {formula(`"` + strings.Repeat("x", 1<<20) + `"`), "longer than the limit"},
		"a long sum":         {formula(strings.Repeat("1+", 10_000) + "1"), "longer than the limit"},
		"deep brackets":      {formula(strings.Repeat("(", 100_000) + "1" + strings.Repeat(")", 100_000)), "longer than the limit"},
		"deep YAML":          {"rules: " + strings.Repeat("[", 1000) + strings.Repeat("]", 1000), "nested deeper than the limit"},
		"an endless alias":   {"rules: &loop [*loop]", "nested deeper than the limit"},
		"a chain, bottom up": {chain(600, "1", "id: THIS, expr: PREV"), "deeper than the limit"},
		"a huge warning":     {"rules: [{id: r, expr: 1, warning: '" + strings.Repeat("{x}", 100_000) + "'}]", "longer than the limit"},
		"a chain, top down":  {chain(600, "r600", "id: THIS, expr: PREV"), "deeper than the limit"},
	} {
		t.Run(name, func(t *testing.T) {
			if _, err := compile(c.code); err == nil || !strings.Contains(err.Error(), c.message) {
				t.Errorf("got %.300v, want %s", err, c.message)
			}
		})
	}
}

func TestUnboundedWorkIsStopped(t *testing.T) {
	if testing.Short() {
		t.Skip("each case runs until it meets a limit")
	}
	for name, c := range map[string]struct{ code, top string }{
		"nested for": {chain(8, "i", "id: THIS, for: {j: '"+numbers(200)+"'}, with: {i: i + j}, take: sum, expr: PREV") +
			"  - {id: top, with: {i: 0}, expr: r8}", "top"},
		"repeated items": {chain(1, "'["+strings.Repeat("1,", 3000)+"1]'", "id: THIS, for: {i: r0, j: r0, k: r0}, take: sum, expr: 1") +
			"variables: [{id: k, type: number}]", "r1"},
		"a long expression": {chain(1, "'"+numbers(500)+"'", "id: THIS, for: {i: r0, j: r0}, take: sum, expr: "+strings.Repeat("1+", 3000)+"1"), "r1"},
		"a warning for each item": {chain(1, "'"+numbers(500)+"'", "id: THIS, for: {i: r0, j: r0}, take: sum, expr: r_warns",
			"id: r_warns, expr: 0, warning: '{i} {j} "+strings.Repeat("x", 7000)+"{i}'"), "r1"},
		"doubling with": {chain(60, "a",
			"id: THIS_left, with: {a: a + 1}, expr: PREV", "id: THIS_right, with: {a: a + 2}, expr: PREV", "id: THIS, expr: THIS_left + THIS_right"), "r60"},
	} {
		t.Run(name, func(t *testing.T) {
			program, err := compile(c.code)
			if err != nil {
				t.Fatal(err)
			}
			m := program.NewMachine(given(t, program, "a=1"), graph.Options{})
			m.Start(nil)
			if got := observe(m, program, c.top); !strings.HasPrefix(got, "error: rule r") || !strings.Contains(got, "stopped at the limit") {
				t.Errorf("got %.300s, want an error that names a rule and the limit", got)
			}
			if got := observe(m, program, "a"); got != "1" {
				t.Errorf("the machine is of no use afterwards: %s", got)
			}
		})
	}
}

// Without a context, a rule is evaluated once however often it is named.
func TestADoublingChainIsNotExponential(t *testing.T) {
	runScenarios(t, []scenario{{name: "sum", code: chain(40, "1", "id: THIS, expr: PREV + PREV"), want: want{"r40": "1099511627776"}}})
}
