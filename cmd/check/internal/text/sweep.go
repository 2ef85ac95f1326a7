package text

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/engine"
)

// rowsAligned is how many rows of a sweep are held back to find the widths of its columns.
const rowsAligned = 2000

// SweepTable writes a row for each point and stack, and then the summary.
type SweepTable struct {
	W      io.Writer
	Sweep  *engine.Sweep
	held   [][]string
	widths []int
}

// SweepHeader names the columns of a sweep's rows.
func SweepHeader(s *engine.Sweep) []string {
	var names []string
	for _, key := range s.Keys {
		names = append(names, key.Name)
	}
	names = append(names, "stack", "verdict", "utilisation", "governing")
	for _, shown := range s.Shown {
		names = append(names, shown.Name)
	}
	if s.Against != "" {
		names = append(names, "ratio")
	}
	return names
}

// SweepUnits has the unit of each column of SweepHeader.
func SweepUnits(s *engine.Sweep) []string {
	names := make([]string, len(SweepHeader(s)))
	for i, key := range s.Keys {
		names[i] = key.Unit
	}
	for i, shown := range s.Shown {
		names[len(s.Keys)+4+i] = shown.Unit
	}
	return names
}

// SweepRow words a point under one stack.
func SweepRow(s *engine.Sweep, p *engine.SweepPoint, r *engine.SweepResult) []string {
	utilisation := ""
	if r.Utilisation != nil {
		utilisation = Utilisation(*r.Utilisation)
	}
	cells := append(append([]string{}, p.Values...), r.Stack, string(r.Verdict), utilisation, r.Governing)
	for _, figure := range r.Shown {
		cells = append(cells, figure.Text+Figure(figure.Value))
	}
	if s.Against != "" {
		cells = append(cells, factor(r.Ratio))
	}
	return cells
}

// Point takes the next point.
func (t *SweepTable) Point(p *engine.SweepPoint) error {
	if t.widths == nil {
		t.held = [][]string{SweepHeader(t.Sweep)}
		if units := SweepUnits(t.Sweep); strings.Join(units, "") != "" {
			t.held = append(t.held, units)
		}
		t.widths = make([]int, len(t.held[0]))
	}
	for i := range p.Results {
		t.held = append(t.held, SweepRow(t.Sweep, p, &p.Results[i]))
	}
	if len(t.held) < rowsAligned {
		return nil
	}
	return t.flush()
}

func (t *SweepTable) flush() error {
	for _, row := range t.held {
		for i := range row {
			row[i] = Safe(row[i])
			t.widths[i] = max(t.widths[i], utf8.RuneCountInString(row[i]))
		}
	}
	var p page
	for _, row := range t.held {
		for i, cell := range row {
			width := t.widths[i]
			if place := i - len(t.Sweep.Keys); place == 0 || place == 1 || place == 3 {
				width = -width
			}
			row[i] = fmt.Sprintf("%*s", width, cell)
		}
		p.line("%s", strings.Join(row, "  "))
	}
	t.held = t.held[:0]
	return p.writeTo(t.W)
}

// Finish writes the last rows and the summary.
func (t *SweepTable) Finish(summary *engine.SweepSummary) error {
	if err := t.flush(); err != nil {
		return err
	}
	var p page
	p.list("Ratios to "+t.Sweep.Stacks[0], SweepRatios(t.Sweep, summary))
	for _, statistics := range summary.Statistics {
		p.line("")
		p.line("%s over %s, under %s", t.Sweep.Against, t.Sweep.Shown[0].Name, statistics.Stack)
		for _, table := range StatisticsTables(statistics, t.Sweep.Shown[0].Unit) {
			p.line("")
			p.table("l"+strings.Repeat("r", len(table[0])-1), table)
		}
		p.list("The statistics rest on", statistics.Notes)
	}
	p.list("Warnings", summary.Warnings)
	return p.writeTo(t.W)
}

// SweepRatios words where, and by how much, each later stack differs from the first.
func SweepRatios(s *engine.Sweep, summary *engine.SweepSummary) []string {
	at := func(values []string) string {
		if words := Settings(s.Keys, values); words != "" {
			return " (" + words + ")"
		}
		return ""
	}
	var lines []string
	for _, r := range summary.Ratios {
		line := fmt.Sprintf("%s under %s: ", r.Of, r.Stack)
		switch {
		case r.Points == 0:
			line += "no point has a figure under both stacks"
		case r.Changed == 0:
			line += fmt.Sprintf("the same at all %d points", r.Points)
		default:
			line += fmt.Sprintf("differs at %d of %d points, from %.3f%s to %.3f%s",
				r.Changed, r.Points, r.Least.Ratio, at(r.Least.At), r.Greatest.Ratio, at(r.Greatest.At))
		}
		lines = append(lines, line)
	}
	return lines
}

// Settings words a point as KEY=VALUE.
func Settings(keys []engine.SweepColumn, values []string) string {
	var words []string
	for i, value := range values {
		if value != "" {
			words = append(words, keys[i].Name+"="+value)
		}
	}
	return strings.Join(words, ", ")
}

func factor(value *float64) string {
	switch {
	case value == nil:
		return "–"
	case math.Abs(*value) < 0.0005:
		return "0.000"
	}
	return strconv.FormatFloat(*value, 'f', 3, 64)
}

// StatisticsTables words the statistics of tests as tables, each with a header.
func StatisticsTables(s engine.TestStatistics, unit string) [][][]string {
	count := strconv.Itoa
	tables := [][][]string{{
		{"Test over formula", ""}, {"Tests compared", count(s.N)}, {"Of those, outside the code's limits", count(s.Outside)},
		{"Left out, for want of a figure", count(s.LeftOut)}, {"Mean", factor(s.Mean)}, {"Coefficient of variation", factor(s.CoV)},
		{"Least", factor(s.Least)}, {"Greatest", factor(s.Greatest)}, {"5 % fractile at 90 % confidence", factor(s.Fractile)},
	}, {
		{"EN 1990 Annex D", ""}, {"Slope b", factor(s.B)}, {"Scatter of the errors V_δ", factor(s.VDelta)},
		{"Scatter of the basic variables V_rt", factor(&s.VRT)}, {"k_n", factor(s.KN)}, {"k_d,n", factor(s.KDN)},
		{"Characteristic value r_k / r_t", factor(s.RK)}, {"Design value r_d / r_t", factor(s.RD)}, {"Partial factor r_k / r_d", factor(s.PartialFactor)},
	}}
	trends, groups := [][]string{{"Trend against", "Exponent", "Correlation"}}, [][]string{{"Group", "Tests", "Mean ratio"}}
	for _, trend := range s.Trends {
		if trend.Groups == nil {
			trends = append(trends, []string{trend.Key, factor(trend.Exponent), factor(trend.Correlation)})
		}
		for _, group := range trend.Groups {
			groups = append(groups, []string{trend.Key + "=" + group.Value, count(group.N), factor(&group.Mean)})
		}
	}
	series := [][]string{{strings.TrimSuffix("Series, in "+unit, ", in "), "Tests", "Mean", "Deviation", "k", "Characteristic", "By Annex D"}}
	for _, one := range s.Series {
		series = append(series, []string{
			one.Name, count(one.N), Figure(&one.Mean), Figure(one.Deviation), factor(one.K), Figure(one.Characteristic), Figure(one.AnnexD),
		})
	}
	for _, table := range [][][]string{trends, groups, series} {
		if len(table) > 1 {
			tables = append(tables, table)
		}
	}
	return tables
}
