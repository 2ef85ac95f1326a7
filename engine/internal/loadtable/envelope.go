package loadtable

import (
	"math"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// maxComponents bounds the corners of one envelope to 1024.
const maxComponents = 10

// side is which row of an envelope a row is.
type side int

const (
	neither side = iota
	upper
	lower
)

func sideOf(step string) side {
	switch step = strings.TrimSuffix(step, "."); {
	case strings.EqualFold(step, "max") || strings.EqualFold(step, "maximum") || step == "+ve":
		return upper
	case strings.EqualFold(step, "min") || strings.EqualFold(step, "minimum") || step == "-ve":
		return lower
	}
	return neither
}

// sideByName reads a name such as "ENV(max)", and returns it without that word.
func (l *layout) sideByName(name string) (side, string) {
	// Patterns are too slow for every row of a long table.
	text := strings.ToLower(name)
	if !slices.ContainsFunc([]string{"max", "min", "máx", "mín", "upper", "lower"}, func(word string) bool { return strings.Contains(text, word) }) &&
		!strings.HasSuffix(name, "+") && !strings.HasSuffix(name, "-") {
		return neither, name
	}
	for i, patterns := range [...][]pattern{upper: l.Max, lower: l.Min} {
		for _, p := range patterns {
			if rest, found := p.captured(name); found && !known().Plain.Component.matches(rest) {
				return side(i), rest
			}
		}
	}
	return neither, name
}

// sideInName looks at each part of a case's name, and returns the name without the word that it finds.
func (r *Reader) sideInName(name string) (side, string) {
	for rest, start := name, 0; ; {
		part, later, more := strings.Cut(rest, NameJoint)
		if found, without := r.layout.sideByName(part); found != neither && part != r.node {
			return found, strings.TrimSuffix(name[:start]+without+name[start+len(part):], NameJoint)
		} else if !more {
			return neither, name
		}
		rest, start = later, start+len(part)+len(NameJoint)
	}
}

// extreme is one row of an envelope.
type extreme struct {
	side side
	design.Case
	// declared is set where a column says Max or Min. A mere name is no envelope without its partner.
	declared bool
}

// envelopes pairs the Max and Min rows of a table. Each row holds the extreme of every component on its own, so
// the two bound a box of load cases. The rows are two of its corners, and the others follow the second row.
type envelopes struct {
	// waiting has the rows whose partner is still to come, by node and name.
	waiting map[[2]string]*extreme
	pairs   tally
	corners int

	// These describe the pair whose corners are being given. Bit i of corner takes component i from the Min row.
	name         string
	pos          source.Pos
	shared       []rulebook.Given
	components   []component
	corner, last int
}

// component is a value that differs between the two rows. It is absent where a cell is empty.
type component struct {
	input        *rulebook.Rule
	title        string
	upper, lower rulebook.Value
}

// pair remembers a row of an envelope or, if its partner came before, starts on their corners.
func (r *Reader) pair(c *design.Case, name, step string) {
	row := extreme{side: sideOf(step)}
	if row.declared = row.side != neither; !row.declared {
		if row.side, name = r.sideInName(name); row.side == neither {
			return
		}
	}
	e, key := &r.envelopes, [2]string{r.node, strings.ToLower(name)}
	partner := e.waiting[key]
	if partner == nil || partner.side == row.side {
		if row.Case = c.Clone(); partner != nil {
			r.refuseLone(partner)
		}
		e.waiting[key] = new(row)
		return
	}
	delete(e.waiting, key)
	if e.pairs.add(partner.Pos.Line); r.rowsAsTheyStand || r.problems.Len() > 0 {
		return
	}
	if r.Supports {
		name = strings.TrimSuffix(r.node+NameJoint+name, NameJoint)
	}
	const mark = "\x00" // keeps the corners' name apart from that of any row
	e.name, e.pos = strings.TrimPrefix(r.unique(mark+name), mark), partner.Pos
	if row.side == upper {
		r.span(c.Values, partner.Values)
	} else {
		r.span(partner.Values, c.Values)
	}
}

func (r *Reader) refuseLone(row *extreme) {
	if row.declared && !r.rowsAsTheyStand && !r.block.picksBy(stepRole) {
		r.problems.Add(row.Pos, "%q is one row of an envelope, and the table lacks the other, so the worst loads are not known; "+
			"export both Max and Min, or state load_table.envelopes: rows", row.Name)
	}
}

// span parts the values of a pair into those that the rows share and those in which they differ.
func (r *Reader) span(upper, lower []rulebook.Given) {
	e := &r.envelopes
	e.shared, e.components = e.shared[:0], e.components[:0]
	var done []*rulebook.Rule
	for _, given := range slices.Concat(upper, lower) {
		if slices.Contains(done, given.Input) {
			continue
		}
		done = append(done, given.Input)
		a, b := valueOf(given.Input, upper, e.pos), valueOf(given.Input, lower, e.pos)
		// Programs leave noise in the last digits of a component that does not vary.
		if a.Absent == b.Absent && a.Text == b.Text && math.Abs(a.Number-b.Number) <= 1e-9*max(math.Abs(a.Number), math.Abs(b.Number)) {
			e.shared = append(e.shared, given)
			continue
		}
		title := given.Input.ID
		if i := given.Value.Pos.Column - 1; 0 <= i && i < len(r.block.columns) {
			title = r.block.columns[i].name
		}
		e.components = append(e.components, component{given.Input, title, a, b})
	}
	if len(e.components) > maxComponents {
		r.problems.Add(e.pos, "the rows of the envelope %q differ in more than the limit of %d values", e.name, maxComponents)
		return
	}
	e.corner, e.last = 0, max(1<<len(e.components)-2, 0)
	e.corners += e.last
}

// next fills in the next corner, if there is one.
func (e *envelopes) next(c *design.Case) bool {
	if e.corner == e.last {
		return false
	}
	e.corner++
	c.Pos, c.Values = e.pos, append(c.Values[:0], e.shared...)
	var fromMax, fromMin string
	for i, part := range e.components {
		value, from := part.upper, &fromMax
		if e.corner>>i&1 == 1 {
			value, from = part.lower, &fromMin
		}
		if *from += " " + part.title; !value.Absent {
			c.Values = append(c.Values, rulebook.Given{Input: part.input, Value: value})
		}
	}
	slices.SortStableFunc(c.Values, func(a, b rulebook.Given) int { return a.Value.Pos.Column - b.Value.Pos.Column })
	c.Name = strings.TrimPrefix(e.name+NameJoint+"Max"+fromMax+" with Min"+fromMin, NameJoint)
	return true
}
