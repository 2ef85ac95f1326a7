package lint

import (
	"io/fs"
	"path"
	"slices"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/catalogs"
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

const likelyFile = "shared/likely.yaml"

// likelihood is what the built-in file takes to be likely values.
type likelihood struct {
	Designs        []yaml.Node
	RulesDesign    yaml.Node `yaml:"rules_design"`
	Ranges         []likelyRange
	Change         likelyRange
	Size, Strength []string
	NeverFall      []string `yaml:"never_fall"`
	ByDiameter     []string `yaml:"by_diameter"`
	RiseAtEnds     []string `yaml:"rise_at_ends"`
	Rise           []string
}

type likelyRange struct {
	Keys, Per []string
	From, To  float64
	Hint      string
}

var likely = sync.OnceValue(func() *likelihood {
	l := &likelihood{}
	data, err := fs.ReadFile(catalogs.FS, likelyFile)
	if err == nil {
		err = yaml.Unmarshal(data, l)
	}
	if err != nil {
		panic(err) // the file is part of the program
	}
	return l
})

func (r likelyRange) isFor(key string) bool {
	return slices.ContainsFunc(r.Keys, func(pattern string) bool {
		matches, _ := path.Match(pattern, key)
		return matches
	})
}

func (r likelyRange) holds(value float64) bool {
	const rounding = 1e-9
	return value >= r.From*(1-rounding) && value <= r.To*(1+rounding)
}

func (r likelyRange) String() string {
	text := units.Round(r.From) + " to " + units.Round(r.To) + " is usual"
	if r.Hint != "" {
		text += "; " + r.Hint
	}
	return text
}

// standIn returns the values of a design in which formulas are tried.
func standIn(program *graph.Program, written yaml.Node) []rulebook.Given {
	var resolved map[string]any // without the file's anchors
	_ = written.Decode(&resolved)
	data, _ := yaml.Marshal(resolved)
	file, _ := design.Open(likelyFile, data, nil)
	// It is not a whole design, and not every code knows each key.
	read, _ := file.Read(program.Book.Inputs(), func() []*rulebook.Rule { return nil })
	return read.Values
}

// numberOf evaluates a node, if that gives a number.
func numberOf(m *graph.Machine, n *graph.Node) (float64, bool) {
	if n == nil || n.Type != graph.Number {
		return 0, false
	}
	value, fault, err := m.Value(n)
	return value.Number, fault == nil && err == nil
}
