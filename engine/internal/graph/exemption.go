package graph

// HasReasonOf reports whether two outcomes of one check, neither of which is required, are so for the same reason.
func (o *Outcome) HasReasonOf(other *Outcome) bool { return o.guard == other.guard }
