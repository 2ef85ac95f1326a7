package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

const diffedDesign = "../../../../fixtures/expansion-edge.yaml"

// diffDesk is a folder in which a test writes drafts and designs, and runs commands on them.
type diffDesk struct {
	*testing.T
	dir string
}

func newDiffDesk(t *testing.T) diffDesk {
	t.Parallel()
	return diffDesk{t, t.TempDir()}
}

func (d diffDesk) path(name string) string { return filepath.Join(d.dir, name) }

func (d diffDesk) read(path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		d.Fatal(err)
	}
	return string(data)
}

func (d diffDesk) write(name, text string) string {
	if err := os.MkdirAll(filepath.Dir(d.path(name)), 0o755); err != nil {
		d.Fatal(err)
	}
	if err := os.WriteFile(d.path(name), []byte(text), 0o644); err != nil {
		d.Fatal(err)
	}
	return d.path(name)
}

func (d diffDesk) run(want exitCode, args ...string) (stdout, stderr string) {
	d.Helper()
	var out, problems bytes.Buffer
	if got := Run(args, &out, &problems); got != int(want) {
		d.Fatalf("%v: exit code %d, want %d\n%s%s", args, got, want, &out, &problems)
	}
	return out.String(), problems.String()
}

func TestDiffReportsBadDesignsBesideTheOthers(t *testing.T) {
	d := newDiffDesk(t)
	d.write("designs/bad.yaml", "loads: [")
	good := d.write("designs/deep/good.yaml", d.read(diffedDesign))
	d.write("empty/notes.txt", "")
	stdout, stderr := d.run(exitBadInput, "diff", "en1992-4", "en1992-4+dk", d.path("designs"), d.path("empty"), "--format", "json")
	var diff engine.Diff
	if err := json.Unmarshal([]byte(stdout), &diff); err != nil {
		t.Fatal(err)
	}
	if len(diff.Designs) != 1 || !diff.Designs[0].Flips || len(diff.Problems) != 2 || !strings.Contains(stderr, "bad.yaml:1:") {
		t.Errorf("got %d designs, and the problems\n%s", len(diff.Designs), stderr)
	}
	if d.run(exitBadInput, "diff", "en1992-4", "dk", good, "-o", good); d.read(good) != d.read(diffedDesign) {
		t.Error("the design was overwritten")
	}
}

func TestDiffKeepsAUsersTextAsText(t *testing.T) {
	const hostile = `"<script>\e[2J</title>"`
	d := newDiffDesk(t)
	d.write("draft/pack.yaml", strings.ReplaceAll(
		"{id: draft, kind: annex, extends: en1992-4, title: @, source: @, rules: [{id: gamma_c, replaces: true, title: @, clause: @, expr: 3}]}",
		"@", hostile))
	design := d.write("d.yaml", strings.NewReplacer("Four expansion anchors at an edge", hostile, "ULS", hostile).Replace(d.read(diffedDesign)))
	if stdout, _ := d.run(exitPass, "diff", "en1992-4", d.path("draft"), design); strings.Contains(stdout, "\x1b") {
		t.Error("an escape reaches the terminal")
	}
	d.run(exitPass, "diff", "en1992-4", d.path("draft"), design, "-o", d.path("page.html"))
	page := d.read(d.path("page.html"))
	if outside := regexp.MustCompile(`<script|src=|url\(|href="[^#]|ZgotmplZ`).FindString(page); outside != "" {
		t.Errorf("the page has %q", outside)
	}
	// The design goes from 1.018 to twice that, on axes of 400 that end at 2.5.
	for _, want := range []string{"&lt;script&gt;", "<mark>3</mark>", `class="design" cx="162.8" cy="74.3"`} {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %s", want)
		}
	}
}

func TestNewAnnexChangesNothingUntilFilledIn(t *testing.T) {
	d := newDiffDesk(t)
	draft := d.path("DK")
	d.run(exitPass, "new", "annex", draft)
	template := d.read(d.path("DK/pack.yaml"))
	d.run(exitPass, "lint", draft)
	stdout, _ := d.run(exitPass, "diff", "en1992-4", draft, diffedDesign)
	if !strings.Contains(stdout, "No rule differs") || !strings.Contains(stdout, "dk-draft") {
		t.Errorf("the template makes a difference:\n%s", stdout)
	}
	const fallback = "no confirmed"
	if stdout, _ = d.run(exitFail, diffedDesign, "--rules", draft); !strings.Contains(stdout, fallback) {
		t.Errorf("the template passes for confirmed:\n%s", stdout)
	}

	confirms, rules, _ := strings.Cut(template, "\nrules:\n")
	parameters, err := findRules(engine.Options{}, "")
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range parameters {
		if listed := strings.Contains(rules, "- id: "+r.ID+"\n"); listed != (r.National != "") {
			t.Errorf("%s: in the template is %v", r.ID, listed)
		}
	}
	uncomment := strings.NewReplacer("\n#  -", "\n  -", "\n#    ", "\n    ").Replace
	d.write("confirmed/pack.yaml", uncomment(confirms))
	d.write("restated/pack.yaml", confirms+"\nrules:\n"+uncomment(rules))
	for _, filled := range []string{"confirmed", "restated"} {
		d.run(exitPass, "lint", d.path(filled))
		if stdout, _ = d.run(exitFail, diffedDesign, "--rules", d.path(filled)); strings.Contains(stdout, fallback) {
			t.Errorf("a value that is %s falls back:\n%s", filled, stdout)
		}
	}
	// Only a least γ_Ms means more once it is stated.
	stdout, _ = d.run(exitPass, "diff", "en1992-4", d.path("restated"))
	if strings.Count(stdout, "\nchanged ") != strings.Count(stdout, "set by an overlay") {
		t.Errorf("the template's values are not the recommended ones:\n%s", stdout)
	}
}

func TestNewAnnexOverwritesNothing(t *testing.T) {
	d := newDiffDesk(t)
	file := d.write("draft/pack.yaml", "mine")
	for _, path := range []string{d.path("draft"), file, d.write("plain", ""), d.path("annex.yaml")} {
		d.run(exitBadInput, "new", "annex", path)
	}
	d.run(exitBadInput, "new", "annex", d.path("aci"), "--code", "aci318-19")
	if entries, _ := os.ReadDir(d.dir); len(entries) != 2 || d.read(file) != "mine" {
		t.Errorf("the folder now has %v", entries)
	}
}
