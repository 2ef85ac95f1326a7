package engine

// Step is one value of a trace, with the steps that it was computed from.
type Step struct {
	// Number counts the steps of a trace from 1. A step that is needed again comes with the same
	// number, with Repeated set, and with no lines or needs.
	Number   int  `json:"number"`
	Repeated bool `json:"repeated,omitempty"`

	ID    string `json:"id"`
	Title string `json:"title,omitempty"`
	// Kind is check, formula, input, default, product, or context for a value that a rule above
	// sets for the rules beneath it.
	Kind    string `json:"kind"`
	Clause  string `json:"clause,omitempty"`
	Formula string `json:"formula,omitempty"`
	Pack    string `json:"pack"`
	// Source is the pack's word on where a value comes from.
	Source string `json:"source,omitempty"`
	// Place is the file and line of the rule, or for an input that of its value.
	Place string `json:"place"`
	// Key is an input's key in the design file, and SetBy the rule that sets a context.
	Key   string `json:"key,omitempty"`
	SetBy string `json:"set_by,omitempty"`
	// Case is the load case, on the first step only.
	Case string `json:"case,omitempty"`

	// Text is the value for people, with its unit. It is empty where there is no value.
	Text string `json:"text"`
	// Value is a finite number in Unit, and Values a list of them. A check's value is its utilisation.
	Value  *float64  `json:"value,omitempty"`
	Values []float64 `json:"values,omitempty"`
	// Members are the numbers, from 1, of the anchors or other items of a set.
	Members []int  `json:"members,omitempty"`
	Unit    string `json:"unit,omitempty"`

	// Status is that of a check, or of a rule that has no value.
	Status Status `json:"status,omitempty"`
	Reason string `json:"reason,omitempty"`
	// At names the governing anchor, group or edge.
	At string `json:"at,omitempty"`

	Lines []Line  `json:"lines,omitempty"`
	Needs []*Step `json:"needs,omitempty"`
}

// Line is one expression of a step, as it was evaluated.
type Line struct {
	// Role is value, demand, resistance, condition, or for. A value that is one of several has the
	// way in which they are taken together in its place: max, min, sum, product, any, all, list, which.
	Role string `json:"role"`
	At   string `json:"at,omitempty"`
	// Symbols is the formula, and Numbers the same with the values put in. Bare numbers in it are
	// in N, mm and MPa.
	Symbols string `json:"symbols"`
	Numbers string `json:"numbers"`
	// Text is the outcome, with its unit.
	Text string `json:"text"`
	// Tree is the formula for typesetting.
	Tree *Term `json:"-"`
}

// Term is a node of a formula.
type Term struct {
	// Op is number, text, constant, name, given, call, list, index, lookup, in, if, negate, not, and,
	// or, or the sign of an arithmetic operator or a comparison.
	Op string
	// Text is a literal, or the name of a rule or a function.
	Text string
	// Value is what is put in for a name, and Step the number of the step that gave it. They are
	// empty for a name that was not evaluated.
	Value string
	Step  int
	// Args of a lookup are the key, then each row's key and value.
	Args []*Term
}
