package rulebook

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// UnderKey limits a rule, a file or a whole pack to some editions and those that build on them.
const UnderKey = "under"

// holdsAny reports whether a stack has, or reuses, one of the packs named. Naming none is no limit.
func holdsAny(stack []*Pack, ids []source.Node) bool {
	return len(ids) == 0 || slices.ContainsFunc(ids, func(id source.Node) bool {
		return slices.ContainsFunc(stack, func(p *Pack) bool {
			return p.ID == id.Raw() || p.reuse != nil && p.reuse.from.Raw() == id.Raw()
		})
	})
}

// entriesUnder lists the entries of a pack that apply in a stack.
func (b *binder) entriesUnder(stack []*Pack, pack *Pack) []entry {
	entries := make([]entry, 0, len(pack.entries))
	for _, e := range pack.entries {
		if (b.only == "" || e.kind == b.only) && holdsAny(stack, e.under) {
			entries = append(entries, b.yielded.aside(pack, e))
		}
	}
	return entries
}

// Stacks lists the stacks in which a pack is examined: its lineage if that has an edition, and
// else one for each edition that it names with `under`, or for the fallback if it names none.
func (l *Library) Stacks(pack *Pack, fallback string) ([][]*Pack, error) {
	lineage, err := l.Lineage(pack)
	if err != nil {
		return nil, err
	}
	var ps source.Problems
	var editions []*Pack
	named := slices.Clone(pack.under)
	for _, e := range pack.entries {
		named = append(named, e.under...)
	}
	for _, id := range named {
		edition, err := l.Pack(id.Raw(), Edition)
		if ps.Merge(At(id.Pos(), err)); err == nil && !slices.Contains(editions, edition) {
			editions = append(editions, edition)
		}
	}
	var stacks [][]*Pack
	switch {
	case pack.Kind == Foundation || slices.ContainsFunc(lineage, func(p *Pack) bool { return p.Kind == Edition }):
		stacks = append(stacks, lineage)
		editions = slices.DeleteFunc(editions, func(edition *Pack) bool { return pack.Kind == Edition || slices.Contains(lineage, edition) })
	case len(named) == 0:
		edition, err := l.Pack(fallback, Edition)
		if err != nil {
			return nil, err
		}
		editions = append(editions, edition)
	}
	for _, edition := range editions {
		stack, err := l.Stack(edition, pack)
		if ps.Merge(err); err == nil {
			stacks = append(stacks, stack)
		}
	}
	return stacks, ps.Err()
}
