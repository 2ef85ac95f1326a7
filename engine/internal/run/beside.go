package run

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// brought is what the paths in a design file add to a checker.
type brought struct {
	library *rulebook.Library
	shelf   *catalog.Shelf
	// packs are by the path as it is written. That of a catalogue has none.
	packs map[string][]*rulebook.Pack
	// codes are the editions and annexes among them.
	codes []*rulebook.Pack
}

// isPath tells a folder or a zip file from the id of a pack.
func isPath(name string) bool {
	return strings.ContainsAny(name, `/\`) || strings.HasPrefix(name, ".") || source.IsZip(name)
}

func pathsIn(file *design.File) (packs, all []source.Node) {
	packs = slices.DeleteFunc(slices.Clone(file.Packs), func(n source.Node) bool { return !isPath(n.Raw()) })
	return packs, slices.Concat(packs, file.Catalogs)
}

// Beside returns a checker that also has the packs and catalogues that a design names relative to
// its file. It is the only way by which a design gets a path read. The options' own win over them.
func (c *Checker) Beside(path string, data []byte) (*Checker, error) {
	lower := bytes.ToLower(data)
	if c.Options.Set == nil && source.MarkedEncoding(data) == nil && !bytes.Contains(lower, []byte("packs")) && !bytes.Contains(lower, []byte("catalogs")) {
		return c, nil
	}
	file, _ := design.Open(path, data, c.Options.Set) // reading the design reports its problems
	if file == nil {
		return c, nil
	}
	packs, all := pathsIn(file)
	if len(all) == 0 {
		return c, nil
	}
	key := fmt.Sprint(filepath.Dir(path), len(packs))
	for _, n := range all {
		key += "\x00" + n.Raw()
	}
	// The designs of one folder share their packs, and so their compiled programs.
	kept, known := c.brought.Load(key)
	if !known {
		b, err := c.bring(filepath.Dir(path), packs, file.Catalogs)
		if err != nil {
			return nil, err
		}
		kept, _ = c.brought.LoadOrStore(key, b)
	}
	b, _ := kept.(*brought)
	beside := *c
	beside.Library, beside.Shelf, beside.Own, beside.named = b.library, b.shelf, slices.Concat(b.codes, c.Own), b.packs
	beside.brought = &sync.Map{}
	return &beside, nil
}

// ParseFile is ParseWith for the content of a file, which may name packs and catalogues beside it.
func (c *Checker) ParseFile(path string, data []byte, loads LoadSource) (*Design, error) {
	beside, err := c.Beside(path, data)
	if err != nil {
		return nil, err
	}
	return beside.ParseWith(path, data, loads)
}

func (c *Checker) bring(dir string, packs, catalogs []source.Node) (*brought, error) {
	b := &brought{library: c.Library.Clone(), shelf: c.Shelf.Clone(), packs: map[string][]*rulebook.Pack{}}
	var ps source.Problems
	for i, named := range slices.Concat(packs, catalogs) {
		if named.Text(&ps) == "" {
			continue
		}
		path := filepath.FromSlash(strings.ReplaceAll(named.Raw(), `\`, "/"))
		if !filepath.IsAbs(path) {
			path = filepath.Join(dir, path)
		}
		if _, again := b.packs[named.Raw()]; !again {
			b.packs[named.Raw()] = nil
		}
		switch info, err := source.Stat(path); {
		case !source.Exists(path) && c.PassOverMissing:
		case err != nil:
			ps.Add(named.Pos(), "%v", source.FileError(path, err))
		case !info.IsDir() && !info.Mode().IsRegular():
			ps.Add(named.Pos(), "%s is neither a file nor a folder", path)
		case i < len(packs):
			ps.Merge(b.addPacks(named.Raw(), path, c.Own))
		default:
			_, err := b.shelf.Add(path)
			ps.Merge(err)
		}
	}
	return b, ps.Err()
}

func (b *brought) addPacks(written, path string, own []*rulebook.Pack) error {
	packs, err := b.library.Open(path)
	for _, pack := range packs {
		i := slices.IndexFunc(own, func(p *rulebook.Pack) bool { return p.ID == pack.ID })
		switch {
		case i >= 0:
			b.library.Keep(own[i])
			pack = own[i]
		case pack.Kind != rulebook.Vendor && !slices.ContainsFunc(own, func(p *rulebook.Pack) bool { return p.Kind == pack.Kind }):
			b.codes = append(b.codes, pack)
		}
		if pack.Kind == rulebook.Vendor {
			b.packs[written] = append(b.packs[written], pack)
		}
		err = errors.Join(err, b.shelf.AddOfPack(pack.Dir))
	}
	return err
}

// namedPacks returns the vendor packs that a design opts into, in its order.
func (c *Checker) namedPacks(file *design.File) ([]*rulebook.Pack, error) {
	var ps source.Problems
	_, paths := pathsIn(file)
	for _, named := range paths {
		if _, brought := c.named[named.Raw()]; !brought {
			ps.Add(named.Pos(), "%q is a path, and is read only for a design that is itself read from a file; "+
				"remove it, and give it with --rules or --catalog", named.Raw())
		}
	}
	var packs []*rulebook.Pack
	for _, named := range file.Packs {
		if isPath(named.Raw()) {
			packs = append(packs, c.named[named.Raw()]...)
		} else if pack, err := c.Library.Pack(named.Raw(), rulebook.Vendor); err == nil {
			packs = append(packs, pack)
		} else {
			ps.Add(named.Pos(), "%v; a folder is written ./%s", err, named.Raw())
		}
	}
	return packs, ps.Err()
}
