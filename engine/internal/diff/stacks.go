package diff

import (
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// OpenStacks returns a checker for each stack, whose code and annex stand in for a design's own.
// Under each, a design may have the keys that only the others declare.
func OpenStacks(names []string, options run.Options) ([]*run.Checker, error) {
	var ps source.Problems
	sides := make([]*side, len(names))
	for i, name := range names {
		var err error
		sides[i], err = openSide(name, options)
		ps.Merge(err)
	}
	if ps.Len() > 0 {
		return nil, ps.Err()
	}
	checkers := make([]*run.Checker, len(sides))
	for i, s := range sides {
		for _, other := range sides {
			if other != s {
				s.learnKeysOf(other)
			}
		}
		checkers[i] = s.checker
	}
	return checkers, nil
}
