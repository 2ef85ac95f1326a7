package dimension

import (
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Figures finds the units of the figures for which no rule states one. In the engine's own units
// they can stay bare, but beside inches and pounds a reader could not recompute them.
type Figures struct {
	nodes map[*graph.Node]measure
}

// measure is what is known of a term's dimension.
type measure struct {
	powers
	kind kind
}

type kind int

const (
	open    kind = iota // nothing: it is what its place in a formula makes it
	literal             // a number as written, which is plain unless its place says otherwise
	fixed
)

// mixedLists gives the dimension of each item for the functions whose result has several.
var mixedLists = map[string][]powers{
	"bearing_plate":     {plain, {length: -1}, {length: -1}},
	"bearing_resultant": {force, {force: 1, length: 1}, {force: 1, length: 1}},
	"floating_plate":    {force, {force: 1, length: -1}, {force: 1, length: -1}},
}

// Of returns the US unit of a rule that states none, if its formula gives it a dimension.
func (f *Figures) Of(n *graph.Node) (units.Unit, bool) {
	m := f.node(n)
	return m.inUS(), n.Unit() == units.None && m.kind == fixed && m.powers != plain
}

// OfItems returns the US unit of each item of a rule whose list has several dimensions.
func (f *Figures) OfItems(n *graph.Node) []units.Unit {
	var items []units.Unit
	if body := n.Terms().Body; body != nil && body.Op == graph.OpCall {
		for _, p := range mixedLists[body.Text] {
			items = append(items, p.inUS())
		}
	}
	return items
}

// inUS is the unit in which US results show the dimension.
func (p powers) inUS() units.Unit {
	if named, ok := p.unit(); ok {
		return units.US.Unit(named)
	}
	kip, inch := units.US.Unit(units.Force), units.US.Unit(units.Length)
	raised := func(name string, exponent float64) string {
		return name + map[float64]string{2: "²", 3: "³", 4: "⁴", 5: "⁵", 6: "⁶"}[exponent]
	}
	var above, below []string
	for i, exponent := range []float64{p.force, p.length} {
		if name := []string{kip.Name, inch.Name}[i]; exponent > 0 {
			above = append(above, raised(name, exponent))
		} else if exponent < 0 {
			below = append(below, "/"+raised(name, -exponent))
		}
	}
	return units.Unit{Name: strings.Join(above, "·") + strings.Join(below, ""), Size: math.Pow(kip.Size, p.force) * math.Pow(inch.Size, p.length)}
}

func (f *Figures) node(n *graph.Node) measure {
	if m, done := f.nodes[n]; done {
		return m
	}
	var m measure
	switch terms := n.Terms(); {
	case n.Unit() != units.None:
		m = measure{powersOf(n.Unit()), fixed}
	case terms.Body != nil && !n.Rule.Empirical && n.Type.Item() == graph.Number:
		if m = (&Formula{figures: f}).up(terms.Body); m.kind == literal || isFractional(m.powers) {
			m = measure{plain, fixed}
		}
	default:
		m = measure{plain, fixed}
	}
	if f.nodes == nil {
		f.nodes = map[*graph.Node]measure{}
	}
	f.nodes[n] = m
	return m
}

// Formula holds the US units of one evaluated formula's figures.
type Formula struct {
	// Units has the literals and the values that have a dimension.
	Units map[*graph.Term]units.Unit
	// Fitted is set where the dimensions do not agree, so that the formula holds only in N, mm and MPa.
	Fitted bool

	figures *Figures
	values  map[*graph.Term]graph.Datum
}

// In reads a formula along the branches that its evaluation took. Its result has the dimension of a
// node, or with none whatever its terms give it.
func (f *Figures) In(t *graph.Term, result *graph.Node, values map[*graph.Term]graph.Datum) *Formula {
	formula, want := &Formula{Units: map[*graph.Term]units.Unit{}, figures: f, values: values}, measure{}
	if result != nil {
		want = f.node(result)
	}
	formula.down(t, want)
	return formula
}

// alike lists the arguments that have the dimension of the term itself, or for a comparison of each other.
func (f *Formula) alike(t *graph.Term) []*graph.Term {
	switch t.Op {
	case graph.OpIf:
		if condition, known := f.values[t.Args[0]]; known {
			return t.Args[2-int(condition.Number):][:1]
		}
		return t.Args[1:]
	case graph.OpIndex:
		return t.Args[:1]
	case graph.OpLookup:
		var rows []*graph.Term
		for row := range slices.Chunk(t.Args[1:], 2) {
			rows = append(rows, row[1])
		}
		return rows
	case graph.OpCall:
		if t.Text == "snap" {
			return t.Args[:1] // its noise may be of any dimension
		}
		takes, gives, _ := strings.Cut(shapes[t.Text], ": ")
		params := strings.Fields(takes)
		var args []*graph.Term
		for i, arg := range t.Args {
			if (gives == "a" || gives == "b") && params[min(i, len(params)-1)] == gives {
				args = append(args, arg)
			}
		}
		return args
	case graph.OpMultiply, graph.OpDivide, graph.OpPower, graph.OpList:
		return nil
	}
	return t.Args
}

// up finds a term's dimension from its parts.
func (f *Formula) up(t *graph.Term) measure {
	switch t.Op {
	case graph.OpNumber:
		return measure{plain, literal}
	case graph.OpConstant:
		if p, known := constants[t.Text]; known {
			return measure{p, fixed}
		}
		return measure{plain, literal}
	case graph.OpName:
		return f.figures.node(t.Node)
	case graph.OpMultiply, graph.OpDivide:
		product := measure{plain, literal}
		for _, part := range partsOf(t, 1) {
			m := f.up(part.term)
			if m.kind == open {
				return m
			}
			product = measure{product.times(m.powers, part.exponent), max(product.kind, m.kind)}
		}
		return product
	case graph.OpPower:
		base := f.up(t.Args[0])
		return measure{plain.times(base.powers, f.number(t.Args[1])), base.kind}
	case graph.OpCall:
		if t.Text == "sqrt" {
			root := f.up(t.Args[0])
			return measure{plain.times(root.powers, 0.5), root.kind}
		} else if t.Text == "moment" {
			return f.up(&graph.Term{Op: graph.OpMultiply, Args: t.Args[1:]})
		} else if _, gives, _ := strings.Cut(shapes[t.Text], ": "); gives != "" && strings.Trim(gives, "LFS1") == "" {
			return measure{spelt(gives, nil).among[0], fixed}
		}
	}
	return f.common(f.alike(t))
}

// common is the dimension of terms that all have the same.
func (f *Formula) common(terms []*graph.Term) measure {
	all := measure{plain, literal}
	for _, t := range terms {
		if m := f.up(t); m.kind == fixed {
			return m
		} else if m.kind == open {
			all = m
		}
	}
	if len(terms) == 0 {
		return measure{}
	}
	return all
}

func (f *Formula) number(t *graph.Term) float64 {
	if value, known := f.values[t]; known {
		return value.Number
	}
	return t.Number
}

// down gives each figure the dimension that its place needs.
func (f *Formula) down(t *graph.Term, want measure) {
	own := f.up(t)
	if t.Type == graph.Bool || want.kind != fixed {
		want = own
	}
	if want.kind == fixed && want.powers != plain && t.Type.Item() == graph.Number {
		f.Units[t] = want.inUS()
	}
	f.Fitted = f.Fitted || want.kind == fixed && isFractional(want.powers)
	if t.Op == graph.OpMultiply || t.Op == graph.OpDivide {
		f.product(t, own, want)
		return
	}
	f.Fitted = f.Fitted || own.kind == fixed && own.powers != want.powers
	alike := f.alike(t)
	for _, arg := range t.Args {
		switch {
		case t.Type == graph.Bool && arg.Op == graph.OpName && arg.Node.Unit() == units.None && f.up(arg).kind == fixed:
			f.down(arg, measure{}) // a noise level, which serves forces and moments alike
		case slices.Contains(alike, arg):
			f.down(arg, want)
		case t.Op != graph.OpIf:
			f.down(arg, measure{})
		}
	}
}

// product lets one factor make up what the others lack: one of unknown dimension, or else the
// largest number, as the 100 in h_ef / 100.
func (f *Formula) product(t *graph.Term, own, want measure) {
	parts, free, rest := partsOf(t, 1), -1, want.powers
	for i, part := range parts {
		m := f.up(part.term)
		rest = rest.times(m.powers, -part.exponent)
		if m.kind == open || m.kind == literal && own.kind != open && (free < 0 || f.number(part.term) > f.number(parts[free].term)) {
			free = i
		}
	}
	f.Fitted = f.Fitted || want.kind == fixed && rest != plain && free < 0
	for i, part := range parts {
		if i == free && want.kind == fixed {
			f.down(part.term, measure{plain.times(rest, 1/part.exponent), fixed})
		} else {
			f.down(part.term, measure{})
		}
	}
}

// part is a factor of a product, or with an exponent of −1 a divisor.
type part struct {
	term     *graph.Term
	exponent float64
}

func partsOf(t *graph.Term, exponent float64) []part {
	switch t.Op {
	case graph.OpMultiply:
		return append(partsOf(t.Args[0], exponent), partsOf(t.Args[1], exponent)...)
	case graph.OpDivide:
		return append(partsOf(t.Args[0], exponent), partsOf(t.Args[1], -exponent)...)
	}
	return []part{{t, exponent}}
}
