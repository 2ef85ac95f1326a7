package handcalc

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

const fixtures = "../../../../fixtures/"

var builtIn = sync.OnceValues(func() (*engine.Checker, error) { return engine.Open(engine.Options{}) })

// sectionsOf works out, by their ids, the checks of a design's first load case.
func sectionsOf(t *testing.T, text string) map[string]*Section {
	t.Helper()
	checker, err := builtIn()
	if err != nil {
		t.Fatal(err)
	}
	design, err := checker.Parse("d.yaml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	working, err := design.Work("")
	if err != nil {
		t.Fatal(err)
	}
	calculation, sections := New(working.Steps), map[string]*Section{}
	for _, step := range working.Steps {
		sections[step.ID] = calculation.Work(step)
	}
	return sections
}

func textOf(s *Section) string {
	var text strings.Builder
	for _, recall := range s.Recalled {
		fmt.Fprintln(&text, "recalled", recall.Symbol)
	}
	for _, row := range s.Rows {
		for _, chain := range row.Chains {
			fmt.Fprint(&text, chain, " ", chain.Because, "; ")
		}
		text.WriteString("\n")
	}
	return text.String()
}

func inOrder(t *testing.T, text string, wanted ...string) {
	t.Helper()
	rest := text
	for _, want := range wanted {
		var found bool
		if _, rest, found = strings.Cut(rest, want); !found {
			t.Fatalf("%q is missing or out of order in\n%s", want, text)
		}
	}
}

const bonded = `
concrete: {class: C25/30, h: 300, edges: {left: 150}}
fastener: {product: hilti-hit-hy-200-r, size: M12, steel: "8.8", h_ef: 110}
loads: [{N: 20}]
`

func TestACheckRunsFromTheBasicValueToTheResistance(t *testing.T) {
	sections := sectionsOf(t, bonded+"anchors: {grid: {nx: 2, ny: 2, sx: 200, sy: 200}}")
	inOrder(t, textOf(sections["tension.cone"]), "k_1 = 7.7 [the concrete is cracked", "N0_Rk_c = k_1 * sqrt(f_ck) * h_ef**1.5",
		"A_c_N = (150 + 200 + 165) * (165 + 200 + 165) = 272950 mm²", "psi_s_N = ",
		"psi_re_N = 1 [h_ef = 110 mm is at least 100]; psi_ec_N = 1 []; psi_M_N = 1", "N_Rk_c = ", "gamma_Mc = ", "N_Rd_c = ")
	bond := textOf(sections["tension.bond"])
	inOrder(t, bond, "recalled gamma_Mc", "A0_p_N = s_cr_Np**2", "psi_s_Np = min(0.7 + 0.3 * c / c_cr_Np, 1)")
	if strings.Contains(bond, "c_cr_N ") || strings.Contains(bond, "gamma_c") {
		t.Errorf("the bond repeats the cone's symbols or steps:\n%s", bond)
	}
}

// The squares of 330 reach from −150 to 365 in x, and the upper anchor's to 165 only.
func TestAnAreaThatIsNoRectangleIsASum(t *testing.T) {
	sections := sectionsOf(t, strings.Replace(bonded, "{N: 20}", "{forces: [{N: 5}, {N: 5}, {N: 5}]}", 1)+"anchors: [[0, 0], [200, 0], [0, 200]]")
	inOrder(t, textOf(sections["tension.cone"]), "A_c_N = 315 * 530 + 200 * 330 = 232950 mm²")
}

// sizes are those of the printed units: in N and mm, or else in lb and in.
var sizes = map[string]float64{"kN": 1e3, "kN·m": 1e6, "kN/mm": 1e3, "mm/kN": 1e-3, "kip": 1e3, "kip·ft": 12e3, "kip/in": 1e3,
	"kN·m/m": 1e3, "kip·in/in": 1e3, "°": math.Pi / 180}

var constants = map[string]float64{"pi": math.Pi, "deg": math.Pi / 180, "inf": math.Inf(1), "kN": 1e3, "inch": 1, "psi": 1, "lb": 1}

func figureOf(number, unit string) float64 {
	value, err := strconv.ParseFloat(strings.Replace(number, "∞", "inf", 1), 64)
	if err != nil {
		return math.NaN()
	}
	return value * cmp.Or(sizes[unit], 1)
}

// calculated works a printed formula out, or gives NaN. Nudge raises one figure by its rounding.
func calculated(t, nudge *engine.Term) float64 {
	var v []float64
	for _, arg := range t.Args {
		v = append(v, calculated(arg, nudge))
	}
	functions := map[string]func(float64) float64{
		"abs": math.Abs, "sqrt": math.Sqrt, "sin": math.Sin, "cos": math.Cos, "tan": math.Tan, "arctan": math.Atan, "ln": math.Log,
	}
	switch {
	case t == nudge:
		return figureOf(t.Text, t.Unit) * 1.0005
	case t.Op == "number" || t.Op == "value":
		return figureOf(t.Text, t.Unit)
	case t.Op == "constant":
		return constants[t.Text]
	case t.Op == "negate":
		return -v[0]
	case t.Op == "call" && functions[t.Text] != nil:
		return functions[t.Text](v[0])
	case t.Op == "call" && (t.Text == "min" || t.Text == "max"):
		return map[string]float64{"min": slices.Min(v), "max": slices.Max(v)}[t.Text]
	case len(v) == 2:
		all := map[string]float64{"+": v[0] + v[1], "-": v[0] - v[1], "*": v[0] * v[1], "/": v[0] / v[1], "**": math.Pow(v[0], v[1]), "hypot": math.Hypot(v[0], v[1])}
		if value, known := all[strings.Replace(t.Op, "call", t.Text, 1)]; known {
			return value
		}
	}
	return math.NaN()
}

// play is how far the rounding of a formula's figures can move it.
func play(whole, t *engine.Term) (sum float64) {
	if moved := math.Abs(calculated(whole, t) - calculated(whole, nil)); t.Op == "value" && !math.IsNaN(moved) {
		return moved
	}
	for _, arg := range t.Args {
		sum += play(whole, arg)
	}
	return sum
}

func TestEveryPrintedFormulaComesToItsOutcome(t *testing.T) {
	paths, _ := filepath.Glob(fixtures + "*.yaml")
	deeper, _ := filepath.Glob(fixtures + "*/*.yaml")
	count := 0
	for i, path := range append(paths, deeper...) {
		text, err := os.ReadFile(path)
		// A formula that was fitted in other units than the design's holds only in those.
		inUS, underACI := bytes.Contains(text, []byte("units: us")), bytes.Contains(text, []byte("code: aci"))
		if err != nil || inUS && !underACI || i >= len(paths) && i%*every != 0 {
			continue
		}
		for _, section := range sectionsOf(t, string(text)) {
			chains := []Chain{section.Demand, section.Resistance}
			for _, row := range section.Rows {
				chains = append(chains, row.Chains...)
			}
			for _, chain := range slices.DeleteFunc(chains, func(c Chain) bool { return len(c.Forms) == 0 }) {
				numbers := chain.Forms[len(chain.Forms)-1]
				number, unit, _ := strings.Cut(strings.Replace(chain.Outcome, "°", " °", 1), " ")
				got, want := calculated(numbers, nil), figureOf(number, unit)
				if math.IsNaN(got-want) || !inUS && customary.MatchString(numbers.String()) {
					continue
				}
				if count++; math.Abs(got-want) > play(numbers, numbers)+6e-4*math.Abs(want)+1e-6 {
					t.Errorf("%s: %s, but it comes to %.5g", path, chain, got)
				}
			}
		}
	}
	if count < 500 {
		t.Errorf("only %d formulas were worked out", count)
	}
}

var customary = regexp.MustCompile(`psi|inch|lb`)

var every = flag.Int("every", 11, "work out one in so many of the fixtures")
