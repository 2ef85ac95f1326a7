package table

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Format is what a workbook's number format adds to a value, or changes in it, for whoever reads the sheet.
type Format struct {
	Code string
	// Date marks a date or a time, which a workbook stores as a count of days.
	Date bool
	// Positive and Negative tell how values of each sign are shown.
	Positive, Negative Shown

	from1904 bool
}

// Shown is one section of a number format.
type Shown struct {
	// Words is the text beside the number, such as a unit.
	Words string
	// Scale is the number shown over the one stored: 0.001 with a comma at the end, 100 with a per cent sign.
	Scale float64
	// OtherSign is set where the reader sees the opposite sign.
	OtherSign bool
	// Conditional is set where the section does not go by the sign, so that none of this is sure.
	Conditional bool
}

// Of returns the section that shows a value.
func (f *Format) Of(value float64) Shown {
	if value < 0 {
		return f.Negative
	}
	return f.Positive
}

func (f *Format) date(days float64) string {
	start := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if f.from1904 {
		start = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	whole, part := math.Modf(min(max(days, 0), 3e6))
	moment := start.AddDate(0, 0, int(whole)).Add(time.Duration(math.Round(part*86400)) * time.Second)
	switch {
	case whole == 0:
		return moment.Format("15:04")
	case part == 0:
		return moment.Format(time.DateOnly)
	}
	return moment.Format("2006-01-02 15:04")
}

// builtInFormat gives the code of a format that workbooks know by number, if it matters here.
func builtInFormat(id int) string {
	switch {
	case id == 9 || id == 10:
		return "0%"
	case 14 <= id && id <= 22, 27 <= id && id <= 36, 45 <= id && id <= 47, 50 <= id && id <= 58, 71 <= id && id <= 81:
		return "yyyy-mm-dd"
	}
	return ""
}

// readFormats returns the format of each of a workbook's styles.
func readFormats(styles *zip.File, from1904 bool) ([]*Format, error) {
	byID := map[int]*Format{}
	parsed := func(code string) *Format {
		format := parseFormat(code)
		if format != nil {
			format.from1904 = from1904
		}
		return format
	}
	var formats []*Format
	err := each(styles, "numFmt", func(t *tokens, e xml.StartElement) error {
		// Those of conditional styles lie deeper, and reuse the numbers.
		if id, err := strconv.Atoi(attribute(e, "numFmtId")); err == nil && t.depth <= 3 {
			byID[id] = parsed(attribute(e, "formatCode"))
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	err = each(styles, "cellXfs", func(t *tokens, _ xml.StartElement) error {
		for depth := t.depth; t.depth >= depth; {
			token, err := t.next()
			if errors.Is(err, io.EOF) {
				return io.ErrUnexpectedEOF
			} else if err != nil {
				return err
			}
			if e, ok := token.(xml.StartElement); ok && e.Name.Local == "xf" {
				id, _ := strconv.Atoi(attribute(e, "numFmtId"))
				if _, known := byID[id]; !known {
					byID[id] = parsed(builtInFormat(id))
				}
				formats = append(formats, byID[id])
			}
		}
		return nil
	})
	return formats, err
}

// longestFormat is four times what a spreadsheet allows.
const longestFormat = 1024

// section is a part of a format's code, between semicolons.
type section struct {
	literal                           string
	scale                             float64
	date, digits, coloured, condition bool
}

// parseFormat returns nil for a format that only rounds or groups digits.
func parseFormat(code string) *Format {
	all := sections(code[:min(len(code), longestFormat)])
	first := all[0]
	f := &Format{Code: code, Date: first.date, Positive: first.shown()}
	f.Positive.OtherSign = first.hasMinus()
	f.Negative = f.Positive
	if len(all) > 1 && all[1].digits {
		second := all[1]
		f.Negative = second.shown()
		f.Negative.OtherSign = !second.hasMinus() && !second.coloured && !strings.ContainsAny(second.literal, "(▲△")
		if first.condition || second.condition {
			differ := f.Positive.Words != f.Negative.Words || f.Positive.Scale != f.Negative.Scale
			f.Positive = Shown{Words: f.Positive.Words, Scale: f.Positive.Scale, Conditional: differ}
			f.Negative = f.Positive
		}
	}
	if plain := (Shown{Scale: 1}); !f.Date && f.Positive == plain && f.Negative == plain {
		return nil
	}
	return f
}

func (s section) hasMinus() bool {
	literal := strings.TrimSpace(s.literal)
	return strings.IndexAny(literal, "-−–") == 0 || strings.HasSuffix(literal, "-")
}

func (s section) shown() Shown {
	return Shown{Words: strings.TrimFunc(s.literal, func(r rune) bool { return !unicode.IsLetter(r) }), Scale: s.scale}
}

func sections(code string) []section {
	all := []section{{scale: 1}}
	for rest := []rune(code); len(rest) > 0; {
		s, r, taken := &all[len(all)-1], rest[0], 1
		upTo := func(end string) string {
			inside, _, _ := strings.Cut(string(rest[1:]), end)
			taken = len([]rune(inside)) + 2
			return inside
		}
		switch {
		case r == ';':
			all = append(all, section{scale: 1})
		case r == '"':
			s.literal += upTo(`"`)
		case r == '[':
			inside := upTo("]")
			if currency, found := strings.CutPrefix(inside, "$"); found { // some put a unit in its place
				currency, _, _ = strings.Cut(currency, "-")
				s.literal += currency
			}
			inside = strings.ToLower(inside)
			s.condition = s.condition || strings.IndexAny(inside, "<>=") == 0
			s.coloured = s.coloured || strings.IndexAny(inside, "<>=$") != 0
			s.date = s.date || inside != "" && strings.Trim(inside, "hms") == ""
		case r == '\\' && len(rest) > 1:
			s.literal, taken = s.literal+string(rest[1]), 2
		case r == '_' || r == '*':
			taken = 2
		case strings.EqualFold(string(rest[:min(len(rest), 7)]), "general"):
			s.digits, taken = true, 7
		case (r == 'E' || r == 'e') && len(rest) > 1 && (rest[1] == '+' || rest[1] == '-'):
			taken = 2
		case r == '0' || r == '#' || r == '?':
			s.digits = true
		case r == '%':
			s.scale *= 100
		case r == ',' && s.digits && strings.IndexAny(strings.TrimLeft(string(rest), ","), "0#?") != 0:
			s.scale /= 1000
		case !s.digits && strings.ContainsRune("ymdhsYMDHS", r):
			s.date = true
		case !strings.ContainsRune(".,/@", r):
			s.literal += string(r)
		}
		rest = rest[min(taken, len(rest)):]
	}
	return all
}
