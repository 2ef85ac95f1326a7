package run

import (
	"fmt"
	"io/fs"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/rules"
)

// workload is four bonded anchors in a corner, under loads drawn in all six components.
func workload(b *testing.B) *Design {
	r := rand.New(rand.NewPCG(7, 7))
	var loads []string
	for range 20_000 { // too many for the processor to learn their branches
		some := func(size float64) float64 { return size * (2*r.Float64() - 1) }
		loads = append(loads, fmt.Sprintf("{N: %.3f, Vx: %.3f, Vy: %.3f, Mx: %.3f, My: %.3f, T: %.3f}",
			some(30), some(10), some(10), some(3), some(3), some(1)))
	}
	checker, err := Open(Options{Set: []string{
		"concrete.edges={left: 120, bottom: 150}", "loads=[" + strings.Join(loads, ", ") + "]",
	}})
	if err != nil {
		b.Fatal(err)
	}
	design, err := checker.Load("../../../fixtures/bonded-moment.yaml")
	if err != nil {
		b.Fatal(err)
	}
	return design
}

func timeCases(b *testing.B, e *Evaluator, from, count int) time.Duration {
	cases, start := e.Design.Inputs.Cases, time.Now()
	for i := range count {
		if _, err := e.Check(cases[(from+i)%len(cases)], false); err != nil {
			b.Fatal(err)
		}
	}
	return time.Since(start)
}

// BenchmarkPaths runs the two paths in turns on the same load cases, so that their ratio holds on a busy machine.
func BenchmarkPaths(b *testing.B) {
	const turn = 100
	design := workload(b)
	fast, reference := design.Evaluator(graph.Options{}), design.Evaluator(graph.Options{Reference: true})
	var fastTime, referenceTime time.Duration
	done := 0
	for b.Loop() {
		fastTime += timeCases(b, fast, done, 10*turn) / 10
		referenceTime += timeCases(b, reference, done, turn)
		done += turn
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(done)/fastTime.Seconds(), "fast-cases/s")
	b.ReportMetric(float64(done)/referenceTime.Seconds(), "reference-cases/s")
	b.ReportMetric(referenceTime.Seconds()/fastTime.Seconds(), "ratio")
}

func BenchmarkFastPath(b *testing.B) {
	e, done := workload(b).Evaluator(graph.Options{}), 0
	b.ReportAllocs()
	for b.Loop() {
		timeCases(b, e, done, 1)
		done++
	}
}

// BenchmarkColdStart reads and compiles the packs and checks one design.
func BenchmarkColdStart(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		checker, err := Open(Options{})
		if err != nil {
			b.Fatal(err)
		}
		checker.Library = rulebook.NewLibrary(struct{ fs.FS }{rules.FS}) // so that the packs are read anew
		design, err := checker.Load("../../../fixtures/bonded-moment.yaml")
		if err == nil {
			_, err = design.Check(b.Context())
		}
		if err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkFlexiblePlate compares the first load case of a plate, which meshes it, with each of a thousand more.
func BenchmarkFlexiblePlate(b *testing.B) {
	const further = 1000
	r := rand.New(rand.NewPCG(7, 7))
	var loads []string
	for range 1 + further {
		loads = append(loads, fmt.Sprintf("{N: %.1f, Mx: %.1f, My: %.1f}", 60-460*r.Float64(), 30*r.Float64()-15, 100*r.Float64()-50))
	}
	var first, rest time.Duration
	runs := 0.0
	for b.Loop() {
		runs++
		checker, err := Open(Options{Set: []string{
			"plate.analysis=flexible", fmt.Sprintf("plate.t=%v", 25+r.Float64()), "loads=[" + strings.Join(loads, ", ") + "]",
		}})
		if err != nil {
			b.Fatal(err)
		}
		design, err := checker.Load("../../../fixtures/plate/en1993-moment.yaml")
		if err != nil {
			b.Fatal(err)
		}
		e, start := design.Evaluator(graph.Options{}), time.Now()
		if _, err := e.Check(design.Inputs.Cases[0], true); err != nil {
			b.Fatal(err)
		}
		first += time.Since(start)
		rest += timeCases(b, e, 1, further)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(1000*first.Seconds()/runs, "ms/first")
	b.ReportMetric(1000*rest.Seconds()/runs/further, "ms/further")
	b.ReportMetric(further*first.Seconds()/rest.Seconds(), "ratio")
}
