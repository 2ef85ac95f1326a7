package catalog

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Table is one table of an assessment, or a part of one.
type Table struct {
	// Citation names the assessment, its date and the table.
	Citation string
	// When is a condition that only the evaluation can decide.
	When rulebook.Expr
	// Columns head the values of a row.
	Columns []string
	Rows    []*Row
	Node    source.Node

	empirical bool
	where     filter
	columns   []filter
}

// Row is one key's values: one for all columns, or one for each.
type Row struct {
	Key, Unit string
	Pos       source.Pos
	// Label names the choices that the row is for, if the table has `rows`.
	Label string
	// Cells holds nil where the table has no value.
	Cells []*Cell

	only filter
}

// Cell is a value as written, without the = that marks an expression.
type Cell struct {
	Text   string
	Pos    source.Pos
	IsExpr bool

	table *Table
	row   *Row
}

var rowName = regexp.MustCompile(`^([A-Za-z]\w*)(?:\s*\[(.+)\])?$`)

func (p *Product) readTable(n source.Node, ps *source.Problems) *Table {
	n.Fields(ps, TableKeys...)
	text := func(key string) string { return n.Get(key).Text(ps) }
	t := &Table{Node: n, When: rulebook.Expr{Text: text("when"), Pos: n.Get("when").Pos()}, where: p.readFilter(n.Get("where"), ps)}
	date := text("date")
	if text("assessment") == "" {
		date = cmp.Or(date, p.Date)
	}
	t.Citation = dated(cmp.Or(text("assessment"), p.Assessment), date) + ", " + text("table")
	if note := text("source"); note != "" {
		t.Citation += " (" + note + ")"
	}
	if n.IsMap() && (text("table") == "" || !n.Get("values").Exists()) {
		ps.Add(n.Pos(), "a table needs `table`, its name in the assessment, and `values`")
	}
	n.Get("codes").Texts(ps)
	p.readColumns(t, ps)
	by := -1
	if rows := n.Get("rows"); rows.Exists() {
		by = p.option(rows.Text(ps), rows.Pos(), ps)
	}
	for _, field := range n.Get("values").Fields(ps) {
		p.readRows(t, field, by, ps)
	}
	t.empirical = n.Get("empirical").Flag(ps)
	t.verifyUnusual(ps)
	return t
}

func (p *Product) readColumns(t *Table, ps *source.Problems) {
	for n, field := range t.Node.Get("columns").Fields(ps) {
		i, heads := p.option(field.Name, field.Pos, ps), field.Value.Items()
		if n == 0 {
			t.Columns, t.columns = make([]string, len(heads)), make([]filter, len(heads))
		}
		if len(heads) != len(t.columns) || len(heads) == 0 {
			ps.Add(field.Pos, "%s: each option in `columns` needs one choice for every column", field.Name)
			continue
		}
		for column, head := range heads {
			if t.columns[column] == nil {
				t.columns[column] = filter{}
			} else {
				t.Columns[column] += " / "
			}
			if t.Columns[column] += head.Text(ps); i >= 0 {
				t.columns[column][i] = []int{p.Options[i].choice(head.Raw(), head.Pos(), ps)}
			}
		}
	}
}

// readRows reads one key of `values`. It has several rows if it is split by the option at by.
func (p *Product) readRows(t *Table, field source.Field, by int, ps *source.Problems) {
	name := rowName.FindStringSubmatch(field.Name)
	switch {
	case name == nil:
		ps.Add(field.Pos, "expected a key, with its unit if it has one: N_Rk_s [kN]")
	case !field.Value.IsMap():
		t.addRow(&Row{Key: name[1], Unit: name[2], Pos: field.Pos}, field.Value, ps)
	case !t.Node.Get("rows").Exists():
		ps.Add(field.Pos, "%s has several rows, so the table needs `rows`: the option that they go by", name[1])
	case by >= 0:
		for _, line := range field.Value.Fields(ps) {
			row := &Row{Key: name[1], Unit: name[2], Pos: field.Pos, Label: line.Name, only: filter{}}
			for choice := range strings.SplitSeq(line.Name, ", ") {
				row.only[by] = append(row.only[by], p.Options[by].choice(choice, line.Pos, ps))
			}
			t.addRow(row, line.Value, ps)
		}
	}
}

func (t *Table) addRow(row *Row, values source.Node, ps *source.Problems) {
	items := values.Items()
	if values.IsList() && len(items) != len(t.columns) || len(items) == 0 {
		ps.Add(values.Pos(), "%s has %d values for %d columns; write - where there is none, and a decimal point, not a comma",
			row.Key, len(items), len(t.columns))
		return
	}
	for _, item := range items {
		text, isExpr := strings.CutPrefix(item.Text(ps), "=")
		cell := &Cell{strings.TrimSpace(text), item.Pos(), isExpr, t, row}
		// Columns with the same expression share one cell, and so one compiled program.
		same := slices.IndexFunc(row.Cells, func(c *Cell) bool { return c != nil && c.IsExpr && isExpr && c.Text == cell.Text })
		switch {
		case cell.Text == "" && item.IsScalar():
			ps.Add(cell.Pos, "%s: the value is empty; write - where there is none", row.Key)
			cell = nil
		case text == "-" || text == "–":
			cell = nil
		case same >= 0:
			cell = row.Cells[same]
		}
		row.Cells = append(row.Cells, cell)
	}
	t.Rows = append(t.Rows, row)
}

// cells lists the table's values for a variant.
func (t *Table) cells(v Variant, into []*Cell) []*Cell {
	columns := t.columns
	if len(columns) == 0 {
		columns = []filter{nil}
	}
	if !t.where.admits(v) {
		return into
	}
	for i, column := range columns {
		if !column.admits(v) {
			continue
		}
		for _, row := range t.Rows {
			if cell := row.Cells[min(i, len(row.Cells)-1)]; cell != nil && row.only.admits(v) {
				into = append(into, cell)
			}
		}
	}
	return into
}

// Conditions words what the table is limited to.
func (t *Table) Conditions() []string {
	var conditions []string
	var ignored source.Problems
	for _, field := range t.Node.Get("where").Fields(&ignored) {
		conditions = append(conditions, field.Name+" "+strings.Join(field.Value.Texts(&ignored), ", "))
	}
	if codes := t.Node.Get("codes").Texts(&ignored); len(codes) > 0 {
		conditions = append(conditions, "code "+strings.Join(codes, ", "))
	}
	if t.When.Given() {
		conditions = append(conditions, t.When.Text)
	}
	return conditions
}

// String writes the cell as a catalogue does.
func (c *Cell) String() string {
	switch {
	case c == nil:
		return "-"
	case c.IsExpr:
		return "= " + c.Text
	}
	return c.Text
}
