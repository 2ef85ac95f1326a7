package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/drawing"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/handcalc"
	"github.com/anchorcheck/anchorcheck/engine"
)

// Parts are pieces of a report as HTML, in which every text is escaped.
type Parts struct {
	Verdict string `json:"verdict"`
	Checks  string `json:"checks"`
	// Drawings has the plan, the section and the anchors' forces.
	Drawings string `json:"drawings"`
	Remarks  string `json:"remarks"`
	// Values holds, by key, the text of each input that a product or a default gave the load case.
	Values map[string]string `json:"values"`
}

// PartsOf writes the parts of a result, with the drawings of one of the design's load cases: the
// one named, or the governing one.
func PartsOf(design *engine.Design, result *engine.Result, name string) (Parts, error) {
	working, err := design.Work(cmp.Or(name, result.GoverningCase))
	if err != nil {
		return Parts{}, err
	}
	worked := &workedCase{Case: working.Case, Units: result.Units}
	if worked.Drawings, err = drawing.Draw(design, result.Units, working); err != nil {
		return Parts{}, err
	}
	table := newCheckTable(result, func(check engine.WorstCheck) string { return check.ID })
	parts := Parts{Values: map[string]string{}}
	for _, root := range slices.Concat(working.Inputs, working.Steps) {
		walk(root, func(step *engine.Step) {
			if (step.Kind == "product" || step.Kind == "default") && parts.Values[step.Key] == "" {
				parts.Values[step.Key] = step.Text
			}
		})
	}
	var errs [4]error
	parts.Verdict, errs[0] = render("verdict", result)
	parts.Checks, errs[1] = render("checks", table)
	parts.Drawings, errs[2] = render("case", worked)
	parts.Remarks, errs[3] = render("remarks", result)
	return parts, cmp.Or(errs[:]...)
}

// Trace writes a step worked out down to its inputs.
func Trace(step *engine.Step) (string, error) {
	steps := []*engine.Step{step}
	trace := struct {
		*sheet
		Hand *handSection
	}{sheet: newSheet("step", steps, "")}
	if step.Kind == "check" && step.Value != nil {
		trace.Hand = newSetter("hand", steps).section(handcalc.New(steps).Work(step), 0)
	}
	return render("trace", trace)
}

func render[T any](name string, data T) (string, error) {
	var out strings.Builder
	err := execute(&out, name, data)
	return out.String(), err
}
