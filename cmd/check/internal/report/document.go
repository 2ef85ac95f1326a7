package report

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/drawing"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/handcalc"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// fewCases is the most load cases of which the full report has every check. Of more, each check is
// worked out in the load case where it is worst, as it always is by hand.
const fewCases = 3

// document is the report of one design.
type document struct {
	*engine.Result
	Detail Detail
	// Prefix keeps the ids of several designs in one file apart.
	Prefix  string
	Program engine.Program
	// Facts are the inputs on page one. Inputs are the others that the checks use, or in full all.
	Facts  []factGroup
	Inputs []inputGroup
	// Worked has the governing load case first.
	Worked []*workedCase
	Table  checkTable
	// Margin is nil in a summary.
	Margin *reserveSection

	// project names the project that the design is a part of.
	project     string
	calculation *handcalc.Calculation
	setter      *setter
}

type workedCase struct {
	engine.Case
	Drawings drawing.Drawings
	Units    engine.Units
	Anchor   string
	// Convention says which units bare numbers are in.
	Convention string
	// Statics and Sections are the calculation by hand, and Sheet is every step.
	Statics  []handRow
	Sections []*handSection
	Sheet    *sheet
	working  *engine.Working
}

func newDocument(result *engine.Result, detail Detail, prefix string) (*document, error) {
	d := &document{Result: result, Detail: detail, Prefix: prefix, Program: engine.ThisProgram()}
	d.calculation, d.setter = handcalc.New(nil), newSetter(prefix, nil)
	d.calculation.Whole = true
	for i, name := range casesToWork(result) {
		if i > 0 && detail == Summary {
			break
		}
		worked, err := d.work(name, fmt.Sprintf("%s-case%d", prefix, i+1))
		if err != nil {
			return nil, err
		}
		d.Worked = append(d.Worked, worked)
		if detail != Summary {
			d.calculate(worked)
		}
	}
	d.Facts = factsOf(d.Worked[0].working)
	if detail == Full {
		d.Inputs = inputsOf(d.Worked)
	} else {
		d.Inputs = inputsBeside(d.Facts, d.Worked[0].working.Inputs, d.calculation.Used)
	}
	d.Table = newCheckTable(result, d.anchorOf)
	var err error
	if detail != Summary {
		d.Margin, err = newReserveSection(context.Background(), result)
	}
	return d, err
}

func (d *document) work(name, anchor string) (*workedCase, error) {
	working, err := d.Governed().Work(name, checksToWork(d.Result, name)...)
	if err != nil {
		return nil, err
	}
	worked := &workedCase{Case: working.Case, Units: d.Units, Anchor: anchor, Convention: working.Convention, working: working}
	for _, c := range d.Cases {
		if c.Name == name {
			worked.LoadsText = c.LoadsText
		}
	}
	if d.Detail == Full {
		worked.Sheet = newSheet(anchor+"-all", working.Steps, d.Prefix)
	}
	if len(d.Worked) == 0 || d.Detail == Full {
		if worked.Drawings, err = drawing.Draw(d.Governed(), d.Units, working); err != nil {
			return nil, err
		}
	}
	if d.Detail != Summary {
		worked.Statics, err = staticsOf(d.Governed(), working.Case)
	}
	return worked, err
}

// calculate works out by hand the checks that are worst in a load case.
func (d *document) calculate(worked *workedCase) {
	calculation, setter := d.calculation.Next(worked.working.Steps), d.setter.next(worked.Anchor, worked.working.Steps)
	d.calculation = calculation
	number := 0
	for _, c := range d.Worked {
		number += len(c.Sections)
	}
	for _, step := range worked.working.Steps {
		i := slices.IndexFunc(d.Envelope.Checks, func(check engine.WorstCheck) bool { return check.ID == step.ID && check.Case == worked.Name })
		if i < 0 || d.Envelope.Checks[i].Demand == nil {
			continue
		}
		// Page one says all of a limit that no formula of the code enters.
		if section := calculation.Work(step); step.Value != nil || slices.ContainsFunc(section.Rows, isOfCode) {
			set := setter.section(section, number+len(worked.Sections)+1)
			set.Places, set.MorePlaces = text.Places(d.Result, d.Envelope.Checks[i])
			worked.Sections = append(worked.Sections, set)
		}
	}
}

func isOfCode(row handcalc.Row) bool { return row.Steps[0].Kind != "product" }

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

// anchorOf finds where a check is worked out: by hand, or else among all the steps of its own load
// case or the governing one.
func (d *document) anchorOf(check engine.WorstCheck) string {
	own := d.Worked[max(slices.IndexFunc(d.Worked, func(c *workedCase) bool { return c.Name == check.Case }), 0)]
	for _, section := range own.Sections {
		if section.ID == check.ID {
			return section.Anchor
		}
	}
	if own.Sheet != nil {
		for _, step := range own.Sheet.homes {
			if step.Kind == "check" && step.ID == check.ID {
				return own.Sheet.anchor(step)
			}
		}
	}
	return ""
}

// mostLoads is how many load cases page one lists.
const mostLoads = 6

// Loads lists the governing load case, and then those that govern a check.
func (d *document) Loads() []engine.Case {
	var cases []engine.Case
	for _, name := range casesToWork(d.Result) {
		if i := slices.IndexFunc(d.Cases, func(c engine.Case) bool { return c.Name == name }); i >= 0 && len(cases) < mostLoads {
			cases = append(cases, d.Cases[i])
		}
	}
	return cases
}

// Block is the title block. What the design leaves out stays blank, to be filled in by hand.
func (d *document) Block() engine.Heading {
	heading := *cmp.Or(d.Heading, &engine.Heading{})
	heading.Project = cmp.Or(heading.Project, d.project)
	return heading
}

// Name is the design's title, or else that of its file.
func (d *document) Name() string { return cmp.Or(d.Title, filepath.Base(d.Design)) }

// IsCrowded holds where page one needs a smaller type to stay one page.
func (d *document) IsCrowded() bool {
	const charactersALine, charactersACell, room = 130, 64, 36
	lines := len(d.Table.Verified) + len(d.Loads()) + min(len(d.Overrides), 2)
	for _, check := range d.Table.Verified {
		name := check.Title + check.At
		if d.Table.SeveralCases {
			name += check.Case
		}
		lines += len(name) / charactersACell
	}
	for _, group := range d.Facts {
		lines += (len(group.Inputs) + 1) / 2
	}
	for _, sentence := range slices.Concat(d.Warnings, d.Beyond) {
		lines += 1 + len(sentence)/charactersALine
	}
	return lines > room
}
