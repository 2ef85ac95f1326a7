package graph_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/expr-lang/expr"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
)

// drawer writes expressions as text, mostly without brackets, so that precedence is tried too.
type drawer struct{ *rand.Rand }

// pick fills one of the forms: E is an exact number, N any number and B a condition.
func (d drawer) pick(depth int, forms ...string) string {
	var out strings.Builder
	for _, c := range forms[d.IntN(len(forms))] {
		switch c {
		case 'E':
			out.WriteString(d.exact(depth - 1))
		case 'N':
			out.WriteString(d.number(depth - 1))
		case 'B':
			out.WriteString(d.condition(depth - 1))
		default:
			out.WriteRune(c)
		}
	}
	return out.String()
}

// exact draws arithmetic that rounds nothing. Only that is compared, since rules, unlike expr,
// take numbers that differ by rounding as equal.
func (d drawer) exact(depth int) string {
	if depth <= 0 {
		return d.pick(0, "a", "b", "load", "load", "x[1]", "0.0", "1.0", "2.0", "0.5", "3.25")
	}
	return d.pick(depth, "E + E", "E - E", "E * E", "(E)", "-(E)", "min(E, E)", "max(E, E, E)", "abs(E)", "floor(E)", "ceil(E)", "round(E)",
		"(B ? E : E)", "(if B { E } else { E })", "(E | max(E))", "[E, E, E][2]", `{"red": E, "green": E}[kind]`, "E /* a remark */", "E / 4.0")
}

func (d drawer) number(depth int) string {
	if depth <= 0 {
		return d.exact(0)
	}
	return d.pick(depth, "E", "N + N", "N - N", "N * N", "N / (abs(N) + 0.3)", "-(N) ** 2.0", "abs(N) ** 1.5", "abs(N) ^ 0.7",
		"sqrt(abs(N))", "hypot(N, N)", "min(N, N)", "(B ? N : N)")
}

func (d drawer) condition(depth int) string {
	if depth <= 0 {
		return d.pick(0, "true", "false", `kind == "red"`, `kind not in ["red"]`, "load > a")
	}
	return d.pick(depth, "E < E", "E <= E", "E > E", "E >= E", "(E == E)", "(E != E)", "E < E <= E", "E in [E, E]", "E not in [E, 1.0]",
		"B and B", "B or B", "B && B", "B || B", "not (B)", "!(B)", "((B) == (B))", "(B ? B : B)")
}

// Plain expr gets the text of each rule, and nothing of this package: no terms, operators or functions.
func TestDrawnExpressionsAgreeWithPlainExpr(t *testing.T) {
	d := drawer{rand.New(rand.NewPCG(12, 1))}
	env := map[string]any{
		"a": 1.5, "b": -2.0, "load": 0.0, "kind": "green", "x": []float64{4, 0.25}, "sqrt": math.Sqrt, "hypot": math.Hypot,
	}
	texts, rules := make([]string, 600), "rules:\n"
	for i := range texts {
		if texts[i] = d.number(1 + i%4); i%3 == 0 {
			texts[i] = d.condition(1+i%4) + " ? 1.0 : 0.0"
		}
		rules += fmt.Sprintf("  - {id: r%d, expr: %q}\n", i, texts[i])
	}
	program, err := compile(rules)
	if err != nil {
		t.Fatal(err)
	}
	for i, text := range texts {
		plain, err := expr.Compile(text, expr.Env(env), expr.AsFloat64())
		if err != nil {
			t.Fatal(err)
		}
		// The later load cases are replayed from the tape.
		m := program.NewMachine(given(t, program, "a=1.5 b=-2 kind=green x=4,0.25"), graph.Options{})
		for range 20 {
			load := float64(d.IntN(17)-8) / 2
			env["load"] = load
			result, err := expr.Run(plain, env)
			want, ok := result.(float64)
			if !ok {
				t.Fatalf("%s: %v", text, err)
			}
			m.Start(given(t, program, fmt.Sprint("load=", load)))
			got, _, err := m.Value(program.Named(fmt.Sprint("r", i)))
			if err != nil || math.Abs(got.Number-want) > 1e-12*max(1, math.Abs(want)) {
				t.Fatalf("%s with load = %v: got %v, %v; expr gives %v", text, load, got.Number, err, want)
			}
		}
	}
}

// The rules have every kind of loop and guard, and some loads leave them without a value.
func TestDrawnPacksReplayAsTheyEvaluate(t *testing.T) {
	d := drawer{rand.New(rand.NewPCG(12, 2))}
	for range 60 {
		code := d.pick(3, `
rules:
  - {id: each, for: {pin: pins}, take: list, expr: 'x[pin] * load - (E)'}
  - {id: some, for: {pin: pins}, take: which, expr: 'each[pin] > E'}
  - {id: far, unbounded: true, expr: 'smallest(some, each)'}
  - {id: top, for: {pin: some}, take: max, empty: -1, expr: 'each[pin] + N'}
  - {id: all_of, for: {pin: some}, take: all, expr: 'each[pin] < 9 or B'}
  - {id: summed, for: {i: '[1, load > 0 ? 2 : 3]'}, take: sum, with: {b: 'i * load'}, expr: 'part + min(far, 3)'}
  - {id: part, expr: 'N', out_of_scope: {when: 'b > 9', reason: '{b} is much'}, warning: {when: 'b < -7', text: low}}
  - {id: part_again, amends: part, when: 'B', expr: 'base / (load + 3.5)'}
checks:
  - {id: c, for: {pin: some}, not_required: {when: 'all_of and (B)', reason: spared}, out_of_scope: {when: 'top > 12', reason: high},
     demand: 'abs(each[pin])', resistance: 'summed'}
  - {id: d, when: 'load != 1', fails: {when: 'top < -0.5 and load < -2', reason: slack}, demand: 'c + abs(top)', resistance: 'N'}`)
		program, err := compile(code)
		if err != nil {
			t.Fatal(err)
		}
		design := given(t, program, "a=1.5 b=-2 kind=red x=4,-1,0.25")
		replaying := program.NewMachine(design, graph.Options{})
		plain := program.NewMachine(design, graph.Options{Trace: true})
		for range 80 {
			load := fmt.Sprint("load=", float64(d.IntN(17)-8)/2)
			replaying.Start(given(t, program, load))
			plain.Start(given(t, program, load))
			for _, id := range []string{"c", "d", "far", "remarks"} {
				if got, want := observe(replaying, program, id), observe(plain, program, id); got != want {
					t.Fatalf("%s\n%s with %s: got %s, want %s", code, id, load, got, want)
				}
			}
		}
	}
}
