package export

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"unicode/utf8"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

const indent = "  "

// Layout is how a JSON result is broken into lines.
type Layout int

// The layouts.
const (
	Indented Layout = iota
	// CaseALine is indented, but gives each load case one line.
	CaseALine
	// OneLine lets the results of several designs follow each other as JSON Lines.
	OneLine
)

// JSON writes one result. It holds the load cases back, since the verdict comes first.
type JSON struct {
	Layout Layout
	Cases  *Spool
	count  int
}

// Case takes the next load case.
func (j *JSON) Case(c *engine.Case) error { return addCase(j, c) }

func addCase[T any](j *JSON, c T) error {
	before := "\n" + indent + indent
	data, err := marshal(c, j.Layout == Indented, before[1:])
	if err != nil {
		return err
	}
	if j.Layout == OneLine {
		before = ""
	}
	if j.count++; j.count > 1 {
		before = "," + before
	}
	if _, err = io.WriteString(j.Cases, before); err == nil {
		_, err = j.Cases.Write(data)
	}
	return err
}

// Finish writes the result with all the load cases that it has been given.
func (j *JSON) Finish(w io.Writer, result *engine.Result) error {
	header := *result
	header.Cases = []engine.Case{}
	return finish(j, w, header)
}

// finish writes a header that ends in an empty list of load cases, with those in it.
func finish[T any](j *JSON, w io.Writer, header T) error {
	data, err := marshal(header, j.Layout != OneLine, "")
	if err != nil {
		return err
	}
	// The cases are the result's last field, so its last bracket closes them.
	end, beforeEnd := bytes.LastIndexByte(data, ']'), "\n"+indent
	if j.Layout == OneLine {
		beforeEnd = ""
	}
	if _, err := w.Write(data[:end]); err != nil {
		return err
	}
	if _, err := j.Cases.WriteTo(w); err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, "%s%s\n", beforeEnd, data[end:])
	return err
}

// JSONError is the line that keeps a file from looking complete without one of its designs.
func JSONError(design string, problems []engine.Problem) []byte {
	data, _ := marshal(struct {
		Format   int              `json:"format"`
		Design   string           `json:"design"`
		Verdict  string           `json:"verdict"`
		Problems []engine.Problem `json:"problems"`
	}{engine.ResultFormat, design, BadInput, problems}, false, "") // texts and whole numbers always can be
	return append(data, '\n')
}

// WriteJSON writes any value, indented.
func WriteJSON[T any](w io.Writer, value T) error {
	data, err := marshal(value, true, "")
	if err == nil {
		_, err = w.Write(append(data, '\n'))
	}
	return err
}

func marshal[T any](value T, indented bool, prefix string) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if indented {
		encoder.SetIndent(prefix, indent)
	}
	err := encoder.Encode(value)
	return escapeControls(bytes.TrimSuffix(out.Bytes(), []byte("\n"))), err
}

// escapeControls escapes the characters that JSON allows in a string but a terminal acts on.
func escapeControls(data []byte) []byte {
	var out []byte
	done := 0
	for i, c := range data {
		if c < 0x7F || !utf8.RuneStart(c) {
			continue
		}
		if r, size := utf8.DecodeRune(data[i:]); text.IsControl(r) {
			out, done = fmt.Appendf(append(out, data[done:i]...), `\u%04x`, r), i+size
		}
	}
	if out == nil {
		return data
	}
	return append(out, data[done:]...)
}
