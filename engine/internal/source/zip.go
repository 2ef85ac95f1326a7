package source

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
)

// The functions in this file take a zip file for a folder, so that nova.zip/pack.yaml is a path.
// Nothing is ever unpacked onto the disk.

// Limits on a zip file, on what it unpacks to, and on its files.
const (
	maxZipSize  = 64 << 20
	maxUnzipped = 128 << 20
	maxZipFiles = 10_000
)

// IsZip reports whether a name ends in .zip.
func IsZip(name string) bool { return strings.EqualFold(filepath.Ext(name), ".zip") }

// Stat is [os.Stat].
func Stat(path string) (fs.FileInfo, error) {
	archive, inner, err := within(path)
	switch {
	case err != nil:
		return nil, err
	case archive == nil:
		return os.Stat(path)
	}
	return fs.Stat(archive, inner)
}

// Exists reports whether there is a file or a folder at a path, be it a damaged zip file.
func Exists(path string) bool {
	_, err := os.Stat(path)
	if err != nil {
		_, err = Stat(path)
	}
	return err == nil
}

// DirFS is [os.DirFS], for a path that [Stat] has found.
func DirFS(path string) fs.FS {
	if archive, inner, _ := within(path); archive != nil {
		if folder, err := fs.Sub(archive, inner); err == nil {
			return folder
		}
	}
	return os.DirFS(path)
}

// ReadDir is [os.ReadDir].
func ReadDir(path string) ([]fs.DirEntry, error) { return fs.ReadDir(DirFS(path), ".") }

// within finds the zip file that a path leads into, if any, and the rest of the path.
func within(path string) (archive *zip.Reader, inner string, err error) {
	if !strings.Contains(strings.ToLower(path), ".zip") {
		return nil, "", nil
	}
	path = filepath.Clean(path)
	for outer := path; outer != filepath.Dir(outer); outer = filepath.Dir(outer) {
		if info, missing := os.Stat(outer); IsZip(outer) && missing == nil && info.Mode().IsRegular() {
			inner, _ = filepath.Rel(outer, path)
			archive, err = openZip(outer, info)
			return archive, filepath.ToSlash(inner), err
		}
	}
	return nil, "", nil
}

// lastZip spares each file of an archive from reading it again.
var lastZip struct {
	sync.Mutex
	info    fs.FileInfo
	archive *zip.Reader
}

func openZip(path string, info fs.FileInfo) (*zip.Reader, error) {
	lastZip.Lock()
	defer lastZip.Unlock()
	if last := lastZip.info; last != nil && os.SameFile(last, info) && last.Size() == info.Size() && last.ModTime().Equal(info.ModTime()) {
		return lastZip.archive, nil
	}
	if info.Size() > maxZipSize {
		return nil, fmt.Errorf("the zip file is larger than the limit of %d MB", maxZipSize>>20)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errors.New("this is no zip file, or a damaged one")
	}
	// The reader holds each file to the size that it declares.
	var size uint64
	for _, f := range archive.File {
		size += min(f.UncompressedSize64, maxUnzipped+1)
	}
	if size > maxUnzipped || len(archive.File) > maxZipFiles {
		return nil, fmt.Errorf("the zip file holds more than the limit of %d MB or %d files", maxUnzipped>>20, maxZipFiles)
	}
	lastZip.info, lastZip.archive = info, archive
	return archive, nil
}
