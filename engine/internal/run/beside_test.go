package run

import (
	"archive/zip"
	"bytes"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/testkit"
)

const (
	besideProduct = "id: acme-bolt\ntitle: Bolt\nassessment: an invented one\ncodes: [en1992-4]\n" +
		"tables: [{table: '1', values: {type: torque-expansion, d: 12, h_ef: 80}}]"
	besidePack   = "{id: acme, kind: vendor, extends: en1992-4, rules: [{id: gamma_c, replaces: true, expr: 2}]}"
	besideDesign = "\nconcrete: {class: C20/25, h: 200}\nfastener: {product: acme-bolt}\nanchors: [[0, 0]]\nloads: [{N: 1}]"
)

func zipped(t *testing.T, namesAndTexts ...string) string {
	t.Helper()
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for i := 0; i < len(namesAndTexts); i += 2 {
		f, err := w.Create(namesAndTexts[i])
		if err == nil {
			_, err = f.Write([]byte(namesAndTexts[i+1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestADesignNamesPacksAndCataloguesBesideIt(t *testing.T) {
	testkit.InFolder(t, map[string]string{
		"acme/pack.yaml": besidePack, "acme/catalogs/any name.yaml": besideProduct, "job/products/rev2.yaml": besideProduct,
		"job/flat.zip":   zipped(t, "pack.yaml", besidePack, "catalogs/x.yaml", besideProduct),
		"job/nested.zip": zipped(t, "acme/pack.yaml", besidePack, "acme/catalogs/x.yaml", besideProduct, "__MACOSX/acme/catalogs/._x.yaml", "\x00"),
		"job/torn.zip":   "PK", "job/draft/pack.yaml": "{id: draft, kind: annex, extends: en1992-4}",
	})
	c, hashes := NewChecker(Options{}), map[string]bool{}
	for header, want := range map[string]string{
		"packs: [../acme]":                            "en1992-4 acme-bolt acme ",
		"packs: [flat.zip]":                           "en1992-4 acme-bolt acme ",
		"packs: [nested.zip, large-anchorages]":       "acme-bolt acme large-anchorages ",
		"catalogs: nested.zip":                        "en1992-4 acme-bolt .",
		"packs: [./draft]\ncatalogs: [products]":      "en1992-4 draft acme-bolt .",
		"catalogs: [products/rev2.yaml]":              "en1992-4 acme-bolt .",
		"title: and not in another design":            `unknown product "acme-bolt"`,
		"packs: [./gone]":                             "d.yaml:1:9: job/gone: no such file",
		"packs: [draft]":                              "a folder is written ./draft",
		"packs: [torn.zip]":                           "d.yaml:1:9: job/torn.zip: this is no zip file",
		"packs: [./products]":                         "not a pack",
		"packs: [flat.zip]\ncatalogs: [products, {}]": "is also in",
	} {
		if err := os.WriteFile("job/d.yaml", []byte(header+besideDesign), 0o644); err != nil {
			t.Fatal(err)
		}
		d, err := c.Load("job/d.yaml")
		got := fmt.Sprint(err)
		if err == nil {
			for _, pack := range d.Program.Book.Packs {
				got += pack.ID + " "
				if strings.HasPrefix(pack.ID, "acme") {
					hashes[pack.Hash] = true
				}
			}
		}
		if !strings.Contains(strings.ReplaceAll(got, `\`, "/")+".", want) {
			t.Errorf("%s:\n got %s\nwant %s", header, got, want)
		}
	}
	if len(hashes) != 2 {
		t.Errorf("one pack and one product have %d hashes", len(hashes))
	}
	for _, header := range []string{"packs: [../acme]", "catalogs: [products]"} {
		if _, err := c.Parse("job/d.yaml", []byte(header+besideDesign)); err == nil || !strings.Contains(err.Error(), "is read only for a design that is itself read from a file") {
			t.Errorf("in memory, %s gave %v", header, err)
		}
	}
}
