// Package diffpage writes a diff, or the annexes side by side, as one HTML file that asks for nothing outside itself.
package diffpage

import (
	"cmp"
	_ "embed"
	"html/template"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

var (
	//go:embed page.html
	markup string
	//go:embed page.css
	style string
)

// Write writes the page. Unless all are asked for, it sums up a long list of rules.
func Write(w io.Writer, d *engine.Diff, all bool) error {
	listed, groups := map[string]bool{}, text.ModeGroups(d, all)
	for _, group := range groups {
		for _, rule := range group.Rules {
			listed[rule.ID] = true
		}
	}
	page, err := template.New("diff").Funcs(template.FuncMap{
		"style":  func() template.CSS { return template.CSS(style) },
		"listed": func(id string) bool { return listed[id] },
		"verdicts": func(c engine.DesignChange) string {
			return text.Transition(string(c.Before.Verdict), string(c.After.Verdict))
		},
		"title":       text.RuleTitle,
		"sides":       func(c engine.RuleChange) []side { return sidesOf(c, d) },
		"stacks":      func() []engine.Stack { return []engine.Stack{d.Before, d.After} },
		"groups":      func() []text.ModeGroup { return groups },
		"ratio":       text.Ratio,
		"plot":        plotOf,
		"percent":     text.Percent,
		"utilisation": text.Utilisation,
		"transition":  text.Transition,
		"shown":       text.Shown,
		"figure":      text.CheckFigure,
		"statuses":    text.CheckStatuses,
		"values":      text.CauseValues,
		"rules":       text.RulesChanged,
		"flipped":     text.VerdictsFlipped,
	}).Parse(markup)
	if err != nil {
		return err
	}
	return page.Execute(text.InOrder(w), d)
}

// side is one version of a rule. It has no citation where the stack lacks the rule.
type side struct {
	Lines            [][]piece
	Citation, Source string
}

// piece is a name, a number or a sign, marked if the other version has no such piece.
type piece struct {
	Text   string
	Marked bool
}

var pieces = regexp.MustCompile(`[\w.]+|"[^"]*"|\s+|.`)

func sidesOf(c engine.RuleChange, d *engine.Diff) []side {
	return []side{sideOf(c.Before, c.After, d.Before), sideOf(c.After, c.Before, d.After)}
}

func sideOf(r, other *engine.Rule, stack engine.Stack) side {
	if r == nil {
		return side{}
	}
	s := side{Citation: cmp.Or(text.Citation(r), r.Place), Source: text.OwnSource(r, stack)}
	var theirs []string
	if other != nil {
		theirs = pieces.FindAllString(strings.Join(text.AsWritten(other, r), " "), -1)
	}
	for _, line := range text.AsWritten(r, other) {
		var marked []piece
		for _, p := range pieces.FindAllString(line, -1) {
			differs := other != nil && strings.TrimSpace(p) != "" && !slices.Contains(theirs, p)
			switch last := len(marked) - 1; {
			case last >= 0 && marked[last].Marked == differs:
				marked[last].Text += p
			case differs && last > 0 && marked[last].Text == " ": // one mark runs on across a space
				marked[last-1].Text += " " + p
				marked = marked[:last]
			default:
				marked = append(marked, piece{p, differs})
			}
		}
		s.Lines = append(s.Lines, marked)
	}
	return s
}
