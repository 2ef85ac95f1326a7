package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

func wantExit(t *testing.T, want exitCode, args ...string) string {
	t.Helper()
	var out bytes.Buffer
	if got := Run(args, &out, &out); got != int(want) {
		t.Fatalf("check %v exits %d, not %d:\n%s", args, got, want, &out)
	}
	return out.String()
}

func TestANewVendorWorksAndIsNeverOverwritten(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "Acme & Sons")
	fixture := filepath.Join(dir, "fixtures", "acme-sons-anchor.yaml")
	wantExit(t, exitPass, "new", "vendor", dir)
	wantExit(t, exitPass, "lint", dir)
	if out := wantExit(t, exitPass, fixture, "--rules", dir); !strings.Contains(out, "placeholders") {
		t.Errorf("the result does not say that the figures are placeholders:\n%s", out)
	}
	wantExit(t, exitFail, "select", fixture, "acme", "--catalog", dir, "--set", "loads.N=100")

	var products []engine.Product
	if err := json.Unmarshal([]byte(wantExit(t, exitPass, "catalog", "acme-sons-anchor", "--catalog", dir, "--format", "json")), &products); err != nil ||
		len(products) != 1 || len(products[0].Variants) != 3 {
		t.Errorf("got %v, %v", products, err)
	}

	if err := os.WriteFile(fixture, []byte("mine"), 0o644); err != nil {
		t.Fatal(err)
	}
	wantExit(t, exitBadInput, "new", "vendor", dir)
	if kept, _ := os.ReadFile(fixture); string(kept) != "mine" {
		t.Errorf("the fixture became %q", kept)
	}
}
