package catalog

import (
	"fmt"
	"io/fs"
	"slices"

	"gopkg.in/yaml.v3"
)

const usesFile = "shared/uses.yaml"

// family is a group of codes that ask the same values of a product. The file explains its keys.
type family struct {
	Codes []string
	Uses  []use
}

type use struct {
	Name      string
	Beside    string
	InPlaceOf string `yaml:"in_place_of"`
	Needs     []need
}

type need struct {
	Keys       []string
	If, Unless map[string][]string
	Is         string
	Throughout bool
}

func readFamilies(builtIn fs.FS) ([]family, error) {
	text, err := fs.ReadFile(builtIn, usesFile)
	if err != nil {
		return nil, err
	}
	var families []family
	if err := yaml.Unmarshal(text, &families); err != nil {
		return nil, fmt.Errorf("%s: %w", usesFile, err)
	}
	return families, nil
}

// Use is a kind of design under a code, with the variants that have every value that it needs.
type Use struct {
	Code, Name string
	Variants   []Variant
}

// Uses lists what the product's variants are complete for. It reads the tables and compiles nothing.
func (p *Product) Uses() ([]Use, error) {
	families, err := p.shared.families()
	var uses []Use
	for _, f := range families {
		if i := slices.IndexFunc(f.Codes, func(code string) bool { return p.IsFor(Code{code}) }); i >= 0 {
			uses = append(uses, p.usesUnder(f.Codes[i], f.Uses)...)
		}
	}
	return uses, err
}

func (p *Product) usesUnder(code string, known []use) []Use {
	uses := make([]Use, len(known))
	for _, v := range p.Variants() {
		choice, err := p.Take(v, Code{code})
		if err != nil {
			continue // a variant with two values for one key is complete for nothing
		}
		values, complete := choice.texts(), map[string]bool{}
		for i, u := range known {
			complete[u.Name] = (u.Beside == "" || complete[u.Beside]) && !complete[u.InPlaceOf] &&
				!slices.ContainsFunc(u.Needs, values.lacks)
			if complete[u.Name] {
				uses[i] = Use{code, u.Name, append(uses[i].Variants, v)}
			}
		}
	}
	return slices.DeleteFunc(uses, func(u Use) bool { return u.Variants == nil })
}

// written holds each key's cells as they are written, and the product's section.
type written map[string][]string

func (c *Choice) texts() written {
	values := written{"section": {c.Product.Section}}
	for _, cell := range c.cells {
		values[cell.row.Key] = append(values[cell.row.Key], cell.Text)
	}
	return values
}

func (w written) matches(condition map[string][]string) bool {
	for key, choices := range condition {
		if !slices.ContainsFunc(w[key], func(text string) bool { return slices.Contains(choices, text) }) {
			return false
		}
	}
	return true
}

func (w written) lacks(n need) bool {
	if !w.matches(n.If) || n.Unless != nil && w.matches(n.Unless) {
		return false
	}
	return !slices.ContainsFunc(n.Keys, func(key string) bool {
		stated := slices.ContainsFunc(w[key], func(text string) bool { return text != unknown && (n.Is == "" || text == n.Is) })
		return stated && (!n.Throughout || !slices.Contains(w[key], unknown))
	})
}
