package catalog

import (
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Unknown reports the keys of the product's tables and options that no input takes. A misspelt key
// would leave a code's default in force. It asks elsewhere for the inputs of other codes only if needed.
func (p *Product) Unknown(book *rulebook.Book, elsewhere func() []*rulebook.Rule) error {
	var ps source.Problems
	var known []string
	targets := p.Targets(book)
	verify := func(key string, pos source.Pos) {
		if slices.Contains([]string{otherCode, assumed, overridden, Key}, key) {
			ps.Add(pos, "%s is not for a table to give", key)
		}
		if len(targets[key]) > 0 {
			return
		}
		if known == nil {
			known = p.keys(book, elsewhere())
		}
		if !slices.Contains(known, key) {
			ps.Add(pos, "no code has the key %s.%s, and it is not under `quantities`%s", p.Section, key, source.Suggest(key, known))
		}
	}
	for _, option := range p.Options {
		verify(option.Name, option.Pos)
	}
	for _, table := range p.Tables {
		for _, row := range table.Rows {
			verify(row.Key, row.Pos)
			if slices.ContainsFunc(p.Options, func(o *Option) bool { return o.Name == row.Key }) {
				ps.Add(row.Pos, "%s is an option, so the design gives it", row.Key)
			}
		}
	}
	for _, key := range p.root.Get("fixed").Items() {
		verify(key.Raw(), key.Pos())
	}
	return ps.Err()
}

func (p *Product) keys(book *rulebook.Book, others []*rulebook.Rule) []string {
	var keys []string
	add := func(path string) {
		if section, key, _ := strings.Cut(path, "."); section == p.Section || section == Key {
			keys = append(keys, key)
		}
	}
	for _, r := range slices.Concat(book.Rules, others) {
		if input := r.Origin(); input != nil {
			for _, path := range input.Input.Keys {
				add(path)
			}
		}
	}
	// The product's inputs for another code are not in this book.
	for _, path := range p.OwnKeys() {
		add(path)
	}
	return keys
}
