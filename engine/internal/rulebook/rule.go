// Package rulebook reads packs of rules and lays them over one another.
package rulebook

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Kind tells what a rule is for.
type Kind string

// The kinds of rule. Each is a section of a pack's file.
const (
	Formula    Kind = "formula"
	InputRule  Kind = "input"
	Variable   Kind = "variable"
	Check      Kind = "check"
	Validation Kind = "validation"
)

// Expr is an expression or a text with {placeholders}, as written. The zero Expr is absent.
type Expr struct {
	Text string
	Pos  source.Pos
}

// Given reports whether the expression is there.
func (e Expr) Given() bool { return e.Text != "" }

// Binding gives a name another value: once under `with`, or item by item under `for`.
type Binding struct {
	Name string
	Pos  source.Pos
	Expr Expr
}

// Effect is what a guard does when its condition holds.
type Effect string

// The effects, in the order in which a rule's guards are tried.
const (
	NotRequired Effect = "not_required"
	OutOfScope  Effect = "out_of_scope"
	Missing     Effect = "missing"
	Fails       Effect = "fails"
)

// Guard is a condition with its reason in words.
type Guard struct {
	Effect       Effect
	When, Reason Expr
	Clause       string
	// Owner is the rule that states the guard, which may be an amendment of the rule that has it.
	Owner *Rule
}

// NoteKind names the list of a result that a note goes to.
type NoteKind string

// The kinds of note.
const (
	Assumption NoteKind = "assumption"
	Reading    NoteKind = "reading"
	Warning    NoteKind = "warning"
	Beyond     NoteKind = "beyond"
)

// Note is a sentence that a result carries when the rule was used and When holds.
type Note struct {
	Kind       NoteKind
	When, Text Expr
}

// Example is a value worked apart from the program.
type Example struct {
	Pos    source.Pos
	Given  []source.Field
	Expect source.Node
	// Holds lists the keys of the rule's conditions that are true.
	Holds source.Node
}

// Rule is one entry of a pack.
type Rule struct {
	Kind      Kind
	ID, Title string
	Pos       source.Pos
	Pack      *Pack

	// Symbol is what a report prints for the id, spelt like one.
	Symbol string
	// Phrase names the value in a sentence. Of a rule that is true or false it is the statement that
	// holds, and Denial the one that holds otherwise.
	Phrase, Denial string

	Clause, Formula string
	Also            []string
	// OwnClause is false where the clause is missing or only inherited from a replaced rule.
	OwnClause bool
	// Recited marks a rule that a pack has through its `reuse` section. Unmapped is its clause in
	// the other pack, if the map has no row for that.
	Recited  bool
	Unmapped string
	// Source says where a value comes from and how well it is confirmed.
	Source string
	// National is the clause that opens the rule to national choice.
	National string

	Unit      units.Dimension
	Unbounded bool
	// Empirical marks a formula that holds only in the units it was fitted in.
	Empirical bool

	Needs []string
	// NeedsPos has no line where needs is not stated.
	NeedsPos source.Pos

	// Expr is a formula, or the default of an input.
	Expr, When, Empty Expr
	For, With         []Binding
	Take              string
	Guards            []Guard
	Notes             []Note
	Examples          []Example

	From, Amends string
	Replaces     bool
	// Base is the rule replaced, which the expression calls `base`.
	Base *Rule
	// Displaced is the rule of any kind whose place in the book this one took.
	Displaced *Rule

	// Type is the type of an input or a variable, and Label names a variable's value in results.
	Type  string
	Label Expr
	Input *Input

	// Reports is the id under which a check appears in results.
	Reports            string
	Demand, Resistance Expr
	// Limit marks a check, such as a minimum distance, whose ratio is no utilisation.
	Limit bool

	// Message and At are a validation's text and the input whose line it is reported on.
	Message Expr
	At      string

	entry entry
}

// Origin returns the input that a rule is or has replaced, or nil.
func (r *Rule) Origin() *Rule {
	for ; r != nil; r = r.Base {
		if r.Kind == InputRule {
			return r
		}
	}
	return nil
}
