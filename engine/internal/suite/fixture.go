package suite

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/explain"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// departureKeys are those of an expected value that departs from its source.
var departureKeys = []string{"value", "printed", "why", "tolerance"}

// fixture holds a design's result against its `expect` section.
type fixture struct {
	design    *run.Design
	result    *run.Result
	tolerance float64
	ps        source.Problems
}

// verifyExpect refuses an `expect` section that would hold whatever the result.
func verifyExpect(d *run.Design) error {
	var ps source.Problems
	expect := d.File.Expect
	if !expect.Exists() {
		return source.Errorf(d.File.Root.Pos(), "a fixture needs `expect`, with the `source` of its values")
	}
	expect.Fields(&ps, run.ExpectKeys...)
	if expect.Get("source").Text(&ps) == "" {
		ps.Add(expect.Pos(), "`expect` needs the `source` of its values")
	}
	verdict := expect.Get("verdict")
	if verdict.Exists() && model.Weight(model.Verdict(verdict.Text(&ps))) == 0 {
		ps.Add(verdict.Pos(), "a verdict is %s, %s or %s, not %q", model.Pass, model.Fail, model.Incomplete, verdict.Raw())
	}
	mentions := expect.Get("mentions").Items()
	for _, words := range mentions {
		if words.Raw() == "" {
			ps.Add(words.Pos(), "expected some words here; a text with a colon needs quotes")
		}
	}
	expectations := len(mentions) + len(expect.Get("values").Fields(&ps))
	for _, c := range expect.Get("cases").Fields(&ps) {
		expectations += len(c.Value.Fields(&ps))
	}
	if expectations == 0 && !verdict.Exists() {
		ps.Add(expect.Pos(), "the fixture expects nothing; give a `verdict` or `values`")
	}
	return ps.Err()
}

// checkFixture returns every way in which a design differs from what it expects. It calls reached,
// unless nil, with each rule that the check evaluates.
func checkFixture(ctx context.Context, d *run.Design, reached func(*rulebook.Rule)) error {
	result, err := d.CheckWith(ctx, graph.Options{Reached: reached})
	if err != nil {
		// A rule's error has the rule's place, so say which fixture met it.
		return source.Errorf(d.File.Root.Pos(), "the design cannot be checked: %v", err)
	}
	f := &fixture{design: d, result: result, tolerance: publishedWithin}
	expect := d.File.Expect
	f.tolerance = f.toleranceIn(expect)
	if verdict := expect.Get("verdict"); verdict.Exists() && model.Verdict(verdict.Raw()) != result.Verdict {
		f.ps.Add(verdict.Pos(), "expected the verdict %s, got %s (%s)", verdict.Raw(), result.Verdict, result.Governing)
	}
	remarks := strings.Join(slices.Concat(result.Assumptions, result.Readings, result.Warnings, result.Beyond), "\n")
	for _, words := range expect.Get("mentions").Items() {
		if !strings.Contains(remarks, words.Raw()) {
			f.ps.Add(words.Pos(), "no assumption, reading or warning mentions %q", words.Raw())
		}
	}
	if values := expect.Get("values"); values.Exists() {
		f.values(0, values, reached)
	}
	for _, field := range expect.Get("cases").Fields(&f.ps) {
		if i := slices.IndexFunc(d.Inputs.Cases, func(c design.Case) bool { return c.Name == field.Name }); i >= 0 {
			f.values(i, field.Value, reached)
		} else {
			f.ps.Add(field.Pos, "the design has no load case %q", field.Name)
		}
	}
	return f.ps.Err()
}

func (f *fixture) toleranceIn(n source.Node) float64 {
	stated := n.Get("tolerance")
	if !stated.Exists() {
		return f.tolerance
	}
	tolerance, err := strconv.ParseFloat(stated.Raw(), 64)
	if err != nil || !(tolerance >= 0 && tolerance < 1) {
		f.ps.Add(stated.Pos(), "a tolerance is a fraction, such as 0.02")
	}
	return tolerance
}

func (f *fixture) values(index int, values source.Node, reached func(*rulebook.Rule)) {
	e := f.design.Evaluator(graph.Options{Trace: true, Reached: reached})
	if _, err := e.Check(f.design.Inputs.Cases[index], false); err != nil {
		f.ps.Merge(err)
		return
	}
	for _, field := range values.Fields(&f.ps) {
		written, tolerance := field.Value, f.tolerance
		if written.IsMap() {
			written.Fields(&f.ps, departureKeys...)
			if !written.Get("why").Exists() {
				f.ps.Add(field.Pos, "%s: say `why` the value differs from the source's, or needs its own tolerance", field.Name)
			}
			written, tolerance = written.Get("value"), f.toleranceIn(written)
		}
		if err := f.compare(e, &f.result.Cases[index], field.Name, written, tolerance); err != nil {
			f.ps.Add(field.Pos, "%s: %v", field.Name, err)
		}
	}
}

func (f *fixture) compare(e *run.Evaluator, c *model.Case, name string, written source.Node, tolerance float64) error {
	system, dimension := f.design.File.System, units.None
	got, inResult, err := figureOf(c, name)
	if !inResult {
		var step *graph.Step
		if step, err = explain.Find(e, strings.Split(name, "/")); err != nil {
			return f.explainUnknown(c, name, err)
		} else if step.Fault != nil {
			return fmt.Errorf("has no value: %s", step.Fault.Reason())
		}
		got, dimension = step.Value, step.Node.Unit()
	}
	if err != nil {
		return err
	}
	want, err := graph.ReadDatum(written, got.Type, dimension, system)
	if err != nil {
		return err
	}
	if strings.HasSuffix(name, ".reason") && want.Text != "" && strings.Contains(got.Text, want.Text) ||
		agrees(got, want, written, func(string) float64 { return tolerance }) {
		return nil
	}
	return fmt.Errorf("expected %s, got %s", want.Show(system, dimension), got.Show(system, dimension))
}

// explainUnknown words the error for a name that is neither in the result nor a rule.
func (f *fixture) explainUnknown(c *model.Case, name string, err error) error {
	known := f.design.Program.Book.IDs()
	if strings.Contains(name, "/") || slices.Contains(known, name) {
		return err
	}
	known = append(known, "verdict", "governing", "utilisation", "anchors.N", "anchors.Vx", "anchors.Vy")
	for _, check := range c.Checks {
		for _, column := range []string{"status", "at", "reason", "clause", "demand", "resistance", "utilisation"} {
			known = append(known, check.ID+"."+column)
		}
	}
	return fmt.Errorf("the result of %q has no such figure, and no rule has this id%s", c.Name, source.Suggest(name, known))
}

// figureOf looks up a name such as verdict, anchors.N or tension.cone.resistance in a result.
func figureOf(c *model.Case, name string) (value graph.Datum, inResult bool, err error) {
	text := func(s string) graph.Datum { return graph.Datum{Type: graph.Text, Text: s} }
	number := func(n float64) graph.Datum { return graph.Datum{Type: graph.Number, Number: n} }
	figures := map[string]graph.Datum{
		"verdict": text(string(c.Verdict)), "governing": text(c.Governing), "utilisation": number(c.Utilisation),
	}
	for _, a := range c.Anchors {
		for column, n := range map[string]float64{"x": a.X, "y": a.Y, "N": a.N, "Vx": a.Vx, "Vy": a.Vy} {
			figures["anchors."+column] = graph.Datum{Type: graph.Numbers, Items: append(figures["anchors."+column].Items, number(n))}
		}
	}
	for _, check := range c.Checks {
		for column, s := range map[string]string{"status": string(check.Status), "at": check.At, "reason": check.Reason, "clause": check.Clause} {
			figures[check.ID+"."+column] = text(s)
		}
		for column, n := range map[string]*float64{"demand": check.Demand, "resistance": check.Resistance, "utilisation": check.Utilisation} {
			if n != nil {
				figures[check.ID+"."+column] = number(*n)
			} else if name == check.ID+"."+column {
				return value, true, fmt.Errorf("not computed: the check is %s: %s", check.Status, check.Reason)
			}
		}
	}
	value, inResult = figures[name]
	return value, inResult, nil
}
