// Package report writes results as one HTML file that prints on A4, and the parts of one that the
// page of `check serve` shows. It computes nothing.
package report

import (
	"bytes"
	"cmp"
	"fmt"
	"io"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// Detail says how much of a calculation a report holds.
type Detail string

// The levels of detail. Each holds all of the one before.
const (
	// Summary is page one, which is enough to file.
	Summary Detail = "summary"
	// Standard works each check out as by hand.
	Standard Detail = "standard"
	// Full adds every step of the evaluation.
	Full Detail = "full"
)

// Head is what a file says ahead of its reports.
type Head struct {
	// Title is that of the first design, and Designs counts them all.
	Title   string
	Designs int
	// Lacking names the designs of the same run that had bad input.
	Lacking []string

	seal engine.Seal
}

// Add takes in a result, ahead of its WriteDesign.
func (h *Head) Add(result *engine.Result) error {
	if h.Designs++; h.Designs == 1 {
		h.Title = TitleOf(result)
	}
	return h.seal.Add(result)
}

// Write writes the report of one result as a whole file, or with an error nothing.
func Write(w io.Writer, result *engine.Result, detail Detail) error {
	var head Head
	if err := head.Add(result); err != nil {
		return err
	}
	var body bytes.Buffer
	if err := WriteDesign(&body, result, detail, 1); err != nil {
		return err
	}
	return WriteFile(w, &head, &body)
}

// WriteFile puts what WriteDesign has written into a file.
func WriteFile(w io.Writer, head *Head, designs io.WriterTo) error {
	return head.seal.Write(w, func(w io.Writer) error {
		if err := execute(w, "head", head); err != nil {
			return err
		}
		if _, err := designs.WriteTo(w); err != nil {
			return err
		}
		_, err := io.WriteString(w, "</body>\n</html>\n")
		return err
	})
}

// WriteDesign writes the report of the design with a number in its file, from 1.
func WriteDesign(w io.Writer, result *engine.Result, detail Detail, number int) error {
	d, err := newDocument(result, detail, fmt.Sprintf("d%d", number))
	if err != nil {
		return err
	}
	return execute(w, "design", d)
}

// TitleOf is what a report calls a design.
func TitleOf(result *engine.Result) string { return cmp.Or(result.Title, result.Design) }

func execute[T any](w io.Writer, name string, data T) error {
	var page bytes.Buffer
	if err := templates().ExecuteTemplate(&page, name, data); err != nil {
		return err
	}
	_, err := page.WriteTo(text.InOrder(w))
	return err
}
