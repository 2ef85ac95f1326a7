package suite

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// slip is what a constant is multiplied by. A count goes up by one instead.
const slip = 1.1

// trial is an example or a fixture that can be run again.
type trial struct {
	program *graph.Program
	// values are a fixture's inputs, among them the cells of its product.
	values []rulebook.Given
	run    func(reached func(*rulebook.Rule)) error
	took   time.Duration
}

// mutant is one number as written, with the trials that may notice a change of it.
type mutant struct {
	pos           source.Pos
	rule          string
	before, after string
	written       string
	from, to      float64
	isCell        bool

	// trials are those in which the change makes a difference, at least to its own expression.
	trials  []*trial
	reached bool
	literal graph.Literal
	// change makes the change for one trial. It is not ok where the rules then refuse to compile.
	change func(*trial) (undo func(), ok bool)
}

func (m *mutant) isCaught() bool {
	slices.SortStableFunc(m.trials, func(a, b *trial) int { return cmp.Compare(a.took, b.took) })
	return slices.ContainsFunc(m.trials, func(t *trial) bool {
		undo, ok := m.change(t)
		defer undo()
		return !ok || t.run(nil) != nil
	})
}

// mutants lists the numbers under test, in the same order on every run.
func (s *suite) mutants(ctx context.Context) []*mutant {
	var all []*mutant
	of := map[rulebook.Expr][]*mutant{}
	for _, program := range s.programs {
		for _, e := range program.Expressions() {
			if _, seen := of[e.Expr]; !seen && s.isUnderTest(e.Pos.File) {
				of[e.Expr] = mutantsOf(program, e)
				all = append(all, of[e.Expr]...)
			}
		}
	}
	s.findTrials(ctx, of)
	for _, product := range s.products {
		all = append(all, s.cellsOf(product)...)
	}
	return all
}

func (s *suite) isUnderTest(file string) bool {
	return slices.ContainsFunc(s.packs, func(p *rulebook.Pack) bool {
		return strings.HasPrefix(file, p.Dir+"/") || p.Dir == "." && !strings.HasPrefix(file, "rules/")
	}) ||
		slices.ContainsFunc(s.products, func(p shelved) bool { return file == p.Pos.File })
}

// findTrials runs every trial once more, to learn which mutants it may catch and how long it takes.
func (s *suite) findTrials(ctx context.Context, of map[rulebook.Expr][]*mutant) {
	differs, ofRule := map[*mutant]bool{}, map[*rulebook.Rule][]*mutant{}
	for _, program := range s.programs {
		for _, e := range program.Expressions() {
			for _, m := range of[e.Expr] {
				ofRule[e.Node.Rule] = append(ofRule[e.Node.Rule], m)
				defer program.Watch(e, m.literal, m.to, func(same bool) { differs[m] = differs[m] || !same })()
			}
		}
	}
	for _, t := range until(ctx, s.trials) {
		clear(differs)
		rules, start := map[*rulebook.Rule]bool{}, time.Now()
		_ = t.run(func(r *rulebook.Rule) { rules[r] = true }) // it has held once
		t.took = time.Since(start)
		// A fixture may name a rule that only its trace evaluates, where no watch sees it.
		for r := range rules {
			if !slices.ContainsFunc(ofRule[r], func(m *mutant) bool { _, ran := differs[m]; return ran }) {
				for _, m := range ofRule[r] {
					differs[m] = true
				}
			}
		}
		for m, mayCatch := range differs {
			if m.reached = true; mayCatch {
				m.trials = append(m.trials, t)
			}
		}
	}
}

func mutantsOf(program *graph.Program, e graph.Expression) []*mutant {
	var all []*mutant
	text := []rune(e.Text)
	for _, l := range e.Literals() {
		if l.Value == 0 {
			continue
		}
		m := &mutant{
			pos: e.Pos, rule: e.Rule.ID, from: l.Value, to: slipped(l.Value), literal: l,
			before: string(text[:l.From]), written: string(text[l.From:l.To]), after: string(text[l.To:]),
		}
		if program.IsCount(e, l) {
			m.to = l.Value + 1
		}
		// Editions reuse an expression, so one program may have it several times.
		m.change = func(t *trial) (func(), bool) {
			var undos []func()
			compiles := true
			for _, same := range t.program.Expressions() {
				if same.Expr == e.Expr {
					undo, ok := t.program.Change(same, l, m.to)
					undos, compiles = append(undos, undo), compiles && ok
				}
			}
			return func() {
				for _, undo := range undos {
					undo()
				}
			}, compiles
		}
		all = append(all, m)
	}
	return all
}

func slipped(value float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value*slip, 'g', 10, 64), 64)
	return rounded
}

// cellsOf lists the plain numbers in a product's tables.
func (s *suite) cellsOf(product shelved) []*mutant {
	var all []*mutant
	for _, table := range product.Tables {
		for _, row := range table.Rows {
			for column, cell := range row.Cells {
				if cell == nil || cell.IsExpr {
					continue
				}
				number, _, _ := strings.Cut(cell.Text, " ")
				value, err := strconv.ParseFloat(number, 64)
				if err != nil || value == 0 {
					continue
				}
				m := &mutant{pos: cell.Pos, rule: row.Key, written: cell.Text, from: value, to: slipped(value), isCell: true}
				if m.before = row.Label; len(row.Cells) > 1 {
					m.before += " " + table.Columns[column]
				}
				m.before += " "
				s.aimAtCell(m)
				all = append(all, m)
			}
		}
	}
	return all
}

func (s *suite) aimAtCell(m *mutant) {
	isCell := func(given rulebook.Given) bool { return given.Value.Pos == m.pos }
	for _, t := range s.trials {
		if slices.ContainsFunc(t.values, isCell) {
			m.trials, m.reached = append(m.trials, t), true
		}
	}
	m.change = func(t *trial) (func(), bool) {
		was := slices.Clone(t.values)
		for i := range t.values {
			if isCell(t.values[i]) {
				t.values[i].Value.Number *= slip
			}
		}
		return func() { copy(t.values, was) }, true
	}
}

func (m *mutant) survivor() Survivor {
	const reach = 36
	before, after := []rune(m.before), []rune(m.after)
	around := string(before[max(len(before)-reach, 0):]) + "⟨" + m.written + "⟩" + string(after[:min(len(after), reach)])
	return Survivor{
		File: m.pos.File, Line: m.line(), Rule: m.rule, From: m.from, To: m.to,
		Context: strings.Join(strings.Fields(around), " "), Reached: m.reached,
	}
}

// line finds the number in an expression that runs over several lines, which YAML has joined.
func (m *mutant) line() int {
	data, err := source.ReadFile(m.pos.File)
	lines := strings.Split(string(data), "\n")
	if err != nil || m.isCell || m.pos.Line < 1 || m.pos.Line > len(lines) {
		return m.pos.Line
	}
	same := regexp.MustCompile(regexp.QuoteMeta(m.written))
	earlier, first := len(same.FindAllString(m.before, -1)), []rune(lines[m.pos.Line-1])
	lines[m.pos.Line-1] = string(first[min(m.pos.Column-1, len(first)):])
	for i, line := range lines[m.pos.Line-1:] {
		if earlier -= len(same.FindAllString(line, -1)); earlier < 0 {
			return m.pos.Line + i
		}
	}
	return m.pos.Line
}
