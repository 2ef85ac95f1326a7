package cli

import (
	"io"
	"runtime"
	"testing"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/report"
	"github.com/anchorcheck/anchorcheck/engine"
)

// BenchmarkReports gives the memory that is held after 500 designs over that after 100.
func BenchmarkReports(b *testing.B) {
	checker, err := engine.Open(engine.Options{})
	if err != nil {
		b.Fatal(err)
	}
	held := map[int]float64{}
	for b.Loop() {
		format := &htmlFormat{detail: report.Standard}
		for count := 1; count <= 500; count++ {
			run := batchRun{checker: checker, format: format, several: true}
			d := &checkedDesign{designFile: designFile{path: "../../../../fixtures/bonded-moment.yaml"}}
			if err := run.check(d, count); err != nil {
				b.Fatal(err)
			}
			if err := format.design(io.Discard, io.Discard, d); err != nil {
				b.Fatal(err)
			}
			if count%100 == 0 {
				var memory runtime.MemStats
				runtime.GC()
				runtime.ReadMemStats(&memory)
				held[count] = float64(memory.HeapAlloc)
			}
		}
		format.reports.Discard()
	}
	b.ReportMetric(held[500]/held[100], "500/100")
	b.ReportMetric(held[500]/(1<<20), "MB-held")
}
