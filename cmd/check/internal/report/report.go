// Package report writes a result as one HTML file that prints on A4, and the parts of it that the
// page of `check serve` shows. It computes nothing.
package report

import (
	"bytes"
	"fmt"
	"io"
	"slices"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/drawing"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// fewCases is the most load cases of which every check is worked out. Of more, each check is worked
// out in the load case where it is worst.
const fewCases = 3

// document is the report of one design.
type document struct {
	*engine.Result
	// Prefix keeps the ids of several designs in one file apart.
	Prefix  string
	Program engine.Program
	Inputs  []inputGroup
	// Worked has the governing load case first.
	Worked []*workedCase
	Table  checkTable
}

type workedCase struct {
	engine.Case
	Drawings drawing.Drawings
	Units    engine.Units
	Sheet    *sheet
	inputs   []*engine.Step
}

// Write writes the report of each result into one file, or with an error nothing.
func Write(w io.Writer, results ...*engine.Result) error {
	documents := make([]*document, len(results))
	for i, result := range results {
		var err error
		if documents[i], err = newDocument(result, fmt.Sprintf("d%d", i+1)); err != nil {
			return err
		}
	}
	var page bytes.Buffer
	if err := templates().ExecuteTemplate(&page, "report", documents); err != nil {
		return err
	}
	_, err := page.WriteTo(text.InOrder(w))
	return err
}

func newDocument(result *engine.Result, prefix string) (*document, error) {
	d := &document{Result: result, Prefix: prefix, Program: engine.ThisProgram()}
	for i, name := range casesToWork(result) {
		working, err := result.Governed().Work(name, checksToWork(result, name)...)
		if err != nil {
			return nil, err
		}
		worked := &workedCase{Case: working.Case, Units: result.Units, inputs: working.Inputs}
		worked.Sheet = newSheet(fmt.Sprintf("%s-case%d", prefix, i+1), working.Steps, prefix)
		if worked.Drawings, err = drawing.Draw(result.Governed(), result.Units, working); err != nil {
			return nil, err
		}
		for _, c := range result.Cases {
			if c.Name == name {
				worked.LoadsText = c.LoadsText
			}
		}
		d.Worked = append(d.Worked, worked)
	}
	d.Inputs = inputsOf(d.Worked)
	d.Table = newCheckTable(result, d.anchorOf)
	return d, nil
}

// casesToWork names the governing load case, and then each in which a check is worst.
func casesToWork(result *engine.Result) []string {
	names := []string{result.GoverningCase}
	for _, check := range result.Envelope.Checks {
		if !slices.Contains(names, check.Case) && needsWorking(check.Check) {
			names = append(names, check.Case)
		}
	}
	return names
}

// checksToWork gives nil for all of them.
func checksToWork(result *engine.Result, name string) []string {
	if name == result.GoverningCase || result.Envelope.Cases <= fewCases {
		return nil
	}
	var ids []string
	for _, check := range result.Envelope.Checks {
		if check.Case == name {
			ids = append(ids, check.ID)
		}
	}
	return ids
}

// needsWorking is false for a check that the governing load case shows as well as any other.
func needsWorking(check engine.Check) bool {
	return check.Utilisation != nil || check.Status != engine.StatusPass && check.Status != engine.StatusNotRequired
}

// anchorOf finds where a check is worked out: in its own load case, or else in the governing one.
func (d *document) anchorOf(check engine.WorstCheck) string {
	own := max(slices.IndexFunc(d.Worked, func(c *workedCase) bool { return c.Name == check.Case }), 0)
	for _, step := range d.Worked[own].Sheet.homes {
		if step.Kind == "check" && step.ID == check.ID {
			return d.Worked[own].Sheet.anchor(step)
		}
	}
	return ""
}
