package cli

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

func TestServeListensOnLoopbackUntilItIsStopped(t *testing.T) {
	cmd := serveCommand()
	if fallback := cmd.Flag("addr").DefValue; !strings.HasPrefix(fallback, "127.0.0.1:") {
		t.Errorf("by default it listens on %s", fallback)
	}
	output, stdout := io.Pipe()
	cmd.SetOut(stdout)
	cmd.SetArgs([]string{"--addr", "127.0.0.1:0"})
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	go func() { _ = stdout.CloseWithError(cmd.ExecuteContext(ctx)) }()
	line, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	response, err := http.Get(strings.Fields(line)[1])
	if err != nil {
		t.Fatal(err)
	}
	page, _ := io.ReadAll(response.Body)
	if err := response.Body.Close(); err != nil || !strings.Contains(string(page), "<title>anchorcheck</title>") {
		t.Errorf("%v, %.200s", err, page)
	}
	stop()
	if _, err := io.ReadAll(output); err != nil {
		t.Errorf("it ends with %v", err)
	}
}

func TestServeRefusesBadFlags(t *testing.T) {
	for flag, want := range map[string]string{"--addr=8080": "HOST:PORT", "--timeout=0": "longer than 0", "--rules=no-such-pack": "no-such-pack"} {
		var stderr strings.Builder
		if code := Run([]string{"serve", "--addr=127.0.0.1:0", flag}, io.Discard, &stderr); code != 2 || !strings.Contains(stderr.String(), want) {
			t.Errorf("%s: exit %d, %s", flag, code, stderr.String())
		}
	}
}

func TestServeOpensItsAddressInTheBrowser(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("stands in for xdg-open")
	}
	bin := t.TempDir()
	opened := filepath.Join(bin, "opened")
	if err := os.WriteFile(filepath.Join(bin, "xdg-open"), []byte("#!/bin/sh\nprintf %s \"$1\" > '"+opened+"'\n"), 0o755); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", bin)
	output, stdout := io.Pipe()
	cmd := serveCommand()
	cmd.SetOut(stdout)
	cmd.SetArgs([]string{"--addr", "127.0.0.1:0", "--open"})
	go func() { _ = stdout.CloseWithError(cmd.ExecuteContext(t.Context())) }()
	line, err := bufio.NewReader(output).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	var address []byte
	for deadline := time.Now().Add(time.Minute); len(address) == 0 && time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		address, _ = os.ReadFile(opened)
	}
	if want := strings.Fields(line)[1]; string(address) != want {
		t.Errorf("the browser got %q, want %q", address, want)
	}
}
