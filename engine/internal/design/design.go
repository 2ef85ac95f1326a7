// Package design reads design files against the inputs that the packs declare.
package design

import (
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Format is the newest version of the design file that this program reads.
const Format = "1"

// TableKey holds what a design says of a table of loads.
const TableKey = "load_table"

// HeaderKeys are the keys of a design that belong to no pack.
var HeaderKeys = []string{"format", "title", "heading", "code", "annex", "packs", "catalogs", "units", "expect", TableKey}

// File is a design whose header has been read. The header decides which packs read the rest.
type File struct {
	Root        source.Node
	Title       string
	Heading     Heading
	Code, Annex source.Node
	// Packs are ids or paths, and Catalogs paths.
	Packs, Catalogs []source.Node
	System          units.System
	// CodePage tells that the file is not Unicode, and was read as Windows-1252.
	CodePage bool
	// Expect holds a fixture's expected results.
	Expect source.Node
}

// Design is what a file gives for the inputs of a book.
type Design struct {
	Values []rulebook.Given
	Cases  []Case
	// Foreign holds the keys that only another code knows.
	Foreign []Foreign
}

// Case is one load case.
type Case struct {
	Name   string
	Pos    source.Pos
	Values []rulebook.Given
}

// Foreign is a key that the design's code does not declare, but another does.
type Foreign struct {
	Key string
	// Ignorable is set where passing over the key cannot make the result unsafe.
	Ignorable bool
}

// Open parses a design, applies the KEY=VALUE settings and reads its header. With problems in the
// header or the settings, it returns both the file and the error.
func Open(name string, data []byte, settings []string) (*File, error) {
	root, err := source.Parse(name, data)
	if err != nil {
		return nil, err
	}
	if !root.IsMap() {
		return nil, source.Errorf(root.Pos(), "a design is a set of keys such as concrete, fastener and loads")
	}
	var ps source.Problems
	findDecimalCommas(root, &ps)
	f := open(root, settings, &ps)
	f.CodePage = !source.IsUnicode(data)
	return f, ps.Err()
}

// With returns a copy of the file with further settings, like Open, and spares it the parsing.
func (f *File) With(settings []string) (*File, error) {
	var ps source.Problems
	changed := open(source.Node{File: f.Root.File, YAML: cloned(f.Root.YAML)}, settings, &ps)
	changed.CodePage = f.CodePage
	return changed, ps.Err()
}

// cloned copies the lists and mappings of a tree. Nothing changes a scalar, so those are shared.
func cloned(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.ScalarNode {
		return n
	}
	clone := *n
	clone.Content = make([]*yaml.Node, len(n.Content))
	for i, child := range n.Content {
		clone.Content[i] = cloned(child)
	}
	return &clone
}

func open(root source.Node, settings []string, ps *source.Problems) *File {
	for _, setting := range settings {
		ps.Merge(set(root, setting))
	}
	f := &File{Root: root, Code: root.Get("code"), Annex: root.Get("annex"), Packs: root.Get("packs").Items(), Expect: root.Get("expect")}
	if title := root.Get("title"); !title.IsNull() {
		f.Title = title.Text(ps)
	}
	f.Heading = readHeading(root.Get("heading"), ps)
	f.Catalogs = root.Get("catalogs").Items()
	f.Code.Text(ps)
	f.Annex.Text(ps)
	if format := root.Get("format"); format.Exists() && format.Raw() != Format {
		ps.Add(format.Pos(), "this program reads design format %s, not %q", Format, format.Raw())
	}
	if f.System = units.SI; strings.EqualFold(root.Get("units").Raw(), string(units.US)) {
		f.System = units.US
	}
	return f
}

// TakeLoads removes the design's own loads, and returns them.
func (f *File) TakeLoads() source.Node {
	loads := f.Root.Get(loadsKey)
	if loads.Exists() {
		_ = put(f.Root.YAML, []string{loadsKey}, nil) // it fails only for a key that is not there
	}
	return loads
}

// Read reads the design against a book's inputs. If a key is unknown to them, it asks elsewhere
// for the inputs of the other codes. It returns what it could read even with an error.
func (f *File) Read(own []*rulebook.Rule, elsewhere func() []*rulebook.Rule) (*Design, error) {
	r := f.read(own, nil)
	if r.sawUnknown && elsewhere != nil {
		r = f.read(own, elsewhere())
	}
	return r.design, r.ps.Err()
}
