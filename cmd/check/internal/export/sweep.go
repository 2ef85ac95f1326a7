package export

import (
	"bytes"
	"fmt"
	"io"
	"strconv"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// SweepCSV writes a row for each point and stack.
type SweepCSV struct {
	W       io.Writer
	Sweep   *engine.Sweep
	started bool
}

// Point writes the rows of the next point.
func (c *SweepCSV) Point(p *engine.SweepPoint) error {
	var out rows
	if !c.started {
		c.started = true
		out.add(text.SweepHeader(c.Sweep)...)
	}
	for _, r := range p.Results {
		cells := append(append([]string{}, p.Values...), r.Stack, string(r.Verdict), exactCell(r.Utilisation), r.Governing)
		for _, figure := range r.Shown {
			cells = append(cells, figure.Text+exactCell(figure.Value))
		}
		if c.Sweep.Against != "" {
			cells = append(cells, exactCell(r.Ratio))
		}
		out.add(cells...)
	}
	_, err := c.W.Write(out)
	return err
}

// Finish has nothing to add: a CSV holds only rows.
func (c *SweepCSV) Finish(*engine.SweepSummary) error { return nil }

func exactCell(value *float64) string {
	if value == nil {
		return ""
	}
	return strconv.FormatFloat(*value, 'f', -1, 64)
}

// Datasheet writes the blocks of a datasheet one under the other, with the figures as they are printed.
func Datasheet(w io.Writer, sheet *text.Datasheet) error {
	var out rows
	for _, head := range sheet.Heads {
		out.add(append([]string{""}, head...)...)
	}
	for _, block := range sheet.Blocks {
		for _, row := range block.Rows {
			cells := append([]string{block.Title}, row.Labels...)
			for _, cell := range row.Cells {
				cells = append(cells, cell.Figure)
			}
			out.add(cells...)
		}
	}
	_, err := w.Write(out)
	return err
}

// SweepJSON writes one object: the sweep's own fields, its points a line each, and the summary's fields.
type SweepJSON struct {
	W       io.Writer
	Sweep   *engine.Sweep
	started bool
}

// Point writes the next point.
func (j *SweepJSON) Point(p *engine.SweepPoint) error {
	before := []byte(",")
	if !j.started {
		j.started = true
		head, err := marshal(j.Sweep, true, "")
		if err != nil {
			return err
		}
		before = append(bytes.TrimSuffix(head, []byte("\n}")), ",\n"+indent+`"points": [`...)
	}
	data, err := marshal(p, false, "")
	if err == nil {
		_, err = fmt.Fprintf(j.W, "%s\n%s%[2]s%s", before, indent, data)
	}
	return err
}

// Finish ends the object.
func (j *SweepJSON) Finish(summary *engine.SweepSummary) error {
	data, err := marshal(summary, true, "")
	if err == nil {
		_, err = fmt.Fprintf(j.W, "\n%s],%s\n", indent, data[1:])
	}
	return err
}
