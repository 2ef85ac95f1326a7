package web

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/yamledit"
	"github.com/anchorcheck/anchorcheck/engine"
)

// convert writes a design in the other system of units. It keeps five digits, or more where
// rounding would move the result, as it can at a least distance.
func (s *server) convert(req *request) (edited, error) {
	if req.Units != "si" && req.Units != "us" {
		return edited{}, errors.New("units is si or us")
	}
	_, before, _, _ := s.run(req)
	var factors unitFactors
	var converted edited
	for _, digits := range []int{5, 8, 13} {
		document, err := yamledit.Parse(string(req.Design))
		if err != nil {
			return edited{}, err
		}
		if document.Has("expect") || document.Has("load_table") && !document.Has("load_table", "units") {
			return edited{}, errors.New("the figures under `expect`, or in a table whose `load_table` states no `units`, would change their meaning")
		}
		if err := document.Apply(yamledit.Change{Path: []string{"units"}, Text: req.Units}); err != nil {
			return edited{}, err
		}
		if factors == nil {
			if factors, err = s.factorsTo(req, document); err != nil {
				return edited{}, err
			}
		}
		document.Scale(factors.at, digits)
		text, err := document.Text()
		if converted = (edited{text, document}); err != nil || before == nil {
			return converted, err
		}
		_, after, _, _ := s.run(req.with(text))
		if after != nil && after.Verdict == before.Verdict && math.Abs(after.Utilisation-before.Utilisation) <= 1e-3*before.Utilisation {
			break
		}
	}
	return converted, req.ctx.Err()
}

func (r *request) with(design string) *request {
	other := *r
	other.Design = designText(design)
	return &other
}

// unitFactors holds the keys of a design without their [], each with what converts its bare numbers.
type unitFactors map[string]unitFactor

type unitFactor struct {
	engine.Input
	factor float64
}

// factorsTo compares the design's form with that of the same design in other units. A design may
// carry the keys of other codes, so theirs are added.
func (s *server) factorsTo(req *request, inOtherUnits *yamledit.Document) (unitFactors, error) {
	other, err := inOtherUnits.Text()
	codes, codesErr := s.codes()
	if err = errors.Join(err, codesErr); err != nil {
		return nil, err
	}
	factors := unitFactors{}
	for _, code := range append([]engine.Code{{}}, codes...) {
		from, to := req.with(string(req.Design)), req.with(other)
		from.Code, to.Code = code.ID, code.ID
		old, oldErr := s.form(from)
		converted, err := s.form(to)
		if err = errors.Join(oldErr, err); err != nil && code.ID == "" {
			return nil, err
		} else if err != nil {
			continue
		}
		for i, input := range old.Inputs {
			if key := strings.ReplaceAll(input.Key, "[]", ""); factors[key].factor == 0 {
				factors[key] = unitFactor{input, input.UnitSize / converted.Inputs[i].UnitSize}
			}
		}
	}
	return factors, nil
}

// layoutLengths are the lengths among the figures that stand in for a list of anchors.
var layoutLengths = []string{"grid.sx", "grid.sy", "ring.diameter"}

func (f unitFactors) at(path []string) float64 {
	names := slices.DeleteFunc(slices.Clone(path), func(step string) bool { _, err := strconv.Atoi(step); return err == nil })
	key := strings.Join(names, ".")
	if slices.ContainsFunc(layoutLengths, func(end string) bool { return strings.HasSuffix("."+strings.ToLower(key), "."+end) }) {
		key = "anchors.x"
	}
	found := f.find(key)
	// An item may be written by position, as [x, y] or as x alone.
	if positional := found.Positional; len(positional) > 0 {
		place, _ := strconv.Atoi(path[len(path)-1])
		found = f.find(key + "." + positional[min(place, len(positional)-1)])
	}
	if found.factor == 0 {
		return 1
	}
	return found.factor
}

// find takes a key in any letter case, as the reader of designs does.
func (f unitFactors) find(key string) unitFactor {
	if exact, ok := f[key]; ok {
		return exact
	}
	for name, found := range f {
		if strings.EqualFold(name, key) {
			return found
		}
	}
	return unitFactor{}
}
