package catalog

import (
	"path"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// IsShared reports whether a rule is one that every product has, and so the program's own.
func IsShared(r *rulebook.Rule) bool {
	return r.Pos.File == path.Join(Folder, sharedFile) || r.ID == Key && r.Kind == rulebook.InputRule && r.Pack.Finish != nil
}

// Stated is an entry in a section of rules in a product's file, as it is written.
type Stated struct {
	Kind rulebook.Kind
	source.Node
}

// Stated lists the product's own inputs, rules and checks, under whatever code they hold.
func (p *Product) Stated() []Stated {
	var stated []Stated
	for _, section := range rulebook.Sections {
		for _, item := range p.root.Get(section.Name).Items() {
			stated = append(stated, Stated{section.Kind, item})
		}
	}
	return stated
}
