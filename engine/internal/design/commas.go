package design

import (
	"regexp"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

var (
	wholeNumber = regexp.MustCompile(`^[-+]?\d+$`)
	// fraction is what follows a decimal comma: digits, and perhaps a unit.
	fraction = regexp.MustCompile(`^\d+( ?\pL.*)?$`)
)

// findDecimalCommas refuses a list such as [-75,5, 80], which YAML reads as three numbers. It shows
// by having a space after some commas only.
func findDecimalCommas(n source.Node, ps *source.Problems) {
	items := n.YAML.Content
	var joined *yaml.Node
	spaced := false
	for i, item := range items {
		findDecimalCommas(source.Node{File: n.File, YAML: item}, ps)
		if i == 0 || !n.IsList() || item.Line == 0 || n.YAML.Style != yaml.FlowStyle {
			continue
		}
		last := items[i-1]
		if item.Line != last.Line || item.Column > last.Column+len(last.Value)+1 {
			spaced = true
		} else if joined == nil && wholeNumber.MatchString(last.Value) && fraction.MatchString(item.Value) {
			joined = item
		}
	}
	if joined != nil && spaced {
		ps.Add(source.Node{File: n.File, YAML: joined}.Pos(),
			"inside [ ], a comma ends the number before %q; write a decimal point, or put a space after the comma", joined.Value)
	}
}
