package cli

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"
)

const (
	// quietFor keeps a short run free of any progress line.
	quietFor    = 500 * time.Millisecond
	redrawEvery = 100 * time.Millisecond
)

// progress keeps one line on a terminal up to date. It writes nothing to anything else.
type progress struct {
	terminal io.Writer
	mu       sync.Mutex
	next     time.Time
	width    int
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

func newProgress(w io.Writer) *progress {
	if isTerminal(w) {
		return &progress{terminal: w, next: time.Now().Add(quietFor)}
	}
	return &progress{}
}

func (p *progress) show(format string, args ...any) {
	if p.terminal == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if now := time.Now(); !now.Before(p.next) {
		line := fmt.Sprintf(format, args...)
		p.next, p.width = now.Add(redrawEvery), max(p.width, len(line))
		_, _ = fmt.Fprintf(p.terminal, "\r%-*s", p.width, line)
	}
}

// hidden takes the line away while write runs.
func (p *progress) hidden(write func() error) error {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.width > 0 {
		_, _ = fmt.Fprintf(p.terminal, "\r%s\r", strings.Repeat(" ", p.width))
		p.width = 0
	}
	return write()
}
