package cli_test

import (
	"os"
	"strings"
	"testing"
)

func TestASlipOnTheCommandLineIsNamedAndChecksNothing(t *testing.T) {
	among(t, "d.yaml", loaded, "l.csv", "N\n500\n", "draft/pack.yaml", "id: draft\nkind: annex\nextends: en1992-4\n")
	for line, want := range map[string]string{
		"explian d.yaml psi_s_N":      "did you mean `check explain`?",
		"d.yaml l.csv":                "give it as --loads l.csv",
		"d.yaml --format pdf":         "write it with -o report.pdf",
		"d.yaml -o r.xlsx":            "the formats are text, json, csv, html",
		"diff en1992-4 dk -o r.xlsx":  "the formats are text, csv, json, html",
		"d.yaml --annex ./draft":      "give it as --rules ./draft",
		"d.yaml --fromat json":        "check --help lists the flags",
		"explain d.yaml":              "usage: check explain DESIGN RULE",
		"explain d.yaml 7.4":          "`check rules 7.4` finds its id",
		"explain d.yaml concrete.h":   "`check rules concrete.h` finds its id",
		"verify":                      "usage: check verify RESULT;",
		"serve d.yaml":                "usage: check serve",
		"new design":                  "usage: check new design PATH",
		"new pack x":                  "KIND is one of annex, design, vendor",
		"select d.yaml --loads=":      "name one table",
		"select --loads l.csv":        "usage: check select DESIGN",
		"schema design pack":          "usage: check schema",
		"explain d.yaml psi_s_N more": "usage: check explain",
	} {
		if stdout, stderr := exits(t, 2, line); stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("check %s: want only a problem with %q, got\n%s%s", line, want, stdout, stderr)
		}
	}
	if files, _ := os.ReadDir("."); len(files) != 3 {
		t.Errorf("a refused run left a file: %v", files)
	}
}

func TestTheFormatFlagWinsOverAnExtension(t *testing.T) {
	among(t, "d.yaml", loaded)
	for line, want := range map[string]string{"r.htm": "<!doctype html>", "r.jsonl": "{", "r.xls --format csv": "design,case", "r.txt": "PASS"} {
		exits(t, 0, "d.yaml -o "+line)
		if got := contentOf(t, strings.Fields(line)[0]); !strings.HasPrefix(got, want) {
			t.Errorf("-o %s starts with %.20q, want %q", line, got, want)
		}
	}
}

func TestARuleIsFoundByItsPrintedSymbol(t *testing.T) {
	among(t, "d.yaml", loaded)
	for line, want := range map[string]string{
		"rules ψ_s,N": "psi_s_N  Edge", "rules N⁰_Rk,c": "N0_Rk_c  Cone", "explain d.yaml γ_c": "#1 gamma_c = 1.5",
	} {
		if stdout, _ := exits(t, 0, line); !strings.Contains(stdout, want) {
			t.Errorf("check %s lacks %q:\n%s", line, want, stdout)
		}
	}
}

func TestAMissingValueIsAskedForOnce(t *testing.T) {
	among(t, "d.yaml", loaded)
	stdout, _ := exits(t, 3, "d.yaml --set fastener.N_Rk_s= --set loads.Vx=5")
	if want := "tension.steel, combined.steel (missing-data): needs fastener.N_Rk_s"; !strings.Contains(stdout, want) {
		t.Errorf("the result lacks %q:\n%s", want, stdout)
	}
}
