package run

import (
	"fmt"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// edgeVariable is the name under which checks go through the member's edges.
const edgeVariable = "edge"

// PlaceOf gives the edge and the anchors, from 1, that an outcome is of. Either may be empty.
func PlaceOf(m *graph.Machine, o *graph.Outcome) (edge string, anchors []int) {
	for _, item := range m.Bindings(o) {
		switch {
		case item.Node.Rule.ID == edgeVariable:
			edge = item.Value.Text
		case item.Value.Type == graph.Set:
			anchors = nil
			for _, place := range item.Value.Places {
				anchors = append(anchors, place+1)
			}
		}
	}
	return edge, anchors
}

// places lists each check that goes from edge to edge, wherever it was made in the last load case.
// Of the outcomes at one edge and row, as for each position of a channel's bolts, the worst stands.
func (e *Evaluator) places() ([]model.Place, error) {
	var places []model.Place
	var outcomes []*graph.Outcome
	known := map[[2]string]int{}
	for _, governing := range e.Outcomes {
		if !slices.ContainsFunc(governing.Node.Rule.For, func(b rulebook.Binding) bool { return b.Name == edgeVariable }) {
			continue
		}
		passes, err := e.Machine.Passes(governing.Node)
		if err != nil {
			return nil, err
		}
		for i := range passes {
			place, err := e.place(&passes[i])
			if err != nil {
				return nil, err
			}
			key := [2]string{place.ID, fmt.Sprint(place.Edge, place.Anchors)}
			switch at, repeated := known[key]; {
			case place.Edge == "":
			case !repeated:
				known[key], places, outcomes = len(places), append(places, place), append(outcomes, &passes[i])
			case passes[i].Outweighs(outcomes[at]):
				places[at], outcomes[at] = place, &passes[i]
			}
		}
	}
	return places, nil
}

func (e *Evaluator) place(o *graph.Outcome) (place model.Place, err error) {
	place.Check = DescribeOutcome(o, e.Design.File.System)
	place.Edge, place.Anchors = PlaceOf(e.Machine, o)
	if place.At, place.Reason, err = e.Machine.Describe(o); err == nil && o.Status == graph.NotRequired {
		// A check that is not required has no place, but this one row of it has.
		made := *o
		made.Status = graph.Pass
		place.At, _, err = e.Machine.Describe(&made)
	}
	return place, err
}
