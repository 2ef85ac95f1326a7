// Package cli holds the commands of check, one a file.
package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/export"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// exitCode ends a command that has said all it has to say.
type exitCode int

// The exit codes.
const (
	exitPass       exitCode = 0
	exitFail       exitCode = 1
	exitBadInput   exitCode = 2
	exitIncomplete exitCode = 3
)

func (c exitCode) Error() string { return fmt.Sprintf("exit code %d", int(c)) }

// subcommands holds what each command's file registers.
var subcommands []func() *cobra.Command

func register(command func() *cobra.Command) { subcommands = append(subcommands, command) }

// Run runs the program and returns its exit code.
func Run(args []string, stdout, stderr io.Writer) int {
	root := checkCommand()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SuggestionsMinimumDistance = 2
	root.SetFlagErrorFunc(pointToHelp)
	for _, command := range subcommands {
		root.AddCommand(command())
	}
	root.SetArgs(append([]string{}, args...))
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := root.Execute()
	if code, ok := errors.AsType[exitCode](err); ok || err == nil {
		return int(code)
	}
	printProblems(stderr, err)
	return int(exitBadInput)
}

func printProblems(w io.Writer, err error) {
	for _, problem := range engine.Problems(err) {
		_, _ = fmt.Fprintln(w, text.SafeLines(problem.Error()))
	}
}

// formatFlag adds --format, with the first of the formats as its default.
func formatFlag(cmd *cobra.Command, formats ...string) *string {
	value := &choice{formats[0], formats}
	cmd.Flags().Var(value, "format", strings.Join(formats, ", "))
	return &value.chosen
}

type choice struct {
	chosen string
	among  []string
}

func (c *choice) String() string { return c.chosen }
func (c *choice) Type() string   { return "format" }

func (c *choice) Set(value string) error {
	if c.chosen = strings.ToLower(value); !slices.Contains(c.among, c.chosen) {
		return fmt.Errorf("use one of %s", strings.Join(c.among, ", "))
	}
	return nil
}

func writeJSON[T any](w io.Writer, value T) error { return export.WriteJSON(w, value) }
