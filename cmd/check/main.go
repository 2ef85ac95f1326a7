// Command check verifies fastenings in concrete against a design code.
package main

import (
	"os"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/cli"
)

func main() {
	prepareHeap()
	os.Exit(cli.Run(arguments(), os.Stdout, os.Stderr))
}
