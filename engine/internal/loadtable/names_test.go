package loadtable

import (
	"strconv"
	"testing"
)

func TestANameIsNewOnlyOnce(t *testing.T) {
	var seen nameSet
	for _, isNew := range []bool{true, false} {
		for i := range 100_000 {
			if name := "LC" + strconv.Itoa(i); seen.add(name) != isNew {
				t.Fatalf("%s: new is %v", name, !isNew)
			}
		}
	}
}
