package rulebook

import (
	"maps"
	"slices"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// ReuseKey is the section by which a pack takes all the rules of another under its own clauses.
const ReuseKey = "reuse"

// ReuseKeys lists the keys of that section.
var ReuseKeys = []string{"from", "without", "clauses", "formulas", "sources"}

type reuse struct {
	from    source.Node
	without []source.Node
	clauses clauseMap
	// formulas are by a rule's id, and sources by its id or by the text that it has in the other pack.
	formulas, sources []source.Field
}

func readReuse(n source.Node, ps *source.Problems) *reuse {
	if !n.Exists() {
		return nil
	}
	n.Fields(ps, ReuseKeys...)
	u := &reuse{
		from: n.Get("from"), without: n.Get("without").Items(), clauses: readClauseMap(n.Get("clauses"), ps),
		formulas: n.Get("formulas").Fields(ps), sources: n.Get("sources").Fields(ps),
	}
	if u.from.Raw() == "" {
		ps.Add(n.Pos(), "`reuse` needs `from`, the id of the pack whose rules it takes")
		return nil
	}
	return u
}

// reuseAll lays the other pack's rules into the book, in their order. A rule that the pack states
// itself takes the place of the other's. It returns the entries that are still to be applied.
func (b *binder) reuseAll(book *Book, pack *Pack, entries []entry) []entry {
	u, lender := pack.reuse, book
	if pack.Extends != u.from.Raw() {
		if lender = b.lender(u.from, u.from.Raw(), pack.ID); lender == nil {
			return entries
		}
	}
	b.verifyIDs(u, lender)
	stated := map[string]int{}
	for i, e := range slices.Backward(entries) {
		stated[e.id()] = i
	}
	applied := make([]bool, len(entries))
	for _, lent := range slices.Clone(lender.Rules) {
		if lent.Pack.Kind == Foundation || u.leavesOut(lent.ID) {
			continue
		}
		i, own := stated[lent.ID]
		if !own || entries[i].fields["replaces"].Exists() {
			b.recite(book, pack, u, lent)
		}
		if own {
			b.apply(book, pack, entries[i])
			applied[i] = true
		}
	}
	var rest []entry
	for i, e := range entries {
		if !applied[i] {
			rest = append(rest, e)
		}
	}
	return rest
}

// verifyIDs reports the rules that the section names and the other pack does not have.
func (b *binder) verifyIDs(u *reuse, lender *Book) {
	if b.only != "" {
		return
	}
	verify := func(id string, pos source.Pos) {
		if lender.Rule(lender.BuiltInID(id)) == nil {
			b.ps.Add(pos, "pack %s has no rule %q%s", u.from.Raw(), id, source.Suggest(id, lender.IDs()))
		}
	}
	for _, n := range u.without {
		verify(n.Text(&b.ps), n.Pos())
	}
	for _, row := range slices.Concat(u.formulas, u.sources) {
		if validID.MatchString(row.Name) && !slices.ContainsFunc(lender.Rules, func(r *Rule) bool { return r.Source == row.Name }) {
			verify(row.Name, row.Pos)
		}
	}
}

// recite puts another pack's rule into the book as this pack's.
func (b *binder) recite(book *Book, pack *Pack, u *reuse, lent *Rule) {
	if lent.Clause == "" && book.Rule(lent.ID) == lent {
		return
	}
	e := entry{kind: lent.Kind, pos: u.from.Pos(), fields: map[string]source.Node{"id": lent.entry.fields["id"], "from": u.from}}
	e, at, mapped := u.cited(e.inherit(lent.entry, isNational), lent)
	if at.Line > 0 {
		e.pos = at
	}
	r := decode(e, pack, &b.ps)
	r.Base, r.Replaces, r.Recited = lent.Base, lent.Replaces, true
	if !mapped {
		r.Unmapped = lent.Clause
	}
	book.put(r)
}

func isNational(key string) bool { return key == "national" }

// cited fills in the citations that an entry leaves out. A clause that the map lacks is cited with
// the other pack's name.
func (u *reuse) cited(e entry, lent *Rule) (_ entry, row source.Pos, mapped bool) {
	clause, row, mapped := u.clauses.cite(lent.Clause)
	if !mapped {
		clause = u.from.Raw() + " " + lent.Clause
	}
	formula := ""
	if clause == lent.Clause {
		formula = lent.Formula
	}
	e.fields = maps.Clone(e.fields)
	for key, text := range map[string]string{
		"clause":  clause,
		"formula": lookUp(u.formulas, asWritten(lent.ID), formula),
		"source":  lookUp(u.sources, asWritten(lent.ID), lookUp(u.sources, lent.Source, lent.Source)),
	} {
		if text != "" && !e.fields[key].Exists() {
			e.fields[key] = scalarAt(e.pos, text)
		}
	}
	return e, row, mapped
}

func scalarAt(pos source.Pos, text string) source.Node {
	return source.Node{File: pos.File, YAML: &yaml.Node{Kind: yaml.ScalarNode, Value: text, Line: pos.Line, Column: pos.Column}}
}

func (u *reuse) leavesOut(id string) bool {
	return u != nil && slices.ContainsFunc(u.without, func(n source.Node) bool { return n.Raw() == asWritten(id) })
}

func lookUp(table []source.Field, key, otherwise string) string {
	if i := slices.IndexFunc(table, func(row source.Field) bool { return row.Name == key }); i >= 0 {
		return table[i].Value.Raw()
	}
	return otherwise
}
