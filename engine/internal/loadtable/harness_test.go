package loadtable

import (
	"fmt"
	"io/fs"
	"strings"
	"sync"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
	"github.com/anchorcheck/anchorcheck/rules"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var commonInputs = sync.OnceValue(func() []*rulebook.Rule {
	common := must(rulebook.ReadPack(must(fs.Sub(rules.FS, "common")), "common"))
	return must(rulebook.NewLibrary(rules.FS).Bind([]*rulebook.Pack{common})).Inputs()
})

// read gives a table's load cases in kN and kN·m to four digits, one a line, and what is said of them.
func read(designText, content string) (loads, said string, err error) {
	file := must(design.Open("d", []byte(designText), nil))
	mapping, err := ReadMapping(file, commonInputs())
	if err != nil {
		return "", "", err
	}
	bound, err := mapping.Bind(must(table.Open(source.InMemory("t", []byte(content)))))
	if err != nil {
		return "", "", err
	}
	var ps source.Problems
	var lines []string
	var c design.Case
	reader := bound.Read()
	for more := true; more; {
		more, err = reader.Next(&c)
		if ps.Merge(err); more && err == nil {
			_, text := c.Written(file.System)
			lines = append(lines, c.Name+": "+strings.NewReplacer(" kN·m", "", " kN", "", " = ", " ").Replace(text))
		}
	}
	return strings.Join(lines, "\n"), strings.Join(append(reader.Described(), reader.Notes()...), "\n"), ps.Err()
}

// trial is a table with its load_table, and its loads or else words of its refusal.
type trial struct{ mapping, content, loads, refusal, says string }

func try(t *testing.T, trials []trial) {
	t.Helper()
	for _, c := range trials {
		loads, said, err := read("load_table: {"+c.mapping+"}", c.content)
		switch {
		case c.refusal != "" && (err == nil || !strings.Contains(err.Error(), c.refusal)):
			t.Errorf("{%s} with %.90q: got %q, %v\nwant the refusal %q", c.mapping, c.content, loads, err, c.refusal)
		case c.refusal == "" && (err != nil || loads != c.loads || !strings.Contains(said, c.says)):
			t.Errorf("{%s} with %.90q: got %v\n%s\n%s\nwant\n%s\n%s", c.mapping, c.content, err, loads, said, c.loads, c.says)
		}
	}
}

type sheet struct {
	name string
	rows [][]any
}

func workbook(change func(*excelize.File) error, sheets ...sheet) string {
	book := excelize.NewFile()
	must(0, book.SetSheetName("Sheet1", sheets[0].name))
	for _, s := range sheets {
		must(book.NewSheet(s.name))
		for i := range s.rows {
			must(0, book.SetSheetRow(s.name, fmt.Sprint("A", i+1), &s.rows[i]))
		}
	}
	if change != nil {
		must(0, change(book))
	}
	return must(book.WriteToBuffer()).String()
}

// formatted is a workbook whose first load has a number format.
func formatted(code string, loads ...float64) string {
	rows := [][]any{{"name", "N"}}
	for i, load := range loads {
		rows = append(rows, []any{string(rune('A' + i)), load})
	}
	return workbook(func(f *excelize.File) error {
		return f.SetCellStyle("S", "B2", "B2", must(f.NewStyle(&excelize.Style{CustomNumFmt: &code})))
	}, sheet{"S", rows})
}
