package web

import (
	"errors"

	"github.com/anchorcheck/anchorcheck/engine"
)

const (
	// maxBodyWithTable bounds a request whose URL ends in ?table, in bytes.
	maxBodyWithTable = 16 << 20
	// maxCasesListed bounds the names of a table's load cases that the page offers to draw.
	maxCasesListed = 1000
)

// tableFile is a table of loads in a request. In JSON its data is in base64.
type tableFile struct {
	Name string `json:"name"`
	Data []byte `json:"data"`
}

// loads returns the request's table, or nil if it has none.
func (req *request) loads() (*engine.Table, error) {
	if req.Table == nil {
		return nil, nil
	}
	if req.Table.Name == "" {
		req.Table.Name = "table"
	}
	return engine.ParseTable(req.Table.Name, req.Table.Data)
}

// parse reads a request's design, with the loads of its table if it has one.
func (req *request) parse(checker *engine.Checker) (*engine.Design, error) {
	loads, err := req.loads()
	if err != nil {
		return nil, err
	}
	return checker.ParseWithTable(req.Name, []byte(req.Design), loads)
}

func (s *server) readTable(req *request) (*engine.TableReading, error) {
	checker, err := s.checker(req.Code, req.Annex)
	if err != nil {
		return nil, err
	}
	loads, err := req.loads()
	if err != nil {
		return nil, err
	} else if loads == nil {
		return nil, errors.New(`give a table, as in "table": {"name": "loads.csv", "data": BASE64}`)
	}
	return checker.ReadTable(req.ctx, req.Name, []byte(req.Design), loads)
}
