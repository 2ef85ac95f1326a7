package web

import (
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/report"
	"github.com/anchorcheck/anchorcheck/engine"
)

func (s *server) reserve(req *request) (*engine.Reserve, error) {
	design, _, _, err := s.run(req)
	if err != nil {
		return nil, err
	}
	return design.Reserve(req.ctx)
}

func (s *server) reserveSection(req *request) (string, error) {
	_, result, _, err := s.run(req)
	if err != nil {
		return "", err
	}
	return report.Reserve(req.ctx, result)
}
