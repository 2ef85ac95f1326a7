package rulebook

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

const oldEdition = `
id: old
kind: edition
extends: base
rules:
  - {id: a, clause: 17.1, formula: "1", source: recalled, expr: 1}
  - {id: b, clause: 17.2.9 (b), formula: "2", source: unsure, expr: 2}
  - {id: c, clause: "17.1, 17.2", expr: 3}
  - {id: d, clause: 19.1, expr: 4}
`

// libraryOf makes a library of the old edition and of files, given as name and text in turn.
func libraryOf(files ...string) *Library {
	fsys := fstest.MapFS{
		"base/pack.yaml": {Data: []byte("{id: base, kind: foundation, rules: [{id: z, clause: statics, expr: 0}]}")},
		"lender/pack.yaml": {Data: []byte(`{id: lender, kind: edition, extends: base, rules: [{id: e, clause: "1", expr: f * g},
			{id: f, clause: "2.1", expr: h}, {id: g, clause: "2.2", expr: 6}, {id: h, clause: "2.3", expr: 7}, {id: i, expr: 9}]}`)},
		"old/pack.yaml": {Data: []byte(oldEdition)},
	}
	for i := 0; i < len(files); i += 2 {
		fsys[files[i]] = &fstest.MapFile{Data: []byte(files[i+1])}
	}
	return NewLibrary(fsys)
}

// bound describes each rule of an edition with overlays, or the problems.
func bound(l *Library, ids ...string) string {
	var packs []*Pack
	for _, id := range ids {
		pack, err := l.Pack(id, "")
		if err != nil {
			return err.Error()
		}
		packs = append(packs, pack)
	}
	stack, err := l.Stack(packs[0], packs[1:]...)
	if err != nil {
		return err.Error()
	}
	book, err := l.Bind(stack)
	if err != nil {
		return err.Error()
	}
	var lines []string
	for _, r := range book.Rules[1:] {
		lines = append(lines, fmt.Sprintf("%s/%s=%s [%s|%s|%s]", r.Pack.ID, r.ID, r.Expr.Text, r.Clause, r.Formula, r.Source))
	}
	return strings.Join(lines, " ")
}

func TestReuse(t *testing.T) {
	for name, c := range map[string]struct{ pack, want string }{
		"renumbers": {
			"extends: old\nreuse: {from: old, clauses: {17.1: 5.1, 17.2: 5.7}, formulas: {a: 5a}, sources: {unsure: ''}}",
			"new/a=1 [5.1|5a|recalled] new/b=2 [5.7||] new/c=3 [5.1, 5.7||] new/d=4 [old 19.1||]",
		},
		"keeps the order, with its own rules in place and its new ones last": {
			"extends: base\nreuse: {from: old, without: [d], clauses: {'*': '*'}}\n" +
				"rules: [{id: e, expr: 5}, {id: c, from: old, expr: 6}, {id: a, replaces: true, expr: 2 * base}]",
			"new/a=2 * base [17.1||] new/b=2 [17.2.9 (b)|2|unsure] new/c=6 [17.1, 17.2||] new/e=5 [||]",
		},
		"brings what a borrowed rule needs": {
			"extends: base\nrules: [{id: e, from: lender, clause: E}, {id: g, expr: 8}]", "new/e=f * g [E||] new/g=8 [||] new/f=h [lender 2.1||] new/h=7 [lender 2.3||]",
		},
		"a misspelt rule":  {"extends: base\nreuse: {from: old, without: [q]}", `pack old has no rule "q"`},
		"leaves out":       {"extends: old\nreuse: {from: old, without: [d]}", "has every rule of the one that it extends"},
		"itself":           {"extends: base\nreuse: {from: new}", "reuses its own rules"},
		"no pack":          {"extends: base\nreuse: {clauses: {}}", "needs `from`"},
		"a stray wildcard": {"extends: old\nreuse: {from: old, clauses: {17.1: 4.*}}", "has none that it could stand for"},
		"twice": {
			"extends: old\nreuse: {from: old}\nrules: [{id: a, replaces: true, expr: 1}, {id: a, replaces: true, expr: 2}]", "defined twice",
		},
		"amends": {"amends: old\nrules: [{id: d, replaces: true, clause: D, expr: 9}]", "old/c=3 [17.1, 17.2||] new/d=9 [D||]"},
	} {
		if got := bound(libraryOf("new/pack.yaml", "id: new\nkind: edition\n"+c.pack), "new"); !strings.Contains(got, c.want) {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c.want)
		}
	}
}

func TestClauseMap(t *testing.T) {
	root, _ := source.Parse("map", []byte(`{17.4: 8.1, 17.4.2: 8.3, 17.5.*: 9.*, 17.5.2.*: 10, 17.6: 8.1, "Guide *": "G *"}`))
	m := readClauseMap(root, &source.Problems{})
	for clause, want := range map[string]string{
		"17.4.2": "8.3", "17.4.2.8": "8.3", "17.4.21": "8.1", "17.4.2b": "8.3", "17.4.2 (c)": "8.3", "17.5.1 (a)": "9.1 (a)",
		"17.5.2.4": "10", "17.4, 17.6, 17.5.3": "8.1, 9.3", "Guide 4.2, 5.2": "G 4.2, 5.2", "units": "units", "17.41": "", "17.4, 18": "",
	} {
		if got, _, ok := m.cite(clause); got != want || ok != (want != "") {
			t.Errorf("%s is cited as %q, want %q", clause, got, want)
		}
	}
}

func TestUnder(t *testing.T) {
	l := libraryOf(
		"new/pack.yaml", "{id: new, kind: edition, extends: base, reuse: {from: old}}",
		"other/pack.yaml", "{id: other, kind: edition, extends: base}",
		"third/pack.yaml", "{id: third, kind: edition, extends: base}",
		"more/pack.yaml", "{id: more, kind: vendor, extends: base, under: [old, other]}",
		"more/1.yaml", "{under: old, rules: [{id: x, expr: 1}]}",
		"more/2.yaml", "rules: [{id: x, under: other, expr: 2}]",
	)
	for edition, want := range map[string]string{"old": "more/x=1", "new": "more/x=1", "other": "more/x=2", "third": "cannot be used with third"} {
		if got := bound(l, edition, "more"); !strings.Contains(got, want) {
			t.Errorf("under %s: got %s, want %s", edition, got, want)
		}
	}
	more, _ := l.Pack("more", "")
	if stacks, err := l.Stacks(more, "third"); err != nil || len(stacks) != 2 || stacks[0][1].ID != "old" || stacks[1][1].ID != "other" {
		t.Errorf("examined in %v, %v", stacks, err)
	}
}
