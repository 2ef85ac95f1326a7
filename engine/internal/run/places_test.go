package run

import (
	"fmt"
	"math"
	"testing"
)

// Each edge takes the whole of its own component of the shear, and the other one along it.
func TestEveryEdgeHasItsResult(t *testing.T) {
	checker, err := Open(Options{Set: []string{"concrete.edges={left: 100, bottom: 150}", "loads=[{Vx: -3, Vy: -4}]"}})
	if err != nil {
		t.Fatal(err)
	}
	d, err := checker.Load("../../../fixtures/expansion-edge.yaml")
	if err != nil {
		t.Fatal(err)
	}
	result, err := d.Check(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	c, worst, demands := result.Cases[0], 0.0, map[string]float64{}
	for _, place := range c.Places {
		if place.ID == "shear.edge" && place.Utilisation != nil {
			worst, demands[fmt.Sprint(place.Edge, place.Anchors)] = max(worst, *place.Utilisation), *place.Demand
		}
	}
	for place, want := range map[string]float64{"left[1 3]": math.Hypot(3, 4.0/2), "bottom[1 2]": math.Hypot(4, 3.0/2)} {
		if math.Abs(demands[place]-want) > 1e-9 {
			t.Errorf("%s: want a demand of %.3f in %v", place, want, demands)
		}
	}
	for _, check := range c.Checks {
		if check.ID == "shear.edge" && *check.Utilisation != worst {
			t.Errorf("the check has %v, and its worst place %v", *check.Utilisation, worst)
		}
	}
}

func TestARoamingBoltGivesEachAnchorOnePlace(t *testing.T) {
	d, err := NewChecker(Options{Set: []string{"loads.0.bolts.0.x=[-60, 60]"}}).Load("../../../fixtures/channel-edge-shear.yaml")
	if err != nil {
		t.Fatal(err)
	}
	result, err := d.Check(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var places []string
	for _, place := range result.Cases[0].Places {
		if place.ID == "shear.edge" {
			places = append(places, fmt.Sprint(place.Edge, place.Anchors))
		}
	}
	if got := fmt.Sprint(places); got != "[bottom[1] bottom[2]]" {
		t.Error(got)
	}
}
