package run

import "runtime"

// itemsAtOnce bounds the anchors of all workers together, since a worker's memory grows with its anchors.
const itemsAtOnce = 400

// Workers is the number of goroutines that may check the designs at once: one for each core, or
// fewer for very many anchors.
func Workers(designs ...*Design) int {
	items := 1
	for _, d := range designs {
		for _, given := range d.Inputs.Values {
			items = max(items, len(given.Value.Items))
		}
	}
	return min(runtime.GOMAXPROCS(0), max(itemsAtOnce/items, 2))
}
