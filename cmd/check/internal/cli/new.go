package cli

import (
	"errors"

	"github.com/spf13/cobra"
)

func init() { register(newCommand) }

// scaffolds holds one command for each kind of thing that `check new` writes.
var scaffolds []func() *cobra.Command

func newCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "new KIND PATH",
		Short: "Write a working, commented starting point",
		Args:  cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return errors.New("say what to write, and where; check new --help lists the kinds")
		},
	}
	for _, scaffold := range scaffolds {
		cmd.AddCommand(scaffold())
	}
	return cmd
}
