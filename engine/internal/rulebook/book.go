package rulebook

import (
	"maps"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Book is a stack of packs with every overlay applied.
type Book struct {
	Packs []*Pack
	// Rules are in the order of their first definition; a replacement keeps the place.
	Rules   []*Rule
	index   map[string]int
	loans   []loan
	yielded yielded
}

// Rule returns the rule with an id, or nil.
func (b *Book) Rule(id string) *Rule {
	if i, ok := b.index[id]; ok {
		return b.Rules[i]
	}
	return nil
}

// IDs lists the ids of all rules.
func (b *Book) IDs() []string { return slices.Sorted(maps.Keys(b.index)) }

// Inputs lists the keys that a design may give, those that a formula has replaced included.
func (b *Book) Inputs() []*Rule {
	var inputs []*Rule
	for _, r := range b.Rules {
		if input := r.Origin(); input != nil && !input.Input.Internal {
			inputs = append(inputs, input)
		}
	}
	return inputs
}

// Add appends a rule that no file states. Its id must be new.
func (b *Book) Add(r *Rule) {
	b.index[r.ID], b.Rules = len(b.Rules), append(b.Rules, r)
}

// put adds a rule, or sets it in the place of the one with its id.
func (b *Book) put(r *Rule) {
	if i, ok := b.index[r.ID]; ok {
		b.Rules[i], r.Displaced = r, b.Rules[i]
		return
	}
	b.Add(r)
}

// Last returns the topmost pack of a kind, or nil.
func (b *Book) Last(kind string) *Pack {
	for _, pack := range slices.Backward(b.Packs) {
		if pack.Kind == kind {
			return pack
		}
	}
	return nil
}

// Bind applies a stack of packs in order. With problems, it returns both the rules that it could
// apply and the error. Every call makes new rules, which the caller may change.
func (l *Library) Bind(stack []*Pack) (*Book, error) {
	b := binder{library: l, lenders: map[string]*Book{}}
	book := b.bind(stack)
	if y := b.findYields(book); len(y.ids)+len(y.keys) > 0 {
		b = binder{library: l, lenders: map[string]*Book{}, yielded: y}
		book = b.bind(stack)
	}
	for _, pack := range stack {
		if pack.Finish != nil {
			b.ps.Merge(pack.Finish(book))
		}
	}
	return book, b.ps.Err()
}

// Inputs lists the inputs of a pack and of those that it extends, without the cost of its other
// rules. It leaves out what cannot be read.
func (l *Library) Inputs(id string) []*Rule {
	pack, err := l.Pack(id, "")
	if err != nil {
		return nil
	}
	stack, _ := l.Lineage(pack)
	b := binder{library: l, lenders: map[string]*Book{}, only: InputRule}
	return b.bind(stack).Inputs()
}

type binder struct {
	library *Library
	// lenders are the books that rules are reused from. One that is still being bound is nil.
	lenders map[string]*Book
	// only, unless empty, is the one kind of rule to bind.
	only    Kind
	yielded yielded
	ps      source.Problems
}

func (b *binder) bind(stack []*Pack) *Book {
	book := &Book{Packs: stack, index: map[string]int{}, yielded: b.yielded}
	for _, pack := range stack {
		entries := b.entriesUnder(stack, pack)
		if pack.reuse != nil {
			entries = b.reuseAll(book, pack, entries)
		}
		for _, e := range entries {
			b.apply(book, pack, e)
		}
		for _, id := range pack.Confirms {
			if r := book.Rule(id); r == nil || r.National == "" {
				b.ps.Add(pack.Pos, "confirms %q, which is not a national parameter", id)
			}
		}
	}
	b.bringNeeded(book)
	return book
}

func (b *binder) apply(book *Book, pack *Pack, e entry) {
	id, old := e.id(), book.Rule(e.id())
	replaces := e.fields["replaces"].Flag(&b.ps)
	var lent *Rule
	if from := e.fields["from"]; from.Exists() {
		if lent = b.lent(from, e); lent == nil {
			return
		}
		e = e.inherit(lent.entry, isNational)
		if u := pack.reuse; u != nil && u.from.Raw() == from.Raw() && !e.fields["clause"].Exists() {
			e, _, _ = u.cited(e, lent)
		}
	}
	// Reusing a rule that the stack already has only cites it anew.
	recites := old != nil && lent != nil && old.Pack == lent.Pack && old.ID == lent.ID && !replaces
	switch {
	case old == nil && replaces:
		b.ps.Add(e.pos, "%s: there is no rule to replace%s", id, source.Suggest(id, book.IDs()))
		return
	case old == nil || recites:
	case old.Pack == pack && (!old.Recited || !replaces):
		b.ps.Add(e.pos, "%s is defined twice in this pack; the first is at %s", id, old.Pos)
		return
	case !replaces:
		b.ps.Add(e.pos, "%s clashes with the rule at %s; add `replaces: true` or choose another id", id, old.Pos)
		return
	case old.Kind != e.kind && (old.Kind != InputRule || e.kind != Formula):
		b.ps.Add(e.pos, "%s: a %s cannot replace a %s", id, e.kind, old.Kind)
		return
	default:
		e = e.replacing(old.entry)
	}
	r := decode(e, pack, &b.ps)
	if lent != nil {
		packID, _, _ := strings.Cut(r.From, "/")
		r.Base, book.loans = lent.Base, append(book.loans, loan{r, b.lenders[packID]})
	}
	if replaces && r.Kind == Formula {
		r.Base = old
	}
	if replaces && r.Clause == "" {
		r.Clause = old.Clause
	}
	book.put(r)
}

// lent finds the rule that `from: pack` or `from: pack/id` names.
func (b *binder) lent(from source.Node, e entry) *Rule {
	packID, id, renamed := strings.Cut(from.Raw(), "/")
	if !renamed {
		id = e.id()
	}
	lender := b.lender(from, packID, e.id())
	if lender == nil {
		return nil
	}
	r := lender.Rule(id)
	if r == nil || r.Kind != e.kind {
		b.ps.Add(from.Pos(), "%s: pack %s has no %s %q%s", e.id(), packID, e.kind, id, source.Suggest(id, lender.IDs()))
		return nil
	}
	return r
}

// lender binds the pack that a rule or a pack, the borrower, reuses.
func (b *binder) lender(from source.Node, packID, borrower string) *Book {
	lender, known := b.lenders[packID]
	if !known {
		pack, err := b.library.Pack(packID, "")
		var stack []*Pack
		if err == nil {
			stack, err = b.library.Lineage(pack)
		}
		if err != nil {
			b.ps.Merge(At(from.Pos(), err))
			return nil
		}
		b.lenders[packID] = nil
		lender = b.bind(stack)
		b.lenders[packID] = lender
	}
	if lender == nil {
		b.ps.Add(from.Pos(), "%s: pack %s reuses its own rules, directly or through another pack", borrower, packID)
	}
	return lender
}
