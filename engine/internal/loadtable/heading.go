package loadtable

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"github.com/anchorcheck/anchorcheck/engine/internal/table"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

var (
	bracketedUnit = regexp.MustCompile(`(?s)^(.*?)\s*[(\[]\s*([^()\[\]]*?)\s*[)\]]$`)
	trailingUnit  = regexp.MustCompile(`(?s)^(.+?)(\s+in\s+|[\s,/_]+)(\pL[\pL·⋅*.-]*)$`)
)

// heading is a cell of the header, whole and taken apart.
type heading struct {
	whole, name, unit string
	// sign is what stands in front of the name: "+", "-" or nothing.
	sign string
	// forms are the normal forms of the heading with and without its unit.
	forms [2]string
}

func readHeading(text string) heading {
	h := heading{whole: text}
	h.sign, text = splitSign(width.Fold.String(text))
	h.name = text
	if parts := bracketedUnit.FindStringSubmatch(text); parts != nil {
		h.name, h.unit = parts[1], parts[2]
	} else if parts := trailingUnit.FindStringSubmatch(text); parts != nil && units.IsUnit(parts[3]) && !isIndex(parts[2], parts[3]) {
		h.name, h.unit = parts[1], parts[3]
	}
	h.forms = [2]string{normal(text), normal(h.name)}
	return h
}

// isIndex tells the k of N_k and the t of M t from kips and tonnes.
func isIndex(before, word string) bool {
	return (strings.EqualFold(word, "k") || strings.EqualFold(word, "t")) && !strings.Contains(before, "in") && !strings.Contains(before, "/")
}

func headingsOf(header table.Row) []heading {
	headings := make([]heading, len(header.Cells))
	for i, cell := range header.Cells {
		headings[i] = readHeading(cmp.Or(cell.Text, fmt.Sprintf("column %d", i+1)))
	}
	return headings
}

const minusSigns = "-−–‐‑‒﹣－"

// splitSign takes one sign off the front of a name.
func splitSign(text string) (sign, name string) {
	for i, r := range text {
		switch {
		case i > 0 && !strings.ContainsRune(minusSigns+"+", r):
			return sign, strings.TrimSpace(text[i:])
		case i > 0:
			return "", text
		case r == '+':
			sign = "+"
		case strings.ContainsRune(minusSigns, r):
			sign = "-"
		default:
			return "", text
		}
	}
	return "", text
}

// hasStraySign holds for the likes of "N-", "--N" and "N (-)", whose sign may mean several things.
func (h heading) hasStraySign() bool {
	return strings.Trim(h.name, minusSigns) != h.name || h.unit != "" && strings.Trim(h.unit, minusSigns+"+") == ""
}

func (h heading) isOfUnits() bool { return h.has("unit") || h.has("units") }

// has reports whether the heading has a name, whatever sign stands before it.
func (h heading) has(name string) bool { return slices.Contains(h.forms[:], normal(name)) }

// is also compares the sign.
func (h heading) is(name string) bool {
	sign, name := splitSign(name)
	return sign == h.sign && h.has(name)
}

func (h heading) isAny(names []string) bool { return slices.ContainsFunc(names, h.is) }

// normal is a column's name without what people write in several ways: V_x, Vx and "v x" are one.
func normal(name string) string {
	return strings.Map(func(r rune) rune {
		switch r {
		case ' ', '\t', '\n', '\r', '\u00a0', '_', ',', '.', '-':
			return -1
		case '’', '′':
			return '\''
		}
		return r
	}, strings.ToLower(width.Fold.String(name)))
}

func isNumber(cell table.Cell) bool {
	for _, mark := range []table.Mark{table.Point, table.Comma} {
		if _, unit, err := cell.Number(mark); err == nil && (unit == "" || units.IsUnit(unit)) {
			return true
		}
	}
	return false
}

func rowText(row table.Row) string { return joinCells(row, ", ") }

func joinCells(row table.Row, between string) string {
	var texts []string
	for _, cell := range row.Cells {
		if cell.Text != "" {
			texts = append(texts, cell.Label())
		}
	}
	return strings.Join(texts, between)
}

func sameRow(a, b table.Row) bool {
	for i := range max(len(a.Cells), len(b.Cells)) {
		if a.Cell(i).Text != b.Cell(i).Text {
			return false
		}
	}
	return b.Line > 0
}

func shortened(text string) string { return cut(text, 80) }

func cut(text string, length int) string {
	if runes := []rune(text); len(runes) > length {
		return string(runes[:length]) + "…"
	}
	return text
}

func quoted(names []string) string {
	var all []string
	for _, name := range names {
		all = append(all, fmt.Sprintf("%q", name))
	}
	return strings.Join(all, ", ")
}
