package units

import (
	"maps"
	"strings"
)

// The spellings of loads include the frame programs' own, such as KNS, MTON and METE.
var (
	metricLengths = spelt(map[float64]string{
		1: "mm mms millimeter millimeters millimetre millimetres мм", 10: "cm cms centimeter centimeters centimetre centimetres см",
		1e3: "m met mete meter meters metre metres м",
	})
	customaryLengths = spelt(map[float64]string{Inch: `in inch inches "`, 12 * Inch: "ft feet foot"})

	// The short names go only with the lengths of their own kind, so that "km" and "tin" are no moments.
	metricForces = spelt(map[float64]string{
		Kilogram: "kg kgs kp кг кгс", 1e3 * Kilogram: "t tf mt mp т тс",
	})
	customaryForces = spelt(map[float64]string{1e3 * Pound: "k"})
	otherForces     = spelt(map[float64]string{
		1: "n newt newton newtons н", 10: "dan dns", 1e3: "kn kns kilonewton kilonewtons кн", 1e6: "mn mns meganewton meganewtons",
		Pound: "lb lbs lbf poun pound pounds poundforce poundsforce", 1e3 * Pound: "kip kips kipf klb klbs klbf kilopound kilopounds",
		Kilogram: "kgf kilogram kilograms kilogramforce kilogramsforce", 1e3 * Kilogram: "tonf tnf mton mtons tonne tonnes tonnef tonneforce tonnesforce",
	})
	moments = allMoments()
)

func spelt(names map[float64]string) map[string]float64 {
	sizes := map[string]float64{}
	for size, list := range names {
		for name := range strings.FieldsSeq(list) {
			sizes[name] = size
		}
	}
	return sizes
}

func joined(all ...map[string]float64) map[string]float64 {
	sizes := map[string]float64{}
	for _, some := range all {
		maps.Copy(sizes, some)
	}
	return sizes
}

func lengths() map[string]float64 { return joined(metricLengths, customaryLengths) }
func forces() map[string]float64  { return joined(metricForces, customaryForces, otherForces) }

// moment is a force at an arm.
type moment struct{ force, arm float64 }

func allMoments() map[string]moment {
	all := map[string]moment{}
	for force, size := range joined(otherForces, metricForces) {
		for arm, length := range metricLengths {
			all[force+arm] = moment{size, length}
		}
	}
	for force, size := range joined(otherForces, customaryForces) {
		for arm, length := range customaryLengths {
			all[force+arm], all[arm+force] = moment{size, length}, moment{size, length}
		}
	}
	return all
}

func momentSizes() map[string]float64 {
	sizes := map[string]float64{}
	for name, m := range moments {
		sizes[name] = m.force * m.arm
	}
	return sizes
}

// isTon holds for a ton, alone or in a moment, that does not say which ton it is.
func isTon(plain string) bool { return tonOf(plain) != None }

func tonOf(plain string) Dimension {
	for _, ton := range []string{"tons", "ton", "tn", "tonnen", "tonelada", "toneladas", "tonnellate"} {
		if arm, found := strings.CutPrefix(plain, ton); found && arm == "" {
			return Force
		} else if found && spellings[Length][arm] != 0 {
			return Moment
		}
	}
	return None
}

// DimensionOf tells whether name is a unit of force, moment or length, and returns None for any other.
// [Size] may still find it ambiguous.
func DimensionOf(name string) Dimension {
	plain := plainName(name)
	for _, d := range [...]Dimension{Force, Length, Moment} {
		if spellings[d][plain] != 0 {
			return d
		}
	}
	return tonOf(plain)
}

// IsUnit reports whether name is a unit of force, moment or length.
func IsUnit(name string) bool { return DimensionOf(name) != None }

// ForceIn returns the size of the force in a unit of force or of moment, and 0 for any other.
func ForceIn(name string) float64 {
	return max(spellings[Force][plainName(name)], moments[plainName(name)].force)
}

// ForceOf returns the unit of force in a unit of moment, under its usual name.
func ForceOf(moment string) Unit {
	for name := range strings.FieldsSeq("N daN kN MN lb kip kgf tonf") {
		if ForceIn(name) == ForceIn(moment) {
			return Unit{name, ForceIn(name)}
		}
	}
	return Unit{}
}

// Times is the unit of moment that a unit of force makes with one of length.
func Times(force, length Unit) Unit {
	return Unit{force.Name + "·" + length.Name, force.Size * length.Size}
}
