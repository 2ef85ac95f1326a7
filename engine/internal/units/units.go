// Package units reads and shows quantities. Inside the engine every value is in N, mm and MPa.
package units

import (
	"maps"
	"math"
	"slices"
	"strconv"
)

// Dimension is the kind of a quantity, named by the unit that expressions use for it.
type Dimension string

// The dimensions that the engine itself has to name.
const (
	None   Dimension = ""
	Length Dimension = "mm"
	Force  Dimension = "N"
	Moment Dimension = "Nmm"
	Stress Dimension = "MPa"
)

// System decides what a bare number in a design means, and how results are shown.
type System string

// The unit systems of a design.
const (
	SI System = "si"
	US System = "us"
)

// Exact sizes of the customary units.
const (
	Inch   = 25.4
	Pound  = 4.4482216152605
	PSI    = Pound / (Inch * Inch)
	Degree = math.Pi / 180
	// Kilogram is the kilogram-force.
	Kilogram = 9.80665
)

// Unit is a name and its size in the engine's units.
type Unit struct {
	Name string
	Size float64
}

type dimension struct {
	noun   string
	si, us Unit
}

func unconverted(noun, name string) dimension { return dimension{noun, Unit{name, 1}, Unit{name, 1}} }

var dimensions = map[Dimension]dimension{
	None:     unconverted("a plain number", ""),
	Length:   {"a length", Unit{"mm", 1}, Unit{"in", Inch}},
	"mm2":    {"an area", Unit{"mm²", 1}, Unit{"in²", Inch * Inch}},
	"mm3":    {"a section modulus", Unit{"mm³", 1}, Unit{"in³", Inch * Inch * Inch}},
	"mm4":    {"a second moment of area", Unit{"mm⁴", 1}, Unit{"in⁴", Inch * Inch * Inch * Inch}},
	Force:    {"a force", Unit{"kN", 1e3}, Unit{"kip", 1e3 * Pound}},
	Moment:   {"a moment", Unit{"kN·m", 1e6}, Unit{"kip·ft", 12e3 * Pound * Inch}},
	Stress:   {"a stress", Unit{"MPa", 1}, Unit{"psi", PSI}},
	"rad":    {"an angle", Unit{"°", Degree}, Unit{"°", Degree}},
	"mm/N":   {"a displacement per force", Unit{"mm/kN", 1e-3}, Unit{"in/kip", Inch / (1e3 * Pound)}},
	"N/mm":   {"a stiffness", Unit{"kN/mm", 1e3}, Unit{"kip/in", 1e3 * Pound / Inch}},
	"N/mm3":  {"a bedding modulus", Unit{"N/mm³", 1}, Unit{"kip/in³", 1e3 * PSI / Inch}},
	"Nmm/mm": {"a moment per width", Unit{"kN·m/m", 1e3}, Unit{"kip·in/in", 1e3 * Pound}},
	"%":      unconverted("a percentage", "%"),
	"min":    unconverted("a time in minutes", "min"),
	"s":      unconverted("a time in seconds", "s"),
	"g":      unconverted("a share of the acceleration of gravity", "g"),
}

// Dimensions lists the names that a rule may give as its unit.
func Dimensions() []string {
	var names []string
	for _, d := range slices.Sorted(maps.Keys(dimensions)) {
		if d != None {
			names = append(names, string(d))
		}
	}
	return names
}

// Known reports whether d is a dimension.
func (d Dimension) Known() bool {
	_, ok := dimensions[d]
	return ok
}

// Unit is what bare numbers of a dimension mean in s. The zero System is the engine's own units.
func (s System) Unit(d Dimension) Unit {
	switch s {
	case SI:
		return dimensions[d].si
	case US:
		return dimensions[d].us
	}
	return Unit{string(d), 1}
}

// From converts a value from the engine's units. Rounding to 15 digits undoes the noise of the
// round trip, so that 7 in comes back as 7.
func (u Unit) From(value float64) float64 {
	if value == 0 {
		return 0 // never −0
	}
	if u.Size == 1 {
		return value
	}
	var buffer [32]byte
	rounded, _ := strconv.ParseFloat(string(strconv.AppendFloat(buffer[:0], value/u.Size, 'e', 14, 64)), 64)
	return rounded
}

// Show writes a value for people, with its unit.
func (s System) Show(value float64, d Dimension) string {
	unit := s.Unit(d)
	number := Round(value / unit.Size)
	switch {
	case unit.Name == "" || math.IsInf(value, 0):
		return number
	case unit.Name == "°":
		return number + unit.Name
	}
	return number + " " + unit.Name
}

// Round writes four significant digits, and every digit before the point.
func Round(value float64) string {
	size := math.Abs(value)
	switch {
	case math.IsInf(value, 1):
		return "∞"
	case math.IsInf(value, -1):
		return "-∞"
	case value == 0:
		return "0"
	case size >= 1000 && size < 1e15:
		return strconv.FormatFloat(value, 'f', 0, 64)
	}
	return strconv.FormatFloat(value, 'g', 4, 64)
}
