package source

import (
	"bytes"
	"io"
	"os"
)

// MaxPipedSize limits a large file that comes through a pipe, since it has to be held in memory.
const MaxPipedSize = 256 << 20

// Large is a file that is read in parts and more than once, such as a table of loads.
type Large struct {
	Name string
	Size int64
	io.ReaderAt
	file *os.File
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
		var data []byte
		limit = min(limit, MaxPipedSize)
		data, err = io.ReadAll(io.LimitReader(file, limit+1))
		l.ReaderAt, l.Size = bytes.NewReader(data), int64(len(data))
	}
	if err != nil {
		_ = file.Close()
		return nil, FileError(path, err)
	}
	if l.Size > limit {
		_ = file.Close()
		return nil, Errorf(Pos{File: path}, "the file is larger than the limit of %d MB", limit>>20)
	}
	return l, nil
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
	return l.file.Close()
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
