package schema

import (
	"maps"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Catalog describes the file of a product family.
func Catalog(known Known) *Schema {
	text, texts := scalar(), oneOrMany(scalar())
	codes := oneOrMany(choice(known.Packs[rulebook.Edition]...))
	codes.anyCase = true
	option := objectOf(catalog.OptionKeys, properties{
		"title":     text.titled("What the option is"),
		"choices":   either(listOf(text), mapOf(text)).titled("The choices, each with its meaning if it needs one"),
		"default":   text.titled("The choice of a design that makes none"),
		"condition": flag().titled("A circumstance of use, which a selection holds fixed"),
		"unit":      choice(units.Dimensions()...).titled("Set where the choices are values of a key of the code"),
	}, "choices")
	table := objectOf(catalog.TableKeys, properties{
		"table":      text.titled("The table's name in the assessment"),
		"assessment": text.titled("The document, if it is not the family's"),
		"date":       text.titled("The date of that document"),
		"source":     text.titled("A remark on how the values were read"),
		"codes":      codes.titled("The codes that the table is for, if not all of the family's"),
		"where":      mapOf(texts).titled("The choices that the table is for"),
		"when":       text.titled("A condition on the design"),
		"columns":    mapOf(texts).titled("The choices that head the columns"),
		"rows":       text.titled("The option that splits a key into rows"),
		"empirical":  flag().titled("The table's formulas hold only in the units they were fitted in"),
		"unusual":    mapOf(text).titled("Keys whose values look unlikely and are right, each with the reason"),
		"values":     values(known).titled("For each key one value, one for each column, or rows of those"),
	}, "table", "values")
	s := objectOf(catalog.HeaderKeys, properties{
		"format":     choice(catalog.Format).titled("Version of the file format"),
		"id":         text.titled("What designs call the product; the name of the file by default"),
		"maker":      text.titled("The maker"),
		"title":      text.titled("The family's name"),
		"section":    text.titled("The section of a design that names the product; fastener by default"),
		"assessment": text.titled("The document that the values come from"),
		"date":       text.titled("The date of the assessment"),
		"source":     text.titled("What the values were copied from"),
		"warning":    text.titled("A sentence that every result with the product carries"),
		"codes":      codes.titled("The codes that the data is for"),
		"options":    mapOf(either(listOf(text), option)).titled("What a design chooses, such as the size"),
		"offered":    oneOrMany(mapOf(texts)).titled("The combinations of options on offer; all by default"),
		"fixed":      texts.titled("Further keys that a design may not change"),
		"quantities": mapOf(objectOf(catalog.QuantityKeys, ruleKeys(rulebook.InputRule))).titled("Values that no code has a key for"),
		"tables":     listOf(table).titled("The assessment's tables"),
		"gaps":       mapOf(text).titled("Characteristics that the catalogue knowingly lacks, each with the reason"),
	}, "title", "assessment", "codes", "tables").titled("A catalogue: one family of products")
	maps.Copy(s.Properties, sections(properties{"codes": codes.titled("The codes that the rule is for")}))
	return s
}

// values names the codes' keys, so that an editor offers them. It takes any other, since a key may
// carry its unit or be one of the family's quantities.
func values(known Known) *Schema {
	row := oneOrMany(scalar())
	s := &Schema{
		Type: types{"object"}, Properties: properties{}, PropertyNames: &Schema{Pattern: `^[A-Za-z]\w*(\s*\[.+\])?$`},
		Others: &others{either(row, mapOf(row))},
	}
	root := design.Schema(known.Inputs)
	for _, name := range root.Names() {
		section := root.Children[name]
		for key, child := range section.Children {
			if section.Children[catalog.Key] != nil && key != catalog.Key && len(child.Inputs) > 0 {
				s.Properties[key] = &Schema{Title: child.Inputs[0].Title, Type: types{"string", "number", "boolean", "array", "object"}}
			}
		}
	}
	return s
}
