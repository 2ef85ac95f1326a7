package cli

import (
	"strings"
	"testing"
)

func TestProgressShowsOnlyOnATerminalAndClearsItself(t *testing.T) {
	var pipe, terminal strings.Builder
	for _, p := range []*progress{newProgress(&pipe), {terminal: &terminal}} {
		p.show("%d cases", 5)
		_ = p.hidden(func() error { return nil })
	}
	if pipe.Len() > 0 || terminal.String() != "\r5 cases\r       \r" {
		t.Errorf("got %q and %q", &pipe, &terminal)
	}
}
