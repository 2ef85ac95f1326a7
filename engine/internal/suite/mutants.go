package suite

import (
	"cmp"
	"context"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
)

// MutantReport says which constants can be wrong without any example or fixture failing.
type MutantReport struct {
	// Constants counts the numbers in rules and formulas, and Cells the plain values of catalogues.
	Constants MutantCount `json:"constants"`
	Cells     MutantCount `json:"cells"`
	Survivors []Survivor  `json:"survivors"`
}

// MutantCount is how many numbers were changed, and how many of those changes failed a test.
type MutantCount struct {
	Changed int `json:"changed"`
	Caught  int `json:"caught"`
}

// Survivor is a change that no test noticed.
type Survivor struct {
	File string `json:"file"`
	Line int    `json:"line"`
	// Rule is the id of the rule, or the key of the table's row.
	Rule string  `json:"rule"`
	From float64 `json:"from"`
	To   float64 `json:"to"`
	// Context is the text around the number, which stands in ⟨ ⟩.
	Context string `json:"context"`
	// Reached is false where no test so much as used the number.
	Reached bool `json:"reached"`
}

// mostWorkers bounds the memory, since each worker has all packs and fixtures to itself.
const mostWorkers = 4

// Mutants is Test followed, if everything holds, by a change of each constant in turn.
func Mutants(ctx context.Context, paths ...string) (*TestReport, error) {
	var suites [mostWorkers]*suite
	var mutants [mostWorkers][]*mutant
	var next atomic.Int64
	var mu sync.Mutex
	survivors := map[int]Survivor{}
	var workers sync.WaitGroup
	for w := range min(runtime.GOMAXPROCS(0), mostWorkers) {
		workers.Go(func() {
			s := runSuite(ctx, paths)
			if suites[w] = s; s.failed > 0 || s.ps.Len() > 0 {
				return
			}
			mutants[w] = s.mutants(ctx)
			for i := int(next.Add(1)) - 1; i < len(mutants[w]) && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				if m := mutants[w][i]; !m.isCaught() {
					mu.Lock()
					survivors[i] = m.survivor()
					mu.Unlock()
				}
			}
		})
	}
	workers.Wait()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	report := suites[0].report()
	if err := suites[0].ps.Err(); err != nil || report.Failed > 0 {
		return report, err
	}
	report.Mutants = &MutantReport{Survivors: []Survivor{}}
	for i, m := range mutants[0] {
		count := &report.Mutants.Constants
		if m.isCell {
			count = &report.Mutants.Cells
		}
		count.Changed++
		if survivor, survived := survivors[i]; survived {
			report.Mutants.Survivors = append(report.Mutants.Survivors, survivor)
		} else {
			count.Caught++
		}
	}
	slices.SortStableFunc(report.Mutants.Survivors, func(a, b Survivor) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line) })
	return report, nil
}
