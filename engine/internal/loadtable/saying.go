package loadtable

import (
	"slices"
	"strings"
	"unicode"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// saying is what a text in or around a table says of units and signs.
type saying struct {
	pos source.Pos
	// what names the kind of text in a problem.
	what, text string

	forces, moments, lengths []units.Unit
	// firm marks a statement of units, such as "Units: kN, m" or "Forces [kip]", which is heeded. The units
	// of a mere sentence are only held against those that are used.
	firm bool
	// faint marks a text that may be about something else, and counts only where a unit is stated nowhere.
	faint bool
	// unclear says why a unit that is spoken of cannot be used.
	unclear string
	// scaled is set by the likes of "in 1000 kN".
	scaled bool
	signs  signs
}

func (s *saying) of(d units.Dimension) *[]units.Unit {
	switch d {
	case units.Force:
		return &s.forces
	case units.Moment:
		return &s.moments
	}
	return &s.lengths
}

func (s *saying) add(d units.Dimension, unit units.Unit) {
	if list := s.of(d); !hasSize(*list, unit) && (d == units.Force || d == units.Moment || d == units.Length) {
		*list = append(*list, unit)
	}
}

func hasSize(list []units.Unit, unit units.Unit) bool {
	return slices.ContainsFunc(list, func(u units.Unit) bool { return sameSize(u.Size, unit.Size) })
}

func sameSize(a, b float64) bool { return a <= b*(1+1e-9) && b <= a*(1+1e-9) }

func (s saying) saysAnything() bool {
	return len(s.forces)+len(s.moments)+len(s.lengths) > 0 || s.unclear != "" || s.scaled || s.signs != signs{}
}

var (
	unitsKeyword = lazy(`(?i)\b(units|einheiten|unidades|currunits)\b|\bunit[éeà]s?(\s|:)|\b(unit|einheit)( system)?\s*[:=]|-\s*unit\b|\bunit (system|of)\b`)
	// unitCommand may as well start "Unit N of the estate".
	unitCommand = lazy(`(?i)^\W*unit\b`)
	statesUnits = lazy(`(?i)(units?|einheit(en)?|unidades|unités?|unit system)\s*[:=]|-\s*unit\b|\b(us|imperial|english|customary|mks|cgs) units`)
	scaleFactor = lazy(`(?i)(\bin\s+|[(\[]\s*|(^|[\s(\[])[x×*]\s*|units?\s*[:=]\s*)(1[,. ']?000|10\s*\^\s*-?\d|10[³⁶]|1e[+-]?\d)('?s)?\s*($|[)\],;]|k?n\b|k?nm|lb|kip|kg)|` +
		`\b(k?n|k?nm|kips?|lbs?)\s*[x×*]\s*10+\b|\bin (thousands|hundreds|tens)\b|\bin 100? (kn|n|lb|kip|kg)|\b(divided|multiplied|scaled) by 10`)
	word = lazy(`\pL[\pL\d^²³]*(?:[·⋅∙*./-]\pL[\pL\d^²³]*)*|\d+(?:[.,]\d+)*`)
)

// labels say what the next unit is for. Those of None are of no load.
var labels = func() map[string]units.Dimension {
	all := map[string]units.Dimension{}
	for d, words := range map[units.Dimension]string{
		units.Force:  "force forces load loads reaction reactions values axial shear kraft kräfte lasten",
		units.Moment: "moment moments momente torsion",
		units.Length: "length lengths dist distance länge",
		units.None: "dimension dimensions coordinate coordinates displacement displacements deflection deflections section sections " +
			"stress stresses strength density mass trans temp size sizes spacing thickness level levels elevation",
	} {
		for word := range strings.FieldsSeq(words) {
			all[word] = d
		}
	}
	return all
}()

// alsoWords are units that are as likely to be something else, unless the text around them speaks of units.
var alsoWords = strings.Fields("n k t m in kg mn mt mp kp tf tm kin ink inn tin nin dan dns mns met newt newton pound foot н т м")

// token is a word or a number, with the text on either side of it.
type token struct{ before, text, after string }

func tokensOf(text string) []token {
	var tokens []token
	for _, at := range word().FindAllStringIndex(text, 400) {
		t := token{text[:at[0]], text[at[0]:at[1]], text[at[1]:]}
		parts := strings.Split(t.text, "/")
		// kN/m and N/mm2 are no loads; kN/kNm is two units.
		if len(parts) > 1 && units.DimensionOf(strings.TrimRight(parts[1], "^23²³")) == units.Length {
			parts = []string{t.text}
		}
		for _, part := range parts {
			part = strings.TrimSuffix(strings.TrimSuffix(part, "-C"), "-F") // the unit of temperature in kN-m-C
			words := []string{part}
			if !units.IsUnit(part) && len(parts) == strings.Count(text[at[0]:at[1]], "/")+1 {
				words = strings.FieldsFunc(part, func(r rune) bool { return r == '-' || r == '.' }) // as in the sheet's name "Loads-kip"
			}
			for _, t.text = range words {
				tokens = append(tokens, t)
			}
		}
	}
	return tokens
}

func (t token) follows(marks string) bool {
	before := strings.TrimRight(t.before, " ")
	return before != "" && strings.IndexByte(marks, before[len(before)-1]) >= 0
}

// standsAlone holds unless another word follows that is no unit.
func (t token) standsAlone() bool {
	next := strings.TrimLeft(t.after, " ")
	end := strings.IndexFunc(next+" ", func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return end == 0 && !strings.HasPrefix(next, "=") && !strings.HasPrefix(next, "(") && !strings.HasPrefix(next, "[") ||
		end > 0 && (slices.Contains([]string{"and", "AND", "und", "F", "C"}, next[:end]) || !strings.EqualFold(t.text, "in") && units.IsUnit(next[:end]))
}

// leadsToUnit tells "all units are kN" from "facade units, N elevation".
func leadsToUnit(tokens []token) bool {
	led := false
	for _, t := range tokens {
		switch word := strings.ToLower(t.text); {
		case unitsKeyword().MatchString(word):
			led = true
		case word == "are" || word == "used" || word == "in" && !t.standsAlone():
		case led && units.IsUnit(word) && (t.standsAlone() || !slices.Contains(alsoWords, word)):
			return true
		default:
			_, isLabel := labels[word]
			led = led && isLabel
		}
	}
	return false
}

// isPlainSentence holds for the likes of "All forces in kips, moments in kip-ft", which has no word that could qualify it.
func isPlainSentence(tokens []token) bool {
	labelled, led, named := false, false, false
	for _, t := range tokens {
		switch word := strings.ToLower(t.text); {
		case labels[word] != units.None:
			labelled = true
		case word == "in" && !t.standsAlone():
			led = labelled
		case units.IsUnit(word) && led:
			named = true
		case !slices.Contains([]string{"all", "the", "and", "are", "is", "given", "shown", "note", "support", "design", "alle", "und"}, word):
			return false
		}
	}
	return named
}

func isLength(t token) bool { return units.DimensionOf(t.text) == units.Length }

// hearing is the state of going through a text's words.
type hearing struct {
	saying
	// keyword marks a text that is about units, and command one that may be. A single word is alone.
	keyword, command, alone bool
	// label is the last such word, until a unit has used it.
	label    string
	last     token
	lastUnit units.Dimension
	// earlierForces counts those before the last unit.
	earlierForces int
	quantities    saying
}

// hear finds what a text says. A unit after a number, as in "crane 10 t", is heard only faintly.
func hear(text string) saying {
	text = cut(text, 2000)
	h := hearing{saying: saying{text: text, scaled: scaleFactor().MatchString(text), signs: hearSigns(text)}, keyword: statesUnits().MatchString(text)}
	tokens := tokensOf(text)
	// A text of nothing but units, such as "kN, m, C", needs no word to say so.
	isOther := func(t token) bool {
		return !units.IsUnit(t.text) && t.text != "C" && t.text != "F" && !strings.EqualFold(t.text, "unit")
	}
	h.command = unitCommand().MatchString(text)
	h.keyword = h.keyword || leadsToUnit(tokens) || len(tokens) > 1 && !slices.ContainsFunc(tokens, isOther) && slices.ContainsFunc(tokens, isLength)
	h.keyword = h.keyword || isPlainSentence(tokens)
	h.alone = len(tokens) == 1
	for i, t := range tokens {
		beforeForce := i+1 < len(tokens) && units.DimensionOf(tokens[i+1].text) == units.Force
		if !strings.EqualFold(t.text, "and") {
			h.lastUnit, h.last = h.take(t, beforeForce), t
		}
	}
	named := len(h.forces)+len(h.moments) > 0
	switch {
	case (h.keyword || h.command || h.alone) && h.label == "" && len(h.forces) == 0 && len(h.moments) == 1: // "Units: kip-ft" names a system
		h.add(units.Force, units.ForceOf(h.moments[0].Name))
	case named || h.unclear != "":
	case statesUnits().MatchString(text) && len(h.lengths) == 0 && !pointsElsewhere().MatchString(text):
		h.unclear = "it names no unit of force that is known"
	case statesUnits().MatchString(text) && len(h.lengths) > 0 && len(tokens) > 2 && !namesLengthOnly().MatchString(text):
		h.unclear = "it names no unit of force that is known"
	case len(h.lengths) == 0:
		h.forces, h.moments, h.faint = h.quantities.forces, h.quantities.moments, !h.scaled && h.signs == signs{}
	}
	return h.saying
}

var (
	pointsElsewhere = lazy(`(?i)\bas (shown|stated|noted|below)|\bsee (the )?(header|columns)`)
	namesLengthOnly = lazy(`(?i)length|dist|länge`)
)

// take hears one word, and returns its dimension if it is a unit that counts.
func (h *hearing) take(t token, beforeForce bool) units.Dimension {
	lower := strings.ToLower(t.text)
	if _, isLabel := labels[lower]; isLabel {
		h.label = lower
		return units.None
	}
	d := units.DimensionOf(t.text)
	if d == units.None || lower == "in" && !t.standsAlone() || lower == "n" && t.text != "N" || t.text == "Dan" {
		return units.None
	}
	labelled, hasLabel := labels[h.label]
	afterUnit, bracketed := h.lastUnit != units.None, t.follows("([")
	weak := slices.Contains(alsoWords, lower) && t.text != "daN"
	led := bracketed || t.follows(":=") || afterUnit || strings.EqualFold(h.last.text, "in") || h.last.text == "en"
	_, afterLabel := labels[strings.ToLower(h.last.text)]
	isMeant := h.keyword && t.follows(":=") || (h.keyword || led || h.command || (afterLabel || h.alone) && t.text != "N" && t.text != "T") && t.standsAlone()
	size, err := units.Size(t.text, d)
	unit := units.Unit{Name: t.text, Size: size}
	switch {
	case startsWithFigure(h.last.text) && strings.HasSuffix(strings.TrimRight(t.before, " -"), h.last.text):
		if !weak && err == nil && !strings.HasPrefix(lower, "kg") && !strings.HasPrefix(lower, "ton") {
			h.quantities.add(d, unit)
		}
		return units.None
	case weak && !isMeant:
		return units.None
	case hasLabel && labelled == units.None && (d == units.Length || h.label == "mass"):
		h.label = ""
		return units.None
	case d == units.Length && !h.keyword && labelled != units.Length && h.lastUnit != units.Force && !beforeForce:
		return units.None
	case err != nil:
		h.unclear = err.Error()
		return units.None
	case d == units.Length && labelled == units.Moment && h.lastUnit == units.Force: // moments in kN m
		h.forces = h.forces[:h.earlierForces]
		h.add(units.Moment, units.Times(units.Unit{Name: h.last.text, Size: units.ForceIn(h.last.text)}, unit))
		return units.Moment
	}
	h.earlierForces = len(h.forces)
	h.add(d, unit)
	// To take "checked (LB)" for pounds would make every load too small.
	isSure := !weak && d != units.Length && (hasLabel || units.ForceIn(t.text) >= units.SI.Unit(units.Force).Size)
	h.firm = h.firm || h.keyword || isSure && (bracketed || h.command || h.alone || hasLabel && t.follows(":="))
	if labelled == units.Length {
		h.label = ""
	}
	return d
}
