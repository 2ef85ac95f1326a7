package loadtable

import (
	"bytes"
	"cmp"
	_ "embed"
	"regexp"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"
)

//go:embed programs.yaml
var programsFile []byte

// layout is how a program writes its table. The plain layout has no ID.
type layout struct {
	ID, Name string
	// KnownBy matches a sheet's name or one of the first rows.
	KnownBy pattern `yaml:"known_by"`

	// Axes and Reactions hold where the design names the program. The usual ones are only suggested.
	Axes           map[string]string
	Reactions      *bool
	UsualAxes      map[string]string `yaml:"usual_axes"`
	UsualReactions *bool             `yaml:"usual_reactions"`

	// These are titles of columns. Loads has those of FX to MZ, and Other those that are passed over.
	Loads                          map[string][]string
	Node, Level, Case, Kind, Step  []string
	NodeAndCase                    []string `yaml:"node_and_case"`
	StepNumber                     []string `yaml:"step_number"`
	Anchor, Remarks, Other, Header []string

	// Sheets tells the sheets of reactions from others that have such columns, by name or title.
	Sheets pattern
	// Starts and Ends bound the blocks of reactions in a text that holds many tables. Skip is dropped within
	// them, and UnitLine counts outside them too. Header gives the titles of a block that has none.
	Starts, Ends, Skip pattern
	UnitLine           pattern `yaml:"unit_line"`
	// ListsCombinations starts a block whose rows each start with a combination.
	ListsCombinations pattern `yaml:"lists_combinations"`
	// Sums matches what stands in the place of a node in a row of totals.
	Sums pattern
	// CaseTitle captures a load case's name from a sheet's name, or from a row without loads.
	CaseTitle pattern `yaml:"case_title"`

	// The plain layout's match the column Kind, and a program's the case. What matches none is checked.
	Combination, Unfactored, Mode pattern
	// MayLackCombinations is set where a table without any says nothing about its cases.
	MayLackCombinations bool `yaml:"may_lack_combinations"`
	// Max and Min capture the rest of the name of an envelope's row, unless that is a Component.
	Max, Min  []pattern
	Component pattern
}

// pattern is compiled at its first use. The zero pattern matches nothing.
type pattern struct{ compiled func() *regexp.Regexp }

func (p *pattern) UnmarshalYAML(n *yaml.Node) error {
	p.compiled = lazy("(?i)" + n.Value)
	return nil
}

func lazy(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}

func (p pattern) matches(text string) bool {
	return p.compiled != nil && p.compiled().MatchString(plainSpaces(text))
}

func plainSpaces(text string) string { return strings.ReplaceAll(text, "\u00a0", " ") }

func (p pattern) captured(text string) (string, bool) {
	if !p.matches(text) {
		return "", false
	}
	return strings.TrimSpace(strings.Join(p.compiled().FindStringSubmatch(plainSpaces(text))[1:], "")), true
}

type layouts struct {
	Plain    *layout
	Guesses  map[string][]string
	Programs []*layout
}

var known = sync.OnceValue(func() layouts {
	var all layouts
	decoder := yaml.NewDecoder(bytes.NewReader(programsFile))
	decoder.KnownFields(true)
	if err := decoder.Decode(&all); err != nil {
		panic("loadtable: programs.yaml: " + err.Error())
	}
	for _, l := range all.Programs {
		l.inherit(all.Plain)
	}
	return all
})

func (l *layout) inherit(plain *layout) {
	for own, common := range map[*[]string][]string{
		&l.Node: plain.Node, &l.Case: plain.Case, &l.NodeAndCase: plain.NodeAndCase, &l.Kind: plain.Kind, &l.Step: plain.Step,
		&l.StepNumber: plain.StepNumber, &l.Anchor: plain.Anchor, &l.Remarks: plain.Remarks,
	} {
		*own = append(*own, common...)
	}
	l.Max, l.Min = append(l.Max, plain.Max...), append(l.Min, plain.Min...)
	if l.UsualAxes == nil {
		l.UsualAxes = l.Axes
	}
	l.UsualReactions = cmp.Or(l.UsualReactions, l.Reactions)
}

// Programs lists what load_table.program may be.
func Programs() []string {
	var ids []string
	for _, l := range known().Programs {
		ids = append(ids, l.ID)
	}
	return ids
}

func programNamed(name string) *layout {
	all := known().Programs
	i := slices.IndexFunc(all, func(l *layout) bool { return l.ID == normal(name) || normal(l.Name) == normal(name) })
	if i < 0 {
		return nil
	}
	return all[i]
}

func (l *layout) isSum(text string) bool {
	return l.Sums.matches(text) || !l.isPlain() && known().Plain.Sums.matches(text)
}

func (l *layout) isPlain() bool { return l.ID == "" }
