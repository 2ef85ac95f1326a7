// Package folder finds the packs, catalogues and designs under the paths that a user names.
package folder

import (
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// The folders that lie beside a pack's rules.
const (
	fixturesDir = "fixtures"
	catalogsDir = "catalogs"
)

// Contents is what some paths hold.
type Contents struct {
	// Packs are folders, or names that may be the ids of built-in packs.
	Packs             []string
	Catalogs, Designs []File
}

// File is a catalogue or a design, with the folders that it is shipped with.
type File struct {
	Path string
	Home Home
}

// Home names a vendor's pack and folder of catalogues. Either may be "".
type Home struct{ Pack, Catalogs string }

type finder struct {
	Contents
	seen map[string]bool
	ps   source.Problems
}

// Find searches files and folders. With problems, it returns both what it found and the error.
func Find(paths []string) (Contents, error) {
	f := finder{seen: map[string]bool{}}
	for _, path := range paths {
		switch info, err := source.Stat(path); {
		case err != nil:
			f.addPack(path)
		case info.IsDir():
			f.walk(filepath.Clean(path))
		case isPack(filepath.Dir(path)):
			f.addPack(filepath.Dir(path))
		default:
			f.addFile(filepath.Clean(path), true)
		}
	}
	return f.Contents, f.ps.Err()
}

// Key is the same for every spelling of a path.
func Key(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute
	}
	return path
}

func (f *finder) isNew(path string) bool {
	seen := f.seen[Key(path)]
	f.seen[Key(path)] = true
	return !seen
}

func isPack(dir string) bool { return source.Exists(filepath.Join(dir, rulebook.Manifest)) }

func (f *finder) addPack(dir string) {
	if f.isNew(dir) {
		f.Packs = append(f.Packs, dir)
	}
}

func (f *finder) walk(dir string) {
	entries, err := source.ReadDir(dir)
	if err != nil {
		f.ps.Merge(source.FileError(dir, err))
	}
	inPack := isPack(dir)
	if inPack {
		f.addPack(dir)
	}
	for _, entry := range entries {
		name := entry.Name()
		switch path := filepath.Join(dir, name); {
		case strings.HasPrefix(name, "."), inPack && name != fixturesDir && name != catalogsDir:
		case entry.IsDir():
			f.walk(path)
		case rulebook.IsYAML(name):
			f.addFile(path, true)
		case strings.EqualFold(filepath.Ext(name), ".json"):
			f.addFile(path, false)
		}
	}
}

// addFile tells a design from a catalogue by its keys. Unless it must be one of them, as a saved
// result need not, any other file is passed over.
func (f *finder) addFile(path string, must bool) {
	if !f.isNew(path) {
		return
	}
	var root source.Node
	data, err := source.ReadFile(path)
	if err == nil {
		root, err = source.Parse(path, data)
	}
	has := func(keys ...string) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return root.Get(key).Exists() })
	}
	home, under := homeOf(path)
	switch file := (File{path, home}); {
	case err != nil:
		f.ps.Merge(err)
	case has("loads", "expect"):
		f.Designs = append(f.Designs, file)
	// What all products share lies among the built-in catalogues.
	case !must || under == catalogsDir && filepath.Base(filepath.Dir(Key(path))) == "shared" && !has("tables"):
	case under == catalogsDir || has("tables", "assessment"):
		f.Catalogs = append(f.Catalogs, file)
	case under == fixturesDir || has("concrete", "anchors"):
		f.Designs = append(f.Designs, file)
	case slices.ContainsFunc(rulebook.Sections, func(s rulebook.Section) bool { return has(s.Name) }):
		f.ps.Add(root.Pos(), "these rules belong to no pack: the folder has no %s", rulebook.Manifest)
	default:
		f.ps.Add(root.Pos(), "this file is neither part of a pack, nor a catalogue, nor a design")
	}
}

// homeOf looks upward for the fixtures or catalogs folder that a file is under, and then beside
// that folder for a pack and catalogues.
func homeOf(path string) (home Home, under string) {
	for dir := filepath.Dir(path); Key(dir) != filepath.Dir(Key(dir)); dir = filepath.Join(dir, "..") {
		if under = filepath.Base(Key(dir)); under != fixturesDir && under != catalogsDir {
			continue
		}
		parent := filepath.Join(dir, "..")
		if catalogs := filepath.Join(parent, catalogsDir); source.Exists(catalogs) {
			home.Catalogs = catalogs
		}
		home.Pack = onlyPackIn(parent)
		return home, under
	}
	return Home{}, ""
}

// onlyPackIn returns dir if it is a pack, else the pack in its folder rules if there is just one.
func onlyPackIn(dir string) string {
	rules := filepath.Join(dir, "rules")
	for _, candidate := range []string{dir, rules} {
		if isPack(candidate) {
			return candidate
		}
	}
	if manifests, _ := fs.Glob(source.DirFS(rules), "*/"+rulebook.Manifest); len(manifests) == 1 {
		return filepath.Join(rules, filepath.Dir(manifests[0]))
	}
	return ""
}
