package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// newFile is a file that `check new` writes.
type newFile struct{ path, content string }

var notInPackID = regexp.MustCompile(`[^a-z0-9]+`)

// packID names a pack after its folder, but never as a built-in pack, which it would hide. The
// spare word stands in for, or is added to, a name that will not do.
func packID(dir, spare string) (string, error) {
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return "", err
	}
	id := cmp.Or(strings.Trim(notInPackID.ReplaceAllString(strings.ToLower(filepath.Base(absolute)), "-"), "-"), spare)
	packs, err := engine.BuiltInPacks()
	// --annex reads none as no annex, and YAML reads null as no value.
	if id == "none" || id == "null" || slices.ContainsFunc(packs, func(p engine.Pack) bool { return p.ID == id }) {
		id += "-" + spare
	}
	return id, err
}

// writePack fills a new or empty folder.
func writePack(dir string, files ...newFile) error {
	if extension := extensionOf(dir); extension == "yaml" || extension == "yml" {
		return fmt.Errorf("%s: a pack is a folder; name one such as %s", dir, strings.TrimSuffix(dir, filepath.Ext(dir)))
	}
	entries, err := os.ReadDir(dir)
	visible := slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return !strings.HasPrefix(e.Name(), ".") })
	if _, absent := os.Lstat(dir); visible || err != nil && absent == nil {
		return fmt.Errorf("%s: already exists; name a new or empty folder", dir)
	}
	for i, file := range files {
		if err := file.create(); err != nil {
			for _, written := range files[:i] {
				_ = os.Remove(written.path)
				if parent := filepath.Dir(written.path); parent != dir {
					_ = os.Remove(parent)
				}
			}
			return err
		}
	}
	return nil
}

// create writes the whole file or none of it, and never over another.
func (f newFile) create() error {
	if err := os.MkdirAll(filepath.Dir(f.path), 0o755); err != nil {
		return err
	}
	file, err := os.OpenFile(f.path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s: already exists; name a new file", f.path)
	} else if err != nil {
		return err
	}
	_, err = file.WriteString(f.content)
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(f.path))
	}
	return nil
}
