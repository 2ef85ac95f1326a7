package engine

import "testing"

func TestBuiltInProductsCompileInEveryVariant(t *testing.T) {
	checker := newChecker(Options{})
	for _, id := range checker.shelf.IDs() {
		product, err := checker.shelf.Product(id)
		if err == nil {
			err = checker.verifyProduct(product, nil)
		}
		if err != nil {
			t.Error(err)
		}
	}
}
