package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

func init() { register(newCommand) }

// scaffolds holds one command for each kind of thing that `check new` writes.
var scaffolds []func() *cobra.Command

func newCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "new KIND PATH",
		Short: "Write a working, commented starting point",
		Args:  cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			var kinds []string
			for _, kind := range cmd.Commands() {
				kinds = append(kinds, kind.Name())
			}
			return fmt.Errorf("usage: check new KIND PATH, where KIND is one of %s", strings.Join(kinds, ", "))
		},
	}
	for _, scaffold := range scaffolds {
		cmd.AddCommand(scaffold())
	}
	return cmd
}
