// Package text writes results, traces and rules for a terminal. It computes nothing.
package text

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Safe spells out the control characters in a text, so that it cannot steer a terminal or start a
// line of its own.
func Safe(s string) string {
	if isPlainASCII(s) || !strings.ContainsFunc(s, IsControl) && utf8.ValidString(s) {
		return s
	}
	var out strings.Builder
	for _, r := range s {
		if IsControl(r) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

func isPlainASCII(s string) bool {
	for i := range len(s) {
		if s[i] < ' ' || s[i] > '~' {
			return false
		}
	}
	return true
}

// IsControl reports whether a character acts on a terminal, or on the order of a line, instead of showing.
func IsControl(r rune) bool {
	return r < ' ' || r > '~' && (unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp))
}

// SafeLines is Safe for a message whose further lines are indented.
func SafeLines(s string) string {
	lines := strings.Split(s, "\n    ")
	for i, line := range lines {
		lines[i] = Safe(line)
	}
	return strings.Join(lines, "\n    ")
}

// page gathers lines, each made safe, to be written at once.
type page struct{ strings.Builder }

func (p *page) line(format string, args ...any) {
	p.WriteString(strings.TrimRight(Safe(fmt.Sprintf(format, args...)), " ") + "\n")
}

func (p *page) writeTo(w io.Writer) error {
	_, err := io.WriteString(w, p.String())
	return err
}

// table writes indented rows. Each character of align is l or r, for one column.
func (p *page) table(align string, rows [][]string) {
	widths := make([]int, len(align))
	for _, row := range rows {
		for i := range row {
			row[i] = Safe(row[i])
			widths[i] = max(widths[i], utf8.RuneCountInString(row[i]))
		}
	}
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			if align[i] == 'r' {
				fmt.Fprintf(&line, "  %*s", widths[i], cell)
			} else {
				fmt.Fprintf(&line, "  %-*s", widths[i], cell)
			}
		}
		p.line("%s", line.String())
	}
}

func (p *page) list(heading string, items []string) {
	if len(items) == 0 {
		return
	}
	p.line("")
	p.line("%s", heading)
	for _, item := range items {
		p.line("  - %s", item)
	}
}

// Figure writes a force, a length or the like, and nothing for nil.
func Figure(value *float64) string {
	switch {
	case value == nil:
		return ""
	case math.Abs(*value) < 0.0005:
		return "0.00"
	case math.Abs(*value) < 1:
		return strconv.FormatFloat(*value, 'f', 3, 64)
	}
	return strconv.FormatFloat(*value, 'f', 2, 64)
}

// Utilisation writes two decimals, and more where a failure would otherwise read as 1.00.
func Utilisation(value float64) string {
	for decimals := 2; ; decimals++ {
		shown := strconv.FormatFloat(value, 'f', decimals, 64)
		if rounded, _ := strconv.ParseFloat(shown, 64); value <= 1 || rounded > 1 || decimals == 9 {
			return shown
		}
	}
}
