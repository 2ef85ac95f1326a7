package engine

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/audit"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// VerifyWith verifies one result in memory with a checker of no options, whose rules are compiled already.
func VerifyWith(checker *Checker, result []byte) (Verification, error) {
	recorded, err := audit.Read(source.InMemory("result", result))
	if err != nil {
		return Verification{}, err
	}
	v := verifier{checkers: map[string]*Checker{string(mustMarshal(Options{})): checker}}
	return v.verify(recorded[0])
}
