package sweep

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// MaxPoints limits a sweep.
const MaxPoints = 1_000_000

// axis is a key with the values that it takes.
type axis struct {
	key    string
	values []string
}

func readAxis(text string) (axis, error) {
	key, list, ok := strings.Cut(text, "=")
	a := axis{key: strings.TrimSpace(key)}
	if !ok || a.key == "" {
		return a, fmt.Errorf("--vary %s: expected KEY=A,B,C or KEY=FROM:TO:STEP, such as fastener.h_ef=60:200:20", text)
	}
	for _, item := range splitList(list) {
		values, err := expand(item)
		if a.values = append(a.values, values...); err == nil && len(a.values) > MaxPoints {
			err = errTooMany
		}
		if err != nil {
			return a, fmt.Errorf("--vary %s: %w", text, err)
		}
	}
	return a, nil
}

var errTooMany = fmt.Errorf("there are more than the limit of %d points", MaxPoints)

// splitList splits at the commas that stand outside brackets and quotation marks.
func splitList(list string) []string {
	var items []string
	depth, start, quote := 0, 0, rune(0)
	for i, c := range list {
		switch {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case (c == '"' || c == '\'') && strings.TrimSpace(list[start:i]) == "":
			quote = c
		case c == '[' || c == '{':
			depth++
		case c == ']' || c == '}':
			depth--
		case c == ',' && depth <= 0:
			items, start = append(items, strings.TrimSpace(list[start:i])), i+1
		}
	}
	return append(items, strings.TrimSpace(list[start:]))
}

var quantity = regexp.MustCompile(`^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*([^\d\s].*?)?\s*$`)

// expand returns the values of a range, and any other item as it is.
func expand(item string) ([]string, error) {
	parts := strings.Split(item, ":")
	switch {
	case item == "":
		return nil, errors.New("a value is missing")
	case len(parts) == 1 || !quantity.MatchString(parts[0]):
		return []string{item}, nil
	case len(parts) != 3:
		return nil, errors.New("a range is FROM:TO:STEP")
	}
	var numbers [3]float64
	unit := ""
	for i, part := range parts {
		match := quantity.FindStringSubmatch(part)
		if match == nil {
			return nil, fmt.Errorf("%q is not a number", part)
		}
		var err error
		if numbers[i], err = strconv.ParseFloat(match[1], 64); err != nil {
			return nil, fmt.Errorf("%q is too large", part)
		}
		if unit != "" && match[2] != "" && unit != " "+match[2] {
			return nil, errors.New("the three numbers of a range need the same unit")
		} else if match[2] != "" {
			unit = " " + match[2]
		}
	}
	return steps(numbers[0], numbers[1], numbers[2], unit)
}

func steps(from, to, step float64, unit string) ([]string, error) {
	if step == 0 || step < 0 && to > from {
		return nil, errors.New("the step does not lead from the first number to the second")
	}
	step = math.Copysign(step, to-from)
	count := math.Floor((to-from)/step + 1e-9)
	if count >= MaxPoints {
		return nil, errTooMany
	}
	values := make([]string, int(count)+1)
	for i := range values {
		// Twelve digits leave 0.1 + 0.2 as 0.3.
		value, _ := strconv.ParseFloat(strconv.FormatFloat(from+float64(i)*step, 'g', 12, 64), 64)
		if math.Abs(value) < 1e-9*math.Abs(step) {
			value = 0
		}
		values[i] = strconv.FormatFloat(value, 'f', -1, 64) + unit
	}
	return values, nil
}
