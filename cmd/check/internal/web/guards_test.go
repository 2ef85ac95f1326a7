package web

import (
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/anchorcheck/anchorcheck/engine"
)

// These requests go straight to the handler, through no socket.
func TestForeignHostsAndOriginsAreRefused(t *testing.T) {
	for _, c := range []struct {
		listening, host, origin string
		status                  int
	}{
		{"127.0.0.1", "127.0.0.1:8080", "", 200},
		{"127.0.0.1", "localhost:8080", "http://localhost:8080", 200},
		{"127.0.0.1", "[::1]:8080", "", 200},
		{"127.0.0.1", "other.example:8080", "", 403},
		{"127.0.0.1", "localhost.other.example", "", 403},
		{"127.0.0.1", "192.0.2.1", "", 403},
		{"127.0.0.1", "", "", 403},
		{"127.0.0.1", "localhost:8080", "http://other.example", 403},
		{"127.0.0.1", "localhost:8080", "http://localhost:9000", 403},
		{"127.0.0.1", "localhost:8080", "null", 403},
		{"0.0.0.0", "192.0.2.1:8080", "", 200},
		{"0.0.0.0", "other.example:8080", "", 403},
		{"office.example", "office.example:8080", "", 200},
	} {
		handler, err := New(Config{Host: c.listening})
		if err != nil {
			t.Fatal(err)
		}
		r := httptest.NewRequest(http.MethodGet, "/", nil)
		if r.Host = c.host; c.origin != "" {
			r.Header.Set("Origin", c.origin)
		}
		if got := send(handler, r).Code; got != c.status {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}

func TestBadRequestsAreRefused(t *testing.T) {
	handler := handlerFor(t, engine.Options{})
	for body, status := range map[string]int{
		"": 400, "[": 400, `{"design": "a: 1"} {}`: 400, `{"rules": ["."]}`: 400, `{}`: 422, `{"design": null}`: 422,
		`{} }`: 400, `{}] text`: 400, `{} text`: 400, "{}\n ": 422,
		`{"design": "` + strings.Repeat("#", maxBody) + `"}`: 413, `{}` + strings.Repeat(" ", maxBody): 413,
	} {
		if got := send(handler, httptest.NewRequest(http.MethodPost, "http://localhost/api/check", strings.NewReader(body))).Code; got != status {
			t.Errorf("%.30q: got %d, want %d", body, got, status)
		}
	}
}

func TestWorkEndsAtTheTimeLimit(t *testing.T) {
	handler, err := New(Config{Timeout: time.Nanosecond})
	if err != nil {
		t.Fatal(err)
	}
	refused := decoded[failure](t, ask(handler, "/api/check", fields{"design": fixture(t, "bonded-moment")}), 503)
	if !strings.Contains(refused.Problems[0].Message, "longer than the limit") {
		t.Error(refused.Problems[0].Message)
	}
}

// Each path names a good pack, design or table, so reading it would give a result.
func TestNoPathOfARequestIsRead(t *testing.T) {
	handler, pack, design := handlerFor(t, engine.Options{}), stricter(t), fixture(t, "bonded-moment")
	table, file := filepath.Join(t.TempDir(), "loads.csv"), filepath.Join(t.TempDir(), "design.yaml")
	for path, text := range map[string]string{table: "name,N\nULS,1\n", file: design} {
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	unloaded, _, _ := strings.Cut(design, "loads:")
	for name, body := range map[string]fields{
		"design": {"design": file}, "name": {"name": file},
		"code": {"design": design, "code": pack}, "annex": {"design": design, "annex": pack},
		"design's packs": {"design": design + "packs: [" + pack + "]"},
		"design's code":  {"design": design + "code: " + pack}, "design's annex": {"design": design + "annex: " + pack},
		"design's loads":   {"design": unloaded + "loads: " + table},
		"design's table":   {"design": unloaded + "load_table: {file: " + table + "}"},
		"design's product": {"design": strings.Replace(design, "fastener: {", "fastener: {product: "+pack+", ", 1)},
	} {
		if w := ask(handler, "/api/check", body); w.Code != 422 {
			t.Errorf("%s: status %d", name, w.Code)
		}
	}
	for _, path := range []string{file, "/server.go", "/..%2fserver.go"} {
		if w := ask(handler, path, nil); w.Code == 200 {
			t.Errorf("%s is served", path)
		}
	}
}
