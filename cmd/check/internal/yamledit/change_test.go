package yamledit

import (
	"strings"
	"testing"
)

func TestChanges(t *testing.T) {
	for _, c := range []struct{ before, path, text, yaml, after string }{
		{"# why\nb: 1 # mm\nodd: 010\n", "b", "2", "", "# why\nb: 2 # mm\nodd: 010\n"},
		{"a: 1\n", "b.c", "8.8", "", "a: 1\nb:\n  c: 8.8\n"},
		{"a: 1\n", "a", "<b>: #x", "", "a: '<b>: #x'\n"},
		{"a: 1\n", "a", "null", "", "a: \"null\"\n"},
		{"a: {b: {c: 1}}\nd: 1\n", "a.b.c", "", "", "d: 1\n"},
		{"a: 1\n", "b.c", "", "", "a: 1\n"},
		{"a: [{N: 1}]\n", "a.0.N", "", "", "a: [{}]\n"},
		{"a: [1, 2]\n", "a.0", "", "", "a: [2]\n"},
		{"a: [1]\n", "a.1", "", "[0, 0]", "a: [1, [0, 0]]\n"},
		{"a:\n", "a.b", "1", "", "a:\n  b: 1\n"},
		{"a: &x {N: 1}\nb: *x\n", "a.N", "2", "", "a: {N: 2}\nb: {N: 1}\n"},
		{"a: &x {N: 1, T: 1}\nb: {<<: *x, T: 3}\n", "b.N", "2", "", "a: {N: 1, T: 1}\nb: {T: 3, N: 2}\n"},
		{"a: &x {N: 1}\nb: &y {N: 2, T: 2}\nc: {<<: [*x, *y]}\n", "c.Vx", "3", "", "a: {N: 1}\nb: {N: 2, T: 2}\nc: {N: 1, T: 2, Vx: 3}\n"},
		{`{"a": {"b": "8.8"}}`, "c", "1", "", "a:\n  b: \"8.8\"\nc: 1\n"},
		{"", "a", "1", "", "a: 1\n"},
	} {
		document, err := Parse(c.before)
		if err == nil {
			err = document.Apply(Change{strings.Split(c.path, "."), c.text, c.yaml})
		}
		if err != nil {
			t.Errorf("%+v: %v", c, err)
		} else if got, err := document.Text(); got != c.after || err != nil {
			t.Errorf("%+v: got %q, %v", c, got, err)
		}
	}
}

func TestWhatCannotBeEditedIsAnError(t *testing.T) {
	for _, text := range []string{"[1]", "a: [", "a: 1\n---\nb: 2", "a: &a [*a]"} {
		if _, err := Parse(text); err == nil {
			t.Errorf("%q is read", text)
		}
	}
	document, err := Parse("a: [1]\nb: 1")
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range [][]string{nil, {"a", "5"}, {"a", "-1"}, {"b", "c"}} {
		if err := document.Apply(Change{Path: path, Text: "1"}); err == nil {
			t.Errorf("%q is set", path)
		}
	}
}
