package main

import (
	"runtime"
	"syscall"
)

// ballast is never touched, so it costs no memory. It puts off the first collection until the packs are read.
var ballast []byte

// prepareHeap backs the memory for reading the packs with huge pages. In a virtual machine, the
// page faults of a new heap take longer than the whole check.
func prepareHeap() {
	ballast = make([]byte, 24<<20)
	_ = syscall.Madvise(make([]byte, len(ballast)), syscall.MADV_HUGEPAGE) // only a hint
	runtime.GC()
}
