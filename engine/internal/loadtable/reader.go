package loadtable

import (
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// MaxCases limits a table. Each case costs some 12 bytes, to tell whether its name was seen before.
const MaxCases = 10_000_000

// Reader gives the load cases of a table, in order.
type Reader struct {
	*rowReader
	// OnNode, unless nil, is told the node of each row, also of one that is left out for its load case.
	OnNode func(node string)

	// held is set while the row in hand has not been used.
	held      bool
	cases     int
	caseNode  string
	seenNames nameSet
	matched   map[[2]int]bool
	heard     map[string]bool
	// bareCells has the first of each field, to be held against the units that other cells have.
	bareCells map[*field]*bareCell
	ownUnits  map[ownUnit]string
	envelopes envelopes

	// Each of these counts something that the result has to mention.
	filtered, blanks, renamed, thousands, summaries tally
	leftOut                                         [modeShape + 1]leftOut
}

// leftOut counts the rows of one kind, and names their first few cases.
type leftOut struct {
	tally
	names []string
	more  bool
}

const namesListed = 12

// Read starts at the first load case.
func (t *Table) Read() *Reader {
	return &Reader{
		rowReader: t.readRows(), matched: map[[2]int]bool{}, heard: map[string]bool{},
		bareCells: map[*field]*bareCell{}, ownUnits: map[ownUnit]string{}, envelopes: envelopes{waiting: map[[2]string]*extreme{}},
	}
}

// Node is the node of the last load case, or "" if the table names none.
func (r *Reader) Node() string { return r.caseNode }

// Next fills in a case, reusing its memory, or returns false at the end. Either may come with problems.
func (r *Reader) Next(c *design.Case) (bool, error) {
	isCorner := r.envelopes.next(c)
	if !isCorner && !r.peek() {
		return false, r.atEnd()
	}
	if r.cases++; r.cases > MaxCases {
		return false, source.Errorf(r.block.at(r.row.Line, 0), "the table has more than the limit of %d load cases", MaxCases)
	} else if isCorner {
		return true, nil
	}
	r.held, r.caseNode = false, r.node
	c.Pos, c.Values = r.block.at(r.row.Line, 0), c.Values[:0]
	name, step := r.name(), r.text(stepRole)
	if isSummary(name) {
		r.summaries.add(r.row.Line)
	}
	if r.Supports && r.node == "" {
		r.problems.Add(r.block.at(r.row.Line, r.block.nodeColumn()), "the row names no node: %q", shortened(rowText(r.row)))
	}
	full := r.fullName(name)
	c.Name = r.unique(full)
	if r.block.item != nil {
		r.items(c, name, c.Name != full)
	} else {
		c.Values = r.values(c.Values, 0)
		r.pair(c, name, step)
	}
	return true, r.takeProblems()
}

func (r *Reader) takeProblems() error {
	err := r.problems.Err()
	if err != nil {
		r.problems = source.Problems{}
	}
	return err
}

// peek holds the next row that is to be checked, if there is one.
func (r *Reader) peek() bool {
	for !r.held && r.next() {
		wanted, nodeWanted := r.wanted()
		if r.OnNode != nil && nodeWanted && r.node != "" {
			r.OnNode(r.node)
		}
		if !wanted {
			r.filtered.add(r.row.Line)
		} else if kind := r.kind(); r.leavesOut(kind) {
			r.leftOut[kind].add(r.row.Line, r.caseName)
		} else {
			r.held = true
		}
	}
	return r.held
}

func (l *leftOut) add(line int, name string) {
	if l.tally.add(line); slices.Contains(l.names, name) {
		return
	}
	if l.more = len(l.names) == namesListed; !l.more {
		l.names = append(l.names, name)
	}
}

// picksBy reports whether `only` picks rows by the column of a role.
func (b *block) picksBy(roles ...role) bool {
	return slices.ContainsFunc(b.filterColumns, func(i int) bool { return slices.Contains(roles, b.columns[i].role) })
}

func (r *Reader) leavesOut(k kind) bool {
	if k == untold || k == combination || r.block.picksBy(kindRole, caseRole) {
		return false
	}
	return k == modeShape || !r.allCases && (!r.layout.MayLackCombinations || r.hasCombinations())
}

// wanted applies `only`, to the row and to its node alone. A row that is blank there is kept, to be refused.
func (r *Reader) wanted() (row, node bool) {
	row, node = true, true
	for i, f := range r.only {
		column := r.block.filterColumns[i]
		text, isNode := r.label(column), column == r.block.nodeColumn()
		k := slices.IndexFunc(f.values, func(value string) bool {
			return strings.EqualFold(value, text) || value == r.row.Cell(column).Text || isNode && strings.EqualFold(value, strings.TrimSuffix(r.node, ".0"))
		})
		if k >= 0 {
			r.matched[[2]int{i, k}] = true
		} else if text != "" {
			row, node = false, node && !isNode && r.block.columns[column].role != levelRole
		}
	}
	return row, node
}

func isSummary(name string) bool {
	return slices.ContainsFunc([]string{"total", "totals", "sum", "Σ"}, func(word string) bool { return strings.EqualFold(word, name) })
}

// fullName adds to a name the Max or Min of its row and, in a project, its node.
func (r *Reader) fullName(name string) string {
	if step := r.text(stepRole); sideOf(step) != neither {
		name = strings.TrimPrefix(name+NameJoint+step, NameJoint)
	}
	if name == "" {
		name = "case " + strconv.Itoa(r.cases)
	}
	if r.Supports {
		return r.node + NameJoint + name
	}
	return name
}

// unique gives a case a name of its own, by which it can be explained and verified.
func (r *Reader) unique(name string) string {
	for first := true; ; first = false {
		if r.seenNames.add(name) {
			return name
		}
		if name += " (row " + strconv.Itoa(r.row.Line) + ")"; first {
			r.renamed.add(r.row.Line)
		}
	}
}

// atEnd finds the problems that only the whole table shows.
func (r *Reader) atEnd() error {
	ps := &r.problems
	if !errors.Is(r.end, io.EOF) {
		ps.Merge(r.end)
		return r.takeProblems()
	}
	for i, f := range r.only {
		for k, value := range f.values {
			if !r.matched[[2]int{i, k}] {
				ps.Add(f.column.Pos, "no row of %s has %q in the column %q", r.file.Name, value, f.column.Name)
			}
		}
	}
	r.holdCellUnits()
	for _, lone := range r.envelopes.waiting {
		r.refuseLone(lone)
	}
	first := r.sheets[0]
	if others := r.leftOut[unfactored]; r.cases == 0 && others.count > 0 {
		ps.Add(first.at(first.header.Line, 0), "the table has no combinations, only the cases %s; export the combinations or, if these cases are factored already, "+
			"state load_table.cases: all", others.listed())
	} else if r.cases == 0 && ps.Len() == 0 {
		ps.Add(first.at(first.header.Line, 0), "the table has no load cases under its header")
	}
	return r.takeProblems()
}
