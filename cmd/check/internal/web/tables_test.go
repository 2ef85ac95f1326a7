package web

import (
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp"
)

func (b *tab) paste(cells string) {
	b.t.Helper()
	b.run(`{ const e = document.querySelector("#table-text"); e.value = ` + strconv.Quote(cells) + `; e.dispatchEvent(new Event("input")) }`)
}

func TestATableIsSeenBeforeItsResult(t *testing.T) {
	b := openPage(t)
	b.open("bonded-moment")
	b.press("Table of loads…")
	b.paste("name\t-N [kip]\tVx\n<b>Wind\t-1\t1\n")
	b.shows("#table-reading .problem", `column "Vx" has no unit`)
	b.paste("name\t-N [kip]\tVx [kN]\n<b>Wind\t-1\t1\n")
	b.shows("#table-reading td", "− reversed")
	b.shows("#table-reading li", "<b>Wind: N = 4.448 kN, Vx = 1 kN")
	b.shows("#verdict", "Not checked")
	b.press("Check with these loads")
	b.shows("#verdict", "load case <b>Wind")

	path := filepath.Join(t.TempDir(), "reactions.csv")
	const export = "Story,Label,Output Case,Case Type,FX,FZ,MY\n,,,,kN,kN,kN-m\nBase,1,Dead,LinStatic,1,80,0\nBase,1,U1,Combination,2,-200,1\nBase,2,U1,Combination,2,-5,0.5\n"
	if err := os.WriteFile(path, []byte(export), 0o644); err != nil {
		t.Fatal(err)
	}
	b.press("How it is read…")
	b.do(chromedp.SetUploadFiles("#table-file", []string{path}))
	b.shows("#table-section", "program: etabs")
	b.until(`document.querySelector("#table-accept").disabled`)
	b.picture("table-refused")
	b.press("Apply")
	b.shows("#table-reading li", "1 / U1: Vx = -2 kN, N = 200 kN")
	b.picture("table")
	b.press("Check with these loads")
	b.shows("#verdict strong", "fail")
	b.picture("table-result")

	// Another reading has to be accepted again.
	b.run(`{ const e = document.querySelector("#table-nodes"); e.value = "2"; e.dispatchEvent(new Event("change")) }`)
	b.shows("#verdict", "Not checked")
	b.press("Check with these loads")
	b.shows("#verdict", "load case 2 / U1")
	b.press("Back to the design's own loads")
	b.shows("#verdict", "load case ULS")
	b.until(`errors.length === 0`)
}
