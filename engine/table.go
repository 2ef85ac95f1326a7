package engine

// LoadTable says where a result's loads came from, and how they were read.
type LoadTable struct {
	File string `json:"file"`
	// Hash is the SHA-256 of the file.
	Hash string `json:"hash"`
	// Mapping says which column gave which load, with its unit and sign, and repeats what the design
	// states of axes and reactions.
	Mapping []string `json:"mapping"`
	// Notes names every sheet, row and column that was passed over, and whatever else was not plain.
	Notes []string `json:"notes"`
}

func (r *Result) describeTable(caseReader) {}
