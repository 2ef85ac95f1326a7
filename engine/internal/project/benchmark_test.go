package project_test

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/project"
)

// building writes a project of 1000 supports on four designs, a quarter of them turned.
func building(b *testing.B, combinations int) string {
	dir := b.TempDir()
	text := "loads: t.csv\nload_table: {program: etabs}\nsupports:\n"
	write := func(name, content string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o644); err != nil {
			b.Fatal(err)
		}
	}
	for i := range 4 {
		write(fmt.Sprint(i, ".yaml"), base)
		text += fmt.Sprintf("  - {design: %d.yaml, nodes: [%d-%d], angle: %d}\n", i, 250*i+1, 250*i+250, i/3*90)
	}
	write("p.yaml", text)
	file, err := os.Create(filepath.Join(dir, "t.csv"))
	if err != nil {
		b.Fatal(err)
	}
	table, random := bufio.NewWriter(file), rand.New(rand.NewPCG(1, 2))
	_, _ = table.WriteString("Story,Label,Output Case,Case Type,FX,FY,FZ,MX,MY,MZ\n")
	for i := range 1000 * combinations {
		_, _ = fmt.Fprintf(table, "Base,%d,ULS%d,Combination", i/combinations+1, i%combinations+1)
		for _, size := range []float64{10, 10, 60, 5, 5, 1} {
			_, _ = fmt.Fprintf(table, ",%.2f", size*(2*random.Float64()-1))
		}
		_ = table.WriteByte('\n')
	}
	if err := table.Flush(); err != nil || file.Close() != nil {
		b.Fatal(err)
	}
	return filepath.Join(dir, "p.yaml")
}

// BenchmarkThousandSupports shows that the time goes with the rows, and that the memory in use hardly does.
func BenchmarkThousandSupports(b *testing.B) {
	for _, combinations := range []int{20, 200} {
		b.Run(fmt.Sprint(combinations, " combinations"), func(b *testing.B) {
			p, err := project.Load(checker(), building(b, combinations), nil)
			if err != nil {
				b.Fatal(err)
			}
			defer func() { _ = p.Close() }()
			var live runtime.MemStats
			nearTheEnd := func(_ int, share float64) {
				if share > 0.95 && live.NumGC == 0 {
					runtime.GC()
					runtime.ReadMemStats(&live)
				}
			}
			for b.Loop() {
				if result, err := p.Check(b.Context(), project.Options{Progress: nearTheEnd}); err != nil || len(result.Supports) != 1000 {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(live.HeapAlloc)/(1<<20), "live-MB")
		})
	}
}
