package text

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Result writes a design's verdict, the forces of its governing load case, each check at its worst,
// and what the result rests on.
func Result(w io.Writer, r *engine.Result) error {
	var p page
	p.verdict(r)
	if table := r.LoadTable; table != nil {
		p.list("Loads from "+table.File, table.Mapping)
		p.list("Notes on the table", table.Notes)
	}
	i := slices.IndexFunc(r.Cases, func(c engine.Case) bool { return c.Name == r.GoverningCase })
	p.forces(&r.Cases[i], r)
	p.checks(&r.Envelope)
	p.places(r)
	p.loadCases(&r.Envelope)
	p.exemptions(&r.Envelope)
	p.list("Warnings", r.Warnings)
	p.list("Rules of the code that a product or a pack has changed", Overrides(r))
	p.list("Readings of the code", OnceEach(r.Readings))
	p.list("Assumptions", r.Assumptions)
	return p.writeTo(w)
}

func (p *page) verdict(r *engine.Result) {
	p.line("%s", headline(r))
	if r.Title == "" {
		p.line("%s", r.Design)
	} else {
		p.line("%s (%s)", r.Title, r.Design)
	}
	if h := r.Heading; h != nil && h.Project+h.Reference != "" {
		p.line("%s", strings.Trim(h.Project+", "+h.Reference, ", "))
	}
	var packs []string
	for _, pack := range r.Packs {
		if pack.Kind != "foundation" {
			packs = append(packs, pack.ID)
		}
	}
	if p.line("Rules: %s", strings.Join(packs, " + ")); len(r.Overrides) > 0 {
		p.line("%s", Overruled(r))
	}
	if e := r.Envelope; e.Cases > 1 {
		p.line("%d load cases: %d pass, %d fail, %d incomplete", e.Cases, e.Passed, e.Failed, e.Incomplete)
	}
	for _, way := range r.WaysOn {
		p.line("The way on: %s", way)
	}
	for _, part := range UnderTopics(r.Beyond) {
		p.line("Beyond the code: %s", part)
	}
}

func headline(r *engine.Result) string {
	line := fmt.Sprintf("%s  utilisation %s", strings.ToUpper(string(r.Verdict)), Utilisation(r.Utilisation))
	switch {
	case r.Governing == "":
		return line
	case r.Verdict == engine.Incomplete:
		line += " so far, held up by "
	case r.Verdict == engine.Fail && r.Utilisation <= 1:
		line += ", but fails "
	default:
		line += ", governed by "
	}
	return line + r.Governing + " in " + r.GoverningCase
}

func (p *page) forces(c *engine.Case, r *engine.Result) {
	which := "Load case"
	if r.Envelope.Cases > 1 {
		which = "Governing load case"
	}
	p.line("")
	p.line("%s %s: %s", which, c.Name, cmp.Or(c.LoadsText, "no loads"))
	if len(c.Anchors) == 0 {
		return
	}
	length, force := " ["+r.Units.Length+"]", " ["+r.Units.Force+"]"
	rows := [][]string{{"Anchor", "x" + length, "y" + length, "N" + force, "Vx" + force, "Vy" + force}}
	for i, a := range c.Anchors {
		rows = append(rows, []string{
			strconv.Itoa(i + 1), fmt.Sprintf("%.6g", a.X), fmt.Sprintf("%.6g", a.Y), Figure(&a.N), Figure(&a.Vx), Figure(&a.Vy),
		})
	}
	p.line("")
	p.table("rrrrrr", rows)
	p.plate(c.Plate, r.Units)
}

// isMetCondition holds for a check that passes and has no figures, such as a limit of scope.
func isMetCondition(check engine.WorstCheck) bool {
	return check.Status == engine.StatusPass && check.Demand == nil
}

func (p *page) checks(e *engine.Envelope) {
	rows := [][]string{{"Check", "Clause", "Demand", "Resistance", "", "Utilisation", "Verdict", "Load case", "At"}}
	var failed, unverified []string
	for _, check := range e.Checks {
		if check.Status == engine.StatusNotRequired || isMetCondition(check) {
			continue
		}
		rows = append(rows, checkRow(check))
		if check.Reason != "" && check.Status == engine.StatusFail {
			failed = append(failed, check.ID+": "+check.Reason)
		} else if check.Reason != "" {
			// One missing value holds up many checks, and is said once.
			why := fmt.Sprintf(" (%s): %s", check.Status, check.Reason)
			if i := slices.IndexFunc(unverified, func(line string) bool { return strings.HasSuffix(line, why) }); i >= 0 {
				unverified[i] = strings.TrimSuffix(unverified[i], why) + ", " + check.ID + why
			} else {
				unverified = append(unverified, check.ID+why)
			}
		}
	}
	align := "llrrlrlll"
	if p.line(""); e.Cases > 1 {
		p.line("Each check in the load case where it is worst")
		p.line("")
	} else {
		const caseColumn = 7
		align = align[:len(align)-1]
		for i := range rows {
			rows[i] = slices.Delete(rows[i], caseColumn, caseColumn+1)
		}
	}
	p.table(align, rows)
	p.list("Failed", failed)
	p.list("Not verified", unverified)
}

func checkRow(check engine.WorstCheck) []string {
	utilisation := ""
	if check.Utilisation != nil {
		utilisation = Utilisation(*check.Utilisation)
	}
	demand, resistance := apart(check.Demand, check.Resistance, check.Status == engine.StatusFail)
	return []string{check.ID, cmp.Or(check.Clause, "-"), demand, resistance, check.Unit, utilisation, marked(string(check.Status)), check.Case, check.At}
}

// apart writes a demand and a resistance, with more decimals where a failure would show them as equal.
func apart(demand, resistance *float64, failed bool) (string, string) {
	a, b := Figure(demand), Figure(resistance)
	for decimals := 3; failed && a == b && a != "" && decimals <= 9; decimals++ {
		a, b = strconv.FormatFloat(*demand, 'f', decimals, 64), strconv.FormatFloat(*resistance, 'f', decimals, 64)
	}
	return a, b
}

// marked puts every outcome but a pass in capitals.
func marked(outcome string) string {
	if outcome == string(engine.Pass) {
		return outcome
	}
	return strings.ToUpper(outcome)
}

// fewCases are all listed. Of more, only those that do not pass are.
const fewCases = 10

func (p *page) loadCases(e *engine.Envelope) {
	listed, heading := e.Worst, "Load cases, the worst first"
	notPassed := e.Cases - e.Passed
	if e.Cases > fewCases {
		listed, heading = listed[:min(len(listed), notPassed)], "Load cases that do not pass, the worst first"
	}
	if e.Cases == 1 || len(listed) == 0 {
		return
	}
	rows := [][]string{{"Load case", "Verdict", "Utilisation", "Governing"}}
	for _, c := range listed {
		rows = append(rows, []string{c.Name, marked(string(c.Verdict)), Utilisation(c.Utilisation), c.Governing})
	}
	p.line("")
	p.line("%s", heading)
	p.line("")
	p.table("llrl", rows)
	if notPassed > len(listed) {
		p.line("  and %d more; --format csv lists every load case", notPassed-len(listed))
	}
}

func (p *page) exemptions(e *engine.Envelope) {
	var met, exempt []string
	for _, check := range e.Checks {
		if check.Status == engine.StatusNotRequired {
			exempt = append(exempt, check.ID+": "+check.Reason)
		} else if isMetCondition(check) {
			met = append(met, check.ID)
		}
	}
	if len(met) > 0 {
		p.line("")
		p.line("Conditions met: %s", strings.Join(met, ", "))
	}
	if e.Cases > 1 {
		p.list("Not required in any load case", exempt)
	} else {
		p.list("Not required", exempt)
	}
}
