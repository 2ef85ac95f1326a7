package cli

import (
	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(verifyCommand) }

func verifyCommand() *cobra.Command {
	var options engine.Options
	cmd := &cobra.Command{
		Use:   "verify RESULT",
		Short: "Compute a JSON result or an HTML report again from its audit record",
		Long: "Compute a JSON result or an HTML report again from the design and the loads that it holds.\n\n" +
			"The first word is AGREES, DIFFERS, or MISSING if a pack or a catalogue is not at hand.\n" +
			"Exit codes: 0 it agrees, 1 it differs or a pack is missing, 2 the file is not such a result.",
		Example: "  check design.yaml -o result.json\n  check verify result.json",
		Args:    takes(cobra.ExactArgs(1)),
	}
	cmd.Flags().StringArrayVar(&options.Rules, "rules", nil, "find the record's own pack in `DIR` (default: where it was); may be repeated")
	catalogFlag(cmd, &options)
	format := formatFlag(cmd, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		verifications, err := engine.Verify(args[0], options)
		if err != nil {
			return err
		}
		if *format == "json" {
			err = writeJSON(cmd.OutOrStdout(), verifications)
		} else {
			err = text.Verifications(cmd.OutOrStdout(), verifications, engine.ThisProgram())
		}
		for _, v := range verifications {
			if err == nil && !v.Agrees() {
				return exitFail
			}
		}
		return err
	}
	return cmd
}
