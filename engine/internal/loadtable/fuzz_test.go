package loadtable

import (
	"strings"
	"testing"
)

// Whatever the table, it is read or refused with a place, and the same each time.
func FuzzLayouts(f *testing.F) {
	mappings := []string{"", "only: {Node: 7}, " + zUp}
	for _, c := range exports {
		f.Add(uint8(len(mappings)), c.content)
		mappings = append(mappings, c.mapping)
	}
	f.Add(uint8(0), "Units: kN, m\nname,step type,anchor,N\n,,,kN\nA,Max,1,2\n# in kip\nname,N1,-Vx1\nA,1,2\n")
	f.Add(uint8(1), "Node,Case,Max/Min,FX,FZ\n7,A,Max,1,2\n,,Min,0,1\nTotal,,,1,1\n")
	f.Fuzz(func(t *testing.T, which uint8, content string) {
		if strings.HasPrefix(content, "PK") || strings.HasPrefix(content, "\xD0\xCF") || strings.Contains(content, "\x00") {
			return // the file's kind is for package table
		}
		design := "load_table: {" + mappings[int(which)%len(mappings)] + "}"
		loads, said, err := read(design, content)
		if again, saidAgain, _ := read(design, content); loads != again || said != saidAgain {
			t.Errorf("read once as\n%s\n%s\nand then as\n%s\n%s", loads, said, again, saidAgain)
		}
		if err != nil && !strings.HasPrefix(err.Error(), "t") && !strings.HasPrefix(err.Error(), "d:") {
			t.Errorf("the problem has no place: %v", err)
		}
	})
}
