package schema_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/anchorcheck/anchorcheck/engine"
)

func TestSchemaAndProgramTakeTheSameSpellings(t *testing.T) {
	checker, err := engine.Open(engine.Options{})
	if err != nil {
		t.Fatal(err)
	}
	text, err := checker.Schema("")
	if err != nil {
		t.Fatal(err)
	}
	compiler := jsonschema.NewCompiler()
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	if err == nil {
		err = compiler.AddResource("schema.json", document)
	}
	if err != nil {
		t.Fatal(err)
	}
	schema := compiler.MustCompile("schema.json")
	const design = `{"title": "t", "code": "en1992-4", "units": "si", "packs": [],
		"concrete": {"class": "C25/30", "h": 250, "cracked": true, "edges": {"left": "none"}},
		"fastener": {"product": "hilti-hit-hy-200-r", "size": "M12", "steel": 8.8, "h_ef": 110},
		"anchors": {"grid": {"nx": 2, "sx": 100}}, "loads": [{"N": 1, "situation": "persistent"}]}`
	for _, c := range []struct {
		plain, spelt string
		valid        bool
	}{
		{`"C25/30"`, `"c 25/30"`, true}, {`"C25/30"`, `"c25/35"`, false},
		{`true`, `"Yes"`, true}, {`true`, `"maybe"`, false},
		{`"concrete"`, `"Concrete"`, true}, {`"concrete"`, `"Concreto"`, false},
		{`"h": 250`, `"H": " 0,25 m"`, true}, {`"h": 250`, `"H": -250`, false},
		{`"none"`, `"None"`, true}, {`"si"`, `"SI"`, true}, {`"en1992-4"`, `"EN1992-4"`, true},
		{`"hilti-hit-hy-200-r", "size": "M12"`, `"Hilti-HIT-HY-200-R", "Size": "m12"`, true},
		{`"hilti-hit-hy-200-r", "size": "M12"`, `"Hilti-HIT-HY-200-R", "Size": "m13"`, false},
		{`"nx": 2`, `"NX": "2"`, true}, {`"nx": 2`, `"nx": "0"`, false},
		{`{"grid": {"nx": 2, "sx": 100}}`, `[{"X": 0, "Y": 0}]`, true}, {`{"grid": {"nx": 2, "sx": 100}}`, `[{"X": 0}]`, false},
		{`"N": 1`, `"vx": "–1 kN"`, true}, {`"persistent"`, `"Accidental"`, true},
		{`"t"`, `null`, true}, {`[]`, `null`, true},
	} {
		spelt := strings.Replace(design, c.plain, c.spelt, 1)
		value, err := jsonschema.UnmarshalJSON(strings.NewReader(spelt))
		if err != nil {
			t.Fatal(err)
		}
		_, byProgram := checker.Parse("design.json", []byte(spelt))
		if bySchema := schema.Validate(value); (bySchema == nil) != c.valid || (byProgram == nil) != c.valid {
			t.Errorf("%s:\nthe schema says %v\nthe program says %v", c.spelt, bySchema, byProgram)
		}
	}
}
