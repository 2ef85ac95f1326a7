package engine_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"os"

	"github.com/anchorcheck/anchorcheck/engine"
)

func Example() {
	checker, err := engine.Open(engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	design, err := checker.Load("../fixtures/expansion-edge.yaml")
	if err != nil {
		log.Fatal(err)
	}
	result, err := design.Check()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Verdict, result.Governing)
	for _, check := range result.Cases[0].Checks {
		if check.ID == "tension.cone" {
			fmt.Printf("%.1f of %.1f %s\n", *check.Demand, *check.Resistance, check.Unit)
		}
	}
	// Output:
	// fail combined.concrete
	// 22.8 of 24.9 kN
}

func ExampleProblems() {
	checker, err := engine.Open(engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	_, err = checker.Parse("slab.yaml", []byte("concrete:\n  h: -200\n  craked: true\nloads: [{N: 5}]\n"))
	for _, problem := range engine.Problems(err) {
		fmt.Println(problem.Line, problem.Message)
	}
	// Output:
	// 2 concrete.h: must be greater than 0 mm, not -200 mm
	// 3 unknown key "craked" in concrete; did you mean "cracked"?
}

const bracket = "../fixtures/bonded-moment.yaml"

// must keeps the other examples short.
func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// Options win over the design file.
func ExampleOpen() {
	checker := must(engine.Open(engine.Options{Annex: "dk", Set: []string{"fastener.h_ef=60"}}))
	result := must(must(checker.Load(bracket)).Check())
	fmt.Println(result.Code, result.Annex, result.Verdict)
	// Output: en1992-4 dk fail
}

func ExampleChecker_Load_missingFile() {
	_, err := must(engine.Open(engine.Options{})).Load("absent.yaml")
	problem, _ := errors.AsType[engine.Problem](err)
	fmt.Println(problem.File, errors.Is(err, fs.ErrNotExist))
	// Output: absent.yaml true
}

func ExampleChecker_Parse() {
	design := must(must(engine.Open(engine.Options{})).Parse("hanger", []byte(`
concrete: {class: C25/30, h: 200}
fastener: {product: hilti-hst3, size: M12, h_ef: 70}
anchors: [[0, 0]]
loads: [{name: ULS, N: 8}]`)))
	fmt.Println(must(design.Check()).Verdict)
	// Output: pass
}

// A table's rows pass one by one, so memory does not grow with them.
func ExampleDesign_Stream() {
	table := must(engine.OpenTable("testdata/loads.csv"))
	defer func() { _ = table.Close() }()
	design := must(must(engine.Open(engine.Options{})).LoadWithTable(bracket, table))
	result := must(design.Stream(engine.StreamOptions{Each: func(c *engine.Case) error {
		fmt.Println(c.Name, c.Verdict)
		return nil
	}}))
	fmt.Println("governing:", result.GoverningCase)
	// Output:
	// dead pass
	// storm fail
	// governing: storm
}

func ExampleDesign_CheckContext() {
	design := must(must(engine.Open(engine.Options{})).Load(bracket))
	ctx, cancel := context.WithTimeout(context.Background(), 0)
	defer cancel()
	_, err := design.CheckContext(ctx)
	fmt.Println(errors.Is(err, context.DeadlineExceeded))
	// Output: true
}

func ExampleDesign_Explain() {
	design := must(must(engine.Open(engine.Options{})).Load("../fixtures/expansion-edge.yaml"))
	step := must(design.Explain(engine.Query{Rule: "N0_Rk_c"}))
	fmt.Println(step.Lines[0].Symbols, "=", step.Lines[0].Numbers, "=", step.Text)
	// Output: k_1 * sqrt(f_ck) * h_ef**1.5 = 7.7 * sqrt(20) * 70**1.5 = 20.17 kN
}

func ExampleDesign_Work() {
	result := must(must(must(engine.Open(engine.Options{})).Load(bracket)).Check())
	working := must(result.Governed().Work(result.GoverningCase, "tension.steel", "tension.bond"))
	for _, step := range working.Steps {
		fmt.Println(step.ID, step.Status)
	}
	// Output:
	// tension.steel pass
	// tension.bond pass
}

func ExampleChecker_Select() {
	selection := must(must(engine.Open(engine.Options{})).Select("testdata/released/design.yaml", "hilti-hst3", nil))
	fmt.Println(selection.Section, selection.Tried > 0)
	// Output: fastener true
}

func ExampleChecker_Rules() {
	for _, rule := range must(must(engine.Open(engine.Options{})).Rules("7.48")) {
		fmt.Println(rule.ID, rule.Title)
	}
	// Output: psi_alpha_V Load direction factor
}

func ExampleChecker_Products() {
	product := must(must(engine.Open(engine.Options{})).Products("hilti-hst4"))[0]
	fmt.Println(product.Options[0].Key, product.Options[0].Choices)
	// Output: size [M8 M10 M12 M16 M20]
}

func ExampleChecker_Codes() {
	fmt.Println(must(must(engine.Open(engine.Options{})).Codes())[0].ID)
	// Output: en1992-4
}

// A form for a design in US units has its bounds and bare numbers in them.
func ExampleChecker_Form() {
	form := must(must(engine.Open(engine.Options{})).Form("new", []byte("code: aci318-19\nunits: us")))
	for _, input := range form.Inputs {
		if input.Key == "concrete.h" {
			fmt.Println(input.Type, input.Unit)
		}
	}
	// Output: number in
}

func ExampleChecker_Schema() {
	fmt.Println(json.Valid(must(must(engine.Open(engine.Options{})).Schema("pack"))))
	// Output: true
}

func ExampleBuiltInPacks() {
	for _, pack := range must(engine.BuiltInPacks()) {
		if pack.ID == "dk" {
			fmt.Println(pack.Kind, pack.Title)
		}
	}
	// Output: annex Denmark, DS/EN 1992-4 DK NA:2024
}

func ExampleCompare() {
	diff := must(engine.Compare("en1992-4", "en1992-4+dk", []string{bracket}, engine.Options{}))
	fmt.Println(diff.Designs[0].Responsible)
	// Output: [gamma_c]
}

func ExampleLint() {
	report := engine.Lint("testdata/released/acme")
	fmt.Println(report.Packs, report.Catalogs, report.Problems)
	// Output: 1 1 []
}

func ExampleTest() {
	report := must(engine.Test("testdata/released/acme"))
	fmt.Println(report.Verdict, report.Fixtures)
	// Output: pass 1
}

// A result as JSON holds all that it takes to compute it again.
func ExampleVerify() {
	result := must(must(must(engine.Open(engine.Options{})).Load(bracket)).Check())
	file := must(os.CreateTemp("", "result"))
	defer func() { _ = os.Remove(file.Name()) }()
	if err := errors.Join(json.NewEncoder(file).Encode(result), file.Close()); err != nil {
		log.Fatal(err)
	}
	fmt.Println(must(engine.Verify(file.Name(), engine.Options{}))[0].Agrees())
	// Output: true
}
