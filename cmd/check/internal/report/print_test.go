package report

import (
	"bytes"
	"io"
	"regexp"
	"testing"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/pdf"
)

func TestAReportPrintsOnFewPages(t *testing.T) {
	browser, err := pdf.Find()
	if err != nil || testing.Short() {
		t.Skip("it takes a browser, and some seconds")
	}
	pageObject := regexp.MustCompile(`/Type /Page\b`)
	for _, c := range []struct {
		design string
		detail Detail
		most   int
	}{{"expansion-edge", Summary, 1}, {"expansion-edge", Standard, 6}, {"channel-edge-tension", Standard, 6}, {"aci-pedestal", Standard, 6}} {
		var printed bytes.Buffer
		page := reportOf(t, c.detail, fixtures+c.design+".yaml")
		if err := browser.Print(t.Context(), &printed, func(w io.Writer) error { _, err := io.WriteString(w, page); return err }); err != nil {
			t.Fatal(err)
		}
		if pages := len(pageObject.FindAll(printed.Bytes(), -1)); pages < 1 || pages > c.most {
			t.Errorf("the %s report of %s has %d pages", c.detail, c.design, pages)
		}
	}
}
