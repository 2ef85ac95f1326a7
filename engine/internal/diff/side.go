package diff

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/rules"
)

// side is a stack under comparison. Each has its own checker, so two drafts may share an id.
type side struct {
	name    string
	checker *run.Checker
	program *graph.Program
	// products are the ids of those that the stack's folders bring.
	products []string
}

func openSide(name string, options run.Options) (*side, error) {
	var ps source.Problems
	var ids, folders, catalogs []string
	builtIn := rulebook.NewLibrary(rules.FS)
	options.Code, options.Annex = "", ""
	for _, part := range splitStack(name) {
		// A bare id means the built-in code or annex even beside a folder of that name, which is ./id.
		switch id := strings.ToLower(part); {
		case part == "":
			ps.Merge(fmt.Errorf("the stack %q lacks a pack; write one such as en1992-4, en1992-4+dk or en1992-4+./my-pack", name))
		case slices.Contains(builtIn.BuiltIn(rulebook.Edition), id):
			ids, options.Code = append(ids, id), id
		case slices.Contains(builtIn.BuiltIn(rulebook.Annex), id):
			ids, options.Annex = append(ids, id), id
		case id == run.NoAnnex:
		case rulebook.IsYAML(part) && filepath.Base(part) != rulebook.Manifest:
			catalogs = append(catalogs, part)
		case source.Exists(part) || strings.ContainsAny(part, `/\`):
			folders = append(folders, part)
		default:
			if _, err := builtIn.Pack(part, ""); err != nil {
				ps.Merge(err)
			} else {
				folders = append(folders, id)
			}
		}
	}
	options.Rules, options.Catalogs = append(folders, options.Rules...), slices.Concat(catalogs, options.Catalogs)
	checker, err := run.Open(options)
	if ps.Merge(err); ps.Len() > 0 {
		return nil, ps.Err()
	}
	var packs []*rulebook.Pack
	for _, id := range ids {
		pack, err := checker.Library.Pack(id, "")
		if err != nil {
			return nil, err
		}
		packs = append(packs, pack)
	}
	s := &side{name: name, checker: checker}
	s.findProducts(catalogs)
	return s, s.settle(append(packs, checker.Own...))
}

// settle fixes the code and the annex, so that a design's own yield, and compiles the stack.
func (s *side) settle(packs []*rulebook.Pack) error {
	c := s.checker
	var lineages []*rulebook.Pack
	for _, pack := range packs {
		lineage, err := c.Library.Lineage(pack)
		if err != nil {
			return err
		}
		for _, layer := range lineage {
			if !slices.ContainsFunc(lineages, func(p *rulebook.Pack) bool { return p.ID == layer.ID }) {
				lineages = append(lineages, layer)
			}
		}
	}
	c.Options.Code, c.Options.Annex = lastOf(packs, rulebook.Edition), lastOf(lineages, rulebook.Annex)
	for _, id := range []string{lastOf(lineages, rulebook.Edition), run.DefaultCode} {
		if c.Options.Code == "" {
			c.Options.Code = id
		}
	}
	if c.Options.Annex == "" {
		c.Options.Annex = run.NoAnnex
	}
	stack, err := c.Stack(&design.File{})
	if err != nil {
		return err
	}
	for _, pack := range packs {
		if !slices.ContainsFunc(stack, func(p *rulebook.Pack) bool { return p.ID == pack.ID }) {
			return fmt.Errorf("the stack %s has no place for the %s %s: it takes one code and one annex, and the packs that they extend",
				s.name, pack.Kind, pack.ID)
		}
	}
	s.program, err = c.Compile(stack)
	return err
}

func lastOf(packs []*rulebook.Pack, kind string) string {
	if pack := (&rulebook.Book{Packs: packs}).Last(kind); pack != nil {
		return pack.ID
	}
	return ""
}

// splitStack splits at each +, unless it is part of the path of a folder that exists.
func splitStack(name string) []string {
	var parts []string
	for pieces := strings.Split(name, "+"); len(pieces) > 0; {
		count := len(pieces)
		for count > 1 && (!strings.ContainsAny(pieces[0], `/\`) || !source.Exists(strings.Join(pieces[:count], "+"))) {
			count--
		}
		parts, pieces = append(parts, strings.TrimSpace(strings.Join(pieces[:count], "+"))), pieces[count:]
	}
	return parts
}

// learnKeysOf lets a design have the keys that only the other stack declares, as it may have those
// of another code.
func (s *side) learnKeysOf(other *side) {
	builtIn := s.checker.InputsOfAll
	s.checker.InputsOfAll = sync.OnceValue(func() []*rulebook.Rule { return slices.Concat(builtIn(), other.program.Book.Inputs()) })
}

func (s *side) describe() Stack {
	stack := Stack{Name: s.name}
	for _, pack := range s.program.Book.Packs {
		stack.Packs = append(stack.Packs, model.DescribePack(pack))
	}
	for _, id := range s.products {
		if product, err := s.checker.Shelf.Product(id); err == nil && len(product.Variants()) > 0 {
			program, _ := s.withProduct(product, product.Variants()[0])
			for _, pack := range program.Book.Packs {
				if !slices.Contains(s.program.Book.Packs, pack) {
					stack.Packs = append(stack.Packs, model.DescribePack(pack))
				}
			}
		}
	}
	return stack
}
