package cli_test

import (
	"encoding/json"
	"os"
	"strings"
	"testing"
)

const officePack = "{id: office, kind: vendor, extends: en1992-4, rules: [{id: gamma_c, replaces: true, expr: 1.1 * base}]}\n"

// slow marks a test that compiles the rules many times over.
func slow(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("compiles the rules many times")
	}
}

func removed(t *testing.T, names ...string) {
	t.Helper()
	for _, name := range names {
		if err := os.RemoveAll(name); err != nil {
			t.Fatal(err)
		}
	}
}

func TestAResultVerifiesWithoutItsFiles(t *testing.T) {
	among(t, "d.yaml", loaded+"title: Tr\xe4ger\n", "u.yaml", unloaded+"load_table: {axes: {x: X, y: Y, z: Z}, reactions: true}",
		"t.csv", "Case,FZ [lb],MX [kNm]\n=A,-1000,0.1\n=A,-2000,0.12345678901234567\n")
	exits(t, 1, "d.yaml --set loads.N=400 --annex dk -o own.json")
	exits(t, 0, "u.yaml u.yaml --loads t.csv -o table.json")
	removed(t, "d.yaml", "u.yaml", "t.csv")
	stdout, _ := exits(t, 0, "verify own.json")
	shows(t, stdout, "AGREES d.yaml: 1 load case, recorded verdict fail")
	stdout, _ = exits(t, 0, "verify table.json")
	shows(t, stdout, "AGREES u.yaml: 2 load cases", "AGREES")

	// Another program may sort the keys, mark the encoding and put results in a list.
	var result map[string]any
	if err := json.Unmarshal([]byte(contentOf(t, "own.json")), &result); err != nil {
		t.Fatal(err)
	}
	result["record"].(map[string]any)["program"] = map[string]string{"version": "v0.0.1", "hash": "abc"}
	rewritten, _ := json.MarshalIndent([]any{result}, "", "\t")
	put(t, "own.json", "\uFEFF"+string(rewritten))
	stdout, _ = exits(t, 0, "verify own.json")
	shows(t, stdout, "AGREES", "Recorded by check v0.0.1")
}

func TestVerifyNamesWhatWasChanged(t *testing.T) {
	slow(t)
	among(t, "d.yaml", unloaded, "t.csv", "name,N\nA,40\nB,400\nC,1\n")
	original, _ := exits(t, 1, "d.yaml --loads t.csv --format json")
	var lineOfC string
	for line := range strings.Lines(original) {
		if strings.Contains(line, `{"name":"C"`) {
			lineOfC = ",\n" + strings.TrimSuffix(line, "\n")
		}
	}
	for _, c := range [][3]string{
		{`"verdict": "fail"`, `"verdict": "pass"`, "verdict: recorded pass, now fail"},
		{`"resistance":44.96`, `"resistance":44.97`, `case "A", checks, tension.steel, resistance: recorded 44.97, now 44.96`},
		{`"loads":{"N":40}`, `"loads":{"N":20}`, `case "A", anchors, #1, N: recorded 10, now 5`},
		{`"N_Rk_s": 67.44`, `"N_Rk_s": 60`, "resistance: recorded 44.96, now 40"},
		{`{"id":"tension.cone"`, `{"id":"tension.none"`, "tension.cone: recorded absent, now present"},
		{`"assumptions": [`, `"assumptions": ["Luck",`, `assumptions, "Luck": recorded listed, now absent`},
		{lineOfC, "", "envelope, cases: recorded 3, now 2"},
		{`"hash": "`, `"hash": "0`, "common has changed"},
	} {
		shows(t, original, strings.Join(strings.Fields(c[0]), " "))
		put(t, "r.json", strings.Replace(original, c[0], c[1], 1))
		stdout, _ := exits(t, 1, "verify r.json")
		shows(t, stdout, "DIFFERS", c[2])
	}
}

func TestVerifyFollowsAUsersPack(t *testing.T) {
	slow(t)
	among(t, "d.yaml", loaded, "office/pack.yaml", officePack, "moved/pack.yaml", officePack)
	exits(t, 0, "d.yaml --rules office -o r.json")
	exits(t, 0, "verify r.json")

	put(t, "office/pack.yaml", officePack+"# a remark")
	stdout, _ := exits(t, 1, "verify r.json")
	shows(t, stdout, "office has changed", "Every figure is as recorded")

	put(t, "office/pack.yaml", strings.Replace(officePack, "1.1", "1.2", 1))
	stdout, _ = exits(t, 1, "verify r.json")
	shows(t, stdout, "office has changed", "tension.cone, resistance: recorded")

	removed(t, "office")
	stdout, _ = exits(t, 1, "verify r.json")
	shows(t, stdout, "office is missing; name its folder with --rules")
	exits(t, 0, "verify r.json --rules moved")
}

func TestVerifyFollowsAUsersCatalogue(t *testing.T) {
	slow(t)
	product := contentOf(t, "../../../../catalogs/hilti-hit-hy-200-r.yaml")
	design := "{concrete: {class: C25/30, h: 250}, fastener: {product: mine, size: M12, steel: '8.8', h_ef: 110}, anchors: [[0, 0]], loads: [{N: 5}]}"
	product = strings.Replace(product, "id: hilti-hit-hy-200-r", "id: mine", 1)
	among(t, "d.yaml", design, "shelf/mine.yaml", product, "moved/mine.yaml", product)
	exits(t, 0, "d.yaml --catalog shelf -o r.json")
	put(t, "shelf/mine.yaml", product+"\n# revised")
	stdout, _ := exits(t, 1, "verify r.json")
	shows(t, stdout, "mine has changed")
	removed(t, "shelf")
	stdout, _ = exits(t, 1, "verify r.json")
	shows(t, stdout, "mine is missing")
	exits(t, 0, "verify r.json --catalog moved")
}

func TestAMalformedRecordIsBadInput(t *testing.T) {
	among(t, "d.yaml", loaded)
	whole, _ := exits(t, 0, "d.yaml --format json")
	changed := func(old, to string) string { return strings.Replace(whole, old, to, 1) }
	for _, content := range []string{
		"", "[]", "{}", "null", loaded, whole[:len(whole)/2], whole + "x", "[" + whole, strings.Repeat("[", 100),
		changed(`"format": 1`, `"format": 2`), changed(`"record"`, `"other"`), changed(`"concrete": {`, `"beton": {`),
		changed(`"verdict": "pass"`, `"verdict": "fail", "verdict": "pass"`), changed(`"cases": [`, `"cases": [1, `),
	} {
		put(t, "r.json", content)
		_, stderr := exits(t, 2, "verify r.json")
		shows(t, stderr, "r.json: not a result that can be verified")
	}
}

func TestVerifyNoticesEditedOptionsAndTellsAMissingPack(t *testing.T) {
	among(t, "job/d.yaml", loaded+"packs: [../office]\n", "office/pack.yaml", officePack, "moved/pack.yaml", officePack)
	original, _ := exits(t, 0, "job/d.yaml --set concrete.h=333 -o r.json")
	original = contentOf(t, "r.json") + original
	stdout, _ := exits(t, 0, "explain r.json gamma_c")
	shows(t, stdout, "gamma_c = 1.65")
	_, stderr := exits(t, 2, "explain r.json gamma_c --annex dk")
	shows(t, stderr, "takes no --annex")

	edited := strings.Replace(original, "concrete.h=333", "concrete.h=444", 1)
	earlierRelease := strings.NewReplacer("options_hash", "x", "design_hash", "y", `"version": "`, `"version": "0`)
	for _, content := range []string{edited, strings.Replace(original, "options_hash", "x", 1), earlierRelease.Replace(edited)} {
		put(t, "edited.json", content)
		stdout, _ = exits(t, 1, "verify edited.json")
		shows(t, stdout, "DIFFERS", "options are not those")
	}
	_, stderr = exits(t, 1, "explain edited.json gamma_c")
	shows(t, stderr, "the record differs")

	removed(t, "office")
	if stdout, _ = exits(t, 1, "verify r.json"); !strings.HasPrefix(stdout, "MISSING ") || strings.Contains(stdout, "Figures") {
		t.Error(stdout)
	}
	exits(t, 0, "verify r.json --rules moved")
}

func TestAReportVerifies(t *testing.T) {
	loads := "loads: [{name: A, N: 10}, {name: B, N: 20}, {name: C, N: 1}]\n"
	among(t, "d.yaml", unloaded+loads, "u.yaml", unloaded, "t.csv", "name,N\nA,10\nB,20\nC,1\n")
	exits(t, 0, "d.yaml --detail summary -o own.html")
	exits(t, 0, "u.yaml u.yaml --loads t.csv --detail summary -o table.html")
	result, _ := exits(t, 0, "d.yaml --format json")
	removed(t, "d.yaml", "u.yaml", "t.csv")
	stdout, _ := exits(t, 0, "verify own.html")
	shows(t, stdout, "AGREES d.yaml: 3 load cases")
	stdout, _ = exits(t, 0, "verify table.html")
	shows(t, stdout, "AGREES u.yaml", "only the load cases that govern", "AGREES")
	exits(t, 0, "explain own.html tension.steel --case C")
	exits(t, 2, "explain table.html tension.steel")

	var recorded struct {
		Record struct {
			DesignHash string `json:"design_hash"`
		}
	}
	page := contentOf(t, "own.html")
	if err := json.Unmarshal([]byte(result), &recorded); err != nil || len(recorded.Record.DesignHash) != 64 || !strings.Contains(page, recorded.Record.DesignHash) {
		t.Errorf("the report lacks the design's hash %q: %v", recorded.Record.DesignHash, err)
	}
	put(t, "r.html", strings.ReplaceAll(page, "\n", "\r\n"))
	exits(t, 0, "verify r.html")
	for _, edited := range []string{strings.Replace(page, "d.yaml", "e.yaml", 1), page + "<p>Approved"} {
		put(t, "r.html", edited)
		stdout, _ = exits(t, 1, "verify r.html")
		shows(t, stdout, "DIFFERS", "the page is not as it was written")
	}
	for _, torn := range []string{page[:len(page)/2], page[:len(page)-200], "<html></html>"} {
		put(t, "r.html", torn)
		exits(t, 2, "verify r.html")
	}
}
