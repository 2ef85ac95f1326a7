package run

import (
	"math"
	"testing"
)

// With h = 300, h_ef = 100, h_min = 130 and c = 90, (7.24) gives ((100 + 1.5 × 90) / h_min)^(2/3).
func TestACatalogueCreditsTheThicknessOnce(t *testing.T) {
	const design = "concrete: {class: C20/25, h: 300, edges: {left: 90}}\nfastener: {product: trial, size: M12, h_ef: 100}\n" +
		"anchors: [[0, 0]]\nloads: [{N: 10}]\n"
	splitting := func(row, more string) float64 {
		d, err := trialChecker(t, Options{}, "c_cr_sp: = h_ef", row).Parse("d.yaml", []byte(design+more))
		if err != nil {
			t.Fatal(err)
		}
		result, err := d.Check(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		for _, check := range result.Envelope.Checks {
			if check.ID == "tension.splitting" {
				return *check.Resistance
			}
		}
		return math.NaN()
	}
	const formula = "c_cr_sp: = max(4.6 * h_ef - 1.8 * h, h_ef)"
	fixed, once := splitting("c_cr_sp: = h_ef", ""), math.Pow(130.0/200, 2.0/3)
	for _, c := range []struct {
		name, row, more string
		ratio           float64
	}{
		{"a formula", formula, "", once},
		{"a table with a condition", "c_cr_sp: 226\n  - table: thick\n    when: h >= 200\n    values: {c_cr_sp: 100}", "", once},
		{"a stated thickness", formula + "\n      h_min_sp: 235", "", math.Pow(130.0/235, 2.0/3)},
		{"the other reading", formula, "readings: {splitting_thickness: least}", 1},
	} {
		if got := splitting(c.row, c.more) / fixed; !(math.Abs(got-c.ratio) < 1e-9) {
			t.Errorf("%s: %v of the resistance with a fixed c_cr,sp, want %v", c.name, got, c.ratio)
		}
	}
}
