package run

// Uncovered lists the design's keys that the code neither knows nor may ignore.
func (e *Evaluator) Uncovered() string { return e.uncovered }
