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
	return Problem{pos, message}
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
	seen := map[Problem]bool{}
	for _, p := range sorted {
		if !seen[p] {
			seen[p] = true
			all = multierror.Append(all, p)
		}
	}
	return all
}

// Errorf returns a single problem as an error.
func Errorf(pos Pos, format string, args ...any) error {
	return problemf(pos, format, args...)
}

// Split lists the problems in err. An error from elsewhere becomes a problem with no place.
func Split(err error) []Problem {
	if err == nil {
		return nil
	}
	if all, ok := errors.AsType[*multierror.Error](err); ok {
		var list []Problem
		for _, e := range all.Errors {
			list = append(list, Split(e)...)
		}
		return list
	}
	if p, ok := errors.AsType[Problem](err); ok {
		return []Problem{p}
	}
	return []Problem{{Message: err.Error()}}
}

func oneALine(errs []error) string {
	lines := make([]string, len(errs))
	for i, err := range errs {
		lines[i] = err.Error()
	}
	return strings.Join(lines, "\n")
}
