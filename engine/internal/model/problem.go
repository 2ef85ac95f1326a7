package model

import "github.com/anchorcheck/anchorcheck/engine/internal/source"

// Problem is one thing wrong with a design or a pack.
type Problem = source.Located

// Problems lists the problems in an error.
func Problems(err error) []Problem {
	var list []Problem
	for _, p := range source.Split(err) {
		list = append(list, p.Located())
	}
	return list
}
