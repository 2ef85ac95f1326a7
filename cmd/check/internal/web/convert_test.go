package web

import (
	"math"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

type converted struct{ Design string }

func TestConversionChangesBareNumbersOnly(t *testing.T) {
	handler := handlerFor(t, engine.Options{})
	design := `concrete: {class: C25/30, H: 254, edges: {left: 5 in}} # slab
fastener: {product: hilti-hit-hy-200-r, size: M12, steel: 8.8, h_ef: 127}
anchors: [[-50.8, 0], {x: 50.8, y: 0}]
plate: {bx: 254, by: 254, t: 12.7, alpha_M: 2}
loads: [{name: 10, N: 10, My: 1}]
`
	got := decoded[converted](t, ask(handler, "/page/convert", fields{"design": design, "units": "us"}), 200).Design
	// 10 kN is 10 / 4.448222 kip, and 1 kN·m is 1 / 1.355818 kip·ft.
	for _, want := range []string{"H: 10,", "left: 5 in", "# slab", "steel: 8.8, h_ef: 5}", "[[-2, 0], {x: 2, y: 0}]", "t: 0.5, alpha_M: 2", "{name: 10, N: 2.2481, My: 0.73756}", "units: us"} {
		if !strings.Contains(got, want) {
			t.Errorf("%q is not in\n%s", want, got)
		}
	}
	table := "load_table: {units: {force: kN, length: m}, every_row: {Vx: 10, x: [0, 254], alpha_sus: 0.4}}"
	got = decoded[converted](t, ask(handler, "/page/convert", fields{"design": design + table, "units": "us"}), 200).Design
	if want := "every_row: {Vx: 2.2481, x: [0, 10], alpha_sus: 0.4}"; !strings.Contains(got, want) {
		t.Errorf("%q is not in\n%s", want, got)
	}
	answer := ask(handler, "/page/convert", fields{"design": design + "load_table: {reactions: true}", "units": "us"})
	if refused := decoded[failure](t, answer, 422); !strings.Contains(refused.Problems[0].Message, "load_table") {
		t.Error(refused.Problems[0].Message)
	}
}

func TestEverydayDesignsPassInBothSystemsAndHaveAPicture(t *testing.T) {
	handler := handlerFor(t, engine.Options{})
	points, err := gallery()
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range points {
		before := decoded[engine.Result](t, ask(handler, "/api/check", fields{"design": p.Design}), 200)
		// ACI has other constants in SI units, so its figures can be compared only after the way back.
		design, after := p.Design, before
		for way := range 2 {
			units := otherSystem[after.Units.System]
			design = decoded[converted](t, ask(handler, "/page/convert", fields{"design": design, "units": units}), 200).Design
			after = decoded[engine.Result](t, ask(handler, "/api/check", fields{"design": design}), 200)
			if after.Units.System != units {
				t.Errorf("%s is not in %s", p.Name, units)
			}
			if way == 0 && !strings.HasPrefix(before.Code, "aci") {
				break
			}
		}
		if before.Verdict != engine.Pass || after.Verdict != engine.Pass || math.Abs(after.Utilisation/before.Utilisation-1) > 1e-3 {
			t.Errorf("%s: %s at %g, and converted %s at %g", p.Name, before.Verdict, before.Utilisation, after.Verdict, after.Utilisation)
		}
		if !strings.HasPrefix(p.Picture, "<svg") {
			t.Errorf("%s has no picture", p.Name)
		}
	}
}
