package model

// Step is one value of a trace, with the steps that it was computed from.
type Step struct {
	// Number counts the steps of a trace from 1. A step is worked out once, where it is nearest to
	// the top. Elsewhere it comes with the same number, with Repeated set, and with no lines or needs.
	Number   int  `json:"number"`
	Repeated bool `json:"repeated,omitempty"`
	// Aside marks a step that enters no figure: it chose a branch, or the anchors and edges to verify.
	Aside bool `json:"aside,omitempty"`

	ID    string `json:"id"`
	Title string `json:"title,omitempty"`
	// Symbol is what a report prints for the id, spelt like one. It is empty where the rule states none.
	Symbol string `json:"symbol,omitempty"`
	// Phrase names the value in a sentence. Of one that is true or false, it says which, and is
	// empty where that goes without saying.
	Phrase string `json:"phrase,omitempty"`
	// Basis is geometry or statics for a value that follows from those alone, whatever clause cites it.
	Basis string `json:"basis,omitempty"`
	// Kind is check, formula, input, default, product, missing, or context for a value that a rule
	// above sets for the rules beneath it.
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
	// Amendment is the id of the rule that stood in for this one.
	Amendment string `json:"amendment,omitempty"`
	// With holds the names that have another value beneath the step, each as "name = expression".
	With []string `json:"with,omitempty"`
	// Case is the load case, and Convention says what the numbers in formulas are in. Only the first step has them.
	Case       string `json:"case,omitempty"`
	Convention string `json:"convention,omitempty"`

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
	// Edge and Anchors are the same for programs, and only of a check. The anchors count from 1.
	Edge    string `json:"edge,omitempty"`
	Anchors []int  `json:"anchors,omitempty"`
	// For names the items that a step is of, where the trace has the same rule for others too.
	For string `json:"for,omitempty"`

	Lines []Line  `json:"lines,omitempty"`
	Needs []*Step `json:"needs,omitempty"`
}

// Line is one expression of a step, as it was evaluated: of a choice or a table it holds only the
// branch or the row that was taken.
type Line struct {
	// Role is value, demand, resistance, condition, or for. A value that is one of several has the
	// way in which they are taken together in its place: max, min, sum, product, any, all, list, which.
	Role string `json:"role"`
	// At names the items that the line stands for.
	At string `json:"at,omitempty"`
	// Formula is empty where the outcome is true or false; Because then says it all.
	Formula
	// Text is the outcome, with its unit.
	Text string `json:"text"`
	// Because holds the conditions that were tested, each in the form in which it is true.
	Because []Formula `json:"because,omitempty"`
	// Written is the whole expression of the rule, where that says more than Symbols.
	Written string `json:"written,omitempty"`
}

// Formula is an expression in symbols, and with the values put in. The trace's Convention says what
// its bare numbers are in.
type Formula struct {
	Symbols string `json:"symbols"`
	Numbers string `json:"numbers"`
	// SymbolTree and NumberTree are the same two for typesetting.
	SymbolTree *Term `json:"-"`
	NumberTree *Term `json:"-"`
}

// Term is a node of a formula.
type Term struct {
	// Op is number, text, constant, name, value, given, call, list, index, lookup, in, if, negate, not,
	// and, or, or the sign of an arithmetic operator or a comparison.
	Op string
	// Text is a literal, the name of a rule or a function, or a value that was put in, whose unit is Unit.
	// It is "unit" for a product or quotient, among the numbers only, that gives an empirical formula its unit.
	Text, Unit string
	// Step is the number of the step that gave a name its value, or 0 where the trace has none.
	Step int
	// Figures are what the term came to, in N, mm and MPa: a number, the numbers of a list, or the
	// members of a set from 1.
	Figures []float64
	// Args of a lookup are the key, then each row's key and value.
	Args []*Term
}
