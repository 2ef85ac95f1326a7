package explain

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/expr-lang/expr"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

// A reader with a calculator, who works in pounds and inches unless a formula's values are metric.
var (
	// unitPowers gives each printed unit's size in lb and in, and its powers of those.
	unitPowers = map[string][3]float64{
		"": {1, 0, 0}, "%": {1, 0, 0}, "°": {math.Pi / 180, 0, 0},
		"in": {1, 0, 1}, "in²": {1, 0, 2}, "in³": {1, 0, 3}, "in⁴": {1, 0, 4}, "/in": {1, 0, -1},
		"lb": {1, 1, 0}, "kip": {1e3, 1, 0}, "kip·ft": {12e3, 1, 1}, "kip·in/in": {1e3, 1, 0}, "kip/in": {1e3, 1, -1}, "kip/in³": {1e3, 1, -3}, "psi": {1, 1, -2},
		"mm": {1 / inch, 0, 1}, "mm²": {1 / inch / inch, 0, 2}, "N": {1 / pound, 1, 0}, "kN": {1e3 / pound, 1, 0},
		"MPa": {inch * inch / pound, 1, -2},
	}
	metricValue   = regexp.MustCompile(`\d (mm|MPa|kN)`)
	printedNumber = regexp.MustCompile(`\b(\d+(?:\.\d+)?(?:e[-+]?\d+)?)(?: ?([a-zA-Z/°%][a-zA-Z/·²³⁴]*))?`)
	calculator    = map[string]any{
		"pi": math.Pi, "deg": math.Pi / 180, "inch": 1.0, "lb": 1.0, "psi": 1.0, "inf": math.Inf(1), "kN": 224.8089,
		"snap": func(a, _ float64) float64 { return a },
		"centre": func(v ...float64) float64 {
			return fold(v, 0, func(a, b float64) float64 { return a + b/float64(len(v)) })
		},
		"sqrt": math.Sqrt, "hypot": math.Hypot, "sin": math.Sin, "cos": math.Cos, "tan": math.Tan, "atan2": math.Atan2, "ln": math.Log,
		"total":    func(v ...float64) float64 { return fold(v, 0, func(a, b float64) float64 { return a + b }) },
		"largest":  func(v ...float64) float64 { return fold(v, math.Inf(-1), math.Max) },
		"smallest": func(v ...float64) float64 { return fold(v, math.Inf(1), math.Min) },
	}
)

const inch, pound = 25.4, 4.448222

func fold(values []float64, result float64, with func(a, b float64) float64) float64 {
	for _, value := range values {
		result = with(result, value)
	}
	return result
}

// recompute works out a printed formula, and how far the rounding of its figures to four digits can move it.
func recompute(printed string, metric bool) (value, play float64, ok bool) {
	var figures []float64
	code := printedNumber.ReplaceAllStringFunc(strings.ReplaceAll(printed, "∞", "inf"), func(text string) string {
		parts := printedNumber.FindStringSubmatch(text)
		number, _ := strconv.ParseFloat(parts[1], 64)
		unit, known := unitPowers[parts[2]]
		if !known {
			number = math.NaN()
		} else if metric {
			number *= math.Pow(pound, unit[1]) * math.Pow(inch, unit[2])
		}
		figures = append(figures, number*unit[0])
		return fmt.Sprintf("figures[%d]", len(figures)-1)
	})
	env := map[string]any{"figures": figures}
	for name, value := range calculator {
		env[name] = value
	}
	program, err := expr.Compile(code, expr.Env(env), expr.AsFloat64())
	if err != nil {
		return 0, 0, false // it has a set, or a function that no calculator has
	}
	result := func() float64 {
		out, _ := expr.Run(program, env)
		number, _ := out.(float64)
		return number
	}
	value = result()
	for i, figure := range figures {
		figures[i] = figure * (1 + 5e-4)
		if moved := math.Abs(result() - value); !math.IsNaN(moved) {
			play += moved
		}
		figures[i] = figure
	}
	return value, play, true
}

// misprinted words what is wrong with a line of a US trace, if anything. It reports whether the line could be recomputed.
func misprinted(line model.Line) (problem string, recomputed bool) {
	metric := metricValue.MatchString(line.Numbers)
	got, play, ok := recompute(line.Numbers, metric)
	want, rounding, hasResult := recompute(line.Text, metric)
	if ok && hasResult && got != want && !(math.Abs(got-want) <= play+rounding+1e-6) {
		return fmt.Sprintf("%s = %s, but it comes to %.4g", line.Numbers, line.Text, got), true
	}
	for _, fact := range line.Because {
		if tree := fact.NumberTree; len(tree.Args) == 2 && strings.ContainsAny(tree.Op, "<>") {
			metric := metricValue.MatchString(fact.Numbers)
			left, leftPlay, leftOK := recompute(tree.Args[0].String(), metric)
			right, rightPlay, rightOK := recompute(tree.Args[1].String(), metric)
			if leftOK && rightOK && strings.Contains(tree.Op, "<") != (left < right) && math.Abs(left-right) > leftPlay+rightPlay+1e-6 {
				return fact.Numbers + " does not hold", true
			}
		}
	}
	return "", ok && hasResult
}

// recomputeAll works through every load case of a design, and returns the lines that it could recompute.
func recomputeAll(t *testing.T, design *run.Design, seen map[string]bool) (recomputed []string, convention string) {
	t.Helper()
	for _, c := range design.Inputs.Cases {
		working, err := Work(t.Context(), design, c.Name)
		if err != nil {
			t.Fatal(err)
		}
		convention = working.Convention
		for _, root := range working.Steps {
			Walk(root, func(step *model.Step) {
				for _, line := range step.Lines {
					// One instance of each formula will do, unless it came to 0.
					key := fmt.Sprint(step.ID, line.Symbols, len(line.Because))
					if seen[key] {
						continue
					}
					problem, ok := misprinted(line)
					if problem != "" {
						t.Errorf("%s: %s", step.ID, problem)
					}
					if seen[key] = problem != "" || !strings.HasPrefix(line.Text+" ", "0 "); ok {
						recomputed = append(recomputed, line.Numbers)
					}
				}
			})
		}
	}
	return recomputed, convention
}

func TestEveryLineOfAUSTraceRecomputesAsPrinted(t *testing.T) {
	checker, seen, count := run.NewChecker(run.Options{}), map[string]bool{}, 0
	for _, path := range testkit.Fixtures(t) {
		text, err := os.ReadFile(path)
		if err != nil || !strings.Contains(string(text), "\nunits: us") || !strings.Contains(string(text), "code: aci") ||
			strings.Contains(path, "catalog") && !strings.Contains(path, "uncracked") {
			continue
		}
		t.Run(filepath.Base(path), func(t *testing.T) {
			design, err := checker.Load(path)
			if err != nil {
				t.Fatal(err)
			}
			lines, convention := recomputeAll(t, design, seen)
			if metric := slices.IndexFunc(lines, metricValue.MatchString); metric >= 0 {
				t.Errorf("%s is metric", lines[metric])
			} else if !strings.Contains(convention, "lb, in and psi") {
				t.Errorf("the trace says %q", convention)
			}
			count += len(lines)
		})
	}
	if count < 200 {
		t.Errorf("only %d lines were recomputed", count)
	}
}

func TestMetricFormulasOfAUSDesignKeepTheirUnits(t *testing.T) {
	const design = `
units: us
concrete: {f_c: 4000, h: 12, edges: {left: 4}}
fastener: {type: headed, d: 0.625, A_s: 0.226, f_uk: 58000, f_yk: 36000, h_ef: 3, d_h: 1.25, t_h: 0.3}
anchors: [[-2, -2], [2, -2], [-2, 2], [2, 2]]
plate: {bx: 7, by: 7, t: 0.5}
loads: [{N: 1, Vx: -1, Vy: 0.5, My: 0.3, T: 0.1}]
`
	for _, code := range []string{"en1992-4", "nscp2015"} {
		parsed, err := run.NewChecker(run.Options{Code: code}).Parse("d.yaml", []byte(design))
		if err != nil {
			t.Fatal(err)
		}
		lines, convention := recomputeAll(t, parsed, map[string]bool{})
		if !slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, "(76.2 mm)**1.5") }) || !strings.Contains(convention, "in mm or MPa") {
			t.Errorf("%s: no cone in mm among %d lines, under %q", code, len(lines), convention)
		}
	}
}
