package rulebook

import (
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// reservedFile lists, beside the built-in packs, the ids that each has always had. Every other
// built-in id or key may be younger than a user's pack, and yields to one that has the same.
const reservedFile = "reserved.txt"

// yielded holds the built-in ids and keys that users' packs have taken, each with the rule that took it.
type yielded struct {
	ids, keys map[string]entry
	// old are the packs that may be older than those names.
	old map[*Pack]bool
}

// BuiltInID is the id that a built-in rule has in this book.
func (b *Book) BuiltInID(id string) string { return b.yielded.id(id) }

// Yields words each id and key that a user's pack has taken from the built-in ones.
func (b *Book) Yields() []source.Problem {
	var all []source.Problem
	for _, id := range slices.Sorted(maps.Keys(b.yielded.ids)) {
		all = append(all, source.Problem{Pos: b.yielded.ids[id].pos, Message: fmt.Sprintf(
			"%s is a rule of the pack's own, and does not replace the built-in one, which is here called %s; to replace that, add `replaces: true`", id, b.yielded.id(id))})
	}
	for _, key := range slices.Sorted(maps.Keys(b.yielded.keys)) {
		all = append(all, source.Problem{Pos: b.yielded.keys[key].pos, Message: fmt.Sprintf(
			"%s is a key of the pack's own, which the built-in rules do not read; theirs is here called %s", key, b.yielded.key(key))})
	}
	return all
}

// reserved returns the ids that never yield, or nil for a library in which none does.
func (l *Library) reserved(books []*Book) map[string]bool {
	data, _ := fs.ReadFile(l.builtIn, reservedFile)
	var byPack map[string]string
	if yaml.Unmarshal(data, &byPack) != nil || byPack == nil {
		return nil
	}
	ids := map[string]bool{}
	for _, book := range books {
		for _, pack := range book.Packs {
			for id := range strings.FieldsSeq(byPack[pack.ID]) {
				ids[id] = true
			}
		}
	}
	return ids
}

// findYields looks, in a book that was bound without any, for what has to yield.
func (b *binder) findYields(book *Book) yielded {
	y := yielded{map[string]entry{}, map[string]entry{}, map[*Pack]bool{}}
	if !slices.ContainsFunc(book.Packs, b.library.mayBeOld) {
		return y
	}
	books := slices.DeleteFunc(append(slices.Collect(maps.Values(b.lenders)), book), func(b *Book) bool { return b == nil })
	reserved, young := b.library.reserved(books), map[string]*Rule{}
	var own []*Pack
	for _, book := range books {
		for _, r := range book.Rules {
			for ; r != nil && reserved != nil; r = r.Displaced {
				if r.Pack.BuiltIn && !reserved[r.ID] && !strings.HasPrefix(r.ID, productPrefix) {
					young[r.ID] = r
				}
			}
		}
		own = append(own, slices.DeleteFunc(slices.Clone(book.Packs), func(p *Pack) bool { return !b.library.mayBeOld(p) })...)
	}
	defined := map[string]bool{}
	for _, pack := range own {
		for _, e := range pack.stated() {
			defined[e.id()] = defined[e.id()] || e.isOwn()
			defined[e.fields["reports"].Raw()] = true
		}
	}
	for _, pack := range own {
		// A pack that uses a young rule was written beside them all, so its clash is a mistake.
		if pack.names(func(id string) bool { return young[id] != nil && !defined[id] }) {
			continue
		}
		y.old[pack] = true
		for _, e := range pack.stated() {
			if e.isOwn() && young[e.id()] != nil {
				y.ids[e.id()] = e
			}
			if e.kind == InputRule {
				y.takeKeys(e, young)
			}
		}
	}
	return y
}

// productPrefix starts the ids that belong to one product, which only its own pack defines.
const productPrefix = "product."

// mayBeOld is false for a pack that is built in, stands in for one, or has what the first release could not read.
func (l *Library) mayBeOld(p *Pack) bool {
	if p.BuiltIn {
		return false
	}
	limited := len(p.under) > 0 || slices.ContainsFunc(p.stated(), func(e entry) bool { return len(e.under) > 0 })
	return p.reuse == nil && !p.Amends && !limited && (p.Kind == Vendor || l.kindOf(p.ID) == "")
}

// stated lists the rules that a pack's author wrote.
func (p *Pack) stated() []entry { return slices.DeleteFunc(slices.Clone(p.entries), p.isBuiltIn) }

func (p *Pack) isBuiltIn(e entry) bool {
	return p.BuiltIn || p.SharedFile != "" && e.pos.File == p.SharedFile
}

// isOwn holds for a rule that neither replaces nor borrows one of its id.
func (e entry) isOwn() bool {
	from := e.fields["from"]
	return !e.fields["replaces"].Flag(&source.Problems{}) && (!from.Exists() || strings.Contains(from.Raw(), "/"))
}

// names reports whether any rule of a pack has such an id, or names one.
func (p *Pack) names(such func(id string) bool) (found bool) {
	for _, e := range p.stated() {
		e.renamed(func(id string) string { found = found || such(id); return id })
	}
	return found
}

// takeKeys gives an input its keys: a young section whole, and a young value unless both can read the same number.
func (y yielded) takeKeys(e entry, young map[string]*Rule) {
	own := decode(e, nil, &source.Problems{})
	for _, r := range young {
		if r.Input == nil || e.fields["replaces"].Exists() {
			continue
		}
		agree := r.Type == "number" && own.Type == r.Type && own.Unit == r.Unit && r.Input.OneOf == ""
		for _, key := range r.Input.Keys {
			if slices.ContainsFunc(own.Input.Keys, func(path string) bool { return isWithin(path, key) && (path != key || !agree) }) {
				y.keys[key] = e
			}
		}
	}
	for key := range y.keys {
		if y.section(key) != key {
			delete(y.keys, key)
		}
	}
}

func isWithin(path, key string) bool {
	return path == key || strings.HasPrefix(path, key+".") || strings.HasPrefix(path, key+"[]")
}

// section is the outermost key taken that holds a path, or "".
func (y yielded) section(path string) (outermost string) {
	for key := range y.keys {
		if isWithin(path, key) && (outermost == "" || len(key) < len(outermost)) {
			outermost = key
		}
	}
	return outermost
}
