package text

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// usesByCode words what a product is complete for, with one entry for each code. Where only some
// variants are, their count follows in the given form.
func usesByCode(product engine.Product, some func(count, all int) string) []string {
	var codes []string
	names := map[string][]string{}
	for _, use := range product.CompleteFor {
		if !slices.Contains(codes, use.Code) {
			codes = append(codes, use.Code)
		}
		name := use.Use
		if use.Variants < len(product.Variants) {
			name += some(use.Variants, len(product.Variants))
		}
		names[use.Code] = append(names[use.Code], name)
	}
	if codes == nil {
		return []string{"nothing without values from the design"}
	}
	for i, code := range codes {
		codes[i] = code + ": " + strings.Join(names[code], ", ")
	}
	return codes
}

func usesInBrief(product engine.Product) string {
	return strings.Join(usesByCode(product, func(int, int) string { return "*" }), "; ")
}

func usesInFull(product engine.Product) []string {
	return usesByCode(product, func(count, all int) string { return fmt.Sprintf(" (%d of %d variants)", count, all) })
}
