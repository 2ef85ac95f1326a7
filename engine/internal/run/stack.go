package run

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/functions"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

const (
	DefaultCode = "en1992-4"
	NoAnnex     = "none"
)

// programs holds, by its packs, a function that compiles each stack once. Different stacks compile
// side by side.
type programs struct {
	mu    sync.Mutex
	byKey map[string]func() (*graph.Program, error)
}

// keep returns the function that is held under a key, or else holds and returns this one.
func (p *programs) keep(key string, compile func() (*graph.Program, error)) func() (*graph.Program, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.byKey == nil {
		p.byKey = map[string]func() (*graph.Program, error){}
	}
	if p.byKey[key] == nil {
		p.byKey[key] = compile
	}
	return p.byKey[key]
}

// Stack chooses a design's packs, in the order edition, annex, product, user.
func (c *Checker) Stack(file *design.File) ([]*rulebook.Pack, error) {
	var ps source.Problems
	edition, err := c.choose(rulebook.Edition, c.Options.Code, file.Code, DefaultCode)
	ps.Merge(err)
	annex, err := c.choose(rulebook.Annex, c.Options.Annex, file.Annex, NoAnnex)
	ps.Merge(err)
	var overlays []*rulebook.Pack
	var unapplied *rulebook.Pack
	if annex != nil && edition != nil && c.Options.Annex == "" && !slices.Contains(c.Own, annex) {
		if _, err := c.Library.Stack(edition, annex); err != nil {
			// A design keeps its annex when it is run under another code for comparison.
			if unapplied, annex = annex, nil; c.Options.Code == "" {
				ps.Add(file.Annex.Pos(), "%s; remove the annex, or add --annex none", source.Split(err)[0].Message)
			}
		}
	}
	if annex != nil {
		overlays = append(overlays, annex)
	}
	if product, err := c.productPack(file, edition); product != nil && err == nil {
		overlays = append(overlays, product)
	} else {
		ps.Merge(err)
	}
	named, err := c.namedPacks(file)
	ps.Merge(err)
	overlays = append(overlays, named...)
	for _, pack := range c.Own {
		if pack.Kind == rulebook.Vendor {
			overlays = append(overlays, pack)
		}
	}
	var stack []*rulebook.Pack
	if ps.Len() == 0 {
		stack, err = c.Library.Stack(edition, overlays...)
		ps.Merge(err)
	}
	if ps.Len() > 0 {
		c.dropOptions(file)
		return stack, ps.Err()
	}
	if left := c.leftOut(file, stack, unapplied); len(left) > 0 {
		stack[slices.Index(stack, edition)] = c.Library.Warned(edition, strings.Join(left, ". "))
	}
	return stack, nil
}

// leftOut words the packs that the design or the options name, and that the stack does not have.
func (c *Checker) leftOut(file *design.File, stack []*rulebook.Pack, unapplied *rulebook.Pack) []string {
	has := func(id string) bool {
		return slices.ContainsFunc(stack, func(p *rulebook.Pack) bool { return strings.EqualFold(p.ID, id) })
	}
	var left []string
	switch stated := file.Annex.Raw(); {
	case unapplied != nil:
		left = append(left, fmt.Sprintf("The design's annex %s is written for %s, and is not applied", unapplied.ID, unapplied.Extends))
	case c.Options.Annex == "" && stated != "" && !strings.EqualFold(stated, NoAnnex) && !has(stated):
		left = append(left, fmt.Sprintf("The design's annex %s is not applied, since another is among the given packs", stated))
	}
	for _, pack := range c.Own {
		if !has(pack.ID) {
			left = append(left, fmt.Sprintf("The %s %s was given, and is not applied since another was chosen", pack.Kind, pack.ID))
		}
	}
	return left
}

// choose picks the edition or the annex: the option's, else one among the user's packs, else the
// design's. It returns nil for no annex.
func (c *Checker) choose(kind, option string, inDesign source.Node, fallback string) (*rulebook.Pack, error) {
	id, pos := option, source.Pos{}
	if id == "" {
		for _, pack := range c.Own {
			if pack.Kind == kind && (id == "" || pack.Extends == id) {
				id = pack.ID
			} else if pack.Kind == kind {
				return nil, source.Errorf(pack.Pos, "the packs %s and %s are both of the kind %s; say which to use", id, pack.ID, kind)
			}
		}
	}
	if id == "" {
		id, pos = inDesign.Raw(), inDesign.Pos()
	}
	if id == "" {
		id = fallback
	}
	if kind == rulebook.Annex && strings.EqualFold(id, NoAnnex) {
		return nil, nil
	}
	pack, err := c.Library.Pack(id, kind)
	return pack, rulebook.At(pos, err)
}

// Compile compiles a stack once, however many designs use it.
func (c *Checker) Compile(stack []*rulebook.Pack) (*graph.Program, error) {
	var key strings.Builder
	for _, pack := range stack {
		fmt.Fprintf(&key, "%p ", pack)
	}
	program := c.programs.keep(key.String(), sync.OnceValues(func() (*graph.Program, error) {
		var ps source.Problems
		book, err := c.Library.Bind(stack)
		ps.Merge(err)
		compiled, err := graph.Compile(book, functions.All())
		ps.Merge(err)
		return compiled, ps.Err()
	}))
	return program()
}

// DefaultProgram compiles the packs that the options choose with no design.
func (c *Checker) DefaultProgram() (*graph.Program, error) {
	stack, err := c.Stack(&design.File{})
	// With no design to name a code, a pack that builds on one is shown with that one.
	if c.Options.Code == "" && c.Options.Annex == "" && len(c.Own) == 1 && c.Own[0].Kind != rulebook.Edition {
		if lineage, _ := c.Library.Lineage(c.Own[0]); len(lineage) > 1 && lineage[len(lineage)-2].Kind == rulebook.Edition || c.Own[0].Kind == rulebook.Foundation {
			stack, err = lineage, nil
		}
	}
	if err != nil {
		return nil, err
	}
	return c.Compile(stack)
}

// gatherInputs lets one design file run under several codes: a key is unknown only if no edition
// or annex declares it.
func (c *Checker) gatherInputs() []*rulebook.Rule {
	ids := slices.Concat(c.Library.BuiltIn(rulebook.Edition), c.Library.BuiltIn(rulebook.Annex))
	inputs := make([][]*rulebook.Rule, len(ids))
	var gathering sync.WaitGroup
	for i, id := range ids {
		gathering.Go(func() { inputs[i] = c.Library.Inputs(id) })
	}
	gathering.Wait()
	return slices.Concat(inputs...)
}
