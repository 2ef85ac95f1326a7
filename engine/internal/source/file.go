package source

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// MaxFileSize limits a design, pack or catalogue file.
const MaxFileSize = 16 << 20

// ReadFile reads a file of at most MaxFileSize bytes, which may lie in a zip file.
func ReadFile(path string) ([]byte, error) {
	if archive, inner, _ := within(path); archive != nil && inner != "." {
		return ReadFS(archive, inner, path)
	}
	f, err := os.Open(path)
	return readAll(f, err, path)
}

// ReadFS is ReadFile for a file in fsys, called shown in messages.
func ReadFS(fsys fs.FS, path, shown string) ([]byte, error) {
	f, err := fsys.Open(path)
	return readAll(f, err, shown)
}

func readAll(f io.ReadCloser, err error, shown string) ([]byte, error) {
	if err != nil {
		return nil, FileError(shown, err)
	}
	defer func() { _ = f.Close() }()
	data, err := io.ReadAll(io.LimitReader(f, MaxFileSize+1))
	if err != nil {
		return nil, FileError(shown, err)
	}
	return data, checkSize(shown, data)
}

func checkSize(file string, data []byte) error {
	if len(data) > MaxFileSize {
		return Errorf(Pos{File: file}, "the file is larger than the limit of %d MB", MaxFileSize>>20)
	}
	return nil
}

// FileError words an error of the operating system as a problem of the file.
func FileError(file string, err error) error {
	problem := Problem{Pos: Pos{File: file}, Message: err.Error(), Cause: err}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		problem.Message = pathErr.Err.Error()
	}
	return problem
}

// toUTF8 decodes Unicode in any of its forms and, failing those, Windows-1252.
func toUTF8(data []byte) ([]byte, error) {
	if marked := MarkedEncoding(data); marked != nil {
		decoded, err := marked.NewDecoder().Bytes(data)
		return bytes.TrimLeft(decoded, "\uFEFF"), err
	}
	if utf8.Valid(data) {
		return data, nil
	}
	return charmap.Windows1252.NewDecoder().Bytes(data)
}
