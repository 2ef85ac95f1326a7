package cli_test

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"
)

func TestOutputToAnOpenFileAddsToIt(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("needs /dev/fd")
	}
	among(t, "d.yaml", loaded, "log", "earlier\n")
	log, err := os.OpenFile("log", os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = log.Close() }()
	if err := os.Symlink(fmt.Sprint("/proc/self/fd/", log.Fd()), "link"); err != nil {
		t.Fatal(err)
	}
	exits(t, 0, fmt.Sprint("d.yaml -o /dev/fd/", log.Fd()))
	exits(t, 0, "d.yaml -o link")
	if got := contentOf(t, "log"); !strings.HasPrefix(got, "earlier\nPASS") || strings.Count(got, "\nPASS") != 2 {
		t.Errorf("the log holds %q", got)
	}
}

func TestOutputNeverReplacesWhatPeopleWrote(t *testing.T) {
	files := []string{
		"d.yaml", loaded,
		"office/pack.yaml", "{id: office, kind: vendor, extends: en1992-4}",
		"office/factors.yaml", "rules: [{id: gamma_c, replaces: true, clause: a, expr: base}]",
		"products/p.yml", "{title: T, assessment: A, codes: [en1992-4], tables: []}",
	}
	among(t, files...)
	for i := 0; i < len(files); i += 2 {
		for _, command := range []string{"d.yaml --rules office", "diff en1992-4 en1992-4+./office"} {
			if _, problems := exits(t, 2, command+" -o "+files[i]); !strings.Contains(problems, "would overwrite") || contentOf(t, files[i]) != files[i+1] {
				t.Errorf("%s -o %s: %s", command, files[i], problems)
			}
		}
	}
	exits(t, 2, "d.yaml --rules office -o office/new.yaml")
	for range 2 {
		exits(t, 0, "d.yaml -o result.yaml")
	}
}

func TestPagesSpellOutWhatReversesALine(t *testing.T) {
	among(t, "d.yaml", "title: \"a\\u2067b\"\n"+unloaded+"loads: [{name: \"U\\u202eLS\", N: 40}]\n")
	for _, command := range []string{"d.yaml --format html", "diff en1992-4 en1992-4+dk d.yaml --format html"} {
		if page, _ := exits(t, 0, command); strings.ContainsAny(page, "\u202e\u2067") || !strings.Contains(page, `U\u202eLS`) {
			t.Errorf("%s keeps a control of direction, or drops the name", command)
		}
	}
}

func TestSeveralMergedMappingsGiveWayInOrder(t *testing.T) {
	among(t, "d.yaml", unloaded+"loads: [&a {name: a, N: 10}, &b {name: b, N: 20, Vx: 3}, {<<: [*a, *b], name: both}]\n")
	out, _ := exits(t, 0, "d.yaml --format json")
	if !strings.Contains(strings.Join(strings.Fields(out), ""), `"loads":{"N":10,"Vx":3}`) {
		t.Errorf("no case has the first N and the second Vx:\n%s", out)
	}
}
