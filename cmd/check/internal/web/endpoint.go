package web

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/report"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/yamledit"
	"github.com/anchorcheck/anchorcheck/engine"
)

// maxBody bounds a request, in bytes.
const maxBody = 1 << 20

// request holds the fields of every endpoint. None of them is a path.
type request struct {
	Design designText `json:"design"`
	// Name stands for the design's file in results.
	Name   string        `json:"name"`
	Code   string        `json:"code"`
	Annex  string        `json:"annex"`
	Rule   string        `json:"rule"`
	Case   string        `json:"case"`
	Detail report.Detail `json:"detail"`
	Depth  int           `json:"depth"`
	// Table, unless nil, has loads that stand in for the design's own.
	Table *tableFile `json:"table"`

	Changes []yamledit.Change `json:"changes"`
	Units   string            `json:"units"`

	query string
	ctx   context.Context
}

// designText is a design file in a string, or the design itself as JSON.
type designText string

func (d *designText) UnmarshalJSON(data []byte) error {
	if data[0] != '"' {
		*d = designText(data)
		return nil
	}
	return json.Unmarshal(data, (*string)(d))
}

// download is an answer that is a file of HTML rather than JSON.
type download []byte

type failure struct {
	Problems []problem `json:"problems"`
}

type problem struct {
	engine.Problem
	// Field is the path of the design's key or value that the problem is at.
	Field []string `json:"field,omitempty"`
}

// answer is a response, ready to send.
type answer struct {
	status int
	file   download
	json   []byte
}

// endpoint reads a request and answers it within the limits.
func endpoint[T any](s *server, work func(*request) (T, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		req, err := read(w, r)
		if large, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
			refuse(w, http.StatusRequestEntityTooLarge, fmt.Sprintf("the request is larger than the limit of %d bytes", large.Limit))
			return
		} else if err != nil {
			refuse(w, http.StatusBadRequest, `the body must be JSON, as in {"design": …}: `+err.Error())
			return
		}
		ctx, cancel := context.WithTimeout(r.Context(), s.Timeout)
		defer cancel()
		req.ctx = ctx
		done := make(chan answer, 1)
		// Work that outlives its request keeps its slot until it has stopped.
		go func() {
			select {
			case s.slots <- struct{}{}:
				defer func() { <-s.slots }()
				done <- answerTo(req, work)
			case <-ctx.Done():
			}
		}()
		select {
		case a := <-done:
			if ctx.Err() == nil {
				a.send(w)
				return
			}
		case <-ctx.Done():
		}
		refuse(w, http.StatusServiceUnavailable, fmt.Sprintf("the request took longer than the limit of %s; the command line has none", s.Timeout))
	})
}

func read(w http.ResponseWriter, r *http.Request) (*request, error) {
	query := r.URL.Query()
	req := &request{Name: "design.yaml", Code: query.Get("code"), Annex: query.Get("annex"), query: query.Get("q")}
	if r.Method != http.MethodPost {
		return req, nil
	}
	limit := int64(maxBody)
	if query.Has("table") {
		limit = maxBodyWithTable
	}
	body := http.MaxBytesReader(w, r.Body, limit)
	decoder := json.NewDecoder(body)
	decoder.DisallowUnknownFields()
	err := decoder.Decode(req)
	if err == nil {
		if _, next := decoder.Token(); !errors.Is(next, io.EOF) {
			err = errors.New("more follows the first value")
		}
	}
	_, rest := io.Copy(io.Discard, body)
	if len(req.Design) > maxBody {
		rest = &http.MaxBytesError{Limit: maxBody}
	}
	return req, errors.Join(rest, err)
}

func answerTo[T any](req *request, work func(*request) (T, error)) (a answer) {
	// The server's own recovery does not reach this goroutine.
	defer func() {
		if cause := recover(); cause != nil {
			a = refusal(http.StatusInternalServerError, fmt.Sprint("a defect of the program: ", cause))
		}
	}()
	value, err := work(req)
	if err != nil {
		return encoded(http.StatusUnprocessableEntity, failure{problemsOf(req, err)})
	}
	if file, isFile := any(value).(download); isFile {
		return answer{status: http.StatusOK, file: file}
	}
	return encoded(http.StatusOK, value)
}

func problemsOf(req *request, err error) []problem {
	var paths map[[2]int][]string
	if document, err := yamledit.Parse(string(req.Design)); err == nil {
		paths = document.Paths()
	}
	var problems []problem
	for _, p := range engine.Problems(err) {
		placed := problem{Problem: p}
		if p.File == req.Name {
			placed.Field = paths[[2]int{p.Line, p.Column}]
		}
		problems = append(problems, placed)
	}
	return problems
}

func encoded[T any](status int, value T) answer {
	data, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return answer{status: status, json: append(data, '\n')}
}

func refusal(status int, message string) answer {
	return encoded(status, failure{[]problem{{Problem: engine.Problem{Message: message}}}})
}

func refuse(w http.ResponseWriter, status int, message string) { refusal(status, message).send(w) }

func (a answer) send(w http.ResponseWriter) {
	body := a.json
	w.Header().Set("Content-Type", "application/json")
	if a.file != nil {
		body = a.file
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		w.Header().Set("Content-Disposition", `attachment; filename="report.html"`)
	}
	w.WriteHeader(a.status)
	_, _ = w.Write(body)
}
