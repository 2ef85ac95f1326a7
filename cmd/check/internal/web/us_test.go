package web

// A US design needs nothing but the catalogue: a rod, then an expansion anchor at one of its embedments.
func usDesignFromTheCatalogue(b *tab) {
	b.open("aci-pedestal")
	b.shows(field("title"), "Two rows")
	b.choose(field("fastener.product"), "astm-f1554")
	b.choose(field("fastener.size"), "3/4")
	b.shows(".verdict.pass", "Governed by")
	b.choose(field("fastener.product"), "hilti-kb-tz2")
	b.choose(field("fastener.size"), "5/8")
	b.choose(field("fastener.h_ef"), "3.25 in")
	b.shows("#source", "h_ef: 3.25 in")
	b.shows(`tr[data-check="shear.steel"]`, "6.65") // 0.65 × 10 225 lb
	b.picture("us")
	b.click(`tr[data-check="shear.edge"]`)
	b.shows("#trace-case", "Load case")
}
