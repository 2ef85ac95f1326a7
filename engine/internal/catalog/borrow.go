package catalog

import (
	"regexp"
	"slices"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Borrow shelves the data of another shelf's product without the product's own rules, so that a
// design can be checked with those and without. A different file of that id stays. Like Add, it must
// not be called once the shelf is in use.
func (s *Shelf) Borrow(lender *Shelf, id string) {
	theirs := lender.files[id]
	if ours, has := s.files[id]; has && (ours.path == "" || !sameFile(ours.path, theirs.path)) {
		return
	}
	s.put(id, theirs.path, theirs.path, func() ([]byte, error) { return source.ReadFile(theirs.path) })
	whole := s.files[id].product
	s.files[id] = file{theirs.path, sync.OnceValues(func() (*Product, error) {
		product, err := whole()
		if err == nil {
			dropRules(product.root)
		}
		return product, err
	})}
}

var words = regexp.MustCompile(`\w+(\.\w+)*`)

// dropRules leaves in a file only its new inputs, and the new rules that its data is computed from.
func dropRules(root source.Node) {
	used := map[string]bool{}
	var use func(n *yaml.Node)
	use = func(n *yaml.Node) {
		if n == nil {
			return
		}
		for _, word := range words.FindAllString(n.Value, -1) {
			used[word] = true
		}
		for _, child := range n.Content {
			use(child)
		}
	}
	use(root.Get("tables").YAML)
	use(root.Get("quantities").YAML)

	kept := map[*yaml.Node]bool{}
	for count := -1; count < len(kept); {
		count = len(kept)
		for _, section := range rulebook.Sections {
			for _, item := range root.Get(section.Name).Items() {
				overlays := item.Get("replaces").Flag(&source.Problems{}) || item.Get("amends").Exists()
				if !overlays && (section.Kind == rulebook.InputRule || used[item.Get("id").Raw()]) {
					kept[item.YAML] = true
					use(item.YAML)
				}
			}
		}
	}
	for _, section := range rulebook.Sections {
		if list := root.Get(section.Name); list.IsList() {
			list.YAML.Content = slices.DeleteFunc(list.YAML.Content, func(item *yaml.Node) bool { return !kept[item] })
		}
	}
}
