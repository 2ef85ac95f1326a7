package text

import (
	"fmt"
	"math"
	"strconv"

	"github.com/anchorcheck/anchorcheck/engine"
)

// PlateNotes words what the analysis of a plate found, beside its table of forces.
func PlateNotes(plate *engine.Plate, units engine.Units) (notes []string) {
	if plate == nil {
		return nil
	}
	if len(plate.Anchors) > 0 && plate.Flexible {
		notes = append(notes, "The checks take the flexible plate's forces.")
	} else if len(plate.Anchors) > 0 {
		notes = append(notes, "The checks take the plate as rigid.")
	}
	if len(plate.Anchors) > 0 && plate.Bedding > 0 {
		notes = append(notes, fmt.Sprintf("Half or double the bedding of %.0f %s moves an anchor's force by up to %.1f %% of the largest.",
			plate.Bedding, plate.BeddingUnit, plate.BeddingEffect))
	}
	if plate.ThicknessNeeded > 0 {
		notes = append(notes, fmt.Sprintf("Bending needs t = %s.", thickness(plate.ThicknessNeeded, units)))
	}
	if plate.ThicknessRigid > 0 {
		notes = append(notes, fmt.Sprintf("The plate counts as rigid from t = %s.", thickness(plate.ThicknessRigid, units)))
	}
	return notes
}

// thickness is rounded up, so that the figure shown is enough.
func thickness(value float64, units engine.Units) string {
	steps := 10.0
	if units.Length == "in" {
		steps = 1000
	}
	return strconv.FormatFloat(math.Ceil(value*steps-1e-6)/steps, 'f', -1, 64) + " " + units.Length
}

func (p *page) plate(plate *engine.Plate, units engine.Units) {
	if plate != nil && len(plate.Anchors) > 0 {
		force := " [" + units.Force + "]"
		rows := [][]string{{"Anchor", "Rigid plate" + force, "Flexible plate" + force, "Half the bedding", "Double the bedding"}}
		for i, a := range plate.Anchors {
			rows = append(rows, []string{strconv.Itoa(i + 1), Figure(&a.Rigid), Figure(&a.Flexible), Figure(&a.Soft), Figure(&a.Stiff)})
		}
		if plate.Bedding == 0 {
			for i := range rows {
				rows[i] = rows[i][:3]
			}
		}
		p.line("")
		p.table("rrrrr"[:len(rows[0])], rows)
	}
	for i, note := range PlateNotes(plate, units) {
		if i == 0 {
			p.line("")
		}
		p.line("  %s", note)
	}
}
