package model

// Envelope sums up all the load cases of a design.
type Envelope struct {
	Cases      int `json:"cases"`
	Passed     int `json:"passed"`
	Failed     int `json:"failed"`
	Incomplete int `json:"incomplete"`
	// Checks holds each check as it is in the load case where it is worst.
	Checks []WorstCheck `json:"checks"`
	// Worst lists up to 50 load cases, the worst first: by verdict, then by utilisation.
	Worst []CaseSummary `json:"worst"`
}

// WorstCheck is a check with the name of its governing load case.
type WorstCheck struct {
	Check
	Case string `json:"case"`
}

// CaseSummary is the verdict of one load case.
type CaseSummary struct {
	Name        string  `json:"name"`
	Verdict     Verdict `json:"verdict"`
	Utilisation float64 `json:"utilisation"`
	Governing   string  `json:"governing,omitempty"`
}
