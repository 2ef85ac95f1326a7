package audit

import "testing"

func TestOnlyAnOlderRecordMayLackALaterField(t *testing.T) {
	const recorded, now = `{"utilisation": 0.5}`, `{"utilisation": 0.5, "places": [{"id": "shear.edge"}]}`
	older, own := Differences{Lacking: laterFields}, Differences{}
	older.Case("ULS", []byte(recorded), []byte(now))
	own.Case("ULS", []byte(recorded), []byte(now))
	if len(older.List) != 0 || len(own.List) != 1 {
		t.Errorf("an older record differs in %q, and this program's in %q", older.List, own.List)
	}
	if older.Case("ULS", []byte(now), []byte(recorded)); len(older.List) != 1 {
		t.Errorf("a field that the record has is compared: %q", older.List)
	}
}
