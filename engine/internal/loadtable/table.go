package loadtable

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
)

// Table is a file whose header has been read for one design. It is safe for concurrent use.
type Table struct {
	*Mapping
	file            *table.File
	view            table.View
	header, unitRow table.Row
	columns         []column
	// width counts the columns up to the last that has a title.
	width                      int
	nameColumns, filterColumns []int
	notes                      []string
	// shownMark is the decimal mark that the table's own numbers prove. It takes a pass of its own.
	shownMark func() table.Mark
}

// Bind finds a file's header and holds it against the mapping.
func (m *Mapping) Bind(file *table.File) (*Table, error) {
	t := &Table{Mapping: m, file: file}
	t.shownMark = sync.OnceValue(t.surveyMarks)
	top, err := t.findHeader()
	if err != nil {
		return nil, err
	}
	t.view, t.header = top.view, top.rows[top.header]
	if t.view.Guessed != "" {
		t.note("the file is not Unicode, and is read as %s; if names look wrong, state load_table.encoding in the design", t.view.Guessed)
	}
	var ps source.Problems
	t.readHeader(&ps)
	if below := top.rows[top.header+1:]; len(below) > 0 && t.isUnitRow(below[0]) {
		t.readUnitRow(below[0], &ps)
	}
	t.readTitles(top.rows[:top.header], &ps)
	if ps.Len() > 0 {
		return nil, ps.Err()
	}
	return t, nil
}

// at is the place of a cell, whose column counts from 0.
func (t *Table) at(line, column int) source.Pos {
	return source.Pos{File: t.file.Name, Line: line, Column: column + 1}
}

func (t *Table) note(format string, args ...any) {
	t.notes = append(t.notes, fmt.Sprintf(format, args...))
}

// isBelowHeader reports whether a row comes after the header and its units.
func (t *Table) isBelowHeader(row table.Row) bool {
	return row.Line > max(t.header.Line, t.unitRow.Line)
}

func (t *Table) surveyMarks() table.Mark {
	var seen [256]bool
	for rows := t.view.Open(); ; {
		row, err := rows.Next()
		if err != nil {
			break // the reader of the cases reports it
		}
		for i, c := range t.columns {
			if c.role == givesField && t.isBelowHeader(row) {
				seen[row.Cell(i).Mark()] = true
			}
		}
	}
	switch {
	case seen[table.Point] && seen[table.Comma]:
		return table.Unknown
	case seen[table.Comma]:
		return table.Comma
	case seen[table.Point]:
		return table.Point
	}
	return unproven
}

// unproven is the mark of a table none of whose numbers shows one.
const unproven table.Mark = '?'

// Described says in sentences how the columns become loads.
func (t *Table) Described() []string {
	var lines, absent []string
	if t.axes != "" {
		lines = append(lines, "the design's axes in the table's: "+t.axes)
	}
	if reactions, _ := source.ParseBool(t.reactions.Raw()); reactions {
		lines = append(lines, "the values are support reactions, so every sign is reversed; the signs below include that")
	} else {
		lines = append(lines, "the values are loads on the fastening, not support reactions")
	}
	if t.item != nil {
		lines = append(lines, "each row is one bolt, and rows of one name are one load case")
	}
	for _, c := range t.columns {
		if c.role != givesField {
			continue
		}
		line := fmt.Sprintf("%s = column %q", c.field.name, c.title)
		if c.field.isLoad() {
			line = fmt.Sprintf("%s = %scolumn %q", c.field.name, signOf(c.field.reversed), c.title)
		}
		if c.unit.Name != "" {
			line += ", in " + c.unit.Name
		}
		lines = append(lines, line)
	}
	lines = append(lines, t.everyRowLines...)
	for _, f := range t.ownFields() {
		if usual := slices.Contains(alongAxis[:], f.name) || slices.Contains(aboutAxis[:], f.name); usual && !t.gives(f) {
			absent = append(absent, f.name)
		}
	}
	if len(absent) > 0 {
		lines = append(lines, "no column gives "+strings.Join(absent, ", "))
	}
	for _, f := range t.only {
		lines = append(lines, fmt.Sprintf("only the rows in which %q is %s", f.column.Name, strings.Join(f.values, " or ")))
	}
	return lines
}

// Replaces notes what is lost with a design's own load cases: their situation, say, which the table does not give.
func (t *Table) Replaces(own source.Node) []string {
	var lost []string
	for _, f := range t.ownFields() {
		stated := slices.ContainsFunc(own.Items(), func(c source.Node) bool { return c.Get(f.name).Exists() })
		if stated && !f.isLoad() && !t.gives(f) {
			lost = append(lost, f.name)
		}
	}
	if len(lost) == 0 {
		return nil
	}
	return []string{fmt.Sprintf("the design's own loads state %s, which the table replaces with the default; "+
		"add a column, or state load_table.every_row in the design", strings.Join(lost, " and "))}
}

func (t *Table) gives(f *field) bool {
	return t.inEveryRow(f) || slices.ContainsFunc(t.columns, func(c column) bool { return c.role == givesField && c.field.key == f.key })
}
