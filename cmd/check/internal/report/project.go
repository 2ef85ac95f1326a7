package report

import (
	"fmt"
	"io"
	"slices"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// projectDocument is a summary of all supports, in front of the report of each design.
type projectDocument struct {
	*engine.ProjectResult
	Decided, Counts string
	Rows            []supportRow
	Documents       []*document
}

type supportRow struct {
	engine.Support
	Turned, Title string
}

// WriteProject writes a project's report, or with an error nothing.
func WriteProject(w io.Writer, result *engine.ProjectResult, detail Detail) error {
	p := projectDocument{ProjectResult: result, Decided: text.GoverningSupport(result), Counts: text.SupportCounts(result)}
	for _, s := range result.Supports {
		p.Rows = append(p.Rows, supportRow{s, text.TurnedDesign(s), p.titleOf(s.Governing)})
	}
	var seal engine.Seal
	for i, design := range result.Designs {
		if err := seal.Add(design); err != nil {
			return err
		}
		d, err := newDocument(design, detail, fmt.Sprintf("d%d", i+1))
		if err != nil {
			return err
		}
		d.project, p.Documents = result.Project, append(p.Documents, d)
	}
	return seal.Write(w, func(w io.Writer) error { return execute(w, "project", p) })
}

// titleOf names a check in words.
func (p projectDocument) titleOf(id string) string {
	for _, design := range p.Designs {
		if title := titleOfCheck(design, id); title != id {
			return title
		}
	}
	return id
}

// NotPassed lists the supports that need a look, which a long table would hide.
func (p projectDocument) NotPassed() []supportRow {
	return slices.DeleteFunc(slices.Clone(p.Rows), func(row supportRow) bool { return row.Verdict == engine.Pass })
}
