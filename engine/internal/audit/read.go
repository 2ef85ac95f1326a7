// Package audit reads JSON results back, and names what differs between two of them.
package audit

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Limits on a file of results, and on one value in it, such as a load case.
const (
	MaxFileSize  = 64 << 30
	MaxValueSize = 64 << 20
)

// Result is one recorded result. Its load cases stay in the file until they are asked for.
type Result struct {
	// Header is the result's JSON without its cases.
	Header []byte
	file   *source.Large
	cases  []extent
	// governingOnly marks a result from a report, which has only the load cases that govern.
	governingOnly, pageEdited bool
}

type extent struct{ start, end int64 }

// bounded ends a value that outgrows the limit, before the decoder has it all in memory.
type bounded struct {
	io.Reader
	left int
}

func (b *bounded) Read(p []byte) (int, error) {
	if b.left <= 0 {
		return 0, fmt.Errorf("a value is larger than the limit of %d MB", MaxValueSize>>20)
	}
	n, err := b.Reader.Read(p)
	b.left -= n
	return n, err
}

type reader struct {
	*json.Decoder
	limit *bounded
}

// Read finds the results in a file: one, several in a row, a list of them, or those of a report.
func Read(file *source.Large) ([]*Result, error) {
	if isPage(file) {
		return readPage(file)
	}
	return readJSON(file)
}

func readJSON(file *source.Large) ([]*Result, error) {
	file, err := file.AsUTF8()
	if err != nil {
		return nil, err
	}
	r := reader{limit: &bounded{file.Reader(), MaxValueSize}}
	r.Decoder = json.NewDecoder(r.limit)
	var results []*Result
	for inList := false; ; {
		result := &Result{file: file}
		token, err := r.Token()
		switch {
		case errors.Is(err, io.EOF) && len(results) > 0 && !inList:
			return results, nil
		case err != nil:
		case token == json.Delim('[') && !inList, token == json.Delim(']'):
			inList = !inList
		case token == json.Delim('{'):
			results, err = append(results, result), r.result(result)
		default:
			err = errors.New("expected an object")
		}
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			err = errors.New("the file is empty or ends too soon")
		}
		if err != nil {
			return nil, result.Malformed("%v", err)
		}
	}
}

func (r reader) value() (json.RawMessage, error) {
	var raw json.RawMessage
	r.limit.left = MaxValueSize
	err := r.Decode(&raw)
	return raw, err
}

func (r reader) result(result *Result) error {
	header := map[string]json.RawMessage{}
	for r.More() {
		token, err := r.Token()
		if err != nil {
			return err
		}
		key, _ := token.(string)
		if _, repeated := header[key]; repeated {
			return fmt.Errorf("%q is given twice", key)
		}
		if key == "cases" {
			header[key], err = []byte("[]"), r.cases(result)
		} else {
			header[key], err = r.value()
		}
		if err != nil {
			return err
		}
	}
	_, err := r.Token()
	if err == nil {
		result.Header, err = json.Marshal(header)
	}
	return err
}

func (r reader) cases(result *Result) error {
	if token, err := r.Token(); err != nil {
		return err
	} else if token != json.Delim('[') {
		return errors.New("cases is not a list")
	}
	for r.More() {
		raw, err := r.value()
		if err != nil {
			return err
		}
		if !bytes.HasPrefix(raw, []byte("{")) {
			return errors.New("a load case is not an object")
		}
		end := r.InputOffset()
		result.cases = append(result.cases, extent{end - int64(len(raw)), end})
	}
	_, err := r.Token()
	return err
}

// Malformed words a problem with the record itself.
func (r *Result) Malformed(format string, args ...any) error {
	return source.Errorf(source.Pos{File: r.file.Name}, "not a result that can be verified: "+format, args...)
}

// Cases counts the load cases.
func (r *Result) Cases() int { return len(r.cases) }

// Case returns the JSON of a load case, by its place from 0.
func (r *Result) Case(i int) ([]byte, error) {
	data := make([]byte, r.cases[i].end-r.cases[i].start)
	_, err := r.file.ReadAt(data, r.cases[i].start)
	return data, err
}

// Loads reads the loads that the cases record.
type Loads struct {
	result *Result
	schema *design.Key
	system units.System
	done   int
}

// Loads starts at the first load case.
func (r *Result) Loads(schema *design.Key, system units.System) *Loads {
	return &Loads{result: r, schema: schema, system: system}
}

// Share is how much has been read, from 0 to 1.
func (l *Loads) Share() float64 { return float64(l.done) / float64(l.result.Cases()) }

// Next fills in a case, or returns false at the end.
func (l *Loads) Next(c *design.Case) (bool, error) {
	if l.done == l.result.Cases() {
		return false, nil
	}
	var recorded struct {
		Name  string
		Loads json.RawMessage
	}
	data, err := l.result.Case(l.done)
	if l.done++; err == nil {
		err = json.Unmarshal(data, &recorded)
	}
	if err != nil || recorded.Loads == nil {
		return true, fmt.Errorf("load case %d lacks its name or its loads", l.done)
	}
	loads, err := source.Parse(l.result.file.Name, recorded.Loads)
	if err == nil {
		*c, err = design.ReadCase(recorded.Name, loads, l.schema, l.system)
	}
	return true, err
}
