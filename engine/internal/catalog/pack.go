package catalog

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// prefix starts the id of every option and quantity, which keeps them apart from any code's rules.
const prefix = Key + "."

// Pack returns the product's rules and expressions as a pack. Plain values are left to Values, so
// all variants with the same expressions get the same pack and share one compiled program.
//
// A bare pack has no expressions or rules but the shared ones, and compiles under any code.
func (c *Choice) Pack(bare bool) (*rulebook.Pack, error) {
	p, key := c.Product, strings.Builder{}
	fmt.Fprint(&key, c.code, bare)
	var compiled []*Cell
	for _, cell := range c.cells {
		switch {
		case bare || !c.isCompiled(cell):
			continue
		case cell.IsExpr:
			fmt.Fprintf(&key, " %p", cell)
		default:
			fmt.Fprintf(&key, " %p %s", cell.table, cell.row.Key)
		}
		compiled = append(compiled, cell)
	}
	p.mu.Lock()
	pack := p.packs[key.String()]
	if pack == nil {
		pack = sync.OnceValues(func() (*rulebook.Pack, error) { return p.newPack(c.code, compiled, bare) })
		p.packs[key.String()] = pack
	}
	p.mu.Unlock()
	return pack()
}

// isCompiled reports whether a cell is part of an expression: its own, or one that picks among the
// tables with a `when`.
func (c *Choice) isCompiled(cell *Cell) bool {
	return cell.IsExpr || slices.ContainsFunc(c.cells, func(other *Cell) bool {
		return other.table.When.Given() && other.row.Key == cell.row.Key
	})
}

func (p *Product) newPack(code Code, compiled []*Cell, bare bool) (*rulebook.Pack, error) {
	mappings := []source.Node{p.declarations(p.shared.root), sections(p.shared.root, code), p.declarations(p.root), p.choosers()}
	if !bare {
		mappings = append(mappings, sections(p.root, code))
	}
	return rulebook.NewPack(rulebook.Pack{
		ID: p.ID, Kind: rulebook.Vendor, Title: strings.TrimSpace(p.Maker + " " + p.Title), Source: dated(p.Assessment, p.Date),
		Version: p.Date, Pos: p.Pos, Warning: p.Warning(), Dir: path.Dir(p.Pos.File), BuiltIn: p.BuiltIn, Hash: p.hash,
		SharedFile: p.shared.root.File,
		Finish:     func(book *rulebook.Book) error { return p.finish(book, compiled) },
	}, mappings...)
}

// sections returns the rules of a file that hold under a code.
func sections(root source.Node, code Code) source.Node {
	mapping := &yaml.Node{Kind: yaml.MappingNode}
	for _, section := range rulebook.Sections {
		list := &yaml.Node{Kind: yaml.SequenceNode}
		for _, item := range root.Get(section.Name).Items() {
			if !code.admits(item) {
				continue
			}
			entry := *item.YAML
			if i := slices.Index(entry.Content, item.Get("codes").YAML); i > 0 {
				entry.Content = slices.Concat(entry.Content[:i-1], entry.Content[i+1:])
			}
			list.Content = append(list.Content, &entry)
		}
		mapping.Content = append(mapping.Content, scalar(root.Pos(), section.Name), list)
	}
	return source.Node{File: root.File, YAML: mapping}
}

// declarations turns a file's quantities into inputs.
func (p *Product) declarations(root source.Node) source.Node {
	var inputs []*yaml.Node
	for _, q := range root.Get("quantities").Fields(&source.Problems{}) {
		// A stored catalogue may declare a name that has become a shared one since.
		if own := p.root.Get("quantities").Get(q.Name); root != p.root && own.Exists() && !q.Value.Get("default").Exists() {
			continue
		}
		input := entry(q.Pos, "id", prefix+q.Name, "key", prefix+q.Name, "silent", "true")
		input.Content = append(input.Content, q.Value.YAML.Content...)
		inputs = append(inputs, input)
	}
	return inputsSection(root, inputs)
}

// choosers declares the keys with which a design names the product and its options.
func (p *Product) choosers() source.Node {
	inputs := []*yaml.Node{entry(p.Pos, "id", Key, "replaces", "true", "key", p.Section+"."+Key)}
	for _, o := range p.Options {
		if o.Unit != units.None {
			continue // the code declares it
		}
		input, choices := entry(o.Pos, "id", prefix+o.Name, "key", p.Section+"."+o.Name, "title", o.Title), entry(o.Pos, o.Choices...)
		choices.Kind = yaml.SequenceNode
		input.Content = append(input.Content, scalar(o.Pos, "choices"), choices)
		inputs = append(inputs, input)
	}
	return inputsSection(p.root, inputs)
}

func inputsSection(root source.Node, inputs []*yaml.Node) source.Node {
	mapping := entry(root.Pos(), "inputs")
	mapping.Content = append(mapping.Content, &yaml.Node{Kind: yaml.SequenceNode, Content: inputs})
	return source.Node{File: root.File, YAML: mapping}
}

func entry(pos source.Pos, keysAndValues ...string) *yaml.Node {
	mapping := &yaml.Node{Kind: yaml.MappingNode, Line: pos.Line, Column: pos.Column}
	for _, text := range keysAndValues {
		mapping.Content = append(mapping.Content, scalar(pos, text))
	}
	return mapping
}

func scalar(pos source.Pos, text string) *yaml.Node {
	return &yaml.Node{Kind: yaml.ScalarNode, Value: text, Line: pos.Line, Column: pos.Column}
}
