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

var otherSystem = map[string]string{"si": "us", "us": "si"}

// convert writes a design in the other system of units. It keeps five digits, or more where
// rounding would move the result, as it can at a least distance.
func (s *server) convert(req *request) (edited, error) {
	if otherSystem[req.Units] == "" {
		return edited{}, errors.New("units is si or us")
	}
	document, err := inUnits(req)
	if err != nil {
		return edited{}, err
	}
	factors, err := s.factorsTo(req, document)
	if err != nil {
		return edited{}, err
	}
	rounded := func(digits int) (edited, *engine.Result, error) {
		document, _ := inUnits(req) // it has been read once
		document.Scale(factors.at, digits)
		text, err := document.Text()
		_, result, _, _ := s.run(req.with(text))
		return edited{text, document}, result, errors.Join(err, req.ctx.Err())
	}
	// The measure is not the design as it was, since ACI rounds its constants anew for SI units.
	exact, want, err := rounded(13)
	for _, digits := range []int{5, 8} {
		short, got, err := rounded(digits)
		if err != nil || want == nil || got != nil && got.Verdict == want.Verdict && math.Abs(got.Utilisation-want.Utilisation) <= 1e-3*want.Utilisation {
			return short, err
		}
	}
	return exact, err
}

// inUnits gives the design with the request's `units`, and its numbers as they were.
func inUnits(req *request) (*yamledit.Document, error) {
	document, err := yamledit.Parse(string(req.Design))
	if err != nil {
		return nil, err
	}
	if document.Has("expect") || document.Has("load_table") && !document.Has("load_table", "units") {
		return nil, errors.New("the figures under `expect`, or in a table whose `load_table` states no `units`, would change their meaning")
	}
	return document, document.Apply(yamledit.Change{Path: []string{"units"}, Text: req.Units})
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
		if code.ID != "" { // without the product, whose stack would be compiled under every code
			from, to = req.with("units: "+otherSystem[req.Units]), req.with("units: "+req.Units)
			from.Code, to.Code = code.ID, code.ID
		}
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
	// What all rows of a table share is in the design's units, whatever the table's are.
	if name, shared := strings.CutPrefix(key, "load_table.every_row."); shared {
		key = "loads." + name
		if f.find(key).factor == 0 {
			key = "loads.bolts." + name
		}
	}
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
