package web

import (
	"bytes"
	"cmp"
	"errors"
	"slices"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/report"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/yamledit"
	"github.com/anchorcheck/anchorcheck/engine"
)

// run checks a request's design, and gives up between load cases once the request has. Whatever
// follows it goes through the cases at most once more, so no work runs on for long.
func (s *server) run(req *request) (design *engine.Design, result *engine.Result, cases []string, err error) {
	checker, err := s.checker(req.Code, req.Annex)
	if err != nil {
		return nil, nil, nil, err
	}
	if design, err = req.parse(checker); err != nil {
		return nil, nil, nil, err
	}
	result, err = design.Stream(engine.StreamOptions{Each: func(c *engine.Case) error {
		if req.Table == nil || len(cases) < maxCasesListed {
			cases = append(cases, c.Name)
		}
		return req.ctx.Err()
	}})
	return design, result, cases, err
}

func (s *server) check(req *request) (*engine.Result, error) {
	design, _, _, err := s.run(req)
	if err != nil {
		return nil, err
	}
	return design.Check()
}

func (s *server) explain(req *request) (*engine.Step, error) {
	if req.Rule == "" {
		return nil, errors.New(`name what to trace, as in "rule": "tension.cone"`)
	}
	if req.Depth < 0 {
		return nil, errors.New("depth cannot be negative")
	}
	design, _, _, err := s.run(req)
	if err != nil {
		return nil, err
	}
	return design.Explain(engine.Query{Rule: req.Rule, Case: req.Case, Depth: req.Depth})
}

func (s *server) report(req *request) (download, error) {
	detail := cmp.Or(req.Detail, report.Standard)
	if !slices.Contains([]report.Detail{report.Summary, report.Standard, report.Full}, detail) {
		return nil, errors.New("detail is summary, standard or full")
	}
	_, result, _, err := s.run(req)
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	err = report.Write(&file, result, detail)
	return file.Bytes(), err
}

func (s *server) form(req *request) (*engine.Form, error) {
	checker, err := s.checker(req.Code, req.Annex)
	if err != nil {
		return nil, err
	}
	return checker.Form(req.Name, []byte(req.Design))
}

func (s *server) selection(req *request) (*engine.Selection, error) {
	checker, err := s.checker(req.Code, req.Annex)
	if err != nil {
		return nil, err
	}
	loads, err := req.loads()
	if err != nil {
		return nil, err
	}
	return checker.SelectFor(req.ctx, req.Name, []byte(req.Design), "", loads)
}

// view is what the page shows of a result.
type view struct {
	Parts  report.Parts   `json:"parts"`
	Result *engine.Result `json:"result"`
	// Cases names every load case, and Case the one that is drawn.
	Cases []string `json:"cases"`
	Case  string   `json:"case"`
}

func (s *server) view(req *request) (*view, error) {
	design, result, cases, err := s.run(req)
	if err != nil {
		return nil, err
	}
	v := &view{Result: result, Cases: cases, Case: result.GoverningCase}
	if slices.Contains(cases, req.Case) {
		v.Case = req.Case
	}
	v.Parts, err = report.PartsOf(design, result, v.Case)
	return v, err
}

type trace struct {
	Case       string `json:"case"`
	Convention string `json:"convention"`
	HTML       string `json:"html"`
}

func (s *server) trace(req *request) (trace, error) {
	step, err := s.explain(req)
	if err != nil {
		return trace{}, err
	}
	html, err := report.Trace(step)
	return trace{step.Case, step.Convention, html}, err
}

type edited struct {
	Design string             `json:"design"`
	Tree   *yamledit.Document `json:"tree"`
}

// edit applies changes to a design. With none, the text stays as it was written.
func edit(req *request) (edited, error) {
	document, err := yamledit.Parse(string(req.Design))
	if err != nil || len(req.Changes) == 0 {
		return edited{string(req.Design), document}, err
	}
	for _, change := range req.Changes {
		if err := errors.Join(req.ctx.Err(), document.Apply(change)); err != nil {
			return edited{}, err
		}
	}
	text, err := document.Text()
	return edited{text, document}, err
}
