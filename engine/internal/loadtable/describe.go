package loadtable

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Described says in sentences how the columns become loads. It is whole once the table has been read.
func (r *Reader) Described() []string {
	var lines, absent []string
	b := r.sheets[0]
	if r.program != nil {
		lines = append(lines, "the table is from "+r.program.Name)
	}
	if r.axes != "" {
		lines = append(lines, "the design's axes in the table's: "+r.axes)
	}
	if r.reactions {
		lines = append(lines, "the values are support reactions, so every sign is reversed; the signs below include that")
	} else {
		lines = append(lines, "the values are loads on the fastening, not support reactions")
	}
	if b.item != nil && b.anchors == 0 {
		lines = append(lines, "each row is one "+r.itemNoun()+", and rows of one name are one load case")
	}
	if i := b.nodeColumn(); i >= 0 && (r.Supports || !r.layout.isPlain()) {
		lines = append(lines, fmt.Sprintf("node = column %q", b.columns[i].whole))
	}
	lines = append(lines, b.columnLines()...)
	for _, later := range r.laterBlocks[:min(len(r.laterBlocks), namesListed)] {
		lines = append(lines, fmt.Sprintf("from %s, row %d: %s", later.place, later.firstLine(), strings.Join(later.columnLines(), "; ")))
	}
	for own, name := range r.ownUnits {
		absent = append(absent, fmt.Sprintf("cells of %s have the unit %s, in their text or number format, and are read in it", own.field.name, name))
	}
	slices.Sort(absent)
	lines, absent = slices.Concat(lines, slices.Compact(absent), r.everyRowLines), nil
	for _, f := range r.ownFields() {
		if usual := slices.Contains(alongAxis[:], f.name) || slices.Contains(aboutAxis[:], f.name); usual && !r.gives(f) {
			absent = append(absent, f.name)
		}
	}
	if len(absent) > 0 {
		lines = append(lines, "no column gives "+strings.Join(absent, ", "))
	}
	for _, f := range r.only {
		lines = append(lines, fmt.Sprintf("only the rows in which %q is %s", f.column.Name, strings.Join(f.values, " or ")))
	}
	return lines
}

func (b *block) firstLine() int {
	line := max(b.header.Line, b.unitRow.Line)
	for _, title := range b.titles {
		line = max(line, title.Line)
	}
	return line
}

func (b *block) columnLines() []string {
	var lines []string
	for _, c := range b.columns {
		if c.role != givesField {
			continue
		}
		line := fmt.Sprintf("%s = %scolumn %q", c.gives(), c.shownSign(), c.whole)
		if c.unit.Name != "" {
			line += ", in " + c.unit.Name
		}
		lines = append(lines, line)
	}
	return lines
}

func (c column) gives() string {
	if c.anchor > 0 {
		return fmt.Sprintf("%s of anchor %d", c.field.name, c.anchor)
	}
	return c.field.name
}

func (c column) shownSign() string {
	if !c.field.isLoad() {
		return ""
	}
	return signOf(c.reversed)
}

// Notes lists, once the table has been read, all that was passed over or was not plain.
func (r *Reader) Notes() []string {
	notes := append([]string{}, r.notes...)
	envelopes := fmt.Sprintf("envelopes, whose Max and Min rows are extremes of each component and not load cases, so that every corner between them is checked "+
		"(%d more load cases)", r.envelopes.corners)
	if r.rowsAsTheyStand {
		envelopes = "envelopes whose Max and Min rows are checked as they stand, as the design says, although their components need not act together"
	}
	for _, n := range []struct {
		tally
		what string
	}{
		{r.filtered, "rows left out by load_table.only"},
		{r.leftOut[unfactored].tally, "rows left out as unfactored cases, since only combinations are checked (" + r.leftOut[unfactored].listed() + ")"},
		{r.leftOut[modeShape].tally, "rows left out as mode shapes (" + r.leftOut[modeShape].listed() + ")"},
		{r.sums, "rows of sums, which are left out"},
		{r.envelopes.pairs, envelopes},
		{r.repeatedHeaders, "rows that repeat the header, and are passed over"},
		{r.titles, "rows further down that are taken as titles"},
		{r.comments, "rows taken as comments, since they start with # and hold nothing else"},
		{r.blanks, "empty cells, taken as left out (0 for a load)"},
		{r.thousands, "numbers such as 1,234 or 1.234 read as thousands, by the decimal mark of the others"},
		{r.summaries, "rows that look like a total, and are checked as load cases all the same"},
		{r.renamed, "load cases that repeat a name, and have their row added to it"},
	} {
		if n.count > 0 {
			notes = append(notes, fmt.Sprintf("%s: %d, the first on row %d", n.what, n.count, n.firstLine))
		}
	}
	for _, b := range slices.Concat(r.sheets, r.laterBlocks, []*block{r.block}) {
		for _, warning := range b.warnings {
			if !slices.Contains(notes, warning) {
				notes = append(notes, warning)
			}
		}
	}
	return notes
}

func (l leftOut) listed() string {
	if l.more {
		return quoted(l.names) + " and more"
	}
	return quoted(l.names)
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
	return t.inEveryRow(f) || slices.ContainsFunc(t.sheets[0].columns, func(c column) bool { return c.role == givesField && c.field.key == f.key })
}

// Column says how one column of a table is read.
type Column struct {
	Title string `json:"title"`
	// Use is the key of a load case that the column gives, or else what it is taken for in words.
	Use string `json:"use"`
	// Sign is + or - for a force or a moment, with the axes and reactions taken into account.
	Sign string `json:"sign,omitempty"`
	Unit string `json:"unit,omitempty"`
	// Assumed is set where the unit is stated nowhere, and is the design's own.
	Assumed bool `json:"assumed,omitempty"`
	// Cells are the first few, as they stand in the table.
	Cells []string `json:"cells"`
}

var uses = [roleCount]string{
	unknown: "not understood", untitled: "not read", passedOver: "not read", remark: "not read", nodeRole: "node", levelRole: "storey",
	caseRole: "load case", nodeAndCaseRole: "node and load case", kindRole: "kind of load case", stepRole: "step, or Max and Min",
	stepNumberRole: "step", anchorRole: "anchor",
}

const cellsShown = 5

// Columns describes the first header's columns, as far as they were understood.
func (r *Reader) Columns() []Column {
	columns := r.Table.Columns()
	for i, c := range r.sheets[0].columns {
		var names []string
		for own, name := range r.ownUnits {
			if own.field == c.field && !c.unitStated {
				names = append(names, name)
			}
		}
		if columns[i].Assumed = columns[i].Assumed && (names == nil || r.bareCells[c.field] != nil); names != nil {
			if columns[i].Assumed {
				names = append(names, c.unit.Name)
			}
			slices.Sort(names)
			columns[i].Unit = strings.Join(slices.Compact(names), ", ")
		}
	}
	return columns
}

// Columns describes the first header's columns by what stands around it. [Reader.Columns] adds the units of the cells.
func (t *Table) Columns() []Column {
	if len(t.sheets) == 0 {
		return nil
	}
	b := t.sheets[0]
	columns := make([]Column, len(b.columns))
	for i, c := range b.columns {
		shown := Column{Title: c.whole, Use: uses[c.role], Cells: []string{}}
		if c.role == givesField {
			shown.Use, shown.Sign, shown.Unit, shown.Assumed = c.gives(), c.shownSign(), c.unit.Name, !c.unitStated && c.unit.Name != ""
		} else if c.role == passedOver && slices.Contains(b.nameColumns, i) {
			shown.Use = uses[caseRole]
		}
		for _, row := range b.below {
			if row.Line > b.unitRow.Line && len(shown.Cells) < cellsShown {
				shown.Cells = append(shown.Cells, shortened(row.Under(b.header).Cell(i).Label()))
			}
		}
		columns[i] = shown
	}
	return columns
}
