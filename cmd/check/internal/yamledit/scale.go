package yamledit

import (
	"strconv"

	"gopkg.in/yaml.v3"
)

// Has reports whether the design has a value at a path.
func (d *Document) Has(path ...string) bool {
	n := d.node.Content[0]
	for _, step := range path {
		i := indexOf(n, step)
		if i < 0 {
			return false
		}
		n = n.Content[i]
	}
	return true
}

// Scale multiplies each bare number by the factor for its path, and rounds it to some significant
// digits. A factor of 1 leaves the number as it was written.
func (d *Document) Scale(factor func(path []string) float64, digits int) {
	walk(d.node.Content[0], nil, func(n *yaml.Node, path []string, isKey bool) {
		value, err := strconv.ParseFloat(n.Value, 64)
		if isKey || n.Kind != yaml.ScalarNode || err != nil || !bare.MatchString(n.Value) || factor(path) == 1 {
			return
		}
		rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value*factor(path), 'g', digits, 64), 64)
		n.Value, n.Tag, n.Style = strconv.FormatFloat(rounded, 'f', -1, 64), "", 0
	})
}
