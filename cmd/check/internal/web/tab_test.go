package web

import (
	"context"
	"fmt"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"

	"github.com/anchorcheck/anchorcheck/engine"
)

// tab is the page in a headless browser.
type tab struct {
	t         *testing.T
	ctx       context.Context
	downloads string
}

func findBrowser(t *testing.T) string {
	t.Helper()
	needed := os.Getenv("ANCHORCHECK_NEED_BROWSER") == "1"
	if testing.Short() && !needed {
		t.Skip("the browser test does not run under -short")
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	const message = "the browser test needs chromium, chromium-browser or google-chrome on the PATH"
	if needed {
		t.Fatal(message)
	}
	t.Skip(message)
	return ""
}

func openPage(t *testing.T) *tab {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(findBrowser(t)), chromedp.WSURLReadTimeout(2*time.Minute))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium has none for root
	}
	server := httptest.NewServer(handlerFor(t, engine.Options{}))
	t.Cleanup(server.Close)
	b := &tab{t: t, downloads: t.TempDir()}
	ctx, cancel := context.WithTimeout(context.Background(), 8*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	b.ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	b.do(chromedp.EmulateViewport(1360, 860), chromedp.Navigate(server.URL))
	_, err := chromedp.CallBrowser(b.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: b.downloads})
	if err != nil {
		t.Fatal(err)
	}
	b.watchErrors()
	return b
}

func (b *tab) reload() {
	b.t.Helper()
	b.until(`errors.length === 0`)
	b.do(chromedp.Reload())
	b.watchErrors()
}

// open gives the page a fixture as a file, without its expected results.
func (b *tab) open(name string) {
	b.t.Helper()
	design, _, _ := strings.Cut(fixture(b.t, name), "\nexpect:")
	path := filepath.Join(b.t.TempDir(), name+".yaml")
	if err := os.WriteFile(path, []byte(design+"\n"), 0o644); err != nil {
		b.t.Fatal(err)
	}
	b.do(chromedp.SetUploadFiles("#file", []string{path}))
	b.until(`document.querySelector("#source").value === ` + strconv.Quote(design+"\n"))
}

func (b *tab) watchErrors() {
	b.t.Helper()
	b.run(`window.errors = [];
		addEventListener("error", (e) => errors.push(e.message));
		addEventListener("unhandledrejection", (e) => errors.push(String(e.reason)));
		addEventListener("securitypolicyviolation", (e) => errors.push(e.violatedDirective))`)
	b.until(`document.querySelector("#checks table")`)
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.t.Fatal(err)
	}
}

func (b *tab) run(script string) {
	b.t.Helper()
	b.do(chromedp.Evaluate[chromedp.Void](script))
}

// until waits for the page to be at rest with a condition true.
func (b *tab) until(condition string) {
	b.t.Helper()
	expression := `document.body.ariaBusy === "false" && !!(` + condition + `)`
	if _, err := chromedp.Run(b.ctx, chromedp.Poll[bool](expression, chromedp.WithPollingInterval(50*time.Millisecond), chromedp.WithPollingTimeout(time.Minute))); err != nil {
		state, _ := chromedp.Run(b.ctx, chromedp.Evaluate[string](`[...errors, document.querySelector("#verdict").innerText, document.querySelector("#source").value].join("\n")`))
		b.t.Fatalf("waiting for %s: %v\n%s", condition, err, state)
	}
}

func (b *tab) shows(selector, text string) {
	b.t.Helper()
	b.until(fmt.Sprintf(`[...document.querySelectorAll(%q)].some((e) => (e.value ?? "").includes?.(%[2]q) || e.textContent.includes(%[2]q))`, selector, text))
}

func (b *tab) click(selector string) {
	b.t.Helper()
	b.until(fmt.Sprintf(`document.querySelector(%q)`, selector))
	b.run(fmt.Sprintf(`document.querySelector(%q).click()`, selector))
}

func (b *tab) press(label string) {
	b.t.Helper()
	b.shows("button", label)
	b.run(fmt.Sprintf(`[...document.querySelectorAll("button")].find((e) => e.textContent === %q).click()`, label))
}

func (b *tab) choose(selector, value string) {
	b.t.Helper()
	b.until(fmt.Sprintf(`document.querySelector(%q)?.querySelector('option[value=%q]')`, selector, value))
	b.run(fmt.Sprintf(`{ const e = document.querySelector(%q); e.value = %q; e.dispatchEvent(new Event("change")) }`, selector, value))
}

// typeIn replaces a field's text key by key.
func (b *tab) typeIn(selector, text string) {
	b.t.Helper()
	b.until(fmt.Sprintf(`document.querySelector(%q)`, selector))
	b.run(fmt.Sprintf(`{ const e = document.querySelector(%q); for (let p = e; p; p = p.parentElement) p.open = true; e.focus(); e.select() }`, selector))
	b.do(chromedp.KeyEvent(text))
}

func field(path string) string { return "#form [name=" + strconv.Quote(path) + "]" }

// downloaded waits for a file, which the browser names only once it is whole.
func (b *tab) downloaded(name string) string {
	b.t.Helper()
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(50 * time.Millisecond) {
		if data, _ := os.ReadFile(filepath.Join(b.downloads, name)); len(data) > 0 {
			return string(data)
		}
	}
	b.t.Fatalf("%s was not downloaded", name)
	return ""
}

// picture saves a screenshot in the folder that ANCHORCHECK_PICTURES names, if it names one.
func (b *tab) picture(name string) {
	b.t.Helper()
	folder := os.Getenv("ANCHORCHECK_PICTURES")
	if folder == "" {
		return
	}
	image, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
	if err == nil {
		err = os.WriteFile(filepath.Join(folder, name+".png"), image, 0o644)
	}
	if err != nil {
		b.t.Fatal(err)
	}
}
