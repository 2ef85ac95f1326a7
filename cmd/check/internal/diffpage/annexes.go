package diffpage

import (
	_ "embed"
	"html/template"
	"io"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

//go:embed annexes.html
var annexesMarkup string

// WriteAnnexes writes the national parameters side by side.
func WriteAnnexes(w io.Writer, a *engine.Annexes) error {
	page, err := template.New("annexes").Funcs(template.FuncMap{
		"style":     func() template.CSS { return template.CSS(style) },
		"rows":      func(p engine.Parameter) []text.ParameterRow { return text.ParameterRows(a, p) },
		"reference": text.ReferenceNote,
		"top":       func(i int) engine.Pack { return a.Stacks[i].Packs[len(a.Stacks[i].Packs)-1] },
	}).Parse(annexesMarkup)
	if err != nil {
		return err
	}
	return page.Execute(text.InOrder(w), a)
}
