package export

import (
	"bufio"
	"bytes"
	"io"
	"os"
)

// heldInMemory is how much a Spool keeps before it turns to a temporary file.
const heldInMemory = 4 << 20

// Spool holds output back until it is known to be whole. The zero value is ready to use.
type Spool struct {
	memory bytes.Buffer
	file   *os.File
	writer *bufio.Writer
}

func (s *Spool) Write(p []byte) (int, error) {
	if s.file == nil && s.memory.Len()+len(p) > heldInMemory {
		file, err := os.CreateTemp("", "check-*")
		if err != nil {
			return 0, err
		}
		// Where the system allows it, the file has no name from now on, and cannot be left behind.
		_ = os.Remove(file.Name())
		s.file, s.writer = file, bufio.NewWriterSize(file, 256<<10)
	}
	if s.file == nil {
		return s.memory.Write(p)
	}
	return s.writer.Write(p)
}

// WriteTo writes all that is held.
func (s *Spool) WriteTo(w io.Writer) (int64, error) {
	first, err := s.memory.WriteTo(w)
	if err != nil || s.file == nil {
		return first, err
	}
	if err := s.writer.Flush(); err != nil {
		return first, err
	}
	if _, err := s.file.Seek(0, io.SeekStart); err != nil {
		return first, err
	}
	rest, err := io.Copy(w, s.file)
	return first + rest, err
}

// Discard releases what is held.
func (s *Spool) Discard() {
	if s.file != nil {
		_ = s.file.Close()
		_ = os.Remove(s.file.Name())
	}
	*s = Spool{}
}
