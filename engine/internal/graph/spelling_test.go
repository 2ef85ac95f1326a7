package graph_test

import (
	"strings"
	"testing"
)

// 0.75 in is 19.049999999999997 mm.
func TestEqualityIsTheSameEverywhere(t *testing.T) {
	runExpressions(t, "a=19.05", map[string]string{
		"0.75 * inch == a":                     "true",
		"0.75 * inch in [12.7, a]":             "true",
		"a not in [0.75 * inch]":               "false",
		"{(12.7): 1, (19.05): 2}[0.75 * inch]": "2",
		"{(0.75 * inch): 2, (1 * inch): 3}[a]": "2",
		"19.0501 in [a]":                       "false",
	})
}

func TestADivisionByTwoSlashesIsRefused(t *testing.T) {
	for _, expression := range []string{"a // 2", "a//b", "a // (b + 1) * inch", "a /* one */ // max(b, 1)", "a // 2 // half", "a // 2\n + 1"} {
		t.Run(expression, func(t *testing.T) { refuses(t, []string{formula(expression)}, "does not divide") })
	}
}

func TestStoredSpellingsCompileWithACaution(t *testing.T) {
	for expression, caution := range map[string]string{
		"a // as the code has it":          "is a comment",
		"a // 7.2.1":                       "is a comment",
		"// a\n3":                          "is a comment",
		"a | max(1)":                       "is a pipe",
		"if a > 1 { a } else { 0 }":        "as a ? b : c",
		"a /* or a // 2 */":                "",
		`"x // 2" == "|" || a > 0 ? a : 0`: "",
	} {
		runExpressions(t, "a=3", map[string]string{expression: "3"})
		program, err := compile(formula(expression))
		if err != nil {
			t.Fatal(err)
		}
		if got := program.Cautions; len(got) != min(len(caution), 1) || caution != "" && !strings.Contains(got[0].Message, caution) {
			t.Errorf("%s: got the cautions %v, want %q", expression, got, caution)
		}
	}
}

func TestNestedChainsDoNotDouble(t *testing.T) {
	nested := func(core string) string { return strings.Repeat("(0<", 60) + core + strings.Repeat("<9?i:20)", 60) }
	// The innermost chain gives i or 20, and every other one passes that on.
	runScenarios(t, []scenario{{
		name: "in contexts", design: "a=3",
		code: "rules:\n  - {id: r, for: {i: '[1, 2, 4]'}, take: list, expr: '" + nested("a * i") + "'}",
		want: want{"r": "[1, 2, 20]"},
	}})
	refuses(t, []string{formula(nested("unheard_of"))}, "unknown name")
}
