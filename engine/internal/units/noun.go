package units

// Noun names a dimension in a sentence, such as "a force".
func (d Dimension) Noun() string { return dimensions[d].noun }
