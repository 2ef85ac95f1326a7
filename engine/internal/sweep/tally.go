package sweep

import (
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// maxWarnings bounds a summary's warnings, which may name a value of each point.
const maxWarnings = 40

// notes are what a result rests on.
type notes struct{ assumptions, warnings []string }

func notesOf(warnings []string, remarks []graph.Remark) notes {
	n := notes{[]string{}, warnings}
	for _, remark := range remarks {
		if remark.Kind == rulebook.Assumption || remark.Kind == rulebook.Reading {
			n.assumptions = append(n.assumptions, remark.Text)
		} else {
			n.warnings = append(n.warnings, remark.Text)
		}
	}
	return n
}

// tally gathers the points, in order, into a summary.
type tally struct {
	sweep   *Sweep
	summary Summary
	samples []*sample
}

func newTally(s *Sweep) *tally {
	t := &tally{sweep: s, summary: Summary{Ratios: []Ratio{}, Warnings: []string{}}}
	for i, stack := range s.Stacks {
		if s.tested >= 0 {
			t.samples = append(t.samples, newSample(s, stack))
		}
		for _, shown := range s.Compared() {
			if i > 0 {
				t.summary.Ratios = append(t.summary.Ratios, Ratio{Stack: stack, Of: shown.Name})
			}
		}
	}
	for i, key := range s.Keys {
		if key.Label && i != s.tested && !strings.EqualFold(key.Name, seriesColumn) {
			t.warn("The column " + key.Name + " is no key of a design, and changes nothing")
		}
	}
	return t
}

// Compared is what curves and ratios are of: the things shown or, without any, the utilisation.
func (s *Sweep) Compared() []Column {
	if len(s.Shown) == 0 {
		return []Column{{Name: "utilisation"}}
	}
	return s.Shown
}

// Compared is the figure for one of [Sweep.Compared].
func (r *Result) Compared(i int) Figure {
	if len(r.Shown) == 0 {
		return Figure{Value: r.Utilisation}
	}
	return r.Shown[i]
}

func (t *tally) take(p *Point) {
	compared := len(t.sweep.Compared())
	for i, key := range t.sweep.Keys {
		if !key.Label && p.Values[i] == "" {
			t.warn("Where " + key.Name + " is empty in the table, the design's own value stands")
		}
	}
	for stack := range p.Results {
		r := &p.Results[stack]
		if t.samples != nil {
			t.samples[stack].take(p, r)
		}
		if r.Verdict == Invalid {
			t.summary.Invalid++
			continue
		}
		t.note(r.notes)
		for i := 0; stack > 0 && i < compared; i++ {
			if ratio := RatioOf(r.Compared(i).Value, p.Results[0].Compared(i).Value); ratio != nil {
				t.summary.Ratios[(stack-1)*compared+i].take(*ratio, p.Values)
			}
		}
	}
}

func (t *tally) note(n notes) {
	if t.summary.Assumptions == nil {
		t.summary.Assumptions = n.assumptions
	}
	t.summary.Assumptions = slices.DeleteFunc(t.summary.Assumptions, func(text string) bool { return !slices.Contains(n.assumptions, text) })
	for _, text := range n.warnings {
		t.warn(text)
	}
}

func (t *tally) warn(text string) {
	switch warnings := t.summary.Warnings; {
	case len(warnings) > maxWarnings || slices.Contains(warnings, text):
	case len(warnings) == maxWarnings:
		t.summary.Warnings = append(warnings, "There are more warnings; check a single point to see all of its own")
	default:
		t.summary.Warnings = append(warnings, text)
	}
}

func (r *Ratio) take(ratio float64, at []string) {
	const rounding = 1e-9
	if r.Points++; math.Abs(ratio-1) > rounding {
		r.Changed++
	}
	if r.Points == 1 || ratio < r.Least.Ratio-rounding {
		r.Least = Extreme{ratio, at}
	}
	if r.Points == 1 || ratio > r.Greatest.Ratio+rounding {
		r.Greatest = Extreme{ratio, at}
	}
}

func (t *tally) finish() (*Summary, error) {
	if t.summary.Assumptions == nil {
		t.summary.Assumptions = []string{}
	}
	for _, s := range t.samples {
		statistics, err := s.finish()
		if err != nil {
			return nil, err
		}
		t.summary.Statistics = append(t.summary.Statistics, statistics)
	}
	return &t.summary, nil
}
