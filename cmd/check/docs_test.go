package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/cli"
)

// TestMain lets the test binary stand in for the program, under the name check.
func TestMain(m *testing.M) {
	if filepath.Base(os.Args[0]) == "check" {
		os.Exit(cli.Run(os.Args[1:], os.Stdout, os.Stderr))
	}
	os.Exit(m.Run())
}

var (
	codeBlock  = regexp.MustCompile("(?ms)(?:^<!-- file: (\\S+) -->\n)?^```(\\w*)\n(.*?)^```$")
	statedExit = regexp.MustCompile(`# exits (\d)\s*$`)
)

// TestDocs runs every `console` block of the manual, page by page, beside a copy of the fixtures.
// docs/development.md describes the conventions.
func TestDocs(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("the manual's commands need bash")
	}
	bin := t.TempDir()
	self, err := os.Executable()
	must(t, err)
	must(t, os.Symlink(self, filepath.Join(bin, "check")))
	pages, err := filepath.Glob("../../docs/*.md")
	must(t, err)
	for _, page := range append(pages, "../../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(page)
			must(t, err)
			dir := t.TempDir()
			must(t, os.CopyFS(filepath.Join(dir, "fixtures"), os.DirFS("../../fixtures")))
			for _, block := range codeBlock.FindAllStringSubmatch(string(text), -1) {
				if name := block[1]; name != "" {
					must(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o755))
					must(t, os.WriteFile(filepath.Join(dir, name), []byte(block[3]), 0o644))
				} else if block[2] == "console" {
					for _, step := range strings.Split("\n"+block[3], "\n$ ")[1:] {
						must(t, runStep(step, dir, bin))
					}
				}
			}
		})
	}
}

func runStep(step, dir, bin string) error {
	command, shown, _ := strings.Cut(strings.ReplaceAll(step, "\\\n", ""), "\n")
	cmd := exec.Command("bash", "-c", strings.Replace(command, "go run ./cmd/check", "check", 1))
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"))
	output, _ := cmd.CombinedOutput()
	want := 0
	if stated := statedExit.FindStringSubmatch(command); stated != nil {
		want, _ = strconv.Atoi(stated[1])
	}
	if got := cmd.ProcessState.ExitCode(); got != want {
		return fmt.Errorf("%s: exit code %d, want %d\n%.3000s", command, got, want, output)
	}
	rest := strings.Split(string(output), "\n")
	for line := range strings.Lines(shown) {
		start, cut := strings.CutSuffix(oneSpace(line), "…")
		if start == "" {
			continue
		}
		i := slices.IndexFunc(rest, func(got string) bool {
			return oneSpace(got) == start || cut && strings.HasPrefix(oneSpace(got), start)
		})
		if i < 0 {
			return fmt.Errorf("%s: the output lacks the line %q\n%.3000s", command, line, output)
		}
		rest = rest[i+1:]
	}
	return nil
}

func oneSpace(text string) string { return strings.Join(strings.Fields(text), " ") }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

var link = regexp.MustCompile(`\]\(([^)#:]*)(?:#([^)]*))?\)`)

func TestLinksOfTheManualLeadSomewhere(t *testing.T) {
	pages, err := filepath.Glob("../../docs/*.md")
	must(t, err)
	for _, page := range append(pages, "../../README.md") {
		text, err := os.ReadFile(page)
		must(t, err)
		for _, found := range link.FindAllStringSubmatch(codeBlock.ReplaceAllString(string(text), ""), -1) {
			target := page
			if found[1] != "" {
				target = filepath.Join(filepath.Dir(page), found[1])
			}
			if _, err := os.Stat(target); err != nil || found[2] != "" && !slices.Contains(anchorsIn(t, target), found[2]) {
				t.Errorf("%s: %s leads nowhere", page, found[0])
			}
		}
	}
}

var notInAnchor = regexp.MustCompile(`[^\pL\d_ -]`)

func anchorsIn(t *testing.T, page string) (anchors []string) {
	text, err := os.ReadFile(page)
	must(t, err)
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(line, "#") {
			anchors = append(anchors, strings.ReplaceAll(strings.TrimSpace(notInAnchor.ReplaceAllString(strings.ToLower(line), "")), " ", "-"))
		}
	}
	return anchors
}
