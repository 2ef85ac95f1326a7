package mathml

import (
	"regexp"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

func op(name string, args ...*engine.Term) *engine.Term { return &engine.Term{Op: name, Args: args} }
func leaf(op, text string) *engine.Term                 { return &engine.Term{Op: op, Text: text} }
func unlinked(int) (string, string)                     { return "", "" }

var markup = regexp.MustCompile(`<[^>]*>`)

func TestSymbols(t *testing.T) {
	for id, want := range map[string]string{
		"psi0_g_Np":   "<msubsup><mi>ψ</mi><mtext>g,Np</mtext><mn>0</mn></msubsup>",
		"psi_alpha_V": "<msub><mi>ψ</mi><mtext>α,V</mtext></msub>",
		"k8":          "<msub><mi>k</mi><mtext>8</mtext></msub>",
		"phi_N_sa":    "<mrow><mi>ϕ</mi><msub><mi>N</mi><mtext>sa</mtext></msub></mrow>",
		"near_edges":  `<mi class="word">near_edges</mi>`,
		"a_<b>":       "<msub><mi>a</mi><mtext>&lt;b&gt;</mtext></msub>",
	} {
		if got := symbol(id); got != want {
			t.Errorf("%s: got %s", id, got)
		}
	}
}

func TestBracketsKeepTheMeaning(t *testing.T) {
	a, b, c, minus := leaf("name", "a"), leaf("name", "b"), leaf("name", "c"), leaf("value", "-2")
	for want, term := range map[string]*engine.Term{
		"a−(b+c)":      op("-", a, op("+", b, c)),
		"a−b+c":        op("+", op("-", a, b), c),
		"(a+b)·c":      op("*", op("+", a, b), c),
		"a−(−2)":       op("-", a, minus),
		"(−2)a":        op("**", minus, a),
		"(a·b)c":       op("**", op("*", a, b), c),
		"−(a+b)":       op("negate", op("+", a, b)),
		"(2\u2009kN)a": op("**", &engine.Term{Op: "value", Text: "2", Unit: "kN"}, a),
		"a&lt;b":       op("<", a, b),
	} {
		if got := markup.ReplaceAllString(string(Formula(term, unlinked)), ""); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestALongFormulaBreaksAndKeepsItsBrackets(t *testing.T) {
	long := leaf("name", strings.Repeat("x", longest))
	typeset := string(Formula(op("/", op("+", long, long), op("*", leaf("name", "a"), leaf("name", "b"))), unlinked))
	if got := strings.ReplaceAll(markup.ReplaceAllString(typeset, ""), long.Text, "x"); got != "(x+x)/(a·b)" || !strings.Contains(typeset, "<wbr>") {
		t.Errorf("got %s", got)
	}
}

func TestTextsAreEscaped(t *testing.T) {
	const hostile = `"><script>`
	link := func(int) (string, string) { return hostile, hostile }
	for _, kind := range []string{"name", "value", "text", "constant", "number", "given", "call"} {
		if got := string(Formula(&engine.Term{Op: kind, Text: hostile, Unit: hostile}, link)); strings.Contains(got, "<script") {
			t.Errorf("%s: %s", kind, got)
		}
	}
}

func TestAnAngleInDegreesHasItsSign(t *testing.T) {
	angle := &engine.Term{Op: "*", Args: []*engine.Term{{Op: "number", Text: "35"}, {Op: "constant", Text: "deg"}}}
	got := string(Formula(&engine.Term{Op: "call", Text: "tan", Args: []*engine.Term{angle}}, func(int) (string, string) { return "", "" }))
	if !strings.Contains(got, "<mn>35</mn><mtext>°</mtext>") || strings.Contains(got, "1°") {
		t.Errorf("got %s", got)
	}
}
