// Package web serves the page of `check serve` and its JSON API.
package web

import (
	"embed"
	"io"
	"io/fs"
	"net/http"
	"runtime"
	"strings"
	"sync"
	"time"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/report"
	"github.com/anchorcheck/anchorcheck/engine"
)

//go:embed page
var page embed.FS

// Config is what the command line decides. A request can add nothing to it.
type Config struct {
	// Options name the user's packs and catalogues.
	Options engine.Options
	// Host is the name or address that the server listens on.
	Host string
	// Timeout bounds the work on one request.
	Timeout time.Duration
}

type server struct {
	Config
	// slots bounds the requests that are worked on at once.
	slots chan struct{}
	codes func() ([]engine.Code, error)

	mu       sync.Mutex
	checkers map[[2]string]*engine.Checker
}

// New reads the user's packs and catalogues, and returns the server's handler.
func New(config Config) (http.Handler, error) {
	s := &server{Config: config, slots: make(chan struct{}, max(runtime.NumCPU(), 4)), checkers: map[[2]string]*engine.Checker{}}
	s.codes = sync.OnceValues(s.listCodes)
	if _, err := s.checker("", ""); err != nil {
		return nil, err
	}
	files, err := fs.Sub(page, "page")
	if err != nil {
		return nil, err
	}
	mux := http.NewServeMux()
	mux.Handle("GET /{$}", http.FileServerFS(files))
	mux.Handle("GET /{file}", http.FileServerFS(files))
	mux.HandleFunc("GET /parts.css", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/css; charset=utf-8")
		_, _ = io.WriteString(w, report.Style())
	})
	mux.Handle("GET /api/codes", endpoint(s, func(*request) ([]engine.Code, error) { return s.codes() }))
	mux.Handle("GET /api/examples", endpoint(s, func(*request) ([]example, error) { return examples() }))
	mux.Handle("GET /api/products", endpoint(s, s.products))
	mux.Handle("GET /api/rules", endpoint(s, s.rules))
	mux.Handle("POST /api/form", endpoint(s, s.form))
	mux.Handle("POST /api/check", endpoint(s, s.check))
	mux.Handle("POST /api/explain", endpoint(s, s.explain))
	mux.Handle("POST /api/reserve", endpoint(s, s.reserve))
	mux.Handle("POST /api/report", endpoint(s, s.report))
	mux.Handle("POST /api/table", endpoint(s, s.readTable))
	mux.Handle("GET /page/first", endpoint(s, firstDesign))
	mux.Handle("GET /page/examples", endpoint(s, func(*request) ([]startingPoint, error) { return gallery() }))
	mux.Handle("POST /page/convert", endpoint(s, s.convert))
	mux.Handle("POST /page/select", endpoint(s, s.selection))
	mux.Handle("POST /page/reserve", endpoint(s, s.reserveSection))
	mux.Handle("POST /page/edit", endpoint(s, edit))
	mux.Handle("POST /page/view", endpoint(s, s.view))
	mux.Handle("POST /page/trace", endpoint(s, s.trace))
	return s.guarded(mux), nil
}

// checker returns the one for a code and an annex, either of which may be left to the design.
func (s *server) checker(code, annex string) (*engine.Checker, error) {
	key := [2]string{strings.ToLower(code), strings.ToLower(annex)}
	s.mu.Lock()
	defer s.mu.Unlock()
	if checker := s.checkers[key]; checker != nil {
		return checker, nil
	}
	options := s.Options
	options.Code, options.Annex = code, annex
	checker, err := engine.Open(options)
	if err != nil {
		return nil, err
	}
	// Requests choose the keys, so the number that are kept needs a bound.
	if len(s.checkers) >= 16 {
		s.checkers = map[[2]string]*engine.Checker{{}: s.checkers[[2]string{}]}
	}
	s.checkers[key] = checker
	return checker, nil
}
