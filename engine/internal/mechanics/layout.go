package mechanics

import (
	"math"
	"slices"
)

// Coincident is the distance, in mm, below which two coordinates are the same.
const Coincident = 1e-6

// Interval is a stretch of one axis. Its ends may be infinite.
type Interval struct{ From, To float64 }

func (i Interval) around(centre, width float64) Interval {
	return Interval{max(centre-width/2, i.From), min(centre+width/2, i.To)}
}

// few is the number of points up to which the functions here allocate nothing.
const few = 16

// Sorted appends the values at the given places to buffer, in ascending order.
func Sorted(buffer []float64, places []int, values []float64) []float64 {
	for _, place := range places {
		buffer = append(buffer, values[place])
	}
	slices.Sort(buffer)
	return buffer
}

// Lines appends the distinct values at the given places to buffer, in ascending order.
func Lines(buffer []float64, places []int, values []float64) []float64 {
	return slices.CompactFunc(Sorted(buffer, places, values), func(a, b float64) bool { return math.Abs(a-b) <= Coincident })
}

// UnionLength is the length covered by stretches of one width around the points, within bounds.
func UnionLength(places []int, along []float64, width float64, bounds Interval) float64 {
	length := 0.0
	eachStretch(places, along, width, bounds, func(stretch Interval) { length += stretch.To - stretch.From })
	return length
}

// eachStretch visits what the stretches around the points cover, in pieces that do not overlap.
func eachStretch(places []int, along []float64, width float64, bounds Interval, visit func(Interval)) {
	var buffer [few]float64
	reached := math.Inf(-1)
	for _, centre := range Sorted(buffer[:0], places, along) {
		stretch := bounds.around(centre, width)
		if stretch.From = max(stretch.From, reached); stretch.From < stretch.To {
			visit(stretch)
		}
		reached = max(reached, stretch.To)
	}
}

// UnionArea is the area covered by squares of one side around the points, within bounds.
func UnionArea(places []int, x, y []float64, side float64, alongX, alongY Interval) float64 {
	area := 0.0
	eachStrip(places, x, side, alongX, func(strip Interval, covering []int) {
		area += (strip.To - strip.From) * UnionLength(covering, y, side, alongY)
	})
	return area
}

// eachStrip cuts the x axis at the squares' sides, and visits each strip with the squares that cover it.
func eachStrip(places []int, x []float64, side float64, bounds Interval, visit func(strip Interval, covering []int)) {
	var cutBuffer [2 * few]float64
	cuts := cutBuffer[:0]
	for _, place := range places {
		if stretch := bounds.around(x[place], side); stretch.From < stretch.To {
			cuts = append(cuts, stretch.From, stretch.To)
		}
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	var coverBuffer [few]int
	for i := 1; i < len(cuts); i++ {
		covering := coverBuffer[:0]
		for _, place := range places {
			if math.Abs((cuts[i-1]+cuts[i])/2-x[place]) < side/2 {
				covering = append(covering, place)
			}
		}
		visit(Interval{cuts[i-1], cuts[i]}, covering)
	}
}

// Groups calls each with every set of points that are linked, directly or through others, by
// distances of at most reach in both x and y. It reuses the slice that it passes.
func Groups(places []int, x, y []float64, reach float64, each func(group []int)) {
	var buffer [few]int
	rest := append(buffer[:0], places...)
	for len(rest) > 0 {
		size := 1
		for member := 0; member < size; member++ {
			for i := size; i < len(rest); i++ {
				a, b := rest[member], rest[i]
				if max(math.Abs(x[a]-x[b]), math.Abs(y[a]-y[b])) <= reach+Coincident {
					copy(rest[size+1:i+1], rest[size:i])
					rest[size] = b
					size++
				}
			}
		}
		each(rest[:size])
		rest = rest[size:]
	}
}
