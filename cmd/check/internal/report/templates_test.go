package report

import "testing"

func TestADefaultIsNamedByItsTitle(t *testing.T) {
	for assumption, want := range map[string]string{
		"plate.clearance = true by default: The holes have clearance [6.2]":      "The holes have clearance: yes (default) [6.2]",
		"fastener.a = rod by default: Element; fastener.b = I by default: Range": "Element: rod (default); Range: I (default)",
		"The plate is rigid": "The plate is rigid",
	} {
		if got := assumed(assumption); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
