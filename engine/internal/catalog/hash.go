package catalog

// Hash is the one that the product's pack has in a result, whichever variant is chosen.
func (p *Product) Hash() string { return p.hash }
