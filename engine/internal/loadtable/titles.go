package loadtable

import (
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// A bare N counts as a unit only after "in", a bracket or a colon.
var unitInTitle = regexp.MustCompile(`(?i)\b(?:kn|dan|kips?|lbf?|lbs)(?:[·⋅*. -]?(?:mm|cm|m|ft|in))?\b|\bn[·⋅*.-]?(?:mm|cm|m)\b|(?:\bin |[\[(]|: ?)((?-i:N|MN))\b(?:$|[^·⋅*.=-]|\.$)`)

// readTitles passes over the rows above the header, unless they hold loads or a unit that would be lost.
func (t *Table) readTitles(titles []table.Row, ps *source.Problems) {
	named := map[units.Dimension][]float64{}
	var unitLine int
	underHeader := false
	for _, row := range titles {
		text := rowText(row)
		// A narrower table may stand above the one that was found.
		if t.holdsLoads(row) || underHeader && slices.ContainsFunc(row.Cells, isNumber) {
			ps.Add(t.at(row.Line, 0), "this row lies above the header on row %d, and looks like loads; move or remove it", t.header.Line)
		}
		underHeader = underHeader || t.likeness(row) > 0
		t.note("row %d, above the header, is taken as a title: %q", row.Line, shortened(text))
		if strings.Contains(strings.ToLower(text), "reaction") && !t.reactions.Exists() {
			t.note("row %d speaks of reactions, but the values are taken as loads on the fastening; state load_table.reactions in the design", row.Line)
		}
		for _, match := range unitInTitle.FindAllStringSubmatch(text, -1) {
			name := match[0]
			if match[1] != "" {
				name = match[1]
			}
			for _, dimension := range []units.Dimension{units.Force, units.Moment} {
				if size, err := units.Size(name, dimension); err == nil {
					named[dimension], unitLine = append(named[dimension], size), row.Line
				}
			}
		}
	}
	for _, c := range t.columns {
		if c.role != givesField || c.unitStated {
			continue
		}
		if sizes := named[c.field.input().Unit]; len(sizes) > 0 && !slices.Contains(sizes, c.unit.Size) {
			ps.Add(t.at(unitLine, 0), "the title names another unit than %s, in which column %q would be read; "+
				"put the unit in the header, or state load_table.units in the design", c.unit.Name, c.title)
		}
	}
}

// holdsLoads reports whether a row has numbers under most of the columns of loads.
func (t *Table) holdsLoads(row table.Row) bool {
	loads, numbers := 0, 0
	for i, c := range t.columns {
		if c.role == givesField && c.field.isLoad() {
			if loads++; isNumber(row.Cell(i)) {
				numbers++
			}
		}
	}
	return 2*numbers > loads
}

func isNumber(cell table.Cell) bool {
	for _, mark := range []table.Mark{table.Point, table.Comma} {
		if _, unit, err := cell.Number(mark); err == nil && (unit == "" || units.IsUnit(unit)) {
			return true
		}
	}
	return false
}

func rowText(row table.Row) string {
	var texts []string
	for _, cell := range row.Cells {
		if cell.Text != "" {
			texts = append(texts, cell.Text)
		}
	}
	return strings.Join(texts, ", ")
}

func shortened(text string) string {
	if runes := []rune(text); len(runes) > 80 {
		return string(runes[:80]) + "…"
	}
	return text
}
