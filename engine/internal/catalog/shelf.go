// Package catalog reads product catalogues, and turns the product that a design chooses into a
// pack and values for its inputs.
package catalog

import (
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Folder is where a pack keeps its catalogues.
const Folder = "catalogs"

// Shelf finds products by id. A built-in product's id is its file's name, so none is read until
// it is asked for.
type Shelf struct {
	files map[string]file
	// settled holds the ids that a clone may not give to other files.
	settled map[string]bool
	// Shared gives what every product has.
	Shared func() (*Shared, error)
}

type file struct {
	// path is empty for a built-in file.
	path    string
	product func() (*Product, error)
}

// NewShelf returns a shelf of the products in builtIn.
func NewShelf(builtIn fs.FS) *Shelf {
	s := &Shelf{files: map[string]file{}, Shared: sync.OnceValues(func() (*Shared, error) { return readShared(builtIn) })}
	names, _ := fs.Glob(builtIn, "*.yaml")
	for _, name := range names {
		shown := path.Join(Folder, name)
		s.put(idOf(shown), shown, "", func() ([]byte, error) { return source.ReadFS(builtIn, name, shown) })
	}
	return s
}

func idOf(name string) string {
	return strings.ToLower(strings.TrimSuffix(filepath.Base(name), filepath.Ext(name)))
}

// statedID is the id that a file states, or else its name. What is wrong with the file is reported
// only if its product is used.
func statedID(name string) string {
	data, _ := source.ReadFile(name)
	root, _ := source.Parse(name, data)
	return idIn(root, name)
}

func idIn(root source.Node, name string) string {
	return cmp.Or(strings.ToLower(root.Get("id").Raw()), idOf(name))
}

// Clone returns a shelf of the same products. Files added to it yield to those that were added here.
func (s *Shelf) Clone() *Shelf {
	clone := &Shelf{files: maps.Clone(s.files), Shared: s.Shared, settled: map[string]bool{}}
	for id, f := range s.files {
		clone.settled[id] = f.path != ""
	}
	return clone
}

func (s *Shelf) put(id, shown, onDisk string, content func() ([]byte, error)) {
	s.files[id] = file{onDisk, sync.OnceValues(func() (*Product, error) {
		shared, err := s.Shared()
		if err != nil {
			return nil, err
		}
		data, err := content()
		if err != nil {
			return nil, err
		}
		return read(shown, data, shared, onDisk == "")
	})}
}

// Add shelves a catalogue file, or those of a folder or its catalogs/, and returns their ids. It
// must not be called once the shelf is in use.
func (s *Shelf) Add(place string) ([]string, error) {
	paths, err := catalogFiles(place)
	if err != nil {
		return nil, err
	}
	if len(paths) == 0 {
		return nil, source.Errorf(source.Pos{File: place}, "the folder has no catalogue; a catalogue is a .yaml file")
	}
	return s.addFiles(paths)
}

// AddOfPack shelves the catalogues that a pack's folder brings, if any.
func (s *Shelf) AddOfPack(dir string) error {
	if !isFolder(filepath.Join(dir, Folder)) {
		return nil
	}
	paths, err := catalogFiles(dir)
	if err == nil {
		_, err = s.addFiles(paths)
	}
	return err
}

func (s *Shelf) addFiles(paths []string) ([]string, error) {
	var ids []string
	var ps source.Problems
	for _, name := range paths {
		id := statedID(name)
		switch old := s.files[id].path; {
		case s.settled[id]:
		case old == "":
			s.put(id, filepath.ToSlash(name), name, func() ([]byte, error) { return source.ReadFile(name) })
		case !sameFile(old, name):
			ps.Add(source.Pos{File: name}, "the product %s is also in %s", id, old)
		}
		ids = append(ids, id)
	}
	return ids, ps.Err()
}

func sameFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return a == b || os.SameFile(first, second)
}

func isFolder(name string) bool {
	info, err := source.Stat(name)
	return err == nil && info.IsDir()
}

func catalogFiles(place string) ([]string, error) {
	if info, err := source.Stat(place); err != nil {
		return nil, source.FileError(place, err)
	} else if !info.IsDir() {
		return []string{place}, nil
	}
	if inner := filepath.Join(place, Folder); isFolder(inner) {
		place = inner
	} else if packed, _ := fs.Glob(source.DirFS(place), "[^_]*/"+Folder); source.IsZip(place) && len(packed) == 1 {
		place = filepath.Join(place, packed[0]) // the one folder that was packed
	}
	entries, err := source.ReadDir(place)
	if err != nil {
		return nil, source.FileError(place, err)
	}
	var paths []string
	for _, entry := range entries {
		if name := entry.Name(); !entry.IsDir() && rulebook.IsYAML(name) && name != rulebook.Manifest && name[0] != '.' {
			paths = append(paths, filepath.Join(place, name))
		}
	}
	return paths, nil
}

// IDs lists the products in alphabetical order.
func (s *Shelf) IDs() []string { return slices.Sorted(maps.Keys(s.files)) }

// Product reads a product once. With problems, it may return both what it could read and the error.
func (s *Shelf) Product(id string) (*Product, error) {
	f, ok := s.files[strings.ToLower(id)]
	if !ok {
		return nil, fmt.Errorf("unknown product %q (`check catalog` lists them, and --catalog adds yours)%s", id, source.Suggest(id, s.IDs()))
	}
	return f.product()
}
