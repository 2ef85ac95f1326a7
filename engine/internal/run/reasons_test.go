package run_test

import (
	"strings"
	"testing"
)

func TestOneLoadCasesReasonIsNotToldOfAll(t *testing.T) {
	// The second reason comes in a later batch too.
	for _, between := range []int{0, 300} {
		result, err := checkedTable(t, plateDesign, "N,Vx\n-50,1\n"+strings.Repeat("-1,1\n", between)+"10,1\n")
		if err != nil {
			t.Fatal(err)
		}
		reason := ""
		for _, check := range result.Envelope.Checks {
			if check.ID == "tension.pullout" {
				reason = check.Reason
			}
		}
		if !strings.HasPrefix(reason, "in some load cases no anchor is in tension; in others ") {
			t.Errorf("pull-out is not required since %q", reason)
		}
	}
}
