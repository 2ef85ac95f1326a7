package web

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// The parts share one browser, since it takes seconds to start.
func TestPageInABrowser(t *testing.T) {
	b := openPage(t)
	for _, part := range []struct {
		name string
		run  func(*tab)
	}{
		{"edit, trace and report", editTraceAndReport},
		{"compare and browse rules", compareAndBrowse},
		{"open and save", openAndSave},
		{"catalogue and lists", catalogueAndLists},
		{"undo, convert and reload", undoConvertAndReload},
		{"choose a product that passes", chooseAProductThatPasses},
		{"profile, ring and reserve", profileRingAndReserve},
		{"channel", editChannel},
		{"a US design from the catalogue", usDesignFromTheCatalogue},
	} {
		t.Run(part.name, func(t *testing.T) {
			b.t = t
			part.run(b)
			b.until(`errors.length === 0`)
		})
	}
}

func editTraceAndReport(b *tab) {
	b.open("expansion-edge")
	b.shows(".verdict.fail", "Utilisation 1.02")
	b.typeIn(field("fastener.h_ef"), "90")
	b.shows(".verdict.pass", "Governed by")
	b.typeIn(field("concrete.edges.left"), "135")
	b.shows("#drawings svg text", "135")

	b.typeIn(field("concrete.h"), "-5")
	b.shows(`.field:has([name="concrete.h"][aria-invalid="true"]) + .problem`, "must be greater than 0")
	b.until(`!document.querySelector(".verdict.pass") && document.querySelector("#report").disabled`)
	b.picture("error")
	b.typeIn(field("concrete.h"), "250")
	b.until(`document.querySelector(".verdict.pass") && !document.querySelector("#form .problem")`)

	const markup = `<script>errors.push(1)</script><img src=x>: #`
	b.typeIn(field("title"), markup)
	b.typeIn(field("loads.0.name"), markup)
	b.shows("#verdict", markup)
	b.click(`tr[data-check="tension.cone"]`)
	b.shows("#trace:not([hidden]) #steps", "29.4 kN") // 7.7 √20 × 90^1.5
	b.shows("#trace-case", markup)
	b.picture("trace")
	b.click("#steps h3 ~ * math a") // the first symbol under "Every step"
	b.shows("#steps tr:target", "Tension of the group")
	b.until(`document.scripts.length === 1 && document.images.length === 0`)

	b.click("#report")
	report := b.downloaded("expansion-edge.html")
	if !strings.Contains(report, `<div class="verdict pass">`) || !strings.Contains(report, "<h1>&lt;script&gt;") || strings.Contains(report, "<script") {
		b.t.Error("the report is not that of the edited design, with its title as text")
	}
}

func compareAndBrowse(b *tab) {
	b.open("bonded-moment")
	b.shows(".verdict.pass", "Utilisation 0.99")
	b.press("Compare codes")
	b.choose("#other-annex", "dk")
	b.shows("#comparison th.side", "en1992-4 + dkPASS 0.96") // 0.994 × 1.45 / 1.5
	b.shows("#comparison th.side.pass", "PASS 0.99")
	b.picture("compare")
	b.choose(field("annex"), "dk")
	b.shows(".verdict.pass", "Utilisation 0.96")
	b.choose(field("code"), "etag001")
	b.shows("#comparison th.side", "etag001")
	b.choose(field("code"), "en1992-4")

	b.press("Rules")
	b.typeIn("#search", "7.48")
	b.until(`document.querySelectorAll("#found li").length === 1`)
	b.shows("#rule h3", "psi_alpha_V")
	b.press("V_Rk_c") // which it feeds
	b.shows("#rule h3", "Characteristic edge resistance")
	b.picture("rules")
	b.press("Result")
}

func openAndSave(b *tab) {
	path := filepath.Join(b.t.TempDir(), "bracket.yaml")
	fixture, err := os.ReadFile("../../../../fixtures/expansion-slots.yaml")
	if err == nil {
		err = os.WriteFile(path, append([]byte("# from the drawing of May\ncolour: red\n"), fixture...), 0o644)
	}
	if err != nil {
		b.t.Fatal(err)
	}
	b.do(chromedp.SetUploadFiles("#file", []string{path}))
	b.shows("#form .problem", `unknown key "colour"`)
	b.typeIn(field("plate.t"), "20")
	b.click("#save")
	saved := b.downloaded("bracket.yaml")
	for _, kept := range []string{"# from the drawing of May", "colour: red", "{bx: 250, by: 250, t: 20}", "slot: x}", "\nexpect:"} {
		if !strings.Contains(saved, kept) {
			b.t.Errorf("the saved design lacks %q:\n%s", kept, saved)
		}
	}
	b.press("YAML")
	b.typeIn("#source", "a: [")
	b.shows("#verdict", "not valid YAML")
	b.press("Form")
}

func catalogueAndLists(b *tab) {
	b.open("bonded-moment")
	b.shows(field("title"), "Four bonded M12")
	b.choose(field("fastener.product"), "hilti-hit-hy-200-r")
	b.choose(field("fastener.size"), "M16")
	b.until(`document.querySelector('[name="fastener.A_s"]').placeholder === "157"`)
	b.run(`{ const e = document.querySelector('[name="fastener.h_ef"]'); e.value = ""; e.dispatchEvent(new Event("input")) }`)
	b.shows(`.field:has([name="fastener.h_ef"]) + .problem`, "")
	b.typeIn(field("fastener.h_ef"), "125")
	b.press("Add anchor")
	b.typeIn(field("anchors.4.1"), "40")
	b.choose(field("anchors.4.slot"), "x")
	b.shows("#source", "{x: 0, y: 40, slot: x}")
	b.press("Replace by a grid")
	b.typeIn(field("anchors.grid.nx"), "1")
	b.until(`document.querySelectorAll("#drawings circle.anchor").length === 2`)
	b.press("Add load case")
	b.typeIn(field("loads.1.N"), "500")
	b.shows(".verdict.fail", "load case 2")
}

func undoConvertAndReload(b *tab) {
	b.press("Examples…")
	b.until(`document.querySelector("#gallery button svg")`)
	b.picture("examples")
	b.click(`#gallery [name="bracket.yaml"]`)
	b.shows(field("title"), "Canopy bracket")
	b.shows(".verdict.pass", "Governed by")
	b.run(`document.activeElement.blur(); document.querySelector("#form").scrollTop = 0`)
	b.picture("page")

	b.typeIn(field("concrete.h"), "508")
	b.shows("#source", "h: 508")
	b.do(chromedp.KeyEvent("z", chromedp.KeyModifiers(chromedp.ModifierCtrl)))
	b.shows(field("concrete.h"), "250")
	b.until(`document.activeElement.name === "concrete.h"`)
	b.press("Redo")
	b.shows(field("concrete.h"), "508")

	b.choose(field("units"), "us")
	b.press("Convert")
	b.until(`document.querySelector('[name="concrete.h"]').value === "20"`)
	b.reload()
	b.until(`document.querySelector('[name="concrete.h"]').value === "20" && document.querySelector(".verdict.pass")`)
	b.press("Undo")
	b.shows(field("concrete.h"), "508")
	b.choose(field("units"), "us")
	b.press("Keep the numbers")
	b.shows("#source", "units: us")
	b.shows("#source", "h: 508")
	b.press("Undo")

	b.do(chromedp.EmulateViewport(390, 800))
	b.until(`document.documentElement.scrollWidth <= 390 && document.querySelector("#verdict").getBoundingClientRect().bottom <= 800`)
	b.picture("narrow")
	b.run(`document.querySelector("#checks").scrollIntoView()`)
	b.picture("narrow-result")
	b.do(chromedp.EmulateViewport(1360, 860))
}

func chooseAProductThatPasses(b *tab) {
	b.typeIn(field("loads.0.My"), "9")
	b.shows(".verdict.fail", "Governed by")
	b.press("Choose from the products that pass…")
	b.shows("#candidates", "variants pass")
	b.picture("select")
	b.press("Use")
	b.shows(".verdict.pass", "Governed by")
	b.click(field("packs.large-anchorages"))
	b.shows("#source", "large-anchorages")
}

func profileRingAndReserve(b *tab) {
	b.press("Examples…")
	b.click(`#gallery [name="column.yaml"]`)
	b.shows("#verdict .beyond", "beyond the code")
	b.shows(`#checks tr[data-check="plate.bending"]`, "pass")
	b.typeIn(field("heading.project"), "Hall A")
	b.shows("#source", "project: Hall A")
	b.choose(field("readings.far_edges"), "skip")
	b.shows("#source", "far_edges: skip")
	b.run(`document.querySelector('[name="plate.bx"]').scrollIntoView()`)
	b.picture("column")
	b.press("Reserve")
	b.shows("#reserve", "The loads")
	b.picture("reserve")
	b.press("Result")
	b.press("Replace by a ring")
	b.typeIn(field("anchors.ring.n"), "5")
	b.until(`document.querySelector("#drawings .forces").tBodies[0].rows.length === 5`)
}

func editChannel(b *tab) {
	b.open("channel-edge-shear")
	b.typeIn(field("loads.0.bolts.0.x"), "[-40, 60]")
	b.shows("#source", "x: [-40, 60]")
	b.typeIn(field("channel.anchors.1"), "125")
	b.shows("#drawings svg text", "200")
	b.picture("channel")
}
