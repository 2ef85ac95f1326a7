package model

// Override is a rule of the code or the annex that a product or a vendor pack has changed.
type Override struct {
	Rule   string `json:"rule"`
	Title  string `json:"title,omitempty"`
	Clause string `json:"clause,omitempty"`
	// Of is the pack whose rule is changed, By the product or pack that changes it, and Place where.
	Of    string `json:"of"`
	By    string `json:"by"`
	Place string `json:"place"`
	// How is replaces, amends, or sets for a value that holds only beneath a rule of By.
	How string `json:"how"`
	// National is set for a national parameter, or a rule that the annex states.
	National bool `json:"national,omitempty"`
	// Bypasses lists the national parameters that the rule rested on, and that its substitute does not read.
	Bypasses []string `json:"bypasses,omitempty"`
	// Steers lists the national parameters whose value depends on the rule.
	Steers []string `json:"steers,omitempty"`
}
