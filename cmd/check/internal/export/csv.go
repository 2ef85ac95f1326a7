// Package export writes results for other programs, as CSV and JSON, a load case at a time.
package export

import (
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// CSVHeader is the first line of a CSV.
const CSVHeader = "design,case,verdict,utilisation,governing\n"

// BadInput stands in the place of a verdict for a design that could not be checked.
const BadInput = "error"

// AppendCSV appends the row of a load case.
func AppendCSV(out []byte, design string, c *engine.Case) []byte {
	out = append(appendCell(out, design), ',')
	out = append(appendCell(out, c.Name), ',')
	out = append(append(out, c.Verdict...), ',')
	out = append(strconv.AppendFloat(out, c.Utilisation, 'f', -1, 64), ',')
	return append(appendCell(out, c.Governing), '\n')
}

// CSVError is the row that keeps a file from looking complete without one of its designs.
func CSVError(design string) []byte {
	return append(appendCell(nil, design), ",,"+BadInput+",,\n"...)
}

// appendCell writes a text so that neither a spreadsheet nor a terminal acts on it.
func appendCell(out []byte, cell string) []byte {
	cell = text.Safe(cell)
	if startsFormula(cell) {
		cell = "'" + cell
	}
	// A spreadsheet that parts cells at semicolons sees a cell start after each.
	if strings.Contains(cell, ";") {
		parts := strings.Split(cell, ";")
		for i, part := range parts[1:] {
			if startsFormula(strings.TrimLeft(part, `"`)) {
				parts[i+1] = "'" + part
			}
		}
		cell = strings.Join(parts, ";")
	}
	if !strings.ContainsAny(cell, `,;"`) {
		return append(out, cell...)
	}
	return append(append(append(out, '"'), strings.ReplaceAll(cell, `"`, `""`)...), '"')
}

func startsFormula(cell string) bool {
	cell = strings.TrimLeft(cell, " ")
	return cell != "" && strings.IndexByte("=+-@", cell[0]) >= 0
}
