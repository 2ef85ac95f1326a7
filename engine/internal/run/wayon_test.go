package run

import (
	"strings"
	"testing"
)

func TestAnIncompleteResultNamesTheWayOn(t *testing.T) {
	const rod = "fastener: {product: hilti-hit-hy-200-r, size: M16, steel: '8.8', h_ef: 125}\n"
	const slab = "concrete: {class: C30/37, h: 300, edges: {top: 400}}\n"
	const one = "anchors: [[0, 0]]\nloads: [{Vy: 3}]\n"
	checker, err := Open(Options{})
	if err != nil {
		t.Fatal(err)
	}
	for design, wants := range map[string][]string{
		slab + rod + "anchors: {grid: {nx: 3, sx: 150}}\nloads: [{Vy: 3}]":                                      {"fill the holes", "packs: [extended]"},
		slab + rod + one + "plate: {t: 15, grout: 30}":                                                          {"grout under 0.5 d", "packs: [extended]"},
		slab + rod + one + "plate: {grout: 30}\npacks: [extended]":                                              {"give plate.t (Thickness of the plate)\n"},
		slab + "fastener: {type: screw, d: 10, h_ef: 80}\n" + one:                                               {"fastener.k8 (Pry-out factor)", "from the product's assessment"},
		slab + "channel: {product: hilti-hac, size: 50, anchors: [0, 200]}\nloads: [{bolts: [{x: 50, Vy: 1}]}]": {"channel.k8", "Table"},
		slab + "fastener: {product: generic-stud, size: '16', h_ef: 150}\n" + one:                               {"fastener.k8", "the pack `extended`"},

		slab + rod + "anchors: [[0, 0]]\nloads: [{N: -900}]":                                     {"give plate.bx and plate.by"},
		slab + "fastener: {type: screw, d: 10, A_s: 300, h_ef: 80}\n" + one:                      {"scope.data names"},
		"concrete: {class: C60/75, h: 300}\n" + rod + one:                                        {"take another product"},
		slab + rod + "anchors: [[0, 0]]\nfire: {minutes: 180}\nloads: [{N: 1, situation: fire}]": {"protect the fastening"},

		slab + rod + one: nil,
	} {
		d, err := checker.Parse("design.yaml", []byte(design))
		if err != nil {
			t.Fatal(err)
		}
		result, err := d.Check(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		got := strings.Join(result.WaysOn, "\n") + "\n"
		for _, want := range wants {
			if !strings.Contains(got, want) {
				t.Errorf("%s\nlacks %q in\n%s", design, want, got)
			}
		}
		if wants == nil && result.WaysOn != nil {
			t.Errorf("%s\nhas the ways on %s", design, got)
		}
	}
}
