package report

import (
	"strings"
	"testing"
)

func TestTheReportAndThePageShowThePlate(t *testing.T) {
	const path = fixtures + "plate/prying.yaml"
	checker, err := unchanged()
	if err != nil {
		t.Fatal(err)
	}
	design, err := checker.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	result, err := design.Check()
	if err != nil {
		t.Fatal(err)
	}
	parts, err := PartsOf(design, result, result.GoverningCase)
	if err != nil {
		t.Fatal(err)
	}
	for name, markup := range map[string]string{"report": reportOf(t, Standard, path), "page": parts.Drawings} {
		for _, want := range []string{"Pressure under the elastic plate", "Its bending stress", "Flexible plate [kN]", "Half or double the bedding"} {
			if !strings.Contains(markup, want) {
				t.Errorf("the %s lacks %q", name, want)
			}
		}
	}
}
