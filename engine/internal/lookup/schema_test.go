package lookup

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"
)

func compileSchemas(options run.Options) (map[string]*jsonschema.Schema, error) {
	checker, err := run.Open(options)
	if err != nil {
		return nil, err
	}
	schemas := map[string]*jsonschema.Schema{}
	for _, kind := range []string{"", "design", "pack", "catalog"} {
		text, err := Schema(checker, kind)
		if err != nil {
			return nil, err
		}
		document, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
		if err != nil {
			return nil, err
		}
		compiler := jsonschema.NewCompiler()
		if err := compiler.AddResource("schema.json", document); err != nil {
			return nil, err
		}
		if schemas[kind], err = compiler.Compile("schema.json"); err != nil {
			return nil, err
		}
	}
	return schemas, nil
}

var builtInSchemas = sync.OnceValues(func() (map[string]*jsonschema.Schema, error) { return compileSchemas(run.Options{}) })

// asEditorReads turns YAML into the values of JSON, with every key and date as a text.
func asEditorReads(n *yaml.Node) any {
	switch {
	case n.Kind == yaml.MappingNode:
		fields := map[string]any{}
		for i := 0; i < len(n.Content); i += 2 {
			fields[n.Content[i].Value] = asEditorReads(n.Content[i+1])
		}
		return fields
	case n.Kind == yaml.SequenceNode:
		items := []any{}
		for _, item := range n.Content {
			items = append(items, asEditorReads(item))
		}
		return items
	case n.Tag == "!!int" || n.Tag == "!!float":
		return json.Number(n.Value)
	case n.Tag == "!!bool":
		return n.Value == "true"
	case n.Tag == "!!null":
		return nil
	}
	return n.Value
}

// holdsAgainstSchemas gives the verdicts of a kind's own schema and of the one for all kinds.
func holdsAgainstSchemas(t *testing.T, kind, text string) (own, common error) {
	t.Helper()
	schemas, err := builtInSchemas()
	if err != nil {
		t.Fatal(err)
	}
	root, err := source.Parse(kind, []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return schemas[kind].Validate(asEditorReads(root.YAML)), schemas[""].Validate(asEditorReads(root.YAML))
}

func TestSchemasTakeEveryShippedFile(t *testing.T) {
	packs, _ := filepath.Glob("../../../rules/*/*.yaml")
	catalogues, _ := filepath.Glob("../../../catalogs/*.yaml")
	designs := append(testkit.Fixtures(t), "../../../cmd/check/internal/cli/newdesign.yaml")
	for kind, paths := range map[string][]string{"design": designs, "pack": packs, "catalog": catalogues} {
		if len(paths) == 0 {
			t.Errorf("there is no %s", kind)
		}
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			if own, common := holdsAgainstSchemas(t, kind, string(text)); own != nil || common != nil {
				t.Errorf("%s: %v\nunder the schema for all kinds: %t", path, own, common == nil)
			}
		}
	}
}

func TestSchemasTellMistakes(t *testing.T) {
	const family = "title: T\nassessment: A\ncodes: [en1992-4]\n"
	for _, c := range []struct{ kind, text, right, wrong string }{
		{"design", "concrete: {%: 200}", "h", "thickness"},
		{"design", "concrete: {h: %}", "0.2 m", "thick"},
		{"design", "concrete: {h: %}", "1", "0"},
		{"design", "concrete: {h: %}", "5 in", "-5 in"},
		{"design", "concrete: {class: %}", "C25/30", "C25/35"},
		{"design", "concrete: {class: M30, %: 25}", "h", "f_ck"},
		{"design", "concrete: {cracked: %}", "false", "maybe"},
		{"design", "concrete: {edges: {left: %}}", "none", "far"},
		{"design", "{units: %, concrete: {f_c: 4000}}", "us", "si"},
		{"design", "{units: us, concrete: {f_c: %}}", "8000", "80000"},
		{"design", "plate: {alpha_M: %}", "2", "2.5"},
		{"design", "anchors: [%]", "[0, 0]", "[0, 0, 0]"},
		{"design", "anchors: [{x: 0, %}]", "y: 0", "slot: x"},
		{"design", "anchors: {grid: {nx: %, sx: 100}}", "2", "2.5"},
		{"design", "loads: [{name: 1, %: 5}]", "Vx", "Fx"},
		{"design", "loads: [{situation: %}]", "fire", "blast"},
		{"design", "code: %", "en1992-4", "en1992"},
		{"design", "fastener: {product: %}", "hilti-hit-hy-200-r", "hy200"},
		{"design", "fastener: {product: hilti-hit-hy-200-r, steel: %}", "8.8", "10.9"},
		{"design", "expect: {source: s, verdict: %}", "pass", "ok"},
		{"pack", "{id: p, kind: %}", "annex", "national"},
		{"pack", "{id: p, %}", "kind: vendor", "title: T"},
		{"pack", "rules: [{id: r, %: 1}]", "expr", "expression"},
		{"pack", "rules: [{id: %, expr: 1}]", "psi_s", "psi s"},
		{"pack", "rules: [{id: r, expr: 1, unit: %}]", "mm", "kN"},
		{"pack", "rules: [{id: r, expr: 1, take: %}]", "max", "largest"},
		{"pack", "rules: [{id: r, expr: %}]", "'[1, 2]'", "[1, 2]"},
		{"pack", "rules: [{id: r, expr: 1, examples: [{%: 1}]}]", "expect", "result"},
		{"pack", "checks: [{id: c, fails: {when: a, %: b}}]", "reason", "clause"},
		{"catalog", family + "tables: [{%: C1, values: {k8: 2}}]", "table", "name"},
		{"catalog", family + "tables: [{table: C1, values: {%: 2}}]", "'N_Rk_s [kN]'", "N_Rk_s (kN)"},
		{"catalog", family + "tables: [{table: C1, codes: [%], values: {}}]", "en1992-4", "eurocode"},
		{"catalog", family + "tables: []\noptions: {size: {%: [M8]}}", "choices", "values"},
	} {
		if own, common := holdsAgainstSchemas(t, c.kind, strings.Replace(c.text, "%", c.right, 1)); own != nil || common != nil {
			t.Errorf("%s with %s: %v, %v", c.text, c.right, own, common)
		}
		if own, common := holdsAgainstSchemas(t, c.kind, strings.Replace(c.text, "%", c.wrong, 1)); own == nil || common == nil {
			t.Errorf("%s with %s is taken", c.text, c.wrong)
		}
	}
}

func TestSchemaHasTheInputsOfAUsersPack(t *testing.T) {
	testkit.InFolder(t, map[string]string{"acme/pack.yaml": `id: acme
kind: vendor
extends: en1992-4
inputs: [{id: torque, key: fastener.acme_torque, title: Setting torque, unit: Nmm, min: 20 Nm}]`})
	checker, err := run.Open(run.Options{Rules: []string{"acme"}})
	if err != nil {
		t.Fatal(err)
	}
	text, err := Schema(checker, "design")
	if err != nil {
		t.Fatal(err)
	}
	for _, part := range []string{
		`"acme_torque":{"title":"Setting torque","description":"In kN·m, or kip·ft with units: us, unless the unit is written. At least 0.02 kN·m"`,
		`"acme_torque":{"minimum":0.02}`,
	} {
		if !bytes.Contains(text, []byte(part)) {
			t.Errorf("the schema lacks %s", part)
		}
	}
}
