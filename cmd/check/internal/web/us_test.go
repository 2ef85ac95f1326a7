package web

// A US design needs nothing but the catalogue: a rod, then an expansion anchor at one of its embedments.
func usDesignFromTheCatalogue(b *tab) {
	b.open("aci-pedestal")
	b.shows(field("title"), "Four cast-in rods")
	b.choose(field("fastener.product"), "astm-f1554")
	b.choose(field("fastener.size"), "3/4")
	b.until(`document.querySelector('[name="fastener.A_s"]').placeholder === "0.3345"`)
	b.choose(field("fastener.product"), "hilti-kb-tz2")
	b.choose(field("fastener.size"), "5/8")
	b.shows("#source", "h_ef: 2.75 in")
	b.choose(field("fastener.h_ef"), "3.25 in")
	b.shows("#source", "h_ef: 3.25 in")
	b.shows(`tr[data-check="shear.steel"]`, "5.32") // 0.65 × 0.8 × 10 225 lb, on grout
	b.picture("us")
	b.click(`tr[data-check="shear.edge"]`)
	b.shows("#trace-case", "lb, in and psi")
}
