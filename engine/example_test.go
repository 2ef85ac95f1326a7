package engine_test

import (
	"fmt"
	"log"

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
