package rulebook

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Manifest is the file that makes a folder a pack.
const Manifest = "pack.yaml"

// The kinds of pack. A foundation holds what editions share, and is never used alone.
const (
	Foundation = "foundation"
	Edition    = "edition"
	Annex      = "annex"
	Vendor     = "vendor"
)

// ManifestKeys lists the keys of a manifest. It may also hold the sections of any other file.
var ManifestKeys = []string{"id", "kind", "title", "source", "version", "extends", "amends", "confirms", "warning"}

// dataFolders hold a pack's designs and products, not its rules.
var dataFolders = []string{"fixtures", "catalogs"}

// Pack is a folder of rules.
type Pack struct {
	ID, Kind, Title, Source, Version string
	Pos                              source.Pos
	// Extends is the pack that this one builds on.
	Extends string
	// Amends marks an edition that keeps the clause numbers of the one it extends.
	Amends bool
	// Confirms lists the national parameters for which an annex is known to keep the recommended value.
	Confirms []string
	// Warning goes into every result that uses the pack.
	Warning string
	// Dir is the folder as shown in messages.
	Dir     string
	BuiltIn bool
	// SharedFile is a built-in file whose rules a product's pack has beside its own.
	SharedFile string
	// Hash is the SHA-256 of the pack's file names and contents.
	Hash string
	// Finish, unless nil, completes a book once the whole stack is in it.
	Finish func(*Book) error

	entries []entry
	files   []string
	reuse   *reuse
	under   []source.Node
}

// FileKeys lists what any file of a pack may hold beside its sections.
var FileKeys = []string{ReuseKey, UnderKey}

// NewPack makes a pack of the rule sections in some mappings, such as a product's own rules.
func NewPack(header Pack, mappings ...source.Node) (*Pack, error) {
	var ps source.Problems
	for _, sections := range mappings {
		header.entries = append(header.entries, readEntries(sections, &ps)...)
	}
	return &header, ps.Err()
}

type packFile struct {
	name    string
	data    []byte
	root    source.Node
	entries []entry
	ps      source.Problems
}

// ReadPack reads the pack at the root of fsys, whose folder is called dir in messages. With
// problems in its rules, it returns both what it could read and the error.
func ReadPack(fsys fs.FS, dir string) (*Pack, error) {
	if _, err := fs.Stat(fsys, Manifest); err != nil && !errors.Is(err, fs.ErrPermission) {
		return nil, source.Errorf(source.Pos{File: dir}, "not a pack: the folder has no %s", Manifest)
	}
	names, err := ruleFiles(fsys)
	if err != nil {
		return nil, source.FileError(dir, err)
	}
	if !slices.Contains(names, Manifest) {
		return nil, source.Errorf(source.Pos{File: dir}, "not a pack: %s is not a file, or is spelt in other letters", Manifest)
	}
	files := make([]packFile, len(names))
	var reading sync.WaitGroup
	for i, name := range names {
		reading.Go(func() { files[i].read(fsys, dir, name) })
	}
	reading.Wait()

	var ps source.Problems
	pack, hash := &Pack{Dir: dir}, sha256.New()
	for _, file := range files {
		ps.Merge(file.ps.Err())
		pack.entries = append(pack.entries, file.entries...)
		if u := readReuse(file.root.Get(ReuseKey), &ps); u != nil && pack.reuse != nil {
			ps.Add(u.from.Pos(), "a pack has one `reuse`, and the first is at %s; take single rules with `from`", pack.reuse.from.Pos())
		} else if u != nil {
			pack.reuse = u
		}
		pack.files = append(pack.files, path.Join(dir, file.name))
		// Line ends are left out, so that a checkout on Windows is the same pack.
		text := strings.ReplaceAll(string(file.data), "\r\n", "\n")
		_, _ = fmt.Fprintf(hash, "%s\x00%d\x00%s", file.name, len(text), text)
		if file.name == Manifest && file.root.Exists() {
			pack.describe(file.root, &ps)
		}
	}
	pack.Hash = hex.EncodeToString(hash.Sum(nil))
	if u := pack.reuse; u != nil && len(u.without) > 0 && u.from.Raw() == pack.Extends {
		ps.Add(u.without[0].Pos(), "a pack has every rule of the one that it extends; to leave some out, extend what %s extends", pack.Extends)
	}
	if pack.ID == "" {
		return nil, ps.Err()
	}
	return pack, ps.Err()
}

func ruleFiles(fsys fs.FS) ([]string, error) {
	var names []string
	err := fs.WalkDir(fsys, ".", func(name string, d fs.DirEntry, err error) error {
		switch {
		case err != nil || name == ".":
			return err
		case d.IsDir() && (strings.HasPrefix(d.Name(), ".") || slices.Contains(dataFolders, name)):
			return fs.SkipDir
		case !d.IsDir() && !strings.HasPrefix(d.Name(), ".") && IsYAML(name):
			names = append(names, name)
		}
		return nil
	})
	return names, err
}

// IsYAML reports whether a file's name ends in .yaml or .yml.
func IsYAML(name string) bool {
	extension := strings.ToLower(path.Ext(name))
	return extension == ".yaml" || extension == ".yml"
}

func (f *packFile) read(fsys fs.FS, dir, name string) {
	var err error
	shown := path.Join(dir, name)
	f.name = name
	if f.data, err = source.ReadFS(fsys, name, shown); err == nil {
		f.root, err = source.Parse(shown, f.data)
	}
	switch {
	case err != nil:
		f.root = source.Node{}
		f.ps.Merge(err)
	case name == Manifest:
		f.entries = readEntries(f.root, &f.ps, slices.Concat(ManifestKeys, FileKeys)...)
	default:
		f.entries = readEntries(f.root, &f.ps, FileKeys...)
	}
}

func (p *Pack) describe(root source.Node, ps *source.Problems) {
	text := func(key string) string { return root.Get(key).Text(ps) }
	p.Pos = root.Pos()
	p.ID, p.Kind, p.Title, p.Source = text("id"), text("kind"), text("title"), text("source")
	p.Version, p.Extends, p.Warning = text("version"), text("extends"), text("warning")
	p.Confirms, p.under = root.Get("confirms").Texts(ps), root.Get(UnderKey).Items()
	if amended := text("amends"); amended != "" {
		if p.Kind != Edition || p.Extends != "" && p.Extends != amended {
			ps.Add(root.Get("amends").Pos(), "`amends` is for a pack of the kind edition, and stands in place of `extends`")
		}
		p.Extends, p.Amends = amended, true
	}
	if p.ID == "" {
		ps.Add(p.Pos, "the pack has no id")
	}
	if !slices.Contains([]string{Foundation, Edition, Annex, Vendor}, p.Kind) {
		ps.Add(p.Pos, "a pack's kind is edition, annex or vendor, not %q", p.Kind)
	}
}

// Holds reports whether a place is in one of the pack's files.
func (p *Pack) Holds(pos source.Pos) bool { return slices.Contains(p.files, pos.File) }
