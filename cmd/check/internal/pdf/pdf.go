// Package pdf prints an HTML file through a browser that is installed.
package pdf

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

// Variable names the browser where it is not found by itself.
const Variable = "CHECK_BROWSER"

// patience is how long a browser may take, which the reports of some hundred designs stay within.
const patience = 15 * time.Minute

// Browser is the path of Chrome, Chromium or Edge.
type Browser string

// Find looks for a browser: the one that Variable names, or else on the path and where they install themselves.
func Find() (Browser, error) {
	if named := os.Getenv(Variable); named != "" {
		path, err := exec.LookPath(named)
		if err != nil {
			return "", fmt.Errorf("the browser that %s names cannot be run: %w", Variable, err)
		}
		return Browser(path), nil
	}
	for _, candidate := range candidates() {
		if path, err := exec.LookPath(candidate); err == nil {
			return Browser(path), nil
		}
	}
	return "", fmt.Errorf("a PDF is printed through Chrome, Chromium or Edge, and none was found. Install one, or set %s to its path; "+
		"or write an .html file, and print it from a browser", Variable)
}

func candidates() []string {
	names := []string{"google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome", "microsoft-edge", "microsoft-edge-stable", "msedge"}
	switch runtime.GOOS {
	case "darwin":
		for _, root := range []string{"/", os.Getenv("HOME")} {
			for _, app := range []string{"Google Chrome", "Chromium", "Microsoft Edge"} {
				names = append(names, filepath.Join(root, "Applications", app+".app", "Contents", "MacOS", app))
			}
		}
	case "windows":
		for _, variable := range []string{"ProgramFiles", "ProgramFiles(x86)", "LocalAppData"} {
			for _, app := range []string{`Google\Chrome\Application\chrome.exe`, `Chromium\Application\chrome.exe`, `Microsoft\Edge\Application\msedge.exe`} {
				if root := os.Getenv(variable); root != "" {
					names = append(names, filepath.Join(root, app))
				}
			}
		}
	}
	return names
}

// Print writes as PDF the page that html writes, or with an error nothing.
func (b Browser) Print(ctx context.Context, w io.Writer, html func(io.Writer) error) error {
	dir, err := os.MkdirTemp("", "check-pdf-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	page, err := os.Create(filepath.Join(dir, "report.html"))
	if err != nil {
		return err
	}
	if err := errors.Join(html(page), page.Close()); err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	printed := filepath.Join(dir, "report.pdf")
	command := exec.CommandContext(ctx, string(b), arguments(dir, page.Name(), printed)...)
	command.WaitDelay = time.Second // a browser's helpers may keep its output open
	said, ran := command.CombinedOutput()
	data, err := os.ReadFile(printed)
	if err != nil || !bytes.HasPrefix(data, []byte("%PDF")) || !bytes.HasSuffix(bytes.TrimSpace(data), []byte("%%EOF")) {
		lines := strings.Split(strings.TrimSpace(string(said)), "\n")
		return fmt.Errorf("%s printed no PDF (%w) %s\n    write an .html file instead, and print it from a browser",
			b, cmp.Or(ctx.Err(), ran, errors.New("it gave no reason")), lines[len(lines)-1])
	}
	_, err = w.Write(data)
	return err
}

// arguments keep the browser apart from the user's profile, and off the network.
func arguments(dir, page, printed string) []string {
	args := []string{
		"--headless", "--disable-gpu", "--no-first-run", "--disable-extensions", "--disable-background-networking", "--disable-component-update",
		"--no-pdf-header-footer", "--user-data-dir=" + filepath.Join(dir, "profile"), "--print-to-pdf=" + printed,
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // it refuses to start otherwise
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(page), "/")}
	return append(args, address.String())
}
