package text

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Datasheet is a sweep with some keys across the top and the others down the side.
type Datasheet struct {
	Title string
	// Heads has a row for each key across the top, and one that names the keys down the side. Each
	// starts with Sides cells for those.
	Heads  [][]string
	Sides  int
	Blocks []DatasheetBlock
	// Legend explains the marks in the cells.
	Legend                []string
	Assumptions, Warnings []string
}

// DatasheetBlock holds one thing shown under one stack.
type DatasheetBlock struct {
	Title string
	Rows  []DatasheetRow
}

// DatasheetRow is one combination of the keys down the side.
type DatasheetRow struct {
	Labels []string
	Cells  []DatasheetCell
}

// DatasheetCell has a letter for the governing mode or, in place of a figure, a number for the reason.
type DatasheetCell struct{ Figure, Mark string }

// MaxDatasheetCells bounds the grid of a datasheet, which a table of points may leave mostly empty.
const MaxDatasheetCells = 200_000

// combinations numbers the distinct values of some keys, in the order in which they come.
type combinations struct {
	keys    []int
	values  [][]string
	numbers map[string]int
}

func (c *combinations) of(p *engine.SweepPoint) int {
	values := make([]string, len(c.keys))
	for i, key := range c.keys {
		values[i] = p.Values[key]
	}
	name := strings.Join(values, "\x00")
	if _, known := c.numbers[name]; !known {
		c.numbers[name], c.values = len(c.values), append(c.values, values)
	}
	return c.numbers[name]
}

// NewDatasheet lays out the points. A row or a column in which no point is valid is left out.
func NewDatasheet(s *engine.Sweep, across []int, points []*engine.SweepPoint, summary *engine.SweepSummary) (*Datasheet, error) {
	columns, rows := combinations{keys: across, numbers: map[string]int{}}, combinations{numbers: map[string]int{}}
	for i := range s.Keys {
		if !slices.Contains(across, i) {
			rows.keys = append(rows.keys, i)
		}
	}
	at, valid := map[[2]int]*engine.SweepPoint{}, [2]map[int]bool{{}, {}}
	for _, p := range points {
		place := [2]int{rows.of(p), columns.of(p)}
		if at[place] = p; slices.ContainsFunc(p.Results, func(r engine.SweepResult) bool { return r.Utilisation != nil }) {
			valid[0][place[0]], valid[1][place[1]] = true, true
		}
	}
	if len(valid[0])*len(valid[1])*len(s.Stacks)*len(s.Shown) > MaxDatasheetCells {
		return nil, fmt.Errorf("the datasheet has more than the limit of %d cells", MaxDatasheetCells)
	}
	sheet := &Datasheet{Title: cmp.Or(s.Title, s.Design), Sides: max(len(rows.keys), 1), Assumptions: summary.Assumptions, Warnings: summary.Warnings}
	shownColumns := slices.Sorted(maps.Keys(valid[1]))
	sheet.head(s, columns, rows.keys, shownColumns)
	marks := map[string]string{}
	for stack, name := range s.Stacks {
		for i, shown := range s.Shown {
			block := DatasheetBlock{Title: fmt.Sprintf("%s, %s", Titled(shown), name)}
			for _, row := range slices.Sorted(maps.Keys(valid[0])) {
				line := DatasheetRow{Labels: append(slices.Clone(rows.values[row]), "")[:sheet.Sides]}
				for _, column := range shownColumns {
					line.Cells = append(line.Cells, sheet.cell(at[[2]int{row, column}], stack, i, marks))
				}
				block.Rows = append(block.Rows, line)
			}
			sheet.Blocks = append(sheet.Blocks, block)
		}
	}
	slices.Sort(sheet.Legend)
	return sheet, nil
}

// Titled words a key or something shown, with its unit.
func Titled(c engine.SweepColumn) string {
	title := c.Name
	if strings.HasSuffix(c.Title, " "+c.Name) {
		title = c.Title
	} else if c.Title != "" {
		title = c.Title + " (" + c.Name + ")"
	}
	return strings.TrimSuffix(title+" ["+c.Unit+"]", " []")
}

// Named is Titled without the title.
func Named(c engine.SweepColumn) string {
	return Titled(engine.SweepColumn{Name: c.Name, Unit: c.Unit})
}

// inWords is Named with the title, if there is one, in place of the name.
func inWords(c engine.SweepColumn) string {
	return Named(engine.SweepColumn{Name: cmp.Or(c.Title, c.Name), Unit: c.Unit})
}

func (d *Datasheet) head(s *engine.Sweep, columns combinations, down, shown []int) {
	for i, key := range columns.keys {
		head := make([]string, d.Sides)
		head[d.Sides-1] = inWords(s.Keys[key])
		for _, column := range shown {
			head = append(head, columns.values[column][i])
		}
		d.Heads = append(d.Heads, head)
	}
	if names := make([]string, d.Sides+len(shown)); len(down) > 0 {
		for i, key := range down {
			names[i] = inWords(s.Keys[key])
		}
		d.Heads = append(d.Heads, names)
	}
}

func (d *Datasheet) cell(p *engine.SweepPoint, stack, shown int, marks map[string]string) DatasheetCell {
	if p == nil || p.Results[stack].Utilisation == nil {
		return DatasheetCell{Figure: "–"}
	}
	r := p.Results[stack]
	figure := r.Shown[shown]
	switch {
	case r.Caveat != "":
		return DatasheetCell{"–", d.mark(r.Caveat, false, marks)}
	case figure.Value == nil:
		return DatasheetCell{Figure: cmp.Or(figure.Text, "–")}
	case figure.Mode == "":
		return DatasheetCell{Figure: roundedDown(*figure.Value)}
	}
	return DatasheetCell{roundedDown(*figure.Value), d.mark(figure.Mode, true, marks)}
}

// mark gives each mode a letter, and each reason a number.
func (d *Datasheet) mark(meaning string, isMode bool, marks map[string]string) string {
	if marks[meaning] != "" {
		return marks[meaning]
	}
	count := 0
	for _, other := range marks {
		if (other[0] > '9') == isMode {
			count++
		}
	}
	if isMode {
		marks[meaning] = string(rune('a' + count))
		d.Legend = append(d.Legend, marks[meaning]+") "+meaning+" governs")
	} else {
		marks[meaning] = strconv.Itoa(count + 1)
		d.Legend = append(d.Legend, marks[meaning]+") "+meaning)
	}
	return marks[meaning]
}

// roundedDown keeps one decimal, or two below 10, so that a printed resistance is never above the computed one.
func roundedDown(value float64) string {
	scale, decimals := 10.0, 1
	if math.Abs(value) < 10 {
		scale, decimals = 100, 2
	}
	return strconv.FormatFloat(math.Floor(value*scale+1e-9)/scale, 'f', decimals, 64)
}

// WriteDatasheet writes a datasheet for a terminal.
func WriteDatasheet(w io.Writer, d *Datasheet) error {
	var p page
	p.line("%s", d.Title)
	for _, block := range d.Blocks {
		p.line("")
		p.line("%s", block.Title)
		var rows [][]string
		for _, head := range d.Heads {
			rows = append(rows, slices.Clone(head))
		}
		for _, row := range block.Rows {
			cells := slices.Clone(row.Labels)
			for _, cell := range row.Cells {
				cells = append(cells, strings.TrimSuffix(cell.Figure+" "+cell.Mark+")", " )"))
			}
			rows = append(rows, cells)
		}
		p.table(strings.Repeat("l", d.Sides)+strings.Repeat("r", len(rows[0])-d.Sides), rows)
	}
	p.list("Figures are rounded down", d.Legend)
	p.list("All figures rest on", d.Assumptions)
	p.list("Warnings", d.Warnings)
	return p.writeTo(w)
}
