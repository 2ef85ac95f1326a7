package loadtable

import (
	"slices"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
)

// findRoles finds the columns that say which node and which load case a row is for.
func (b *block) findRoles(ps *source.Problems) {
	l := b.layout
	titles := [roleCount][]string{
		nodeRole: l.Node, levelRole: l.Level, caseRole: l.Case, nodeAndCaseRole: l.NodeAndCase,
		kindRole: l.Kind, stepRole: l.Step, stepNumberRole: l.StepNumber, anchorRole: l.Anchor,
	}
	for r := range b.with {
		b.with[r] = -1
	}
	for _, r := range []role{nodeRole, caseRole, stepRole, anchorRole} {
		if stated := b.roles[r]; stated.Exists() {
			b.give(r, b.find(stated.Raw(), stated.Pos(), ps))
		}
	}
	for r, names := range titles {
		// To ignore the column that tells an envelope or a mode shape does not make them load cases.
		isVital := role(r) == kindRole || role(r) == stepRole || !l.isPlain() && role(r) != anchorRole
		for _, name := range names {
			b.give(role(r), slices.IndexFunc(b.columns, func(c column) bool {
				return c.role == unknown && c.is(name) && !c.isAny(l.Other) && (isVital || !c.isAny(b.ignore))
			}))
		}
	}
	b.give(stepRole, b.columnOfExtremes())
	for _, f := range b.only {
		i := b.nodeColumn()
		if i < 0 || !readHeading(f.column.Name).isAny(known().Plain.Node) || slices.ContainsFunc(b.columns, func(c column) bool { return c.is(f.column.Name) }) {
			i = b.find(f.column.Name, f.column.Pos, ps)
		}
		b.filterColumns = append(b.filterColumns, i)
	}
	b.findNameColumns(ps)
	if b.Supports && b.nodeColumn() < 0 {
		ps.Add(b.at(b.header.Line, 0), "a project needs a column of nodes, such as Node or Joint; name it as load_table.columns.node")
	}
}

func (b *block) give(r role, i int) {
	if i >= 0 && b.with[r] < 0 && b.columns[i].role == unknown {
		b.with[r], b.columns[i].role = i, r
	}
}

func (b *block) find(name string, pos source.Pos, ps *source.Problems) int {
	i := slices.IndexFunc(b.columns, func(c column) bool { return c.is(name) })
	if i < 0 {
		ps.Add(pos, "%s has no column %q", b.place, name)
	}
	return i
}

// nodeColumn is the column that names the node, perhaps with the case, or -1.
func (b *block) nodeColumn() int {
	if b.with[nodeRole] >= 0 {
		return b.with[nodeRole]
	}
	return b.with[nodeAndCaseRole]
}

// columnOfExtremes finds a column, under any title or none, in which the first rows say Max and Min.
func (b *block) columnOfExtremes() int {
	for i, c := range b.columns {
		says := func(word side) bool {
			return slices.ContainsFunc(b.sample, func(row table.Row) bool { return sideOf(row.Under(b.header).Cell(i).Text) == word })
		}
		isUntitled := b.header.Cells[i].Blank() && slices.ContainsFunc(b.sample, func(row table.Row) bool { return namesExtreme().MatchString(row.Cell(i).Text) })
		isExtreme := says(upper) && says(lower) || (says(upper) || says(lower)) && !c.isAny(b.layout.Remarks)
		if c.role == unknown && (isExtreme || isUntitled && !b.layout.isPlain()) {
			return i
		}
	}
	return -1
}

var namesExtreme = lazy(`(?i)^(max|min)\b`)

func (b *block) findNameColumns(ps *source.Problems) {
	for _, name := range b.names {
		if i := b.find(name.Raw(), name.Pos(), ps); i >= 0 {
			b.nameColumns = append(b.nameColumns, i)
		}
	}
	for i, c := range b.columns {
		// The bolts of one load case may well be different nodes, so a node does not name a channel's case.
		isNode := (c.role == nodeRole || c.role == unknown && c.isAny(b.layout.Node) && b.layout.isPlain()) && !b.Channel
		isCase := c.role == caseRole || c.role == nodeAndCaseRole || c.role == unknown && c.isAny(b.layout.Case) && b.layout.isPlain()
		// An envelope that names the combination of each extreme has several columns of one title.
		isOneOfMany := b.with[stepRole] >= 0 && len(slices.DeleteFunc(slices.Clone(b.columns), func(other column) bool { return other.whole != c.whole })) > 1
		switch {
		case len(b.names) > 0 || c.role == unknown && c.isAny(b.ignore):
		case isCase && isOneOfMany:
			b.columns[i].role, b.with[caseRole] = passedOver, -1
		case isNode && !b.layout.isPlain():
			b.nameColumns = slices.Insert(b.nameColumns, 0, i)
		case isNode || isCase:
			b.nameColumns = append(b.nameColumns, i)
		}
		if s := hear(c.whole); (isNode || isCase) && s.saysAnything() {
			s.pos, s.what = b.at(b.header.Line, i), "the title"
			b.said = append(b.said, s)
		}
	}
}
