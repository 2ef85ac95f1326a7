// Package source reads text and YAML files and reports problems by file, line and column.
package source

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/hashicorp/go-multierror"
)

// Pos is a place in a file. Line and Column count from 1 and are 0 where unknown.
type Pos struct {
	File         string
	Line, Column int
}

func (p Pos) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, max(p.Column, 1))
}

// Problem is one thing wrong with a file.
type Problem struct {
	Pos     Pos
	Message string
	// Cause is the error from elsewhere that the problem words, or nil.
	Cause error
}

// Located is one thing wrong with a design or a pack, as the API gives it. Line and Column are 0
// where unknown.
type Located struct {
	File    string `json:"file,omitempty"`
	Line    int    `json:"line,omitempty"`
	Column  int    `json:"column,omitempty"`
	Message string `json:"message"`
}

// Error writes the problem as file:line:column: message.
func (l Located) Error() string { return l.problem().Error() }

func (l Located) problem() Problem {
	return Problem{Pos: Pos{l.File, l.Line, l.Column}, Message: l.Message}
}

// Located leaves out the cause, so that two problems which read the same are equal.
func (p Problem) Located() Located { return Located{p.Pos.File, p.Pos.Line, p.Pos.Column, p.Message} }

func (p Problem) Unwrap() error { return p.Cause }

// As lets errors.As find a Located.
func (p Problem) As(target any) bool {
	located, ok := target.(*Located)
	if ok {
		*located = p.Located()
	}
	return ok
}

func (p Problem) Error() string {
	if p.Pos.File == "" {
		return p.Message
	}
	return p.Pos.String() + ": " + p.Message
}

// Problems collects everything wrong in one run. The zero value is ready to use.
type Problems struct {
	list []Problem
	// count includes those past the limit, which are not kept.
	count int
}

// MaxProblems limits the problems that are listed, and maxMessage the length of one.
const (
	MaxProblems = 1000
	maxMessage  = 4000
)

var tooMany = Problem{Message: fmt.Sprintf("there are more problems than the %d that are listed", MaxProblems)}

// Add records a problem.
func (ps *Problems) Add(pos Pos, format string, args ...any) {
	if ps.count++; len(ps.list) < MaxProblems {
		ps.list = append(ps.list, problemf(pos, format, args...))
	}
}

func problemf(pos Pos, format string, args ...any) Problem {
	message := fmt.Sprintf(format, args...)
	if len(message) > maxMessage {
		message = strings.ToValidUTF8(message[:maxMessage/4]+"…"+message[len(message)-maxMessage/4:], "")
	}
	problem := Problem{Pos: pos, Message: message}
	for _, arg := range args {
		if cause, ok := arg.(error); ok {
			problem.Cause = cause
		}
	}
	return problem
}

// Full reports whether it is no use to look for more problems.
func (ps *Problems) Full() bool { return ps.count > MaxProblems }

// Merge records every problem in err, which may be nil.
func (ps *Problems) Merge(err error) {
	for _, p := range Split(err) {
		if p == tooMany {
			ps.count += MaxProblems
		} else if ps.count++; len(ps.list) < MaxProblems {
			ps.list = append(ps.list, p)
		}
	}
}

// Len is the number of problems so far.
func (ps *Problems) Len() int { return ps.count }

// Err returns the problems in file order, one a line, or nil.
func (ps *Problems) Err() error {
	if len(ps.list) == 0 {
		return nil
	}
	sorted := slices.Clone(ps.list)
	slices.SortStableFunc(sorted, func(a, b Problem) int {
		return cmp.Or(cmp.Compare(a.Pos.File, b.Pos.File), a.Pos.Line-b.Pos.Line, a.Pos.Column-b.Pos.Column)
	})
	if ps.Full() {
		sorted = append(sorted, tooMany)
	}
	all := &multierror.Error{ErrorFormat: oneALine}
	seen := map[Located]bool{}
	for _, p := range sorted {
		if !seen[p.Located()] {
			seen[p.Located()] = true
			all = multierror.Append(all, p)
		}
	}
	return all
}

// Errorf returns a single problem as an error. An error among the arguments is its cause.
func Errorf(pos Pos, format string, args ...any) error {
	return problemf(pos, format, args...)
}

// Split lists the problems in err, however it was joined or wrapped. An error from elsewhere becomes
// a problem with no place.
func Split(err error) []Problem {
	var parts []error
	switch e := err.(type) { //nolint:errorlint // this is the walk through the tree
	case nil:
		return nil
	case Problem:
		return []Problem{e}
	case Located:
		return []Problem{e.problem()}
	case *multierror.Error:
		parts = e.Errors
	case interface{ Unwrap() []error }:
		parts = e.Unwrap()
	case interface{ Unwrap() error }:
		if _, placed := errors.AsType[Located](err); placed {
			parts = []error{e.Unwrap()}
		}
	}
	if len(parts) == 0 {
		return []Problem{{Message: err.Error(), Cause: err}}
	}
	var list []Problem
	for _, part := range parts {
		list = append(list, Split(part)...)
	}
	return list
}

func oneALine(errs []error) string {
	lines := make([]string, len(errs))
	for i, err := range errs {
		lines[i] = err.Error()
	}
	return strings.Join(lines, "\n")
}
