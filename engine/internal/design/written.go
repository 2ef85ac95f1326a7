package design

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Clone copies a case whose Values are about to be reused.
func (c Case) Clone() Case {
	c.Values = slices.Clone(c.Values)
	return c
}

// Written gives a case's loads as the JSON of a design file, which reads back the same, and as a
// line for people.
func (c Case) Written(system units.System) (asJSON []byte, text string) {
	w := caseWriter{system: system}
	w.object(c.Values, rulebook.CasePrefix)
	return w.json, string(w.text)
}

type caseWriter struct {
	system     units.System
	json, text []byte
}

func (w *caseWriter) put(asJSON, text string) {
	w.json, w.text = append(w.json, asJSON...), append(w.text, text...)
}

// keyUnder returns the next name in an input's key after prefix.
func keyUnder(input *rulebook.Rule, prefix string) string {
	for _, key := range input.Input.Keys {
		if rest, ok := strings.CutPrefix(key, prefix); ok {
			name, _, _ := strings.Cut(rest, ".")
			return strings.TrimSuffix(name, "[]")
		}
	}
	return ""
}

// object writes the values whose keys start with prefix.
func (w *caseWriter) object(values []rulebook.Given, prefix string) {
	w.put("{", "")
	var names []string
	for _, given := range values {
		name := keyUnder(given.Input, prefix)
		if name == "" || given.Value.Absent || slices.Contains(names, name) {
			continue
		}
		if names = append(names, name); len(names) > 1 {
			w.put(",", ", ")
		}
		w.json = source.AppendJSONText(w.json, name)
		w.put(":", name+" = ")
		w.value(given, values, prefix+name)
	}
	w.put("}", "")
}

func (w *caseWriter) value(given rulebook.Given, all []rulebook.Given, path string) {
	key := func(g rulebook.Given) bool { return slices.Contains(g.Input.Input.Keys, path) }
	switch {
	case given.Input.Type == "section" || !key(given) && keyUnder(given.Input, path+".") != "":
		w.put("", "(")
		w.object(all, path+".")
		w.put("", ")")
	case given.Input.Type == "list" || !key(given):
		w.list(len(given.Value.Items), all, path+"[].")
	case given.Input.Input.Range != "":
		ends := map[string]rulebook.Given{"start": given, "end": given}
		for _, g := range all {
			if key(g) {
				ends[g.Input.Input.Range] = g
			}
		}
		if ends["start"].Value.Number == ends["end"].Value.Number {
			w.scalar(given)
			return
		}
		w.put("[", "")
		w.scalar(ends["start"])
		w.put(",", " to ")
		w.scalar(ends["end"])
		w.put("]", "")
	default:
		w.scalar(given)
	}
}

func (w *caseWriter) list(count int, all []rulebook.Given, prefix string) {
	w.put("[", "")
	for i := range count {
		var item []rulebook.Given
		for _, g := range all {
			if i < len(g.Value.Items) {
				item = append(item, rulebook.Given{Input: g.Input, Value: g.Value.Items[i]})
			}
		}
		if i > 0 {
			w.put(",", " ")
		}
		w.put("", "(")
		w.object(item, prefix)
		w.put("", ")")
	}
	w.put("]", "")
}

func (w *caseWriter) scalar(given rulebook.Given) {
	input, value := given.Input, given.Value
	switch {
	case input.Type == "bool":
		truth := strconv.FormatBool(value.Number != 0)
		w.put(truth, truth)
	case input.Type == "text":
		w.put(string(source.AppendJSONText(nil, value.Text)), value.Text)
	case math.IsInf(value.Number, 0):
		words := slices.Sorted(maps.Keys(input.Input.Words))
		word := words[slices.IndexFunc(words, func(word string) bool { return input.Input.Words[word] == value.Number })]
		w.put(string(source.AppendJSONText(nil, word)), word)
	default:
		unit := w.system.Unit(input.Unit)
		number := unit.From(value.Number)
		if number*unit.Size != value.Number {
			number = value.Number / unit.Size
		}
		w.put(strconv.FormatFloat(number, 'f', -1, 64), w.system.Show(withoutNoise(value.Number), input.Unit))
	}
}

// withoutNoise drops what a frame program's rounding leaves of a load that is 0.
func withoutNoise(value float64) float64 {
	if math.Abs(value) < 1e-4 {
		return 0
	}
	return value
}
