package text

import (
	"io"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// DesignSummary is one design among several. Its verdict is empty if it had bad input.
type DesignSummary struct {
	Design          string
	Verdict         engine.Verdict
	Utilisation     float64
	Governing, Case string
}

// Divider parts one design's result from what follows.
func Divider(w io.Writer) error {
	_, err := io.WriteString(w, "\n"+strings.Repeat("─", 80)+"\n\n")
	return err
}

// Designs writes a line for each design of a run.
func Designs(w io.Writer, designs []DesignSummary) error {
	var p page
	counts := map[engine.Verdict]int{}
	rows := [][]string{{"Design", "Verdict", "Utilisation", "Governing", "Load case"}}
	for _, d := range designs {
		row := []string{d.Design, marked(string(d.Verdict)), Utilisation(d.Utilisation), d.Governing, d.Case}
		if counts[d.Verdict]++; d.Verdict == "" {
			row[1], row[2] = "BAD INPUT", ""
		}
		rows = append(rows, row)
	}
	p.line("%s: %d pass, %d fail, %d incomplete, %d with bad input",
		counted(len(designs), "design"), counts[engine.Pass], counts[engine.Fail], counts[engine.Incomplete], counts[""])
	p.line("")
	p.table("llrll", rows)
	return p.writeTo(w)
}
