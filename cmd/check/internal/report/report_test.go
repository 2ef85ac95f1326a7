package report

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine"
)

const fixtures = "../../../../fixtures/"

// unchanged compiles each stack of packs once for all the fixtures.
var unchanged = sync.OnceValues(func() (*engine.Checker, error) { return engine.Open(engine.Options{}) })

func reportOf(t *testing.T, path string, set ...string) string {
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
	if err := Write(&page, result); err != nil {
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
	inOrder(t, reportOf(t, fixtures+"expansion-edge.yaml"),
		`<div class="verdict fail">`, "combined.concrete", "<h2>Inputs", "<figcaption>Plan", "<figcaption>Section", "<h2>Anchor forces",
		"<h2>Utilisation", `class="bar"`, "<h2>Checks of load case ULS", "7.2.1.4 (2), (7.2)", "<msqrt><mn>20</mn></msqrt>", "20.17 kN",
		"<h3>Assumptions", "<h3>Readings", "<h2>Versions and hashes", engine.ThisProgram().Hash, "en1992-4", "Signature")
}

func TestEveryFixtureGivesASelfContainedReportWhoseLinksLead(t *testing.T) {
	paths, _ := filepath.Glob(fixtures + "*.yaml")
	deeper, _ := filepath.Glob(fixtures + "*/*.yaml")
	ids, links := regexp.MustCompile(` id="([^"]*)"`), regexp.MustCompile(` href="([^"]*)"`)
	for i, path := range append(paths, deeper...) {
		if testing.Short() && i%40 != 0 {
			continue
		}
		page, targets := reportOf(t, path), map[string]bool{}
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
	page := reportOf(t, fixtures+"expansion-edge.yaml", "title='"+hostile+"'", "loads.0.name='"+hostile+"'")
	if strings.Contains(page, "<script") || strings.Count(page, "&lt;script&gt;alert(1)") < 4 {
		t.Error("a title or a load case's name is not escaped, or is lost")
	}
}

func TestManyCasesGiveTheEnvelopeAndTheGoverningOnes(t *testing.T) {
	loads := []string{"{name: pull, N: 60}", "{name: push, Vx: 30}"}
	for i := range 70 {
		loads = append(loads, fmt.Sprintf("{name: light %d, N: 1, Vx: 1}", i))
	}
	page := reportOf(t, fixtures+"bonded-moment.yaml", "loads=["+strings.Join(loads, ", ")+"]")
	inOrder(t, page, "envelope of 72 load cases", "The worst 50", "Checks of load case pull", "tension.cone", "Checks of load case push", "shear.steel")
	if got := strings.Count(page, ">Checks of load case"); got != 3 {
		t.Errorf("%d load cases are worked out; want pull, push, and the first light one for the interaction", got)
	}
}
