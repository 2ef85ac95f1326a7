package run

import (
	"math"

	"github.com/anchorcheck/anchorcheck/engine/internal/functions"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/planar"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// PlateRules are read for a result's account of the plate, though no check needs them.
var PlateRules = []string{"plate_t_needed", "needs_thicker_plate", "compares_plates", "bedding_effect"}

// figureReader reads rules by name. A rule that the code lacks, or that has no value in this case, reads as nothing.
type figureReader struct {
	*Evaluator
	err error
}

// raw gives a rule's numbers in the engine's units.
func (r *figureReader) raw(id string) []float64 {
	node := r.Design.Program.Named(r.Design.Program.Book.BuiltInID(id))
	if node == nil || r.err != nil {
		return nil
	}
	var value graph.Datum
	var fault *graph.Fault
	if value, fault, r.err = r.Machine.Value(node); fault != nil || r.err != nil {
		return nil
	}
	if !value.Type.IsList() {
		return []float64{value.Number}
	}
	numbers := make([]float64, len(value.Items))
	for i, item := range value.Items {
		numbers[i] = item.Number
	}
	return numbers
}

func (r *figureReader) number(id string, dimension units.Dimension) float64 {
	if numbers := r.raw(id); len(numbers) == 1 && !math.IsInf(numbers[0], 0) {
		return r.Design.File.System.Unit(dimension).From(numbers[0])
	}
	return 0
}

func (r *figureReader) holds(id string) bool { return r.number(id, units.None) != 0 }

func (e *Evaluator) plate() (*model.Plate, error) {
	r := &figureReader{Evaluator: e}
	if !r.holds("analyses_plate") {
		return nil, r.err
	}
	plate := &model.Plate{Flexible: r.holds("plate_is_flexible"), ThicknessNeeded: r.number("plate_t_needed", units.Length)}
	if r.holds("needs_thicker_plate") {
		plate.ThicknessRigid = r.number("plate_t_rigid", units.Length)
	}
	if !r.holds("compares_plates") {
		return plate, r.err
	}
	const bedding units.Dimension = "N/mm3"
	if plate.Bedding = r.number("plate_bedding", bedding); plate.Bedding > 0 {
		plate.BeddingUnit, plate.BeddingEffect = e.Design.File.System.Unit(bedding).Name, r.number("bedding_effect", units.None)
	}
	rigid, flexible, soft, stiff := r.raw("N_i_rigid"), r.raw("N_i_flexible"), r.raw("N_i_soft_bedding"), r.raw("N_i_stiff_bedding")
	force := e.Design.File.System.Unit(units.Force).From
	for i := range min(len(rigid), len(flexible), len(soft), len(stiff)) {
		plate.Anchors = append(plate.Anchors,
			model.PlateAnchor{Rigid: force(rigid[i]), Flexible: force(flexible[i]), Soft: force(soft[i]), Stiff: force(stiff[i])})
	}
	return plate, r.err
}

// PlateField gives the profile and the elastic plate's fields in the last load case, or nil without a profile.
func (e *Evaluator) PlateField() (*model.PlateField, error) {
	r := &figureReader{Evaluator: e}
	if !r.holds("has_profile") {
		return nil, r.err
	}
	length, stress := e.Design.File.System.Unit(units.Length), e.Design.File.System.Unit(units.Stress)
	corners := func(shape planar.Polygon) (corners [][2]float64) {
		for _, p := range shape {
			corners = append(corners, [2]float64{p.X / length.Size, p.Y / length.Size})
		}
		return corners
	}
	field := &model.PlateField{StressUnit: stress.Name}
	for _, part := range functions.Profile(r.raw("profile_section")) {
		field.Profile = append(field.Profile, corners(part))
	}
	if !r.holds("analyses_plate") || r.raw("plate_settled") == nil {
		return field, r.err
	}
	var arguments []float64
	for _, id := range []string{"anchor_stiffness", "plate_bedding", "load_N", "load_Mx", "load_My"} {
		arguments = append(arguments, r.raw(id)...)
	}
	for _, c := range functions.PlateCells(r.raw("plate_model"), arguments) {
		field.Cells = append(field.Cells, model.PlateCell{Corners: corners(c.Shape), Pressure: c.Pressure / stress.Size, Stress: c.Stress / stress.Size})
	}
	return field, r.err
}
