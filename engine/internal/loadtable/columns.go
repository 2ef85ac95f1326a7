package loadtable

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

type role int

const (
	unknown role = iota
	untitled
	passedOver
	// remark is passed over too, but what it says of units and signs is heard.
	remark
	givesField
	nodeRole
	levelRole
	caseRole
	nodeAndCaseRole
	kindRole
	stepRole
	stepNumberRole
	anchorRole
	roleCount
)

type column struct {
	heading
	role  role
	field *field
	// key is the field's or, for the forces on each anchor, its like in their list.
	key *design.Key
	// anchor counts from 1 in a column such as N2.
	anchor int
	// reversed sums up the axes, reactions, and the signs in the design and in the title.
	reversed bool
	unit     units.Unit
	// unitStated is false where the design's own unit is taken for want of another.
	// inHeader is set where it is the column's own, rather than the design's or a title's.
	unitStated, inHeader bool
}

var numbered = regexp.MustCompile(`^(.+?)([1-9]\d{0,2})$`)

// fieldOf returns the field that a column gives, or nil, and the anchor if the column is one anchor's.
func (t *Table) fieldOf(h heading) (found *field, anchor int) {
	for _, f := range t.fields {
		switch {
		case !f.stated.Exists():
			if found == nil && (h.has(f.column) || t.axes != "" && t.layout.frameName(h) == f.column) {
				found = f
			}
		case !h.has(f.column):
		case f.sign == h.sign:
			return f, 0
		case f.sign == "" || h.sign == "":
			found = f
		}
	}
	if parts := numbered.FindStringSubmatch(h.forms[1]); found == nil && parts != nil && !t.Channel {
		for _, f := range t.fields {
			if !f.stated.Exists() && normal(f.column) == parts[1] && t.onAnchor(f) != nil {
				anchor, _ = strconv.Atoi(parts[2])
				return f, anchor
			}
		}
	}
	return found, 0
}

// onAnchor returns a field's like among the forces on each anchor, or nil.
func (t *Table) onAnchor(f *field) *design.Key {
	if forces := t.caseKey.Children[forcesKey]; forces != nil {
		return forces.Children[f.name]
	}
	return nil
}

// readHeader gives every column of the header its role.
func (b *block) readHeader(ps *source.Problems) {
	before := ps.Len()
	for i, h := range headingsOf(b.header) {
		if b.columns = append(b.columns, column{heading: h}); !b.header.Cells[i].Blank() {
			b.width = i + 1
		}
	}
	for i := range b.columns {
		b.readLoadColumn(i, ps)
	}
	b.findRoles(ps)
	for i := range b.columns {
		if b.columns[i].role == unknown {
			b.readOtherColumn(i, ps)
		}
	}
	b.readItem(ps)
	for _, f := range b.fields {
		if given := b.columnOf(f, 0) >= 0; !given && f.stated.Exists() {
			ps.Add(f.stated.Pos(), "%s has no column %q that is read", b.place, f.column)
		} else if !given && f.input().Input.Required && !b.inEveryRow(f) {
			ps.Add(b.at(b.header.Line, 0), "the table has no column %s (%s); add one, or state it under load_table.every_row in the design", f.column, f.input().Title)
		}
	}
	if ps.Len() == before && !slices.ContainsFunc(b.columns, func(c column) bool { return c.role == givesField && c.field.dimension() != units.None }) {
		ps.Add(b.at(b.header.Line, 0), "no column gives a load; expected some of %s", b.expected())
	}
}

func (b *block) columnOf(f *field, anchor int) int {
	return slices.IndexFunc(b.columns, func(c column) bool { return c.field == f && c.anchor == anchor })
}

func (b *block) readLoadColumn(i int, ps *source.Problems) {
	c, pos := &b.columns[i], b.at(b.header.Line, i)
	f, anchor := b.fieldOf(c.heading)
	if f == nil || c.isAny(b.ignore) && (!f.stated.Exists() || f.sign != c.sign) {
		return
	}
	if c.role = passedOver; b.columnOf(f, anchor) >= 0 {
		ps.Add(pos, "the columns %q and %q both give %s", b.columns[b.columnOf(f, anchor)].whole, c.whole, f.name)
		return
	} else if b.inEveryRow(f) {
		ps.Add(pos, "both the column %q and load_table.every_row give %s", c.whole, f.name)
		return
	}
	c.role, c.field, c.key, c.anchor = givesField, f, f.key, anchor
	// A column "-FZ" holds minus FZ, so the design's -FZ is that column as it stands.
	c.reversed = f.reversed != ((f.sign == "-") != (c.sign == "-"))
	switch {
	case c.reversed && !f.isLoad(), f.sign == "-" && c.sign == "" && b.axes != "":
		ps.Add(pos, "column %q: a column takes a sign only for a force or a moment, and in the design only without `axes`", c.whole)
	case c.hasStraySign() && f.isLoad() && f.stated.Raw() != c.whole:
		ps.Add(pos, "column %q: it is not clear what the sign in the title means; rename the column, or name it in full under load_table.columns", c.whole)
	case f.sign == "-" && c.sign == "-" && c.has(f.name):
		ps.Add(f.stated.Pos(), "the sign in the title of the column %q is heeded already, so it is not clear whether to reverse it again; write %s: %[2]s", c.whole, f.name)
	}
	b.readTitleUnit(c, pos, ps)
}

func (b *block) readOtherColumn(i int, ps *source.Problems) {
	c, l := &b.columns[i], b.layout
	isTwin := func(other column) bool {
		return other.role == givesField && other.sign != c.sign && other.forms[1] == c.forms[1]
	}
	switch c.role = remark; {
	case slices.Contains(b.nameColumns, i) || slices.Contains(b.filterColumns, i):
		c.role = passedOver
	case c.isAny(b.ignore):
		b.note("the column %q is not read, as the design says", c.whole)
	case b.header.Cells[i].Blank():
		c.role = untitled
	case c.isAny(l.Remarks) || c.isAny(l.Case) || c.isAny(l.Node) || c.isAny(l.Other) || c.sign != "" && slices.ContainsFunc(b.columns, isTwin):
		if !c.isOfUnits() {
			b.note("the column %q is not read", c.whole)
		}
	default:
		// One such problem stands for all of a frame program's columns.
		isTold := b.needsSigns(c.heading) && slices.ContainsFunc(b.columns[:i], func(other column) bool { return other.role == unknown && b.needsSigns(other.heading) })
		if c.role = unknown; !isTold || l.isPlain() {
			ps.Add(b.at(b.header.Line, i), "%s", b.unknownColumn(c.heading))
		}
	}
	if s := hear(c.whole); c.role == remark && s.saysAnything() {
		// The unit of a column that is not read may be its own alone.
		s.pos, s.what, s.firm, s.faint = b.at(b.header.Line, i), "the title", false, s.faint || !c.isAny(l.Remarks) && !unitsKeyword().MatchString(c.whole)
		b.said = append(b.said, s)
	}
}

func (b *block) needsSigns(h heading) bool { return b.axes == "" && b.layout.frameName(h) != "" }

func (b *block) unknownColumn(h heading) string {
	const skip = "list it under load_table.ignore"
	own, isFrame := b.caseKey.Find(h.forms[1]), b.layout.frameName(h) != ""
	isOwn := own != nil && !own.IsList
	switch {
	case b.Channel && (isOwn || b.axes != "" && isFrame):
		return fmt.Sprintf("the column %q cannot apply: a channel has no plate, so each row gives the forces on one bolt, in the columns %s; "+
			"if it may be left out, %s", h.whole, b.expected(), skip)
	case b.axes == "" && (isFrame || isOwn):
		return fmt.Sprintf("the column %q needs its direction and sign: in the design, state load_table.axes (or the column under load_table.columns) "+
			"and load_table.reactions", h.whole)
	}
	near := source.Suggest(h.name, strings.Split(b.expected(), ", "))
	return fmt.Sprintf("unknown column %q: in the design, map it under load_table.columns or %s%s", h.whole, skip, near)
}

// readItem finds whether the rows give a channel's bolts, or the forces on each anchor.
func (b *block) readItem(ps *source.Problems) {
	for _, c := range b.columns {
		b.anchors = max(b.anchors, c.anchor)
	}
	if b.Channel {
		b.item = b.caseKey.Children[boltsKey]
		return
	} else if b.anchors == 0 && b.with[anchorRole] < 0 {
		return
	}
	b.item = b.caseKey.Children[forcesKey]
	for i := range b.columns {
		c := &b.columns[i]
		if c.role != givesField || !c.field.isLoad() {
			continue
		}
		if c.key = b.onAnchor(c.field); c.key == nil || (c.anchor > 0) == (b.with[anchorRole] >= 0) || c.anchor > graph.MaxItems {
			c.key = c.field.key
			ps.Add(b.at(b.header.Line, i), "the column %q cannot apply: the table gives the forces on each anchor, "+
				"either as N, Vx and Vy beside a column `anchor`, or as N1, Vx1, Vy1, N2 and so on", c.whole)
		}
	}
	for _, given := range b.everyRow {
		if given.Input.Unit == units.Force || given.Input.Unit == units.Moment {
			ps.Add(given.Value.Pos, "load_table.every_row cannot give a load, since the table gives the forces on each anchor")
		}
	}
}
