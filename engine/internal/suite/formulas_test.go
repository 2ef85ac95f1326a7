package suite

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// numbersOfStandard lists the formulas of EN 1992-4:2018 in clauses 4 to 8 and Annexes A, C, D and G.
// (7.39), (7.76) and (C.11) exist only with letters.
var numbersOfStandard = slices.Concat(
	formulaRange("4", 1, 4), formulaRange("6", 1, 6),
	formulaRange("7", 1, 38), formulaRange("7", 40, 75), formulaRange("7", 77, 92), lettered("7.14b 7.39d 7.63a 7.76b"),
	formulaRange("8", 1, 3), formulaRange("A", 1, 3), formulaRange("C", 1, 10), lettered("C.11b"), formulaRange("D", 1, 11), formulaRange("G", 1, 3),
)

// numbersOfHandbook lists the equations of chapters 2, 3 and 5 of Kundu and Sathe, as printed. The
// book uses 3.13 and 3.14 both with and without letters, and prints 3.21b and 3.21c after 3.22a.
var numbersOfHandbook = slices.Concat(
	lettered("2.1c 2.2b 2.3b 2.4e 2.7g 2.8c 2.10f 2.11b 2.12c 2.13e 2.14c 2.15h 2.16b 2.17c 2.21b"),
	strings.Fields("2.5 2.6 2.9 2.18 2.19 2.20 2.22"),
	lettered("3.1b 3.2b 3.3b 3.4j 3.5i 3.6d 3.8c 3.9c 3.10d 3.11j 3.13b 3.14b 3.15b 3.16b 3.17b 3.18b 3.19b 3.20b 3.21c 3.22a"),
	strings.Fields("3.7 3.12 3.13 3.14"),
	formulaRange("5", 1, 4), formulaRange("5", 6, 9), formulaRange("5", 11, 12), formulaRange("5", 14, 16), lettered("5.5f 5.10e 5.13b"),
)

func formulaRange(clause string, first, last int) (numbers []string) {
	for n := first; n <= last; n++ {
		numbers = append(numbers, fmt.Sprintf("%s.%d", clause, n))
	}
	return numbers
}

// lettered turns 2.1c into 2.1a, 2.1b and 2.1c.
func lettered(lasts string) (numbers []string) {
	for last := range strings.FieldsSeq(lasts) {
		for letter := byte('a'); letter <= last[len(last)-1]; letter++ {
			numbers = append(numbers, last[:len(last)-1]+string(letter))
		}
	}
	return numbers
}

func TestEveryFormulaNumberHasARuleThatRuns(t *testing.T) {
	s := builtInSuite()
	plain := strings.NewReplacer("(", "", ")", "", "handbook ", "handbook:")
	citing := map[string][]statedRule{}
	for _, r := range s.stated {
		for _, cited := range append(strings.Split(r.Formula, ", "), r.Also...) {
			// Another edition's formula 7.4 is not this one's.
			if cited = plain.Replace(cited); r.Pack.ID == run.DefaultCode || strings.HasPrefix(cited, "handbook:") {
				citing[cited] = append(citing[cited], r)
			}
		}
	}
	numbers := slices.Clone(numbersOfStandard)
	for _, number := range numbersOfHandbook {
		numbers = append(numbers, "handbook:"+number)
	}
	for _, number := range numbers {
		if len(citing[number]) == 0 {
			t.Errorf("%s has no rule", number)
		}
		for _, r := range citing[number] {
			if !s.reached[r.Pos] {
				t.Errorf("%s: no example or fixture reaches %s at %s", number, r.ID, r.Pos)
			}
		}
	}
}
