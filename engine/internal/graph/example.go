package graph

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// pin makes the value that an example gives a name.
type pin func(h *Heap) float64

// Example evaluates a rule with the example's values in place of the names that it gives. An
// amendment is evaluated whether or not its `when` holds. See Options for reached.
func (p *Program) Example(n *Node, example rulebook.Example, reached func(*rulebook.Rule)) (Datum, error) {
	m, err := p.exampleMachine(n, example, reached)
	if err != nil {
		return Datum{}, err
	}
	value, fault, err := m.Value(n)
	if err == nil && fault != nil {
		err = source.Errorf(example.Pos, "%s: the example has no value: %s", n.Rule.ID, fault.Reason())
	}
	return value, err
}

func (p *Program) exampleMachine(n *Node, example rulebook.Example, reached func(*rulebook.Rule)) (*Machine, error) {
	m := p.NewMachine(nil, Options{Reached: reached})
	m.pinned, m.exampleOf = map[*Node]pin{}, n
	size := 0
	for _, given := range example.Given {
		size = max(size, collectionSize(given.Value))
	}
	var ps source.Problems
	for _, given := range example.Given {
		target := p.named[given.Name]
		if given.Name == "base" {
			target = n.Base
		}
		if target == nil {
			ps.Add(given.Pos, "%s: unknown name %q%s", n.Rule.ID, given.Name, source.Suggest(given.Name, p.Book.IDs()))
			continue
		}
		datum, err := ReadDatum(given.Value, target.Type, target.Unit(), "")
		if err != nil {
			ps.Add(given.Value.Pos(), "%s: %s: %v", n.Rule.ID, given.Name, err)
		}
		m.pinned[target] = func(h *Heap) float64 { return h.adopt(datum, size) }
	}
	return m, ps.Err()
}

// collectionSize guesses how many items an example's sets are drawn from: its longest list.
func collectionSize(n source.Node) int {
	if !n.IsList() {
		return 1
	}
	return min(len(n.Items()), MaxItems)
}

// ReadDatum reads a value of a type from YAML. A set is the list of its members' numbers.
func ReadDatum(n source.Node, t Type, d units.Dimension, system units.System) (Datum, error) {
	datum := Datum{Type: t}
	if !t.IsList() && t != Set && !n.IsScalar() {
		return datum, fmt.Errorf("expected a single %s", t)
	}
	var err error
	switch {
	case t.IsList():
		for _, item := range n.Items() {
			value, itemErr := ReadDatum(item, t.Item(), d, system)
			datum.Items, err = append(datum.Items, value), errors.Join(err, itemErr)
		}
	case t == Set:
		for _, item := range n.Items() {
			number, err := strconv.Atoi(item.Raw())
			if err != nil || number < 1 || number > MaxItems {
				return datum, errors.New("a set is a list of its members' numbers, from 1")
			}
			datum.Places = append(datum.Places, number-1)
		}
		datum.Text = strings.Join(n.Texts(&source.Problems{}), ", ")
	case t == Text:
		datum.Text = n.Raw()
	case t == Bool:
		value, ok := source.ParseBool(n.Raw())
		if datum.Number = truth(value); !ok {
			err = errors.New("expected true or false")
		}
	case n.Raw() == "inf":
		datum.Number = math.Inf(1)
	case n.Raw() == "-inf":
		datum.Number = math.Inf(-1)
	default:
		datum.Number, err = units.Parse(n.Raw(), d, system)
	}
	return datum, err
}

func (h *Heap) adopt(d Datum, size int) float64 {
	switch {
	case d.Type.IsList():
		items, handle := h.NewList(len(d.Items))
		for i, item := range d.Items {
			items[i] = h.adopt(item, size)
		}
		return handle
	case d.Type == Text:
		return h.NewText(d.Text)
	case d.Type == Set:
		var members Members
		for _, place := range d.Places {
			members.Add(place)
			size = max(size, place+1)
		}
		return h.Subset(h.NewCollection("item", size), members)
	}
	return d.Number
}
