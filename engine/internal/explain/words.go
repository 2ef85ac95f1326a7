package explain

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// wordsOf gives a step its symbol and phrase. An amendment goes by the words of the rule that it
// stands in for, since that is the name in the formulas above it.
func wordsOf(record *graph.Step) (symbol, phrase string) {
	n := record.Node
	if n.Rule.Kind == rulebook.Check {
		return "", ""
	}
	for symbol = n.Rule.Symbol; n.Rule.Amends != "" && n.Base != nil; {
		n = n.Base
		symbol = cmp.Or(symbol, n.Rule.Symbol)
	}
	phrase = cmp.Or(n.Rule.Phrase, inSentence(n.Rule.Title))
	switch isFalse := n.Type == graph.Bool && record.Fault == nil && record.Value.Number == 0; {
	case n.Rule.Type == "section" && n.Rule.Phrase == "":
		phrase = ""
	case isFalse && n.Rule.Denial != "":
		phrase = n.Rule.Denial
	case isFalse && phrase != "" && phrase != unsaid:
		phrase = denied(phrase)
	}
	if phrase == unsaid {
		phrase = ""
	}
	return symbol, phrase
}

// unsaid is the phrase of a condition that a reader need not be told.
const unsaid = "none"

// basisOf sees through a code's own citation of a rule of the foundation, and through its amendments.
func basisOf(n *graph.Node) string {
	for n.Rule.Amends != "" && n.Base != nil && n.Type.IsList() {
		n = n.Base
	}
	for r := n.Rule; r != nil; r = r.Displaced {
		if r.Clause == "geometry" || r.Clause == "statics" {
			return r.Clause
		}
		if r.Replaces && !n.Type.IsList() {
			break // a formula of the code's own
		}
	}
	return ""
}

var capitalised = regexp.MustCompile(`^[A-Z]([a-z]| [a-z])`)

// inSentence drops the capital of a title's first word, unless that is a symbol or an acronym.
func inSentence(title string) string {
	if capitalised.MatchString(title) && !strings.HasPrefix(title, "Annex ") && !strings.HasPrefix(title, "Table ") {
		return strings.ToLower(title[:1]) + title[1:]
	}
	return title
}

var (
	auxiliary = regexp.MustCompile(`^((?:the|this|its) (?:[\w'-]+ ){1,3}?)(is|are|has|have|can|will) `)
	compound  = regexp.MustCompile(`[,;:]| (and|or|but|not|no|only|that|which|whose|when|where|if|all|any|some) `)
	denials   = map[string]string{"is": "is not", "are": "are not", "has": "does not have", "have": "do not have", "can": "cannot", "will": "will not"}
)

// denied gives the opposite of a statement. It rewords only one so plain that the sense is sure.
func denied(statement string) string {
	if found := auxiliary.FindStringSubmatch(statement); found != nil && !compound.MatchString(statement) {
		return found[1] + denials[found[2]] + " " + statement[len(found[0]):]
	}
	return "it is not so that " + statement
}
