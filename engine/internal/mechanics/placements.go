package mechanics

import (
	"math"
	"slices"
)

const (
	// nudge keeps a load just within reach of a support. What is asked of a support can jump when
	// its share falls to nothing, and is then worst just before.
	nudge = 1e-3
	// These are the numbers of stops within one reach where the peaks cannot be told beforehand. The
	// coarse one is for a search that would otherwise be too long.
	fine, coarse = 24, 12
)

// Travel describes point loads that may stand anywhere in their ranges on a beam over supports.
// Each load is shared among the supports within Reach, in proportion to their Ordinate.
type Travel struct {
	From, To []float64
	// Together ties the loads that have the same number, unless that is 0. Their ranges are equally long.
	Together []float64
	Forces   []float64
	Supports []float64
	Reach    float64
}

// mover is a load, or a set of tied loads, that can be shifted from the start of its range by up to play.
type mover struct {
	loads []int
	play  float64
}

func (t Travel) movers() []mover {
	var movers []mover
	for load, tie := range t.Together {
		i := slices.IndexFunc(movers, func(m mover) bool { return tie != 0 && t.Together[m.loads[0]] == tie })
		if i < 0 {
			i, movers = len(movers), append(movers, mover{play: max(t.To[load]-t.From[load], 0)})
		}
		movers[i].loads = append(movers[i].loads, load)
	}
	return movers
}

// Freedoms is the number of loads, or sets of tied loads, that move independently.
func (t Travel) Freedoms() int {
	return len(slices.DeleteFunc(t.movers(), func(m mover) bool { return m.play == 0 }))
}

// stops lists, for each mover, the shifts that are worth trying.
//
// A single load's shares move along a straight line, in the space of all shares, between the corners
// at which it passes a support or comes within reach of one. So any convex function of the supports'
// forces is largest with every load at a corner. Tied loads trace a gentle curve, and get stops
// between the corners; so does a lone load, where there is room for them.
func (t Travel) stops(movers []mover, most int) (stops [][]float64, count int) {
	lone := t.Freedoms() == 1
	for _, inReach := range [...]float64{fine, coarse} {
		stops, count = nil, 1
		for _, m := range movers {
			shifts := t.corners(m)
			if len(m.loads) > 1 || lone && inReach == fine {
				shifts = subdivide(shifts, t.Reach/inReach, most)
			}
			if stops, count = append(stops, shifts), count*len(shifts); count > most {
				break
			}
		}
		if count < most {
			break
		}
	}
	return stops, count
}

// MostReached bounds the number of supports that one placement loads.
func (t Travel) MostReached() int {
	supports, reached := slices.Sorted(slices.Values(t.Supports)), 0
	for _, m := range t.movers() {
		first, last := math.Inf(1), math.Inf(-1)
		for _, load := range m.loads {
			first, last = min(first, t.From[load]), max(last, t.From[load])
		}
		most := 0
		for i, from := range supports {
			end, _ := slices.BinarySearch(supports, from+last-first+2*t.Reach)
			most = max(most, end-i)
		}
		reached += most
	}
	return min(reached, len(supports))
}

func (t Travel) corners(m mover) []float64 {
	shifts := []float64{0, m.play}
	for _, load := range m.loads {
		for _, support := range t.Supports {
			for _, corner := range [...]float64{support - t.Reach + nudge, support, support + t.Reach - nudge} {
				if shift := corner - t.From[load]; shift > 0 && shift < m.play {
					shifts = append(shifts, shift)
				}
			}
		}
	}
	slices.Sort(shifts)
	return slices.CompactFunc(shifts, func(a, b float64) bool { return math.Abs(a-b) < nudge*nudge })
}

// subdivide adds points so that none is farther than step from the next. It gives up beyond most.
func subdivide(points []float64, step float64, most int) []float64 {
	all := points[:1:1]
	for i, to := range points[1:] {
		from := points[i]
		parts := math.Ceil((to - from) / step)
		for part := 1.0; part < parts && len(all) <= most; part++ {
			all = append(all, from+(to-from)*part/parts)
		}
		all = append(all, to)
	}
	return all
}

// Count returns the number of placements, or some number above most if there are more than that.
func (t Travel) Count(most int) int {
	_, count := t.stops(t.movers(), most)
	return count + 1
}

// Placements returns the positions of all loads, one placement after another. The first bends the
// beam most, and the others hold the worst for the supports. It returns nil if there are more than most.
func (t Travel) Placements(most int) []float64 {
	movers := t.movers()
	stops, count := t.stops(movers, most)
	if count+1 > most {
		return nil
	}
	table := t.place(nil, movers, t.mostBending(movers))
	shifts := make([]float64, len(movers))
	for number := range count {
		for i, choices := range stops {
			shifts[i], number = choices[number%len(choices)], number/len(choices)
		}
		table = t.place(table, movers, shifts)
	}
	return table
}

func (t Travel) place(table []float64, movers []mover, shifts []float64) []float64 {
	start := len(table)
	table = append(table, t.From...)
	for i, m := range movers {
		for _, load := range m.loads {
			// Rounding lets a load that is meant to stand over a support do so.
			table[start+load] = math.Round((t.From[load]+shifts[i])*1e9) / 1e9
		}
	}
	return table
}

// mostBending returns the shifts that give the largest moment in any span, each simply supported.
// For one section the movers do not affect each other, so only the section has to be searched for.
func (t Travel) mostBending(movers []mover) []float64 {
	supports := slices.Compact(slices.Sorted(slices.Values(t.Supports)))
	best, shifts, largest := make([]float64, len(movers)), make([]float64, len(movers)), 0.0
	for i := 1; i < len(supports); i++ {
		span := Interval{From: supports[i-1], To: supports[i]}
		moment := func(section float64) (sum float64) {
			for j, m := range movers {
				var part float64
				shifts[j], part = t.bend(m, span, section)
				sum += part
			}
			return sum
		}
		if section, found := peak(span, moment); found > largest*(1+1e-9) {
			largest = moment(section)
			copy(best, shifts)
		}
	}
	return best
}

// bend returns the shift with which a mover bends a section most: one of its loads is then as near
// to the section as it can get.
func (t Travel) bend(m mover, span Interval, section float64) (best, largest float64) {
	for _, leader := range m.loads {
		shift, moment := min(max(section-t.From[leader], 0), m.play), 0.0
		for _, load := range m.loads {
			moment += t.Forces[load] * UnitMoment(span, section, t.From[load]+shift)
		}
		if moment > largest {
			best, largest = shift, moment
		}
	}
	return best, largest
}
