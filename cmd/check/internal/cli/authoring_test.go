package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"regexp"
	"strings"
	"testing"
)

// authoring runs a command, and holds its exit code and some words of its output.
func authoring(t *testing.T, command string, exit exitCode, inStdout, inStderr string) []byte {
	t.Helper()
	var stdout, stderr bytes.Buffer
	got := Run(strings.Fields(command), &stdout, &stderr)
	if got != int(exit) || !strings.Contains(stdout.String(), inStdout) || !strings.Contains(stderr.String(), inStderr) ||
		inStderr == "" && stderr.Len() > 0 {
		t.Errorf("check %s: exit code %d, want %d with %q and %q\n%.2000s\n%s", command, got, exit, inStdout, inStderr, &stdout, &stderr)
	}
	return stdout.Bytes()
}

func TestExitCodesOfLintAndTest(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, rule := range map[string]string{
		"good":     "expr: 2 * base, examples: [{given: {base: 1.5}, expect: 3}]",
		"wrong":    "expr: 2 * base, examples: [{given: {base: 1.5}, expect: 4}]",
		"untested": "expr: 2 * base",
		"broken":   "expr: 2 * bass",
	} {
		pack := "id: " + name + "\nkind: vendor\nsource: a test\nrules: [{id: gamma_c, replaces: true, clause: '1', " + rule + "}]"
		if err := os.Mkdir(name, 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name+"/pack.yaml", []byte(pack), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	authoring(t, "lint good wrong", exitPass, "no problems in 2 packs", "")
	authoring(t, "lint .", exitBadInput, "1 problem in 4 packs", "broken/pack.yaml:4:")
	authoring(t, "lint", exitBadInput, "", "name a folder")
	authoring(t, "test good", exitPass, "PASS  1 example; 1 of 1 rule reached", "")
	authoring(t, "test good wrong", exitFail, "expected 4, got 3\nFAIL  2 examples; 1 failed", "")
	authoring(t, "test untested", exitIncomplete, "INCOMPLETE  nothing was tested", "")
	authoring(t, "test good untested", exitPass, "gamma_c  untested/pack.yaml:4:9", "")
	authoring(t, "test good untested --strict", exitIncomplete, "INCOMPLETE", "")
	authoring(t, "test good broken", exitBadInput, "INCOMPLETE  1 example", "broken/pack.yaml:4:")
	authoring(t, "test good absent", exitBadInput, "INCOMPLETE", "absent: ")
	for _, output := range [][]byte{
		authoring(t, "lint good --format json", exitPass, `"problems": []`, ""),
		authoring(t, "test wrong --format json", exitFail, `"verdict": "fail"`, ""),
		authoring(t, "schema", exitPass, `"definitions"`, ""),
		authoring(t, "schema catalogues", exitPass, `"tables"`, ""),
	} {
		if !json.Valid(output) {
			t.Errorf("not JSON: %.200s", output)
		}
	}
	authoring(t, "schema result", exitBadInput, "", "design, pack and catalog")
}

func TestNewDesignPassesAndOverwritesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	authoring(t, "new design jobs/a.yaml", exitPass, "wrote jobs/a.yaml", "")
	authoring(t, "jobs/a.yaml", exitPass, "PASS", "")
	authoring(t, "new design jobs", exitPass, "design.yaml", "")
	authoring(t, "new design a.json", exitBadInput, "", "name a .yaml file")

	// What the comments offer must work too.
	offers := regexp.MustCompile(`(?m)^( *)# (annex:|fastener:|  N_Rk_p_cr:|- \{name)`)
	fromCatalogue := regexp.MustCompile(`(?m)^fastener:.*\n(  .*\n)+`)
	edited := offers.ReplaceAllString(fromCatalogue.ReplaceAllString(designTemplate, ""), "$1$2")
	if err := os.WriteFile("jobs/a.yaml", []byte(edited), 0o644); err != nil {
		t.Fatal(err)
	}
	authoring(t, "jobs/a.yaml", exitPass, "3 load cases", "")
	authoring(t, "new design jobs/a.yaml", exitBadInput, "", "already exists")
	if kept, err := os.ReadFile("jobs/a.yaml"); err != nil || string(kept) != edited {
		t.Errorf("the file was changed: %v", err)
	}
}

func TestNewDesignHasAUSTemplate(t *testing.T) {
	t.Chdir(t.TempDir())
	authoring(t, "new design a.yaml --units us", exitPass, "wrote a.yaml", "")
	authoring(t, "a.yaml", exitPass, "kip", "")
	for _, code := range codesOf(usDesignTemplate) {
		authoring(t, "new design "+code+".yaml --code "+code, exitPass, "wrote", "")
		authoring(t, code+".yaml", exitPass, code, "")
	}
	authoring(t, "new design b.yaml --units metric", exitBadInput, "", "si or us")
	authoring(t, "new design b.yaml --units us --code en1992-4", exitBadInput, "", "no such template")

	// Each fastener that the comments offer must work too.
	fromCatalogue := regexp.MustCompile(`(?m)^fastener:.*\n(  .*\n)+`)
	for _, offer := range regexp.MustCompile(`(?m)^# (fastener: .*\n)`).FindAllStringSubmatch(usDesignTemplate, -1) {
		edited := strings.ReplaceAll(fromCatalogue.ReplaceAllLiteralString(usDesignTemplate, offer[1]), "N: 15", "N: 5")
		if err := os.WriteFile("a.yaml", []byte(strings.ReplaceAll(edited, "My: 18", "My: 9")), 0o644); err != nil {
			t.Fatal(err)
		}
		authoring(t, "a.yaml", exitPass, "PASS", "")
	}
}
