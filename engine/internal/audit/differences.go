package audit

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"
)

const (
	// maxListed keeps a changed pack under a long table from filling the memory.
	maxListed = 1000
	// within allows for the last digits, in which processors differ.
	within = 1e-9
	// placeKey holds a file and line, which change when a pack is moved. Its hash stands for its content.
	placeKey = "place"
)

// Differences lists the figures in which a recorded result and a new one differ.
type Differences struct {
	List []string
	// More counts those that are not listed.
	More int
	// Lacking are the fields that the record need not have.
	Lacking []string
}

// Add lists a difference.
func (d *Differences) Add(format string, args ...any) {
	if len(d.List) == maxListed {
		d.More++
		return
	}
	d.List = append(d.List, fmt.Sprintf(format, args...))
}

// Case compares the JSON of a load case.
func (d *Differences) Case(name string, recorded, now []byte) {
	if !bytes.Equal(recorded, now) {
		d.compare(fmt.Sprintf("case %q", name), decode(recorded), decode(now))
	}
}

// Header compares two results apart from some keys, and lists what it finds first. The envelope only
// repeats the cases, so it is looked at only if all else agrees.
func (d *Differences) Header(recorded, now []byte, except ...string) {
	was, is := decode(recorded), decode(now)
	wasEnvelope, isEnvelope := was["envelope"], is["envelope"]
	for _, key := range append(except, "envelope") {
		delete(was, key)
		delete(is, key)
	}
	first := Differences{Lacking: d.Lacking}
	first.compare("", was, is)
	if len(first.List)+len(d.List) == 0 {
		first.compare("envelope", wasEnvelope, isEnvelope)
	}
	all := append(first.List, d.List...)
	d.List = all[:min(len(all), maxListed)]
	d.More += first.More + len(all) - len(d.List)
}

// decode is for objects that are known to be JSON. A number out of range is left out, and so differs.
func decode(data []byte) map[string]any {
	var object map[string]any
	_ = json.Unmarshal(data, &object)
	return object
}

func (d *Differences) compare(path string, was, is any) {
	switch was := was.(type) {
	case map[string]any:
		if is, ok := is.(map[string]any); ok {
			keys := slices.Concat(slices.Collect(maps.Keys(was)), slices.Collect(maps.Keys(is)))
			slices.Sort(keys)
			for _, key := range slices.Compact(keys) {
				if key != placeKey && (was[key] != nil || !slices.Contains(d.Lacking, key)) {
					d.compare(beneath(path, key), was[key], is[key])
				}
			}
			return
		}
	case []any:
		if is, ok := is.([]any); ok {
			d.compare(path, labelled(was), labelled(is))
			return
		}
	case float64:
		if is, ok := is.(float64); ok && math.Abs(was-is) <= within*max(math.Abs(was), math.Abs(is), 1e-3) {
			return
		}
	default:
		if was == is {
			return
		}
	}
	d.Add("%s: recorded %s, now %s", path, shown(was), shown(is))
}

func beneath(path, key string) string {
	if path == "" {
		return key
	}
	return path + ", " + key
}

// labelled keys a list's items by their id or their text, and failing that by their place from 1.
func labelled(items []any) map[string]any {
	byLabel := make(map[string]any, len(items))
	for i, item := range items {
		label := ""
		switch value := item.(type) {
		case map[string]any:
			label, _ = value["id"].(string)
		case string:
			label, item = fmt.Sprintf("%q", value), "listed"
		}
		if _, taken := byLabel[label]; taken || label == "" {
			label = fmt.Sprintf("%s#%d", label, i+1)
		}
		byLabel[label] = item
	}
	return byLabel
}

func shown(value any) string {
	switch value.(type) {
	case nil:
		return "absent"
	case map[string]any, []any:
		return "present"
	}
	return fmt.Sprint(value)
}
