package main

import (
	"os"
	"path/filepath"
	"runtime"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// arguments gives the command line. A double click on the program stands for `serve --open`.
func arguments() []string {
	cobra.MousetrapHelpText = "" // it would tell whoever clicks to use a console, and exit
	if len(os.Args) == 1 && (mousetrap.StartedByExplorer() || startedByFinder()) {
		return []string{"serve", "--open"}
	}
	return os.Args[1:]
}

// startedByFinder knows Finder by its way: a new Terminal, at home, runs the program by its whole path.
func startedByFinder() bool {
	if runtime.GOOS != "darwin" {
		return false
	}
	here, _ := os.Getwd()
	return here == os.Getenv("HOME") && filepath.IsAbs(os.Args[0]) && term.IsTerminal(int(os.Stdin.Fd())) && term.IsTerminal(int(os.Stdout.Fd()))
}
