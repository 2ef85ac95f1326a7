package design

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// HeadingKeys are the keys of a design's `heading`, in the order of Heading's fields.
var HeadingKeys = []string{"project", "reference", "author", "checker", "date", "revision"}

// Heading is the title block of a design's report. Every field is free text.
type Heading struct {
	Project   string `json:"project,omitempty"`
	Reference string `json:"reference,omitempty"`
	Author    string `json:"author,omitempty"`
	Checker   string `json:"checker,omitempty"`
	Date      string `json:"date,omitempty"`
	Revision  string `json:"revision,omitempty"`
}

func readHeading(n source.Node, ps *source.Problems) (h Heading) {
	if n.IsNull() {
		return h
	}
	fields := []*string{&h.Project, &h.Reference, &h.Author, &h.Checker, &h.Date, &h.Revision}
	for _, field := range n.Fields(ps, HeadingKeys...) {
		if i := slices.Index(HeadingKeys, field.Name); i >= 0 && !field.Value.IsNull() {
			*fields[i] = field.Value.Text(ps)
		}
	}
	return h
}
