package source

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func parsed(t *testing.T, text string) Node {
	t.Helper()
	root, err := Parse("f", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func TestEncodings(t *testing.T) {
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, text := range []string{"title:\u00a0Träger\r\nh: 1\r\n", `{"title": "Träger"}`} {
			encoded, _ := e.NewEncoder().String(text)
			if got := parsed(t, encoded).Get("TITLE").Raw(); got != "Träger" {
				t.Errorf("%v: got %q", e, got)
			}
		}
	}
}

func TestAliasesAndMergeKeysAreResolved(t *testing.T) {
	root := parsed(t, "a: &base {N: 1, Vx: 2}\nb: {<<: *base, N: 3}\nc: *base")
	if got, want := string(root.JSON()), `{"a":{"N":1,"Vx":2},"b":{"N":3,"Vx":2},"c":{"N":1,"Vx":2}}`; got != want {
		t.Errorf("got %s", got)
	}
	if root.Get("a").YAML == root.Get("c").YAML {
		t.Error("a change to one use of an alias would reach the other")
	}
}

func TestJSONKeepsValuesAsWritten(t *testing.T) {
	const want = `{"steel":"8.8","v":1.10,"p":"+5","o":"010","t":true,"y":"yes","e":null,"1":[]}`
	got := string(parsed(t, "steel: '8.8'\nv: 1.10\np: +5\no: 010\nt: true\ny: yes\ne:\n1: []").JSON())
	if again := string(parsed(t, got).JSON()); got != want || again != want {
		t.Errorf("got %s, then %s", got, again)
	}
}

func TestJSONThatIsNotYAML(t *testing.T) {
	root := parsed(t, "{\n\t\"ä\": 1, \"title\": \"\\ud83d\\ude00 \\/\"\n}")
	if title := root.Get("title"); title.Raw() != "😀 /" || title.Pos() != (Pos{"f", 2, 19}) {
		t.Errorf("got %q at %v", title.Raw(), title.Pos())
	}
}

func TestRefusals(t *testing.T) {
	bomb := "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 9; i++ {
		bomb += fmt.Sprintf("a%d: &a%d [%s]\n", i, i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 10))
	}
	for name, c := range map[string]struct{ text, want string }{
		"empty":         {"# nothing\n", "f:1:1: the file is empty"},
		"two documents": {"a: 1\n---\na: 2\n", "f:3:1: a second YAML document"},
		"tab":           {"a:\n\tb: 1\n", "f:2:1: not valid YAML: found character that cannot start any token; indent with spaces"},
		"fence":         {"```yaml\na: 1\n```\n", "remove the ``` lines"},
		"deep YAML":     {"a: " + strings.Repeat("[", 40) + strings.Repeat("]", 40), "limit of 32 levels"},
		"deep JSON":     {strings.Repeat("[", 40) + strings.Repeat("]", 40), "limit of 32 levels"},
		"never closed":  {strings.Repeat("[", 20_000), "exceeded max depth"},
		"alias cycle":   {"a: &a [*a]", "limit of 32 levels"},
		"many aliases":  {bomb, "aliases expand to more than the limit"},
		"long aliases":  {"a: &a " + strings.Repeat("x", 100_000) + "\nb: [" + strings.Repeat("*a, ", 200) + "]", "aliases expand to more than the limit"},
		"many values":   {"[" + strings.Repeat("1,", MaxMarks) + "1]", "limit of 1000000 keys, items and lines"},
		"large":         {strings.Repeat("x", MaxFileSize+1), "larger than the limit of 16 MB"},
	} {
		if _, err := Parse("f", []byte(c.text)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", name, err, c.want)
		}
	}
}

func TestOpenLargeHasALimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "big")
	if err := os.WriteFile(path, make([]byte, 1<<20+1), 0o644); err != nil {
		t.Fatal(err)
	}
	if _, err := OpenLarge(path, 1<<20); err == nil || !strings.Contains(err.Error(), "limit of 1 MB") {
		t.Errorf("got %v", err)
	}
}

func TestProblemsComeInFileOrderAndOnce(t *testing.T) {
	var ps Problems
	ps.Add(Pos{"b", 10, 1}, "late")
	ps.Add(Pos{"b", 2, 0}, "early")
	ps.Merge(Errorf(Pos{"b", 10, 1}, "late"))
	ps.Merge(errors.New("nowhere"))
	ps.Merge(nil)
	if got := ps.Err().Error(); got != "nowhere\nb:2:1: early\nb:10:1: late" {
		t.Errorf("got %q", got)
	}
}

func TestProblemsAreBounded(t *testing.T) {
	var ps, outer Problems
	for line := range 2 * MaxProblems {
		ps.Add(Pos{"f", line + 1, 1}, "%s", strings.Repeat("ä", 3000))
	}
	outer.Merge(ps.Err())
	if list := Split(outer.Err()); len(list) != MaxProblems+1 || list[MaxProblems] != tooMany || len(list[0].Message) > maxMessage {
		t.Errorf("got %d problems, the first of %d bytes", len(list), len(list[0].Message))
	}
}

func TestFields(t *testing.T) {
	var ps Problems
	fields := parsed(t, "NX: 1\nnx: 2\nsxx: 3\nny: 4\nny: 5").FieldsInAnyCase(&ps, "nx", "ny", "sx")
	want := `f:2:1: "nx" is given twice; the first is on line 1` + "\n" + `f:3:1: unknown key "sxx"; did you mean "sx"?` + "\n" +
		`f:5:1: "ny" is given twice; the first is on line 4`
	if len(fields) != 2 || fields[0].Name != "nx" || ps.Err().Error() != want {
		t.Errorf("got %v and\n%v", fields, ps.Err())
	}
}
