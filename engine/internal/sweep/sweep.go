// Package sweep checks one design at many points: with other values for some keys, under several
// stacks of packs, and against tests.
package sweep

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/diff"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Sweep is a plan that is ready to run. Its fields say what the points will hold.
type Sweep struct {
	Format int    `json:"format"`
	Design string `json:"design"`
	Title  string `json:"title,omitempty"`
	// Keys are the table's columns, then the varied keys.
	Keys    []Column `json:"keys"`
	Stacks  []string `json:"stacks"`
	Shown   []Column `json:"shown"`
	Against string   `json:"against,omitempty"`
	// Count is the number of points.
	Count int `json:"count"`
	// Packs are those of every stack, at the first valid point.
	Packs []model.Pack `json:"packs"`

	plan     Plan
	file     *design.File
	checkers []*run.Checker
	table    *pointTable
	axes     []axis
	system   units.System
	// dimensions has one for each key, and tested is the place of the key Against.
	dimensions []units.Dimension
	tested     int
}

// Open reads a design and a plan, and holds the plan against the first valid point.
func Open(ctx context.Context, path string, plan Plan, options run.Options) (*Sweep, error) {
	s := &Sweep{Format: model.ResultFormat, Design: path, Stacks: plan.Stacks, Keys: []Column{}, Shown: []Column{}, Count: 1, plan: plan, tested: -1}
	var ps source.Problems
	data, err := source.ReadFile(path)
	ps.Merge(err)
	ps.Merge(s.openStacks(options))
	if plan.Points != "" {
		s.table, err = openPoints(plan.Points)
		ps.Merge(err)
	}
	s.readKeys(&ps)
	for i := 0; i < len(s.checkers) && ps.Len() == 0; i++ {
		s.checkers[i], err = s.checkers[i].Beside(path, data)
		ps.Merge(err)
	}
	if ps.Len() == 0 {
		s.file, err = design.Open(path, data, options.Set)
		ps.Merge(err)
	}
	if ps.Len() == 0 {
		ps.Merge(s.survey(ctx))
	}
	if ps.Len() > 0 {
		_ = s.Close()
		return nil, ps.Err()
	}
	return s, nil
}

// Close releases the table of points.
func (s *Sweep) Close() error {
	if s.table == nil {
		return nil
	}
	return s.table.file.Close()
}

func (s *Sweep) openStacks(options run.Options) (err error) {
	switch {
	case len(s.Stacks) == 0:
		s.checkers = make([]*run.Checker, 1)
		s.checkers[0], err = run.Open(options)
	case options.Code != "" || options.Annex != "":
		err = errors.New("--stack names the code and the annex, so leave out --code and --annex")
	default:
		s.checkers, err = diff.OpenStacks(s.Stacks, options)
	}
	return err
}

func (s *Sweep) readKeys(ps *source.Problems) {
	if s.table != nil {
		s.Count = s.table.rows
		for _, name := range s.table.names {
			s.Keys = append(s.Keys, Column{Name: name, Label: !isKey(name)})
		}
	}
	s.readAgainst(ps)
	for _, text := range s.plan.Vary {
		a, err := readAxis(text)
		ps.Merge(err)
		s.axes, s.Keys = append(s.axes, a), append(s.Keys, Column{Name: a.key})
		s.Count = int(min(int64(s.Count)*int64(len(a.values)), MaxPoints+1))
	}
	if s.Count > MaxPoints && ps.Len() == 0 {
		ps.Merge(errTooMany)
	}
	for i, key := range s.Keys {
		switch name := strings.ToLower(key.Name); {
		case slices.ContainsFunc(s.Keys[:i], func(other Column) bool { return other.Name == key.Name }):
			ps.Merge(fmt.Errorf("%s is varied twice", key.Name))
		case key.Label:
		case name == "code" || name == "annex":
			ps.Merge(fmt.Errorf("%s cannot be varied; give each with --stack", key.Name))
		case name == "units":
			ps.Merge(errors.New("units cannot be varied; a value may have its own, as in 4 in"))
		}
	}
}

// isKey tells a design's keys from a table's other columns, such as "specimen" or "test no.".
func isKey(name string) bool {
	return strings.Contains(strings.TrimSuffix(name, "."), ".") && (!strings.Contains(name, " ") || design.SetsLoads(name)) ||
		slices.Contains([]string{"code", "annex", "units", "packs", "anchors", "loads"}, name)
}

func (s *Sweep) readAgainst(ps *source.Problems) {
	against := s.plan.Against
	switch {
	case !(s.plan.Scatter >= 0 && s.plan.Scatter < 1):
		ps.Merge(errors.New("--scatter is a coefficient of variation from 0 to below 1, such as 0.075"))
	case against == "" && s.plan.Scatter > 0:
		ps.Merge(errors.New("--scatter goes with --against"))
	case against == "":
	case s.plan.Points == "" || len(s.plan.Show) == 0:
		ps.Merge(errors.New("--against needs the table of tests with --points, and the formula with --show"))
	case len(s.plan.Vary) > 0:
		ps.Merge(errors.New("with --against each row is one test, and --vary would count it several times; use --set"))
	case s.table != nil:
		for i, name := range s.table.names {
			if against == name || against == s.table.header.Cells[i].Label() || strings.EqualFold(against, name) && !slices.Contains(s.table.names, against) {
				s.tested, s.Against, s.Keys[i].Label = i, name, true
				return
			}
		}
		ps.Add(s.table.at(s.table.header.Line, 0), "there is no column %q%s", against, source.Suggest(against, s.table.names))
	}
}

// parse reads the design at a point.
func (s *Sweep) parse(d draft, stack int) (*run.Design, error) {
	if d.err != nil {
		return nil, d.err
	}
	var settings []string
	for i, key := range s.Keys {
		if !key.Label && d.values[i] != "" {
			settings = append(settings, key.Name+"="+s.withUnit(d, i))
		}
	}
	parsed, err := s.checkers[stack].ReadChanged(s.file, settings, nil)
	return parsed, placed(err, d.pos)
}

// withUnit gives a bare number the unit of its column, if that has one.
func (s *Sweep) withUnit(d draft, key int) string {
	if s.table != nil && key < len(s.table.units) && s.table.units[key] != "" && s.table.units[key] != "-" && isNumber(d.values[key]) {
		return d.values[key] + " " + s.table.units[key]
	}
	return d.values[key]
}

// placed moves the problems of a point's own values to its row in the table, or to --vary.
func placed(err error, row source.Pos) error {
	if row.File == "" {
		row.File = "--vary"
	}
	var ps source.Problems
	for _, problem := range source.Split(err) {
		if problem.Pos.File == source.CommandLine {
			problem.Pos = row
		}
		ps.Merge(problem)
	}
	return ps.Err()
}

// Run evaluates the points on all cores, and calls each with one after the other, in order. A point
// that is invalid has that verdict, and does not end the run.
func (s *Sweep) Run(ctx context.Context, each func(*Point) error) (*Summary, error) {
	type job struct {
		draft
		done chan *Point
	}
	workers := runtime.GOMAXPROCS(0)
	work, inOrder := make(chan job, 16*workers), make(chan job, 16*workers)
	var running sync.WaitGroup
	defer running.Wait()
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	running.Go(func() {
		defer close(work)
		defer close(inOrder)
		for d := range s.drafts() {
			j := job{d, make(chan *Point, 1)}
			select {
			case inOrder <- j:
				work <- j
			case <-ctx.Done():
				return
			}
		}
	})
	for range workers {
		running.Go(func() {
			w := newWorker(s)
			for j := range work {
				j.done <- w.point(ctx, j.draft)
			}
		})
	}
	t := newTally(s)
	for j := range inOrder {
		point := <-j.done
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if t.take(point); each != nil {
			if err := each(point); err != nil {
				return nil, err
			}
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return t.finish()
}
