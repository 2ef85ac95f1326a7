package lint

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// series names the values of one key along a table's columns or down its rows, with every other
// option held.
type series struct {
	table     source.Pos
	key, held string
}

type point struct {
	figure
	name           string
	size, strength []float64
}

func (c *Values) addToSeries(s *specimen, f figure) {
	size := likely().Size
	switch {
	case slices.Contains(likely().ByDiameter, f.Key):
		size = size[:1]
	case !slices.Contains(likely().NeverFall, f.Key) && !slices.Contains(likely().Rise, f.Key):
		return
	}
	measure := func(keys []string) (values []float64) {
		for _, key := range keys {
			value, _, ok := s.beside(f, key)
			if !ok {
				value = 0
			}
			values = append(values, value)
		}
		return values
	}
	p := point{f, s.name, measure(size), measure(likely().Strength)}
	columns, rows := f.Axes()
	for _, axis := range [][]int{columns, rows} {
		if len(axis) == 0 {
			continue
		}
		held := slices.Clone(s.variant)
		for _, option := range axis {
			held[option] = -1
		}
		at := series{f.Table.Node.Pos(), f.Key, fmt.Sprint(held)}
		c.series[at] = append(c.series[at], p)
	}
}

// compareSizes holds each value against that of the next smaller product.
func (c *Values) compareSizes() {
	for _, at := range slices.SortedFunc(maps.Keys(c.series), func(a, b series) int {
		return cmp.Or(a.table.Line-b.table.Line, cmp.Compare(a.key, b.key), cmp.Compare(a.held, b.held))
	}) {
		points := c.series[at]
		slices.SortStableFunc(points, func(a, b point) int { return slices.Compare(a.size, b.size) })
		for i, larger := range points {
			for j, smaller := range slices.Backward(points[:i]) {
				if larger.exceeds(smaller) {
					c.comparePair(smaller, larger, len(points) > 2 && (j == 0 || i == len(points)-1))
					break
				}
			}
		}
	}
}

func (p point) exceeds(other point) bool {
	mine, theirs := slices.Concat(p.size, p.strength), slices.Concat(other.size, other.strength)
	for i := range mine {
		if mine[i] < theirs[i] {
			return false
		}
	}
	return !slices.Equal(p.size, other.size)
}

func (c *Values) comparePair(smaller, larger point, atEnd bool) {
	wider, last := larger.size[0] > smaller.size[0], len(larger.size)-1
	rises := slices.Contains(likely().Rise, larger.Key) ||
		atEnd && larger.Cell != smaller.Cell && larger.size[last] > smaller.size[last] && slices.Contains(likely().RiseAtEnds, larger.Key)
	switch {
	case larger.value < smaller.value:
		c.tell(finding{row: larger.Row}, larger.Pos, larger.name, "%s falls as the size rises, from %s for %s; is a value or a row out of place?",
			larger.figure, smaller.figure, smaller.name)
	case larger.value == smaller.value && wider && rises:
		c.tell(finding{row: larger.Row}, larger.Pos, larger.name, "%s is the same as for %s; is the row shifted by a column?", larger.figure, smaller.name)
	}
}
