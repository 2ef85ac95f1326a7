package loadtable

import (
	"strconv"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
)

// BenchmarkReadRows measures what a row costs before any rule sees it.
func BenchmarkReadRows(b *testing.B) {
	const rows = 100_000
	var text strings.Builder
	text.WriteString("name,N,Vx,Vy,Mx,My,T\n")
	for i := range rows {
		text.WriteString("LC" + strconv.Itoa(i) + ",-12.35,4.21,-7.08,1.93,-0.52,0.31\n")
	}
	mapping := must(ReadMapping(must(design.Open("d", []byte("{}"), nil)), commonInputs()))
	file := source.InMemory("t", []byte(text.String()))
	for b.Loop() {
		reader := must(mapping.Bind(must(table.Open(file)))).Read()
		var c design.Case
		for must(reader.Next(&c)) {
		}
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*rows), "ns/row")
}
