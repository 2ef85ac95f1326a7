package mechanics

import "math"

// AreaInCircle is the part of a rectangle that lies within a circle about the origin.
func AreaInCircle(alongX, alongY Interval, radius float64) float64 {
	corner := func(x, y float64) float64 {
		return math.Copysign(quadrantArea(math.Abs(x), math.Abs(y), radius), x*y)
	}
	return corner(alongX.To, alongY.To) - corner(alongX.From, alongY.To) - corner(alongX.To, alongY.From) + corner(alongX.From, alongY.From)
}

// quadrantArea is the part of the rectangle from the origin to (x, y) that lies within the circle.
func quadrantArea(x, y, radius float64) float64 {
	x, y = min(x, radius), min(y, radius)
	leaves := math.Sqrt(radius*radius - y*y)
	if x <= leaves {
		return x * y
	}
	underArc := func(x float64) float64 {
		return (x*math.Sqrt(radius*radius-x*x) + radius*radius*math.Asin(x/radius)) / 2
	}
	return leaves*y + underArc(x) - underArc(leaves)
}

// UnionAreaInCircle is UnionArea, cut also by a circle about the origin.
func UnionAreaInCircle(places []int, x, y []float64, side float64, alongX, alongY Interval, radius float64) float64 {
	area := 0.0
	eachStrip(places, x, side, alongX, func(strip Interval, covering []int) {
		eachStretch(covering, y, side, alongY, func(stretch Interval) { area += AreaInCircle(strip, stretch, radius) })
	})
	return area
}
