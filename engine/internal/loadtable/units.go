package loadtable

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// readTitleUnit takes the unit from a column's own title. One that the design names in full may say more.
func (b *block) readTitleUnit(c *column, pos source.Pos, ps *source.Problems) {
	f, unit := c.field, c.heading.unit
	if !f.stated.Exists() {
		if c.forms[0] != normal(f.column) {
			b.setUnit(c, unit, pos, ps)
		}
		return
	}
	s := hear(c.whole)
	if s.pos, s.what, s.firm = pos, "the title", false; s.signs == (signs{}) && !c.hasStraySign() || units.IsUnit(unit) {
		b.setUnit(c, unit, pos, ps)
	}
	if named := *s.of(f.dimension()); len(named) == 1 && !s.faint {
		b.setUnit(c, named[0].Name, pos, ps)
	}
	s.forces, s.moments, s.lengths = nil, nil, nil
	b.said = append(b.said, s)
}

func bare(text string) string { return strings.Trim(text, "[]() ") }

// setUnit takes a unit from the header or from a row beside it.
func (b *block) setUnit(c *column, name string, pos source.Pos, ps *source.Problems) {
	if name = bare(name); isNoUnit(name) {
		return
	}
	size, err := units.Size(name, c.field.dimension())
	switch {
	case err != nil && hearSigns(name) != signs{}:
		ps.Add(pos, "column %q: %q speaks of signs; name the column in full, with its sign, under load_table.columns", c.whole, name)
	case err != nil:
		ps.Add(pos, "column %q: %v", c.whole, err)
	case c.unitStated && !sameSize(size, c.unit.Size):
		ps.Add(pos, "column %q is said to be both in %s and in %s", c.whole, c.unit.Name, name)
	default:
		c.unit, c.unitStated = units.Unit{Name: name, Size: size}, true
	}
}

func isNoUnit(text string) bool {
	return strings.Trim(text, "-–−—[]() ") == "" || strings.EqualFold(text, "text") || strings.EqualFold(text, "unitless")
}

// isUnitRow holds for a row with a unit under some load, and a number under none; or with dashes alone.
func (b *block) isUnitRow(row table.Row) bool {
	row = row.Under(b.header)
	found := !slices.ContainsFunc(row.Cells, func(cell table.Cell) bool { return cell.Uncomputed || !isNoUnit(cell.Text) })
	for i, c := range b.columns {
		if c.role == givesField && isNumber(row.Cell(i)) {
			return false
		}
		found = found || c.role == givesField && units.IsUnit(bare(row.Cell(i).Text))
	}
	return found && !sameRow(row, b.header)
}

func (b *block) isUnitsOnly(row table.Row) bool {
	isUnit := func(cell table.Cell) bool { return units.IsUnit(bare(cell.Text)) }
	isOther := func(cell table.Cell) bool {
		return !isUnit(cell) && !isNoUnit(cell.Text) && !unitsKeyword().MatchString(cell.Text)
	}
	return b.isUnitRow(row) && slices.ContainsFunc(row.Cells, isUnit) && !slices.ContainsFunc(row.Cells, isOther)
}

func (b *block) readUnitRow(ps *source.Problems) {
	row := b.unitRow.Under(b.header)
	if b.view.Delimiter == ' ' && row.Line > 0 && len(row.Cells) != len(b.header.Cells) {
		ps.Add(b.at(row.Line, 0), "it is not clear under which titles these units stand: %q", shortened(rowText(row)))
		return
	}
	for i := range b.columns {
		if c := &b.columns[i]; c.role == givesField {
			b.setUnit(c, row.Cell(i).Text, b.at(row.Line, i), ps)
		} else if s := hear(row.Cell(i).Text); s.signs != (signs{}) || s.scaled {
			b.said = append(b.said, saying{pos: b.at(row.Line, i), what: "the row of units", text: s.text, signs: s.signs, scaled: s.scaled})
		}
	}
	b.spread(row, bare, ps)
}

// readGroupTitles takes the units from a row such as "Forces [kN], , , Moments [kNm]" just above the header.
func (b *block) readGroupTitles(row table.Row, ps *source.Problems) {
	for i, c := range b.columns {
		if text := row.Cell(i).Text; c.role == givesField && c.field.isLoad() && (i > 0 || row.Filled() > 1) && strings.IndexAny(bare(text), minusSigns) == 0 && !strings.HasPrefix(text, "--") {
			b.said = append(b.said, saying{pos: b.at(row.Line, i), what: "the title", text: text, signs: signs{other: true}})
		}
	}
	if row.Filled() == 1 {
		return // a title that happens to stand above a load
	}
	if b.isUnitsOnly(row) {
		b.spread(row, bare, ps)
	} else {
		b.spread(row, func(text string) string { return readHeading(text).unit }, ps)
	}
}

// spread gives a cell's unit to the columns of its kind under it and beside it, as far as the row is empty.
// That is how a cell looks that is merged, or centred, over several columns, also once it is saved as text.
func (b *block) spread(row table.Row, unitIn func(string) string, ps *source.Problems) {
	for _, step := range []int{1, -1} {
		for start, cell := range row.Cells {
			name := unitIn(cell.Text)
			d := units.DimensionOf(name)
			for i := start; d != units.None && 0 <= i && i < len(b.columns) && (i == start || row.Cell(i).Blank()); i += step {
				c := &b.columns[i]
				if c.role != givesField || c.field.dimension() != d {
					break
				} else if i == start || !c.unitStated {
					b.setUnit(c, name, b.at(row.Line, start), ps)
				}
			}
		}
	}
}

// settleUnits finds a unit for each column whose title has none: the design's, the titles', or else the default.
func (b *block) settleUnits(ps *source.Problems) {
	var inHeader saying
	for i, c := range b.columns {
		if b.columns[i].inHeader = c.unitStated; c.role == givesField && c.unitStated {
			inHeader.add(c.field.dimension(), c.unit)
		}
	}
	heeded := b.heeded()
	for i := range b.columns {
		c := &b.columns[i]
		if c.role != givesField {
			continue
		}
		d := c.field.dimension()
		if stated, ok := b.units[d]; ok {
			b.setUnit(c, stated.Name, b.at(b.header.Line, i), ps)
		}
		if named := heeded.named(d); !c.unitStated && len(named) == 1 && d != units.Length {
			c.unit, c.unitStated = named[0], true
		} else if !c.unitStated {
			c.unit = b.System.Unit(d)
			b.holdDefault(i, heeded, inHeader, ps)
		}
	}
	for _, s := range b.said {
		b.holdUnits(s, ps)
	}
}

// heeded joins the design's units with those of the firm statements, where the design has none.
func (b *block) heeded() saying {
	var all saying
	for _, d := range unitKinds {
		if stated, ok := b.units[d]; ok {
			all.add(d, stated)
			continue
		}
		for _, s := range b.said {
			for _, unit := range *s.of(d) {
				if s.firm && !s.faint {
					all.add(d, unit)
				}
			}
		}
	}
	return all
}

// named lists the units of a dimension that a saying names, or implies: "kip, ft" makes kip·ft.
func (s saying) named(d units.Dimension) []units.Unit {
	switch {
	case d == units.Moment && len(s.moments) == 0:
		var made []units.Unit
		for _, force := range s.forces {
			for _, length := range s.lengths {
				made = append(made, units.Times(force, length))
			}
		}
		return made
	case d == units.Force || d == units.Moment:
		return *s.of(d)
	}
	return nil
}

// holdDefault refuses the design's own unit for a column where the units around it make that unlikely.
func (b *block) holdDefault(i int, heeded, inHeader saying, ps *source.Problems) {
	c, force := b.columns[i], b.System.Unit(units.Force)
	d := c.field.dimension()
	refuse := func(why string, args ...any) {
		ps.Add(b.at(b.header.Line, i), "column %q has no unit, and %s; put the unit in the header, or state load_table.units in the design", c.whole, fmt.Sprintf(why, args...))
		b.suggestUnits(heeded, inHeader)
	}
	if d != units.Force && d != units.Moment {
		if b.NoDefaultUnits && d != units.None || d == units.Length && len(heeded.lengths) > 0 && !hasSize(heeded.lengths, c.unit) {
			refuse("%s cannot be taken for granted", c.unit.Name)
		}
		return
	}
	for _, other := range slices.Concat(heeded.forces, heeded.moments, inHeader.forces, inHeader.moments) {
		size := units.ForceIn(other.Name)
		isOfItsKind := hasSize(*inHeader.of(d), other)
		isOwn := sameSize(size, force.Size) && !isOfItsKind || isOfItsKind && sameSize(other.Size, c.unit.Size)
		// Too large is not the safe side either, since a compression relieves the anchors. So a smaller unit is put
		// up with only where the column is of the other kind: a force beside Nmm, or a moment beside lb.
		isSmaller := sameSize(1000*size, force.Size) || sameSize(100*size, force.Size)
		isSmaller = isSmaller || d == units.Moment && hasSize(inHeader.forces, other) && size < force.Size
		switch {
		case isOwn || isSmaller && d == units.Force && units.DimensionOf(other.Name) == units.Moment:
		case isSmaller && !isOfItsKind && !hasSize(heeded.forces, other):
			b.warn("column %q has no unit and is read in %s, although another is in %s", c.whole, c.unit.Name, other.Name)
		default:
			refuse("would be read in %s, although other loads are in %s", c.unit.Name, other.Name)
			return
		}
	}
	if arm := c.unit.Size / force.Size; d == units.Moment && len(heeded.lengths) > 0 && !hasSize(heeded.lengths, units.Unit{Size: arm}) {
		refuse("would be read in %s, although lengths are in %s", c.unit.Name, heeded.lengths[0].Name)
	} else if b.NoDefaultUnits {
		refuse("the designs do not all have the same units")
	}
}

// holdUnits refuses a table that names other units than those in which it would be read.
func (b *block) holdUnits(s saying, ps *source.Problems) {
	if s.scaled && !s.faint {
		ps.Add(s.pos, "%s says that the values are scaled, %q; write them out in a unit", s.what, shortened(s.text))
		return
	}
	for _, c := range b.columns {
		if c.role != givesField || c.unitStated && s.faint || c.field.dimension() != units.Force && c.field.dimension() != units.Moment {
			continue
		}
		d := c.field.dimension()
		named := s.named(d)
		if len(named) == 0 && !c.unitStated {
			named = b.implied(s, d)
		}
		differs := slices.ContainsFunc(named, func(u units.Unit) bool { return !sameSize(u.Size, c.unit.Size) })
		if c.unitStated {
			// "kN, mm" may well stand over moments that are headed kNm.
			differs = differs && (len(*s.of(d)) > 0 || s.firm && !c.inHeader) && !slices.ContainsFunc(b.columns, func(other column) bool {
				return other.role == givesField && other.field.dimension() == d && hasSize(named, other.unit)
			})
		}
		switch {
		case s.unclear != "" && !c.unitStated:
			ps.Add(s.pos, "%s speaks of units, %q, but %s; put the unit in the header, or state load_table.units in the design", s.what, shortened(s.text), s.unclear)
		case differs && c.unitStated:
			ps.Add(s.pos, "%s names another unit than %s, in which column %q is said to be: %q; mend one or the other", s.what, c.unit.Name, c.whole, shortened(s.text))
		case differs:
			ps.Add(s.pos, "%s names another unit than %s, in which column %q would be read: %q; put the unit in the header, or state load_table.units in the design",
				s.what, c.unit.Name, c.whole, shortened(s.text))
		default:
			continue
		}
		b.suggestUnits(s)
		return
	}
}

// implied lists the units of the other dimension that speak against a column's default: kip·ft does so against kN.
func (b *block) implied(s saying, d units.Dimension) []units.Unit {
	force := b.System.Unit(units.Force).Size
	return slices.DeleteFunc(slices.Concat(s.forces, s.moments), func(u units.Unit) bool {
		size := units.ForceIn(u.Name)
		return sameSize(size, force) || d == units.Force && sameSize(1000*size, force)
	})
}

func (b *block) suggestUnits(said ...saying) {
	var all saying
	for _, s := range said {
		all.forces, all.moments, all.lengths = append(all.forces, s.forces...), append(all.moments, s.moments...), append(all.lengths, s.lengths...)
	}
	for _, moment := range all.moments {
		all.forces = append(all.forces, units.ForceOf(moment.Name))
	}
	force := append(all.forces, b.System.Unit(units.Force))[0]
	arm := map[bool]string{false: "m", true: "ft"}[sameSize(force.Size, units.Pound) || sameSize(force.Size, 1000*units.Pound)]
	moment := append(all.named(units.Moment), units.Times(force, units.Unit{Name: arm}))[0]
	b.suggested["units"] = fmt.Sprintf("{force: %s, moment: %s}  # check both", yamlText(force.Name), yamlText(moment.Name))
}
