package report

import (
	"flag"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

const fixtures = "../../../../fixtures/"

var every = flag.Int("every", 5, "write the report of one in so many of the fixtures")

// unchanged compiles each stack of packs once for all the fixtures.
var unchanged = sync.OnceValues(func() (*engine.Checker, error) { return engine.Open(engine.Options{}) })

func reportOf(t *testing.T, detail Detail, path string, set ...string) string {
	t.Helper()
	checker, err := unchanged()
	if len(set) > 0 {
		checker, err = engine.Open(engine.Options{Set: set})
	}
	if err != nil {
		t.Fatal(err)
	}
	design, err := checker.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	result, err := design.Check()
	if err != nil {
		t.Fatal(err)
	}
	var page strings.Builder
	if err := Write(&page, result, detail); err != nil {
		t.Fatalf("%s: %v", path, err)
	}
	return page.String()
}

func inOrder(t *testing.T, page string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		var found bool
		if _, page, found = strings.Cut(page, want); !found {
			t.Fatalf("%q is missing or out of order", want)
		}
	}
}

func TestReportHasItsPartsInOrder(t *testing.T) {
	const design, heading = fixtures + "expansion-edge.yaml", "heading={project: Hall A, reference: B-12, checker: CD}"
	first := []string{"Hall A", "B-12", "CD", `<div class="verdict fail">`, "combined.concrete", "<figcaption>Plan", "<figcaption>Section",
		"Product and installation", "70 mm", "<h3>Loads", "<h3>Utilisation", `class="bar"`}
	byHand := append(first, "<h2>Inputs", "Checks of load case ULS", "Anchor forces", "<msqrt><mn>20</mn></msqrt>", "20.17 kN", "7.2.1.4 (2), (7.2)",
		`class="drawing sketch"`, "Verification", "<h3>Assumptions", "<h3>Readings", "<h2>Versions and hashes", engine.ThisProgram().Hash, "en1992-4")
	summary, standard := reportOf(t, Summary, design, heading), reportOf(t, Standard, design, heading)
	inOrder(t, summary, first...)
	inOrder(t, standard, byHand...)
	inOrder(t, reportOf(t, Full, design, heading), append(byHand, "Appendix: every step", "union_area")...)
	if strings.Contains(summary, "Checks of load case") || strings.Contains(standard, "Appendix") {
		t.Error("a report holds more than its detail asks for")
	}
}

// The depth of the zone is that of the drawings' test. The lever arm is 225 − 40.71 / 3, and 8 kN·m over it is the force.
func TestEquilibriumCanBeCheckedByHand(t *testing.T) {
	inOrder(t, reportOf(t, Standard, fixtures+"bonded-moment.yaml"),
		"Tension of the anchors", "37.84 kN", "Compression on", "37.84 kN", "Neutral axis", "40.71 mm", "Lever arm", "211.4 mm", "Equilibrium", "8 kN·m")
}

func TestEveryEdgeAndEveryChangedRuleIsInTheReport(t *testing.T) {
	inOrder(t, reportOf(t, Standard, fixtures+"expansion-edge.yaml", "concrete.edges.bottom=150", "loads=[{Vx: -3, Vy: -4}]"),
		"At every edge and row", "left edge", "bottom edge")
	inOrder(t, reportOf(t, Standard, fixtures+"bonded-moment.yaml", "packs=[large-anchorages]"), "are changed by large-anchorages", "large-anchorages amends", "N0_Rk_p")
}

func TestEveryFixtureGivesASelfContainedReportWhoseLinksLead(t *testing.T) {
	paths, _ := filepath.Glob(fixtures + "*.yaml")
	deeper, _ := filepath.Glob(fixtures + "*/*.yaml")
	ids, links := regexp.MustCompile(` id="([^"]*)"`), regexp.MustCompile(` href="([^"]*)"`)
	formulas, programsWords := regexp.MustCompile(`<math.*?</math>`), regexp.MustCompile(`<mi class="word">[^<]*|e−\d\d|<mn>−1\d</mn></msup>`)
	for i, path := range append(paths, deeper...) {
		if i%*every != 0 || testing.Short() && i%40 != 0 {
			continue
		}
		detail := Standard
		if i%40 == 0 {
			detail = Full
		}
		page, targets := reportOf(t, detail, path), map[string]bool{}
		for _, formula := range formulas.FindAllString(page, -1) {
			if found := programsWords.FindString(formula); found != "" && detail == Standard {
				t.Errorf("%s: a formula holds %s", path, found)
			}
		}
		for _, id := range ids.FindAllStringSubmatch(page, -1) {
			if targets["#"+id[1]] {
				t.Errorf("%s: the id %s stands twice", path, id[1])
			}
			targets["#"+id[1]] = true
		}
		for _, link := range links.FindAllStringSubmatch(page, -1) {
			if !targets[link[1]] {
				t.Errorf("%s: the link %s leads nowhere", path, link[1])
			}
		}
		for _, banned := range []string{"<script", " src=", "url(", "@import", "NaN", "+Inf", "-Inf", "ZgotmplZ"} {
			if strings.Contains(page, banned) {
				t.Errorf("%s: the report holds %q", path, banned)
			}
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const hostile = `</title></svg>"><script>alert(1)</script>`
	page := reportOf(t, Standard, fixtures+"expansion-edge.yaml", "title='"+hostile+"'", "loads.0.name='"+hostile+"'")
	if strings.Contains(page, "<script") || strings.Count(page, "&lt;script&gt;alert(1)") < 4 {
		t.Error("a title or a load case's name is not escaped, or is lost")
	}
}

func TestManyCasesGiveTheEnvelopeAndTheGoverningOnes(t *testing.T) {
	loads := []string{"{name: pull, N: 60}", "{name: push, Vx: 30}"}
	for i := range 70 {
		loads = append(loads, fmt.Sprintf("{name: light %d, N: 1, Vx: 1}", i))
	}
	page := reportOf(t, Standard, fixtures+"bonded-moment.yaml", "loads=["+strings.Join(loads, ", ")+"]")
	inOrder(t, page, "envelope of 72 load cases", "The worst 50", "Checks of load case pull", `data-check="tension.cone"`, "Checks of load case push", `data-check="shear.steel"`)
	if got := strings.Count(page, ">Checks of load case"); got != 3 {
		t.Errorf("%d load cases are worked out; want pull, push, and the first light one for the interaction", got)
	}
}

// The edge is worst under the shear alone, but the interaction that governs needs it under both.
func TestAnInteractionShowsWhatEntersIt(t *testing.T) {
	page := reportOf(t, Standard, fixtures+"expansion-edge.yaml", "loads=[{name: both, N: 35, Vx: -8}, {name: shear, Vx: -9}]")
	inOrder(t, page, "Checks of load case both", `data-check="combined.concrete"`, "Edge resistance of a single fastener", "Concrete edge failure, left edge",
		"Checks of load case shear", `data-check="shear.edge"`, "From above")
}
