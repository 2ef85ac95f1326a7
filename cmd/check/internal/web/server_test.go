package web

import (
	"encoding/json"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/anchorcheck/anchorcheck/engine"
	"github.com/anchorcheck/anchorcheck/fixtures"
)

func handlerFor(t *testing.T, options engine.Options) http.Handler {
	t.Helper()
	handler, err := New(Config{Options: options, Host: "127.0.0.1", Timeout: 2 * time.Minute})
	if err != nil {
		t.Fatal(err)
	}
	return handler
}

func fixture(t *testing.T, name string) string {
	t.Helper()
	data, err := fixtures.FS.ReadFile(name + ".yaml")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

type fields map[string]string

// ask sends a GET, or with fields a POST.
func ask(handler http.Handler, path string, body fields) *httptest.ResponseRecorder {
	method := http.MethodGet
	if body != nil {
		method = http.MethodPost
	}
	data, _ := json.Marshal(body)
	return send(handler, httptest.NewRequest(method, "http://127.0.0.1:8080"+path, strings.NewReader(string(data))))
}

func send(handler http.Handler, r *http.Request) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	handler.ServeHTTP(w, r)
	return w
}

func decoded[T any](t *testing.T, w *httptest.ResponseRecorder, status int) (value T) {
	t.Helper()
	if err := json.Unmarshal(w.Body.Bytes(), &value); err != nil || w.Code != status {
		t.Fatalf("status %d, want %d; %v\n%.400s", w.Code, status, err, w.Body)
	}
	return value
}

func TestAPI(t *testing.T) {
	handler, design := handlerFor(t, engine.Options{}), fixture(t, "expansion-edge")
	// The figures are those of handbook example 3.20.
	if result := decoded[engine.Result](t, ask(handler, "/api/check", fields{"design": design}), 200); result.Verdict != engine.Fail || math.Abs(result.Utilisation-1.018) > 0.001 {
		t.Errorf("check: %s %v", result.Verdict, result.Utilisation)
	}
	if answer := ask(handler, "/api/explain", fields{"design": design}); !strings.Contains(answer.Body.String(), "name what to trace") {
		t.Errorf("a trace of no rule: %s", answer.Body)
	}
	if step := decoded[engine.Step](t, ask(handler, "/api/explain", fields{"design": design, "rule": "N_Rd_c"}), 200); step.Text != "24.87 kN" {
		t.Errorf("explain: %s", step.Text)
	}
	if result := decoded[engine.Result](t, ask(handler, "/api/check", fields{"design": design, "annex": "dk"}), 200); result.Annex != "dk" {
		t.Errorf("the annex is %q", result.Annex)
	}
	if rules := decoded[[]engine.Rule](t, ask(handler, "/api/rules?q=7.48", nil), 200); len(rules) != 1 || !slices.Contains(rules[0].Feeds, "V_Rk_c") {
		t.Errorf("rules: %+v", rules)
	}
	codes := decoded[[]engine.Code](t, ask(handler, "/api/codes", nil), 200)
	if codes[0].ID != "en1992-4" || !slices.ContainsFunc(codes[0].Annexes, func(p engine.Pack) bool { return p.ID == "dk" }) {
		t.Errorf("codes start with %+v", codes[0])
	}
	form := decoded[engine.Form](t, ask(handler, "/api/form", fields{"design": "units: us"}), 200)
	if !slices.ContainsFunc(form.Inputs, func(in engine.Input) bool { return in.Key == "concrete.h" && in.Unit == "in" && *in.Above == 0 }) {
		t.Error("the form lacks concrete.h in inches")
	}
	if w := ask(handler, "/api/report", fields{"design": design}); w.Code != 200 || !strings.HasPrefix(w.Body.String(), "<!doctype html>") {
		t.Errorf("report: %d %.80s", w.Code, w.Body)
	}
}

func TestProblemsNameTheirFields(t *testing.T) {
	const body = `{"design": {"concrete": {"f_ck": 20, "h": -1, "colour": 1}, "anchors": [[0, "wide"]], "loads": [{"N": 1}]}}`
	w := send(handlerFor(t, engine.Options{}), httptest.NewRequest(http.MethodPost, "http://localhost/api/check", strings.NewReader(body)))
	var got []string
	for _, p := range decoded[failure](t, w, 422).Problems {
		got = append(got, strings.Join(p.Field, "."))
	}
	if want := []string{"concrete.h", "concrete.colour", "anchors.0.1"}; !slices.Equal(got, want) {
		t.Errorf("problems at %q, want %q", got, want)
	}
}

// stricter writes a pack that adds an input, and fails the fixture bonded-moment.
func stricter(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	for name, text := range map[string]string{
		"pack.yaml": "{id: stricter, kind: vendor, title: Stricter, source: a test, extends: en1992-4}",
		"rules.yaml": "inputs: [{id: margin, key: concrete.margin, title: Margin, default: 1.2}]\n" +
			"rules: [{id: gamma_c, replaces: true, clause: office, expr: margin * base}]",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestPacksOfTheCommandLineApply(t *testing.T) {
	handler := handlerFor(t, engine.Options{Rules: []string{stricter(t)}})
	if result := decoded[engine.Result](t, ask(handler, "/api/check", fields{"design": fixture(t, "bonded-moment")}), 200); result.Verdict != engine.Fail {
		t.Errorf("the verdict is %s", result.Verdict)
	}
	form := decoded[engine.Form](t, ask(handler, "/api/form", fields{"design": "{}"}), 200)
	if !slices.ContainsFunc(form.Inputs, func(in engine.Input) bool { return in.Key == "concrete.margin" && in.Pack == "stricter" }) {
		t.Error("the form lacks the pack's input")
	}
}
