package mechanics

import "math"

// Ordinate is the height, at a position, of a triangle that is 1 at its apex and 0 from reach on.
func Ordinate(position, apex, reach float64) float64 {
	return max(1-math.Abs(position-apex)/reach, 0)
}

// SpanAt returns the stretch between the two supports around a position. Over a support, and
// beyond the last, there is none.
func SpanAt(supports []float64, position float64) (span Interval, found bool) {
	span = Interval{From: math.Inf(-1), To: math.Inf(1)}
	for _, support := range supports {
		if support <= position {
			span.From = max(span.From, support)
		}
		if support >= position {
			span.To = min(span.To, support)
		}
	}
	length := span.To - span.From
	return span, length > 0 && !math.IsInf(length, 0)
}

// UnitMoment is the moment at a section of a simply supported span under a unit load.
func UnitMoment(span Interval, section, load float64) float64 {
	left, right := min(section, load)-span.From, span.To-max(section, load)
	return max(left, 0) * max(right, 0) / (span.To - span.From)
}

// peak returns where f is largest between two bounds. It narrows in on every hump that a scan shows.
func peak(within Interval, f func(float64) float64) (at, value float64) {
	const samples, narrowings = 64, 48
	step := (within.To - within.From) / samples
	at, value = within.From, f(within.From)
	before, here := value, f(within.From+step)
	for i := 1; i < samples; i++ {
		middle := within.From + float64(i)*step
		after := f(middle + step)
		if here > before && here >= after {
			low, high := middle-step, middle+step
			for range narrowings {
				if third := (high - low) / 3; f(low+third) < f(high-third) {
					low += third
				} else {
					high -= third
				}
			}
			// A hump is flat at its top, so rounding only makes the position readable.
			top := math.Round((low+high)/2/nudge) * nudge
			if found := f(top); found > value {
				at, value = top, found
			}
		}
		before, here = here, after
	}
	return at, value
}
