package report

import (
	"cmp"
	"html/template"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/mathml"
	"github.com/anchorcheck/anchorcheck/engine"
)

// mostItems is how many of a rule's anchors or other items get a line of their own.
const mostItems = 8

// row is one step, typeset.
type row struct {
	*engine.Step
	Anchor string
	Lines  []line
	// Contexts are the names that have another value beneath the step.
	Contexts []template.HTML
	// Over is what the step went through, and Taking what it took of that.
	Over   []template.HTML
	Taking string
	// More counts the items that have no line.
	More int
}

// line is a chain of equal forms, with the conditions under which it holds.
type line struct {
	Label   string
	Forms   []template.HTML
	Outcome string
	Because []fact
}

type fact struct{ Symbols, Numbers template.HTML }

func (s *sheet) row(step *engine.Step) row {
	r := row{Step: step, Anchor: s.anchor(step)}
	own := line{Forms: []template.HTML{mathml.Symbol(step.ID)}, Outcome: step.Text}
	for _, binding := range step.With {
		name, value, _ := strings.Cut(binding, " = ")
		r.Contexts = append(r.Contexts, mathml.Symbol(name)+" = "+mathml.Symbol(value))
	}
	var others []line
	var shared engine.Line
	items := 0
	for _, l := range step.Lines {
		r.Taking = cmp.Or(r.Taking, extremes[l.Role])
		switch {
		case l.Role == "for":
			r.Over = append(r.Over, s.forms(l, true, false)...)
		case l.At != "":
			if items++; items > mostItems {
				r.More++
				continue
			}
			item := line{l.At, s.forms(l, false, true), l.Text, s.because(l)}
			if l.Symbols != shared.Symbols && l.SymbolTree != nil {
				others = append(others, line{Label: takes[l.Role], Forms: s.forms(l, true, false)})
			} else if l.SymbolTree != nil && slices.EqualFunc(l.Because, shared.Because, func(a, b engine.Formula) bool { return a.Numbers == b.Numbers }) {
				item.Because = nil
			}
			shared, others = l, append(others, item)
		case l.Role == "demand" || l.Role == "resistance":
			others = append(others, line{l.Role, s.forms(l, true, true), l.Text, s.because(l)})
		case len(own.Forms) == 1 && l.Role != "condition" && step.Kind != "check":
			own.Forms, own.Because = append(own.Forms, s.forms(l, true, true)...), append(own.Because, s.because(l)...)
		default:
			own.Because = append(own.Because, s.because(l)...)
		}
	}
	// An amendment's condition may test what its formula tests again.
	tested := own.Because
	own.Because = nil
	for _, f := range tested {
		if !slices.Contains(own.Because, f) {
			own.Because = append(own.Because, f)
		}
	}
	if step.Kind != "check" {
		r.Lines = append([]line{own}, others...)
	} else if r.Lines = others; len(own.Because) > 0 {
		r.Lines = append(r.Lines, line{Because: own.Because})
	}
	return r
}

var extremes = map[string]string{"demand": "the worst", "max": "the largest", "min": "the smallest"}

var takes = map[string]string{"list": "each", "sum": "sum of", "product": "product of"}

// forms typesets a line in symbols, in numbers or both, leaving out a form that is only its outcome.
func (s *sheet) forms(l engine.Line, symbols, numbers bool) []template.HTML {
	var forms []template.HTML
	if l.SymbolTree == nil || l.SymbolTree.Op == "list" && l.Symbols == l.Numbers {
		return nil
	}
	if op := l.SymbolTree.Op; symbols && (op == "name" || l.Text == "" || len(l.SymbolTree.Args) > 0) {
		forms = append(forms, mathml.Formula(l.SymbolTree, s.link))
	}
	if numbers && len(l.NumberTree.Args) > 0 && (l.Numbers != l.Symbols || !symbols) {
		forms = append(forms, mathml.Formula(l.NumberTree, s.link))
	}
	return forms
}

func (s *sheet) because(l engine.Line) []fact {
	facts := make([]fact, len(l.Because))
	for i, f := range l.Because {
		if facts[i].Symbols = mathml.Formula(f.SymbolTree, s.link); f.Numbers != f.Symbols {
			facts[i].Numbers = mathml.Formula(f.NumberTree, s.link)
		}
	}
	return facts
}
