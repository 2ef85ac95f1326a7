package sweep

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

const (
	// evaluationPack holds every figure and formula of a standard that the statistics use.
	evaluationPack = "test-evaluation"
	// seriesColumn names the series that a test belongs to.
	seriesColumn = "series"

	maxSeries = 1000
	maxGroups = 24
)

// RulesRead are those of evaluationPack that the statistics ask for. The others lie beneath them.
var RulesRead = []string{"assessed_fractile", "property_fractile", "model_design"}

// sample gathers the tests under one stack. It keeps sums, and no test.
type sample struct {
	sweep *Sweep
	Statistics
	ratios, logs moments
	// products and squares are the sums of test times formula, and of formula squared.
	products, squares float64
	trends            []trend
	series            groups
}

type trend struct {
	linear, logarithmic regression
	groups              groups
}

func newSample(s *Sweep, stack string) *sample {
	return &sample{sweep: s, trends: make([]trend, len(s.Keys)), Statistics: Statistics{
		Stack: stack, VRT: s.plan.Scatter, Trends: []Trend{}, Series: []Series{}, Notes: []string{},
	}}
}

func (s *sample) take(p *Point, r *Result) {
	if p.Test != nil && r.Verdict != Invalid {
		s.series.take(s.seriesOf(p), *p.Test, maxSeries)
	}
	if r.Ratio == nil {
		s.LeftOut++
		return
	}
	ratio, formula := *r.Ratio, *r.Shown[0].Value
	if s.N++; r.Caveat != "" {
		s.Outside++
	}
	s.Least, s.Greatest = new(min(ratio, *cmp.Or(s.Least, &ratio))), new(max(ratio, *cmp.Or(s.Greatest, &ratio)))
	s.ratios.take(ratio)
	s.logs.take(math.Log(ratio))
	s.products, s.squares = s.products+*p.Test*formula, s.squares+formula*formula
	for i, x := range p.Numbers {
		t := &s.trends[i]
		if t.groups.take(p.Values[i], ratio, maxGroups); !math.IsNaN(x) {
			t.linear.take(x, ratio)
		}
		if x > 0 {
			t.logarithmic.take(math.Log(x), math.Log(ratio))
		}
	}
}

func (s *sample) seriesOf(p *Point) string {
	var settings []string
	for i, key := range s.sweep.Keys {
		if strings.EqualFold(key.Name, seriesColumn) {
			return p.Values[i]
		}
		if !key.Label && p.Values[i] != "" {
			settings = append(settings, key.Name+"="+p.Values[i])
		}
	}
	return cmp.Or(strings.Join(settings, " "), "all")
}

func (s *sample) finish() (Statistics, error) {
	e, err := newEvaluation(s.sweep.checkers[0])
	if err != nil {
		return Statistics{}, err
	}
	if s.N > 0 {
		s.Mean, s.B = new(s.ratios.mean), RatioOf(&s.products, &s.squares)
		s.CoV = RatioOf(s.ratios.deviation(), s.Mean)
		e.start(s.ratios, map[string]*float64{"log_deviation": s.logs.deviation(), "model_slope": s.B, "V_rt": &s.VRT})
		s.Fractile, s.VDelta, s.KN, s.KDN = e.value("assessed_fractile"), e.value("V_delta"), e.value("k_n"), e.value("k_d_n")
		s.RK, s.RD = e.value("model_characteristic"), e.value("model_design")
		s.PartialFactor = RatioOf(s.RK, s.RD)
	}
	for _, name := range s.series.names {
		if tests := *s.series.byName[name]; tests.n > 1 {
			e.start(tests, nil)
			s.Series = append(s.Series, Series{
				name, tests.n, tests.mean, tests.deviation(), e.value("k_assessment"), e.value("assessed_fractile"), e.value("property_fractile"),
			})
		}
	}
	for _, remark := range graph.Remarks(e.machines...) {
		s.Notes = append(s.Notes, remark.Text)
	}
	if s.series.overflowed {
		s.Notes = append(s.Notes, fmt.Sprintf("Only the first %d series are listed", maxSeries))
	}
	for i, key := range s.sweep.Keys {
		if trend, ok := s.trends[i].finish(key.Name); ok && !key.Label {
			s.Trends = append(s.Trends, trend)
		}
	}
	return s.Statistics, nil
}

// finish reports false for a key that has one value throughout, or too many words.
func (t *trend) finish(key string) (Trend, bool) {
	result := Trend{Key: key, Slope: t.linear.slope()}
	if result.Slope != nil {
		if result.Correlation = t.linear.correlation(); t.logarithmic.x.n == t.linear.x.n {
			result.Exponent = t.logarithmic.slope()
		}
		return result, true
	}
	for _, value := range t.groups.names {
		group := t.groups.byName[value]
		result.Groups = append(result.Groups, Group{value, group.n, group.mean})
	}
	return result, len(result.Groups) > 1 && !t.groups.overflowed
}

// evaluation asks the rules of evaluationPack about one sample after another.
type evaluation struct {
	program  *graph.Program
	machines []*graph.Machine
}

func newEvaluation(checker *run.Checker) (*evaluation, error) {
	pack, err := checker.Library.Pack(evaluationPack, "")
	if err != nil {
		return nil, err
	}
	program, err := checker.Compile([]*rulebook.Pack{pack})
	return &evaluation{program: program}, err
}

func (e *evaluation) start(sample moments, more map[string]*float64) {
	var values []rulebook.Given
	for _, inputs := range []map[string]*float64{more, {"sample_size": new(float64(sample.n)), "sample_mean": &sample.mean, "sample_deviation": sample.deviation()}} {
		for id, value := range inputs {
			if value != nil {
				values = append(values, rulebook.Given{Input: e.program.Book.Rule(id), Value: rulebook.Value{Number: *value}})
			}
		}
	}
	m := e.program.NewMachine(values, graph.Options{})
	m.Start(nil)
	e.machines = append(e.machines, m)
}

// value is nil where a rule has none, as for too few tests.
func (e *evaluation) value(id string) *float64 {
	if value, fault, err := e.machines[len(e.machines)-1].Value(e.program.Named(id)); fault == nil && err == nil {
		return &value.Number
	}
	return nil
}
