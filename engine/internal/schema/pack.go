package schema

import (
	"maps"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Pack describes any file of a pack, its manifest included.
func Pack() *Schema {
	s := objectOf(rulebook.ManifestKeys, properties{
		"id":       scalar().titled("What results and other packs call the pack"),
		"kind":     choice(rulebook.Edition, rulebook.Annex, rulebook.Vendor, rulebook.Foundation).titled("The kind of pack"),
		"title":    scalar().titled("The pack's name in results"),
		"source":   scalar().titled("Where the rules come from"),
		"version":  scalar().titled("The pack's version"),
		"extends":  scalar().titled("The pack that this one is laid over"),
		"amends":   scalar().titled("The edition that this one changes, and whose clause numbers it keeps"),
		"confirms": oneOrMany(scalar()).titled("The national parameters whose recommended value an annex adopts"),
		"warning":  scalar().titled("A sentence that every result with this pack carries"),
	}).titled("A file of a pack of rules")
	maps.Copy(s.Properties, sections(nil))
	s.Properties[rulebook.UnderKey] = oneOrMany(scalar()).titled("The editions that the file's rules are limited to")
	s.Properties[rulebook.ReuseKey] = objectOf(rulebook.ReuseKeys, properties{
		"from":     scalar().titled("The pack whose rules are taken"),
		"without":  oneOrMany(scalar()).titled("The rules that are left out"),
		"clauses":  mapOf(scalar()).titled("This pack's clause for each of the other's; * stands for the rest of a number"),
		"formulas": mapOf(scalar()).titled("This pack's formula numbers, by rule"),
		"sources":  mapOf(scalar()).titled("Other sources, by rule or by the text that they replace"),
	}, "from").titled("Takes all the rules of another pack, under this one's clauses")
	s.If, s.Then = havingAny(rulebook.ManifestKeys...), &Schema{Required: []string{"id", "kind"}}
	return s
}

func sectionNames() (names []string) {
	for _, section := range rulebook.Sections {
		names = append(names, section.Name)
	}
	return names
}

// neededKeys gives, for a kind of rule, the keys of which it must have one.
var neededKeys = map[rulebook.Kind][]string{
	rulebook.InputRule: {"key", "from", "replaces"}, rulebook.Variable: {"type", "from", "replaces"}, rulebook.Formula: {"expr", "from"},
}

// sections describes the lists of rules. Each rule may also have the extra keys.
func sections(extra properties) properties {
	lists := properties{}
	for _, section := range rulebook.Sections {
		rule := objectOf(section.Keys, ruleKeys(section.Kind), "id")
		maps.Copy(rule.Properties, extra)
		if keys := neededKeys[section.Kind]; keys != nil {
			rule.AllOf = []*Schema{havingAny(keys...)}
		}
		lists[section.Name] = &Schema{Type: types{"array", "null"}, Items: rule}
	}
	return lists
}

func ruleKeys(kind rulebook.Kind) properties {
	text, texts, bindings := scalar(), oneOrMany(scalar()), mapOf(scalar())
	guards := oneOrMany(object(properties{"when": text, "reason": text, "clause": text}, "when", "reason"))
	notes := oneOrMany(either(text, object(properties{"when": text, "text": text}, "text")))
	example := object(properties{"given": {Type: types{"object"}}, "expect": {}, "holds": texts, "source": text})
	example.AllOf = []*Schema{havingAny("expect", "holds")}
	kinds := rulebook.InputTypes
	if kind == rulebook.Variable {
		kinds = []string{"set", "number", "text"}
	}
	return properties{
		"id":       {Title: "The code's symbol in ASCII", Type: types{"string"}, Pattern: `^[A-Za-z]\w*(\.[A-Za-z]\w*)*$`},
		"title":    text.titled("The rule in a few words"),
		"symbol":   text.titled("What a report prints for the id, spelt like one"),
		"phrase":   texts.titled("The value in a sentence; for true or false, both statements"),
		"clause":   text.titled("Where the rule stands in its source"),
		"formula":  text.titled("Its formula numbers"),
		"also":     texts.titled("Its numbers in other sources"),
		"source":   text.titled("Where the value comes from, and how well it is confirmed"),
		"needs":    texts.titled("The names that the rule uses; exact if stated"),
		"replaces": flag().titled("Replaces the rule of the same id, which is then `base`"),
		"from":     text.titled("Reuses a rule of another pack: PACK or PACK/ID"),
		"under":    texts.titled("The editions that the rule is limited to"),
		"unit":     choice(units.Dimensions()...).titled("The unit of the value; expressions work in N, mm and MPa"),
		"examples": oneOrMany(example).titled("Values worked apart from the program"),

		"assumption": notes.titled("An assumption that a result carries if the rule was used"),
		"reading":    notes.titled("A reading of the code that a result carries if the rule was used"),
		"beyond":     notes.titled("What goes beyond the code, and on what ground; it heads a result that used the rule"),
		"warning":    notes.titled("A warning that a result carries if the rule was used"),

		"not_required": guards.titled("Conditions under which the check is not required"),
		"out_of_scope": guards.titled("Conditions that put a design outside the scope"),
		"missing":      guards.titled("Conditions under which data is missing"),
		"fails":        guards.titled("Conditions under which the check fails"),

		"expr":      text.titled("The formula"),
		"when":      text.titled("The condition under which this applies"),
		"for":       bindings.titled("Variables, each with the set or list that it goes through"),
		"with":      bindings.titled("Other values for some names, here and in every rule beneath"),
		"take":      choice(rulebook.Takes...).titled("How the items of `for` are summed up"),
		"empty":     text.titled("The value, or a check's reason, when `for` has no items"),
		"amends":    text.titled("The rule that this one stands in for, or the check that it adds conditions to"),
		"national":  text.titled("The clause that opens the rule to national choice"),
		"empirical": flag().titled("The formula holds only in the units it was fitted in, so lint infers no dimension"),
		"unbounded": flag().titled("The value may be infinite"),

		"reports":    text.titled("The id in results"),
		"demand":     text.titled("What must be at most the resistance"),
		"resistance": text.titled("The design resistance"),
		"limit":      flag().titled("The ratio is no utilisation, as for a least distance"),
		"message":    text.titled("What is wrong with the input"),
		"at":         text.titled("The input whose line is reported"),
		"label":      text.titled("What results call the variable's item"),

		"key":        texts.titled("The place in a design file, such as concrete.h or loads[].N"),
		"type":       choice(kinds...).titled("The type of the value"),
		"default":    text.titled("A value or an expression"),
		"choices":    texts.titled("The texts that are valid"),
		"min":        text.titled("The least valid value"),
		"above":      text.titled("Valid values are greater than this"),
		"max":        text.titled("The greatest valid value"),
		"words":      bindings.titled("Words that stand for numbers"),
		"required":   flag().titled("The key's section must have it"),
		"silent":     flag().titled("The default is not listed among the assumptions"),
		"plausible":  texts.titled("The values that check reserve tries in place of the default, such as 1 or 0.8 * default"),
		"ignorable":  flag().titled("A code that does not know the key may pass over it"),
		"one_of":     text.titled("A name shared by keys of which a design gives one"),
		"item":       text.titled("What an item of the list is called"),
		"positional": texts.titled("The fields of an item written without keys"),
		"range":      choice("start", "end").titled("The end that this input takes of a value written [from, to]"),
	}
}
