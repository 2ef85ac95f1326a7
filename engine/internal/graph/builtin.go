package graph

import (
	"math"
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Constants are the names that every expression knows. The units let a formula of another system
// keep its own figures: 24 * sqrt(f_c / psi) * (h_ef / inch)**1.5 * lb.
var Constants = map[string]float64{
	"pi": math.Pi, "inf": math.Inf(1), "deg": units.Degree,
	"kN": 1e3, "inch": units.Inch, "lb": units.Pound, "psi": units.PSI,
}

// The functions behind the syntax for lists, indexing, tables and `in`.
var (
	listFunc = &Func{Signature: "list()", Call: func(h *Heap, args []float64) float64 {
		items, handle := h.NewList(len(args))
		copy(items, args)
		return handle
	}}
	indexByMember = &Func{Signature: "indexing()", Call: func(h *Heap, args []float64) float64 {
		places := h.Places(args[1])
		if len(places) != 1 {
			return h.Refuse("the set in [ ] has %d members, not one", len(places))
		}
		return itemAt(h, args[0], float64(places[0]))
	}}
	indexByNumber = &Func{Signature: "indexing()", Call: func(h *Heap, args []float64) float64 {
		return itemAt(h, args[0], args[1])
	}}
	inListFunc = &Func{Signature: "in()", Call: func(h *Heap, args []float64) float64 {
		return truth(slices.ContainsFunc(h.List(args[1]), func(item float64) bool { return Same(item, args[0]) }))
	}}
	inSetFunc = &Func{Signature: "in()", Call: func(h *Heap, args []float64) float64 {
		outer := h.Places(args[1])
		return truth(!slices.ContainsFunc(h.Places(args[0]), func(place int) bool { return !slices.Contains(outer, place) }))
	}}
)

func itemAt(h *Heap, list, place float64) float64 {
	items := h.List(list)
	if place < 0 || place >= float64(len(items)) || place != math.Trunc(place) {
		return h.Refuse("there is no item [%v] in a list of %d", place, len(items))
	}
	return items[int(place)]
}

func lookupFunc(key Type) *Func {
	return &Func{Signature: "the table()", Call: func(h *Heap, args []float64) float64 {
		for i := 1; i < len(args); i += 2 {
			if Same(args[i], args[0]) {
				return args[i+1]
			}
		}
		if key == Text {
			return h.Refuse("there is no row for %q", h.Text(args[0]))
		}
		return h.Refuse("there is no row for %v", args[0])
	}}
}
