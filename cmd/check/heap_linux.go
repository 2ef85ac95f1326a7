package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"syscall"
)

// ballast is never touched, so it costs no memory. It puts off the first collection until the packs are read.
var ballast []byte

// prepareHeap backs the memory for reading the packs with huge pages. In a virtual machine, the
// page faults of a new heap take longer than the whole check.
func prepareHeap() {
	const headroom = 24 << 20
	// The heap grows by half between collections, which keeps the peak of a large run low.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(50)
	}
	ballast = make([]byte, 2*headroom)
	_ = syscall.Madvise(make([]byte, headroom), syscall.MADV_HUGEPAGE) // only a hint
	runtime.GC()
	runtime.KeepAlive(ballast)
}
