package catalog

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// The quantities that the program gives to the shared rules.
const (
	otherCode  = "other_code"
	assumed    = "assumed"
	overridden = "overridden"
)

// unknown stands for a value that the product has and the catalogue lacks. Unlike no value, it
// keeps the code's default from standing in.
const unknown = "unknown"

// supplier gathers a choice's values for the inputs of one book.
type supplier struct {
	*Choice
	book    *rulebook.Book
	targets map[string][]*rulebook.Rule
	system  units.System
	stated  map[*rulebook.Rule]rulebook.Value
	values  []rulebook.Given
	// displaced words each of the design's own values that wins over the catalogue's.
	displaced []string
	ps        source.Problems
}

// Values returns the plain values of the choice for a book that holds its pack, apart from those
// that the design states itself. It refuses a stated value on which the product's others rest.
func (c *Choice) Values(book *rulebook.Book, stated []rulebook.Given, system units.System) ([]rulebook.Given, error) {
	s := &supplier{Choice: c, book: book, targets: c.Product.Targets(book), system: system, stated: map[*rulebook.Rule]rulebook.Value{}}
	for _, given := range stated {
		s.stated[given.Input] = given.Value
	}
	s.options()
	for _, cells := range byKey(c.cells) {
		for _, input := range s.targets[cells[0].row.Key] {
			s.key(input, cells)
		}
	}
	if !c.Product.IsFor(c.code) {
		s.tell(otherCode, c.code[:1])
	}
	s.watch()
	s.tell(assumed, c.assumed)
	s.tell(overridden, s.displaced)
	return s.values, s.ps.Err()
}

func (s *supplier) give(input *rulebook.Rule, value rulebook.Value) {
	if _, stated := s.stated[input]; input != nil && !stated {
		s.values = append(s.values, rulebook.Given{Input: input, Value: value})
	}
}

func (s *supplier) tell(quantity string, texts []string) {
	if len(texts) > 0 {
		value := rulebook.Value{Text: strings.Join(texts, "; "), Pos: s.Product.Pos, Origin: s.Product.ID}
		s.give(s.book.Rule(prefix+quantity).Origin(), value)
	}
}

func (s *supplier) options() {
	p := s.Product
	s.give(s.book.Rule(Key).Origin(), rulebook.Value{Text: p.ID, Pos: p.Pos, Origin: p.ID})
	for i, choice := range s.Variant {
		option := p.Options[i]
		for _, input := range s.targets[option.Name] {
			value, err := input.Parse(option.Choices[choice], units.SI)
			if err != nil {
				s.ps.Add(option.Pos, "%s: %v", option.Name, err)
			}
			value.Pos, value.Origin = option.Pos, p.ID+": "+dated(p.Assessment, p.Date)
			s.give(input, value)
		}
	}
}

// key gives an input the value, or the values under `when`, that the tables have for it.
func (s *supplier) key(input *rulebook.Rule, cells []*Cell) {
	plain := !cells[0].IsExpr && !cells[0].table.When.Given()
	var value rulebook.Value
	if plain {
		value = s.parse(input, cells[0])
		s.give(input, value)
	}
	for i, cell := range cells {
		if holder := s.book.Rule(caseID(input, i)).Origin(); holder != nil && !cell.IsExpr {
			s.give(holder, s.parse(input, cell))
		}
	}
	own, stated := s.stated[input]
	// A value that the catalogue does not know is the design's to give.
	if !stated || own.Bad || value.Bad || plain && same(own, value) {
		return
	}
	key, theirs := s.Product.Section+"."+cells[0].row.Key, ""
	if plain {
		theirs = ", not " + s.show(input, value)
	}
	if slices.Contains(s.Product.fixed, cells[0].row.Key) {
		has := "its own"
		if plain {
			has = s.show(input, value)
		}
		s.ps.Add(own.Pos, "%s: this %s has %s, and its other values rest on that; remove the key, choose another "+
			"variant, or give the whole %s without `%s`", key, s.Product.ID, has, s.Product.Section, Key)
	}
	s.displaced = append(s.displaced, fmt.Sprintf("%s = %s%s", key, s.show(input, own), theirs))
}

// same allows for the rounding of a metric figure in a design in inches.
func same(a, b rulebook.Value) bool {
	return a.Text == b.Text && (a.Number == b.Number || !math.IsInf(b.Number, 0) && math.Abs(a.Number-b.Number) <= 5e-4*math.Abs(b.Number))
}

func (s *supplier) show(input *rulebook.Rule, value rulebook.Value) string {
	switch input.Type {
	case "text":
		return value.Text
	case "bool":
		return fmt.Sprint(value.Number != 0)
	}
	return s.system.Show(value.Number, input.Unit)
}

func (s *supplier) parse(input *rulebook.Rule, cell *Cell) rulebook.Value {
	if cell.Text == unknown {
		return rulebook.Value{Pos: cell.Pos, Origin: s.Product.origin(cell), Bad: true}
	}
	value, err := parseCell(input, cell)
	if err != nil {
		s.ps.Add(cell.Pos, "%s: %v", cell.row.Key, err)
	}
	value.Pos, value.Origin, value.Bad = cell.Pos, s.Product.origin(cell), err != nil
	return value
}

func parseCell(input *rulebook.Rule, cell *Cell) (rulebook.Value, error) {
	if input.Type == "list" || input.Type == "section" {
		return rulebook.Value{}, fmt.Errorf("a table cannot give a %s", input.Type)
	}
	text, shown := cell.Text, units.SI.Unit(input.Unit)
	_, notBare := units.Parse(text, units.None, units.SI)
	switch {
	case notBare != nil || input.Type == "text" || input.Type == "bool":
	case cell.row.Unit != "":
		text += " " + cell.row.Unit
	case shown.Size != 1:
		// Assessments print moments in N·m and designs in kN·m, so a guess could be a thousand times off.
		return rulebook.Value{}, fmt.Errorf("state the unit, such as `%s [%s]`", cell.row.Key, shown.Name)
	}
	value, err := input.Parse(text, units.SI)
	if err != nil && notBare != nil && strings.ContainsAny(text, "*/(+_") {
		err = fmt.Errorf("%w; an expression starts with =", err)
	}
	return value, err
}
