package drawing

import (
	"maps"
	"math"
	"slices"
	"strings"
)

// barSet is a set of like supplementary bars. A design gives their number for one fastener and their
// distance from it, but not their directions, so they are drawn to either side.
type barSet struct {
	legs             int
	distance, beyond float64
	// outward is the direction of the edge that bars in shear tie back.
	outward point
}

// barSets lists the bars that take the tension, or the shear.
func (s *scene) barSets(load string) []barSet {
	key := "reinforcement." + load + "."
	item := func(field string, i int, otherwise float64) float64 {
		if values := s.numbers(key + field); i < len(values) {
			return values[i]
		}
		return otherwise
	}
	edges := strings.Split(strings.Trim(s.word(key+"edge"), "[]"), ", ")
	var sets []barSet
	for i, d := range s.numbers(key + "d") {
		set := barSet{legs: int(item("n", i, 1)), distance: max(item("distance", i, 0), 2*d), beyond: item("l_bd", i, s.number(0, "fastener.h_ef", "channel.h_ef")/2)}
		if set.outward = s.nearestEdge(); i < len(edges) && outwards[edges[i]] != (point{}) {
			set.outward = outwards[edges[i]]
		}
		sets = append(sets, set)
	}
	return sets
}

func (s *scene) nearestEdge() point {
	nearest, least := point{}, math.Inf(1)
	for _, edge := range slices.Sorted(maps.Keys(outwards)) {
		if distance := s.number(least, "concrete.edges."+edge); distance < least {
			nearest, least = outwards[edge], distance
		}
	}
	return nearest
}

func (set barSet) sides() []float64 {
	return []float64{set.distance, -set.distance}[:min(max(set.legs, 1), 2)]
}

// standingBars are the places of the bars in tension, around each anchor that is pulled.
func (s *scene) standingBars() (places []point, beyond float64) {
	for _, set := range s.barSets("tension") {
		legs := min(set.legs, 8)
		for _, a := range s.anchors {
			for leg := 0; leg < legs && a.N > 0; leg++ {
				sin, cos := math.Sincos(2 * math.Pi * float64(leg) / float64(legs))
				if p := (point{a.X, a.Y}).moved(point{cos, sin}, set.distance); s.member.holds(p) {
					places, beyond = append(places, p), max(beyond, set.beyond)
				}
			}
		}
	}
	return places, beyond
}

// lyingBars are the two ends of each bar in shear: at its edge, and behind the anchor.
func (s *scene) lyingBars() [][2]point {
	var bars [][2]point
	for _, set := range s.barSets("shear") {
		n, cover := set.outward, s.number(20*s.millimetre, "concrete.cover")
		reach := map[point]float64{{-1, 0}: -s.member.left, {1, 0}: s.member.right, {0, -1}: -s.member.bottom, {0, 1}: s.member.top}[n]
		for _, anchor := range s.positions() {
			for _, side := range set.sides() {
				if p := anchor.moved(point{-n.y, n.x}, side); n != (point{}) && !math.IsInf(reach, 0) && s.member.holds(p) {
					bars = append(bars, [2]point{p.moved(n, reach-n.dot(p)-cover), s.member.nearest(p.moved(n, -set.beyond), cover)})
				}
			}
		}
	}
	return bars
}

func (b box) holds(p point) bool { return b.nearest(p, 0) == p }

// nearest is the point closest to p that keeps a distance from the box's sides.
func (b box) nearest(p point, keep float64) point {
	return point{min(max(p.x, b.left+keep), b.right-keep), min(max(p.y, b.bottom+keep), b.top-keep)}
}

// barsInView are the points of the bars that a plan has to take in.
func (s *scene) barsInView() []point {
	points, _ := s.standingBars()
	for _, bar := range s.lyingBars() {
		points = append(points, bar[:]...)
	}
	return points
}

func (s *scene) barsInPlan(c *canvas) {
	for _, bar := range s.lyingBars() {
		c.line("rebar", c.at(bar[0]), c.at(bar[1]))
	}
	places, _ := s.standingBars()
	for _, p := range places {
		c.circle("rebar", c.at(p), 1.3)
	}
}

func (s cut) barsInSection(c *canvas, visible box) {
	cover := s.number(20*s.millimetre, "concrete.cover")
	at := func(p point, depth float64) point { return c.at(visible.nearest(point{s.along(p), -depth}, cover/2)) }
	places, beyond := s.standingBars()
	for _, p := range places {
		c.line("rebar", at(p, cover), at(p, s.depth+beyond))
	}
	for _, bar := range s.lyingBars() {
		c.line("rebar", at(bar[0], cover), at(bar[1], cover))
	}
}
