package model

// Plate is what the analysis of a plate with a profile finds in one load case.
type Plate struct {
	// Flexible tells whether the checks took the elastic plate's anchor forces.
	Flexible bool `json:"flexible"`
	// ThicknessNeeded is what the plate's bending needs. ThicknessRigid is that with which a plate that is taken as
	// rigid, and is not, would count as rigid. Each is 0 where there is none.
	ThicknessNeeded float64 `json:"thickness_needed,omitempty"`
	ThicknessRigid  float64 `json:"thickness_rigid,omitempty"`
	// Bedding is in BeddingUnit. BeddingEffect is the largest change of an anchor's force on half or double of it, in
	// per cent of the largest force.
	Bedding       float64 `json:"bedding,omitempty"`
	BeddingUnit   string  `json:"bedding_unit,omitempty"`
	BeddingEffect float64 `json:"bedding_effect_percent"`
	// Anchors is empty where the plate is taken as rigid and no anchor is in tension.
	Anchors []PlateAnchor `json:"anchors,omitempty"`
}

// PlateAnchor is one anchor's axial force under the rigid plate and under the elastic one, the latter also on half and
// on double the bedding.
type PlateAnchor struct {
	Rigid    float64 `json:"N_rigid"`
	Flexible float64 `json:"N_flexible"`
	Soft     float64 `json:"N_soft_bedding"`
	Stiff    float64 `json:"N_stiff_bedding"`
}

// PlateField is what a drawing shows of a plate with a profile, in the design's units.
type PlateField struct {
	// Profile has the corners of its outline, anticlockwise, and those of its holes, clockwise.
	Profile [][][2]float64
	// Cells are the elastic plate's, and none if it could not be analysed.
	Cells      []PlateCell
	StressUnit string
}

// PlateCell is one element, with the pressure under it and its averaged von Mises stress from bending.
type PlateCell struct {
	Corners          [][2]float64
	Pressure, Stress float64
}
