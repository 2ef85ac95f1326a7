package lookup_test

import (
	"fmt"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

// trials have the sections and the load case with which a use is tried on a pair of anchors.
var trials = map[string]string{
	"static":    "concrete: {%s, cracked: false}\nloads: [{N: 0.2, Vx: 0.1}]",
	"cracked":   "concrete: {%s}\nloads: [{N: 0.2, Vx: 0.1}]",
	"lever arm": "concrete: {%s, cracked: false}\nplate: {t: 10, stand_off: 10}\nloads: [{N: 0.2, Vx: 0.1}]",
	"fire":      "concrete: {%s}\nfire: {minutes: 30}\nloads: [{situation: fire, N: 0.1, Vx: 0.1}]",
	"service":   "concrete: {%s, cracked: false}\nservice: {displacement: 1}\nloads: [{situation: service, N: 0.2, Vx: 0.1}]",
}

// One variant of each product must pass exactly the uses that its entry names.
func TestAProductIsCompleteForWhatItsEntrySays(t *testing.T) {
	checker, err := engine.Open(engine.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for id, options := range map[string]string{
		"hilti-hst3": "size: M20", "hilti-hst3-r": "size: M20", "hilti-hus4": "size: 14, h_ef: 91.8", "wuerth-w-faz": "size: M10",
		"wuerth-w-bs": "size: 8, h_ef: 52", "wuerth-wit-vm-250": "size: M12, h_ef: 100", "hilti-hit-re-500-v3": "size: M12, h_ef: 100",
		"hilti-hit-hy-200-r": "size: M12, steel: A4, h_ef: 100",
	} {
		products, err := checker.Products(id)
		if err != nil {
			t.Fatal(err)
		}
		promised := map[string]bool{}
		for _, use := range products[0].CompleteFor {
			promised[use.Use] = true
		}
		for use, trial := range trials {
			text := fmt.Sprintf(trial, "class: C30/37, h: 400") +
				fmt.Sprintf("\nfastener: {product: %s, %s}\nanchors: [[0, -150], [0, 150]]", id, options)
			design, err := checker.Parse(id, []byte(text))
			if err != nil {
				t.Fatal(err)
			}
			result, err := design.Check()
			if err != nil {
				t.Fatal(err)
			}
			if (result.Verdict == engine.Pass) != promised[use] {
				t.Errorf("%s, %s: promised is %v, and the verdict is %s by %s", id, use, promised[use], result.Verdict, result.Governing)
			}
		}
	}
}
