package model

import "github.com/anchorcheck/anchorcheck/engine/internal/source"

// Problem is one thing wrong with a design or a pack. Line and Column are 0 where unknown.
type Problem struct {
	File    string `json:"file,omitempty"`
	Line    int    `json:"line,omitempty"`
	Column  int    `json:"column,omitempty"`
	Message string `json:"message"`
}

// Error writes the problem as file:line:column: message.
func (p Problem) Error() string {
	return source.Problem{Pos: source.Pos{File: p.File, Line: p.Line, Column: p.Column}, Message: p.Message}.Error()
}

// Problems lists the problems in an error of this package.
func Problems(err error) []Problem {
	var list []Problem
	for _, p := range source.Split(err) {
		list = append(list, Problem{p.Pos.File, p.Pos.Line, p.Pos.Column, p.Message})
	}
	return list
}
