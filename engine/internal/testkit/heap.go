package testkit

import "runtime/debug"

// Tests compile many stacks, and would spend a fifth of their time collecting.
func init() {
	debug.SetGCPercent(400)
	debug.SetMemoryLimit(3 << 30)
}
