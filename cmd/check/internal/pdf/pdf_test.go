package pdf

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

func page(w io.Writer) error {
	_, err := io.WriteString(w, "<!doctype html><p>Anchor")
	return err
}

func TestWithoutABrowserItSaysWhatToDo(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("a browser may be found off the path")
	}
	t.Setenv("PATH", t.TempDir())
	t.Setenv(Variable, "")
	if _, err := Find(); err == nil || !strings.Contains(err.Error(), "Chrome, Chromium or Edge") || !strings.Contains(err.Error(), ".html") {
		t.Errorf("got %v", err)
	}
	t.Setenv(Variable, "absent")
	if _, err := Find(); err == nil || !strings.Contains(err.Error(), Variable) {
		t.Errorf("got %v", err)
	}
}

func TestABrowserThatPrintsNothingWritesNothing(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the stand-in is a shell script")
	}
	broken := filepath.Join(t.TempDir(), "browser")
	if err := os.WriteFile(broken, []byte("#!/bin/sh\necho no display\n"), 0o755); err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	if err := Browser(broken).Print(t.Context(), &out, page); err == nil || !strings.Contains(err.Error(), "no display") || out.Len() > 0 {
		t.Errorf("got %v and %d bytes", err, out.Len())
	}
}

func TestOnlyRootGoesWithoutTheSandbox(t *testing.T) {
	if got := slices.Contains(arguments("d", "d/a.html", "d/a.pdf"), "--no-sandbox"); got != (os.Geteuid() == 0) {
		t.Errorf("--no-sandbox is %v for the user %d", got, os.Geteuid())
	}
}
