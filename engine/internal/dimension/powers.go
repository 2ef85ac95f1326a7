// Package dimension infers the dimension of every expression of a program, and reports those that
// do not agree.
package dimension

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// powers are the exponents of a dimension. Angles and percentages are plain numbers.
type powers struct{ force, length, time float64 }

var (
	plain    = powers{}
	length   = powers{length: 1}
	force    = powers{force: 1}
	stress   = powers{force: 1, length: -2}
	duration = powers{time: 1}

	baseUnits = map[string]powers{"N": force, "mm": length, "MPa": stress, "min": duration, "s": duration}
	baseUnit  = regexp.MustCompile(`(N|mm|MPa|^min$|^s$)(\d?)`)
)

// powersOf reads the name of a dimension, such as mm2, Nmm or N/mm3.
func powersOf(d units.Dimension) powers {
	var p powers
	sign := 1.0
	for part := range strings.SplitSeq(string(d), "/") {
		for _, match := range baseUnit.FindAllStringSubmatch(part, -1) {
			exponent, _ := strconv.Atoi(match[2])
			p = p.times(baseUnits[match[1]], sign*float64(max(exponent, 1)))
		}
		sign = -1
	}
	return p
}

// times multiplies by another dimension raised to an exponent. It rounds, so that thirds add up.
func (p powers) times(other powers, exponent float64) powers {
	sum := func(a, b float64) float64 {
		exact := a + b*exponent
		if near := math.Round(exact*60) / 60; math.Abs(near-exact) < 1e-6 {
			return near + 0 // never −0
		}
		return exact
	}
	return powers{sum(p.force, other.force), sum(p.length, other.length), sum(p.time, other.time)}
}

// takesBareNumber reports whether the codes print such a quantity in the engine's own unit. They
// print forces in kN, so a bare 15 for one is likely to be a thousand times off.
func (p powers) takesBareNumber() bool { return p.force == 0 || p == stress }

// unit is the name that a rule can give the dimension.
func (p powers) unit() (units.Dimension, bool) {
	names := units.Dimensions()
	i := slices.IndexFunc(names, func(name string) bool { return powersOf(units.Dimension(name)) == p })
	if p == plain || i < 0 {
		return units.None, p == plain
	}
	return units.Dimension(names[i]), true
}

func (p powers) String() string {
	if unit, ok := p.unit(); ok {
		return unit.Noun()
	}
	var parts []string
	for i, exponent := range []float64{p.force, p.length, p.time} {
		switch name := []string{"N", "mm", "time"}[i]; exponent {
		case 0:
		case 1:
			parts = append(parts, name)
		default:
			parts = append(parts, name+"^"+units.Round(exponent))
		}
	}
	return "a quantity in " + strings.Join(parts, "·")
}

// guess is what an expression's dimension can be. The zero guess fits anything, as 0 does.
type guess struct {
	// among has the literal reading first, and then those in which a number stands for mm or MPa.
	among []powers
	// bare marks a number written without a unit, and number is then its value.
	bare   bool
	number float64
}

// maxReadings bounds a guess, beyond which it is given up.
const maxReadings = 40

func exactly(p powers) guess { return guess{among: []powers{p}} }

func (g guess) isOpen() bool { return !g.bare && g.among == nil }

// readings lists the dimensions of a guess that is not open, with a bare number as a plain one.
func (g guess) readings() []powers {
	if g.bare {
		return []powers{plain}
	}
	return g.among
}

// meet returns what two guesses have in common, and whether there is anything.
func meet(a, b guess) (guess, bool) {
	switch {
	case a.isOpen():
		return b, true
	case b.isOpen() || a.bare && b.bare:
		return a, true
	case a.bare:
		return meet(b, a)
	}
	common := slices.DeleteFunc(slices.Clone(a.among), func(p powers) bool {
		return !slices.Contains(b.among, p) && (!b.bare || !p.takesBareNumber())
	})
	if len(common) == 0 {
		return guess{}, false
	}
	return guess{among: common}, true
}

// multiplied combines each reading of g with each of others, raised to an exponent.
func (g guess) multiplied(others []powers, exponent float64) guess {
	var product guess
	for _, p := range g.readings() {
		for _, other := range others {
			if q := p.times(other, exponent); !slices.Contains(product.among, q) {
				product.among = append(product.among, q)
			}
		}
	}
	if len(product.among) > maxReadings {
		return guess{}
	}
	return product
}
