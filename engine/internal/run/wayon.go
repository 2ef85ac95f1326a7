package run

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
)

// waysOn says what would let the unverified checks be made. A rule's reason gives its own after a semicolon.
func (d *Design) waysOn(checks []model.WorstCheck) []string {
	var ways, keys []string
	for _, check := range checks {
		if check.Status != model.StatusMissingData && check.Status != model.StatusOutOfScope {
			continue
		}
		_, way, found := strings.Cut(check.Reason, "; ")
		switch missing := graph.MissingKeys(check.Reason); {
		case check.Status == model.StatusMissingData && missing != nil:
			keys = appendNew(keys, missing...)
		case found:
			ways = appendNew(ways, way)
		case check.Status == model.StatusMissingData:
			ways = appendNew(ways, check.Reason) // it says what to give
		case check.ID == dataCheck:
			ways = appendNew(ways, "compare the values that "+dataCheck+" names with their source, and mind their units")
		}
	}
	ways = withoutStartsOfOthers(ways)
	var places []string
	wanted := map[string][]string{}
	for _, key := range keys {
		place := d.whereToFind(key)
		places, wanted[place] = appendNew(places, place), append(wanted[place], key+d.titleOf(key))
	}
	for _, place := range places {
		ways = append(ways, "give "+strings.Join(wanted[place], ", ")+place)
	}
	return ways
}

// withoutStartsOfOthers drops a way that a longer one offers first.
func withoutStartsOfOthers(ways []string) []string {
	return slices.DeleteFunc(slices.Clone(ways), func(way string) bool {
		return slices.ContainsFunc(ways, func(other string) bool { return other != way && strings.HasPrefix(other, way) })
	})
}

func appendNew(list []string, items ...string) []string {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

func (d *Design) titleOf(key string) string {
	for _, input := range d.Program.Book.Inputs() {
		if slices.Contains(input.Input.Keys, key) && input.Title != "" {
			return " (" + input.Title + ")"
		}
	}
	return ""
}

// whereToFind names the table that a product's value stands in, as far as its catalogue knows. It is
// empty for a key that describes the design.
func (d *Design) whereToFind(key string) string {
	section, name, _ := strings.Cut(key, ".")
	if d.product == nil || d.product.Section != section {
		if section == catalog.DefaultSection || d.titleOf(section+"."+catalog.Key) != "" {
			return " from the product's assessment"
		}
		return ""
	}
	for _, table := range d.product.Tables {
		if slices.ContainsFunc(table.Rows, func(row *catalog.Row) bool { return row.Key == name }) {
			return " from " + table.Citation
		}
	}
	place := " from " + cmp.Or(d.product.Assessment, "the product's assessment")
	for _, gap := range d.product.Gaps {
		if gap.Name == name && d.product.Maker == "" {
			return ": " + gap.Value.Raw()
		} else if gap.Name == name {
			return fmt.Sprintf("%s; the catalogue lacks it: %s", place, gap.Value.Raw())
		}
	}
	return place
}
