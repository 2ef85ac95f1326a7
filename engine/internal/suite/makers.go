package suite

import (
	"github.com/anchorcheck/anchorcheck/catalogs"
	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/folder"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/lint"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// otherMakers finds where the packs and catalogues change products that are not their own.
func (w *workspace) otherMakers(programs map[*rulebook.Pack][]*graph.Program) error {
	var ps source.Problems
	builtIn, brought := catalog.NewShelf(catalogs.FS), map[string][]string{}
	for _, p := range w.products {
		if p.home.Pack != "" {
			brought[folder.Key(p.home.Pack)] = append(brought[folder.Key(p.home.Pack)], p.ID)
		}
		theirs, _ := builtIn.Product(p.ID) // most ids are new
		ps.Merge(lint.Displaces(p.Product, theirs))
	}
	for _, pack := range w.packs {
		for _, program := range programs[pack] {
			ps.Merge(lint.OtherMakers(pack, program, brought[folder.Key(pack.Dir)]))
		}
	}
	return ps.Err()
}
