package lookup

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/rules"
)

// BuiltInPacks lists the packs in the program: the foundation, the editions with the default one
// first, the annexes, and the packs that a design may opt into.
func BuiltInPacks() ([]model.Pack, error) {
	library := rulebook.NewLibrary(rules.FS)
	var packs []model.Pack
	for _, kind := range []string{rulebook.Foundation, rulebook.Edition, rulebook.Annex, rulebook.Vendor} {
		ids := library.BuiltIn(kind)
		if i := slices.Index(ids, run.DefaultCode); i > 0 {
			ids = slices.Insert(slices.Delete(ids, i, i+1), 0, run.DefaultCode)
		}
		for _, id := range ids {
			pack, err := library.Pack(id, kind)
			if err != nil {
				return nil, err
			}
			packs = append(packs, model.DescribePack(pack))
		}
	}
	return packs, nil
}
