package source

import (
	"bytes"
	"errors"
	"io"
	"os"
)

// MaxPipedSize limits a large file that comes through a pipe, since it has to be copied to be read twice.
const MaxPipedSize = 256 << 20

// pipedInMemory is the most of a pipe that is held in memory. A longer one goes to a temporary file.
const pipedInMemory = 4 << 20

// Large is a file that is read in parts and more than once, such as a table of loads.
type Large struct {
	Name string
	Size int64
	io.ReaderAt
	file *os.File
	// temporary is set for a copy that the system would not remove while it is open.
	temporary bool
}

// OpenLarge opens a file of at most limit bytes.
func OpenLarge(path string, limit int64) (*Large, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, FileError(path, err)
	}
	l := &Large{Name: path, ReaderAt: file, file: file}
	info, err := file.Stat()
	if err == nil && info.Mode().IsRegular() {
		l.Size = info.Size()
	} else if err == nil {
		limit = min(limit, MaxPipedSize)
		l = &Large{Name: path}
		err = l.spool(io.LimitReader(file, limit+1))
		_ = file.Close()
	}
	if err != nil {
		_ = l.Close()
		return nil, FileError(path, err)
	}
	if l.Size > limit {
		_ = l.Close()
		return nil, Errorf(Pos{File: path}, "the file is larger than the limit of %d MB", limit>>20)
	}
	return l, nil
}

// spool takes in what can be read only once.
func (l *Large) spool(pipe io.Reader) error {
	var start bytes.Buffer
	_, err := start.ReadFrom(io.LimitReader(pipe, pipedInMemory))
	if err == nil && start.Len() == pipedInMemory {
		if l.file, err = os.CreateTemp("", "check-pipe-"); err == nil {
			l.ReaderAt, l.temporary = l.file, os.Remove(l.file.Name()) != nil
			l.Size, err = io.Copy(l.file, io.MultiReader(&start, pipe))
			return err
		}
		_, err = start.ReadFrom(pipe) // there is nowhere to write
	}
	l.ReaderAt, l.Size = bytes.NewReader(start.Bytes()), int64(start.Len())
	return err
}

// InMemory makes a Large of bytes.
func InMemory(name string, data []byte) *Large {
	return &Large{Name: name, Size: int64(len(data)), ReaderAt: bytes.NewReader(data)}
}

// Reader starts again at the first byte. Several may be in use at once.
func (l *Large) Reader() *io.SectionReader { return io.NewSectionReader(l, 0, l.Size) }

// Close releases the file.
func (l *Large) Close() error {
	if l.file == nil {
		return nil
	}
	err := l.file.Close()
	if l.temporary {
		err = errors.Join(err, os.Remove(l.file.Name()))
	}
	return err
}

// AsUTF8 returns the file as it is or, if it has a byte-order mark or is UTF-16, decoded into memory.
func (l *Large) AsUTF8() (*Large, error) {
	start := make([]byte, 4)
	n, _ := l.ReadAt(start, 0)
	marked := MarkedEncoding(start[:n])
	if marked == nil {
		return l, nil
	}
	if l.Size > MaxPipedSize {
		return nil, Errorf(Pos{File: l.Name}, "a file larger than %d MB has to be UTF-8 with no byte-order mark", MaxPipedSize>>20)
	}
	data, err := io.ReadAll(marked.NewDecoder().Reader(l.Reader()))
	if err != nil {
		return nil, FileError(l.Name, err)
	}
	return InMemory(l.Name, data), nil
}
