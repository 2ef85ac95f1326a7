package web

import (
	"embed"
	"io/fs"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/drawing"
	"github.com/anchorcheck/anchorcheck/engine"
)

// everyday holds the designs that the page offers. Their names start with their place in the list.
//
//go:embed everyday
var everyday embed.FS

type startingPoint struct {
	Name   string `json:"name"`
	Design string `json:"design"`
	Title  string `json:"title,omitempty"`
	Code   string `json:"code,omitempty"`
	// Picture is the plan, as SVG.
	Picture string `json:"picture,omitempty"`
}

func startingPoints() ([]startingPoint, error) {
	names, err := fs.Glob(everyday, "everyday/*.yaml")
	if err != nil {
		return nil, err
	}
	points := make([]startingPoint, len(names))
	for i, name := range names {
		data, err := everyday.ReadFile(name)
		if err != nil {
			return nil, err
		}
		_, points[i].Name, _ = strings.Cut(name, "-")
		points[i].Design = string(data)
	}
	return points, nil
}

func firstDesign(*request) (startingPoint, error) {
	points, err := startingPoints()
	if err != nil {
		return startingPoint{}, err
	}
	return points[0], nil
}

// gallery draws under the built-in rules alone, since a user's edition may not fit every design.
var gallery = sync.OnceValues(func() ([]startingPoint, error) {
	checker, err := engine.Open(engine.Options{})
	if err != nil {
		return nil, err
	}
	points, err := startingPoints()
	for i := 0; i < len(points) && err == nil; i++ {
		err = points[i].draw(checker)
	}
	return points, err
})

func (p *startingPoint) draw(checker *engine.Checker) error {
	design, err := checker.Parse(p.Name, []byte(p.Design))
	if err != nil {
		return err
	}
	result, err := design.Check()
	if err != nil {
		return err
	}
	working, err := design.Work(result.GoverningCase)
	if err != nil {
		return err
	}
	drawings, err := drawing.Draw(design, result.Units, working)
	p.Title, p.Picture = result.Title, string(drawings.Plan)
	for _, pack := range result.Packs {
		if pack.ID == result.Code {
			p.Code = pack.Title
		}
	}
	return err
}
