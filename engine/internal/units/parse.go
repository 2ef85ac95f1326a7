package units

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// MaxMagnitude bounds every quantity, in the engine's units, so that no formula overflows.
const MaxMagnitude = 1e15

// spellings holds each dimension's units, in the form that plainUnit gives.
var spellings = map[Dimension]map[string]float64{
	Length: lengths(),
	"mm2":  {"mm2": 1, "cm2": 1e2, "m2": 1e6, "in2": Inch * Inch},
	"mm3":  {"mm3": 1, "cm3": 1e3, "in3": Inch * Inch * Inch},
	"mm4":  {"mm4": 1, "cm4": 1e4, "in4": Inch * Inch * Inch * Inch},
	Force:  forces(),
	Moment: momentSizes(),
	Stress: {"mpa": 1, "n/mm2": 1, "gpa": 1e3, "kn/mm2": 1e3, "kpa": 1e-3, "kn/m2": 1e-3, "psi": PSI, "ksi": 1e3 * PSI,
		"kgf/cm2": Kilogram / 1e2, "kg/cm2": Kilogram / 1e2, "ksc": Kilogram / 1e2, "kgf/mm2": Kilogram, "tonf/m2": Kilogram / 1e3, "tf/m2": Kilogram / 1e3},
	"rad":    {"rad": 1, "deg": Degree, "°": Degree},
	"mm/N":   {"mm/n": 1, "mm/kn": 1e-3, "in/kip": Inch / (1e3 * Pound)},
	"N/mm":   {"n/mm": 1, "kn/mm": 1e3, "kn/m": 1, "mn/m": 1e3, "lb/in": Pound / Inch, "kip/in": 1e3 * Pound / Inch},
	"N/mm3":  {"n/mm3": 1, "mpa/mm": 1, "mn/m3": 1e-3, "kn/m3": 1e-6, "lb/in3": PSI / Inch, "pci": PSI / Inch, "kip/in3": 1e3 * PSI / Inch},
	"Nmm/mm": {"nmm/mm": 1, "knm/m": 1e3, "kipin/in": 1e3 * Pound},
	"%":      {"%": 1},
	"min":    {"min": 1},
	"s":      {"s": 1},
	"g":      {"g": 1},
}

var (
	plainUnit = strings.NewReplacer("·", "", "⋅", "", "∙", "", "•", "", "×", "", "–", "", "_", "", "\u00a0", "", "*", "", "-", "", ".", "", " ", "", "^", "", "²", "2", "³", "3", "⁴", "4")
	plainSign = strings.NewReplacer("−", "-", "–", "-", "\u00a0", " ", "\u202f", " ")
	quantity  = regexp.MustCompile(`^([-+]?[\d.,]*\d[.]?(?:[eE][-+]?\d+)?)\s*([^\d\s.,+-].*)?$`)
	thousands = regexp.MustCompile(`^[-+]?[1-9]\d{0,2},\d{3}$`)
)

// Size returns the size of the named unit, which must be of dimension d.
func Size(name string, d Dimension) (float64, error) {
	plain := plainName(name)
	if strings.HasPrefix(name, "mN") {
		return 0, fmt.Errorf("the unit %q is ambiguous; write MN for meganewtons, or Nm for newton metres", name)
	}
	if strings.Trim(name, "-–") != name && IsUnit(name) {
		return 0, fmt.Errorf("the unit %q has a sign; put that before the number, or before the column's name", name)
	}
	if isTon(plain) && (d == Force || d == Moment) {
		return 0, fmt.Errorf("the unit %q is ambiguous, since a ton may be metric, short or long; write tonf for 1000 kgf, or use kip", name)
	}
	if size, ok := spellings[d][plain]; ok {
		return size, nil
	}
	for other, known := range spellings {
		if _, ok := known[plain]; ok {
			return 0, fmt.Errorf("the unit %q is for %s, but this is %s", name, dimensions[other].noun, dimensions[d].noun)
		}
	}
	if d == None {
		return 0, fmt.Errorf("unknown unit %q; this is a plain number", name)
	}
	return 0, fmt.Errorf("unknown unit %q; use one such as %s or %s", name, SI.Unit(d).Name, US.Unit(d).Name)
}

func plainName(name string) string { return strings.ToLower(plainUnit.Replace(name)) }

// Parse reads a number with or without a unit, and returns it in the engine's units.
func Parse(text string, d Dimension, s System) (float64, error) {
	match := quantity.FindStringSubmatch(strings.TrimSpace(plainSign.Replace(text)))
	if match == nil {
		return 0, fmt.Errorf("%q is not a number", text)
	}
	digits, unit := match[1], match[2]
	if thousands.MatchString(digits) {
		return 0, fmt.Errorf("%q is ambiguous: write %s or %s", text,
			strings.Replace(digits, ",", "", 1), strings.Replace(digits, ",", ".", 1))
	}
	value, err := strconv.ParseFloat(strings.Replace(digits, ",", ".", 1), 64)
	if err != nil && !math.IsInf(value, 0) {
		return 0, fmt.Errorf("%q is not a number; write it without thousands separators", text)
	}
	size := s.Unit(d).Size
	if unit != "" {
		if size, err = Size(unit, d); err != nil {
			return 0, err
		}
	}
	if value *= size; math.Abs(value) > MaxMagnitude {
		return 0, fmt.Errorf("%q is too large", text)
	}
	return value, nil
}
