package functions

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write docs/functions.md")

func TestThePageListsEveryFunction(t *testing.T) {
	const path = "../../../docs/functions.md"
	var page strings.Builder
	page.WriteString("# Functions\n\nWhat the expressions of [a pack](packs.md) may call. A function over a set takes lists that have one value for\n" +
		"each item of the design, such as `x` for the anchors.\n\n| Function | Result | Meaning |\n|---|---|---|\n")
	for _, f := range All() {
		fmt.Fprintf(&page, "| `%s` | %s | %s |\n", f.Signature, f.Result, f.Doc)
	}
	if *update {
		if err := os.WriteFile(path, []byte(page.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if stored, err := os.ReadFile(path); err != nil || strings.ReplaceAll(string(stored), "\r\n", "\n") != page.String() {
		t.Errorf("%s is stale; run go test ./engine/internal/functions -update (%v)", path, err)
	}
}
