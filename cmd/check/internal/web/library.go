package web

import (
	"cmp"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/mathml"
	"github.com/anchorcheck/anchorcheck/engine"
	"github.com/anchorcheck/anchorcheck/fixtures"
)

func (s *server) listCodes() ([]engine.Code, error) {
	checker, err := s.checker("", "")
	if err != nil {
		return nil, err
	}
	return checker.Codes()
}

func (s *server) products(req *request) ([]engine.Product, error) {
	checker, err := s.checker("", "")
	if err != nil {
		return nil, err
	}
	return checker.Products(req.query)
}

func (s *server) rules(req *request) ([]engine.Rule, error) {
	checker, err := s.checker(req.Code, req.Annex)
	if err != nil {
		return nil, err
	}
	return checker.Rules(mathml.ID(req.query))
}

type example struct {
	Name   string `json:"name"`
	Title  string `json:"title"`
	Design string `json:"design"`
}

// examples lists the fixtures, those of the top folder first.
var examples = sync.OnceValues(func() ([]example, error) {
	var list []example
	err := fs.WalkDir(fixtures.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(fixtures.FS, name)
		if err != nil {
			return err
		}
		var header struct{ Title string }
		err = yaml.Unmarshal(data, &header)
		list = append(list, example{name, cmp.Or(header.Title, name), string(data)})
		return err
	})
	slices.SortStableFunc(list, func(a, b example) int { return strings.Count(a.Name, "/") - strings.Count(b.Name, "/") })
	return list, err
})
