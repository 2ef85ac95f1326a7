package explain

import (
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

func TestAStatementIsDeniedOnlyWhereItsSenseIsSure(t *testing.T) {
	for title, want := range map[string]string{
		"The fastener is cast in with a head": "the fastener is not cast in with a head",
		"The anchors have sleeves":            "the anchors do not have sleeves",
		"The member is narrow and thin":       "it is not so that the member is narrow and thin",
		"Some hole is slotted":                "it is not so that some hole is slotted",
		"ACI's limit applies":                 "it is not so that ACI's limit applies",
	} {
		if got := denied(inSentence(title)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestNoiseIsShownAsZero(t *testing.T) {
	for _, c := range []struct {
		dimension   units.Dimension
		value, want float64
	}{{units.Length, 1e-7, 0}, {units.Length, 0.01, 0.01}, {units.Force, 1, 1}, {units.None, -1.7e-22, 0}, {units.None, 6e-9, 6e-9}} {
		if got := withoutNoise(graph.Datum{Type: graph.Number, Number: c.value}, units.SI.Unit(c.dimension)); got.Number != c.want {
			t.Errorf("%v %s is shown as %v", c.value, c.dimension, got.Number)
		}
	}
}
