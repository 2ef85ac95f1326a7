package explain

import "testing"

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
