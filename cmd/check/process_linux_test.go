package main

import (
	"bufio"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

// The benchmarks here run the program as a process, and take the system's figures for it.

func build(b *testing.B) string {
	path := filepath.Join(b.TempDir(), "check")
	if out, err := exec.Command("go", "build", "-o", path, ".").CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, out)
	}
	return path
}

// workload returns the arguments for four bonded anchors in a corner, under loads drawn in all six components.
func workload(b *testing.B, cases int) []string {
	random := rand.New(rand.NewPCG(1, 2))
	loads := filepath.Join(b.TempDir(), "loads.csv")
	file, err := os.Create(loads)
	if err != nil {
		b.Fatal(err)
	}
	// A child's peak memory starts from its parent's, so the table is not held here.
	table := bufio.NewWriter(file)
	row := []byte("name,N,Vx,Vy,Mx,My,T")
	for i := range cases {
		row = fmt.Appendf(row, "\nLC%d", i)
		for _, size := range []float64{30, 10, 10, 3, 3, 1} {
			row = fmt.Appendf(row, ",%.3f", size*(2*random.Float64()-1))
		}
		_, _ = table.Write(row) // Flush reports an error
		row = row[:0]
	}
	if err := errors.Join(table.Flush(), file.Close()); err != nil {
		b.Fatal(err)
	}
	return []string{
		"../../fixtures/bonded-moment.yaml", "--set", "concrete.edges={left: 120, bottom: 150}",
		"--loads", loads, "-o", filepath.Join(b.TempDir(), "out.csv"),
	}
}

func measure(b *testing.B, program string, cores int, args []string) (processor time.Duration, megabytes float64) {
	command := exec.Command(program, args...)
	command.Env = append(os.Environ(), fmt.Sprint("GOMAXPROCS=", cores))
	out, err := command.CombinedOutput()
	state := command.ProcessState
	if code := state.ExitCode(); code == 2 || code < 0 {
		b.Fatalf("%v: %s", err, out)
	}
	if usage, ok := state.SysUsage().(*syscall.Rusage); ok {
		megabytes = float64(usage.Maxrss) / 1024
	}
	return state.UserTime() + state.SystemTime(), megabytes
}

// BenchmarkAgainstRelease runs this program and another in turns, CSV to CSV on one core. It
// compares processor time, so that the ratio holds on a busy machine.
func BenchmarkAgainstRelease(b *testing.B) {
	const cases = 200_000
	released := os.Getenv("CHECK_RELEASED")
	if released == "" {
		b.Skip("set CHECK_RELEASED to the program to compare with; see docs/performance.md")
	}
	current, args := build(b), workload(b, cases)
	var ours, theirs time.Duration
	for b.Loop() {
		spent, _ := measure(b, released, 1, args)
		theirs += spent
		spent, _ = measure(b, current, 1, args)
		ours += spent
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(b.N*cases)/ours.Seconds(), "cases/s")
	b.ReportMetric(float64(b.N*cases)/theirs.Seconds(), "released-cases/s")
	b.ReportMetric(theirs.Seconds()/ours.Seconds(), "ratio")
}

// BenchmarkMemory shows the peak memory on two cores, for grids up to the limit of anchors.
func BenchmarkMemory(b *testing.B) {
	program := build(b)
	for _, size := range []struct{ side, cases int }{{2, 100_000}, {2, 1_000_000}, {10, 1000}, {10, 10_000}, {16, 1000}, {16, 4000}} {
		b.Run(fmt.Sprintf("%d anchors, %d cases", size.side*size.side, size.cases), func(b *testing.B) {
			args := append(workload(b, size.cases),
				"--set", fmt.Sprintf("anchors={grid: {nx: %d, ny: %[1]d, sx: 100, sy: 100}}", size.side),
				"--set", fmt.Sprintf("plate={bx: %d, by: %[1]d, t: 30}", 100*size.side))
			for b.Loop() {
				processor, megabytes := measure(b, program, 2, args)
				b.ReportMetric(processor.Seconds(), "processor-s")
				b.ReportMetric(megabytes, "peak-MB")
			}
		})
	}
}
