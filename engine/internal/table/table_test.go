package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// packed makes the least workbook that has a sheet. A size that is not 0 is claimed for one more part.
func packed(sheet string, claimed uint64) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range [][2]string{
		{"xl/workbook.xml", `<workbook><sheets><sheet name="S" r:id="a"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>`},
		{"xl/_rels/workbook.xml.rels", `<R><Relationship Id="a" Target="/xl/s.xml"/><Relationship Id="b" Type="x/sharedStrings" Target="t.xml"/></R>`},
		{"xl/t.xml", `<sst><si><r><t>V</t></r><r><t>x</t></r><rPh><t>sound</t></rPh></si></sst>`},
		{"xl/s.xml", sheet},
	} {
		w, _ := archive.CreateHeader(&zip.FileHeader{Name: part[0]})
		_, _ = io.WriteString(w, part[1])
	}
	if claimed > 0 {
		_, _ = archive.CreateRaw(&zip.FileHeader{Name: "xl/big.xml", Method: zip.Deflate, UncompressedSize64: claimed})
	}
	_ = archive.Close()
	return out.Bytes()
}

// firstView reads all of a file's first view.
func firstView(data []byte) (string, error) {
	file, err := Open(source.InMemory("t", data))
	if err != nil || len(file.Views(nil)) == 0 {
		return "", err
	}
	var out strings.Builder
	for rows := file.Views(nil)[0].Open(); ; {
		row, err := rows.Next()
		if errors.Is(err, io.EOF) {
			return out.String(), nil
		} else if err != nil {
			return "", err
		}
		var cells []string
		for _, c := range row.Cells {
			cells = append(cells, fmt.Sprintf("{%s %t %t}", c.Text, c.Exact, c.Uncomputed))
		}
		fmt.Fprintf(&out, "{%d %s}", row.Line, cells)
	}
}

const someSheet = `<x:worksheet><x:row r="2"><x:c r="B2" t="s"><x:v>0</x:v></x:c><x:c t="inlineStr"><x:is><x:t> a&amp;b </x:t></x:is></x:c></x:row>
<row><c s="1"/></row><row><c><f>1+1</f><v>2</v></c><c><f>A1</f></c><c t="b"><v>1</v></c><c><f>A1</f><v>0</v></c><c t="str"><f>""</f><v/></c></row></x:worksheet>`

func TestCells(t *testing.T) {
	for data, want := range map[string]string{
		string(packed(someSheet, 0)):       "{2 [{ false false} {Vx false false} {a&b false false}]}{4 [{2 true false} { true true} {true false false} {0 true true} { false false}]}",
		"a\r\r\n,,\r\"b\r\nc\", 12\" \x1a": "{1 [{a false false}]}{4 [{b\nc false false} {12\" false false}]}",
		"sep=;\na,b;c":                     "{2 [{a,b false false} {c false false}]}",
	} {
		if got, err := firstView([]byte(data)); err != nil || got != want {
			t.Errorf("got %q, %v\nwant %q", got, err, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for want, data := range map[string][]byte{
		"save it as xlsx or CSV":                     []byte("\xD0\xCF\x11\xE0\xA1\xB1"),
		"zero bytes":                                 []byte("%PDF\x00\x01"),
		"not a valid zip file":                       packed(someSheet, 0)[:200],
		"unpacks to more than the limit of 512 MB":   packed(someSheet, 1<<63),
		"unexpected EOF":                             packed("<worksheet><row><c><v>1</v></c></row>", 0),
		"deeper than the limit of 32":                packed(strings.Repeat("<a>", 100), 0),
		"a cell is longer than the limit":            packed("<row><c><v>"+strings.Repeat("1", 2*MaxRowSize), 0),
		"a cell's text is missing":                   packed(`<row><c t="s"><v>7</v></c></row>`, 0),
		"out of order":                               packed(`<row><c r="B1"><v>1</v></c><c r="B1"><v>2</v></c></row>`, 0),
		"t:1:16384: the row has more than the limit": packed(`<row><c r="XFD1"><v>1</v></c></row>`, 0),
		"t:1:1025: the row has more than the limit":  []byte(strings.Repeat("1,", 2000)),
		"t:2:1: a row is longer than the limit":      []byte("N\n" + strings.Repeat("1", 2*MaxRowSize)),
		"t:2:2: a quotation mark opens here":         []byte("N,name\n1,\"A\n900,B\n"),
	} {
		if _, err := firstView(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// A zip's checksums would stop the fuzzer short of the sheet, so this one changes only its XML.
func FuzzSheet(f *testing.F) {
	f.Add(someSheet + `<mergeCell ref="A1:A3"/>`)
	f.Fuzz(func(t *testing.T, sheet string) {
		if _, err := firstView(packed(sheet, 0)); err != nil && source.Split(err)[0].Pos.File != "t" {
			t.Errorf("the problem does not name the file: %v", err)
		}
	})
}

// A space in each closing tag keeps a cell from the quick way.
func TestPlainCellsReadAsTheDecoderReadsThem(t *testing.T) {
	sheet := "<w>" + strings.Repeat(`<row><c r="A1"><v>1</v></c><c r="B1" s="0" t="s"><v>0</v></c><c r="D1"><v>-1.5E-3</v></c><c r="E1"/><c r="F1" t="b"><v>1</v></c>`+
		`<c t="s" r="G1"><v>0</v></c><c r="H1" t="e"><v>#N/A</v></c><c r="I1"><f>1</f><v>0</v></c><c r="J1" t="str"><v>a&amp;b</v></c><c r="K1"><v></v></c></row>`, 300) + "</w>"
	quick, err := firstView(packed(sheet, 0))
	slow, _ := firstView(packed(strings.ReplaceAll(sheet, "</c>", "</c >"), 0))
	if err != nil || quick != slow || strings.Count(quick, "{-1.5E-3 true false}") != 300 {
		t.Errorf("got %.400s, %v\nwant %.400s", quick, err, slow)
	}
}
