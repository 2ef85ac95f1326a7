package audit

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// A sealed page ends in a comment: the opening line, its results as JSON in gzip on one
// line, and the SHA-256 of all that goes before. Both are in hexadecimal, in which no search of the
// page finds a word.
const (
	sealOpens  = "\n<!-- audit record for check verify\n"
	sealCloses = " -->\n"
	// maxSeal bounds that comment, and maxSealed what it unpacks to.
	maxSeal, maxSealed = 64 << 20, 256 << 20
)

// Seal gathers the results that an HTML page shows. The zero value is ready to use.
type Seal struct {
	packed  bytes.Buffer
	results *gzip.Writer
}

// Add records a result with the load cases that it holds, and gives it its Record if it has none.
func (s *Seal) Add(result *run.Result) error {
	if result.Record == nil && result.Governed() != nil {
		result.Record = result.Governed().Record()
	}
	if s.results == nil {
		s.results = gzip.NewWriter(&s.packed)
	}
	return json.NewEncoder(s.results).Encode(result)
}

// Write has the page written, and ends it with the seal.
func (s *Seal) Write(w io.Writer, page func(io.Writer) error) error {
	sum := sha256.New()
	hashed := io.MultiWriter(w, lineEndsAside{sum})
	err := page(hashed)
	if err != nil || s.results == nil {
		return err
	}
	if err = s.results.Close(); err == nil {
		_, err = fmt.Fprintf(hashed, "%s%s\n", sealOpens, hex.EncodeToString(s.packed.Bytes()))
	}
	if err == nil {
		_, err = fmt.Fprintf(w, "%x%s", sum.Sum(nil), sealCloses)
	}
	return err
}

// lineEndsAside leaves out carriage returns, which a mail or a checkout may add.
type lineEndsAside struct{ io.Writer }

func (w lineEndsAside) Write(p []byte) (int, error) {
	_, err := w.Writer.Write(bytes.ReplaceAll(p, []byte("\r"), nil))
	return len(p), err
}

func isPage(file *source.Large) bool {
	start := make([]byte, 64)
	n, _ := file.ReadAt(start, 0)
	return bytes.HasPrefix(bytes.TrimLeft(start[:n], "\uFEFF \t\r\n"), []byte("<"))
}

// readPage finds the results in a sealed page.
func readPage(page *source.Large) ([]*Result, error) {
	malformed := (&Result{file: page}).Malformed
	tail := make([]byte, min(page.Size, maxSeal))
	if _, err := page.ReadAt(tail, page.Size-int64(len(tail))); err != nil && !errors.Is(err, io.EOF) {
		return nil, source.FileError(page.Name, err)
	}
	at := bytes.LastIndex(tail, []byte(sealOpens[1:len(sealOpens)-1]))
	lines := bytes.SplitN(tail[max(at, 0):], []byte("\n"), 3)
	if at < 0 || len(lines) < 3 {
		return nil, malformed("the page has no audit record: it is cut short, or is no report of this release")
	}
	var data []byte
	unpacked, err := gzip.NewReader(hex.NewDecoder(bytes.NewReader(bytes.TrimSpace(lines[1]))))
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(unpacked, maxSealed))
	}
	if err != nil {
		return nil, malformed("the page's audit record is damaged")
	}
	sum := sha256.New()
	if _, err := io.Copy(lineEndsAside{sum}, io.NewSectionReader(page, 0, page.Size-int64(len(lines[2])))); err != nil {
		return nil, source.FileError(page.Name, err)
	}
	intact := string(bytes.TrimSpace(lines[2])) == fmt.Sprintf("%x -->", sum.Sum(nil))
	results, err := readJSON(source.InMemory(page.Name, data))
	for _, r := range results {
		r.governingOnly, r.pageEdited = true, !intact
	}
	return results, err
}
