package rulebook

import (
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Library finds packs by id. It reads a built-in pack only when it is asked for, so the number of
// packs costs nothing at the start.
type Library struct {
	builtIn fs.FS
	mu      sync.Mutex
	packs   map[string]*Pack
	warned  map[warned]*Pack
}

type warned struct {
	pack     *Pack
	sentence string
}

// NewLibrary returns a library of the packs in the folders of builtIn.
func NewLibrary(builtIn fs.FS) *Library {
	return &Library{builtIn: builtIn, packs: map[string]*Pack{}, warned: map[warned]*Pack{}}
}

// BuiltIn lists the ids of the built-in packs of one kind, or of every kind for "".
func (l *Library) BuiltIn(kind string) []string {
	manifests, _ := fs.Glob(l.builtIn, "*/"+Manifest)
	var ids []string
	for _, manifest := range manifests {
		if id := path.Dir(manifest); kind == "" || l.kindOf(id) == kind {
			ids = append(ids, id)
		}
	}
	return ids
}

// kindOf is "" unless the id is that of a built-in pack.
func (l *Library) kindOf(id string) string {
	data, _ := fs.ReadFile(l.builtIn, id+"/"+Manifest)
	root, _ := source.Parse(id, data)
	return root.Get("kind").Raw()
}

// Has returns the error that Pack would for an unknown id, without reading a built-in pack's rules.
func (l *Library) Has(id, kind string) error {
	if l.kindOf(id) == kind {
		return nil
	}
	_, err := l.Pack(id, kind)
	return err
}

// Pack returns the pack with an id. Its kind must be the one given, unless that is "".
func (l *Library) Pack(id, kind string) (*Pack, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	pack := l.packs[id]
	if id = strings.ToLower(id); pack == nil {
		pack = l.packs[id]
	}
	if pack == nil && slices.Contains(l.BuiltIn(""), id) {
		var err error
		if pack, err = l.reader(id)(); err != nil {
			return nil, err
		}
		l.packs[id] = pack
	}
	if pack == nil || kind != "" && pack.Kind != kind {
		known, noun := l.BuiltIn(kind), map[string]string{"": "pack", Edition: "code", Annex: Annex, Vendor: "pack"}[kind]
		return nil, fmt.Errorf("unknown %s %q (built in: %s)%s", noun, id, strings.Join(known, ", "), source.Suggest(id, known))
	}
	return pack, nil
}

// embedded holds the reader of each pack that is part of the program. Such a pack never changes, so
// all libraries share it.
var embedded = struct {
	sync.Mutex
	readers map[embeddedPack]func() (*Pack, error)
}{readers: map[embeddedPack]func() (*Pack, error){}}

type embeddedPack struct {
	files embed.FS
	id    string
}

func (l *Library) reader(id string) func() (*Pack, error) {
	builtIn := l.builtIn
	read := func() (*Pack, error) {
		folder, err := fs.Sub(builtIn, id)
		if err != nil {
			return nil, err
		}
		pack, err := ReadPack(folder, "rules/"+id)
		if err == nil {
			pack.BuiltIn = true
		}
		return pack, err
	}
	files, isEmbedded := builtIn.(embed.FS)
	if !isEmbedded {
		return read
	}
	embedded.Lock()
	defer embedded.Unlock()
	key := embeddedPack{files, id}
	if embedded.readers[key] == nil {
		embedded.readers[key] = sync.OnceValues(read)
	}
	return embedded.readers[key]
}

// Open reads the pack in a folder or a zip file, or each pack in its subfolders, and makes them known by their
// ids. Where there is no such folder, a built-in pack of that name is taken. With problems, it
// returns both what it could read and the error.
func (l *Library) Open(dir string) ([]*Pack, error) {
	if _, err := source.Stat(dir); err != nil {
		if !slices.Contains(l.BuiltIn(""), dir) {
			return nil, source.FileError(dir, err)
		}
		pack, err := l.Pack(dir, "")
		if err != nil {
			return nil, err
		}
		return []*Pack{pack}, nil
	}
	folders := []string{dir}
	if !source.Exists(filepath.Join(dir, Manifest)) {
		if manifests, _ := fs.Glob(source.DirFS(dir), "*/"+Manifest); len(manifests) > 0 {
			folders = nil
			for _, manifest := range manifests {
				folders = append(folders, filepath.Join(dir, filepath.Dir(manifest)))
			}
		}
	}
	var packs []*Pack
	var ps source.Problems
	for _, folder := range folders {
		pack, err := ReadPack(source.DirFS(folder), filepath.ToSlash(folder))
		ps.Merge(err)
		if pack != nil {
			packs = append(packs, pack)
			l.Keep(pack)
		}
	}
	return packs, ps.Err()
}

// Keep makes a pack known by its id.
func (l *Library) Keep(pack *Pack) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.packs[pack.ID] = pack
}

// Clone returns a library of the same packs, to which others can be added.
func (l *Library) Clone() *Library {
	l.mu.Lock()
	defer l.mu.Unlock()
	return &Library{builtIn: l.builtIn, packs: maps.Clone(l.packs), warned: maps.Clone(l.warned)}
}

// Lineage returns a pack after all the packs that it extends.
func (l *Library) Lineage(pack *Pack) ([]*Pack, error) {
	lineage := []*Pack{pack}
	for pack.Extends != "" {
		parent, err := l.Pack(pack.Extends, "")
		if err != nil {
			return nil, At(pack.Pos, err)
		}
		if slices.Contains(lineage, parent) {
			return nil, source.Errorf(pack.Pos, "pack %s extends itself, through %s", parent.ID, pack.ID)
		}
		lineage, pack = slices.Insert(lineage, 0, parent), parent
	}
	return lineage, nil
}

// Warned returns a pack with one more sentence in its warning: the same one for the same sentence,
// so that its stack is compiled once.
func (l *Library) Warned(pack *Pack, sentence string) *Pack {
	l.mu.Lock()
	defer l.mu.Unlock()
	key := warned{pack, sentence}
	if l.warned[key] == nil {
		changed := *pack
		changed.Warning = strings.TrimPrefix(pack.Warning+". "+sentence, ". ")
		l.warned[key] = &changed
	}
	return l.warned[key]
}

// At places the problems in err that have no place yet.
func At(pos source.Pos, err error) error {
	var ps source.Problems
	for _, p := range source.Split(err) {
		if p.Pos.File == "" {
			p.Pos = pos
		}
		ps.Merge(p)
	}
	return ps.Err()
}

// Stack orders an edition, after what it extends, and its overlays. An overlay that was written
// for another edition is an error.
func (l *Library) Stack(edition *Pack, overlays ...*Pack) ([]*Pack, error) {
	stack, err := l.Lineage(edition)
	if err != nil {
		return nil, err
	}
	for _, overlay := range overlays {
		lineage, err := l.Lineage(overlay)
		if err != nil {
			return nil, err
		}
		for _, pack := range lineage {
			if slices.Contains(stack, pack) {
				continue
			}
			if pack.Kind == Edition {
				return nil, source.Errorf(overlay.Pos, "%s %s is written for %s, and cannot be used with %s",
					overlay.Kind, overlay.ID, overlay.Extends, edition.ID)
			}
			if !holdsAny(stack, pack.under) {
				return nil, source.Errorf(pack.under[0].Pos(), "%s %s cannot be used with %s, which its `under` does not name", pack.Kind, pack.ID, edition.ID)
			}
			stack = append(stack, pack)
		}
	}
	return stack, nil
}
