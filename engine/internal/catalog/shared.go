package catalog

import (
	"io/fs"
	"path"
	"strconv"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

const sharedFile = "shared/product.yaml"

// Shared is what every product has: the limits of its use, and how products are compared.
type Shared struct {
	Search Search
	// Rank are the keys by which one product is smaller than another.
	Rank []string

	root source.Node
	text []byte
}

// Search is the key that a selection varies, between the values of the rules From and To and
// below that of Within.
type Search struct {
	Key, From, To, Within string
	Step                  float64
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
	step, err := strconv.ParseFloat(search.Get("step").Raw(), 64)
	ps.Merge(err)
	return &Shared{
		Search: Search{search.Get("key").Raw(), search.Get("from").Raw(), search.Get("to").Raw(), search.Get("within").Raw(), step},
		Rank:   root.Get("rank").Texts(&ps), root: root, text: text,
	}, ps.Err()
}
