package table

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"
)

// Mark is a table's decimal mark.
type Mark byte

// The decimal marks.
const (
	Unknown Mark = 0
	Point   Mark = '.'
	Comma   Mark = ','
)

func (m Mark) other() Mark { return Point + Comma - m }

func (m Mark) String() string { return map[Mark]string{Point: "point", Comma: "comma"}[m] }

// ErrAmbiguous is the error of a number such as 1,234 in a table whose decimal mark is unknown.
var ErrAmbiguous = errors.New("the number is ambiguous")

var (
	plainSigns = strings.NewReplacer("−", "-", "–", "-", "‐", "-", "‑", "-", "‒", "-", "﹣", "-",
		"\u00a0", " ", "\u202f", " ", "\u2009", " ", "’", "'")
	written     = regexp.MustCompile(`^([-+]?) ?([.,]?\d(?:[\d.,' ]*\d)?[.,]?)([eE][-+]?\d+)? *([^\d .,+-].*)?$`)
	accountants = regexp.MustCompile(`^\([\d.,]+\)$|^[\d.,]+-$`)
	// Groups of two before the last are the custom in India.
	grouped = regexp.MustCompile(`^[1-9]\d{0,2}(?:_\d{3})+$|^[1-9]\d?(?:_\d\d)+_\d{3}$`)
)

func plain(text string) string { return plainSigns.Replace(width.Fold.String(text)) }

// Number reads a cell's number and any unit after it.
func (c Cell) Number(mark Mark) (value float64, unit string, err error) {
	text := c.Text
	if c.Exact {
		mark = Point
	}
	switch value, shown, ambiguous, ok := simple(text); {
	case ok && ambiguous && mark == Unknown:
		return 0, "", ErrAmbiguous
	case ok && (shown == mark || shown == Unknown || mark == Unknown):
		return value, "", nil
	}
	sign, digits, exponent := "", text, ""
	if !isBare(text) {
		parts := written.FindStringSubmatch(plain(text))
		if parts == nil && accountants.MatchString(text) {
			return 0, "", fmt.Errorf("%q may or may not be negative; put a minus sign in front if it is", text)
		} else if parts == nil {
			return 0, "", fmt.Errorf("%q is not a number", text)
		}
		sign, digits, exponent, unit = parts[1], parts[2], parts[3], parts[4]
	}
	shown, ambiguous := markOf(digits, exponent)
	switch {
	case ambiguous && mark == Unknown:
		return 0, "", ErrAmbiguous
	case ambiguous:
		shown = mark
	case shown != Unknown && mark != Unknown && shown != mark:
		return 0, "", fmt.Errorf("%q does not fit the decimal %s", text, mark)
	}
	digits, ok := ungrouped(digits, shown)
	if value, err = strconv.ParseFloat(sign+digits+exponent, 64); !ok || err != nil && !math.IsInf(value, 0) {
		return 0, "", fmt.Errorf("%q is not a number", text)
	}
	return value, unit, nil
}

// Mark returns the decimal mark that a cell's text proves, if any.
func (c Cell) Mark() Mark {
	if _, shown, ambiguous, ok := simple(c.Text); ok {
		if ambiguous || c.Exact {
			return Unknown
		}
		return shown
	}
	digits, exponent := c.Text, ""
	if !isBare(digits) {
		parts := written.FindStringSubmatch(plain(digits))
		if parts == nil {
			return Unknown
		}
		digits, exponent = parts[2], parts[3]
	}
	mark, _ := markOf(digits, exponent)
	if _, ok := ungrouped(digits, mark); c.Exact || !ok {
		return Unknown
	}
	return mark
}

// simple reads what nearly every cell is: up to 15 digits, with a minus and a mark at most. The value
// takes the mark as decimal, and is what strconv gives, since both parts of the quotient are exact.
func simple(text string) (value float64, mark Mark, ambiguous, ok bool) {
	digits, negative := strings.CutPrefix(text, "-")
	whole, scale, at := int64(0), int64(1), -1
	if len(digits) == 0 || len(digits) > 15 {
		return 0, Unknown, false, false
	}
	for i := range len(digits) {
		switch c := digits[i]; {
		case '0' <= c && c <= '9':
			if whole = 10*whole + int64(c-'0'); at >= 0 {
				scale *= 10
			}
		case (c == '.' || c == ',') && at < 0 && len(digits) > 1:
			mark, at = Mark(c), i
		default:
			return 0, Unknown, false, false
		}
	}
	if value = float64(whole) / float64(scale); negative {
		value = -value
	}
	return value, mark, scale == 1000 && 1 <= at && at <= 3 && digits[0] != '0', true
}

// isBare spares a long number the regular expression.
func isBare(text string) bool {
	text = strings.TrimPrefix(text, "-")
	marks := 0
	for i := range len(text) {
		if c := text[i]; c == '.' || c == ',' {
			marks++
		} else if c < '0' || c > '9' {
			return false
		}
	}
	return marks <= 1 && len(text) > marks
}

// markOf finds the decimal mark of digits. They are ambiguous if their one mark may as well part thousands.
func markOf(digits, exponent string) (mark Mark, ambiguous bool) {
	digits = strings.TrimPrefix(digits, "-")
	last := max(strings.LastIndexByte(digits, '.'), strings.LastIndexByte(digits, ','))
	if last < 0 {
		return Unknown, false
	}
	mark = Mark(digits[last])
	switch {
	case strings.IndexByte(digits, byte(mark)) < last:
		return mark.other(), false
	case exponent == "" && len(digits)-last == 4 && 1 <= last && last <= 3 && digits[0] != '0' && isBare(digits):
		return Unknown, true
	}
	return mark, false
}

// ungrouped writes digits as Go reads them. Thousands must come in proper groups.
func ungrouped(digits string, mark Mark) (string, bool) {
	whole, fraction := digits, ""
	if i := strings.LastIndexByte(digits, byte(mark)); i >= 0 {
		whole, fraction = digits[:i], digits[i+1:]
	}
	if i := strings.IndexAny(whole, ".,' "); i >= 0 {
		separator := whole[i : i+1]
		if !grouped.MatchString(strings.ReplaceAll(strings.TrimPrefix(whole, "-"), separator, "_")) {
			return "", false
		}
		whole = strings.ReplaceAll(whole, separator, "")
	} else if mark != Comma {
		return digits, true
	}
	return whole + "." + fraction, true
}
