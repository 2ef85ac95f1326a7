package catalog

import (
	"io/fs"
	"path"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

const sharedFile = "shared/product.yaml"

// Shared is what every product has: the limits of its use, and how products are compared.
type Shared struct {
	Search Search
	// Rank are the keys by which one product is smaller than another.
	Rank []string

	root source.Node
	text []byte
	// families reads what each use needs of a product.
	families func() ([]family, error)
}

// Search is the key that a selection varies, between the values of the rules From and To and
// below that of Within.
type Search struct {
	Key, From, To, Within string
	// Step is the distance between the values tried, a round figure in the design's units.
	Step map[units.System]float64
}

func readShared(builtIn fs.FS) (*Shared, error) {
	shown := path.Join(Folder, sharedFile)
	text, err := source.ReadFS(builtIn, sharedFile, shown)
	if err != nil {
		return nil, err
	}
	root, err := source.Parse(shown, text)
	if err != nil {
		return nil, err
	}
	var ps source.Problems
	search := root.Get("search")
	step := map[units.System]float64{}
	for _, system := range []units.System{units.SI, units.US} {
		step[system], err = units.Parse(search.Get("step").Get(string(system)).Raw(), units.Length, system)
		ps.Merge(err)
	}
	return &Shared{
		Search: Search{search.Get("key").Raw(), search.Get("from").Raw(), search.Get("to").Raw(), search.Get("within").Raw(), step},
		Rank:   root.Get("rank").Texts(&ps), root: root, text: text,
		families: sync.OnceValues(func() ([]family, error) { return readFamilies(builtIn) }),
	}, ps.Err()
}
